# Defines XlsxWriter::XlsxWriter.
find_package(ZLIB REQUIRED)
find_path(XlsxWriter_INCLUDE_DIR xlsxwriter.h)
find_library(XlsxWriter_LIBRARY NAMES xlsxwriter)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(XlsxWriter
    REQUIRED_VARS XlsxWriter_LIBRARY XlsxWriter_INCLUDE_DIR
    REASON_FAILURE_MESSAGE "Install libxlsxwriter (Debian: libxlsxwriter-dev), or add its prefix to CMAKE_PREFIX_PATH."
)
if(XlsxWriter_FOUND AND NOT TARGET XlsxWriter::XlsxWriter)
    add_library(XlsxWriter::XlsxWriter UNKNOWN IMPORTED)
    set_target_properties(XlsxWriter::XlsxWriter PROPERTIES
        IMPORTED_LOCATION ${XlsxWriter_LIBRARY}
        INTERFACE_INCLUDE_DIRECTORIES ${XlsxWriter_INCLUDE_DIR}
        INTERFACE_LINK_LIBRARIES ZLIB::ZLIB
    )
endif()
