#include "formats/ontoml/xmlreader.h"

#include "formats/ontoml/spelling.h"
#include "formats/ontoml/xmlwriter.h"

#include <QUrl>

namespace plib::ontoml {
namespace {

QString decodedInstruction(const QXmlStreamReader &xml)
{
    return QUrl::fromPercentEncoding(xml.processingInstructionData().toLatin1());
}

/// If not, somebody has edited the text that other programs see, and the instruction beside it is out of date.
bool isShownFor(QStringView shown, const QString &exact)
{
    return shown == XmlWriter::printable(exact) || shown == XmlWriter::printable(withoutSpacesBesideHyphens(exact));
}

} // namespace

XmlReader::XmlReader(const QString &path, Progress progress)
    : m_input(path)
    , m_xml(&m_input)
    , m_progress(std::move(progress))
{
    // The namespaces change with each release of ECLASS, and the names within them do not.
    m_xml.setNamespaceProcessing(false);
}

void XmlReader::fail(const QString &cause) const
{
    throw FileError(tr("Line %1, column %2: %3").arg(m_xml.lineNumber()).arg(m_xml.columnNumber() + 1).arg(cause));
}

QXmlStreamReader::TokenType XmlReader::next()
{
    const QXmlStreamReader::TokenType token = m_xml.readNext();
    if (token != QXmlStreamReader::StartElement && token != QXmlStreamReader::EndElement
        && token != QXmlStreamReader::Characters)
        noteRareToken(token);
    if (m_input.bytesTaken() != m_reported) {
        m_reported = m_input.bytesTaken();
        m_progress(m_input.shareTaken());
    }
    return token;
}

void XmlReader::noteRareToken(QXmlStreamReader::TokenType token)
{
    if (!m_input.fault().isEmpty())
        fail(m_input.fault());
    if (token == QXmlStreamReader::Invalid) {
        fail(m_xml.error() == QXmlStreamReader::PrematureEndOfDocumentError
                 ? tr("The file ends in the middle of its XML. It may have been cut short.")
                 : tr("The XML is damaged. %1").arg(m_xml.errorString()));
    }
    const auto noteExternal = [this](QStringView name) {
        m_losses.add(Losses::Fate::LeftOut, tr("external entities, which are never loaded"),
                     tr("line %1: %2").arg(line()).arg(u"&%1;"_s.arg(name)));
    };
    if (token == QXmlStreamReader::DTD) {
        // Qt bounds what one reference gives, but not the number of references.
        qint64 longest = 0;
        for (const QXmlStreamEntityDeclaration &entity : m_xml.entityDeclarations()) {
            if (!entity.systemId().isEmpty())
                noteExternal(entity.name());
            const bool isNested = entity.value().contains(u'&');
            longest = std::max<qint64>(longest, isNested ? m_xml.entityExpansionLimit() : entity.value().size());
        }
        m_input.limitExpansion(longest);
    } else if (token == QXmlStreamReader::EntityReference) {
        noteExternal(m_xml.name());
    } else if (token == QXmlStreamReader::ProcessingInstruction
               && m_xml.processingInstructionTarget() == identifierInstruction) {
        m_identifierNotes.append(m_xml.processingInstructionData().toString());
    }
}

bool XmlReader::enter()
{
    for (;;) {
        const QXmlStreamReader::TokenType token = next();
        if (token == QXmlStreamReader::StartElement)
            return true;
        if (token == QXmlStreamReader::EndElement || token == QXmlStreamReader::EndDocument)
            return false;
    }
}

void XmlReader::open(const QXmlStreamReader &xml, XmlTree &tree)
{
    constexpr qsizetype deepest = 200;
    if (tree.depth() == deepest)
        fail(tr("Elements are nested more than %1 deep.").arg(deepest));
    m_exactText.reset();
    tree.open(xml.name(), m_xml.lineNumber());
    for (const QXmlStreamAttributes attributes = xml.attributes(); const QXmlStreamAttribute &each : attributes) {
        if (!each.qualifiedName().startsWith(u"xmlns")) {
            tree.addAttribute(each.name(), each.value());
            m_characters += each.value().size();
        }
    }
    // A document type can give each element long attributes that the file does not spell out.
    constexpr qint64 allowance = 1 << 24;
    if (m_characters > allowance + 8 * m_input.bytesTaken())
        fail(tr("Its entities would expand to many times the size of the file."));
}

void XmlReader::addToken(const QXmlStreamReader &xml, XmlTree &tree)
{
    switch (xml.tokenType()) {
    case QXmlStreamReader::StartElement:
        open(xml, tree);
        break;
    case QXmlStreamReader::EndElement:
        if (m_exactText && isShownFor(tree.textSoFar(), *m_exactText))
            tree.replaceText(*m_exactText);
        m_exactText.reset();
        tree.close();
        break;
    case QXmlStreamReader::Characters:
        tree.addText(xml.text());
        break;
    case QXmlStreamReader::ProcessingInstruction:
        if (xml.processingInstructionTarget() == exactTextInstruction)
            m_exactText = decodedInstruction(xml);
        else if (xml.processingInstructionTarget() == hiddenElementsInstruction && &xml == &m_xml)
            addHiddenElements(tree);
        break;
    default:
        break;
    }
}

void XmlReader::addHiddenElements(XmlTree &tree)
{
    QXmlStreamReader hidden(u"<%1>%2</%1>"_s.arg(hiddenElementsInstruction, decodedInstruction(m_xml)));
    hidden.setNamespaceProcessing(false);
    while (!hidden.atEnd()) {
        hidden.readNext();
        addToken(hidden, tree);
    }
    if (hidden.hasError())
        fail(tr("The XML processing instruction “%1” is damaged. Delete it to open the rest.")
                 .arg(hiddenElementsInstruction));
}

void XmlReader::readInto(XmlTree &tree)
{
    open(m_xml, tree);
    while (tree.depth() > 0) {
        next();
        addToken(m_xml, tree);
    }
}

void XmlReader::skip()
{
    for (qsizetype depth = 1; depth > 0;)
        depth += enter() ? 1 : -1;
}

void XmlReader::finish()
{
    while (!m_xml.atEnd())
        next();
}

Losses XmlReader::losses() const
{
    Losses all = m_input.losses();
    all.add(m_losses);
    return all;
}

} // namespace plib::ontoml
