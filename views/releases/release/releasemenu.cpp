#include "views/releases/release/releasemenu.h"

#include "views/releases/compare/comparemenu.h"
#include "views/releases/merge/mergestart.h"
#include "views/releases/release/releasedialog.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/marks.h"
#include "views/shared/files/filecontroller.h"

#include <QActionGroup>
#include <QMessageBox>
#include <QPushButton>

namespace plib {

ReleaseMenu::ReleaseMenu(FileController &files, QWidget *window)
    : QMenu(tr("&Release"), window)
    , m_files(files)
    , m_compare(new CompareMenu(window))
{
    addAction(tr("&Release…"), this, &ReleaseMenu::showRelease);
    addMenu(m_compare);
    addAction(tr("Mer&ge Another Draft…"), this, [this] { MergeStart::askForFiles(*m_session, parentWidget()); });
    addSeparator();
    QMenu *baseline = addMenu(tr("&Baseline"));
    m_otherFile = baseline->addAction(tr("Choose a &File…"), &files, &FileController::browseForBaseline);
    m_own = baseline->addAction(tr("The File as &Opened"), this, [this] { m_session->document().chooseOwnBaseline(); });
    m_neverReleased =
        baseline->addAction(tr("&Never Released"), this, [this] { m_session->document().chooseNeverReleased(); });

    QMenu *policies = addMenu(tr("&Policy"));
    policies->setToolTipsVisible(true);
    for (const Policy policy : {Policy::Strict, Policy::Narrow}) {
        m_policies.append(policies->addAction(Marks::name(policy), this,
                                              [this, policy] { m_session->document().setPolicy(policy); }));
        m_policies.constLast()->setToolTip(Marks::meaning(policy));
    }
    for (const QMenu *choice : {baseline, policies}) {
        auto *group = new QActionGroup(this);
        for (QAction *action : choice->actions())
            group->addAction(action)->setCheckable(true);
    }

    addSeparator();
    addAction(tr("Re&compute Numbers"), this, [this] { m_session->document().recomputeNumbers(); });
    m_revert = addAction(tr("Re&vert Element to Baseline"), this,
                         [this] { m_session->document().revert(m_session->current()); });
    connect(this, &QMenu::aboutToShow, this, &ReleaseMenu::showState);
}

void ReleaseMenu::setSession(Session &session)
{
    m_session = &session;
    m_compare->setSession(session);
    if (session.document().draft().baseline().kind() == Baseline::Kind::Undecided && !m_files.isReadOnly())
        askForBaseline();
}

void ReleaseMenu::showState()
{
    const bool isOpen = m_session && !m_session->document().isReadOnly();
    for (QAction *action : actions())
        action->setEnabled(isOpen || action == m_compare->menuAction());
    if (!m_session)
        return;
    const Document &document = m_session->document();
    const Baseline::Kind kind = document.draft().baseline().kind();
    m_otherFile->setChecked(kind == Baseline::Kind::OtherFile);
    m_own->setChecked(kind == Baseline::Kind::Own);
    m_neverReleased->setChecked(kind == Baseline::Kind::NeverReleased);
    m_policies[int(document.comparison().choices().policy)]->setChecked(true);
    const Step step = document.stepOf(m_session->current());
    m_revert->setEnabled(isOpen && (step.status == Status::Added || !step.changes.isEmpty()));
}

void ReleaseMenu::showRelease()
{
    m_session->document().finishTyping();
    auto *dialog = new ReleaseDialog(*m_session, parentWidget());
    connect(dialog, &QDialog::accepted, this, [this, dialog] { m_files.release(dialog->day()); });
    m_session->openDialog(dialog);
}

void ReleaseMenu::askForBaseline()
{
    const Document &document = m_session->document();
    QMessageBox *box = makeWarning(tr("Choose a Baseline"),
                                   tr("“%1” is a draft, and is numbered against its last release. %2\n\n"
                                      "Which is its last release? It cannot be saved until you choose.")
                                       .arg(document.displayName(), document.draft().baseline().problem()),
                                   parentWidget());
    for (QAction *choice : {m_otherFile, m_own, m_neverReleased}) {
        connect(
            box->addButton(choice->text(), QMessageBox::AcceptRole), &QPushButton::clicked, m_session,
            [choice] { choice->trigger(); }, Qt::QueuedConnection);
    }
    box->addButton(tr("&Later"), QMessageBox::RejectRole);
    m_session->openDialog(box);
}

} // namespace plib
