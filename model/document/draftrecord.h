#pragma once

#include "rules/ruleinfo.h"
#include "versioning/choices.h"
#include "versioning/numbers.h"

#include <QMap>
#include <QStringList>

namespace plib {

/// How the user wants a draft treated, whatever its baseline.
struct DraftSettings
{
    RuleSelection rules;
    QStringList referencedPaths; ///< Absolute here and relative in the file, like the folder.
    QString figureFolder;        ///< Empty for the draft's own.
    QString codePattern;         ///< For new elements: see CodeMaker.
    bool operator==(const DraftSettings &) const = default;
};

/// What a draft's own file cannot say. It is kept beside it, in NAME.draft.json.
/// Elements are named by their kind and their full identifier in the baseline.
struct DraftRecord
{
    DraftSettings settings;
    Policy policy = Policy::Strict;
    bool isNeverReleased = false;
    QByteArray baselineHash; ///< Empty if there is no NAME.baseline.p21.
    QMap<QString, Numbers> written;
    QStringList measuring, unlocked;

    static QString pathFor(const QString &draftPath);
    static QString baselinePathFor(const QString &draftPath);
    /// The defaults if there is no such file. Throws FileError, with a sentence that names it.
    static DraftRecord read(const QString &draftPath);
    /// Where there are only defaults, it leaves no file. Throws FileError.
    void write(const QString &draftPath) const;

    bool operator==(const DraftRecord &) const = default;
};

} // namespace plib
