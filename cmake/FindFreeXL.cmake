# Defines FreeXL::FreeXL.
find_path(FreeXL_INCLUDE_DIR freexl.h)
find_library(FreeXL_LIBRARY NAMES freexl freexl_i)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(FreeXL
    REQUIRED_VARS FreeXL_LIBRARY FreeXL_INCLUDE_DIR
    REASON_FAILURE_MESSAGE "Install FreeXL (Debian: libfreexl-dev), or add its prefix to CMAKE_PREFIX_PATH."
)
if(FreeXL_FOUND AND NOT TARGET FreeXL::FreeXL)
    add_library(FreeXL::FreeXL UNKNOWN IMPORTED)
    set_target_properties(FreeXL::FreeXL PROPERTIES
        IMPORTED_LOCATION ${FreeXL_LIBRARY}
        INTERFACE_INCLUDE_DIRECTORIES ${FreeXL_INCLUDE_DIR}
    )
endif()
