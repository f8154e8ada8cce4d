// Changes to data types, units, value lists and constraints.
#include "dictionary/inheritance.h"
#include "versioning/crossedition.h"
#include "versioning/judge.h"

#include <map>

namespace plib {
namespace {

bool haveSameOutline(const DataType *a, const DataType *b, bool editionsDiffer)
{
    if (!a || !b)
        return a == b;
    const auto entitiesOf = [](const DataType *type) {
        // An aggregate always names the same entity, and others are the same under any schema's name.
        QSet<QString> entities;
        for (const QString &name : type->kind == TypeKind::Aggregate ? QStringList() : type->entityNames)
            entities.insert(name.section(u'.', -1).toUpper());
        return entities;
    };
    return (a->kind == b->kind || (editionsDiffer && areCounterparts(a->kind, b->kind))) && a->target == b->target
           && std::ranges::is_permutation(a->levels, b->levels) && a->aggregate == b->aggregate
           && entitiesOf(a) == entitiesOf(b) && haveSameOutline(a->item.get(), b->item.get(), editionsDiffer);
}

bool isSameOrRespelt(const DictionaryUnit &a, const DictionaryUnit &b)
{
    return a.structure && b.structure ? areSameUnit(*a.structure, *b.structure) : a.structure == b.structure;
}

QStringList unitsLackedBy(const QList<DictionaryUnit> &others, const QList<DictionaryUnit> &units)
{
    QStringList symbols;
    for (const DictionaryUnit &unit : units) {
        if (std::ranges::none_of(others, [&unit](const DictionaryUnit &other) { return isSameOrRespelt(unit, other); }))
            symbols.append(symbolOf(unit));
    }
    return symbols;
}

bool isDeprecated(const ListedValue &value)
{
    return value.details && value.details->deprecation.isDeprecated.value_or(false);
}

/// What a constraint says besides the values that it allows.
QString wordsOf(const Printer &printer, const DomainConstraint &constraint)
{
    return std::holds_alternative<EnumerationConstraint>(constraint.rule) ? printer.print(constraint).toString()
                                                                          : QString();
}

QString wordsOf(const Printer &printer, const Constraint &constraint)
{
    return constraint.identifier.value_or(QString())
           + (constraint.domain ? wordsOf(printer, *constraint.domain) : QString());
}

} // namespace

void Judge::dataType()
{
    plain(haveSameOutline(m_before->dataType(), m_after->dataType(),
                          m_older.dictionary().edition() != m_newer.dictionary().edition()));
}

void Judge::unit()
{
    const DataType &a = ownInnermostType(*m_before), &b = ownInnermostType(*m_after);
    const UnitOptions x = a.unitOptions.valueOrDefault(), y = b.unitOptions.valueOrDefault();
    // A unit may be given by its structure, its identifier or both; it is the same if what both sides give agrees.
    const bool sharesUnit = a.unit && b.unit, sharesIdentifier = x.identifier && y.identifier;
    const bool isSame = sharesUnit || sharesIdentifier ? (!sharesUnit || isSameOrRespelt(*a.unit, *b.unit))
                                                             && (!sharesIdentifier || x.identifier == y.identifier)
                                                       : !a.unit && !b.unit && !x.identifier && !y.identifier;
    if (!isSame || a.currency != b.currency)
        return plain();

    const qsizetype count = m_changes.size();
    const bool hasOnlyIdentifiers = x.alternatives.isEmpty() && y.alternatives.isEmpty();
    addAbout(rows::alternativeRemoved, hasOnlyIdentifiers
                                           ? m_alike.lacking(x.alternativeIdentifiers, y.alternativeIdentifiers)
                                           : unitsLackedBy(y.alternatives, x.alternatives));
    addAbout(rows::alternativeAdded, hasOnlyIdentifiers
                                         ? m_alike.lacking(y.alternativeIdentifiers, x.alternativeIdentifiers)
                                         : unitsLackedBy(x.alternatives, y.alternatives));
    const bool areAlternativesAlike = m_changes.size() > count
                                      || (m_alike.asSets(x.alternatives, y.alternatives)
                                          && m_alike.asSets(x.alternativeIdentifiers, y.alternativeIdentifiers));
    if (!m_alike(a.unit, b.unit) || x.identifier != y.identifier || !areAlternativesAlike)
        add(rows::unitRespelt);
}

void Judge::values()
{
    const ValueList before = ownInnermostType(*m_before).valueList.valueOrDefault();
    const ValueList after = ownInnermostType(*m_after).valueList.valueOrDefault();
    std::multimap<ValueCode, qsizetype> unclaimed;
    for (qsizetype row = 0; row < before.values.size(); ++row)
        unclaimed.emplace(before.values[row].code, row);

    QStringList added, reworded, deprecated, removed;
    QSet<QString> kept;
    QList<qsizetype> order;
    for (const ListedValue &value : after.values) {
        const QString code = Printer::code(value.code);
        const auto found = unclaimed.lower_bound(value.code);
        if (found == unclaimed.end() || found->first != value.code) {
            added.append(code);
            continue;
        }
        const ListedValue &old = before.values[found->second];
        if (old != value && !m_alike(old, value))
            (isDeprecated(old) != isDeprecated(value) ? deprecated : reworded).append(code);
        order.append(found->second);
        kept.insert(code);
        unclaimed.erase(found);
    }
    // To drop the second of two values with one code loses no value.
    for (const auto &[code, row] : unclaimed)
        (kept.contains(Printer::code(code)) ? reworded : removed).append(Printer::code(code));

    addAbout(rows::valueRemoved, removed);
    addAbout(rows::valueAdded, added);
    addAbout(rows::valueDeprecated, deprecated);
    addAbout(rows::valueReworded, reworded);
    if (!std::ranges::is_sorted(order))
        add(rows::valuesReordered);
    if (!m_alike(before.source, after.source) || !m_alike(before.terms, after.terms)
        || !m_alike(before.definition, after.definition) || before.icon != after.icon)
        add(rows::reworded);
}

template<typename T>
void Judge::constraints(const QList<T> &before, const QList<T> &after,
                        const std::function<bool(const T &)> &bindsOldData)
{
    const auto follows = [this](const T &one, const QList<T> &others) {
        return std::ranges::any_of(others,
                                   [&](const T &other) { return allowsAllOf(one, other, m_newer.dictionary()); });
    };
    QStringList tightened, harmless, loosened, oldWords, words;
    for (const T &each : after) {
        words.append(wordsOf(m_newer, each));
        if (!follows(each, before))
            (bindsOldData(each) ? tightened : harmless).append(m_newer.print(each).toString());
    }
    for (const T &each : before) {
        oldWords.append(wordsOf(m_older, each));
        if (!follows(each, after))
            loosened.append(m_older.print(each).toString());
    }
    addAbout(rows::constraintTightened, tightened);
    addAbout(rows::constraintOnNewProperty, harmless);
    addAbout(rows::constraintLoosened, loosened);
    if (tightened.isEmpty() && harmless.isEmpty() && loosened.isEmpty() && !m_alike.asSets(oldWords, words))
        add(rows::reworded);
}

void Judge::typeConstraints()
{
    static const DataType none;
    for (const DataType *a = m_before->dataType(), *b = m_after->dataType(); a || b;) {
        constraints<DomainConstraint>((a ? *a : none).constraints, (b ? *b : none).constraints,
                                      [](const auto &) { return true; });
        a = a ? a->item.get() : nullptr;
        b = b ? b->item.get() : nullptr;
    }
}

void Judge::classConstraints(const QList<Constraint> &before, const QList<Constraint> &after)
{
    QSet<ElementId> applied;
    for (const Member &member : applicableMembers(m_older.dictionary(), m_id, ElementKind::Property))
        applied.insert(member.element);
    constraints<Constraint>(before, after, [&applied](const Constraint &constraint) {
        const auto didApply = [&applied](const Filter &filter) { return applied.contains(filter.property); };
        if (constraint.kind == ConstraintKind::Configuration)
            return std::ranges::all_of(constraint.precondition, didApply)
                   && std::ranges::any_of(constraint.postcondition, didApply);
        return !constraint.property || applied.contains(constraint.property);
    });
}

} // namespace plib
