#include "formats/ontoml/valueforms.h"

#include "formats/ontoml/addresses.h"
#include "formats/ontoml/spelling.h"
#include "formats/ontoml/xmlwriter.h"

#include <QDateTime>
#include <QRegularExpression>

namespace plib::ontoml {
namespace {

bool isSchemaDay(const QString &text)
{
    return text.size() == 10 && QDate::fromString(text, u"yyyy-MM-dd").isValid();
}

bool isSchemaTime(const QString &text)
{
    static const QRegularExpression time(uR"(^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?\z)"_s);
    return text.contains(time);
}

/// Empty unless XML Schema would take the text for a date, a time or both.
QStringView tagOfMoment(QString text)
{
    static const QRegularExpression zone(uR"((Z|[+-](0\d|1[0-3]):[0-5]\d|[+-]14:00)\z)"_s);
    if (text.isEmpty() || !text.front().isDigit())
        return {};
    text.remove(zone);
    if (isSchemaDay(text))
        return u"date_value";
    if (isSchemaDay(text + u"-01"_s))
        return u"year_month_value";
    if (isSchemaDay(text + u"-01-01"_s))
        return u"year_value";
    if (isSchemaTime(text))
        return u"time_value";
    if (isSchemaDay(text.section(u'T', 0, 0)) && isSchemaTime(text.section(u'T', 1)))
        return u"date_time_value";
    return {};
}

} // namespace

QString ControlledValue::toText() const
{
    if (code && identifier)
        return u"%1 (%2)"_s.arg(*code, *identifier);
    return code.value_or(identifier.value_or(QString()));
}

std::optional<ControlledValue> ControlledValue::fromText(const QString &text)
{
    if (!text.contains(u'#'))
        return std::nullopt;
    if (Irdi::isAllowed(text, valueSpace))
        return ControlledValue{std::nullopt, text};
    const qsizetype opener = text.lastIndexOf(u" (");
    if (opener < 0 || !text.endsWith(u')'))
        return std::nullopt;
    const QString identifier = text.sliced(opener + 2).chopped(1);
    if (!Irdi::isAllowed(identifier, valueSpace))
        return std::nullopt;
    return ControlledValue{text.first(opener), identifier};
}

QList<AllowedValue> listedValuesOf(const DataType &type)
{
    QList<AllowedValue> values;
    const ValueList list = type.valueList.valueOrDefault();
    for (const ListedValue &listed : list.values) {
        const Value value = std::visit([](const auto &code) { return Value(code); }, listed.code);
        values.append({value, listed.details ? listed.details->identifier : std::nullopt});
    }
    return values;
}

QList<AllowedValue> enumeratedValuesOf(const EnumerationConstraint &enumeration)
{
    QList<AllowedValue> values;
    for (const Value &value : enumeration.values)
        values.append({value});
    // The code of a meaning is the place of its value, counted from 1.
    for (const AllowedValue &meaning : listedValuesOf(enumeration.meanings.valueOrDefault())) {
        const auto *place = std::get_if<qint64>(&meaning.value);
        if (place && *place >= 1 && *place <= values.size())
            values[*place - 1].identifier = meaning.identifier;
    }
    return values;
}

QList<AllowedValue> enumeratedValuesOf(const DataType &type)
{
    QList<AllowedValue> values;
    for (const DomainConstraint &constraint : type.constraints) {
        if (const auto *enumeration = std::get_if<EnumerationConstraint>(&constraint.rule))
            values += enumeratedValuesOf(*enumeration);
    }
    return values;
}

std::optional<QString> codeOf(const Value &value)
{
    if (const auto *number = std::get_if<qint64>(&value))
        return QString::number(*number);
    const auto *text = std::get_if<QString>(&value);
    return text ? std::optional(*text) : std::nullopt;
}

std::optional<Number> numberOf(const Value &value)
{
    if (const auto *integer = std::get_if<qint64>(&value))
        return *integer;
    const auto *real = std::get_if<double>(&value);
    return real ? std::optional<Number>(*real) : std::nullopt;
}

std::optional<ControlledValue> controlledFormOf(const Value &value, const DataType *type, ValueUse use)
{
    // A code stands in an attribute, where no instruction can give back the characters that XML lacks.
    const std::optional<QString> code = codeOf(value);
    if (!code || XmlWriter::printable(*code) != *code)
        return std::nullopt;
    if (type && type->valueList) {
        const auto *number = std::get_if<qint64>(&value);
        const QList<ListedValue> &values = type->valueList->values;
        const auto listed =
            std::ranges::find(values, number ? ValueCode(*number) : ValueCode(*code), &ListedValue::code);
        if (listed != values.end())
            return ControlledValue{code, listed->details.valueOrDefault().identifier};
    }
    if (std::optional<ControlledValue> elsewhere = ControlledValue::fromText(*code))
        return elsewhere;
    if (type && use == ValueUse::Assigned) {
        for (const AllowedValue &enumerated : enumeratedValuesOf(*type)) {
            if (enumerated.value == value && enumerated.identifier)
                return ControlledValue{code, enumerated.identifier};
        }
    }
    return std::nullopt;
}

QStringView tagOfText(const QString &text, const DataType *type)
{
    const bool isFile = type ? type->kind == TypeKind::Uri : text.contains(u"://");
    if (isFile)
        return isWellFormedUri(text) ? fileValueTag : stringValueTag;
    if (type && type->kind != TypeKind::Date && type->kind != TypeKind::Time && type->kind != TypeKind::DateTime)
        return stringValueTag;
    // Without a type, "2020" and "1234-05" are as likely to be article numbers.
    const QStringView tag = tagOfMoment(text);
    return tag.isEmpty() || (!type && tag.startsWith(u"year")) ? stringValueTag : tag;
}

} // namespace plib::ontoml
