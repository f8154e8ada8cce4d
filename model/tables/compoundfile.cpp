#include "tables/compoundfile.h"

#include "base/error.h"

#include <QSet>
#include <QtEndian>

namespace plib {
namespace {

/// Offsets in the header.
namespace cfbheader {
constexpr int sectorShift = 30, tableSectorCount = 44, firstDirectorySector = 48, firstSmallTableSector = 60;
constexpr int firstIndexSector = 68, index = 76, size = 512;
} // namespace cfbheader

/// Offsets in an entry of the directory.
namespace cfbentry {
constexpr int nameLength = 64, type = 66, left = 68, right = 72, child = 76, firstSector = 116, length = 120;
constexpr int size = 128;
} // namespace cfbentry

/// Higher numbers mark the end of a chain, or a missing entry.
constexpr quint32 lastSectorNumber = 0xFFFFFFFA;

} // namespace

CompoundFile::CompoundFile(const QByteArray &bytes)
    : m_bytes(bytes)
{
    const quint32 shift = numberAt(m_bytes, cfbheader::sectorShift) & 0xFFFF;
    if ((shift != 9 && shift != 12) || m_bytes.size() <= qsizetype(1) << shift)
        fail();
    m_sectors.size = qsizetype(1) << shift;
    m_sectors.bytes = QByteArrayView(m_bytes).sliced(m_sectors.size);
    readSectorTable();
    readDirectory();
}

QByteArray CompoundFile::stream(const QString &name) const
{
    constexpr qint64 leastLargeStream = 4096, smallSector = 64;
    const Stream wanted = m_streams.value(name.toUpper());
    if (wanted.length >= leastLargeStream)
        return m_sectors.chain(wanted.firstSector, wanted.length);
    const QByteArray small = m_sectors.chain(m_smallStreams.firstSector, m_smallStreams.length);
    const Sectors smallSectors{small, smallSector,
                               m_sectors.chain(numberAt(m_bytes, cfbheader::firstSmallTableSector))};
    return smallSectors.chain(wanted.firstSector, wanted.length);
}

/// The last sector of a file may be short.
QByteArrayView CompoundFile::Sectors::at(quint32 number) const
{
    const qint64 start = qint64(number) * size;
    if (start >= bytes.size())
        fail();
    return bytes.sliced(start, std::min<qint64>(size, bytes.size() - start));
}

QByteArray CompoundFile::Sectors::chain(quint32 first, std::optional<qint64> length) const
{
    QByteArray joined;
    for (quint32 number = first; length ? joined.size() < *length : number <= lastSectorNumber;) {
        // A chain runs in a circle if it outgrows the file, and is cut if it goes on after a short sector.
        if (joined.size() >= bytes.size() || joined.size() % size != 0)
            fail();
        joined += at(number);
        number = numberAt(table, qint64(number) * 4);
    }
    return joined.left(length.value_or(joined.size()));
}

void CompoundFile::fail()
{
    throw FileError(tr("The workbook is damaged or incomplete: its table of contents cannot be read."));
}

quint32 CompoundFile::numberAt(QByteArrayView bytes, qint64 offset)
{
    if (offset < 0 || offset + 4 > bytes.size())
        fail();
    return qFromLittleEndian<quint32>(bytes.data() + offset);
}

CompoundFile::Stream CompoundFile::streamOfEntry(QByteArrayView entry)
{
    // The upper half of the length is left out: old programs leave rubbish there, and no file here is that large.
    return {numberAt(entry, cfbentry::firstSector), numberAt(entry, cfbentry::length)};
}

/// The header lists the first sectors of the table, and a chain of further sectors lists the rest.
void CompoundFile::readSectorTable()
{
    const qint64 count = numberAt(m_bytes, cfbheader::tableSectorCount);
    if (count * m_sectors.size > m_bytes.size())
        fail();
    QByteArray index = m_bytes.first(cfbheader::size).sliced(cfbheader::index);
    for (quint32 next = numberAt(m_bytes, cfbheader::firstIndexSector); index.size() < count * 4;) {
        const QByteArrayView sector = m_sectors.at(next);
        next = numberAt(sector, m_sectors.size - 4);
        index += sector.chopped(4);
    }
    for (qint64 done = 0; done < count; ++done) {
        if (const quint32 number = numberAt(index, done * 4); number <= lastSectorNumber)
            m_sectors.table += m_sectors.at(number);
    }
}

/// The entries of one folder form a binary tree.
void CompoundFile::readDirectory()
{
    const QByteArray directory = m_sectors.chain(numberAt(m_bytes, cfbheader::firstDirectorySector));
    m_smallStreams = streamOfEntry(directory);
    QList<quint32> waiting{numberAt(directory, cfbentry::child)};
    QSet<quint32> seen;
    while (!waiting.isEmpty()) {
        const quint32 number = waiting.takeLast();
        if (number >= directory.size() / cfbentry::size || seen.contains(number))
            continue;
        seen.insert(number);
        const QByteArrayView entry =
            QByteArrayView(directory).sliced(qsizetype(number) * cfbentry::size, cfbentry::size);
        waiting << numberAt(entry, cfbentry::left) << numberAt(entry, cfbentry::right);
        QString name;
        for (int offset = 0; offset < cfbentry::nameLength && entry[offset] != 0; offset += 2)
            name += QChar(qFromLittleEndian<quint16>(entry.data() + offset));
        constexpr char typeOfStream = 2;
        if (entry[cfbentry::type] == typeOfStream)
            m_streams.insert(name.toUpper(), streamOfEntry(entry));
    }
}

} // namespace plib
