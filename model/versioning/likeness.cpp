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

QString comparableForm(QString text)
{
    if (text.contains(u'\r'))
        text.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n');
    return text.normalized(QString::NormalizationForm_C);
}

Likeness::Likeness(Language older, Language newer)
    : m_older(std::move(older))
    , m_newer(std::move(newer))
{
}

QString Likeness::newerWording(const Text &text, const Language &language) const
{
    return wordingIn(text, language.code.isEmpty() ? m_older : language, m_newer);
}

bool Likeness::operator()(const QString &a, const QString &b) const
{
    return a == b || comparableForm(a) == comparableForm(b);
}

bool Likeness::operator()(const Text &a, const Text &b) const
{
    if (a == b || (a.isBlank() && b.isBlank()))
        return true;
    if (a.languages() == b.languages()) {
        bool isSame = a.count() == b.count();
        for (qsizetype index = 0; isSame && index < a.count(); ++index)
            isSame = (*this)(a.at(index), b.at(index));
        return isSame;
    }
    const auto isWithin = [this](const Text &one, const Language &ofOne, const Text &other, const Language &ofOther) {
        for (qsizetype index = 0; index < one.count(); ++index) {
            if (!(*this)(one.at(index), wordingIn(other, one.languages() ? one.languageAt(index) : ofOne, ofOther)))
                return false;
        }
        return true;
    };
    return isWithin(a, m_older, b, m_newer) && isWithin(b, m_newer, a, m_older);
}

bool Likeness::operator()(const MathString &a, const MathString &b) const
{
    return (*this)(a.text, b.text) && (*this)(a.markup, b.markup);
}

bool Likeness::operator()(const Organization &a, const Organization &b) const
{
    return a.id == b.id && (*this)(a.name, b.name) && (*this)(a.description, b.description);
}

bool Likeness::operator()(const Address &a, const Address &b) const
{
    return std::ranges::equal(a.lines, b.lines, std::cref(*this));
}

bool Likeness::operator()(const Person &a, const Person &b) const
{
    return a.id == b.id && (*this)(a.lastName, b.lastName) && (*this)(a.firstName, b.firstName)
           && (*this)(a.middleNames, b.middleNames) && (*this)(a.prefixTitles, b.prefixTitles)
           && (*this)(a.suffixTitles, b.suffixTitles);
}

bool Likeness::operator()(const Deprecation &a, const Deprecation &b) const
{
    return a.isDeprecated == b.isDeprecated && (*this)(a.interpretation, b.interpretation);
}

bool Likeness::operator()(const ClassConstant &a, const ClassConstant &b) const
{
    return a.property == b.property && (*this)(a.value, b.value);
}

bool Likeness::operator()(const Label &a, const Label &b) const
{
    return (*this)(a.text, b.text)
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
    const auto repeats = [this](const Text &translated, const Text &plain) {
        bool isSame = !plain.languages() && !translated.isBlank();
        for (qsizetype index = 0; isSame && index < translated.count(); ++index)
            isSame = translated.at(index).isEmpty() || (*this)(translated.at(index), plain.at(0));
        return isSame;
    };
    return a.document == b.document
           && ((*this)(a.identifier, b.identifier) || repeats(a.identifier, b.identifier)
               || repeats(b.identifier, a.identifier));
}

bool Likeness::operator()(const Unit &a, const Unit &b) const
{
    if (a.kind == UnitKind::Derived && b.kind == UnitKind::Derived)
        return asSets(a.factors, b.factors);
    Unit renamed = a;
    renamed.name = b.name;
    return (*this)(a.name, b.name) && renamed == b;
}

bool Likeness::operator()(const UnitFactor &a, const UnitFactor &b) const
{
    return a.exponent == b.exponent && (*this)(a.unit, b.unit);
}

bool Likeness::operator()(const DictionaryUnit &a, const DictionaryUnit &b) const
{
    return (*this)(a.spelling, b.spelling) && (*this)(a.structure, b.structure);
}

bool Likeness::operator()(const ListedValue &a, const ListedValue &b) const
{
    const ValueDetails x = a.details.valueOrDefault(), y = b.details.valueOrDefault();
    return a.code == b.code && (*this)(a.meaning, b.meaning) && (*this)(a.source, b.source)
           && (*this)(x.definition, y.definition) && (*this)(x.status, y.status) && x.identifier == y.identifier
           && (*this)(x.deprecation, y.deprecation);
}

bool Likeness::operator()(const Value &a, const Value &b) const
{
    if (a.index() != b.index())
        return false;
    if (const auto *plain = std::get_if<QString>(&a))
        return (*this)(*plain, std::get<QString>(b));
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
    return std::tie(a.sourceContentVersion, a.isGlobalId) == std::tie(b.sourceContentVersion, b.isGlobalId)
           && (*this)(a.supplierId, b.supplierId) && (*this)(a.userId, b.userId)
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
