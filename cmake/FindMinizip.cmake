# Defines Minizip::Minizip: the ZIP reader that comes with zlib.
find_package(ZLIB REQUIRED)
find_path(Minizip_INCLUDE_DIR minizip/unzip.h)
find_library(Minizip_LIBRARY NAMES minizip)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Minizip
    REQUIRED_VARS Minizip_LIBRARY Minizip_INCLUDE_DIR
    REASON_FAILURE_MESSAGE "Install minizip (Debian: libminizip-dev), or add its prefix to CMAKE_PREFIX_PATH."
)
if(Minizip_FOUND AND NOT TARGET Minizip::Minizip)
    add_library(Minizip::Minizip UNKNOWN IMPORTED)
    set_target_properties(Minizip::Minizip PROPERTIES
        IMPORTED_LOCATION ${Minizip_LIBRARY}
        INTERFACE_INCLUDE_DIRECTORIES ${Minizip_INCLUDE_DIR}
        INTERFACE_LINK_LIBRARIES ZLIB::ZLIB
    )
endif()
