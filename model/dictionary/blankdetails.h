#pragma once

#include "dictionary/element.h"

namespace plib {

/// For an element that a reader meets by its identifier, before any description.
inline decltype(Element::details) blankDetailsOf(ElementKind kind)
{
    switch (kind) {
    case ElementKind::Class:
        return Class();
    case ElementKind::Property:
        return Property();
    case ElementKind::Type:
        return NamedType();
    case ElementKind::Document:
        return DocumentElement();
    case ElementKind::Dictionary:
        return DictionaryHeader{true};
    default:
        return Supplier();
    }
}

} // namespace plib
