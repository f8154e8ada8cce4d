#include "views/dictionary/languages/wordingcount.h"

#include "authoring/languages.h"
#include "dictionary/rewriter.h"

namespace plib {
namespace {

/// It changes nothing: a rewriter is what reaches every text.
class WordingCounter : public Rewriter
{
public:
    WordingCounter(Language language, Language main)
        : m_language(std::move(language))
        , m_main(std::move(main))
    {
    }

    qsizetype countIn(const Dictionary &dictionary, ElementId id)
    {
        m_count = 0;
        rewritten(dictionary[id]);
        if (const auto *details = dictionary[id].as<Class>())
            add(details->keywords);
        // Of the plain texts, only these are in a language.
        if (m_language == m_main)
            forEachText(dictionary, id, [this](const TextPlace &, const Text &text) { m_count += !text.languages(); });
        return m_count;
    }

    using Rewriter::rewrite;
    void rewrite(Text &text) override { m_count += text.languages() && text.hasWordingIn(m_language); }
    void rewrite(Names &names) override { add(names.synonyms); }

private:
    void add(const QList<Label> &labels)
    {
        for (const Label &label : labels)
            m_count += label.language.value_or(m_main) == m_language;
    }

    Language m_language, m_main;
    qsizetype m_count = 0;
};

} // namespace

qsizetype countWordings(const Dictionary &dictionary, const Language &language)
{
    WordingCounter counter(language, dictionary.languages().first());
    qsizetype count = 0;
    for (const ElementId id : dictionary.ids()) {
        if (dictionary[id].isDescribed && !dictionary[id].isMisaligned)
            count += counter.countIn(dictionary, id);
    }
    return count;
}

} // namespace plib
