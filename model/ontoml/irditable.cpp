#include "ontoml/irditable.h"

#include "dictionary/identity.h"
#include "dictionary/inheritance.h"
#include "dictionary/suppliercode.h"
#include "ontoml/spelling.h"

#include <QUrl>

namespace plib::ontoml {

IrdiTable::IrdiTable(const Dictionary &dictionary, Losses &losses)
    : m_dictionary(dictionary)
{
    // Suppliers first, and then the codes that need no change, so that those keep theirs.
    QList<ElementId> ids = dictionary.ids();
    std::ranges::stable_partition(
        ids, [&](ElementId id) { return inIrdiCharacters(dictionary[id].code) == dictionary[id].code; });
    std::ranges::stable_partition(ids, [&](ElementId id) { return dictionary[id].kind() == ElementKind::Supplier; });
    for (const ElementId id : std::as_const(ids)) {
        if (dictionary[id].kind() != ElementKind::Catalogue)
            assign(id, losses);
    }
    m_taken.clear();
}

QString IrdiTable::spelt(ElementId id, int attempt) const
{
    constexpr qsizetype longestCode = 71;
    const Element &element = m_dictionary[id];
    // The id makes the second attempt succeed, however many elements share a code.
    const QString suffix = attempt == 0 ? QString() : u"_%1"_s.arg(id.index() + attempt);
    if (element.kind() == ElementKind::Supplier)
        return supplierIrdiOf(element.code + suffix);
    const ElementId supplier = supplierOf(m_dictionary, id);
    const QString code = element.code.isEmpty() ? u"_"_s : inIrdiCharacters(element.code);
    return u"%1#%2-%3#%4"_s.arg(supplier ? m_irdis.at(supplier) : u"0000-UNKNOWN"_s,
                                spellingOf(codeSpaces, element.kind()), code.left(longestCode - suffix.size()) + suffix,
                                element.version);
}

void IrdiTable::assign(ElementId id, Losses &losses)
{
    const Element &element = m_dictionary[id];
    QString irdi;
    for (int attempt = 0; irdi.isEmpty(); ++attempt) {
        const QString candidate = spelt(id, attempt);
        const std::optional<Irdi> parts = Irdi::split(candidate);
        if (const QString key = parts ? parts->key() : candidate; !m_taken.contains(key)) {
            m_taken.insert(key);
            irdi = candidate;
        }
    }
    m_irdis[id] = irdi;
    const std::optional<Irdi> parts = Irdi::split(irdi);
    if (element.code != (parts ? parts->code.toString() : supplierCodeOf(irdi))) {
        m_respelt.insert(id);
        losses.add(Losses::Fate::Changed, tr("codes that an IRDI cannot hold, respelt for other programs"),
                   tr("%1, now %2").arg(element.code, irdi));
    }
    if (parts && !Irdi::isAllowed(irdi, parts->space))
        losses.add(Losses::Fate::Faulty, tr("versions that are no number of up to 9 digits"), irdi);
    if (parts && !supplierOf(m_dictionary, id))
        losses.add(Losses::Fate::Placeholder, tr("suppliers of elements"), element.code);
}

QStringList IrdiTable::notes() const
{
    QStringList notes;
    for (const ElementId id : m_dictionary.ids()) {
        const Element &element = m_dictionary[id];
        const bool isOnlyNamed = !element.isDescribed || element.kind() == ElementKind::Document;
        const Element *scope = m_dictionary.find(element.scope);
        const bool needsScope = isOnlyNamed && scope && scope->kind() == ElementKind::Class;
        if (!m_respelt.contains(id) && !needsScope && !(isOnlyNamed && m_dictionary.usesOf(id).isEmpty()))
            continue;
        const auto encoded = [](const QString &word) {
            return QString::fromLatin1(QUrl::toPercentEncoding(word, "#:/"));
        };
        QStringList words{encoded(m_irdis.at(id)), encoded(element.code)};
        if (needsScope)
            words.append(encoded(m_irdis.at(element.scope)));
        notes.append(words.join(u' '));
    }
    return notes;
}

} // namespace plib::ontoml
