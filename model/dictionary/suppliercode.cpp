#include "dictionary/suppliercode.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace plib {
namespace {

/// OntoML wants the number of a standard, its part and its edition.
QString withPartAndEdition(const QString &standard)
{
    const qsizetype given = standard.count(u'_');
    return given == 0 ? standard + u"__0"_s : given == 1 ? standard + u"_0"_s : standard;
}

QString irdiOfAnyCode(const QString &code)
{
    static const QRegularExpression separator(u"[/-]"_s);
    static const QRegularExpression allowed(
        uR"(^\d{4}-[\w:.]{1,35}(-[\w:.]{1,35}(-[019])?|(-[\w:.]{1,35}-[019]?|--)-[A-Z\d]{1,10}_[A-Z\d]{0,10}_\d{1,5})?$)"_s);
    constexpr qsizetype authorityDigits = 4, standardPosition = 4, longestPart = 35, hashDigits = 8;

    QStringList parts = code.split(separator);
    while (parts.size() > 1 && parts.last().isEmpty())
        parts.removeLast();
    for (QString &part : parts)
        part = inIrdiCharacters(part);
    parts.first() = parts.first().rightJustified(authorityDigits, u'0');
    if (parts.size() == standardPosition + 1)
        parts.last() = withPartAndEdition(parts.last());
    if (const QString irdi = parts.join(u'-'); allowed.match(irdi).hasMatch())
        return irdi;

    // No authority has the number 0. The hash keeps apart the codes that would otherwise come out alike.
    QString name = inIrdiCharacters(code);
    if (name != code || name.isEmpty() || name.size() > longestPart) {
        const QByteArray hash = QCryptographicHash::hash(code.toUtf8(), QCryptographicHash::Sha1).toHex().toUpper();
        name = name.left(longestPart - hashDigits - 1) + u'.' + QLatin1StringView(hash.first(hashDigits));
    }
    return u"0000-"_s + name;
}

} // namespace

QString supplierIrdiOf(const QString &code)
{
    // Asked for each element of a dictionary, which has only a few suppliers.
    thread_local QHash<QString, QString> known;
    if (const auto found = known.constFind(code); found != known.cend())
        return *found;
    if (known.size() > 1000)
        known.clear();
    return *known.insert(code, irdiOfAnyCode(code));
}

QString supplierCodeOf(const QString &irdi)
{
    static const QRegularExpression start(uR"(^\d{1,4}-)"_s);
    return start.match(irdi).hasMatch() ? QString(irdi).replace(u'-', u'/') : irdi;
}

QString inIrdiCharacters(QStringView text)
{
    QString safe = text.toString().toUpper();
    for (QChar &c : safe) {
        if ((c < u'A' || c > u'Z') && (c < u'0' || c > u'9') && c != u':' && c != u'.')
            c = u'_';
    }
    return safe;
}

} // namespace plib
