#pragma once

#include <QXmlStreamWriter>

#include <functional>

namespace plib::ontoml {

/// Writes indented UTF-8 a piece at a time.
class XmlWriter
{
public:
    /// Ends its element.
    class Open
    {
    public:
        explicit Open(QXmlStreamWriter &xml)
            : m_xml(xml)
        {
        }
        Q_DISABLE_COPY_MOVE(Open)
        ~Open() { m_xml.writeEndElement(); }

    private:
        QXmlStreamWriter &m_xml;
    };

    explicit XmlWriter(std::function<void(QByteArrayView)> write);

    /// `type` becomes its xsi:type.
    [[nodiscard]] Open open(QStringView tag, QStringView type = {});
    void attribute(QStringView name, const QString &value);
    void text(const QString &text);
    /// Other programs read `shown`, and this one reads `exact`.
    void text(const QString &shown, const QString &exact);
    void element(QStringView tag, const QString &text);
    void instruction(QStringView target, const QString &data);
    /// What `write` writes goes into an instruction, which other programs pass over.
    void hide(const std::function<void()> &write);

    /// Hands over what has gathered, if that is worth it.
    void flush();
    void finish();

    /// With U+FFFD for each character that XML cannot hold, even as a reference.
    static QString printable(QString text);

private:
    void handOver();

    std::function<void(QByteArrayView)> m_write;
    QString m_pending;
    QXmlStreamWriter m_file;
    QXmlStreamWriter *m_xml = &m_file; // Another one within hide().
};

} // namespace plib::ontoml
