#pragma once

#include "authoring/maker.h"
#include "base/job.h"
#include "dictionary/search.h"
#include "document/editcommand.h"
#include "exchange/sourceexcerpt.h"
#include "rules/checker.h"
#include "rules/remedies.h"
#include "versioning/locks.h"

#include <QObject>
#include <QUndoStack>

namespace plib {

/// All that a Document starts with, prepared off the GUI thread.
struct OpenedFile
{
    Draft draft;
    Checker checker;
    Comparison comparison;
    SearchIndex searchIndex;

    /// For unsaved work from a Recovery: where it belongs.
    struct Home
    {
        QString path, name;
        DiskState known; ///< What was there when the work was done.
    };
    std::optional<Home> recoveredTo;
};

/// Reads and checks a file, which is work for a Job. Throws FileError, with a sentence that names the file.
OpenedFile readAndCheck(const QString &path, const Progress &progress = {});

class Recovery;
OpenedFile readAndCheck(const Recovery &recovery, const Progress &progress = {});

enum class DiskCheck : quint8 { Watching, Saving };

/// An edit that was not made, because it would break locks. It holds until the next edit.
struct Refusal
{
    QList<Lock> locks;
    QString text;
    EditedField field;
    Draft wanted;
};

/// What an edit would bring about that is not so already.
struct Consequences
{
    QList<ElementId> removed, revisions, versions;
    QList<Lock> locks;
    QList<Finding> errors;
    Dictionary after;
};

/// An open dictionary: its undo stack, its live findings and numbers, and saving. Lives on the GUI thread.
class Document : public QObject
{
    Q_OBJECT

public:
    /// It changes `maker.dictionary()`, which is a copy, and may throw InputError.
    using Edit = std::function<void(Maker &maker)>;
    enum class Typing : quint8 { No, Yes };

    explicit Document(OpenedFile file, QObject *parent = nullptr);
    /// Waits for a save that is under way.
    ~Document() override;

    /// A dictionary that has no file yet, and only its languages, supplier and identification.
    static OpenedFile blank(Edition edition, const DictionaryPlan &plan, const QString &codePattern = {});

    /// Empty until a new or imported dictionary, or a sample (opened from ":/…"), is first saved.
    const QString &path() const { return m_path; }
    /// The file's name; a sample's too.
    QString displayName() const;
    bool isModified() const { return !m_undoStack.isClean(); }
    QUndoStack &undoStack() { return m_undoStack; }
    /// A read-only document ignores every edit.
    bool isReadOnly() const { return m_isReadOnly; }
    void setReadOnly() { m_isReadOnly = true; }

    /// These references last as long as the document; pointers to elements last until the next edit.
    const Draft &draft() const { return m_draft; }
    const Dictionary &dictionary() const { return m_draft.dictionary(); }
    const SearchIndex &searchIndex() const { return m_searchIndex; }
    /// Up to date as soon as an edit is made.
    const Comparison &comparison() const { return m_comparison; }
    Step stepOf(ElementId id) const { return m_comparison.stepOf(id); }
    /// They follow an edit a moment later: see findingsChanged().
    const Findings &findings() const { return m_checker.findings(); }
    bool isChecking() const { return m_check.isRunning(); }

    /// The one way in which editors change the dictionary: one undo step, with all that it entails (see upkeep.h).
    /// Returns false, having changed nothing, after editFailed() or editRefused().
    /// Typed edits of one field in a row are one step, and may pass through a forbidden state until finishTyping().
    bool edit(const QString &text, const EditedField &field, const Edit &change, Typing typing = Typing::No);
    /// The same for one element, with "Value format of “bore”" as the step's text.
    bool editElement(const EditedField &field, const std::function<void(Element &)> &change,
                     Typing typing = Typing::No);
    /// The same for an attribute as a line of text: see withValue().
    bool setValue(const EditedField &field, const QString &text, Typing typing = Typing::No);
    void setWording(ElementId id, Attribute attribute, const Language &language, const QString &wording);
    void setSynonyms(ElementId id, const Language &language, const QStringList &synonyms);
    /// The next edit starts a new undo step. What was typed is taken back if it ended on a forbidden change.
    void finishTyping();
    /// Without making the edit. Nothing if it would fail.
    std::optional<Consequences> consequencesOf(const Edit &change) const;
    /// Applies a quick fix to all of these findings that offer it, as one undo step.
    void applyRemedy(const QList<Finding> &findings, RemedyKind kind);

    /// For what is kept beside the file, and for document/reverting.h: one undo step, which no lock refuses.
    void changeDraft(const QString &text, const std::function<void(Draft &)> &change, const EditedField &field = {});
    const RuleSelection &ruleSelection() const { return m_draft.settings().rules; }
    void setRuleOn(const RuleInfo &rule, bool isOn);
    /// Absolute paths. They are read in the background; one that cannot be is a finding,
    /// `method.referenced_dictionary`.
    const QStringList &referencedPaths() const { return m_draft.settings().referencedPaths; }
    void setReferencedPaths(const QStringList &paths);
    /// Those dictionaries, in the same order, and which of them describes an element that this file only refers to.
    /// Both follow findingsChanged().
    const QList<IdentityIndex> &references() const { return m_checker.options().references; }
    QString referencedPathOf(ElementId id) const;

