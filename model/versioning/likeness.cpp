#include "versioning/likeness.h"

#include "dictionary/inheritance.h"
#include "dictionary/unitparser.h"

#include <cmath>

namespace plib {
namespace {

QString wordingIn(const Text &text, const Language &language, const Language &ofPlain)
{
    const bool isPlainsLanguage = language == ofPlain || language.code.isEmpty() || ofPlain.code.isEmpty();
    return text.languages() || isPlainsLanguage ? text.in(language) : QString();
}

/// Whether one bound lets through all that another does. `sign` is 1 for upper bounds, and -1 for lower ones.
bool isAsWide(const std::optional<Number> &wide, std::optional<bool> includesWide, const std::optional<Number> &narrow,
              std::optional<bool> includesNarrow, int sign)
{
    if (!wide || !narrow)
        return !wide;
    const double margin = (toDouble(*wide) - toDouble(*narrow)) * sign;
    return margin > 0 || (margin == 0 && (includesWide.value_or(true) || !includesNarrow.value_or(true)));
}

bool allowsAll(const RangeConstraint &wide, const RangeConstraint &narrow, const Dictionary &)
{
    return isAsWide(wide.min, wide.minInclusive, narrow.min, narrow.minInclusive, -1)
           && isAsWide(wide.max, wide.maxInclusive, narrow.max, narrow.maxInclusive, 1);
}

template<typename Size>
requires std::is_same_v<Size, LengthConstraint> || std::is_same_v<Size, CardinalityConstraint>
bool allowsAll(const Size &wide, const Size &narrow, const Dictionary &)
{
    return wide.min.value_or(0) <= narrow.min.value_or(0) && (!wide.max || (narrow.max && *narrow.max <= *wide.max));
}

bool allowsAll(const EnumerationConstraint &wide, const EnumerationConstraint &narrow, const Dictionary &)
{
    return Likeness({}, {}).lacking(narrow.values, wide.values).isEmpty();
}

bool allowsAll(const PatternConstraint &wide, const PatternConstraint &narrow, const Dictionary &)
{
    return wide == narrow;
}

bool allowsAll(const SubclassConstraint &wide, const SubclassConstraint &narrow, const Dictionary &dictionary)
{
    return std::ranges::all_of(narrow.classes, [&](ElementId id) {
        const QList<ElementId> lineage = QList{id} + lineageOf(dictionary, id);
        return std::ranges::find_first_of(lineage, wide.classes) != lineage.end();
    });
}

bool allowsAll(const EntitySubtypeConstraint &wide, const EntitySubtypeConstraint &narrow, const Dictionary &)
{
    return Likeness({}, {}).lacking(wide.names, narrow.names).isEmpty();
}

/// Whether each of `wide` is met by whatever meets all of `narrow`.
bool followFrom(const QList<Filter> &wide, const QList<Filter> &narrow, const Dictionary &dictionary)
{
    return std::ranges::all_of(wide, [&](const Filter &one) {
        return std::ranges::any_of(narrow, [&](const Filter &other) {
            return one.property == other.property
                   && (!one.domain || (other.domain && allowsAllOf(*one.domain, *other.domain, dictionary)));
        });
    });
}

} // namespace

Likeness::Likeness(Language older, Language newer)
    : m_older(std::move(older))
    , m_newer(std::move(newer))
{
}

QString Likeness::newerWording(const Text &text, const Language &language) const
{
    return wordingIn(text, language.code.isEmpty() ? m_older : language, m_newer);
}

bool Likeness::operator()(const Text &a, const Text &b) const
{
    if (a == b || (a.isBlank() && b.isBlank()))
        return true;
    if (a.languages() == b.languages())
        return false;
    const auto isWithin = [](const Text &one, const Language &ofOne, const Text &other, const Language &ofOther) {
        for (qsizetype index = 0; index < one.count(); ++index) {
            if (one.at(index) != wordingIn(other, one.languages() ? one.languageAt(index) : ofOne, ofOther))
                return false;
        }
        return true;
    };
    return isWithin(a, m_older, b, m_newer) && isWithin(b, m_newer, a, m_older);
}

bool Likeness::operator()(const Label &a, const Label &b) const
{
    return a.text == b.text
           && (a.language == b.language || a.language.value_or(m_older) == b.language.value_or(m_newer));
}

bool Likeness::operator()(const Names &a, const Names &b) const
{
    return (*this)(a.preferred, b.preferred) && (*this)(a.shortName, b.shortName) && asSets(a.synonyms, b.synonyms)
           && a.icon == b.icon;
}

bool Likeness::operator()(const SourceDocument &a, const SourceDocument &b) const
{
    // The 1998 edition names a source once, and the 2012 edition in each language.
    const auto repeats = [](const Text &translated, const Text &plain) {
        bool isSame = !plain.languages() && !translated.isBlank();
        for (qsizetype index = 0; isSame && index < translated.count(); ++index)
            isSame = translated.at(index).isEmpty() || translated.at(index) == plain.at(0);
        return isSame;
    };
    return a.document == b.document
           && ((*this)(a.identifier, b.identifier) || repeats(a.identifier, b.identifier)
               || repeats(b.identifier, a.identifier));
}

bool Likeness::operator()(const Unit &a, const Unit &b) const
{
    return a.kind == UnitKind::Derived && b.kind == UnitKind::Derived ? asSets(a.factors, b.factors) : a == b;
}

bool Likeness::operator()(const UnitFactor &a, const UnitFactor &b) const
{
    return a.exponent == b.exponent && (*this)(a.unit, b.unit);
}

bool Likeness::operator()(const DictionaryUnit &a, const DictionaryUnit &b) const
{
    return a.spelling == b.spelling && (*this)(a.structure, b.structure);
}

bool Likeness::operator()(const ListedValue &a, const ListedValue &b) const
{
    const ValueDetails x = a.details.valueOrDefault(), y = b.details.valueOrDefault();
    return a.code == b.code && (*this)(a.meaning, b.meaning) && (*this)(a.source, b.source)
           && (*this)(x.definition, y.definition) && x.status == y.status && x.identifier == y.identifier
           && x.deprecation.isDeprecated == y.deprecation.isDeprecated
           && (*this)(x.deprecation.interpretation, y.deprecation.interpretation);
}

bool Likeness::operator()(const Value &a, const Value &b) const
{
    if (a.index() != b.index())
        return false;
    if (const auto *text = std::get_if<Box<Text>>(&a))
        return (*this)(*text, std::get<Box<Text>>(b));
    if (const auto *part = std::get_if<Box<Part>>(&a))
        return (*this)(*part, std::get<Box<Part>>(b));
    if (!std::holds_alternative<Box<AggregateValue>>(a))
        return a == b;
    const AggregateValue &x = *std::get<Box<AggregateValue>>(a), &y = *std::get<Box<AggregateValue>>(b);
    const bool isOrdered = x.kind == AggregateKind::List || x.kind == AggregateKind::Array;
    return std::tie(x.kind, x.lower, x.upper) == std::tie(y.kind, y.lower, y.upper)
           && (isOrdered ? (*this)(x.items, y.items) : std::ranges::is_permutation(x.items, y.items, std::cref(*this)));
}

bool Likeness::operator()(const PropertyValue &a, const PropertyValue &b) const
{
    return a.property == b.property && (*this)(a.value, b.value)
           && asSets(a.context.valueOrDefault(), b.context.valueOrDefault());
}

bool Likeness::operator()(const Part &a, const Part &b) const
{
    // A new column that is left empty changes no part.
    const auto given = [](QList<PropertyValue> values) {
        values.removeIf([](const PropertyValue &each) { return std::holds_alternative<std::monostate>(each.value); });
        return values;
    };
    // Its kind only follows that of its class.
    return a.ofClass == b.ofClass && asSets(a.caseOf, b.caseOf)
           && ((*this)(a.values, b.values) || asSets(given(a.values), given(b.values)));
}

bool Likeness::operator()(const PartIdentification &a, const PartIdentification &b) const
{
    return std::tie(a.supplierId, a.userId, a.sourceContentVersion, a.isGlobalId)
               == std::tie(b.supplierId, b.userId, b.sourceContentVersion, b.isGlobalId)
           && (*this)(a.supplierDesignation, b.supplierDesignation) && (*this)(a.userDesignation, b.userDesignation);
}

bool areSameUnit(const Unit &a, const Unit &b)
{
    if (Likeness({}, {})(a, b))
        return true;
    // Kelvin and degree Celsius, or hertz and becquerel, agree in dimension and size, and still differ.
    if (a.siName && b.siName && a.siName != b.siName)
        return false;
    const std::optional<double> x = scaleOf(a), y = scaleOf(b);
    return x && y && !measureDifferentQuantities(a, b) && std::abs(*x - *y) <= 1e-9 * std::abs(*x);
}

bool allowsAllOf(const DomainConstraint &wide, const DomainConstraint &narrow, const Dictionary &dictionary)
{
    return std::visit(
        [&]<typename Rule>(const Rule &rule) {
            const auto *other = std::get_if<Rule>(&narrow.rule);
            return other && allowsAll(rule, *other, dictionary);
        },
        wide.rule);
}

bool allowsAllOf(const Constraint &wide, const Constraint &narrow, const Dictionary &dictionary)
{
    if (wide.kind == ConstraintKind::Identifier || narrow.kind == ConstraintKind::Identifier)
        return wide.identifier == narrow.identifier;
    const auto isMet = [&](const Box<Constraint> &one) {
        return std::ranges::any_of(narrow.context,
                                   [&](const Box<Constraint> &other) { return allowsAllOf(*one, *other, dictionary); });
    };
    return wide.kind == narrow.kind && wide.property == narrow.property
           && (!wide.domain || (narrow.domain && allowsAllOf(*wide.domain, *narrow.domain, dictionary)))
           && std::ranges::all_of(wide.context, isMet) && followFrom(narrow.precondition, wide.precondition, dictionary)
           && followFrom(wide.postcondition, narrow.postcondition, dictionary);
}

} // namespace plib
