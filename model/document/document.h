#pragma once

#include "dictionary/search.h"
#include "document/editcommand.h"
#include "exchange/sourceexcerpt.h"
#include "rules/checker.h"
#include "rules/remedies.h"
#include "rules/ruleinfo.h"
#include "versioning/numbering.h"

#include <QFutureWatcher>
#include <QObject>
#include <QUndoStack>

namespace plib {

/// All that a Document starts with, prepared off the GUI thread.
struct OpenedFile
{
    Draft draft;
    Checker checker;
    SearchIndex searchIndex;
};

/// The file, or why it could not be opened: a sentence for the user that names the file.
using OpenResult = std::variant<OpenedFile, QString>;

/// Reads and checks a file in the background. The future reports progress from 0 to 100, and can be cancelled.
QFuture<OpenResult> openInBackground(const QString &path);

/// An open dictionary: its undo stack, its live findings and numbers, and saving. Lives on the GUI thread.
class Document : public QObject
{
    Q_OBJECT

public:
    explicit Document(OpenedFile file, QObject *parent = nullptr);
    /// Waits for a save that is under way.
    ~Document() override;

    /// An empty dictionary that has no file yet.
    static OpenedFile blank(Edition edition);

    /// Empty until a new dictionary or a sample (opened from ":/…") is first saved.
    const QString &path() const { return m_path; }
    /// The file's name; a sample's too.
    QString displayName() const;
    bool isModified() const { return !m_undoStack.isClean(); }
    QUndoStack &undoStack() { return m_undoStack; }

    const Draft &draft() const { return m_draft; }
    /// The reference lasts as long as the document; pointers to elements last until the next edit.
    const Dictionary &dictionary() const { return m_draft.dictionary(); }
    const SearchIndex &searchIndex() const { return m_searchIndex; }
    /// They follow an edit a moment later: see findingsChanged().
    const Findings &findings() const { return m_checker.findings(); }
    /// Up to date as soon as an edit is made.
    Step stepOf(ElementId id) const;

    /// Sets one wording of a text attribute. Calls in a row for the same field are one undo step.
    void setWording(ElementId id, Attribute attribute, const Language &language, const QString &wording);
    void setSynonyms(ElementId id, const Language &language, const QStringList &synonyms);
    /// The next edit starts a new undo step, even in the same field.
    void finishTyping();

    /// Applies a quick fix to all of these findings that offer it, as one undo step.
    void applyRemedy(const QList<Finding> &findings, RemedyKind kind);

    /// These are kept beside the file, in NAME.draft.json. Changing one is an undo step, and settingsChanged() follows.
    const RuleSelection &ruleSelection() const { return m_draft.settings().rules; }
    void setRuleOn(const RuleInfo &rule, bool isOn);
    /// Absolute paths. They are read in the background; one that cannot be is a finding,
    /// `method.referenced_dictionary`.
    const QStringList &referencedPaths() const { return m_draft.settings().referencedPaths; }
    void setReferencedPaths(const QStringList &paths);
    /// Which of those describes an element that this file only refers to; empty if none. Follows findingsChanged().
    QString referencedPathOf(ElementId id) const;

    /// A read-only document ignores every edit.
    bool isReadOnly() const { return m_isReadOnly; }
    void setReadOnly() { m_isReadOnly = true; }

    /// The Part 21 text of an element as it would be saved, without its numbers raised.
    QList<SourceExcerpt> sourceOf(ElementId id) const;
    /// The lines around one of the file as it was opened.
    SourceExcerpt sourceAround(qsizetype line) const;

    /// Saves in the background, and ends with saveFinished(). Editing may go on meanwhile.
    /// The future reports progress from 0 to 100; cancelling it leaves the old file as it was.
    QFuture<void> save(const QString &path);
    bool isSaving() const { return m_isSaving; }

signals:
    /// By an edit, undo or redo.
    void elementsChanged(const QList<plib::ElementId> &ids);
    /// After undo or redo, so that the window can show the field.
    void editRevisited(plib::ElementId id, plib::Attribute attribute, const plib::Language &language);
    void findingsChanged();
    void settingsChanged();
    void modifiedChanged(bool isModified);
    void pathChanged();
    /// `error` is a sentence for the user; it is empty if the save succeeded or was cancelled.
    void saveFinished(bool isSaved, const QString &error);

private:
    friend class EditCommand;

    void type(const EditedField &field, Element edited);
    void push(const QString &text, const EditedField &field, Draft after, std::optional<quint64> typingRun = {});
    void apply(const Draft &draft);
    bool hasUncheckedSettings() const;
    void startCheck();
    void finishSave();

    Draft m_draft;
    Checker m_checker;
    SearchIndex m_searchIndex;
    QString m_path;
    QUndoStack m_undoStack;
    quint64 m_typingRun = 0;
    bool m_isReadOnly = false;

    QFutureWatcher<Checker> m_check;
    DraftSettings m_checkedSettings, m_settingsInCheck;
    bool m_isChecking = false;

    QFutureWatcher<void> m_save;
    bool m_isSaving = false;
    struct SaveJob;
    std::shared_ptr<SaveJob> m_saveJob;
};

} // namespace plib
