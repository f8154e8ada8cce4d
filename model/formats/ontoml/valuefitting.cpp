#include "formats/ontoml/valuefitting.h"

#include "dictionary/inheritance.h"
#include "dictionary/unitparser.h"
#include "formats/ontoml/spelling.h"

#include <QCoreApplication>

#include <cmath>

namespace plib::ontoml {
namespace {

bool isWholeReal(double real)
{
    constexpr double largestExact = 9e15;
    return std::abs(real) < largestExact && std::trunc(real) == real;
}

bool isSameIdentifier(const std::optional<QString> &a, const std::optional<QString> &b)
{
    if (!a || !b)
        return false;
    if (*a == *b)
        return true;
    const std::optional<Irdi> one = Irdi::split(*a), other = Irdi::split(*b);
    return one && other && one->code == other->code && one->key() == other->key();
}

Box<Unit> structureOf(const StatedUnit &stated, const UnitOptions &options)
{
    for (qsizetype index = 0; index < options.alternatives.size(); ++index) {
        const bool hasIdentifier = index < options.alternativeIdentifiers.size();
        if ((hasIdentifier && isSameIdentifier(stated.identifier, options.alternativeIdentifiers[index]))
            || stated.symbol == symbolOf(options.alternatives[index]))
            return options.alternatives[index].structure;
    }
    return stated.known ? stated.known->structure : parseUnit(stated.symbol.value_or(QString()));
}

/// From the stated unit or currency to that of the type. Nothing unless it is certain.
std::optional<double> factorInto(const DataType &type, const StatedUnit &stated)
{
    const UnitOptions options = type.unitOptions.valueOrDefault();
    if (isSameIdentifier(stated.identifier, options.identifier) || (type.currency && stated.symbol == type.currency))
        return 1;
    if (!type.unit || !type.unit->structure)
        return std::nullopt;
    const Box<Unit> from = structureOf(stated, options);
    if (stated.symbol == symbolOf(*type.unit) || from == type.unit->structure)
        return 1;
    return from ? factorBetween(*from, *type.unit->structure) : std::nullopt;
}

/// Nothing if a whole number is wanted and the product is none.
std::optional<Number> scaledNumber(double number, double factor, bool mustBeWhole)
{
    const double product = timesUnitFactor(number, factor);
    if (!std::isfinite(product) || (mustBeWhole && !isWholeReal(product)))
        return std::nullopt;
    return mustBeWhole ? Number(qint64(product)) : Number(product);
}

/// No value if it cannot be had.
Value scaledValue(const Value &value, double factor, bool mustBeWhole)
{
    if (const auto *levels = std::get_if<Box<LevelValue>>(&value)) {
        LevelValue scaled{!mustBeWhole, (*levels)->levels};
        for (std::optional<Number> &level : scaled.levels) {
            if (!level)
                continue;
            level = scaledNumber(toDouble(*level), factor, mustBeWhole);
            if (!level)
                return {};
        }
        return Box(scaled);
    }
    const std::optional<Number> number = numberOf(value);
    const std::optional<Number> scaled = number ? scaledNumber(toDouble(*number), factor, mustBeWhole) : std::nullopt;
    return scaled ? std::visit([](auto each) { return Value(each); }, *scaled) : Value();
}

void fitNumber(Value &value, const DataType &type)
{
    if (const auto *integer = std::get_if<qint64>(&value); integer && isReal(type.kind)) {
        if (isWholeReal(double(*integer)))
            value = double(*integer);
    } else if (const auto *real = std::get_if<double>(&value); real && isInteger(type.kind) && isWholeReal(*real)) {
        value = qint64(*real);
    }
}

void makeBoundsWhole(RangeConstraint &range)
{
    if (!isWholeReal(toDouble(range.min.value_or(0.0))) || !isWholeReal(toDouble(range.max.value_or(0.0))))
        return;
    for (std::optional<Number> *bound : {&range.min, &range.max}) {
        if (*bound)
            *bound = qint64(toDouble(**bound));
    }
}

/// Each function that returns a bool returns false if its argument has to be left out.
class ValueFitter
{
    Q_DECLARE_TR_FUNCTIONS(Ontoml)

public:
    ValueFitter(const Dictionary &dictionary, const PendingValues &pending, Losses &losses)
        : m_dictionary(dictionary)
        , m_pending(pending)
        , m_losses(losses)
    {
    }

    Element fitted(Element element)
    {
        m_code = element.code;
        if (auto *details = element.as<Class>())
            fit(*details);
        else
            element.setDataType(fitted(*element.dataType()));
        return element;
    }

private:
    using Fate = Losses::Fate;

    template<typename T, typename... Context>
    void fitEach(QList<T> &items, const Context &...context)
    {
        QList<T> kept;
        for (T &item : items) {
            if (fit(item, context...))
                kept.append(item);
        }
        items = kept;
    }

