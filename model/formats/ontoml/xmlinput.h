#pragma once

#include "dictionary/losses.h"

#include <QCoreApplication>
#include <QFile>
#include <QStringDecoder>

namespace plib::ontoml {

/// An XML file as UTF-8, whatever its encoding. QXmlStreamReader alone knows no code page but ISO 8859-1.
class XmlInput : public QIODevice
{
    Q_DECLARE_TR_FUNCTIONS(Ontoml)

public:
    /// Throws FileError.
    explicit XmlInput(const QString &path);

    bool isSequential() const override { return true; }

    qint64 bytesTaken() const { return m_taken; }
    double shareTaken() const { return double(m_taken) / double(std::max(m_fileSize, qint64(1))); }
    /// Why the input ended before the file did, if it has.
    const QString &fault() const { return m_fault; }
    const Losses &losses() const { return m_losses; }

    /// Ends the input where references that each give this many characters could add up to far more than the file.
    void limitExpansion(qint64 longestEntity) { m_longestEntity = longestEntity; }

protected:
    qint64 readData(char *data, qint64 size) override;
    qint64 writeData(const char *, qint64) override { return -1; }

private:
    void chooseEncoding(const QByteArray &name);
    QByteArray nextBytes();
    QByteArray inUtf8(const QByteArray &bytes);
    QByteArray repaired(QByteArrayView bytes);

    QFile m_file;
    qint64 m_fileSize = 0, m_taken = 0, m_line = 1;
    QStringDecoder m_decoder;
    std::u16string m_codePage; // From byte 0x80 on.
    QByteArray m_block;
    qsizetype m_handedOut = 0;
    qint64 m_longestEntity = 0, m_expansion = 0;
    QString m_fault;
    Losses m_losses;
};

} // namespace plib::ontoml
