// Cells that hold several values: aggregates, and the levels and parts within them.
#include "dictionary/inheritance.h"
#include "dictionary/printer.h"
#include "parts/cells.h"

#include <QSet>

namespace plib {
namespace {

constexpr QStringView classWord = u"class";

/// Splits where `separator` stands outside brackets and quotation marks. Nothing if those are not balanced.
std::optional<QList<QStringView>> splitOutside(QStringView text, QStringView separator)
{
    QList<QStringView> pieces;
    qsizetype start = 0, depth = 0;
    bool isQuoted = false;
    for (qsizetype index = 0; index < text.size() && depth >= 0; ++index) {
        // After a digit, the mark means inches.
        if (text[index] == u'"' && (isQuoted || index == 0 || !text[index - 1].isDigit()))
            isQuoted = !isQuoted;
        if (isQuoted)
            continue;
        depth += text[index] == u'(' ? 1 : text[index] == u')' ? -1 : 0;
        if (depth == 0 && index >= start && text.sliced(index).startsWith(separator)) {
            pieces.append(text.sliced(start, index - start).trimmed());
            start = index + separator.size();
        }
    }
    pieces.append(text.sliced(start).trimmed());
    return depth == 0 && !isQuoted ? std::optional(pieces) : std::nullopt;
}

/// Without a pair of brackets around the whole.
QStringView unbracketed(QStringView text)
{
    if (!text.startsWith(u'(') || !text.endsWith(u')'))
        return text;
    const QStringView inside = text.sliced(1, text.size() - 2);
    return splitOutside(inside, u";") ? inside.trimmed() : text;
}

QString unbalancedFault(QStringView text)
{
    return CellFormat::tr("“%1” has a bracket or quotation mark without its partner.").arg(text);
}

bool isCalledBy(const Element &element, QStringView word)
{
    bool isCalled = word.compare(element.code, Qt::CaseInsensitive) == 0;
    for (qsizetype index = 0; !isCalled && index < element.names.preferred.count(); ++index)
        isCalled = word.compare(element.names.preferred.at(index), Qt::CaseInsensitive) == 0;
    return isCalled;
}

ElementId calledAmong(const Dictionary &world, const QList<ElementId> &ids, QStringView word)
{
    const auto found =
        std::ranges::find_if(ids, [&](ElementId id) { return world.find(id) && isCalledBy(world[id], word); });
    return found == ids.end() ? ElementId() : *found;
}

std::pair<QStringView, QStringView> nameAndValueOf(QStringView piece)
{
    const qsizetype sign = piece.indexOf(u'=');
    return sign < 0 ? std::pair(QStringView(), piece)
                    : std::pair(piece.first(sign).trimmed(), piece.sliced(sign + 1).trimmed());
}

} // namespace

QString CellFormat::nestedText(const Value &value) const
{
    if (const auto *aggregate = std::get_if<Box<AggregateValue>>(&value))
        return u'(' + textOf(**aggregate) + u')';
    QString plain = text(value);
    if (std::holds_alternative<Box<LevelValue>>(value) || std::holds_alternative<Box<Part>>(value))
        return u'(' + plain + u')';
    const auto isSpecial = [](QChar each) { return QStringView(u";,()[]\"?\n").contains(each); };
    if (std::holds_alternative<QString>(value)
        && (plain.isEmpty() || plain != plain.trimmed() || std::ranges::any_of(std::as_const(plain), isSpecial)))
        return u'"' + plain.replace(u'"', u"\"\""_s) + u'"';
    return plain;
}

QString CellFormat::textOf(const AggregateValue &aggregate) const
{
    QStringList items;
    for (const Value &item : aggregate.items)
        items.append((m_items ? *m_items : *this).nestedText(item));
    return items.join(u"; ");
}

QString CellFormat::textOf(const Part &part) const
{
    QString code = m_world.find(part.ofClass) ? m_world[part.ofClass].code : QString();
    if (m_column.kind == PartColumn::Kind::FeatureClass)
        return code;
    QString values = textOf(part.values);
    if (!values.isEmpty() && m_column.type && m_column.type->target == part.ofClass)
        return values;
    return classWord.toString() + u'=' + code + (values.isEmpty() ? QString() : u"; "_s + values);
}

QString CellFormat::textOf(const QList<PropertyValue> &values) const
{
    QStringList pieces;
    const auto append = [&](const QString &prefix, const PropertyValue &given) {
        if (m_world.find(given.property) && !std::holds_alternative<std::monostate>(given.value)) {
            const Element &property = m_world[given.property];
            pieces.append(prefix + property.code + u'=' + inner(property.dataType()).nestedText(given.value));
        }
    };
    for (const PropertyValue &given : values) {
        append({}, given);
        for (const PropertyValue &condition : given.context.valueOrDefault())
            append((m_world.find(given.property) ? m_world[given.property].code : QString()) + u'@', condition);
    }
    return pieces.join(u"; ");
}

CellReading CellFormat::readNested(QStringView text, const CellNotation &notation) const
{
    const TypeKind kind = m_column.type ? m_column.type->kind : TypeKind::Named;
    if (kind == TypeKind::Aggregate)
        return readAggregate(unbracketed(text), notation);
    if (isString(kind) && text.size() >= 2 && text.startsWith(u'"') && text.endsWith(u'"')) {
        const QString plain = text.sliced(1, text.size() - 2).toString().replace(u"\"\""_s, u"\""_s);
        return m_column.type->valueList ? readListed(plain) : CellReading{plain, {}};
    }
    return read(text, notation);
}

CellReading CellFormat::readAggregate(QStringView text, const CellNotation &notation) const
{
    if (!m_items || !m_column.type->aggregate)
        return {{}, tr("“%1” cannot be read: the type of its members is not known.").arg(text)};
    const TypeKind itemKind = m_items->m_column.type->kind;
    QStringView inside = text;
    if (text.startsWith(u'[') && text.endsWith(u']'))
        inside = text.sliced(1, text.size() - 2).trimmed();
    else if (isSimple(itemKind))
        inside = unbracketed(text);
    std::optional<QList<QStringView>> pieces = splitOutside(inside, u";");
    if (pieces && pieces->size() == 1 && isNumber(itemKind))
        pieces = splitOutside(inside, u", ");
    if (!pieces)
        return {{}, unbalancedFault(text)};
    if (pieces->last().isEmpty())
        pieces->removeLast();

    const Aggregate &shape = *m_column.type->aggregate;
    AggregateValue aggregate{.kind = shape.kind};
    for (const QStringView piece : std::as_const(*pieces)) {
        CellReading item =
            piece.isEmpty() || piece == u"?" ? CellReading{Gap(), {}} : m_items->readNested(piece, notation);
        if (!item.fault.isEmpty())
            return item;
        const bool isNoValue = std::holds_alternative<std::monostate>(item.value);
        aggregate.items.append(isNoValue ? Value(Gap()) : std::move(item.value));
    }
    if (shape.kind == AggregateKind::Array) {
        aggregate.lower = shape.lower;
        aggregate.upper = shape.upper;
    } else if (shape.kind == AggregateKind::SubsetConstrainedSet) {
        aggregate.lower = shape.smallestSubset;
        aggregate.upper = shape.largestSubset;
    }
    return {Box(std::move(aggregate)), {}};
}

CellReading CellFormat::readLevels(QStringView text, const CellNotation &notation) const
{
    const CellFormat numbers = inner(m_column.type->item.get());
    const QList<Level> &levels = m_column.type->levels;
    const std::optional<QList<QStringView>> pieces = splitOutside(unbracketed(text), u";");
    if (!pieces)
        return {{}, unbalancedFault(text)};
    Part holder;
    PartColumn column{.property = ElementId(0), .type = numbers.m_column.type};
    for (const QStringView piece : *pieces) {
        const auto [name, given] = nameAndValueOf(piece);
        const auto level = std::ranges::find_if(levels, [&levels, name = name](Level each) {
            return name.isEmpty() ? levels.size() == 1 : name.compare(Printer::level(each), Qt::CaseInsensitive) == 0;
        });
        if (level == levels.end())
            return {{}, tr("“%1” names no level of the type, as “min=1” would.").arg(piece)};
        CellReading number = numbers.read(given, notation);
        if (!number.fault.isEmpty())
            return number;
        column.level = *level;
        setCell(holder, column, number.value);
    }
    if (holder.values.isEmpty())
        return {{}, tr("“%1” gives no level.").arg(text)};
    return {holder.values.first().value, {}};
}

CellReading CellFormat::readClass(const QString &text) const
{
    QList<ElementId> classes{m_column.type->target};
    QSet<ElementId> seen{m_column.type->target};
    for (qsizetype index = 0; index < classes.size(); ++index) {
        const auto *details = m_world.described<Class>(classes[index]);
        if (m_world.find(classes[index]) && isCalledBy(m_world[classes[index]], text))
            return {Box(Part{.ofClass = classes[index], .kind = details ? details->kind : ClassKind::Item}), {}};
        for (const ElementId id : m_world.usersOf(classes[index], Relation::Superclass)) {
            if (!seen.contains(id))
                classes.append(id);
            seen.insert(id);
        }
    }
    return {{},
            tr("“%1” is neither “%2” nor one of its subclasses.")
                .arg(text, Printer(m_world, m_world.languages().first()).name(m_column.type->target))};
}

CellReading CellFormat::readPart(QStringView text, const CellNotation &notation) const
{
    constexpr int deepest = 32;
    const std::optional<QList<QStringView>> pieces = splitOutside(unbracketed(text), u";");
    if (!pieces || m_depth > deepest)
        return {{}, pieces ? tr("The value is nested too deeply.") : unbalancedFault(text)};
    const auto *details = m_world.described<Class>(m_column.type->target);
    Part part{.ofClass = m_column.type->target, .kind = details ? details->kind : ClassKind::Item};
    for (const QStringView piece : *pieces) {
        const auto [name, given] = nameAndValueOf(piece);
        if (name == classWord) {
            CellReading chosen = readClass(given.toString());
            if (!chosen.fault.isEmpty())
                return chosen;
            part.ofClass = std::get<Box<Part>>(chosen.value)->ofClass;
            part.kind = std::get<Box<Part>>(chosen.value)->kind;
            continue;
        }
        QList<ElementId> properties;
        for (const Member &member : applicableMembers(m_world, part.ofClass, ElementKind::Property))
            properties.append(member.element);
        const qsizetype at = name.indexOf(u'@');
        PartColumn column{.property = calledAmong(m_world, properties, at < 0 ? name : name.first(at))};
        if (const auto *dependent = m_world.described<Property>(column.property); dependent && at >= 0)
            column.dependent =
                std::exchange(column.property, calledAmong(m_world, dependent->conditions, name.sliced(at + 1)));
        if (!column.property)
            return {{}, tr("“%1” names no property of the feature, as “CODE=value” would.").arg(piece)};
        CellFormat format = inner(m_world[column.property].dataType());
        format.m_column.property = column.property;
        CellReading value = format.readNested(given, {notation.numbers, {}, notation.inquiry});
        if (!value.fault.isEmpty())
            return value;
        setCell(part, column, value.value);
    }
    return {Box(std::move(part)), {}};
}

} // namespace plib
