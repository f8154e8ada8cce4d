#include "merging/languagemerge.h"

#include "authoring/languages.h"
#include "dictionary/rewriter.h"
#include "merging/listalignment.h"
#include "versioning/likeness.h"

#include <QSet>

namespace plib {
namespace {

class WordingCollector : public Rewriter
{
public:
    WordingCollector(const Dictionary &dictionary, const Language &language)
        : m_language(language)
        , m_takesPlain(dictionary.languages().first() == language)
    {
    }

    using Rewriter::rewrite;

    QSet<QString> wordingsOf(const Element *element)
    {
        if (element) {
            rewritten(*element);
            if (const auto *details = element->as<Class>())
                collect(details->keywords);
        }
        m_wordings.remove({});
        return std::exchange(m_wordings, {});
    }

    void rewrite(Text &text) override
    {
        if (text.languages() || m_takesPlain)
            m_wordings.insert(comparableForm(text.in(m_language)));
    }

    void rewrite(Names &names) override { collect(names.synonyms); }

private:
    void collect(const QList<Label> &labels)
    {
        for (const Label &label : labels) {
            if (label.language ? *label.language == m_language : m_takesPlain)
                m_wordings.insert(comparableForm(label.text));
        }
    }

    Language m_language;
    bool m_takesPlain;
    QSet<QString> m_wordings;
};

int countNewWordings(const Dictionary &base, const Dictionary &side, const Language &language)
{
    WordingCollector old(base, language), now(side, language);
    qsizetype count = 0;
    for (const ElementId id : side.changedSince(base))
        count += (now.wordingsOf(side.find(id)) - old.wordingsOf(base.find(id))).size();
    return int(count);
}

/// For a language of the base that only one side still has.
bool staysAfterAll(const Three<Dictionary> &sides, const Language &language, Resolution keeper, Arbiter &arbiter)
{
    const int count = countNewWordings(sides.base, keeper == Resolution::Ours ? sides.ours : sides.theirs, language);
    if (count == 0)
        return false;
    Conflict conflict{Conflict::Kind::Language, {.item = language.tag()}, language.name()};
    conflict.wordings = {language.name(), Conflict::tr("%Ln new or changed text(s)", nullptr, count),
                         Conflict::tr("(removed)")};
    if (keeper == Resolution::Theirs)
        std::swap(conflict.wordings.ours, conflict.wordings.theirs);
    return arbiter.ask(conflict, {sides.ours, language}) == keeper;
}

} // namespace

void mergeLanguages(Three<Dictionary> &sides, Arbiter &arbiter)
{
    const Three<QList<Language>> lists = sides.map(&Dictionary::languages);
    if (lists.base == lists.ours && lists.base == lists.theirs)
        return;
    const Three<QStringList> tags = lists.map([](const QList<Language> &languages) {
        QStringList each;
        std::ranges::transform(languages, std::back_inserter(each), &Language::tag);
        return each;
    });
    const ListAlignment alignment(tags);
    const Three<QList<qsizetype>> orders = alignment.orders();
    // Unless just one side has reordered them, the tags decide, so that it does not matter which draft is ours.
    const bool haveWeReordered = orders.ours != orders.base, haveTheyReordered = orders.theirs != orders.base;
    const bool keepsOurOrder = haveWeReordered == haveTheyReordered ? tags.ours <= tags.theirs : haveWeReordered;
    QList<Language> merged;
    for (const ListAlignment::Rows &rows : keepsOurOrder ? alignment.inOurOrder() : alignment.inTheirOrder()) {
        const Language &language = rows.ours >= 0 ? lists.ours[rows.ours] : lists.theirs[rows.theirs];
        const bool wasRemoved = rows.base >= 0 && std::min(rows.ours, rows.theirs) < 0;
        if (!wasRemoved
            || (!language.code.isEmpty()
                && staysAfterAll(sides, language, rows.ours >= 0 ? Resolution::Ours : Resolution::Theirs, arbiter)))
            merged.append({language.code, language.country});
    }
    // Each side may have removed one of two.
    if (merged.isEmpty()) {
        merged = {lists.ours.first(), {lists.theirs.first().code, lists.theirs.first().country}};
        std::ranges::sort(merged, {}, [&lists](const Language &each) { return lists.base.indexOf(each); });
    }

    // The side that removed a language which stays has not blanked its texts: those count as added by the other.
    const auto wasRemovedByOne = [&](const Language &each) {
        return lists.base.contains(each) && (!lists.ours.contains(each) || !lists.theirs.contains(each));
    };
    QList<Language> uncontested = merged;
    if (uncontested.removeIf(wasRemovedByOne) > 0 && !std::ranges::all_of(lists.base, wasRemovedByOne))
        setLanguages(sides.base, uncontested);
    for (Dictionary *side : {&sides.base, &sides.ours, &sides.theirs}) {
        if (side->languages() != merged)
            setLanguages(*side, merged);
    }
}

} // namespace plib
