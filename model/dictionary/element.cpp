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

void Element::setDataType(Box<DataType> type)
{
    if (auto *property = as<Property>())
        property->type = std::move(type);
    else if (auto *namedType = as<NamedType>())
        namedType->type = std::move(type);
}

QString kindId(ElementKind kind)
{
    static constexpr const char *ids[] = {"supplier", "class",     "property",  "type",
                                          "document", "catalogue", "dictionary"};
    return QString::fromLatin1(ids[size_t(kind)]);
}

Box<Graphics> figureOf(const Element &element)
{
    if (const auto *details = element.as<Class>())
        return details->drawing;
    return element.as<Property>() ? element.as<Property>()->figure : Box<Graphics>();
}

const DataType &ownInnermostType(const Element &element)
{
    static const DataType none;
    const DataType *type = element.dataType();
    while (type && type->item)
        type = type->item.get();
    return type ? *type : none;
}

void changeInnermostType(Element &element, const std::function<void(DataType &)> &change)
{
    const auto changed = [&change](const auto &self, DataType type) -> DataType {
        if (type.item)
            type.item = self(self, *type.item);
        else
            change(type);
        return type;
    };
    if (const DataType *type = element.dataType())
        element.setDataType(changed(changed, *type));
}

} // namespace plib
