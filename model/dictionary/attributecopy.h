#pragma once

#include "dictionary/attribute.h"

namespace plib {

using AttributeCopy = std::function<void(const Element &, Element &)>;

template<typename Details, typename T>
AttributeCopy copier(T Details::*member)
{
    return [member](const Element &from, Element &to) {
        if constexpr (std::is_same_v<Details, Element>)
            to.*member = from.*member;
        else if (to.as<Details>())
            to.as<Details>()->*member = from.as<Details>()->*member;
    };
}

/// For the attributes that are not simply a member or a text.
AttributeCopy copierOf(Attribute attribute);

} // namespace plib
