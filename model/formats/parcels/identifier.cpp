#include "formats/parcels/identifier.h"

#include "dictionary/identity.h"
#include "dictionary/suppliercode.h"

#include <QRegularExpression>
#include <QStringList>

namespace plib::parcels {
namespace {

/// The 1998 edition allows a # in a code, which is written as %23. So a % that would look like that is written as %25.
QString escapedPart(QString part)
{
    static const QRegularExpression misleadingPercent(u"%(?=(?:25)*23)"_s);
    if (part.contains(u'%'))
        part.replace(misleadingPercent, u"%25"_s);
    return part.replace(u'#', u"%23"_s);
}

QString unescapedPart(QString part)
{
    static const QRegularExpression escapedPercent(u"%25(?=(?:25)*23)"_s);
    if (!part.contains(u'%'))
        return part;
    part.replace(u"%23"_s, u"#"_s);
    return part.replace(escapedPercent, u"%"_s);
}

} // namespace

Identifier Identifier::parse(const QString &text)
{
    Identifier id;
    const qsizetype commentAt = text.indexOf(u"###");
    if (commentAt >= 0)
        id.comment = text.mid(commentAt + 3);
    QString rest = text.left(commentAt);
    if (const qsizetype versionAt = rest.indexOf(u"##"); versionAt >= 0) {
        id.version = rest.mid(versionAt + 2);
        rest.truncate(versionAt);
    }
    QStringList parts = rest.split(u'#');
    if (parts.size() > 2 && id.version.isEmpty())
        id.version = parts.takeLast();
    if (parts.size() > 1)
        id.supplier = unescapedPart(parts.takeFirst());
    id.code = unescapedPart(parts.join(u'#'));
    return id;
}

QString Identifier::toString() const
{
    QString text = supplier.isEmpty() ? escapedPart(code) : escapedPart(supplier) + u'#' + escapedPart(code);
    if (!version.isEmpty())
        text += u"##"_s + version;
    return comment.isEmpty() ? text : text + u"###"_s + comment;
}

qsizetype IdentifierIndex::find(const Identifier &reference, const QString &nearSupplier) const
{
    qsizetype best = -1;
    std::tuple<bool, bool, bool, bool> bestFit;
    for (const auto &[id, position] : m_byCode.value(reference.code)) {
        if (!reference.supplier.isEmpty() && !id.supplier.isEmpty() && id.supplier != reference.supplier
            && supplierIrdiOf(id.supplier) != supplierIrdiOf(reference.supplier))
            continue;
        const std::tuple fit(id.supplier == (reference.supplier.isEmpty() ? nearSupplier : reference.supplier),
                             std::is_eq(compareNumbers(id.version, reference.version)), id.version == reference.version,
                             id.comment == reference.comment);
        if (best < 0 || fit > bestFit)
            std::tie(best, bestFit) = std::tie(position, fit);
    }
    return best;
}

} // namespace plib::parcels
