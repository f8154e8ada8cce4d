// What every kind of element is made of: strings, languages, texts and names.
#include "exchange/decoder.h"

#include "exchange/loadedfile.h"
#include "part21/strings.h"

#include <QCoreApplication>

namespace plib {

using part21::Kind;

Decoder::Decoder(Shared &shared)
    : m_shared(shared)
    , m_source(shared.source)
{
}

DictionarySettings Decoder::settings()
{
    DictionarySettings settings{m_source.edition(), m_source.file().schemaName()};
    for (const InstanceIndex index : m_shared.roots.languageInstances()) {
        if (const Record record = m_source.record(index); record.is(Entity::present_translations))
            settings.languageLists.append(languageList(record));
        else
            settings.globalLanguages.append({language(record[Field::language]), record.origin()});
    }
    return settings;
}

Record Decoder::follow(Parameter reference, Entity entity)
{
    constexpr qint64 stride = 256, readingsPerInstance = 50, allowance = 1'000'000;
    if (++m_visits % stride == 0) {
        // Shared instances are read once for each use, and a few that nest can have more uses than fit in memory.
        const qint64 visits = m_shared.visits += stride;
        if (visits > readingsPerInstance * m_source.size() + allowance) {
            throw FileError(QCoreApplication::translate(
                "Decoder", "Its instances share one another so heavily that they unfold past the limit."));
        }
        m_shared.progress(std::min(1.0, double(visits) / (2.0 * m_source.size())));
    }
    if (reference.isReference())
        m_shared.isRead[reference.target()].store(true, std::memory_order_relaxed);
    return m_source.follow(reference, entity);
}

Record Decoder::enter(Parameter reference, Entity entity)
{
    Record record = follow(reference, entity);
    if (!record)
        return record;
    if (m_path.size() >= maxModelDepth || std::ranges::find(m_path, record.index()) != m_path.end()) {
        const std::scoped_lock lock(m_shared.mutex);
        m_shared.endless.insert(record.index());
        return {};
    }
    m_path.push_back(record.index());
    return record;
}

/// Parameters that are only missing at the end do no harm; a miscount with a value out of place does.
void Decoder::noteAlignment(const Record &record)
{
    if (!record || record.hasRightCount())
        return;
    const std::vector<AttributeDef> &attributes = record.entity().attributes;
    m_isMisaligned = m_isMisaligned || size_t(record.count()) > attributes.size();
    for (qsizetype position = 0; position < record.count() && !m_isMisaligned; ++position) {
        const AttributeDef &attribute = attributes[position];
        const Kind kind = record.at(position).kind();
        if (attribute.isDerived || attribute.type->kind == TypeDef::Kind::Select)
            m_isMisaligned = kind == Kind::List;
        else if (kind == Kind::Unset)
            m_isMisaligned = !attribute.isOptional;
        else
            m_isMisaligned = (kind == Kind::List) != (attribute.type->kind == TypeDef::Kind::Aggregate)
                             || (kind == Kind::Reference) != (attribute.type->kind == TypeDef::Kind::Entity);
    }
}

QList<ElementId> Decoder::ids(Parameter list, ElementKind kind) const
{
    QList<ElementId> found;
    if (const qsizetype count = list.count())
        found.reserve(count);
    for (const Parameter item : list) {
        if (const ElementId element = id(item, kind))
            found.append(element);
    }
    return found;
}

QString Decoder::repeatedString(Parameter parameter)
{
    if (parameter.kind() != Kind::AsciiString)
        return string(parameter);
    const auto [entry, isNew] = m_strings.try_emplace(parameter.inner());
    if (isNew)
        entry->second = parameter.string();
    return entry->second;
}

std::optional<QString> Decoder::optionalRepeatedString(Parameter parameter)
{
    return parameter.untyped().isString() ? std::optional(repeatedString(parameter)) : std::nullopt;
}

std::optional<QString> Decoder::optionalString(Parameter parameter)
{
    return parameter.untyped().isString() ? std::optional(string(parameter)) : std::nullopt;
}

QStringList Decoder::strings(Parameter list)
{
    QStringList all;
    for (const Parameter item : list)
        all.append(string(item));
    return all;
}

std::optional<bool> Decoder::boolean(Parameter parameter)
{
    const bool isTrue = parameter.untyped().isEnumeration("T");
    return isTrue || parameter.untyped().isEnumeration("F") ? std::optional(isTrue) : std::nullopt;
}

std::optional<Number> Decoder::number(Parameter parameter)
{
    if (const std::optional<qint64> whole = parameter.untyped().integer())
        return *whole;
    if (const std::optional<double> real = parameter.untyped().real())
        return *real;
    return std::nullopt;
}

Language Decoder::language(Parameter parameter)
{
    if (const Record record = follow(parameter, Entity::language_code))
        return {repeatedString(record[Field::language_id]), repeatedString(record[Field::country_id]), record.origin()};
    return {repeatedString(parameter)};
}

Box<LanguageList> Decoder::languageList(Parameter reference)
{
    if (!reference.isReference())
        return {};
    const auto [entry, isNew] = m_languageLists.try_emplace(reference.target());
    if (isNew)
        entry->second = languageList(follow(reference, Entity::present_translations));
    return entry->second;
}

Box<LanguageList> Decoder::languageList(const Record &record)
{
    if (!record)
        return {};
    LanguageList list{.origin = record.origin()};
    for (const Parameter item : record[Field::language_codes])
        list.languages.append(language(item));
    return list;
}

Text Decoder::text(Parameter parameter)
{
    if (!parameter.isReference()) {
        const Parameter plain = parameter.untyped();
        if (!plain.isString())
            return {};
        m_buffer.resize(0);
        part21::appendDecoded(m_buffer, plain.inner(), m_source.file().encoding());
        return Text(m_buffer);
    }
    for (const auto &[entity, field] :
         {std::pair(Entity::translated_label, Field::labels), std::pair(Entity::translated_text, Field::texts),
          std::pair(Entity::translated_string_value, Field::string_values)}) {
        if (!m_source.is(parameter.target(), entity))
            continue;
        const Record record = follow(parameter, entity);
        const Box<LanguageList> languages = languageList(record[Field::languages]);
        return text(record[field], languages ? languages : Box(LanguageList{}), record.origin());
    }
    return {};
}

Text Decoder::text(Parameter wordings, Box<LanguageList> languages, Origin origin)
{
    m_buffer.resize(0);
    QVarLengthArray<qsizetype, 8> ends;
    for (const Parameter item : wordings) {
        if (const Parameter plain = item.untyped(); plain.kind() == Kind::AsciiString)
            m_buffer.append(QLatin1StringView(plain.inner().data(), qsizetype(plain.inner().size())));
        else if (plain.isString())
            part21::appendDecoded(m_buffer, plain.inner(), m_source.file().encoding());
        ends.append(m_buffer.size());
    }
    QVarLengthArray<QStringView, 8> views;
    for (qsizetype begin = 0; const qsizetype end : ends)
        views.append(QStringView(m_buffer).sliced(std::exchange(begin, end)).chopped(m_buffer.size() - end));
    return {{views.constData(), size_t(views.size())}, std::move(languages), origin};
}

Names Decoder::names(Parameter reference)
{
    const Record record = follow(reference, Entity::item_names);
    noteAlignment(record);
    return {.preferred = text(record[Field::preferred_name]),
            .shortName = text(record[Field::short_name]),
            .synonyms = each(record[Field::synonymous_names], &Decoder::label),
            .languages = languageList(record[Field::languages]),
            .icon = graphics(record[Field::icon]),
            .origin = record.origin()};
}

std::optional<Label> Decoder::label(Parameter parameter)
{
    if (const Record record = follow(parameter, Entity::label_with_language))
        return Label{string(record[Field::l]), language(record[Field::language]), record.origin()};
    return parameter.untyped().isString() ? std::optional(Label{string(parameter)}) : std::nullopt;
}

std::optional<MathString> Decoder::mathString(Parameter reference)
{
    const Record record = follow(reference, Entity::mathematical_string);
    if (!record)
        return std::nullopt;
    return MathString{string(record[Field::text_representation]), optionalString(record.at(1)), record.origin()};
}

Box<SourceDocument> Decoder::sourceDocument(Parameter reference)
{
    if (!reference.isReference())
        return {};
    const Record record = follow(reference, Entity::document);
    if (!record)
        return {};
    return SourceDocument{text(record[Field::document_identifier]),
                          id(record[Field::document_reference], ElementKind::Document), record.origin()};
}

Box<Graphics> Decoder::graphics(Parameter reference)
{
    if (!reference.isReference())
        return {};
    const Record record = follow(reference, Entity::graphics);
    if (!record)
        return {};
    if (record.is(Entity::referenced_graphics))
        return Graphics{id(record[Field::graphics_reference], ElementKind::Document), {}, {}, record.origin()};
    const Record item =
        record.is(Entity::external_item) ? record : follow(record[Field::representation], Entity::external_item);
    return Graphics{{}, kept(record.index()), filesOf(item).names, record.origin()};
}

Deprecation Decoder::deprecation(const Record &record)
{
    return {boolean(record[Field::is_deprecated]), text(record[Field::is_deprecated_interpretation])};
}

} // namespace plib
