#include "views/window/frame/bulkactions.h"

#include "views/dictionary/bulk/bulktable.h"
#include "views/dictionary/bulk/replacedialog.h"
#include "views/dictionary/languages/languagesdialog.h"
#include "views/dictionary/languages/translationwalk.h"
#include "views/dictionary/overview/overview.h"
#include "views/shared/basics/labels.h"
#include "views/window/pages/pagetabs.h"

#include <QMenu>
#include <QMessageBox>

namespace plib {

void BulkActions::add(QMenu &menu, const QString &text, const QKeySequence &key, const std::function<void()> &run)
{
    QAction *action = menu.addAction(text, key, this, run);
    action->setEnabled(false);
    m_actions.append(action);
}

void BulkActions::addToEditMenu(QMenu &menu)
{
    // Not QKeySequence::Replace, which several desktops leave without a key. On macOS, Cmd+H hides the program.
    const QKeySequence key =
        QSysInfo::productType() == "macos"_L1 ? Qt::CTRL | Qt::ALT | Qt::Key_F : Qt::CTRL | Qt::Key_H;
    add(menu, tr("Find and R&eplace…"), key, [this] { showReplace(); });
}

void BulkActions::addToDictionaryMenu(QMenu &menu)
{
    add(menu, tr("&Table of All Classes"), {}, [this] { showTable(ElementKind::Class); });
    add(menu, tr("Ta&ble of All Properties"), {}, [this] { showTable(ElementKind::Property); });
    add(menu, tr("O&verview"), {},
        [this] { m_pages->showTool(u"overview"_s, [this] { return new Overview(*m_session); }); });
    menu.addSeparator();
    add(menu, tr("&Languages…"), {}, [this] { showLanguages(); });
    add(menu, tr("Next &Missing Translation"), Qt::Key_F7, [this] { goToMissingTranslation(); });
    menu.addSeparator();
}

void BulkActions::setSession(Session &session, PageTabs &pages)
{
    m_session = &session;
    m_pages = &pages;
    m_walk = new TranslationWalk(session);
    enable(true);
    connect(&pages, &QObject::destroyed, this, [this] { enable(false); });
}

void BulkActions::enable(bool isEnabled)
{
    for (QAction *action : std::as_const(m_actions)) {
        if (action)
            action->setEnabled(isEnabled);
    }
}

void BulkActions::showTable(ElementKind kind)
{
    m_pages->showTool(kindId(kind), [this, kind] { return new BulkTable(*m_session, kind); });
}

void BulkActions::showReplace()
{
    auto *dialog = m_pages->findChild<ReplaceDialog *>(QString(), Qt::FindDirectChildrenOnly);
    if (!dialog) {
        dialog = new ReplaceDialog(*m_session, m_pages);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
    }
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

void BulkActions::showLanguages()
{
    auto *dialog = new LanguagesDialog(m_session->document(), m_pages);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void BulkActions::goToMissingTranslation()
{
    if (m_walk->goToNext())
        return;
    QMessageBox *box =
        makeWarning(tr("Nothing to Translate"),
                    m_session->dictionary().languages().size() > 1
                        ? tr("Every text is given in every language.")
                        : tr("The dictionary has one language. Add another under Dictionary › Languages."),
                    m_pages);
    box->setIcon(QMessageBox::Information);
    box->addButton(QMessageBox::Ok);
    box->open();
}

} // namespace plib
