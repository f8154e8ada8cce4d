// Strings, numbers, texts and names, each held against what the schemas allow.
#include "formats/ontoml/definitionwriter.h"

#include "dictionary/days.h"
#include "formats/ontoml/addresses.h"
#include "formats/ontoml/spelling.h"

#include <QLocale>

namespace plib::ontoml {

void DefinitionWriter::list(Fate fate, const QString &what)
{
    m_losses.add(fate, what, m_code);
}

void DefinitionWriter::writeWording(const QString &wording, qsizetype longest)
{
    if (wording.size() > longest && characterCount(wording) > longest)
        list(Fate::Faulty, tr("texts that are longer than their limit of %1").arg(longest));
    if (XmlWriter::printable(wording) != wording)
        list(Fate::Changed, tr("control characters, which other programs will see as “�”"));
    m_xml.text(wording);
}

void DefinitionWriter::writeString(QStringView tag, const std::optional<QString> &text, qsizetype longest)
{
    if (text) {
        const auto element = m_xml.open(tag);
        writeWording(*text, longest);
    }
}

void DefinitionWriter::writeCode(QStringView tag, const std::optional<QString> &code, qsizetype longest)
{
    const QString shown = withoutSpacesBesideHyphens(code.value_or(QString()));
    if (!code || shown == code || characterCount(shown) > longest)
        return writeString(tag, code, longest);
    list(Fate::Changed, tr("spaces in codes that also have a hyphen, which other programs will see as “_”"));
    const auto element = m_xml.open(tag);
    m_xml.text(shown, *code);
}

void DefinitionWriter::writeDate(QStringView tag, const std::optional<QString> &date)
{
    if (date && !isoDay(*date).isValid())
        m_losses.add(Fate::Faulty, tr("dates that are no day in the form YYYY-MM-DD"), u"%1: %2"_s.arg(m_code, *date));
    writeString(tag, date);
}

void DefinitionWriter::writeBoolean(QStringView tag, std::optional<bool> truth)
{
    if (truth)
        m_xml.element(tag, *truth ? u"true"_s : u"false"_s);
}

void DefinitionWriter::writeNumber(QStringView tag, const std::optional<Number> &number)
{
    if (!number)
        return;
    if (const auto *integer = std::get_if<qint64>(&*number))
        return m_xml.element(tag, QString::number(*integer));
    // A decimal has no exponent, and its point is all that tells it from an integer.
    const QString digits = QString::number(toDouble(*number), 'f', QLocale::FloatingPointShortest);
    m_xml.element(tag, digits.contains(u'.') ? digits : digits + u".0"_s);
}

void DefinitionWriter::writeLanguage(const Language &language)
{
    if (language.code.isEmpty())
        return;
    if (language.code.size() < 2 || language.code.size() > 3
        || (!language.country.isEmpty() && language.country.size() != 2))
        m_losses.add(Fate::Faulty, tr("language and country codes of the wrong length"), language.tag());
    m_xml.attribute(u"language_code", language.code);
    if (!language.country.isEmpty())
        m_xml.attribute(u"country_code", language.country);
}

void DefinitionWriter::writeLanguage(QStringView tag, const Language &language)
{
    const auto element = m_xml.open(tag);
    writeLanguage(language);
}

void DefinitionWriter::writeText(QStringView tag, const Text &text, QStringView inner, qsizetype longest)
{
    if (!text.isSet())
        return;
    const auto element = m_xml.open(tag);
    const qsizetype places = text.languages() ? text.languages()->languages.size() : 1;
    if (text.count() > places)
        list(Fate::LeftOut, tr("wordings beyond a text's languages"));
    bool hasAny = false;
    for (qsizetype index = 0; index < std::max<qsizetype>(1, places); ++index) {
        const QString wording = text.at(index);
        if (wording.isEmpty() && (hasAny || index < places - 1))
            continue;
        hasAny = true;
        const auto item = m_xml.open(inner);
        writeLanguage(text.languageAt(index));
        writeWording(wording, longest);
    }
}

void DefinitionWriter::writeRequiredText(QStringView tag, const Text &text, QStringView inner, qsizetype longest)
{
    if (!text.isSet())
        list(Fate::Placeholder, tr("names and definitions, left empty"));
    writeText(tag, text.isSet() ? text : Text(u""), inner, longest);
}

void DefinitionWriter::writeLabels(QStringView tag, const QList<Label> &labels)
{
    if (labels.isEmpty())
        return;
    const auto element = m_xml.open(tag);
    QSet<QString> seen;
    for (const Label &label : labels) {
        const Language language = label.language.value_or(Language());
        if (const QString key = language.tag() + u' ' + label.text; seen.contains(key))
            list(Fate::Faulty, tr("repeated synonyms and keywords"));
        else
            seen.insert(key);
        const auto item = m_xml.open(u"label");
        writeLanguage(language);
        writeWording(label.text, m_limits.synonym);
    }
}

void DefinitionWriter::writeNames(const Names &names)
{
    writeRequiredText(u"preferred_name", names.preferred, u"label", m_limits.name);
    writeLabels(u"synonymous_names", names.synonyms);
    if (!names.shortName.isBlank())
        writeText(u"short_name", names.shortName, u"label", m_limits.shortName);
    writeGraphics(u"icon", names.icon);
}

void DefinitionWriter::writeDeprecation(const Deprecation &deprecation)
{
    writeBoolean(u"is_deprecated", deprecation.isDeprecated);
    writeText(u"is_deprecated_interpretation", deprecation.interpretation);
}

void DefinitionWriter::writeMathString(QStringView tag, const Box<MathString> &string)
{
    if (!string)
        return;
    if (string->markup)
        list(Fate::LeftOut, tr("markup of symbols, formulas and units"));
    const auto element = m_xml.open(tag);
    writeString(u"text_representation", string->text);
}

void DefinitionWriter::writeSource(QStringView tag, const Box<SourceDocument> &source)
{
    if (source && source->identifier.isSet()) {
        const auto element = m_xml.open(tag, u"IDENTIFIED_DOCUMENT");
        writeText(u"document_identifier", source->identifier, u"label", m_limits.source);
    } else if (source && m_dictionary.find(source->document)) {
        const auto element = m_xml.open(tag, u"REFERENCED_DOCUMENT");
        writeReference(u"document_reference", source->document);
    } else if (source) {
        list(Fate::LeftOut, tr("references that lead nowhere"));
    }
}

void DefinitionWriter::writeGraphics(QStringView tag, const Box<Graphics> &graphics)
{
    if (graphics && m_dictionary.find(graphics->document)) {
        const auto element = m_xml.open(tag, u"REFERENCED_GRAPHICS");
        writeReference(u"graphics_reference", graphics->document);
    } else if (graphics && !graphics->files.isEmpty()) {
        const auto element = m_xml.open(tag, u"EXTERNAL_GRAPHICS");
        const auto representation = m_xml.open(u"representation");
        for (const QString &name : graphics->files) {
            const auto file = m_xml.open(u"file");
            const QString uri = uriOfFile(name);
            if (!isWellFormedUri(uri))
                list(Fate::Faulty, tr("addresses of figures that are not URIs"));
            writeString(u"http_file", uri);
        }
    } else if (graphics) {
        list(Fate::LeftOut, tr("figures that name no file"));
    }
}

void DefinitionWriter::writeIdentifier(QStringView attribute, const std::optional<QString> &identifier,
                                       QStringView codeSpace)
{
    if (identifier)
        m_xml.attribute(attribute, m_irdis.irdiOf(*identifier, codeSpace));
}

} // namespace plib::ontoml
