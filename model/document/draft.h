#pragma once

#include "document/baseline.h"
#include "document/diskstate.h"
#include "document/draftrecord.h"
#include "document/files.h"
#include "versioning/numbering.h"

#include <QCoreApplication>

namespace plib {

class Transaction;

/// A file of any format that we open, or a folder of parcel sheets.
struct DictionaryFile
{
    DictionaryFile(QString path, QStringList unitFiles = {})
        : path(std::move(path))
        , unitFiles(std::move(unitFiles))
    {
    }

    QString path;
    QStringList unitFiles; ///< For ECLASS, besides any that lie beside it.
};

/// Throws FileError, with a sentence that names the file.
std::shared_ptr<const LoadedFile> readDictionaryFile(const DictionaryFile &file, const Progress &progress = {});

/// A file, the edits made to it, and its baseline: what the window and the command line have in common.
/// Copies are cheap.
class Draft
{
    Q_DECLARE_TR_FUNCTIONS(Draft)

public:
    /// With the baseline that is kept beside it, if there is one. Throws FileError, with a sentence that names the
    /// file.
    static Draft open(const DictionaryFile &file, const Progress &progress = {});
    /// The same without reading that baseline, which is then undecided.
    static Draft openAlone(const DictionaryFile &file, const Progress &progress = {});
    /// One of git's copies of a draft, with the side files of the draft that it stands for.
    static Draft openCopyOf(const QString &originalPath, const DictionaryFile &copy);
    /// One that has no file, and was never released.
    static Draft blank(Edition edition);

    /// Empty if it was not read from a file.
    const QString &path() const { return m_path; }
    /// Then it was read from another format, and is never saved to that path.
    bool isImported() const { return m_loaded->importLosses().has_value(); }
    const std::shared_ptr<const LoadedFile> &loaded() const { return m_loaded; }
    DiskState diskStateAsOpened() const;

    /// Edits leave the numbers as the file has them: they are raised only in what is shown and saved.
    const Dictionary &dictionary() const { return m_dictionary; }
    Dictionary &dictionary() { return m_dictionary; }
    const DraftSettings &settings() const { return m_settings; }
    DraftSettings &settings() { return m_settings; }
    const Choices &choices() const { return m_choices; }
    Choices &choices() { return m_choices; }
    /// To be called after the user has edited the dictionary: see upkeep.h. A number that they set is theirs.
    void concludeEdit(const Dictionary &before);
    /// For two states of one draft.
    bool saysTheSameAs(const Draft &other) const;

    const Baseline &baseline() const { return m_baseline; }
    enum class OtherDictionary : quint8 { Refuse, Accept };
    /// To refuse a file of another dictionary is to throw FileError.
    void setBaseline(std::shared_ptr<const LoadedFile> file, const QString &path,
                     OtherDictionary ifOther = OtherDictionary::Refuse);
    void setOwnBaseline();
    void setNeverReleased();
    Comparison comparison() const { return {m_baseline.dictionary(), m_dictionary, m_choices}; }
    /// Takes numbers that are just what the changes require as ours, so that they fall again when a change is reverted.
    void adoptRequiredNumbers();

    /// Null unless the file is a whole release of this dictionary, and a later one than the baseline.
    std::shared_ptr<const LoadedFile> readIfLaterRelease(const QString &path) const;
    /// Takes it as the baseline. The edits that it lacks stay, and are numbered from it.
    void followRelease(const ForeignRelease &release);
    bool hasFollowed(const ForeignRelease &release) const { return m_followedRelease == release.file; }
    /// A sentence if the file or its baseline is cut short, so that no release may be made; else empty.
    QString whyNotReleasable() const;

    /// Writes the draft with the numbers that its changes require, and beside it what it needs to be reopened, all in
    /// one Transaction.
    /// Returns whether that made a new NAME.baseline.p21. `copy` gets the draft's bytes too. Throws FileError.
    bool save(const QString &path, QDate today, const Progress &progress = {}, const ByteSink &copy = {}) const;
    /// Writes it as the baseline of its next changes. It asks no questions: see obstaclesTo(). Throws FileError.
    void release(const QString &path, QDate day, const Progress &progress = {}, const ByteSink &copy = {}) const;

private:
    enum class KeptBaseline : quint8 { Skip, Read };

    Draft(QString path, std::shared_ptr<const LoadedFile> loaded);

    static Draft read(const DictionaryFile &file, const QString &homePath, KeptBaseline kept, const Progress &progress);
    void takeRecord(const SideFiles &sides);
    void takeKeptBaseline(const SideFiles &sides, const Progress &progress);
    void takeBaselineOfAnotherBranch(const std::shared_ptr<const LoadedFile> &kept, const QString &path);
    void takeReleaseOfReplacedFile(const std::shared_ptr<const LoadedFile> &kept, const QString &path);
    void catchUpWithBaseline(const QSet<ElementId> &redated);
    void takeBaseline(Baseline baseline);
    void leaveUndecided(const QString &problem);
    void recallChoices();
    void requireWritable(const QString &path) const;
    void write(Transaction &transaction, const Dictionary &numbered, const Progress &progress,
               const ByteSink &copy) const;

    QString m_path;
    std::shared_ptr<const LoadedFile> m_loaded;
    Dictionary m_dictionary;
    Baseline m_baseline;
    DraftSettings m_settings;
    Choices m_choices;
    DraftRecord m_record; // As it was read.
    DiskState m_sideFilesAsOpened;
    bool m_isBaselineReleasedByUs = false; // And not just a file that was taken for a release.
    std::shared_ptr<const LoadedFile> m_followedRelease;
};

/// What names an element of the baseline in a DraftRecord.
QString recordKeyOf(const Dictionary &baseline, ElementId id);

} // namespace plib
