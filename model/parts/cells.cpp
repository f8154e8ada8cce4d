// Where a cell lies in a part.
#include "parts/cells.h"

namespace plib {
namespace {

bool isNoValue(const Value &value)
{
    return std::holds_alternative<std::monostate>(value);
}

const PropertyValue *entryIn(const QList<PropertyValue> &values, ElementId property)
{
    const auto found = std::ranges::find(values, property, &PropertyValue::property);
    return found == values.end() ? nullptr : &*found;
}

PropertyValue &entryMadeIn(QList<PropertyValue> &values, ElementId property)
{
    const auto found = std::ranges::find(values, property, &PropertyValue::property);
    return found == values.end() ? values.emplace_back(PropertyValue{.property = property}) : *found;
}

Value wordingOf(const Text &text, const PartColumn &column)
{
    QString wording;
    if (!column.language)
        wording = text.shown({});
    else if (text.languages() || *column.language == column.languages->languages.first())
        wording = text.in(*column.language);
    return wording.isEmpty() ? Value() : Value(wording);
}

Text withWording(const Text &text, const PartColumn &column, const Value &value)
{
    const auto *given = std::get_if<QString>(&value);
    const QString wording = given ? *given : QString();
    const Language first = column.languages ? column.languages->languages.first() : text.languageAt(0);
    const Language language = column.language.value_or(first);
    const bool isPlain = text.isSet() && !text.languages();
    const Text translatable = isPlain && language != first ? Text().with(first, text.at(0), column.languages) : text;
    const Text changed = translatable.with(language, wording, column.languages);
    return changed.isBlank() ? Text() : changed;
}

Text textIn(const Value &value)
{
    if (const auto *text = std::get_if<Box<Text>>(&value))
        return **text;
    const auto *plain = std::get_if<QString>(&value);
    return plain ? Text(*plain) : Text();
}

Value pieceOf(const Value &whole, const PartColumn &column)
{
    if (const auto *levels = std::get_if<Box<LevelValue>>(&whole); levels && column.level) {
        const std::optional<Number> &number = (*levels)->levels[size_t(*column.level)];
        return number ? std::visit([](auto each) { return Value(each); }, *number) : Value();
    }
    if (std::holds_alternative<Box<Text>>(whole) || (column.language && std::holds_alternative<QString>(whole)))
        return wordingOf(textIn(whole), column);
    return whole;
}

Value withLevel(const Value &whole, const PartColumn &column, const Value &piece)
{
    const auto *old = std::get_if<Box<LevelValue>>(&whole);
    const auto *integer = std::get_if<qint64>(&piece);
    const auto *real = std::get_if<double>(&piece);
    LevelValue levels = old ? **old : LevelValue{.isReal = !column.type || !isInteger(column.type->kind)};
    std::optional<Number> &level = levels.levels[size_t(*column.level)];
    level = integer ? std::optional<Number>(*integer) : real ? std::optional<Number>(*real) : std::nullopt;
    if (level && levels.isReal)
        level = toDouble(*level);
    return levels.levels == LevelValue().levels ? Value() : Value(Box(levels));
}

Value withPiece(const Value &whole, const PartColumn &column, const Value &piece)
{
    if (column.level)
        return withLevel(whole, column, piece);
    if (!column.language && !(std::holds_alternative<Box<Text>>(whole) && std::holds_alternative<QString>(piece)))
        return piece;
    const Text text = withWording(textIn(whole), column, piece);
    return !text.isSet() ? Value() : text.languages() ? Value(Box(text)) : Value(text.at(0));
}

void setOwnValue(QList<PropertyValue> &values, const PartColumn &column, const Value &piece)
{
    PropertyValue &entry = entryMadeIn(values, column.dependent ? column.dependent : column.property);
    if (!column.dependent) {
        entry.value = withPiece(entry.value, column, piece);
        return;
    }
    QList<PropertyValue> context = entry.context.valueOrDefault();
    PropertyValue &condition = entryMadeIn(context, column.property);
    condition.value = withPiece(condition.value, column, piece);
    entry.context =
        std::ranges::all_of(context, isNoValue, &PropertyValue::value) ? Box<QList<PropertyValue>>() : context;
}

void setNestedValue(Part &part, std::span<const Feature> features, const PartColumn &column, const Value &piece)
{
    if (features.empty())
        return setOwnValue(part.values, column, piece);
    const Feature &feature = features.front();
    PropertyValue &entry = entryMadeIn(part.values, feature.property);
    const auto *old = std::get_if<Box<Part>>(&entry.value);
    Part nested = old ? **old : Part{.ofClass = feature.ofClass, .kind = feature.kind};
    if (column.kind == PartColumn::Kind::FeatureClass && features.size() == 1) {
        const auto *chosen = std::get_if<Box<Part>>(&piece);
        nested.ofClass = chosen ? (*chosen)->ofClass : feature.ofClass;
        nested.kind = chosen ? (*chosen)->kind : feature.kind;
    } else {
        setNestedValue(nested, features.subspan(1), column, piece);
    }
    const bool isEmptied = isNoValue(piece) && nested.ofClass == feature.ofClass
                           && std::ranges::all_of(std::as_const(nested.values), isNoValue, &PropertyValue::value);
    entry.value = isEmptied ? Value() : Value(Box(std::move(nested)));
}

bool isNumberColumn(const PartColumn &column)
{
    return column.kind == PartColumn::Kind::OrderNumber || column.kind == PartColumn::Kind::UserNumber;
}

bool isSuppliersColumn(const PartColumn &column)
{
    return column.kind == PartColumn::Kind::OrderNumber || column.kind == PartColumn::Kind::Designation;
}

} // namespace

Value cellOf(const Part &part, const PartColumn &column)
{
    if (column.kind < PartColumn::Kind::Value) {
        const PartIdentification *known = part.identification.get();
        if (!known)
            return {};
        if (!isNumberColumn(column))
            return wordingOf(isSuppliersColumn(column) ? known->supplierDesignation : known->userDesignation, column);
        const std::optional<QString> &number = isSuppliersColumn(column) ? known->supplierId : known->userId;
        return number ? Value(*number) : Value();
    }
    const Part *holder = &part;
    for (const Feature &feature : column.features) {
        const PropertyValue *entry = holder->valueOf(feature.property);
        const auto *nested = entry ? std::get_if<Box<Part>>(&entry->value) : nullptr;
        if (!nested)
            return {};
        holder = nested->get();
    }
    if (column.kind == PartColumn::Kind::FeatureClass)
        return Box(Part{.ofClass = holder->ofClass, .kind = holder->kind});
    const PropertyValue *entry = holder->valueOf(column.dependent ? column.dependent : column.property);
    if (entry && column.dependent)
        entry = entry->context ? entryIn(*entry->context, column.property) : nullptr;
    return entry ? pieceOf(entry->value, column) : Value();
}

void setCell(Part &part, const PartColumn &column, const Value &value)
{
    if (cellOf(part, column) == value)
        return;
    if (column.kind >= PartColumn::Kind::Value)
        return setNestedValue(part, column.features, column, value);
    PartIdentification known = part.identification.valueOrDefault();
    if (isNumberColumn(column)) {
        const auto *number = std::get_if<QString>(&value);
        (isSuppliersColumn(column) ? known.supplierId : known.userId) = number ? std::optional(*number) : std::nullopt;
    } else {
        Text &designation = isSuppliersColumn(column) ? known.supplierDesignation : known.userDesignation;
        designation = withWording(designation, column, value);
    }
    part.identification = std::move(known);
}

} // namespace plib
