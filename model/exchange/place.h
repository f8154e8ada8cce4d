#pragma once

#include "dictionary/attribute.h"
#include "exchange/loadedfile.h"

namespace plib {

/// Where in the model an instance belongs.
struct Place
{
    ElementId element;
    Attribute attribute = Attribute::None;

    /// The place of what one parameter of this instance holds.
    Place within(Field field) const;
};

/// The place of every instance. One that several elements share belongs to the first; an unused one has none.
std::vector<Place> placesOf(const LoadedFile &loaded);

/// The instances of one element, in the order of the file.
std::vector<InstanceIndex> instancesOf(const LoadedFile &loaded, ElementId id);

} // namespace plib
