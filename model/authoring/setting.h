#pragma once

#include "authoring/inputerror.h"
#include "dictionary/attribute.h"

/// Attributes as one line of text: for `plib set`, form fields and table cells.
namespace plib {

/// The text was understood, but would make a class its own ancestor.
struct CycleError : InputError
{
};

/// Whether the attribute can be set in this way at all.
bool isSettable(Attribute attribute);
/// Whether this element has it in this edition.
bool isSettable(const Element &element, Attribute attribute, Edition edition);

/// What withValue() would read as the present value. Lists are separated by "; ", and elements go by their codes.
QString valueAsText(const Dictionary &dictionary, const Element &element, Attribute attribute,
                    const Language &language);

/// An empty text deletes. Throws InputError if the text means nothing here; a value that only breaks a rule is taken,
/// unless it closes a cycle of classes.
Element withValue(const Dictionary &dictionary, Element element, Attribute attribute, const Language &language,
                  const QString &text);

} // namespace plib
