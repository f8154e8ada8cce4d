#include "rules/valuelimits.h"

#include "dictionary/inheritance.h"
#include "rules/datevalues.h"
#include "rules/valuecheck.h"

namespace plib::rules {
namespace {

std::optional<Number> numberIn(const Value &value)
{
    if (const auto *real = std::get_if<double>(&value))
        return *real;
    const auto *whole = std::get_if<qint64>(&value);
    return whole ? std::optional<Number>(*whole) : std::nullopt;
}

bool isBelow(const Number &a, const Number &b)
{
    return a.index() == b.index() ? a < b : toDouble(a) < toDouble(b);
}

bool isWithin(const Number &number, const RangeConstraint &range)
{
    return (!range.min
            || (range.minInclusive.value_or(true) ? !isBelow(number, *range.min) : isBelow(*range.min, number)))
           && (!range.max
               || (range.maxInclusive.value_or(true) ? !isBelow(*range.max, number) : isBelow(number, *range.max)));
}

bool isCountWithin(qsizetype count, std::optional<qint64> min, std::optional<qint64> max)
{
    return count >= min.value_or(0) && count <= max.value_or(count);
}

bool fitsFormat(const Value &value, const ValueFormat &format, Edition edition)
{
    if (format.isNumeric()) {
        const std::optional<Number> number = numberIn(value);
        return !number || format.admits(toDouble(*number));
    }
    // Unlike a constraint, a format holds for every language.
    if (const auto *text = std::get_if<Box<Text>>(&value)) {
        for (qsizetype index = 0; index < (*text)->count(); ++index) {
            if (const QString wording = (*text)->at(index); !wording.isEmpty() && !format.admits(wording, edition))
                return false;
        }
    }
    if (const auto *whole = std::get_if<qint64>(&value); whole && format.kind == ValueFormat::Kind::Digits)
        return format.admits(*whole, edition);
    const auto *plain = std::get_if<QString>(&value);
    return !plain || format.admits(*plain, edition);
}

/// Nothing if the text has no wording in the language, not even that of another country.
std::optional<QString> wordingInAnyCountry(const Text &text, const Language &language)
{
    if (text.hasWordingIn(language))
        return text.in(language);
    for (qsizetype index = 0; index < text.count(); ++index) {
        if (text.languageAt(index).code == language.code && !text.at(index).isEmpty())
            return text.at(index);
    }
    return std::nullopt;
}

} // namespace

ValueLimits::ValueLimits(Report &report)
    : m_report(report)
{
}

/// What holds for a class holds for its subclasses, and for the classes that are a case of it.
ValueLimits::OfClass &ValueLimits::limitsOf(ElementId ofClass)
{
    const auto [entry, isNew] = m_classes.try_emplace(ofClass);
    OfClass &limits = entry->second;
    if (!isNew)
        return limits;
    const auto take = [&limits](const Constraint &constraint) {
        if (std::ranges::none_of(std::as_const(limits.constraints),
                                 [&](const Constraint *had) { return *had == constraint; }))
            limits.constraints.append(&constraint);
    };
    QList<ElementId> classes{ofClass};
    QSet<ElementId> seen;
    for (qsizetype index = 0; index < classes.size(); ++index) {
        const auto *details = m_report.dictionary.described<Class>(classes[index]);
        if (!details || seen.contains(classes[index]))
            continue;
        seen.insert(classes[index]);
        classes.append(details->superclass);
        std::ranges::for_each(details->constraints, take);
        for (const ClassConstant &constant : details->constants)
            limits.constants.append(&constant);
        if (details->caseOf) {
            std::ranges::for_each(details->caseOf->constraints, take);
            classes += details->caseOf->classes;
        }
    }
    return limits;
}

const ValueLimits::OfProperty &ValueLimits::limitsOf(OfClass &ofClass, ElementId property) const
{
    const auto [entry, isNew] = ofClass.properties.try_emplace(property);
    OfProperty &limits = entry->second;
    if (!isNew)
        return limits;
    if (const auto *details = m_report.dictionary.described<Property>(property))
        limits.type = limitsOf(details->type.get(), property, 0);
    for (const ClassConstant *constant : std::as_const(ofClass.constants)) {
        if (constant->property == property && !limits.constant)
            limits.constant = &constant->value;
    }
    for (const Constraint *constraint : std::as_const(ofClass.constraints)) {
        if (constraint->property != property)
            continue;
        if (constraint->domain)
            limits.type.domains.append(constraint->domain.get());
        for (const Box<Constraint> &inner : constraint->context) {
            if (inner->domain)
                limits.ofConditions[inner->property].append(inner->domain.get());
        }
    }
    return limits;
}

/// `owner` is the property or named type that holds the type.
ValueLimits::OfType ValueLimits::limitsOf(const DataType *type, ElementId owner, int depth) const
{
    constexpr int deepest = 16; // Ends cycles of named types.
    if (!type || depth > deepest)
        return {};
    OfType limits{.kind = type->kind};
    if (type->kind == TypeKind::Named) {
        const auto *named = m_report.dictionary.described<NamedType>(type->target);
        limits = limitsOf(named ? named->type.get() : nullptr, type->target, depth + 1);
    } else if (type->item) {
        limits.item = std::make_shared<const OfType>(limitsOf(type->item.get(), owner, depth + 1));
    } else if (type->format && !type->valueList) {
        limits.format = ValueFormat::readLeniently(*type->format);
        limits.formatText = *type->format;
        // A catalogue is of 1998 even if the dictionary that it refers to is not.
        if (const Element *own = m_report.context.own.find(owner); own && own->isDescribed)
            limits.formatEdition = m_report.dictionary.edition();
    }
    for (const DomainConstraint &domain : type->constraints)
        limits.domains.append(&domain);
    return limits;
}

void ValueLimits::check(const Part &part, const FaultPlace &outer)
{
    const FaultPlace place = outer.at(part.origin);
    OfClass &limits = limitsOf(part.ofClass);
    const qsizetype outerCount = m_configurations.size();
    for (const Constraint *constraint : std::as_const(limits.constraints)) {
        if (constraint->kind == ConstraintKind::Configuration && !m_configurations.contains(constraint)
            && meetsPrecondition(part, *constraint, place))
            m_configurations.append(constraint);
    }
    for (const PropertyValue &given : part.values)
        check(given, limits, place);
    for (const Constraint *constraint : std::as_const(m_configurations))
        checkPostcondition(part, *constraint, place);
    m_configurations.resize(outerCount);
}

void ValueLimits::check(const PropertyValue &given, OfClass &ofClass, const FaultPlace &outer)
{
    const FaultPlace place = outer.at(given.origin);
    const OfProperty &limits = limitsOf(ofClass, given.property);
    check(given.value, limits.type, given.property, place);
    if (limits.constant && limits.constant->index() == given.value.index()
        && !isSameValue(*limits.constant, given.value, given.property)) {
        m_report.add("value.constant"_L1, place,
                     tr("%1 cannot be %2: the class makes it %3 for all its parts.")
                         .arg(m_report.name(given.property),
                              m_report.printer().value(given.value, given.property).toString(),
                              m_report.printer().value(*limits.constant, given.property).toString()),
                     given.property);
    }
    if (!given.context)
        return;
    for (const PropertyValue &condition : *given.context) {
        if (meets(condition.value, limits.ofConditions.value(condition.property), condition.property,
                  place.at(condition.origin)))
            check(condition, ofClass, place);
    }
}

bool ValueLimits::meets(const Value &value, const Domains &domains, ElementId property, const FaultPlace &place)
{
    for (const DomainConstraint *domain : domains) {
        if (const std::optional<Breach> breach = breachOf(value, *domain, property); breach && !breach->isCertain) {
            reportDoubt(*breach, property, place);
        } else if (breach) {
            m_report.add(
                breach->rule, place,
                tr("%1 cannot be %2: %3.")
                    .arg(m_report.name(property), m_report.printer().value(value, property).toString(), breach->why),
                property);
            return false;
        }
    }
    return true;
}

void ValueLimits::reportDoubt(const Breach &doubt, ElementId property, const FaultPlace &place)
{
    m_report.add(doubt.rule, place,
                 tr("For this value of %1, it could not be decided whether %2").arg(m_report.name(property), doubt.why),
                 property);
}

void ValueLimits::check(const Value &value, const OfType &limits, ElementId property, const FaultPlace &place)
{
    if (!meets(value, limits.domains, property, place))
        return;
    if (const auto *text = std::get_if<QString>(&value); text && !isDateOrTimeOf(limits.kind, *text)) {
        checkDateOrTime(m_report, *text, limits.kind, property, place);
    } else if (limits.format && !fitsFormat(value, *limits.format, limits.formatEdition)) {
        m_report.add("value.format"_L1, place,
                     tr("%1 is %2, which does not fit the format %3 (%4).")
                         .arg(m_report.name(property), m_report.printer().value(value).toString(), limits.formatText,
                              limits.format->explanation()),
                     property);
    }
    static const OfType none;
    if (const auto *part = std::get_if<Box<Part>>(&value)) {
        check(**part, place);
    } else if (const auto *levels = std::get_if<Box<LevelValue>>(&value)) {
        checkLevels(**levels, limits.item ? *limits.item : none, property, place);
    } else if (const auto *aggregate = std::get_if<Box<AggregateValue>>(&value)) {
        for (const Value &item : (*aggregate)->items)
            check(item, limits.item ? *limits.item : none, property, place);
    }
}

void ValueLimits::checkLevels(const LevelValue &value, const OfType &limits, ElementId property,
                              const FaultPlace &place)
{
    const std::optional<Number> &min = value.levels[size_t(Level::Min)], &max = value.levels[size_t(Level::Max)];
    if (min && max && isBelow(*max, *min)) {
        m_report.add("value.levels"_L1, place.at(value.origin),
                     tr("The minimum of %1, %2, is above its maximum, %3.")
                         .arg(m_report.name(property), Printer::number(*min), Printer::number(*max)),
                     property);
    }
    for (const std::optional<Number> &level : value.levels) {
        if (level)
            check(std::visit([](auto number) { return Value(number); }, *level), limits, property, place);
    }
}

/// The part's own value, or else the one that its class gives all its parts. Null if there is neither.
const Value *ValueLimits::valueOf(const Part &part, ElementId property)
{
    const PropertyValue *given = part.valueOf(property);
    if (given && !std::holds_alternative<std::monostate>(given->value))
        return &given->value;
    return limitsOf(limitsOf(part.ofClass), property).constant;
}

bool ValueLimits::meetsPrecondition(const Part &part, const Constraint &constraint, const FaultPlace &place)
{
    return std::ranges::all_of(constraint.precondition, [&](const Filter &filter) {
        const Value *value = valueOf(part, filter.property);
        return value && filter.domain && !breachOf(*value, filter, place);
    });
}

void ValueLimits::checkPostcondition(const Part &part, const Constraint &constraint, const FaultPlace &place)
{
    for (const Filter &filter : constraint.postcondition) {
        const Value *value = valueOf(part, filter.property);
        const std::optional<Breach> breach = value && filter.domain ? breachOf(*value, filter, place) : std::nullopt;
        if (!breach || !breach->isCertain)
            continue;
        const PropertyValue *given = part.valueOf(filter.property);
        const Printer printer = m_report.printer();
        m_report.add("value.configuration"_L1, given ? place.at(given->origin) : place,
                     tr("%1 cannot be %2: the class demands “%3”.")
                         .arg(m_report.name(filter.property), printer.value(*value, filter.property).toString(),
                              printer.print(constraint).toString()),
                     filter.property);
    }
}

/// The text to which constraints apply: of a translated one, that in the language in which the property was written.
std::optional<QString> ValueLimits::sourceWordingOf(const Value &value, ElementId property) const
{
    if (const auto *plain = std::get_if<QString>(&value))
        return *plain;
    const auto *text = std::get_if<Box<Text>>(&value);
    if (!text)
        return std::nullopt;
    const Element *element = m_report.dictionary.find(property);
    if (element && element->administration)
        return wordingInAnyCountry(**text, element->administration->sourceLanguage);
    // Where the property does not say, it is the dictionary's main language, or the first of the text.
    const Language &main = m_report.context.languages.first();
    return wordingInAnyCountry(**text, main.code.isEmpty() ? (*text)->languageAt(0) : main);
}

bool ValueLimits::isSameValue(const Value &a, const Value &b, ElementId property) const
{
    if (const std::optional<Number> one = numberIn(a), other = numberIn(b); one && other)
        return !isBelow(*one, *other) && !isBelow(*other, *one);
    if (std::holds_alternative<Box<Text>>(a) || std::holds_alternative<Box<Text>>(b)) {
        // What lacks the source language is not known to differ.
        const std::optional<QString> one = sourceWordingOf(a, property), other = sourceWordingOf(b, property);
        return !one || !other || one == other;
    }
    const auto *one = std::get_if<Box<AggregateValue>>(&a), *other = std::get_if<Box<AggregateValue>>(&b);
    if (!one || !other || (*one)->kind != (*other)->kind)
        return a == b;
    const auto areSame = [&](const Value &x, const Value &y) { return isSameValue(x, y, property); };
    if ((*one)->kind == AggregateKind::List || (*one)->kind == AggregateKind::Array)
        return std::ranges::equal((*one)->items, (*other)->items, areSame);
    return std::ranges::is_permutation((*one)->items, (*other)->items, areSame);
}

/// Reports a breach that is not certain.
std::optional<ValueLimits::Breach> ValueLimits::breachOf(const Value &value, const Filter &filter,
                                                         const FaultPlace &place)
{
    std::optional<Breach> breach = breachOf(value, *filter.domain, filter.property);
    if (breach && !breach->isCertain)
        reportDoubt(*breach, filter.property, place);
    return breach;
}

std::optional<ValueLimits::Breach> ValueLimits::breachOf(const QString &text, const DomainConstraint &domain)
{
    if (const auto *length = std::get_if<LengthConstraint>(&domain.rule);
        length && !isCountWithin(characterCount(text), length->min, length->max)) {
        return Breach{"value.length"_L1,
                      tr("its length is %1, and a constraint demands “%2”")
                          .arg(QString::number(characterCount(text)), m_report.printer().print(domain).toString())};
    }
    const auto *pattern = std::get_if<PatternConstraint>(&domain.rule);
    const Truth isAdmitted = pattern ? m_patterns.admits(pattern->pattern, text) : Truth::True;
    if (isAdmitted == Truth::True)
        return std::nullopt;
    if (isAdmitted == Truth::Unknown)
        return Breach{"value.pattern_undecided"_L1, tr("it matches the pattern %1").arg(pattern->pattern), false};
    const bool looksAnchored = pattern->pattern.startsWith(u'^') || pattern->pattern.endsWith(u'$');
    const QString why = looksAnchored ? tr("it does not match the pattern %1, in which ^ and $ are ordinary characters")
                                      : tr("it does not match the pattern %1");
    return Breach{"value.pattern"_L1, why.arg(pattern->pattern)};
}

std::optional<ValueLimits::Breach> ValueLimits::breachOf(const Value &value, const DomainConstraint &domain,
                                                         ElementId property)
{
    const auto unless = [&](bool fits, QLatin1StringView rule) {
        return fits ? std::nullopt
                    : std::optional(
                        Breach{rule, tr("a constraint demands “%1”").arg(m_report.printer().print(domain).toString())});
    };
    if (std::holds_alternative<std::monostate>(value) || std::holds_alternative<Gap>(value))
        return std::nullopt;
    const Overloaded test{
        [&](const RangeConstraint &range) {
            const auto fits = [&range](const std::optional<Number> &number) {
                return !number || isWithin(*number, range);
            };
            const auto *levels = std::get_if<Box<LevelValue>>(&value);
            return unless(levels ? std::ranges::all_of((*levels)->levels, fits) : fits(numberIn(value)),
                          "value.range"_L1);
        },
        [&](const EnumerationConstraint &listed) {
            return unless(std::ranges::any_of(listed.values,
                                              [&](const Value &each) { return isSameValue(each, value, property); }),
                          "value.enumeration"_L1);
        },
        [&](const CardinalityConstraint &size) {
            const auto *aggregate = std::get_if<Box<AggregateValue>>(&value);
            return unless(!aggregate || isCountWithin((*aggregate)->items.size(), size.min, size.max),
                          "value.cardinality"_L1);
        },
        [&](const SubclassConstraint &subclasses) {
            const auto *part = std::get_if<Box<Part>>(&value);
            const auto admits = [&](ElementId id) { return isKindOf(m_report, (*part)->ofClass, id) != Truth::False; };
            return unless(!part || std::ranges::any_of(subclasses.classes, admits), "value.subclass"_L1);
        },
        [&](const EntitySubtypeConstraint &subtype) {
            const DataType type{.kind = TypeKind::EntityInstance, .entityNames = subtype.names};
            return unless(!std::holds_alternative<Box<Kept>>(value)
                              || ValueCheck(m_report).misfit(value, &type).isEmpty(),
                          "value.entity"_L1);
        },
        [&](const auto &) {
            const std::optional<QString> text = sourceWordingOf(value, property);
            return text ? breachOf(*text, domain) : std::nullopt;
        }};
    return std::visit(test, domain.rule);
}

} // namespace plib::rules