    void fit(Class &details)
    {
        fitEach(details.constants);
        fitEach(details.constraints);
        if (details.caseOf) {
            CaseOf caseOf = *details.caseOf;
            fitEach(caseOf.constraints);
            details.caseOf = caseOf;
        }
    }

    DataType fitted(DataType type)
    {
        const DataType before = type;
        fitEach(type.constraints, &before);
        if (type.item)
            type.item = fitted(*type.item);
        return type;
    }

    const DataType *typeOf(ElementId property) const { return m_dictionary[property].dataType(); }

    bool fit(ClassConstant &constant) { return fit(constant.value, typeOf(constant.property), ValueUse::Assigned); }

    bool fit(Constraint &constraint)
    {
        bool isWhole = !constraint.domain || fitBoxed(constraint.domain, typeOf(constraint.property));
        for (Box<Constraint> &inner : constraint.context)
            isWhole &= fitBoxed(inner);
        for (QList<Filter> *filters : {&constraint.precondition, &constraint.postcondition}) {
            for (Filter &filter : *filters)
                isWhole &= fitBoxed(filter.domain, typeOf(filter.property));
        }
        return isWhole;
    }

    template<typename T, typename... Context>
    bool fitBoxed(Box<T> &box, const Context &...context)
    {
        T content = *box;
        const bool isWhole = fit(content, context...);
        box = std::move(content);
        return isWhole;
    }

    bool fit(DomainConstraint &constraint, const DataType *type)
    {
        const DataType *innermost = innermostType(m_dictionary, type);
        if (auto *range = std::get_if<RangeConstraint>(&constraint.rule);
            range && innermost && isInteger(innermost->kind))
            makeBoundsWhole(*range);
        auto *enumeration = std::get_if<EnumerationConstraint>(&constraint.rule);
        return !enumeration || fit(*enumeration, type);
    }

    /// With fewer of its values, an enumeration would forbid what the file allows.
    bool fit(EnumerationConstraint &enumeration, const DataType *type)
    {
        bool isWhole = true;
        const QList<AllowedValue> named = enumeratedValuesOf(enumeration);
        for (qsizetype index = 0; index < named.size(); ++index)
            isWhole &= fit(enumeration.values[index], type, ValueUse::Enumerated, named[index].identifier);
        for (qsizetype count = isWhole ? dropUnusable(enumeration) : 0; count > 0; --count)
            m_losses.add(Fate::LeftOut, tr("enumerated values that are repeated or unreadable, with their meanings"),
                         m_code);
        return isWhole;
    }

    /// `ownIdentifier` is the one that the value's meaning holds.
    bool fit(Value &value, const DataType *declared, ValueUse use, const std::optional<QString> &ownIdentifier = {})
    {
        const DataType *type = resolvedType(m_dictionary, declared);
        if (const auto *aggregate = std::get_if<Box<AggregateValue>>(&value)) {
            AggregateValue copy = **aggregate;
            bool isWhole = true;
            for (Value &item : copy.items)
                isWhole &= fit(item, type && type->aggregate ? type->item.get() : nullptr, use);
            value = Box(copy);
            return isWhole;
        }
        const StatedValue *stated = m_pending.find(value);
        const bool hasUnit = stated && (stated->unit.symbol || stated->unit.identifier);
        if (hasUnit)
            value = inUnitOf(innermostType(m_dictionary, type), *stated);
        else if (stated)
            value = stated->tag == controlledValueTag ? identified(*stated, type, ownIdentifier) : stated->value;
        if (type)
            fitNumber(value, *type);
        if (stated && !hasUnit && stated->tag != tagOf(value, type, use))
            m_losses.add(Fate::Changed, tr("kinds of values that do not follow from the type of their property"),
                         u"%1: %2"_s.arg(stated->place, stated->tag));
        return value != Value();
    }

    /// As an export would write a text or a code.
    static QStringView tagOf(const Value &value, const DataType *type, ValueUse use)
    {
        return controlledFormOf(value, type, use) ? controlledValueTag
                                                  : tagOfText(codeOf(value).value_or(QString()), type);
    }

    Value inUnitOf(const DataType *type, const StatedValue &stated)
    {
        const std::optional<double> factor = type ? factorInto(*type, stated.unit) : std::nullopt;
        if (factor == 1)
            return stated.value;
        const Value converted = factor ? scaledValue(stated.value, *factor, isInteger(type->kind)) : Value();
        const QString unit = stated.unit.symbol.value_or(stated.unit.identifier.value_or(QString()));
        const QString example = u"%1: %2"_s.arg(stated.place, unit);
        if (converted != Value())
            m_losses.add(Fate::Changed, tr("values in other units, now in those of their properties"), example);
        else
            m_losses.add(Fate::LeftOut,
                         tr("class values and constraints with a value that cannot be converted to the unit or "
                            "currency of its property"),
                         example);
        return converted;
    }

