#include "views/checking/problems/problemfilter.h"

namespace plib {
namespace {

// The class, its subclasses, what a category holds, and what they define or list.
QBitArray membersOfBranch(const Dictionary &dictionary, ElementId top)
{
    QBitArray isMember(dictionary.idLimit());
    if (!dictionary.find(top))
        return isMember;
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
        const auto *details = dictionary.described<Class>(id);
        const bool isCategory = details && details->kind == ClassKind::Categorization;
        for (const Link &use : dictionary.usesOf(id)) {
            const bool isBelow =
                use.relation == Relation::Superclass
                || (isCategory && (use.relation == Relation::Category || use.relation == Relation::CaseOf));
            if (!isBelow && use.relation != Relation::Scope)
                continue;
            if (!isMember.testBit(use.element.index()) && isBelow)
                waiting.append(use.element);
            isMember.setBit(use.element.index());
        }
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

// Qt folds the case of every letter, which takes too long for 100,000 messages at each key.
template<typename View>
bool hasWord(View text, QStringView word)
{
    if (word.isEmpty() || word.front().unicode() >= 0x80)
        return text.contains(word, Qt::CaseInsensitive);
    const QChar lower = word.front().toLower(), upper = word.front().toUpper();
    for (qsizetype at = 0; at + word.size() <= text.size(); ++at) {
        const QChar letter = text[at];
        if ((letter == lower || letter == upper) && text.sliced(at).startsWith(word, Qt::CaseInsensitive))
            return true;
    }
    return false;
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

    const Element *element = m_filter.words.isEmpty() ? nullptr : printer.dictionary().find(id);
    const QString name = element ? printer.name(id) : QString(), code = element ? element->code : QString();
    for (qsizetype at = 0; at < findings.size(); ++at) {
        const Finding &finding = findings[at];
        const auto isFound = [&](const QString &word) {
            return hasWord<QStringView>(name, word) || hasWord<QStringView>(code, word)
                   || hasWord<QStringView>(finding.message, word) || hasWord(finding.rule, word);
        };
        if (m_filter.severities[size_t(finding.severity)] && (finding.isNew || !m_filter.isOnlyNew)
            && (m_filter.rule.isEmpty() || finding.rule == m_filter.rule)
            && std::ranges::all_of(m_filter.words, isFound))
            take(at);
    }
}

} // namespace plib
