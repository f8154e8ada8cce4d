#pragma once

#include "document/document.h"

class QMessageBox;
class QWidget;

namespace plib {

class Autosaver;

enum class Access : quint8 { ReadWrite, ReadOnly };

/// Owns the open document, and asks what has to be asked to open, save and close it.
/// Nothing here blocks: each step takes what is to follow it, and drops that if it fails or is cancelled.
class FileController : public QObject
{
    Q_OBJECT

public:
    using Continuation = std::function<void()>;

    /// Dialogs belong to `window`.
    FileController(QWidget &window, Access access);
    ~FileController() override;

    bool isReadOnly() const { return m_access == Access::ReadOnly; }
    /// Null while no file is open.
    Document *document() const { return m_document.get(); }
    /// Null also if the document is read-only.
    const Autosaver *autosaver() const { return m_autosaver.get(); }
    bool hasUnsavedWork() const;

    /// Asks for the rest, and whether it is to be this edition.
    void create(Edition edition);
    /// Puts a document that has no file yet in place of the open one, without asking.
    void adopt(OpenedFile file) { replaceDocument(std::make_unique<Document>(std::move(file))); }
    void browse();
    void browseForFolder();
    void open(const QString &path);
    void recover(const std::shared_ptr<Recovery> &recovery);
    void close();
    void save(const Continuation &next = {});
    void saveAs(const Continuation &next = {});
    /// Asks for a path if the document has none, writes the release, and opens that in place of the draft.
    void release(QDate day);
    void browseForBaseline();

    /// Goes on once the changes are saved, or the user has given them up.
    void whenSafeToDiscard(const Continuation &next);

signals:
    /// The earlier document lasts until this has been handled.
    void documentReplaced();
    void recentFilesChanged();
    void openingStarted(const QString &description, const QFuture<void> &job);
    void savingStarted(const QString &description, const QFuture<void> &job);
    void saved();
    /// The release is written, and open.
    void released();
    /// A file could not be opened, and the user has been told why.
    void refusalRead();

private:
    void startOpening(const QString &path, const std::shared_ptr<Recovery> &recovery = {});
    void finishOpening(const QString &path, OpenedFile file, const std::shared_ptr<Recovery> &recovery);
    void tellWhyNotOpened(const QString &path, const QString &why);
    void dropReleasedDraft(const QString &path);
    void replaceDocument(std::unique_ptr<Document> document, const std::shared_ptr<Recovery> &recovery = {});
    void askForPath(const QString &title, const std::function<void(const QString &)> &next);
    void writeRelease(const QString &path, QDate day);
    void write(const QString &path, const Continuation &next);
    void finishSaving(bool isSaved, const QString &error);
    void afterRunningSave(const Continuation &next);
    QMessageBox *makeMessage(const QString &text);
    static QString lastFolder();

    QWidget &m_window;
    Access m_access;
    std::unique_ptr<Document> m_document;
    std::unique_ptr<Autosaver> m_autosaver;
    Job m_opening;
    QString m_openingPath;
    QString m_releasedPath; ///< Until it has been opened.
    Continuation m_afterSave;
};

} // namespace plib
