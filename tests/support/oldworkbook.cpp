#include "tests/support/oldworkbook.h"

#include <QtEndian>

namespace plib::test::xls {
namespace {

constexpr int endOfChain = -2, freeSector = -1, sectorSize = 512;

QByteArray longs(std::initializer_list<int> numbers)
{
    QByteArray bytes;
    for (const int number : numbers)
        bytes += words({number, number >> 16});
    return bytes;
}

QByteArray utf16Of(QStringView text)
{
    QByteArray bytes;
    for (const QChar character : text)
        bytes += words({character.unicode()});
    return bytes;
}

QByteArray directoryEntry(QStringView name, char type, int child, int firstSector, int length)
{
    return utf16Of(name).leftJustified(64, 0) + words({int(name.size()) * 2 + 2}) + type + '\1'
           + longs({freeSector, freeSector, child}) + QByteArray(36, 0) + longs({firstSector, length, 0});
}

QByteArray chainOf(int first, int count)
{
    QByteArray table;
    for (int next = first + 1; next < first + count; ++next)
        table += longs({next});
    return table + longs({endOfChain});
}

} // namespace

QByteArray words(std::initializer_list<int> numbers)
{
    QByteArray bytes;
    for (const int number : numbers)
        bytes.append(char(number)).append(char(number >> 8));
    return bytes;
}

QByteArray real(double number)
{
    QByteArray bytes(8, 0);
    qToLittleEndian(number, bytes.data());
    return bytes;
}

QByteArray wideText(QStringView text)
{
    return words({int(text.size())}) + '\1' + utf16Of(text);
}

QByteArray record(int type, const QByteArray &content)
{
    return words({type, int(content.size())}) + content;
}

QByteArray formula(int row, int column, const QByteArray &result, const QByteArray &tokens)
{
    return record(0x06, words({row, column, 0}) + result + words({0, 0, 0, int(tokens.size())}) + tokens);
}

QByteArray bookOf(const QByteArray &globals, const QByteArray &cells, int version)
{
    const auto head = [&](int sheetPosition) {
        const QByteArray name = (version == 0x0600 ? words({4}) : QByteArray("\4")) + "Data";
        return record(0x809, words({version, 5, 0, 0})) + globals
               + record(0x85, longs({sheetPosition}) + words({0}) + name) + record(0x0A);
    };
    return head(int(head(0).size())) + record(0x809, words({version, 0x10, 0, 0})) + cells + record(0x0A);
}

QByteArray containerOf(const QByteArray &stream, QStringView name)
{
    // The sectors are: their table, the directory, the table of small sectors, and then the stream.
    const int length = int(stream.size()), sectors = (length + sectorSize - 1) / sectorSize;
    const bool isSmall = length < 4096;
    const QByteArray header = QByteArray("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1").leftJustified(24, 0)
                              + words({0x3E, 3, 0xFFFE, 9, 6, 0, 0, 0})
                              + longs({0, 1, 1, 0, 4096, 2, 1, endOfChain, 0, 0});
    const QByteArray table = longs({-3, endOfChain, endOfChain}) + chainOf(3, sectors);
    const QByteArray directory =
        directoryEntry(u"Root Entry", 5, 1, isSmall ? 3 : endOfChain, isSmall ? sectors * sectorSize : 0)
        + directoryEntry(name, 2, freeSector, isSmall ? 0 : 3, length);
    const QByteArray smallTable = isSmall ? chainOf(0, (length + 63) / 64) : QByteArray();
    return header.leftJustified(sectorSize, '\xFF') + table.leftJustified(sectorSize, '\xFF')
           + directory.leftJustified(sectorSize, 0) + smallTable.leftJustified(sectorSize, '\xFF')
           + stream.leftJustified(qsizetype(sectors) * sectorSize, 0);
}

QByteArray sampleBook()
{
    const auto styleOf = [](int format) { return record(0xE0, words({0, format})); };
    // The third text has a change of font, and goes on in the next record with two bytes for each character.
    const QByteArray texts =
        record(0xFC, longs({4, 4}) + wideText(u"MARK") + wideText(u"BORE") + words({4}) + '\x08' + words({1}) + "\xD8 ")
        + record(0x3C, '\1' + utf16Of(u"ось").first(4) + words({1, 0}) + wideText(u"last"));
    const QByteArray globals =
        record(0x41E, words({164}) + wideText(u"0.0\" in\"")) + styleOf(0) + styleOf(164) + styleOf(14) + texts;

    const auto label = [](int row, int column, int text) { return record(0xFD, words({row, column, 0, text, 0})); };
    const auto special = [](int kind, int value) { return words({kind, value, 0, 0xFFFF}); };
    const QByteArray one = '\x1E' + words({1}), sum = "\x19\x10" + words({0});
    const QByteArray sharedToken = '\1' + words({5, 2});
    const QByteArray fourRowsAbove = '\x2D' + words({-4, -1, 0xC000, 0xC000}) + sum;
    const QByteArrayList cells{
        record(0x7D, words({3, 255, 2000, 0, 1, 0})),
        record(0x208, words({2, 0, 0, 255, 0, 0, 0x120, 0})),
        label(0, 0, 0) + label(0, 1, 1),
        label(1, 0, 2) + record(0x203, words({1, 1, 1}) + real(2)),
        record(0x27E, words({1, 2, 2}) + longs({46081 * 4 + 2})),
        label(2, 0, 3) + record(0xBD, words({2, 1, 0}) + longs({-125 * 4 + 3}) + words({0, 0, 0x3FF8, 2})),
        record(0x204, words({3, 0, 0}) + wideText(u"own")) + record(0x205, words({3, 2, 0, 1})),
        record(0x205, words({3, 3, 0, 0x12A})),
        formula(4, 0, special(0, 0), one) + record(0x207, wideText(u"made")),
        formula(4, 1, special(3, 0), one) + formula(4, 2, special(1, 0), one) + formula(4, 3, special(2, 7), one),
        formula(5, 1, real(0.75), '\x25' + words({1, 4, 0xC001, 0xC001}) + sum),
        formula(5, 2, real(3), sharedToken),
        record(0x4BC, words({5, 5, 0x302, 0x200, int(fourRowsAbove.size())}) + fourRowsAbove),
        formula(5, 3, real(4), sharedToken),
        record(0x809, words({0x600, 0x20})) + record(0x203, words({0, 0, 0}) + real(9)) + record(0x0A), // A chart.
        record(0xE5, words({1, 0, 0, 1, 2})),
    };
    return bookOf(globals, cells.join());
}

} // namespace plib::test::xls