    /// The value of the type that a controlled value means; or else a text that keeps all that it says.
    Value identified(const StatedValue &stated, const DataType *type, const std::optional<QString> &ownIdentifier)
    {
        const auto &[code, identifier] = stated.controlled;
        QList<AllowedValue> allowed = type ? listedValuesOf(*type) + enumeratedValuesOf(*type) : QList<AllowedValue>();
        allowed.removeIf([this](const AllowedValue &each) { return m_pending.find(each.value) != nullptr; });
        const auto hasIdentifier = [&stated](const AllowedValue &each) {
            return isSameIdentifier(each.identifier, stated.controlled.identifier);
        };
        const auto hasCode = [&stated](const AllowedValue &each) {
            return stated.controlled.code && codeOf(each.value) == stated.controlled.code;
        };
        const auto byBoth = std::ranges::find_if(
            allowed, [&](const AllowedValue &each) { return hasCode(each) && hasIdentifier(each); });
        if (byBoth != allowed.end())
            return byBoth->value;
        if (const auto found = std::ranges::find_if(allowed, hasIdentifier); found != allowed.end()) {
            if (code)
                m_losses.add(Fate::LeftOut, tr("codes of values whose identifier names a value with another code"),
                             u"%1: %2"_s.arg(stated.place, *code));
            return found->value;
        }
        if (isSameIdentifier(identifier, ownIdentifier))
            return code.value_or(*identifier);
        if (const auto found = std::ranges::find_if(allowed, hasCode); found != allowed.end()) {
            if (identifier)
                m_losses.add(Fate::LeftOut, tr("identifiers of values that their list knows only by code"),
                             u"%1: %2"_s.arg(stated.place, *identifier));
            return found->value;
        }
        if (code && !identifier && type && isInteger(type->kind) && QString::number(code->toLongLong()) == code)
            return code->toLongLong();
        if (code && identifier)
            m_losses.add(Fate::Changed,
                         tr("values from lists that are not in the file, now a text with their code and identifier"),
                         stated.controlled.toText());
        return stated.controlled.toText();
    }

    const Dictionary &m_dictionary;
    const PendingValues &m_pending;
    Losses &m_losses;
    QString m_code; // Of the element that is being fitted.
};

bool holdsValues(const Element &element)
{
    for (const DataType *type = element.dataType(); type; type = type->item.get()) {
        if (!type->constraints.isEmpty())
            return true;
    }
    const auto *details = element.as<Class>();
    return details
           && (!details->constants.isEmpty() || !details->constraints.isEmpty()
               || (details->caseOf && !details->caseOf->constraints.isEmpty()));
}

} // namespace

Value PendingValues::add(StatedValue value)
{
    m_values.append(std::move(value));
    // OntoML has no other value of this kind.
    return Box(Kept{QString::number(m_values.size() - 1)});
}

const StatedValue *PendingValues::find(const Value &standIn) const
{
    const auto *kept = std::get_if<Box<Kept>>(&standIn);
    return kept ? &m_values[(*kept)->summary.toLongLong()] : nullptr;
}

void fitValuesToTypes(Dictionary &dictionary, const PendingValues &pending, Losses &losses)
{
    ValueFitter fitter(dictionary, pending, losses);
    // Each kind looks up the values of those before it.
    for (const ElementKind kind : {ElementKind::Type, ElementKind::Property, ElementKind::Class}) {
        for (const ElementId id : dictionary.ids(kind)) {
            if (!holdsValues(dictionary[id]))
                continue;
            if (Element element = fitter.fitted(dictionary[id]); element != dictionary[id])
                dictionary.replace(id, std::move(element));
        }
    }
}

qsizetype dropUnusable(EnumerationConstraint &enumeration)
{
    QList<Value> kept;
    QHash<qint64, qint64> newCodes;
    QSet<QString> strings;
    for (qint64 code = 0; const Value &value : std::as_const(enumeration.values)) {
        ++code;
        const auto *string = std::get_if<QString>(&value);
        if (string ? strings.contains(*string) : value == Value() || kept.contains(value))
            continue;
        if (string)
            strings.insert(*string);
        kept.append(value);
        newCodes.insert(code, kept.size());
    }
    const qsizetype dropped = enumeration.values.size() - kept.size();
    enumeration.values = kept;
    if (dropped == 0 || !enumeration.meanings)
        return dropped;
    DataType meanings = *enumeration.meanings;
    ValueList list = *meanings.valueList;
    for (ListedValue &meaning : list.values) {
        const auto *code = std::get_if<qint64>(&meaning.code);
        meaning.code = code ? newCodes.value(*code) : 0;
    }
    list.values.removeIf([](const ListedValue &meaning) { return meaning.code == ValueCode(qint64(0)); });
    meanings.valueList = list;
    enumeration.meanings = list.values.isEmpty() ? Box<DataType>() : meanings;
    return dropped;
}

} // namespace plib::ontoml
