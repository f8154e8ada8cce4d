#include "tests/support/archives.h"

#include <QDataStream>
#include <QIODevice>

namespace plib::test {
namespace {

quint32 zipChecksumOf(const QByteArray &bytes)
{
    quint32 sum = ~0U;
    for (const char byte : bytes) {
        sum ^= quint8(byte);
        for (int bit = 0; bit < 8; ++bit)
            sum = (sum >> 1) ^ (sum & 1 ? 0xEDB88320 : 0);
    }
    return ~sum;
}

} // namespace

QByteArray zipOf(const ArchiveFiles &files, quint32 claimedSize)
{
    QByteArray archive, directory;
    QDataStream body(&archive, QIODevice::WriteOnly), list(&directory, QIODevice::WriteOnly);
    body.setByteOrder(QDataStream::LittleEndian);
    list.setByteOrder(QDataStream::LittleEndian);
    for (const auto &[name, content] : files) {
        const auto offset = quint32(archive.size()), size = quint32(content.size());
        body << quint32(0x04034B50);
        list << quint32(0x02014B50) << quint16(20);
        for (QDataStream *header : {&body, &list}) {
            *header << quint16(20) << quint64(0) << zipChecksumOf(content) << size << std::max(size, claimedSize)
                    << quint16(name.size()) << quint16(0);
        }
        body.writeRawData((name + content).constData(), int(name.size() + content.size()));
        list << quint16(0) << quint64(0) << offset;
        list.writeRawData(name.constData(), int(name.size()));
    }
    const auto start = quint32(archive.size());
    list << quint32(0x06054B50) << quint32(0) << quint16(files.size()) << quint16(files.size())
         << quint32(directory.size() - 12) << start << quint16(0);
    return archive + directory;
}

ArchiveFiles partsOfForeignBook(const QByteArray &rows)
{
    return {
        {"_rels/.rels",
         "<Relationships><Relationship Id='a' Type='t/officeDocument' Target='xl/book.xml'/></Relationships>"},
        {"xl/_rels/book.xml.rels", "<Relationships><Relationship Id='s' Type='t/worksheet' Target='/xl/Data.xml'/>"
                                   "<Relationship Id='y' Type='t/styles' Target='styles.xml'/></Relationships>"},
        {"xl/book.xml",
         "<x:workbook xmlns:x='x' xmlns:r='r'><x:sheets><x:sheet name='A &amp; B' r:id='s'/></x:sheets></x:workbook>"},
        {"xl/styles.xml",
         "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/>"
         "<numFmt numFmtId='165' formatCode='0.0 &quot;mm&quot;'/></numFmts><cellXfs><xf numFmtId='0'/>"
         "<xf numFmtId='14'/><xf numFmtId='9'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>"},
        {"xl/data.xml", "<?xml version='1.0'?><worksheet><sheetData>" + rows + "</sheetData></worksheet>"}};
}

QByteArray foreignBookOf(const QByteArray &rows, quint32 claimedSize)
{
    return zipOf(partsOfForeignBook(rows), claimedSize);
}

} // namespace plib::test
