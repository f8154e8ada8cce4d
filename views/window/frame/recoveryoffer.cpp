#include "views/window/frame/recoveryoffer.h"

#include "views/shared/basics/labels.h"
#include "views/window/frame/mainwindow.h"

#include <QMessageBox>
#include <QPushButton>

namespace plib {
namespace {

class RecoveryOffer
{
    Q_DECLARE_TR_FUNCTIONS(RecoveryOffer)

public:
    static void ask(MainWindow &window, QList<std::shared_ptr<Recovery>> recoveries, bool isWindowTaken)
    {
        if (recoveries.isEmpty())
            return;
        const std::shared_ptr<Recovery> recovery = recoveries.takeFirst();
        const Recovery::Note &note = recovery->note();
        QMessageBox *box =
            makeWarning(tr("Recover Unsaved Work"),
                        tr("PLIB Studio did not end properly. It has kept your unsaved changes to “%1”, as "
                           "of %2.\n\nRecovering them changes no file until you save.")
                            .arg(note.name, QLocale().toString(note.time, QLocale::ShortFormat)),
                        &window);
        QPushButton *recover = box->addButton(tr("&Recover"), QMessageBox::AcceptRole);
        const QPushButton *discard = box->addButton(tr("&Discard Them"), QMessageBox::DestructiveRole);
        box->addButton(tr("&Later"), QMessageBox::RejectRole);
        box->setDefaultButton(recover);
        QObject::connect(box, &QDialog::finished, &window, [=, &window] {
            const bool recovers = box->clickedButton() == recover;
            if (recovers)
                (isWindowTaken ? window.openAnother() : &window)->files().recover(recovery);
            else if (box->clickedButton() == discard)
                recovery->discard();
            ask(window, recoveries, isWindowTaken || recovers);
        });
        box->open();
    }
};

} // namespace

void offerRecoveries(MainWindow &window, QList<std::shared_ptr<Recovery>> recoveries)
{
    RecoveryOffer::ask(window, std::move(recoveries), false);
}

} // namespace plib
