#include "formats/parcels/fingerprint.h"

namespace plib::parcels {
namespace {

constexpr qsizetype lettersOfColumn = 4, lettersOfText = 5, lettersOfCell = lettersOfColumn + lettersOfText;

/// FNV-1a, since qHash() differs between machines and releases.
QString digestOf(QStringView text, qsizetype length)
{
    constexpr QStringView letters = u"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    quint64 hash = 0xcbf29ce484222325;
    for (const QChar character : text) {
        // Spreadsheet programs respell line ends.
        if (character != u'\r')
            hash = (hash ^ character.unicode()) * 0x100000001b3;
    }
    QString digest(length, Qt::Uninitialized);
    for (QChar &letter : digest) {
        letter = letters[qsizetype(hash % letters.size())];
        hash /= letters.size();
    }
    return digest;
}

QString digestOf(const Identifier &id)
{
    return digestOf(id.supplier + u'#' + id.code, lettersOfCell);
}

} // namespace

QString fingerprintOf(const Record &record)
{
    QString fingerprint = digestOf(record.id);
    for (const Cell &cell : record.cells)
        fingerprint += digestOf(cell.column.id(), lettersOfColumn) + digestOf(cell.text, lettersOfText);
    return fingerprint;
}

bool wasExported(const QString &fingerprint, const Column &column, const QString &text)
{
    const QString start =
        digestOf(column.id(), lettersOfColumn) + (text.isEmpty() ? QString() : digestOf(text, lettersOfText));
    for (qsizetype at = lettersOfCell; at < fingerprint.size(); at += lettersOfCell) {
        if (QStringView(fingerprint).sliced(at).startsWith(start))
            return !text.isEmpty();
    }
    return text.isEmpty() && !fingerprint.isEmpty();
}

bool wasExported(const QString &fingerprint, const Identifier &id)
{
    return !fingerprint.isEmpty() && fingerprint.startsWith(digestOf(id));
}

} // namespace plib::parcels
