#include "versioning/numbers.h"

#include <QCoreApplication>

namespace plib {

Numbers Numbers::of(const Element &element)
{
    if (const auto *catalogue = element.as<Catalogue>())
        return {catalogue->contentVersion.value_or(QString()), catalogue->contentRevision.value_or(QString())};
    return {element.as<Supplier>() ? QString() : element.version, element.revision};
}

Numbers Numbers::raised(Verdict verdict, Edition edition) const
{
    if (verdict == Verdict::None)
        return *this;
    if (verdict == Verdict::Revision || version.isEmpty())
        return {version, revision.isEmpty() ? revision : incremented(revision)};
    const QString first = edition == Edition::Of1998 ? u"1"_s : u"0"_s;
    return {incremented(version), revision.isEmpty() ? revision : first.rightJustified(revision.size(), u'0')};
}

QString Numbers::toString() const
{
    QStringList parts;
    if (!version.isEmpty())
        parts.append(QCoreApplication::translate("Versioning", "v%1").arg(version));
    if (!revision.isEmpty())
        parts.append(QCoreApplication::translate("Versioning", "r%1").arg(revision));
    return parts.join(u' ');
}

QString incremented(const QString &number)
{
    QString result = number;
    qsizetype at = result.size() - 1;
    for (; at >= 0 && result[at] == u'9'; --at)
        result[at] = u'0';
    if (at >= 0 && result[at] >= u'0' && result[at] < u'9')
        result[at] = QChar(result[at].unicode() + 1);
    else
        result.insert(at + 1, u'1');
    return result;
}

} // namespace plib
