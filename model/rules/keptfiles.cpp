// External files, and what they belong to.
#include "rules/keptcheck.h"

namespace plib {

void KeptCheck::file(const Record &record)
{
    limit("external_file_address.WR1"_L1, record, Field::file, 18);
    forbid("external_file_address.WR2"_L1, record, Field::file);
    static const QStringList encodings = u"7bit 8bit binary quoted-printable base64"_s.split(u' ');
    if (const Parameter encoding = record[Field::content_encoding];
        encoding.isString() && !encodings.contains(encoding.string())) {
        report("content_encoding_type.WR1"_L1, record,
               tr("The encoding is “%1”; it has to be one of %2.").arg(encoding.string(), encodings.join(u", ")));
    }
    if (!record.is(Entity::http_file))
        return;
    fileName(record);
    forbid("mime_type.WR1"_L1, record, Field::mime);
    forbid("mime_subtype.WR1"_L1, record, Field::exchange_format);
    if (const qint64 number = record[Field::format_rfc].integer().value_or(1); number <= 0)
        report("iab_rfc.WR1"_L1, record, tr("%1 is not the number of an RFC.").arg(number));
    if (const Parameter address = record[Field::remote_access];
        address.isString() && !address.string().contains(u"://"))
        report("absolute_url_type.WR1"_L1, record,
               tr("“%1” is not a whole web address, such as https://example.org/a.pdf.").arg(address.string()));
}

void KeptCheck::fileName(const Record &record)
{
    const QString name = record[Field::http_file_name].string();
    limit("http_file_name_type.WR1"_L1, record, Field::http_file_name, 128);
    forbid("http_file_name_type.WR2"_L1, record, Field::http_file_name);
    const qsizetype stops = name.count(u'.'), stem = name.indexOf(u'.'), extension = name.size() - stem - 1;
    if (stops > 1)
        report("http_file_name_type.WR3"_L1, record, tr("File name “%1” has more than one full stop.").arg(name));
    else if (stops == 1 && (extension < 1 || extension > 3 || stem > 124))
        report(
            "http_file_name_type.WR4"_L1, record,
            tr("File name “%1” may have up to 124 characters before its full stop, and needs one to three behind it.")
                .arg(name));
    if (isRepeat("http_file.UR1"_L1, record[Field::http_directory], name))
        report("http_file.UR1"_L1, record, tr("Another file of the directory is also called “%1”.").arg(name));
}

void KeptCheck::directory(const Record &record)
{
    const QString name = record[Field::name].string();
    const Record ofClass = follow(record, Field::class_, Entity::class_bsu);
    limit("http_directory_name_type.WR1"_L1, record, Field::name, 128);
    forbid("http_directory_name_type.WR2"_L1, record, Field::name);
    if (isRepeat("http_class_directory.UR1"_L1, record[Field::class_], {}))
        report("http_class_directory.UR1"_L1, record,
               tr("“%1” is a second directory of class %2.").arg(name, ofClass[Field::code].string()));
    if (isRepeat("unique_http_directory_name_per_supplier_rule.WR1"_L1, ofClass[Field::defined_by], name))
        report("unique_http_directory_name_per_supplier_rule.WR1"_L1, record,
               tr("Another directory of the supplier is also called “%1”.").arg(name));
}

void KeptCheck::protocol(const Record &record)
{
    forbid("external_file_protocol.WR1"_L1, record, Field::protocol_name, u" .-");
    forbid("external_file_protocol.WR2"_L1, record, Field::protocol_version);
    if (const qint64 number = record[Field::http_rfc].integer().value_or(1); number <= 0)
        report("iab_rfc.WR1"_L1, record, tr("%1 is not the number of an RFC.").arg(number));
    for (const auto &[rule, entity] :
         {std::pair("standard_data_protocol.WR1"_L1, Entity::standard_data_protocol),
          std::pair("non_standard_data_protocol.WR1"_L1, Entity::non_standard_data_protocol)}) {
        if (record.is(entity) && record[Field::base_protocol].isReference())
            report(rule, record,
                   tr("“%1” is a protocol for data, and cannot have a base protocol.")
                       .arg(record[Field::protocol_name].string()));
    }
}

void KeptCheck::content(const Record &record)
{
    const qsizetype count = record[Field::consists_of].count();
    const Record languages = follow(record, Field::languages, Entity::present_translations);
    const qsizetype wanted = languages ? languages[Field::language_codes].count() : 1;
    for (const auto &[rule, entity] :
         {std::pair("not_translatable_external_content.WR1"_L1, Entity::not_translatable_external_content),
          std::pair("not_translated_external_content.WR1"_L1, Entity::not_translated_external_content),
          std::pair("translated_external_content.WR1"_L1, Entity::translated_external_content)}) {
        if (record.is(entity) && count != wanted && (languages || entity != Entity::translated_external_content))
            report(
                rule, record,
                tr("The content has %n version(s), but needs one for each of its languages: %1.", nullptr, int(count))
                    .arg(wanted));
    }
}

void KeptCheck::item(const Record &record)
{
    if (record.is(Entity::class_extension_external_item)) {
        limit("external_item_code_type.WR1"_L1, record, Field::code, 128);
        forbid("external_item_code_type.WR2"_L1, record, Field::code);
    }
    if (record.is(Entity::illustration) && isUnset(record[Field::width]) != isUnset(record[Field::height]))
        report("illustration.WR1"_L1, record,
               tr("Illustration “%1” needs both a width and a height, or neither.").arg(record[Field::code].string()));

    const Record protocol = follow(record, Field::used_protocol, Entity::external_file_protocol);
    const bool isProgram = record.is(Entity::program_library_content);
    for (const Parameter reference : follow(record, Field::content, Entity::external_content)[Field::consists_of]) {
        const Record version = m_source.follow(reference, Entity::language_specific_content);
        if (!version)
            continue;
        if (!holds(version[Field::content_files], version[Field::main_file]))
            report("language_specific_content.WR1"_L1, version, tr("The main file is not one of the content's files."));
        if (isUnset(version[Field::main_file]) != isProgram)
            report("language_specific_content.WR2"_L1, version,
                   isProgram ? tr("A program library cannot have a main file.")
                             : tr("The content does not say which is its main file."));
        if (protocol.is(Entity::http_protocol) && isUnset(version[Field::character_encoding]))
            report("language_specific_content.WR3"_L1, version,
                   tr("Content for HTTP has to state its character encoding."));
    }
    for (const Record &file : filesOf(record)) {
        if (protocol && file.is(Entity::http_file) != protocol.is(Entity::http_protocol))
            report(
                "external_file_unit.WR1"_L1, file,
                tr("“%1” has to be an HTTP file exactly when its protocol is HTTP.").arg(file[Field::file].string()));
        if (file.is(Entity::http_file))
            ownerOfFile(record, file);
    }
}

void KeptCheck::ownerOfFile(const Record &item, const Record &file)
{
    const QString name = file[Field::http_file_name].string();
    const Record owner = follow(item, Field::dictionary_definition, Entity::basic_semantic_unit);
    const Parameter place = follow(file, Field::http_directory, Entity::http_class_directory)[Field::class_];
    if (const Parameter scope = owner[Field::name_scope];
        place.isReference() && scope.isReference() && place.target() != scope.target()) {
        report(
            "http_directory_refers_to_bsu_related_class_rule.WR1"_L1, file,
            tr("File “%1” lies in the directory of another class than the one that defines its document.").arg(name));
    }
    if (!item.is(Entity::program_library_content))
        return;
    if (place.isReference())
        report("no_http_directory_for_supplier_related_file_rule.WR1"_L1, file,
               tr("File “%1” belongs to a supplier, and cannot lie in the directory of a class.").arg(name));
    if (isRepeat("unique_http_file_name_per_supplier_element_rule.WR1"_L1, owner[Field::defined_by], name))
        report("unique_http_file_name_per_supplier_element_rule.WR1"_L1, file,
               tr("Another file of the supplier is also called “%1”.").arg(name));
}

std::vector<Record> KeptCheck::filesOf(const Record &item) const
{
    std::vector<Record> files;
    for (const Parameter version : follow(item, Field::content, Entity::external_content)[Field::consists_of]) {
        for (const Parameter reference :
             m_source.follow(version, Entity::language_specific_content)[Field::content_files]) {
            if (const Record file = m_source.follow(reference, Entity::external_file_unit))
                files.push_back(file);
        }
    }
    return files;
}

} // namespace plib
