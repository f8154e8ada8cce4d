#pragma once

#include <QByteArray>
#include <QCoreApplication>
#include <QHash>

#include <optional>

namespace plib {

/// The container of Office's older files ([MS-CFB]): a small file system. Everything throws FileError.
class CompoundFile
{
    Q_DECLARE_TR_FUNCTIONS(CompoundFile)

public:
    static bool startsLikeOne(const QByteArray &bytes) { return bytes.startsWith("\xD0\xCF\x11\xE0"); }

    explicit CompoundFile(const QByteArray &bytes);

    /// Only streams at the top count: those further down belong to embedded documents. Names are in any case.
    bool contains(const QString &name) const { return m_streams.contains(name.toUpper()); }
    QByteArray stream(const QString &name) const;

private:
    /// Sectors of one size, and a table that gives for each the number of the next in its chain.
    struct Sectors
    {
        QByteArrayView bytes;
        qsizetype size = 0;
        QByteArray table;

        QByteArrayView at(quint32 number) const;
        /// Without a length, up to the end of the chain.
        QByteArray chain(quint32 first, std::optional<qint64> length = {}) const;
    };

    struct Stream
    {
        quint32 firstSector = 0;
        qint64 length = 0;
    };

    [[noreturn]] static void fail();
    static quint32 numberAt(QByteArrayView bytes, qint64 offset);
    static Stream streamOfEntry(QByteArrayView entry);
    void readSectorTable();
    void readDirectory();

    QByteArray m_bytes;
    Sectors m_sectors;
    Stream m_smallStreams; ///< The one stream that holds all small ones.
    QHash<QString, Stream> m_streams;
};

} // namespace plib
