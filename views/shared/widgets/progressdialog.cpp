#include "views/shared/widgets/progressdialog.h"

#include "views/shared/basics/labels.h"

#include <QFutureWatcher>

namespace plib {

// The bar never reaches its end, where the dialog would close before the job has.
ProgressDialog::ProgressDialog(const QString &title, const QString &text, QWidget *parent)
    : QProgressDialog(text, tr("Cancel"), 0, 101, parent)
{
    setWindowTitle(title);
}

void ProgressDialog::runSteps(JobSteps steps, const QString &failure)
{
    const auto end = [this] {
        reset();
        accept();
        deleteLater();
    };
    const auto fail = [this, end, failure](const QString &why) {
        end();
        showWarning(windowTitle(), failure.arg(why), parentWidget());
    };
    steps.done = [end, done = std::move(steps.done)] {
        end();
        done();
    };
    auto *watcher = new QFutureWatcher<void>(this);
    connect(watcher, &QFutureWatcherBase::progressValueChanged, this, &QProgressDialog::setValue);
    connect(this, &QProgressDialog::canceled, watcher, &QFutureWatcherBase::cancel);
    watcher->setFuture(startJob(this, std::move(steps), {.failed = fail, .cancelled = end}));
}

} // namespace plib
