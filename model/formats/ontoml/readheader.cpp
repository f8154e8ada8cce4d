// The header. The 2012 edition only identifies a dictionary, so most of what a header says has to be listed.
#include "formats/ontoml/definitionreader.h"

#include "formats/ontoml/spelling.h"

namespace plib::ontoml {

void DefinitionReader::readHeader(XmlNode node)
{
    m_texts.setGlobalLanguage(TextReader::languageOf(node[u"global_language"]));
    const bool hasFormatMark = node[u"pre_processor_version"].text().endsWith(exportFormatMark);
    if (node[u"originating_system"].text() == ownSystemName)
        m_exporter = hasFormatMark ? Exporter::Own : Exporter::OwnFirstFormat;
    const XmlNode identifier = node.attribute(u"id");
    if (identifier) {
        const ElementId id = m_table.idOf(ElementKind::Dictionary, identifier);
        Element header = m_table[id];
        m_code = header.code;
        header.isDescribed = true;
        header.revision = stringIn(node[u"ontoml_information"][u"revision"]).value_or(u"0"_s);
        m_table.replace(id, std::move(header));
    }
    listHeaderTexts(node, bool(identifier));
    node.markAllRead();
}

void DefinitionReader::listHeaderTexts(XmlNode node, bool hasIdentifier)
{
    // `exported` is what an export writes there, so that nothing is lost if the text is that.
    const auto listUnless = [this](XmlNode field, QStringView exported) {
        const XmlNode::List inner = field.children();
        for (const XmlNode each : inner.isEmpty() ? XmlNode::List{field} : inner) {
            const QString text = each.text().toString().simplified();
            if (!text.isEmpty() && text != exported.toString().simplified())
                m_losses.add(Fate::LeftOut, tr("the field “%1” of the header").arg(field.name()), text);
        }
    };
    // The language has been read. The others tell when and how the file was made, and nothing of the dictionary.
    constexpr QStringView passedOver[] = {u"global_language", u"date_time_stamp", u"pre_processor_version",
                                          u"originating_system"};
    const QHash<QStringView, QStringView> structure{{u"status", u"IS"}, {u"name", u"ONTOML"}, {u"date", u"2010"}};
    const QHash<QStringView, QStringView> others{
        {u"version", u"1"}, {u"name", m_code}, {u"preferred_name", m_code}, {u"revision", u"0"}};
    for (const XmlNode field : node.children()) {
        if (field.name() == u"ontoml_structure") {
            for (const XmlNode each : field.children())
                listUnless(each, structure.value(each.name()));
        } else if (field.name() == u"ontoml_information") {
            for (const XmlNode each : field.children()) {
                if (each.name() != u"revision" || !hasIdentifier)
                    listUnless(each, others.value(each.name()));
            }
        } else if (std::ranges::find(passedOver, field.name()) == std::end(passedOver)) {
            listUnless(field, others.value(field.name()));
        }
    }
}

} // namespace plib::ontoml
