#include "views/dictionary/languages/translationwalk.h"

namespace plib {

TranslationWalk::TranslationWalk(Session &session)
    : QObject(&session)
    , m_session(session)
{
}

bool TranslationWalk::goToNext()
{
    const Dictionary &dictionary = m_session.dictionary();
    // Whoever has gone to another page goes on from its top.
    const TextPlace after = m_last.element == m_session.current() ? m_last : TextPlace{m_session.current()};
    QList<Language> languages = dictionary.languages();
    languages.removeAll(m_session.language());
    languages.prepend(m_session.language());
    for (const Language &language : std::as_const(languages)) {
        if (const TextPlace next = nextMissingTranslation(dictionary, language, after); next.element) {
            m_last = next;
            m_session.open(Location{next.element, next.attribute, language, next.row});
            return true;
        }
    }
    return false;
}

} // namespace plib
