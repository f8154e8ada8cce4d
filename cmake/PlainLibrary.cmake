include(FindPackageHandleStandardArgs)

# The body of a find module for a C library that ships no CMake files. Defines NAME::NAME, which also links the further
# arguments. A macro, since find_package() wants NAME_FOUND in its caller's scope.
macro(plib_find_plain_library name header library advice)
    find_path(${name}_INCLUDE_DIR ${header})
    find_library(${name}_LIBRARY NAMES ${library})
    find_package_handle_standard_args(${name}
        REQUIRED_VARS ${name}_LIBRARY ${name}_INCLUDE_DIR
        REASON_FAILURE_MESSAGE "Install ${advice}, or add its prefix to CMAKE_PREFIX_PATH."
    )
    if(${name}_FOUND AND NOT TARGET ${name}::${name})
        add_library(${name}::${name} UNKNOWN IMPORTED)
        set_target_properties(${name}::${name} PROPERTIES
            IMPORTED_LOCATION ${${name}_LIBRARY}
            INTERFACE_INCLUDE_DIRECTORIES ${${name}_INCLUDE_DIR}
            INTERFACE_LINK_LIBRARIES "${ARGN}"
        )
    endif()
endmacro()
