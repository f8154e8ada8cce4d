#pragma once

#include "document/draftfiles.h"
#include "document/releases.h"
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

    /// What is known of the baseline's origin.
    enum class Release : quint8 {
        Unknown,   ///< It was found or chosen, and may be no release at all.
        Untouched, ///< This program released it, and has saved no change since.
        Edited,    ///< This program released it.
    };
    Release release = Release::Unknown;
    std::optional<NumberSums> baselineSums;

    /// The defaults if there is no such file. Throws FileError, with a sentence that names it.
    static DraftRecord read(const SideFiles &sides);
    /// `path` is where the bytes lie. Throws FileError, with a sentence that does not name it.
    static DraftRecord parse(const QByteArray &bytes, const QString &path);
    /// As it is written beside this draft.
    QByteArray bytesFor(const QString &draftPath) const;

    bool operator==(const DraftRecord &) const = default;
};

} // namespace plib
