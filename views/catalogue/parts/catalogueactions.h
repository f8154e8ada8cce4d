#pragma once

#include "views/shared/basics/session.h"

#include <QPointer>

class QMenu;
class QWidget;

namespace plib {

class FileController;
class NoticeBar;

/// What ties a supplier's catalogue to its standard dictionary: starting one, finding the standard again, and moving on
/// to its next release.
class CatalogueActions : public QObject
{
    Q_OBJECT

public:
    CatalogueActions(FileController &files, QWidget *window);

    /// It says when the standard is missing, or has changed. The window gives it a place.
    NoticeBar *bar() const { return m_bar; }
    void addToDictionaryMenu(QMenu &menu);
    /// `pages` owns the dialogs, and lasts as long as the session.
    void setSession(Session &session, QWidget &pages);

    /// From the open dictionary, as it is saved.
    void startCatalogue();
    void addStandardClasses();
    void browseForRelease();
    /// Shows what the release in this file means for the catalogue, and offers to update it.
    void reviewRelease(const QString &path);

private:
    /// Runs `work` in the background, with progress and Cancel; it may throw FileError.
    template<typename Result>
    void inBackground(const QString &description, std::function<Result(const Progress &)> work,
                      std::function<void(Result)> next);
    void askForCatalogue(const QString &path);
    void browse(const QString &title, const std::function<void(const QString &)> &next);
    void warn(const QString &text) const;

    void checkStandard();
    void lookForStandard(const QString &lostPath);
    void offerToLocate(const QString &lostPath, const QString &candidate);
    void replacePath(const QString &former, const QString &path);

    FileController &m_files;
    NoticeBar *m_bar;
    QPointer<Session> m_session;
    QPointer<QWidget> m_pages;
    std::optional<QList<IdentityIndex>> m_checkedReferences;
    bool m_isNew = false;
};

} // namespace plib
