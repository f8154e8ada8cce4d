#pragma once

#include "views/releases/update/updatemodel.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QPlainTextEdit;
class QTreeView;

namespace plib {

class Session;

/// Previews what a workbook would change in the draft, and makes the ticked changes one undo step.
class UpdateDialog : public QDialog
{
    Q_OBJECT

public:
    /// File › Update from File: asks for the files, reads them in the background, and opens the dialog.
    static void start(Session &session, QWidget *window);

    UpdateDialog(Session &session, DraftUpdate::Offer offer, QString fileName, QWidget *parent);

    void accept() override;

private:
    static void read(Session &session, const QStringList &paths, QWidget *window);

    const DraftUpdate &shown() const;
    QWidget *makeTable();
    QWidget *makeSides();
    void showChanges();
    void showCurrent();
    void showChoice();
    void setTicked(bool isTicked);

    Session &m_session;
    DraftUpdate::Offer m_offer;
    QString m_fileName;
    UpdateModel m_model;
    QTreeView *m_table = nullptr;
    QWidget *m_sides = nullptr;
    QPlainTextEdit *m_before = nullptr, *m_after = nullptr;
    QLabel *m_summary, *m_lock, *m_languages;
    QCheckBox *m_takesAll;
    QPushButton *m_tick = nullptr, *m_untick = nullptr, *m_losses = nullptr, *m_update = nullptr;
};

} // namespace plib
