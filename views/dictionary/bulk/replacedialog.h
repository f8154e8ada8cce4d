#pragma once

#include "base/job.h"
#include "views/dictionary/bulk/replacemodel.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QTreeView;

namespace plib {

/// Find and replace in all texts. It stays open beside the window, and its preview follows every edit.
class ReplaceDialog : public QDialog
{
    Q_OBJECT

public:
    explicit ReplaceDialog(Session &session, QWidget *parent = nullptr);

private:
    void layOut();
    void listLanguages();
    void invalidate();
    void search();
    void takeResult(const QList<Replacement> &found);
    void showState();
    void replace();

    Session &m_session;
    ReplaceModel *m_model;
    QLineEdit *m_wanted, *m_replacement;
    QComboBox *m_language;
    QCheckBox *m_matchesCase, *m_isWholeWord;
    QTreeView *m_preview;
    QLabel *m_hint, *m_state;
    QPushButton *m_replace;
    QTimer m_delay;
    Job m_search;
    bool m_isStale = false; ///< The preview is of another query, or of another state of the dictionary.
    int m_replacedCount = 0;
};

} // namespace plib
