# Defines Orcus::Parser: liborcus's readers for ZIP and XML. Its names carry the version of its interface.
set(orcus_versions 0.20 0.18 0.17)
foreach(version IN LISTS orcus_versions)
    find_path(Orcus_INCLUDE_DIR orcus/zip_archive.hpp PATH_SUFFIXES liborcus-${version})
    find_library(Orcus_LIBRARY NAMES orcus-parser-${version})
endforeach()
find_library(Orcus_LIBRARY NAMES orcus-parser)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Orcus
    REQUIRED_VARS Orcus_LIBRARY Orcus_INCLUDE_DIR
    REASON_FAILURE_MESSAGE "Install liborcus (Debian: liborcus-dev), or add its prefix to CMAKE_PREFIX_PATH."
)
if(Orcus_FOUND AND NOT TARGET Orcus::Parser)
    add_library(Orcus::Parser UNKNOWN IMPORTED)
    set_target_properties(Orcus::Parser PROPERTIES
        IMPORTED_LOCATION ${Orcus_LIBRARY}
        INTERFACE_INCLUDE_DIRECTORIES ${Orcus_INCLUDE_DIR}
    )
endif()
