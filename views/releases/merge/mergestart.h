#pragma once

#include "document/draftmerge.h"
#include "views/shared/basics/session.h"

#include <QCoreApplication>

namespace plib {

/// The steps that lead to the MergeDialog. Their dialogs go when the session does.
class MergeStart
{
    Q_DECLARE_TR_FUNCTIONS(MergeStart)

public:
    static void askForFiles(Session &session, QWidget *window);
    /// Reads the files in the background. `then` is called if the user makes the merge.
    static void read(Session &session, const MergeFiles &files, QWidget *window,
                     const std::function<void()> &then = {});
};

} // namespace plib
