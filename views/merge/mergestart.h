#pragma once

#include "views/common/session.h"

#include <QCoreApplication>

namespace plib {

/// The steps that lead to the MergeDialog. Their dialogs go when the session does.
class MergeStart
{
    Q_DECLARE_TR_FUNCTIONS(MergeStart)

public:
    static void askForFiles(Session &session, QWidget *window);
    /// Reads the files in the background. With no `basePath`, the base is the draft's baseline.
    static void read(Session &session, const QString &basePath, const QString &theirPath, QWidget *window);
};

} // namespace plib
