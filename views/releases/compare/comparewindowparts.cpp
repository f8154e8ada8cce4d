// The row of files, and the menus.
#include "reports/changereport.h"
#include "views/releases/compare/compareview.h"
#include "views/releases/compare/comparewindow.h"
#include "views/releases/compare/pdfreport.h"
#include "views/shared/basics/marks.h"
#include "views/shared/files/exporter.h"
#include "views/shared/help/manualwindow.h"

#include <QComboBox>
#include <QDir>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenuBar>
#include <QPushButton>
#include <QToolButton>

namespace plib {

QBoxLayout *CompareWindow::makeFileRow()
{
    auto *row = new QHBoxLayout;
    const auto addLabelled = [row](const QString &text, QWidget *field, int stretch) {
        auto *label = new QLabel(text);
        label->setBuddy(field);
        row->addWidget(label);
        row->addWidget(field, stretch);
    };
    for (const Side which : {Older, Newer}) {
        m_files[which] = new QPushButton;
        m_files[which]->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(m_files[which], &QPushButton::clicked, this, [this, which] { askFor(which); });
    }
    auto *swap = new QToolButton;
    swap->setText(tr("⇄ &Swap"));
    connect(swap, &QToolButton::clicked, this, &CompareWindow::swapSides);
    addLabelled(tr("O&ld:"), m_files[Older], 1);
    row->addWidget(swap);
    addLabelled(tr("&New:"), m_files[Newer], 1);

    m_policy->setObjectName("policy");
    for (const Policy policy : {Policy::Strict, Policy::Narrow}) {
        m_policy->addItem(Marks::name(policy));
        m_policy->setItemData(int(policy), Marks::meaning(policy), Qt::ToolTipRole);
    }
    connect(m_policy, &QComboBox::activated, this, [this](int index) {
        m_request.policy = Policy(index);
        start();
    });
    addLabelled(tr("&Policy:"), m_policy, 0);
    return row;
}

void CompareWindow::makeMenus(QBoxLayout *row)
{
    const auto addButton = [row](QAction *action, const QString &text) {
        auto *button = new QToolButton;
        action->setIconText(text);
        action->setToolTip(
            u"%1 %2"_s.arg(action->text().remove(u'&'), action->shortcut().toString(QKeySequence::NativeText)));
        button->setDefaultAction(action);
        button->setPopupMode(QToolButton::InstantPopup);
        row->addWidget(button);
    };

    QMenu *compare = menuBar()->addMenu(tr("&Compare"));
    compare->addAction(tr("&Read Files Again"), Qt::Key_F5, this, [this] {
        m_request.older.draft.reset();
        m_request.newer.draft.reset();
        compareAnew();
    });
    QMenu *reports = compare->addMenu(tr("&Export"));
    reports->addAction(tr("Report as &HTML…"), this, [this] { exportReport(tr("Web pages (*.html)"), u"html"_s); });
    reports->addAction(tr("Report as &PDF…"), this, [this] { exportReport(tr("PDF files (*.pdf)"), u"pdf"_s); });
    reports->addAction(tr("Table as &CSV…"), this, [this] { exportReport(tr("CSV files (*.csv)"), u"csv"_s); });
    compare->addSeparator();
    compare->addAction(tr("&Close"), Qt::CTRL | Qt::Key_W, this, &QWidget::close);

    if (m_session) {
        QMenu *edit = menuBar()->addMenu(tr("&Edit"));
        const QUndoStack &steps = m_session->document().undoStack();
        QAction *undo = steps.createUndoAction(this, tr("&Undo")), *redo = steps.createRedoAction(this, tr("&Redo"));
        undo->setShortcuts(QKeySequence::Undo);
        redo->setShortcuts(QKeySequence::Redo);
        edit->addActions({undo, redo});
        edit->addSeparator();
        m_take = edit->addAction(tr("&Take Element into the Draft"), Qt::CTRL | Qt::Key_T, this,
                                 [this] { take({m_view->current()}); });
        m_resultActions.append(
            edit->addAction(tr("&Show in the Editor"), Qt::Key_F2, this, [this] { this->edit(m_view->current()); }));
    }

    QMenu *go = menuBar()->addMenu(tr("&Go"));
    QAction *next = go->addAction(tr("&Next Change"), this, [this] { m_view->step(1); });
    next->setShortcuts({Qt::Key_F8, Qt::ALT | Qt::Key_Down});
    QAction *previous = go->addAction(tr("&Previous Change"), this, [this] { m_view->step(-1); });
    previous->setShortcuts({Qt::SHIFT | Qt::Key_F8, Qt::ALT | Qt::Key_Up});
    menuBar()->addMenu(tr("&Help"))->addAction(ManualWindow::makeAction(this, u"comparing.md"_s));

    addButton(previous, tr("▲ Previous"));
    addButton(next, tr("▼ Next"));
    addButton(reports->menuAction(), tr("Export"));
    m_resultActions += {reports->menuAction(), next, previous};
}

void CompareWindow::enableActions()
{
    for (QAction *action : std::as_const(m_resultActions))
        action->setEnabled(!m_hasOtherSides);
    if (m_take) {
        const Review *review = m_hasOtherSides ? nullptr : &m_view->outline()->review();
        m_take->setEnabled(review && !review->areUnrelated() && review->standingOf(m_view->current()).isOwn());
    }
}

void CompareWindow::exportReport(const QString &filter, const QString &suffix)
{
    const bool isOfDraft = m_request.newer.path.isEmpty();
    const QFileInfo file(isOfDraft ? m_session->document().path() : m_request.newer.path);
    const QString name =
        isOfDraft ? QFileInfo(m_session->document().displayName()).completeBaseName() : file.completeBaseName();
    const std::optional<ReportFormat> format = reportFormatOf(u'.' + suffix);
    m_exporter->askAndRun(
        file.dir().filePath(tr("%1 - changes").arg(name)), {filter, suffix},
        [format, outline = m_view->outline(), shown = m_view->filter()](const QString &path, const Progress &progress) {
            if (format)
                saveChangeReport(path, *format, *outline, shown, progress);
            else
                saveChangesAsPdf(path, *outline, shown, progress);
        });
}

} // namespace plib
