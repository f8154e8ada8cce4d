#include "views/shared/widgets/progressstrip.h"

#include "views/shared/basics/labels.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace plib {

ProgressStrip::ProgressStrip(QWidget *parent)
    : QWidget(parent)
    , m_description(makePlainLabel())
{
    auto *bar = new QProgressBar;
    bar->setAccessibleName(tr("Progress"));
    bar->setFixedSize(fontMetrics().averageCharWidth() * 26, fontMetrics().height());
    auto *cancel = new QToolButton;
    cancel->setText(tr("Cancel"));
    cancel->setShortcut(QKeySequence::Cancel);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_description);
    layout->addWidget(bar);
    layout->addWidget(cancel);
    hide();

    connect(cancel, &QToolButton::clicked, &m_watcher, &QFutureWatcherBase::cancel);
    connect(&m_watcher, &QFutureWatcherBase::started, bar, &QProgressBar::reset);
    connect(&m_watcher, &QFutureWatcherBase::progressValueChanged, bar, &QProgressBar::setValue);
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &QWidget::hide);
}

void ProgressStrip::watch(const QString &description, const QFuture<void> &job)
{
    m_description->setText(description);
    m_watcher.setFuture(job);
    show();
}

} // namespace plib
