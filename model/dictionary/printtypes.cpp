// Data types, values and constraints.
#include "dictionary/inheritance.h"
#include "dictionary/kindnames.h"
#include "dictionary/printer.h"

namespace plib {

QString Printer::typeName(TypeKind kind)
{
    return tr(englishNameOf(kind));
}

Phrase Printer::type(const DataType *type) const
{
    if (!type)
        return {};
    QStringList words;
    switch (type->kind) {
    case TypeKind::Levels:
        for (const Level each : type->levels)
            words.append(level(each));
        return Phrase::format(tr("%1 of %2"), {words.join(u", "), this->type(type->item.get())});
    case TypeKind::ClassReference:
        return Phrase::format(tr("instance of %1"), {link(type->target)});
    case TypeKind::Named:
        return Phrase::format(tr("named type %1"), {link(type->target)});
    case TypeKind::Aggregate:
        return aggregate(*type);
    case TypeKind::EntityInstance:
        for (const QString &name : type->entityNames)
            words.append(name.section(u'.', -1).toLower().replace(u'_', u' '));
        return words.isEmpty() ? typeName(type->kind) : u"%1 (%2)"_s.arg(typeName(type->kind), words.join(u", "));
    default:
        return typeName(type->kind);
    }
}

Phrase Printer::aggregate(const DataType &type) const
{
    if (!type.aggregate)
        return typeName(type.kind);
    const Aggregate &shape = *type.aggregate;
    const QString patterns[] = {tr("list of %1"), tr("set of %1"), tr("bag of %1"), tr("array of %1"), tr("set of %1")};
    QStringList remarks{bounds(shape.lower, shape.upper)};
    if (shape.kind == AggregateKind::Array && !remarks.first().isEmpty())
        remarks.first() = tr("index %1").arg(remarks.first());
    if (shape.smallestSubset || shape.largestSubset)
        remarks.append(tr("subsets of %1").arg(bounds(shape.smallestSubset, shape.largestSubset)));
    if (shape.isUnique)
        remarks.append(tr("no repeats"));
    if (shape.allowsGaps)
        remarks.append(tr("gaps allowed"));
    remarks.removeAll(QString());
    Phrase phrase = Phrase::format(patterns[size_t(shape.kind)], {this->type(type.item.get())});
    return remarks.isEmpty() ? phrase : phrase += u" (%1)"_s.arg(remarks.join(u", "));
}

QString Printer::bounds(std::optional<qint64> lower, std::optional<qint64> upper)
{
    if (lower && upper)
        return *lower == *upper ? QString::number(*lower) : tr("%1 to %2").arg(*lower).arg(*upper);
    if (lower)
        return tr("at least %1").arg(*lower);
    return upper ? tr("at most %1").arg(*upper) : QString();
}

QString Printer::unit(const DataType *type) const
{
    type = innermostType(m_dictionary, type);
    if (!type)
        return {};
    if (type->unit)
        return symbolOf(*type->unit);
    return (type->unitOptions ? type->unitOptions->identifier : type->currency).value_or(QString());
}

QString Printer::unitInFull(const DataType *type) const
{
    QStringList remarks;
    const QString symbol = unit(type);
    type = innermostType(m_dictionary, type);
    if (const Unit *structure = type && type->unit ? type->unit->structure.get() : nullptr) {
        remarks.append(symbolOf(*structure));
        if (const Conversion *conversion = structure->conversion.get(); conversion && conversion->unit)
            remarks.append(u"= %1 %2"_s.arg(number(conversion->factor), symbolOf(*conversion->unit)));
    }
    if (const UnitOptions *options = type ? type->unitOptions.get() : nullptr) {
        remarks.append(options->identifier.value_or(symbol));
        QStringList alternatives;
        for (const DictionaryUnit &alternative : options->alternatives)
            alternatives.append(symbolOf(alternative));
        alternatives += options->alternativeIdentifiers;
        if (!alternatives.isEmpty())
            remarks.append(tr("also %1").arg(alternatives.join(u", ")));
    }
    remarks.removeAll(symbol);
    return remarks.isEmpty() ? symbol : u"%1 (%2)"_s.arg(symbol, remarks.join(u"; "));
}

QString Printer::meaning(const ValueCode &wanted, ElementId property) const
{
    const Element *element = m_dictionary.find(property);
    const DataType *type = element ? innermostType(m_dictionary, element->dataType()) : nullptr;
    if (type && type->valueList) {
        const QList<ListedValue> &listed = type->valueList->values;
        if (const auto found = std::ranges::find(listed, wanted, &ListedValue::code); found != listed.end()) {
            const QString name = found->meaning.preferred.shown(m_language);
            if (!name.isEmpty() && name != code(wanted))
                return u"%1 (%2)"_s.arg(code(wanted), name);
        }
    }
    return code(wanted);
}

Phrase Printer::value(const Value &value, ElementId property) const
{
    return std::visit(Overloaded{
                          [](std::monostate) { return Phrase(); },
                          [](bool truth) { return print(truth); },
                          [&](qint64 integer) { return Phrase(meaning(integer, property)); },
                          [](double real) { return Phrase(number(real)); },
                          [&](const QString &string) { return Phrase(meaning(string, property)); },
                          [&](const Box<Text> &text) { return print(text); },
                          [](const Box<LevelValue> &given) {
                              QStringList parts;
                              for (size_t index = 0; index < given->levels.size(); ++index) {
                                  if (given->levels[index])
                                      parts.append(level(Level(index)) + u' ' + number(*given->levels[index]));
                              }
                              return Phrase(parts.join(u", "));
                          },
                          [&](const Box<AggregateValue> &given) {
                              return Phrase::format(u"[%1]"_s, {values(given->items, property)});
                          },
                          [&](const Box<Part> &part) {
                              return Phrase::format(u"%1 (%2)"_s, {link(part->ofClass), values(part->values)});
                          },
                          [](const Gap &) { return Phrase(u"–"_s); },
                          [](const Box<Kept> &kept) { return Phrase(kept->summary); },
                      },
                      value);
}

Phrase Printer::value(const PropertyValue &given) const
{
    const Phrase plain = value(given.value, given.property);
    return given.context ? Phrase::format(tr("%1 at %2"), {plain, values(*given.context)}) : plain;
}

Phrase Printer::values(const QList<Value> &all, ElementId property) const
{
    QList<Phrase> phrases;
    for (const Value &each : all)
        phrases.append(value(each, property));
    return Phrase::join(phrases, u", "_s);
}

Phrase Printer::values(const QList<PropertyValue> &all) const
{
    QList<Phrase> phrases;
    for (const PropertyValue &each : all)
        phrases.append(Phrase::format(u"%1 = %2"_s, {link(each.property), value(each)}));
    return Phrase::join(phrases, u", "_s);
}

QString Printer::range(const RangeConstraint &range)
{
    QStringList ends;
    if (range.min)
        ends.append(
            (range.minInclusive.value_or(true) ? tr("at least %1") : tr("more than %1")).arg(number(*range.min)));
    if (range.max)
        ends.append(
            (range.maxInclusive.value_or(true) ? tr("at most %1") : tr("less than %1")).arg(number(*range.max)));
    return ends.size() == 2 ? tr("%1 and %2").arg(ends[0], ends[1]) : ends.value(0, tr("any number"));
}

Phrase Printer::print(const DomainConstraint &constraint) const
{
    const auto enumeration = [this](const EnumerationConstraint &listed) {
        const ValueList *meanings = listed.meanings ? listed.meanings->valueList.get() : nullptr;
        QList<Phrase> phrases;
        for (const Value &each : listed.values) {
            Phrase phrase = value(each);
            if (meanings && phrases.size() < meanings->values.size())
                phrase += u" (%1)"_s.arg(meanings->values[phrases.size()].meaning.preferred.shown(m_language));
            phrases.append(phrase);
        }
        return Phrase::format(tr("one of %1"), {Phrase::join(phrases, u", "_s)});
    };
    return std::visit(
        Overloaded{
            [](const RangeConstraint &rule) { return Phrase(range(rule)); },
            enumeration,
            [](const LengthConstraint &rule) {
                return Phrase(tr("%1 characters long").arg(bounds(rule.min, rule.max)));
            },
            [](const PatternConstraint &rule) { return Phrase(tr("of the pattern %1").arg(rule.pattern)); },
            [](const CardinalityConstraint &rule) {
                return Phrase(tr("made of %1 items").arg(bounds(rule.min, rule.max)));
            },
            [this](const SubclassConstraint &rule) {
                return Phrase::format(tr("an instance of %1"), {links(rule.classes)});
            },
            [](const EntitySubtypeConstraint &rule) {
                return Phrase(tr("an instance of %1").arg(rule.names.join(u", ")));
            },
        },
        constraint.rule);
}

Phrase Printer::print(const Filter &filter) const
{
    return Phrase::format(tr("%1 is %2"), {link(filter.property), print(filter.domain)});
}

Phrase Printer::print(const Constraint &constraint) const
{
    const QString conjunction = tr(", and ");
    switch (constraint.kind) {
    case ConstraintKind::Identifier:
        return tr("constraint %1, described elsewhere").arg(constraint.identifier.value_or(QString()));
    case ConstraintKind::Integrity:
        return print(Filter{constraint.property, constraint.domain});
    case ConstraintKind::Context:
        return Phrase::format(tr("%1 is given only where %2"),
                              {link(constraint.property), print(constraint.context, conjunction)});
    case ConstraintKind::Configuration:
        break;
    }
    const Phrase then = print(constraint.postcondition, conjunction);
    if (constraint.precondition.isEmpty())
        return then;
    return Phrase::format(tr("if %1, then %2"), {print(constraint.precondition, conjunction), then});
}

Phrase Printer::print(const ClassConstant &constant) const
{
    return Phrase::format(u"%1 = %2"_s, {link(constant.property), value(constant.value, constant.property)});
}

} // namespace plib
