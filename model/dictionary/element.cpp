#include "dictionary/element.h"

namespace plib {

const ClassConstant *Class::constantOf(ElementId property) const
{
    const auto found = std::ranges::find(constants, property, &ClassConstant::property);
    return found == constants.end() ? nullptr : &*found;
}

const DataType *Element::dataType() const
{
    if (const auto *property = as<Property>())
        return property->type.get();
    const auto *namedType = as<NamedType>();
    return namedType ? namedType->type.get() : nullptr;
}

bool Element::isEditable() const
{
    if (const auto *details = as<Class>(); details && details->kind == ClassKind::Functional)
        return false;
    if (const auto *details = as<Property>(); details && details->kind == PropertyKind::Representation)
        return false;
    return isDescribed && !isMisaligned;
}

} // namespace plib
