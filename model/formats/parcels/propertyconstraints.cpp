// The column MDC_P068, which names constraints as the entities of IEC 61360-2 are named.
#include "authoring/editing.h"
#include "formats/parcels/notation.h"
#include "formats/parcels/parcel.h"

namespace plib::parcels {
namespace {

struct ConstraintWord
{
    QStringView standard; ///< Without "_CONSTRAINT".
    QStringView own;      ///< As domainFrom() reads it.
};

constexpr ConstraintWord constraintWords[] = {
    {u"RANGE", u"RANGE"},
    {u"ENUMERATION", u"ONE_OF"},
    {u"STRING_SIZE", u"LENGTH"},
    {u"STRING_PATTERN", u"PATTERN"},
    {u"CARDINALITY", u"COUNT"},
    {u"SUBCLASS", u"SUBCLASS"},
    {u"ENTITY_SUBTYPE", u"SUBTYPE"},
};

/// One argument too many may be a decimal comma, or a comma in a pattern. To pass over it would change the meaning.
void checkArguments(const Term &term, const QString &written)
{
    const qsizetype count = term.items.size();
    const auto isTruthWord = [](const Term &each) { return each.word.isEmpty() || !each.word.front().isDigit(); };
    bool fits = count > 0;
    if (term.is(u"RANGE"))
        fits = count == 2 || (count == 4 && isTruthWord(term[2]) && isTruthWord(term[3]));
    else if (term.is(u"LENGTH") || term.is(u"COUNT"))
        fits = count == 2;
    else if (term.is(u"PATTERN"))
        fits = count == 1;
    if (!fits)
        throw BadCell{Parcels::tr("“%1” has too many or too few arguments. A number takes a decimal point, and a text "
                                  "with a comma stands in double quotes.")
                          .arg(written)};
}

/// A bound is included unless the cell says otherwise, and both are of one kind.
void completeRange(RangeConstraint &range, TypeKind kind)
{
    const auto isFraction = [](const std::optional<Number> &bound) {
        return bound && std::holds_alternative<double>(*bound);
    };
    const bool areReal = isReal(kind) || isFraction(range.min) || isFraction(range.max);
    const auto complete = [areReal](std::optional<Number> &bound, std::optional<bool> &isInclusive) {
        if (bound && areReal)
            bound = toDouble(*bound);
        isInclusive = bound ? std::optional(isInclusive.value_or(true)) : std::nullopt;
    };
    complete(range.min, range.minInclusive);
    complete(range.max, range.maxInclusive);
}

QList<Value> valuesOfKind(const QList<Term> &terms, TypeKind kind)
{
    QList<Value> values;
    for (const Term &term : terms) {
        const Value value = valueOfKind(term, kind);
        const auto *whole = std::get_if<qint64>(&value);
        values.append(whole && isReal(kind) ? Value(double(*whole)) : value);
    }
    return values;
}

void addToItsType(DataType &type, const Term &term, const DataType &earlier, const Resolve &resolve)
{
    // A count is about the aggregate, and all else is about what that or the levels are made of.
    if (type.item && !(type.aggregate && term.is(u"COUNT"))) {
        changeBox(type.item, [&](DataType &item) { addToItsType(item, term, earlier.item.valueOrDefault(), resolve); });
        return;
    }
    DomainConstraint constraint = domainFrom(term, resolve);
    if (auto *range = std::get_if<RangeConstraint>(&constraint.rule))
        completeRange(*range, type.kind);
    else if (auto *enumeration = std::get_if<EnumerationConstraint>(&constraint.rule))
        enumeration->values = valuesOfKind(term.items, type.kind);
    type.constraints.removeIf([&](const DomainConstraint &each) {
        return each.rule.index() == constraint.rule.index() && earlier.constraints.contains(each);
    });
    type.constraints.append(constraint);
}

} // namespace

bool addPropertyConstraint(DataType &type, const Term &term, const DataType &earlier, const Resolve &resolve)
{
    const QString word = term.word.simplified().toUpper().replace(u' ', u'_').remove(u"_CONSTRAINT"_s);
    const auto *known = std::ranges::find(constraintWords, word, &ConstraintWord::standard);
    if (known == std::end(constraintWords) || !term.hasBrackets)
        return false;
    Term own = term;
    own.word = known->own.toString();
    // The values may stand in brackets of their own.
    if (!own.is(u"PATTERN") && term.items.size() == 1 && term[0].hasBrackets && term[0].word.isEmpty())
        own.items = term[0].items;
    checkArguments(own, term.text());
    addToItsType(type, own, earlier, resolve);
    return true;
}

} // namespace plib::parcels
