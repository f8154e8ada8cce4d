#include "dictionary/dictionary.h"

#include "base/parallel.h"

namespace plib {
namespace {

/// True only if two states of a catalogue refer to the same elements. It looks at little more than the parts that
/// differ, so that changing one of many does not take a look at them all.
bool partsKeepTheirLinks(const Element *before, const Element *after)
{
    if (!before || !after || !before->as<Catalogue>() || !after->as<Catalogue>())
        return false;
    const QList<Box<Part>> &old = before->as<Catalogue>()->parts, &now = after->as<Catalogue>()->parts;
    const auto isSame = [](const Box<Part> &a, const Box<Part> &b) { return a.get() == b.get(); };
    const auto [oldBegin, newBegin] = std::mismatch(old.begin(), old.end(), now.begin(), now.end(), isSame);
    const auto [oldEnd, newEnd] = std::mismatch(old.rbegin(), std::reverse_iterator(oldBegin), now.rbegin(),
                                                std::reverse_iterator(newBegin), isSame);
    if ((oldEnd.base() - oldBegin) * 2 > old.size())
        return false;
    // With a neighbour on each side, which is likely to have whatever the parts between have gained or lost.
    const auto linksAround = [](Element element, const QList<Box<Part>> &parts, auto begin, auto end) {
        element.as<Catalogue>()->parts = {begin == parts.begin() ? begin : begin - 1,
                                          end == parts.end() ? end : end + 1};
        return referencesOf(element);
    };
    return linksAround(*before, old, oldBegin, oldEnd.base()) == linksAround(*after, now, newBegin, newEnd.base());
}

} // namespace

Dictionary::Dictionary(DictionarySettings settings, std::vector<Box<Element>> elements)
    : m_settings(std::move(settings))
    , m_idLimit(qsizetype(elements.size()))
{
    // A block at a time, since all the references at once would add to the peak of memory.
    constexpr qsizetype blockSize = 8192;
    std::vector<std::vector<Link>> references(blockSize);
    std::vector<QList<Link>> uses(elements.size());
    for (qsizetype first = 0; first < m_idLimit; first += blockSize) {
        const qsizetype count = std::min(blockSize, m_idLimit - first);
        forEachBatch(count, [&](qsizetype begin, qsizetype end) {
            for (qsizetype index = begin; index < end; ++index)
                references[index] =
                    elements[first + index] ? referencesOf(*elements[first + index]) : std::vector<Link>();
        });
        // Each core has every other run of ids, so that no list, and hardly a cache line, is written by both.
        onTwoCores([&](bool isSecond) {
            for (qsizetype index = 0; index < count; ++index) {
                for (const Link &link : references[index]) {
                    if (link.element.index() / 64 % 2 == qsizetype(isSecond))
                        uses[link.element.index()].append({ElementId(first + index), link.relation});
                }
            }
        });
    }
    for (qsizetype index = 0; index < m_idLimit; ++index) {
        m_elements[ElementId(index)] = std::move(elements[index]);
        m_uses[ElementId(index)] = std::move(uses[index]);
    }
}

QList<Language> Dictionary::languages() const
{
    QList<Language> all;
    if (!m_settings.globalLanguages.isEmpty())
        all.append(m_settings.globalLanguages.first().language);
    const auto append = [&all](const Box<LanguageList> &list) {
        for (const Language &language : list->languages) {
            if (!all.contains(language))
                all.append(language);
        }
    };
    if (const Box<LanguageList> main = mainLanguageList())
        append(main);
    std::ranges::for_each(m_settings.languageLists, append);
    return all.isEmpty() ? QList{Language{}} : all;
}

Box<LanguageList> Dictionary::mainLanguageList() const
{
    // The longest; between equals, never by their order in the file.
    const auto rank = [](const Box<LanguageList> &list) {
        QStringList tags;
        for (const Language &language : list->languages)
            tags.append(language.tag());
        return std::pair(-tags.size(), tags.join(u' '));
    };
    const auto &lists = m_settings.languageLists;
    return lists.isEmpty() ? Box<LanguageList>() : *std::ranges::min_element(lists, {}, rank);
}

QList<ElementId> Dictionary::ids() const
{
    QList<ElementId> ids;
    ids.reserve(m_idLimit);
    for (qsizetype index = 0; index < m_idLimit; ++index) {
        if (find(ElementId(index)))
            ids.append(ElementId(index));
    }
    return ids;
}

QList<ElementId> Dictionary::ids(ElementKind kind) const
{
    QList<ElementId> all = ids();
    all.removeIf([&](ElementId id) { return (*this)[id].kind() != kind; });
    return all;
}

QList<ElementId> Dictionary::usersOf(ElementId id, Relation relation) const
{
    QList<ElementId> users;
    for (const Link &use : usesOf(id)) {
        if (use.relation == relation)
            users.append(use.element);
    }
    return users;
}

ElementId Dictionary::add(Element element)
{
    const ElementId id(m_idLimit);
    replace(id, std::move(element));
    return id;
}

void Dictionary::replace(ElementId id, Box<Element> element)
{
    const bool keepsLinks = partsKeepTheirLinks(find(id), element.get());
    const auto linksOf = [keepsLinks](const Element *of) {
        return of && !keepsLinks ? referencesOf(*of) : std::vector<Link>();
    };
    const std::vector<Link> before = linksOf(find(id)), after = linksOf(element.get());
    std::vector<Link> toggled;
    std::ranges::set_symmetric_difference(before, after, std::back_inserter(toggled));
    for (const Link &link : toggled) {
        QList<Link> &uses = m_uses[link.element];
        const Link use{id, link.relation};
        const auto place = std::lower_bound(uses.cbegin(), uses.cend(), use);
        if (place != uses.cend() && *place == use)
            uses.erase(place);
        else
            uses.insert(place, use);
    }
    m_elements[id] = std::move(element);
    m_idLimit = std::max(m_idLimit, id.index() + 1);
}

QList<ElementId> Dictionary::changedSince(const Dictionary &earlier) const
{
    return m_elements.differences(earlier.m_elements, [](const auto &a, const auto &b) { return a.get() == b.get(); });
}

} // namespace plib
