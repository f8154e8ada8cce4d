#include "rules/keptcheck.h"

#include "rules/rules.h"

namespace plib {
namespace {

std::bitset<EntityDef::maxEntities> setOf(std::initializer_list<Entity> entities)
{
    std::bitset<EntityDef::maxEntities> set;
    for (const Entity entity : entities)
        set.set(size_t(entity));
    return set;
}

} // namespace

KeptCheck::KeptCheck(const Source &source)
    : m_source(source)
{
}

std::vector<SourceFault> KeptCheck::faultsOf(const Source &source)
{
    const auto kept = setOf({Entity::external_file_unit, Entity::http_class_directory, Entity::external_file_protocol,
                             Entity::external_content, Entity::external_item, Entity::model_class_extension,
                             Entity::dictionary, Entity::library_iim_identification, Entity::table_bsu});
    const auto unchecked = setOf({Entity::functional_view_class, Entity::abstract_functional_model_class,
                                  Entity::explicit_functional_model_class_extension, Entity::representation_item,
                                  Entity::program_library_bsu});
    KeptCheck check(source);
    bool hasUnchecked = false;
    for (InstanceIndex index = 0; index < source.size(); ++index) {
        const EntityDef *entity = source.entityOf(index);
        if (!entity)
            continue;
        if ((entity->kinds & kept).any() || !entity->parts.empty()) {
            if (const Record record = source.record(index); record.hasRightCount())
                check.instance(record);
        }
        if ((entity->kinds & unchecked).any() && !std::exchange(hasUnchecked, true)) {
            check.m_faults.push_back(
                {"method.not_checked"_L1,
                 Severity::Note,
                 {},
                 Field::other,
                 source.file()[index].begin,
                 tr("The file holds functional models, programs or geometry, whose own rules are not checked.")});
        }
    }
    return std::move(check.m_faults);
}

void KeptCheck::instance(const Record &record)
{
    static constexpr std::pair<Entity, void (KeptCheck::*)(const Record &)> checks[] = {
        {Entity::external_file_unit, &KeptCheck::file},
        {Entity::http_class_directory, &KeptCheck::directory},
        {Entity::external_file_protocol, &KeptCheck::protocol},
        {Entity::external_content, &KeptCheck::content},
        {Entity::external_item, &KeptCheck::item},
        {Entity::model_class_extension, &KeptCheck::extension},
        {Entity::explicit_item_class_extension, &KeptCheck::itemExtension},
        {Entity::dictionary, &KeptCheck::library},
        {Entity::library_iim_identification, &KeptCheck::conformance},
        {Entity::table_bsu, &KeptCheck::identifier}};
    for (const auto &[entity, check] : checks) {
        if (record.is(entity))
            (this->*check)(record);
    }
    if (!record.entity().parts.empty())
        combination(record);
}

void KeptCheck::combination(const Record &record)
{
    static constexpr std::tuple<QLatin1StringView, Entity, Entity> exclusions[] = {
        {"feature_class.WR1"_L1, Entity::feature_class, Entity::component_class},
        {"feature_class.WR2"_L1, Entity::feature_class, Entity::material_class},
        {"assert_oneof.WR1"_L1, Entity::non_si_unit, Entity::si_unit},
        {"assert_oneof.WR1"_L1, Entity::non_si_unit, Entity::conversion_based_unit},
        {"assert_oneof.WR1"_L1, Entity::non_si_unit, Entity::context_dependent_unit},
        {"referenced_document.WR1"_L1, Entity::referenced_document, Entity::identified_document},
        {"illustration_is_not_a_referenced_graphics_rule.WR1"_L1, Entity::illustration, Entity::referenced_graphics},
        {"assert_oneof_for_library_rule.WR1"_L1, Entity::library, Entity::dictionary_in_standard_format}};
    const auto inWords = [this](Entity entity) {
        return QString::fromLatin1(m_source.schema().entity(entity)->name).replace(u'_', u' ');
    };
    for (const auto &[rule, one, other] : exclusions) {
        if (record.is(one) && record.is(other) && !record.is(Entity::library_in_standard_format))
            report(rule, record, tr("An instance cannot be both “%1” and “%2”.").arg(inWords(one), inWords(other)));
    }
}

void KeptCheck::identifier(const Record &record)
{
    const QString code = record[Field::code].string();
    if (m_source.edition() == Edition::Of1998)
        limit("table_code_type.WR1"_L1, record, Field::code, 14);
    rules::checkCodeCharacters(
        m_source.edition(), code, [] { return tr("The code of a table"); },
        [&](QLatin1StringView rule, const QString &message) { report(rule, record, message); });
    if (isRepeat("table_bsu.UR1"_L1, record[Field::name_scope], code + u' ' + record[Field::version].string()))
        report("table_bsu.UR1"_L1, record, tr("Another table of the class has the code “%1”.").arg(code));
}

void KeptCheck::extension(const Record &record)
{
    const Parameter ofClass = record[Field::dictionary_definition];
    for (const Parameter reference : record[Field::referenced_external_items]) {
        const Record item = m_source.follow(reference, Entity::external_item);
        if (!item)
            continue;
        const QString code = item[Field::code].string();
        if (isRepeat("class_extension_external_item.UR1"_L1, ofClass, code))
            report("class_extension_external_item.UR1"_L1, item,
                   tr("Two external items of the catalogue have the code “%1”.").arg(code));
        if (!holds(record[Field::used_protocols], item[Field::used_protocol]))
            report("model_class_extension.WR1"_L1, record,
                   tr("The catalogue does not list the protocol of its external item “%1”.").arg(code));
        for (const Record &file : filesOf(item)) {
            const QString name = file[Field::http_file_name].string();
            const Parameter owner = follow(file, Field::http_directory, Entity::http_class_directory)[Field::class_];
            if (file.is(Entity::http_file) && isUnset(file[Field::http_directory]))
                report("http_file.WR1"_L1, file,
                       tr("File “%1” belongs to a catalogue, and needs a directory.").arg(name));
            else if (owner.isReference() && ofClass.isReference() && owner.target() != ofClass.target())
                report("http_directory_refers_to_class_extension_rule.WR1"_L1, file,
                       tr("File “%1” lies in the directory of another class than its catalogue's.").arg(name));
        }
    }
}

void KeptCheck::itemExtension(const Record &record)
{
    static constexpr std::pair<QLatin1StringView, Field> uses[] = {
        {"explicit_item_class_extension.WR3"_L1, Field::access_icon},
        {"explicit_item_class_extension.WR4"_L1, Field::content_msg},
        {"explicit_item_class_extension.WR5"_L1, Field::create_icon},
        {"explicit_item_class_extension.WR6"_L1, Field::create_msg},
        {"explicit_item_class_extension.WR7"_L1, Field::class_presentation_on_paper},
        {"explicit_item_class_extension.WR8"_L1, Field::class_presentation_on_screen}};
    const auto check = [&](QLatin1StringView rule, Field field, Parameter reference) {
        const Record item = m_source.follow(reference, Entity::external_item);
        const QString code = item[Field::code].string();
        if (!item)
            return;
        if (!holds(record[Field::referenced_external_items], reference))
            report(rule, record,
                   tr("The catalogue uses “%1”, but does not list it among its external items.").arg(code));
        const bool lacksSize = isUnset(item[Field::width]) || isUnset(item[Field::height]);
        if (field == Field::class_presentation_on_paper
            && (lacksSize || item[Field::kind_of_content].isEnumeration("NOT_STATIC_PICTURE")))
            report("explicit_item_class_extension.WR9"_L1, record,
                   tr("“%1” is for paper, so it has to be a still picture with a size.").arg(code));
        if (field == Field::class_presentation_on_screen && lacksSize)
            report("explicit_item_class_extension.WR10"_L1, record,
                   tr("“%1” is for the screen, so it needs a size.").arg(code));
    };
    for (const auto &[rule, field] : uses) {
        check(rule, field, record[field]);
        for (const Parameter reference : record[field])
            check(rule, field, reference);
    }
}

void KeptCheck::library(const Record &record)
{
    const auto nameOf = [this](Parameter protocol) {
        return m_source.follow(protocol, Entity::external_file_protocol)[Field::protocol_name].string();
    };
    if (const Record model = follow(record, Field::library_structure, Entity::library_iim_identification);
        model && record.is(Entity::dictionary_in_standard_format)) {
        for (const Parameter protocol : record[Field::base_protocols]) {
            bool isListed = holds(model[Field::external_file_protocols], protocol);
            for (const Parameter view : record[Field::supported_vep])
                isListed =
                    isListed
                    || holds(m_source.follow(
                                 view, Entity::view_exchange_protocol_identification)[Field::external_file_protocols],
                             protocol);
            if (!isListed)
                report("dictionary_in_standard_format.WR1"_L1, record,
                       tr("Base protocol “%1” is not one that the dictionary's standard lists.").arg(nameOf(protocol)));
        }
    }
    if (!record.is(Entity::library))
        return;
    for (InstanceIndex index = 0; index < m_source.size(); ++index) {
        if (!m_source.is(index, Entity::model_class_extension))
            continue;
        const Record catalogue = m_source.record(index);
        for (const Parameter reference : catalogue[Field::referenced_external_items]) {
            const Parameter protocol = m_source.follow(reference, Entity::external_item)[Field::used_protocol];
            if (!holds(record[Field::base_protocols], protocol) && !holds(record[Field::linked_interfaces], protocol)
                && holds(record[Field::contained_classes], catalogue[Field::dictionary_definition])
                && !isRepeat("library.WR2"_L1, protocol, {}))
                report("library.WR2"_L1, record,
                       tr("A catalogue uses protocol “%1”, which the library does not list.").arg(nameOf(protocol)));
        }
    }
}

void KeptCheck::conformance(const Record &record)
{
    if (record[Field::name].string() != rules::part25Model || !namesPart25(m_source))
        return;
    for (const Parameter reference : record[Field::external_file_protocols]) {
        const Record protocol = m_source.follow(reference, Entity::external_file_protocol);
        const QString name = protocol[Field::protocol_name].string();
        const QString body = follow(protocol, Field::organisation, Entity::organization)[Field::id].string();
        const bool isStandard =
            protocol.is(Entity::http_protocol)
                ? body == u"IAB" && (name == u"HTTP" || name == u"HTTPS")
                : protocol.is(Entity::standard_data_protocol) && body == u"ISO" && name == u"ISO_8859_1";
        if (protocol && !isStandard) {
            report("allowed_reference_to_liim_25_rule.WR1"_L1, record,
                   tr("Protocol “%1” is not one of ISO 13584-25, which has only HTTP by the IAB and ISO_8859_1 by ISO.")
                       .arg(name));
        }
    }
}

/// Also true of what is no reference, which is a fault of its own.
bool KeptCheck::holds(Parameter list, Parameter reference)
{
    for (const Parameter item : list) {
        if (item.isReference() && reference.isReference() && item.target() == reference.target())
            return true;
    }
    return !reference.isReference();
}

bool KeptCheck::isRepeat(QLatin1StringView rule, Parameter owner, const QString &name)
{
    return owner.isReference() && !m_seen.emplace(rule, owner.target(), name).second;
}

void KeptCheck::limit(QLatin1StringView rule, const Record &record, Field field, int most)
{
    if (const QString text = record[field].string(); characterCount(text) > most)
        report(rule, record,
               tr("“%1” has %n characters; the limit is %2.", nullptr, int(characterCount(text)))
                   .arg(text, QString::number(most)));
}

void KeptCheck::forbid(QLatin1StringView rule, const Record &record, Field field, QStringView characters)
{
    const QString text = record[field].string();
    if (const auto found = std::ranges::find_first_of(text, characters); found != text.end())
        report(rule, record,
               *found == u' ' ? tr("“%1” may not contain a space.").arg(text)
                              : tr("“%1” may not contain “%2”.").arg(text, *found));
}

void KeptCheck::report(QLatin1StringView rule, const Record &record, const QString &message)
{
    m_faults.push_back(
        {rule, Severity::Error, record.origin(), Field::other, m_source.file()[record.index()].begin, message});
}

} // namespace plib
