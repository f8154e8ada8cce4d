#include "views/window/frame/refusalhandler.h"

#include "views/shared/basics/labels.h"
#include "views/shared/widgets/lockbutton.h"

#include <QMessageBox>
#include <QPushButton>

namespace plib {

RefusalHandler::RefusalHandler(Session &session, QWidget &window)
    : m_session(session)
    , m_window(window)
{
    connect(&session.document(), &Document::editRefused, this, &RefusalHandler::explain);
    connect(&session.document(), &Document::editFailed, this, &RefusalHandler::report);
}

RefusalHandler::~RefusalHandler()
{
    delete m_box;
}

void RefusalHandler::dismiss()
{
    if (QMessageBox *box = std::exchange(m_box, nullptr)) {
        box->disconnect(this);
        box->hide();
        box->deleteLater();
    }
}

void RefusalHandler::explain(const Refusal &refusal)
{
    constexpr qsizetype mostListed = 4;
    Document &document = m_session.document();
    QStringList paragraphs;
    for (const Lock &lock : refusal.locks.mid(0, mostListed))
        paragraphs.append(lock.explanation(document.comparison(), m_session.language()));
    if (const int more = int(refusal.locks.size() - mostListed); more > 0)
        paragraphs.append(tr("And %Ln more forbidden change(s).", nullptr, more));

    const ElementId id = refusal.locks.constFirst().element;
    const bool isReplaceable = std::ranges::count(refusal.locks, id, &Lock::element) == refusal.locks.size()
                               && LockButton::canReplace(document.dictionary(), id);
    if (isReplaceable)
        paragraphs.append(tr("The lawful way is a new element: a copy under a new code, which takes your change."));
    paragraphs.append(tr("If you unlock instead, the change is marked X and blocks the release unless you force it."));

    dismiss();
    QMessageBox *box = m_box = makeWarning(tr("Forbidden Change"), paragraphs.join(u"\n\n"_s), &m_window);
    const QAbstractButton *replace =
        isReplaceable ? box->addButton(tr("&Replace with a New Element"), QMessageBox::AcceptRole) : nullptr;
    const QAbstractButton *unlock = box->addButton(tr("&Unlock and Change"), QMessageBox::DestructiveRole);
    // The box may come up in the middle of typing, when a space or Enter must decide nothing.
    box->setDefaultButton(box->addButton(QMessageBox::Cancel));
    connect(box, &QDialog::finished, this, [this, box, refusal, id, replace, unlock] {
        m_box = nullptr;
        if (replace && box->clickedButton() == replace)
            m_session.open(Location{m_session.document().replaceWithNew(id, &refusal)});
        else if (box->clickedButton() == unlock)
            m_session.document().unlockAndApply(refusal);
    });
    // A refusal holds only until the next edit.
    connect(&document.undoStack(), &QUndoStack::indexChanged, box, [self = QPointer(this), box] {
        if (self && self->m_box == box)
            self->dismiss();
    });
    box->open();
}

void RefusalHandler::report(const QString &why)
{
    dismiss();
    m_box = makeWarning(tr("Nothing Was Changed"), why, &m_window);
    m_box->addButton(QMessageBox::Ok);
    m_box->open();
}

} // namespace plib
