#pragma once

#include <QDateTime>
#include <QFileInfo>

namespace plib {

/// Enough to notice that a file was replaced, without reading it. All files that do not exist have the same stamp.
struct FileStamp
{
    qint64 size = -1;
    qint64 modified = 0; ///< Milliseconds since 1970.

    static FileStamp of(const QString &path);
    bool operator==(const FileStamp &) const = default;
};

/// The paths of a draft's side files, which differ only in how they end.
class SideFiles
{
public:
    /// Where a save of this draft puts them: beside the file itself, whatever symbolic link leads to it. They are
    /// NAME.draft.json and so on, unless a draft of the same name with another suffix has those: then
    /// NAME.stp.draft.json.
    static SideFiles forWriting(const QString &draftPath);
    /// The same, unless there is no record there and another name of the draft has one.
    static SideFiles forReading(const QString &draftPath);

    QString record() const;
    QString baseline() const;
    /// The baselines that went out of force.
    QStringList previousBaselines() const;
    /// The first name that is free for another of those.
    QString nextPreviousBaseline() const;

    bool operator==(const SideFiles &) const = default;

private:
    explicit SideFiles(QString stem);

    bool hasRecord() const;

    QString m_stem; // With its folder.
};

/// The file that a symbolic link leads to, even if it does not exist yet; any other path as it is.
QString withoutSymbolicLink(const QString &path);
/// True also for a symbolic link that leads nowhere.
bool isNameTaken(const QString &path);

/// Whether the name is that of a record, a baseline or a previous baseline.
bool hasSideFileName(const QString &path);
/// Whether to write there would replace, or pose as, a side file of some draft.
bool isSideFile(const QString &path);

} // namespace plib
