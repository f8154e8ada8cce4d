#include "views/problems/problemfilter.h"

namespace plib {
namespace {

// The class, its subclasses, and what they define or list.
QBitArray membersOfBranch(const Dictionary &dictionary, ElementId top)
{
    QBitArray isMember(dictionary.idLimit());
    const auto addListed = [&](const QList<ElementId> &ids) {
        for (const ElementId id : ids) {
            // A faulty list may name a class, which must not pass for one that has been visited.
            if (const Element *element = dictionary.find(id); element && !element->as<Class>())
                isMember.setBit(id.index());
        }
    };
    isMember.setBit(top.index());
    for (QList<ElementId> waiting{top}; !waiting.isEmpty();) {
        const ElementId id = waiting.takeLast();
        for (const Link &use : dictionary.usesOf(id)) {
            if (use.relation != Relation::Superclass && use.relation != Relation::Scope)
                continue;
            if (!isMember.testBit(use.element.index()) && use.relation == Relation::Superclass)
                waiting.append(use.element);
            isMember.setBit(use.element.index());
        }
        const auto *details = dictionary.described<Class>(id);
        if (!details)
            continue;
        addListed(details->properties);
        addListed(details->types);
        for (const DocumentLink &link : details->documentLinks)
            addListed(link.documents);
        if (const CaseOf *caseOf = details->caseOf.get())
            addListed(caseOf->properties + caseOf->types + caseOf->documents);
    }
    return isMember;
}

} // namespace

ProblemSieve::ProblemSieve(ProblemFilter filter, const Dictionary &dictionary)
    : m_filter(std::move(filter))
    , m_isInBranch(m_filter.branch ? membersOfBranch(dictionary, m_filter.branch) : QBitArray())
{
}

void ProblemSieve::sift(const Printer &printer, ElementId id, const QList<Finding> &findings,
                        const std::function<void(qsizetype)> &take) const
{
    if (m_filter.branch && (!id || id.index() >= m_isInBranch.size() || !m_isInBranch.testBit(id.index())))
        return;

    QStringList missing = m_filter.words;
    if (const Element *element = missing.isEmpty() ? nullptr : printer.dictionary().find(id)) {
        const QString title = printer.name(id) + u' ' + element->code;
        missing.removeIf([&title](const QString &word) { return title.contains(word, Qt::CaseInsensitive); });
    }
    for (qsizetype at = 0; at < findings.size(); ++at) {
        const Finding &finding = findings[at];
        const auto hasWord = [&finding](const QString &word) {
            return finding.message.contains(word, Qt::CaseInsensitive)
                   || finding.rule.contains(QStringView(word), Qt::CaseInsensitive);
        };
        if (m_filter.severities[size_t(finding.severity)] && (finding.isNew || !m_filter.isOnlyNew)
            && (m_filter.rule.isEmpty() || finding.rule == m_filter.rule)
            && std::ranges::all_of(std::as_const(missing), hasWord))
            take(at);
    }
}

} // namespace plib
