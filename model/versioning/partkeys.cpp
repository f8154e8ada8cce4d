#include "versioning/partkeys.h"

#include "versioning/likeness.h"

#include <QHash>

namespace plib {
namespace {

QString keyOfNumber(const Number &number)
{
    const auto *whole = std::get_if<qint64>(&number);
    return whole ? QString::number(*whole) : QString::number(std::get<double>(number), 'g', 17);
}

QString keyOfValue(const Value &value)
{
    const auto quoted = [](const QString &text) -> QString { return QString::number(text.size()) + u':' + text; };
    return std::visit(Overloaded{
                          [](bool truth) { return truth ? u"t"_s : u"f"_s; },
                          [](qint64 whole) { return keyOfNumber(whole); },
                          [](double real) { return keyOfNumber(real); },
                          [&](const QString &text) { return quoted(comparableForm(text)); },
                          [&](const Box<Text> &text) { return quoted(comparableForm(text->shown({}))); },
                          [&](const Box<Kept> &kept) { return quoted(kept->summary); },
                          [&](const Box<Part> &part) { return quoted(keyOfPart(*part, {})); },
                          [](const Box<LevelValue> &levels) {
                              QString key;
                              for (const std::optional<Number> &level : levels->levels)
                                  key += (level ? keyOfNumber(*level) : QString()) + u'/';
                              return key;
                          },
                          [&](const Box<AggregateValue> &aggregate) {
                              QStringList items;
                              for (const Value &item : aggregate->items)
                                  items.append(keyOfValue(item));
                              if (aggregate->kind != AggregateKind::List && aggregate->kind != AggregateKind::Array)
                                  items.sort();
                              return quoted(items.join(u','));
                          },
                          [](const auto &) { return QString(); },
                      },
                      value);
}

} // namespace

QString keyOfPart(const Part &part, const QList<ElementId> &keys)
{
    QStringList pieces;
    for (const ElementId key : keys) {
        const PropertyValue *given = part.valueOf(key);
        pieces.append(given ? keyOfValue(given->value) : QString());
    }
    if (keys.isEmpty()) {
        for (const PropertyValue &given : part.values) {
            if (const QString piece = keyOfValue(given.value); !piece.isEmpty())
                pieces.append(QString::number(given.property.index()) + u'=' + piece);
        }
        pieces.sort();
    }
    return pieces.join(u';');
}

bool haveSameColumns(const QList<PropertyValue> &a, const QList<PropertyValue> &b)
{
    return std::ranges::equal(a, b, [](const PropertyValue &one, const PropertyValue &other) {
        const auto *part = std::get_if<Box<Part>>(&one.value), *otherPart = std::get_if<Box<Part>>(&other.value);
        return one.property == other.property
               && (!one.context || !other.context || haveSameColumns(*one.context, *other.context))
               && (!part || !otherPart || haveSameColumns((*part)->values, (*otherPart)->values));
    });
}

bool fitInTable(const QList<Box<Part>> &parts)
{
    return std::ranges::all_of(
        parts, [&parts](const Box<Part> &part) { return haveSameColumns(part->values, parts.first()->values); });
}

QList<qsizetype> matchParts(const Catalogue &older, const Catalogue &newer)
{
    QMultiHash<QString, qsizetype> unclaimed;
    unclaimed.reserve(older.parts.size());
    // The last one inserted is found first.
    for (qsizetype row = older.parts.size() - 1; row >= 0; --row)
        unclaimed.insert(keyOfPart(*older.parts[row], newer.keys), row);
    QList<qsizetype> rows;
    rows.reserve(newer.parts.size());
    for (const Box<Part> &part : newer.parts) {
        const auto found = unclaimed.constFind(keyOfPart(*part, newer.keys));
        rows.append(found == unclaimed.cend() ? -1 : *found);
        if (found != unclaimed.cend())
            unclaimed.erase(found);
    }
    return rows;
}

} // namespace plib
