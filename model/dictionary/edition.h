#pragma once

#include "dictionary/basics.h"

namespace plib {

enum class Edition : quint8 {
    Of1998, ///< ISO 13584-42:1998 with Cor. 1, inside ISO 13584-25.
    Of2012, ///< IEC 61360-2:2012, which is ISO 13584-42:2010.
};

inline QString editionYear(Edition edition)
{
    return edition == Edition::Of1998 ? u"1998"_s : u"2012"_s;
}

/// FILE_SCHEMA of a new file.
inline QString schemaNameOf(Edition edition)
{
    return edition == Edition::Of1998 ? u"ISO13584_25_IEC61360_5_LIBRARY_IMPLICIT_SCHEMA"_s
                                      : u"ISO13584_42_2_LONG_FORM_SCHEMA"_s;
}

/// The most characters that an edition allows.
struct Limits
{
    int name, shortName, synonym, code, supplierCode, dictionaryCode, documentCode, valueCode, version, revision,
        format, source, identifier;
};

constexpr Limits limitsOf(Edition edition)
{
    const bool is1998 = edition == Edition::Of1998;
    return {.name = is1998 ? 70 : 255,
            .shortName = 30,
            .synonym = is1998 ? 70 : 255,
            .code = is1998 ? 14 : 35,
            .supplierCode = is1998 ? 70 : 149,
            .dictionaryCode = is1998 ? 80 : 131,
            .documentCode = 14,
            .valueCode = is1998 ? 18 : 35,
            .version = is1998 ? 9 : 10,
            .revision = 3,
            .format = 80,
            .source = is1998 ? 80 : 255,
            .identifier = 290};
}

} // namespace plib
