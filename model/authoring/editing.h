#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// Replaces an element by a copy that `change` has changed, unless that is equal.
template<typename Change>
void changeElement(Dictionary &dictionary, ElementId id, Change change)
{
    Element element = dictionary[id];
    change(element);
    if (element != dictionary[id])
        dictionary.replace(id, std::move(element));
}

/// The same for its details, such as its Class. Does nothing if it is of another kind, or cannot be edited.
template<typename Details, typename Change>
void changeDetails(Dictionary &dictionary, ElementId id, Change change)
{
    if (dictionary.described<Details>(id) && dictionary[id].isEditable())
        changeElement(dictionary, id, [&change](Element &element) { change(*element.as<Details>()); });
}

/// Changes what a box holds, or a default value if it holds none.
template<typename T, typename Change>
void changeBox(Box<T> &box, Change change)
{
    T value = box.valueOrDefault();
    change(value);
    box = std::move(value);
}

} // namespace plib
