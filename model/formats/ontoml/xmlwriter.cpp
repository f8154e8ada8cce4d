#include "formats/ontoml/xmlwriter.h"

#include "formats/ontoml/spelling.h"

#include <QScopedValueRollback>
#include <QUrl>

namespace plib::ontoml {
namespace {

/// Without a copy, for as long as the view lasts.
QString borrowed(QStringView view)
{
    return QString::fromRawData(view.data(), view.size());
}

} // namespace

XmlWriter::XmlWriter(std::function<void(QByteArrayView)> write)
    : m_write(std::move(write))
    , m_file(&m_pending)
{
    constexpr int oneTab = -1;
    m_xml->setAutoFormatting(true);
    m_xml->setAutoFormattingIndent(oneTab);
    m_xml->writeProcessingInstruction(u"xml"_s, uR"(version="1.0" encoding="UTF-8")"_s);
    m_pending = m_pending.trimmed();
}

XmlWriter::Open XmlWriter::open(QStringView tag, QStringView type)
{
    m_xml->writeStartElement(borrowed(tag));
    if (!type.isEmpty())
        m_xml->writeAttribute(u"xsi:type"_s, u"ontoml:%1_Type"_s.arg(type));
    return Open(*m_xml);
}

void XmlWriter::attribute(QStringView name, const QString &value)
{
    m_xml->writeAttribute(borrowed(name), printable(value));
}

void XmlWriter::text(const QString &text)
{
    this->text(text, text);
}

void XmlWriter::text(const QString &shown, const QString &exact)
{
    // A carriage return that stands as it is would be read as a line feed.
    const QString allowed = printable(shown);
    for (bool isFirst = true; const QStringView piece : allowed.tokenize(u'\r')) {
        if (!std::exchange(isFirst, false))
            m_xml->writeEntityReference(u"#13"_s);
        m_xml->writeCharacters(borrowed(piece));
    }
    if (allowed != exact)
        instruction(exactTextInstruction, QString::fromLatin1(QUrl::toPercentEncoding(exact)));
}

void XmlWriter::element(QStringView tag, const QString &text)
{
    const Open element = open(tag);
    this->text(text);
}

void XmlWriter::instruction(QStringView target, const QString &data)
{
    m_xml->writeProcessingInstruction(borrowed(target), data);
}

void XmlWriter::hide(const std::function<void()> &write)
{
    QString elements;
    {
        QXmlStreamWriter hidden(&elements);
        const QScopedValueRollback diversion(m_xml, &hidden);
        write();
    }
    // An instruction ends at "?>", so the question marks are among what is encoded.
    instruction(hiddenElementsInstruction, QString::fromLatin1(QUrl::toPercentEncoding(elements, "<>/=\" ")));
}

void XmlWriter::flush()
{
    constexpr qsizetype pieceSize = 1 << 18;
    if (m_pending.size() > pieceSize)
        handOver();
}

void XmlWriter::finish()
{
    m_xml->writeEndDocument();
    handOver();
}

void XmlWriter::handOver()
{
    m_write(m_pending.toUtf8());
    m_pending.resize(0);
}

QString XmlWriter::printable(QString text)
{
    for (qsizetype index = 0; index < text.size(); ++index) {
        const QChar c = text.at(index);
        if (c.isHighSurrogate() && index + 1 < text.size() && text.at(index + 1).isLowSurrogate())
            ++index;
        else if (c < u' ' ? c != u'\t' && c != u'\n' && c != u'\r' : c.isSurrogate() || c.unicode() >= 0xFFFE)
            text[index] = QChar::ReplacementCharacter;
    }
    return text;
}

} // namespace plib::ontoml
