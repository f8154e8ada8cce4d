# Defines Uchardet::Uchardet.
include(PlainLibrary)
plib_find_plain_library(Uchardet uchardet/uchardet.h "uchardet;libuchardet" "uchardet (Debian: libuchardet-dev)")
