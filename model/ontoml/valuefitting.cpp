#include "ontoml/definitionreader.h"

#include "dictionary/inheritance.h"

#include <cmath>

namespace plib::ontoml {
namespace {

bool isWholeReal(double real)
{
    constexpr double largestExact = 9e15;
    return std::abs(real) < largestExact && std::trunc(real) == real;
}

class ValueFitter
{
public:
    explicit ValueFitter(const Dictionary &dictionary)
        : m_dictionary(dictionary)
    {
    }

    void fit(Class &details) const
    {
        for (ClassConstant &constant : details.constants)
            fit(constant.value, typeOf(constant.property));
        for (Constraint &constraint : details.constraints)
            fit(constraint);
        if (details.caseOf) {
            CaseOf caseOf = *details.caseOf;
            for (Constraint &constraint : caseOf.constraints)
                fit(constraint);
            details.caseOf = caseOf;
        }
    }

    DataType fitted(DataType type) const
    {
        const DataType before = type;
        for (DomainConstraint &constraint : type.constraints)
            constraint = fitted(constraint, &before);
        if (type.item)
            type.item = fitted(*type.item);
        return type;
    }

private:
    const DataType *typeOf(ElementId property) const { return m_dictionary[property].dataType(); }

    void fit(Constraint &constraint) const
    {
        if (constraint.domain)
            constraint.domain = fitted(*constraint.domain, typeOf(constraint.property));
        for (Box<Constraint> &inner : constraint.context) {
            Constraint copy = *inner;
            fit(copy);
            inner = copy;
        }
        for (QList<Filter> *filters : {&constraint.precondition, &constraint.postcondition}) {
            for (Filter &filter : *filters)
                filter.domain = fitted(*filter.domain, typeOf(filter.property));
        }
    }

    DomainConstraint fitted(DomainConstraint constraint, const DataType *type) const
    {
        if (auto *enumeration = std::get_if<EnumerationConstraint>(&constraint.rule)) {
            for (Value &value : enumeration->values)
                fit(value, type);
        }
        auto *range = std::get_if<RangeConstraint>(&constraint.rule);
        const DataType *innermost = innermostType(m_dictionary, type);
        if (range && innermost && isInteger(innermost->kind) && isWholeReal(toDouble(range->min.value_or(0.0)))
            && isWholeReal(toDouble(range->max.value_or(0.0)))) {
            for (std::optional<Number> *bound : {&range->min, &range->max}) {
                if (*bound)
                    *bound = qint64(toDouble(**bound));
            }
        }
        return constraint;
    }

    void fit(Value &value, const DataType *declared) const
    {
        const DataType *type = resolvedType(m_dictionary, declared);
        if (!type)
            return;
        if (const auto *aggregate = std::get_if<Box<AggregateValue>>(&value); aggregate && type->aggregate) {
            AggregateValue copy = **aggregate;
            for (Value &item : copy.items)
                fit(item, type->item.get());
            value = Box(copy);
        }
        if (const auto *string = std::get_if<QString>(&value); string && string->contains(u'#'))
            value = identifiedBy(*string, *type);
        bool isNumber = false;
        if (const auto *code = std::get_if<QString>(&value); code && type->kind == TypeKind::IntegerList) {
            if (const qint64 number = code->toLongLong(&isNumber); isNumber)
                value = number;
        } else if (const auto *integer = std::get_if<qint64>(&value); integer && isReal(type->kind)) {
            value = double(*integer);
        } else if (const auto *real = std::get_if<double>(&value);
                   real && isInteger(type->kind) && isWholeReal(*real)) {
            value = qint64(*real);
        }
    }

    /// The listed or enumerated value that has this IRDI; or else the text itself.
    static Value identifiedBy(const QString &irdi, const DataType &type)
    {
        const auto codeIn = [&irdi](const Box<ValueList> &list) {
            for (const ListedValue &each : list ? list->values : QList<ListedValue>()) {
                if (each.details && each.details->identifier == irdi)
                    return std::visit([](const auto &code) { return Value(code); }, each.code);
            }
            return Value(irdi);
        };
        for (const DomainConstraint &constraint : type.constraints) {
            const auto *enumeration = std::get_if<EnumerationConstraint>(&constraint.rule);
            const Value code =
                enumeration && enumeration->meanings ? codeIn(enumeration->meanings->valueList) : Value();
            if (const auto *place = std::get_if<qint64>(&code); place && *place > 0)
                return enumeration->values.value(*place - 1, irdi);
        }
        return codeIn(type.valueList);
    }

    const Dictionary &m_dictionary;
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

void fitValuesToTypes(Dictionary &dictionary)
{
    const ValueFitter fitter(dictionary);
    for (const ElementId id : dictionary.ids()) {
        if (!holdsValues(dictionary[id]))
            continue;
        Element element = dictionary[id];
        if (auto *details = element.as<Class>())
            fitter.fit(*details);
        else
            element.setDataType(fitter.fitted(*element.dataType()));
        if (element != dictionary[id])
            dictionary.replace(id, std::move(element));
    }
}

} // namespace plib::ontoml
