#pragma once

#include "rules/ruleinfo.h"

#include <QStringList>

namespace plib {

/// What a draft's own file cannot say. It is kept beside it, in NAME.draft.json.
struct DraftSettings
{
    RuleSelection rules;
    QStringList referencedPaths; ///< Absolute here, and relative in the file.

    static QString pathFor(const QString &draftPath);
    /// The defaults if there is no such file. Throws FileError, with a sentence that names it.
    static DraftSettings read(const QString &draftPath);
    /// Writes no file that would hold only defaults, unless there is one already. Throws FileError.
    void write(const QString &draftPath) const;

    bool operator==(const DraftSettings &) const = default;
};

} // namespace plib
