// Strings, texts, names and values.
#include "exchange/encoder.h"

#include "part21/strings.h"

#include <QCoreApplication>

namespace plib {

Encoder::Encoder(const Schema &schema)
    : m_schema(schema)
{
}

Node Encoder::make(Entity entity) const
{
    return make(m_schema.entity(entity));
}

Node Encoder::make(const EntityDef *entity)
{
    if (!entity)
        throw FileError(
            QCoreApplication::translate("Encoder", "The dictionary has content that its edition cannot express."));
    return Node(*entity);
}

Encoder::Roots Encoder::roots(const DictionarySettings &settings) const
{
    Roots roots;
    for (const GlobalLanguage &global : settings.globalLanguages) {
        roots.attached.push_back(
            {global.origin, &global, [this, &global] {
                 return make(Entity::global_language_assignment).set(Field::language, of(global.language));
             }});
    }
    return roots;
}

Argument Encoder::of(const QString &string)
{
    return {Literal{part21::stringLiteral(string)}};
}

Argument Encoder::of(qint64 integer)
{
    return {Literal{QByteArray::number(integer)}};
}

Argument Encoder::of(double real)
{
    return {Literal{part21::realLiteral(real)}};
}

Argument Encoder::of(bool truth)
{
    return enumeration(truth ? "T" : "F");
}

Argument Encoder::of(const Number &number)
{
    return std::visit([](auto value) { return of(value); }, number);
}

Argument Encoder::enumeration(const char *item)
{
    return {Literal{'.' + QByteArray(item) + '.'}};
}

Argument Encoder::typed(const char *type, const Argument &literal)
{
    const QByteArray &inner = literal.as<Literal>()->text;
    QByteArray text;
    text.reserve(qsizetype(qstrlen(type)) + inner.size() + 2);
    text.append(type).append('(').append(inner).append(')');
    return {Literal{std::move(text)}};
}

Argument Encoder::of(const Language &language) const
{
    return m_schema.entity(Entity::language_code) ? Argument{language} : of(language.code);
}

Node Encoder::node(const Language &language) const
{
    return make(Entity::language_code)
        .set(Field::language_id, of(language.code))
        .set(Field::country_id, language.country.isEmpty() ? Argument{} : of(language.country));
}

Node Encoder::node(const LanguageList &list) const
{
    return make(Entity::present_translations).set(Field::language_codes, of(list.languages));
}

Argument Encoder::label(const Text &text) const
{
    return translatable(text, "LABEL", Entity::translated_label, Field::labels);
}

Argument Encoder::text(const Text &text) const
{
    return translatable(text, "TEXT", Entity::translated_text, Field::texts);
}

Argument Encoder::translatable(const Text &text, const char *plainType, Entity entity, Field field) const
{
    if (!text.isSet())
        return {};
    if (!text.languages())
        return typed(plainType, of(text.at(0)));
    return {Nested{text.origin(), &text, [this, &text, entity, field] {
                       QStringList wordings;
                       for (qsizetype index = 0, count = text.count(); index < count; ++index)
                           wordings.append(text.at(index));
                       return make(entity).set(field, of(wordings)).set(Field::languages, of(text.languages()));
                   }}};
}

Node Encoder::node(const Names &names) const
{
    return make(Entity::item_names)
        .set(Field::preferred_name, label(names.preferred))
        .set(Field::synonymous_names, of(names.synonyms))
        .set(Field::short_name, label(names.shortName))
        .set(Field::languages, of(names.languages))
        .set(Field::icon, of(names.icon));
}

Argument Encoder::of(const Label &label) const
{
    return label.language ? Argument{nested(label)} : typed("LABEL", of(label.text));
}

Node Encoder::node(const Label &label) const
{
    return make(Entity::label_with_language).set(Field::l, of(label.text)).set(Field::language, of(label.language));
}

Node Encoder::node(const MathString &string) const
{
    Node node = make(Entity::mathematical_string);
    node.arguments = {of(string.text), of(string.markup)};
    return node;
}

Node Encoder::node(const SourceDocument &source) const
{
    if (!source.identifier.isSet())
        return make(Entity::referenced_document).set(Field::document_reference, of(source.document));
    const bool isTranslatable = m_schema.edition() == Edition::Of2012;
    return make(Entity::identified_document)
        .set(Field::document_identifier, isTranslatable ? label(source.identifier) : of(source.identifier.shown({})));
}

Node Encoder::node(const Graphics &graphics) const
{
    return make(Entity::referenced_graphics).set(Field::graphics_reference, of(graphics.document));
}

void Encoder::setDeprecation(Node &node, const Deprecation &deprecation) const
{
    node.set(Field::is_deprecated, of(deprecation.isDeprecated))
        .set(Field::is_deprecated_interpretation, text(deprecation.interpretation));
}

Argument Encoder::of(const Value &value) const
{
    const auto wrapped = [this](const Box<AggregateValue> &aggregate) {
        return Argument{
            Nested{aggregate->wrapperOrigin, aggregate.get(), [this, &aggregate] {
                       return make(Entity::aggregate_entity_instance_value).set(Field::the_value, of(aggregate));
                   }}};
    };
    return std::visit(Overloaded{
                          [](std::monostate) { return Argument{}; },
                          [](bool truth) { return typed("BOOLEAN_VALUE", of(truth)); },
                          [](qint64 integer) { return typed("INTEGER_VALUE", of(integer)); },
                          [](double real) { return typed("REAL_VALUE", of(real)); },
                          [](const QString &string) { return typed("STRING_VALUE", of(string)); },
                          [this](const Box<Text> &text) {
                              return translatable(*text, "STRING_VALUE", Entity::translated_string_value,
                                                  Field::string_values);
                          },
                          [this](const Box<LevelValue> &levels) { return of(levels); },
                          wrapped,
                          [this](const Box<Part> &part) { return of(part); },
                          [this](const Gap &gap) {
                              return Argument{Nested{gap.origin, &gap, [this] { return make(Entity::null_value); }}};
                          },
                          [](const Box<Kept> &kept) { return Argument{*kept}; },
                      },
                      value);
}

Node Encoder::node(const LevelValue &value) const
{
    std::vector<Argument> levels;
    levels.reserve(value.levels.size());
    for (const std::optional<Number> &level : value.levels)
        levels.push_back(level ? of(*level) : Argument{Literal{"$"}});
    return make(value.isReal ? Entity::real_level_spec_value : Entity::int_level_spec_value)
        .set(Field::values, {levels});
}

Node Encoder::node(const AggregateValue &value) const
{
    Node node = make(kinds::aggregateValues, value.kind).set(Field::values, of(value.items));
    if (node.arguments.size() == 3) {
        node.arguments[1] = of(value.lower);
        node.arguments[2] = of(value.upper);
    }
    return node;
}

Node Encoder::node(const PropertyValue &value) const
{
    return make(value.context ? Entity::context_dependent_property_value : Entity::property_value)
        .set(Field::its_value, of(value.value))
        .set(Field::prop_def, of(value.property))
        .set(Field::the_context, of(value.context));
}

Node Encoder::node(const Part &part) const
{
    Node node = part.identification ? make(kinds::libraryParts, part.kind) : make(kinds::parts, part.kind);
    node.set(Field::class_def, of(part.ofClass))
        .set(Field::properties, of(part.values))
        .set(Field::case_of, of(part.caseOf));
    if (const PartIdentification *known = part.identification.get()) {
        node.set(Field::supplier_identification, of(known->supplierId))
            .set(Field::supplier_designation, label(known->supplierDesignation))
            .set(Field::user_identification, of(known->userId))
            .set(Field::user_designation, label(known->userDesignation))
            .set(Field::is_global_id, of(known->isGlobalId))
            .set(Field::source_class_content, of(known->sourceContentVersion));
    }
    return node;
}

} // namespace plib
