#pragma once

#include "base/job.h"

#include <QProgressDialog>

namespace plib {

/// Shows a job's progress in a dialog with a Cancel button, and its failure in a message. The dialog closes when the
/// job ends, and deletes itself. While it is open as a modal dialog, it also keeps the draft from changing.
class ProgressDialog : public QProgressDialog
{
    Q_OBJECT

public:
    ProgressDialog(const QString &title, const QString &text, QWidget *parent);

    /// `failure` has "%1" where the cause is to stand. For the rest, see startJob().
    template<typename Work, typename Done>
    void run(Work work, Done done, const QString &failure = QStringLiteral("%1"))
    {
        runSteps(JobSteps::of(std::move(work), std::move(done)), failure);
    }

private:
    void runSteps(JobSteps steps, const QString &failure);
};

} // namespace plib
