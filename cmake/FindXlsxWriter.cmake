# Defines XlsxWriter::XlsxWriter.
include(PlainLibrary)
find_package(ZLIB REQUIRED)
plib_find_plain_library(XlsxWriter xlsxwriter.h xlsxwriter "libxlsxwriter (Debian: libxlsxwriter-dev)" ZLIB::ZLIB)
