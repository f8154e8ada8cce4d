# Defines FreeXL::FreeXL.
include(PlainLibrary)
plib_find_plain_library(FreeXL freexl.h "freexl;freexl_i" "FreeXL (Debian: libfreexl-dev)")
