#pragma once

#include "document/draft.h"

/// Taking changes into a draft from another file of the same dictionary.
namespace plib {

/// `other` with the ids that its elements have in the draft, or had in its baseline. They hold until the next edit.
Dictionary alignedToDraft(const Draft &draft, const Dictionary &other);

/// The wording of a text in one language, a property or type that a class lists, or a listed value; or none of these.
using AttributeItem = std::variant<std::monostate, Language, ElementId, ValueCode>;

struct ChangeToTake
{
    ElementId element;
    /// Attribute::None is all in which the element differs, or that it is there at all.
    Attribute attribute = Attribute::None;
    AttributeItem item; ///< Only this of the attribute.
};

/// Makes the dictionary say what `other` does, whose ids agree, and brings along what that refers to. The numbers of
/// an element that stays are left to follow. Throws InputError.
void takeChange(Dictionary &dictionary, const Dictionary &other, const ChangeToTake &toTake);

} // namespace plib