    void setUnlocked(ElementId id, bool isUnlocked);
    /// Unlocks what stood in its way and makes a refused edit, as one undo step.
    void unlockAndApply(const Refusal &refusal);
    /// Copies an element under a new code: with a refused edit made to the copy, if one is given. Null if that failed.
    ElementId replaceWithNew(ElementId id, const Refusal *refusal = nullptr);
    void setMeasuringProcessChanged(ElementId id, bool hasChanged);
    void setPolicy(Policy policy);
    /// Attribute::None reverts the element whole.
    void revert(ElementId id, Attribute attribute = Attribute::None);
    void recomputeNumbers();
    /// Reads it in the background, and ends with baselineChanged() or editFailed(). The future is as that of save().
    QFuture<void> chooseBaseline(const QString &path);
    void chooseOwnBaseline();
    void chooseNeverReleased();

    /// The Part 21 text of an element as it would be saved, without its numbers raised.
    QList<SourceExcerpt> sourceOf(ElementId id) const;
    /// The lines around one of the file as it was opened.
    SourceExcerpt sourceAround(qsizetype line) const;

    /// Saves in the background, and ends with saveFinished(). Editing may go on meanwhile.
    /// The future reports progress from 0 to 100; cancelling it leaves the old file as it was.
    QFuture<void> save(const QString &path);
    /// The same for a release, whatever obstaclesTo() says. The document is read-only meanwhile, and stays so if it
    /// succeeds: released() then asks for the file to be opened in its place.
    QFuture<void> release(const QString &path, QDate day);
    bool isSaving() const { return m_save.isRunning(); }

    /// What we last read from or wrote to path(). A save never replaces anything else there.
    const DiskState &diskState() const { return m_onDisk; }
    /// Compares in the background, and may end with releaseFollowed(), changedOnDisk() or goneFromDisk().
    void lookAtDisk();
    /// Lets a save replace this, and marks the document as modified.
    void takeAsSeen(const DiskState &state);

signals:
    /// By an edit, undo or redo. It includes those that were added or removed.
    void elementsChanged(const QList<plib::ElementId> &ids);
    /// Their status, verdict, changes or numbers may be others now.
    void stepsChanged(const QList<plib::ElementId> &ids);
    /// The dictionary has other languages now. It comes before elementsChanged().
    void languagesChanged();
    /// After undo or redo, so that the window can show the field.
    void editRevisited(plib::ElementId id, plib::Attribute attribute, const plib::Language &language);
    void editRefused(const plib::Refusal &refusal);
    /// `why` is a sentence for the user.
    void editFailed(const QString &why);
    void findingsChanged();
    /// The draft's settings or choices: also its policy, and what is unlocked.
    void settingsChanged();
    void baselineChanged();
    void modifiedChanged(bool isModified);
    void pathChanged();
    /// A save has put the released bytes beside the draft, where they were not before.
    void baselineKept(const QString &path);
    /// `error` is a sentence for the user; it is empty if the save succeeded or was cancelled.
    void saveFinished(bool isSaved, const QString &error);
    /// Someone else has released the dictionary, and that release is the baseline now.
    void releaseFollowed();
    /// Someone else has changed the draft at path(), or its record. When saving, it comes after saveFinished().
    void changedOnDisk(const plib::DiskState &state, plib::DiskCheck occasion);
    /// The document counts as modified from now on.
    void goneFromDisk();
    /// After saveFinished().
    void released(const QString &path);

private:
    friend class EditCommand;
    struct SaveJob;

    Draft edited(const Edit &change) const;
    QList<Lock> locksBrokenBy(const Draft &before, const Draft &after) const;
    bool push(const QString &text, const EditedField &field, Draft after, Typing typing);
    void apply(Draft draft);
    bool needsFullCheck() const;
    void startCheck();
    void takeCheck(Checker checker, const Draft &checked);
    QFuture<void> startSave(const QString &path, std::optional<QDate> releaseDay);
    void finishSave(const SaveJob &job, const QString &error);
    void takeNoteOf(const DiskChange &change);

    Draft m_draft;
    Checker m_checker;
    Comparison m_comparison;
    SearchIndex m_searchIndex;
    QString m_path, m_nameWithoutPath;
    DiskState m_onDisk;
    std::optional<ForeignRelease> m_foreignRelease;
    QUndoStack m_undoStack;
    quint64 m_typingRun = 0;
    bool m_isReadOnly = false;

    Job m_check;
    Draft m_checked;

    Job m_save;
    quint64 m_saveCount = 0;
};

} // namespace plib
