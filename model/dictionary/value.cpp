#include "dictionary/value.h"

#include <QHash>

namespace plib {

double toDouble(const Number &number)
{
    return std::visit([](auto value) { return double(value); }, number);
}

qsizetype firstRepeat(const QList<Value> &values)
{
    const Overloaded hashOf{[](qint64 whole) { return qHash(whole); }, [](double real) { return qHash(real); },
                            [](const QString &text) { return qHash(text); }, [](const auto &) { return size_t(0); }};
    QMultiHash<size_t, const Value *> seen;
    for (qsizetype index = 0; index < values.size(); ++index) {
        const Value &value = values[index];
        if (std::holds_alternative<Gap>(value))
            continue;
        const size_t hash = std::visit(hashOf, value);
        const auto [first, last] = std::as_const(seen).equal_range(hash);
        if (std::any_of(first, last, [&value](const Value *earlier) { return *earlier == value; }))
            return index;
        seen.insert(hash, &value);
    }
    return -1;
}

const PropertyValue *Part::valueOf(ElementId property) const
{
    const auto found = std::ranges::find(values, property, &PropertyValue::property);
    return found == values.end() ? nullptr : &*found;
}

} // namespace plib
