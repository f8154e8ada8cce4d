#include "dictionary/value.h"

namespace plib {

double toDouble(const Number &number)
{
    return std::visit([](auto value) { return double(value); }, number);
}

const PropertyValue *Part::valueOf(ElementId property) const
{
    const auto found = std::ranges::find(values, property, &PropertyValue::property);
    return found == values.end() ? nullptr : &*found;
}

} // namespace plib
