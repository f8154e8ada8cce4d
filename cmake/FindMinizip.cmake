# Defines Minizip::Minizip: the ZIP reader that comes with zlib.
include(PlainLibrary)
find_package(ZLIB REQUIRED)
plib_find_plain_library(Minizip minizip/unzip.h minizip "minizip (Debian: libminizip-dev)" ZLIB::ZLIB)
