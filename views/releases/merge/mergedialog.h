#pragma once

#include "base/job.h"
#include "document/draftmerge.h"
#include "views/shared/basics/session.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QStringListModel;
class QTabWidget;
class QTreeWidget;

namespace plib {

class ConflictPanel;

/// Shows what a merge brings and has its conflicts resolved, one by one. Accepting it is one undo step.
class MergeDialog : public QDialog
{
    Q_OBJECT

public:
    MergeDialog(Session &session, DraftMerge merge, const QString &theirName, QWidget *parent);

private:
    struct Preview
    {
        MergeResult result;
        QStringList changes, errors;
    };

    static Preview previewOf(const DraftMerge &merge, const Resolutions &resolutions, const Dictionary &ours,
                             const Language &language);
    QWidget *makeConflicts();
    void startPreview();
    void takePreview(const Preview &preview);
    void showState(const Preview &preview);
    void listConflicts();
    void showCurrent();
    void resolve(Resolution resolution);

    Session &m_session;
    DraftMerge m_merge;
    Resolutions m_resolutions;
    MergeResult m_result;
    Job m_preview;
    bool m_isFirstPreview = true;

    QTabWidget *m_tabs;
    QTreeWidget *m_conflicts;
    ConflictPanel *m_panel;
    QStringListModel *m_changes;
    QStringListModel *m_errors;
    QLabel *m_state;
    QPushButton *m_accept = nullptr;
};

} // namespace plib
