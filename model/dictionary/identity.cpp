#include "dictionary/identity.h"

#include "dictionary/inheritance.h"
#include "dictionary/suppliercode.h"

namespace plib {
namespace {

/// A supplier is the same in either of its spellings.
QString identifyingCodeOf(const Element *element)
{
    if (!element)
        return {};
    return element->kind() == ElementKind::Supplier ? supplierIrdiOf(element->code) : element->code;
}

} // namespace

Identity Identity::of(const Dictionary &dictionary, ElementId id)
{
    const ElementKind kind = dictionary[id].kind();
    const Element *element = dictionary.find(kind == ElementKind::Catalogue ? dictionary[id].scope : id);
    if (!element)
        return {kind};
    const Element *supplier = dictionary.find(supplierOf(dictionary, id));
    const Element *scope = dictionary.find(element->scope);
    return {kind, identifyingCodeOf(supplier), identifyingCodeOf(element), identifyingCodeOf(scope), element->version};
}

IdentityIndex::IdentityIndex(const Dictionary &dictionary)
    : m_dictionary(dictionary)
{
    const QList<ElementId> ids = dictionary.ids();
    m_byHash.reserve(ids.size());
    for (const ElementId id : ids)
        m_byHash.append({qHash(Identity::of(dictionary, id)), id});
    std::ranges::sort(m_byHash);
}

QList<ElementId> IdentityIndex::find(const Identity &identity) const
{
    QList<ElementId> found;
    const size_t hash = qHash(identity);
    for (auto entry = std::lower_bound(m_byHash.cbegin(), m_byHash.cend(), std::pair(hash, ElementId()));
         entry != m_byHash.cend() && entry->first == hash; ++entry) {
        if (Identity::of(m_dictionary, entry->second).isSameElement(identity))
            found.append(entry->second);
    }
    return found;
}

bool isWholeNumber(QStringView text)
{
    return !text.isEmpty() && std::ranges::all_of(text, [](QChar c) { return c >= u'0' && c <= u'9'; });
}

std::strong_ordering compareNumbers(QStringView a, QStringView b)
{
    if (isWholeNumber(a) && isWholeNumber(b)) {
        for (QStringView *number : {&a, &b}) {
            while (number->startsWith(u'0'))
                *number = number->sliced(1);
        }
        if (a.size() != b.size())
            return a.size() <=> b.size();
    }
    return a.compare(b) <=> 0;
}

} // namespace plib
