#include "parcels/identifier.h"

#include "dictionary/identity.h"
#include "dictionary/suppliercode.h"

#include <QStringList>

namespace plib::parcels {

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
        id.supplier = parts.takeFirst();
    id.code = parts.join(u'#');
    for (QString *part : {&id.supplier, &id.code})
        part->replace(u"%23"_s, u"#"_s);
    return id;
}

QString Identifier::toString() const
{
    // The 1998 edition allows a # in a code.
    const auto escaped = [](QString part) { return part.replace(u'#', u"%23"_s); };
    QString text = supplier.isEmpty() ? escaped(code) : escaped(supplier) + u'#' + escaped(code);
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
