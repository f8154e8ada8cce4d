#pragma once

#include "authoring/languages.h"
#include "views/shared/basics/session.h"

namespace plib {

/// Leads from one text that lacks a translation to the next. It belongs to the session.
class TranslationWalk : public QObject
{
    Q_OBJECT

public:
    explicit TranslationWalk(Session &session);

    /// In the content language, or else in the first that lacks something. False if none does.
    bool goToNext();

private:
    Session &m_session;
    TextPlace m_last;
};

} // namespace plib
