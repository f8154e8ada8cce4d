#include "views/releases/release/releasedialog.h"

#include "document/obstacles.h"
#include "views/releases/changes/changespanel.h"
#include "views/releases/release/releasemodel.h"
#include "views/shared/basics/elementrow.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

#include <QCheckBox>
#include <QDateEdit>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QListWidget>
#include <QPushButton>
#include <QTableView>
#include <QVBoxLayout>

namespace plib {

ReleaseDialog::ReleaseDialog(Session &session, QWidget *parent)
    : QDialog(parent)
    , m_session(session)
    , m_model(new ReleaseModel(session, this))
    , m_summary(makeParagraph())
    , m_verdict(makeParagraph())
    , m_obstacles(new QListWidget)
    , m_force(new QCheckBox(tr("&Force the release; a forbidden change counts as a new version")))
    , m_day(new QDateEdit(QDate::currentDate()))
{
    setWindowTitle(tr("Release"));
    emphasize(*m_verdict);
    m_obstacles->setAccessibleName(tr("What blocks the release"));
    m_obstacles->setMaximumHeight(fontMetrics().height() * 6);
    m_day->setDisplayFormat(u"yyyy-MM-dd"_s);
    m_day->setCalendarPopup(true);
    QLabel *dayLabel = makePlainLabel(tr("&Date of the release"));
    dayLabel->setBuddy(m_day);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_release = buttons->addButton(session.document().path().isEmpty() ? tr("&Release As…") : tr("&Release"),
                                   QDialogButtonBox::AcceptRole);
    m_release->setObjectName("release");
    // Enter in the date field must not start what cannot be undone.
    buttons->button(QDialogButtonBox::Cancel)->setDefault(true);

    auto *lastLine = new QHBoxLayout;
    lastLine->addWidget(dayLabel);
    lastLine->addWidget(m_day);
    lastLine->addWidget(buttons, 1);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_summary);
    layout->addWidget(makeTable(), 1);
    layout->addWidget(m_verdict);
    layout->addWidget(m_obstacles);
    layout->addWidget(m_force);
    layout->addWidget(makeParagraph(tr("Releasing writes “%1” with these numbers and makes it the baseline of the next "
                                       "changes. It cannot be undone.")
                                        .arg(session.document().displayName())));
    layout->addLayout(lastLine);
    resize(fontMetrics().averageCharWidth() * 145, fontMetrics().height() * 32);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_force, &QCheckBox::toggled, this, &ReleaseDialog::showState);
    connect(&session.document(), &Document::findingsChanged, this, &ReleaseDialog::showState);
    connect(&session.document(), &Document::baselineChanged, this, &ReleaseDialog::showState);
    connect(&session.document().undoStack(), &QUndoStack::indexChanged, this, &ReleaseDialog::showState);
    showState();
}

QDate ReleaseDialog::day() const
{
    return m_day->date();
}

QWidget *ReleaseDialog::makeTable()
{
    auto *table = new QTableView;
    table->setAccessibleName(tr("What will be released"));
    table->setModel(m_model);
    table->setItemDelegateForColumn(ReleaseModel::Subject, new ElementRow(table));
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setStretchLastSection(true);
    table->setColumnWidth(ReleaseModel::Subject, fontMetrics().averageCharWidth() * 50);
    return table;
}

void ReleaseDialog::showState()
{
    const Document &document = m_session.document();
    const Baseline &baseline = document.draft().baseline();
    QStringList totals{tr("%Ln element(s) concerned", nullptr, m_model->rowCount()),
                       ChangesPanel::totalsOf(document.comparison())};
    totals.removeAll(QString());
    m_summary->setText(
        tr("Baseline: %1 · Policy: %2\n%3")
            .arg(baseline.description(), Marks::name(document.comparison().choices().policy), totals.join(u" · ")));
    m_obstacles->clear();
    const bool isUndecided = baseline.kind() == Baseline::Kind::Undecided;
    const QString damage = document.draft().whyNotReleasable();
    if (!damage.isEmpty())
        m_verdict->setText(tr("It cannot be released. %1").arg(damage));
    else if (isUndecided)
        m_verdict->setText(tr("Choose a baseline first, under Release › Baseline."));
    else if (document.isChecking())
        m_verdict->setText(tr("Checking the rules…"));
    else
        listObstacles();
    const bool isBlocked = m_obstacles->count() > 0;
    m_obstacles->setVisible(isBlocked);
    m_force->setVisible(isBlocked);
    m_release->setEnabled(damage.isEmpty() && !isUndecided && !document.isChecking()
                          && (!isBlocked || m_force->isChecked()));
}

void ReleaseDialog::listObstacles()
{
    constexpr qsizetype mostListed = 200;
    const Comparison &comparison = m_session.document().comparison();
    const Obstacles obstacles = obstaclesTo(comparison, m_session.document().findings());
    const auto add = [this](const QString &text) {
        (new QListWidgetItem(Marks::sign(Severity::Error), onOneLine(text), m_obstacles))->setToolTip(toToolTip(text));
    };
    for (const ElementId id : obstacles.forbidden.mid(0, mostListed)) {
        for (const Change &change : comparison.stepOf(id).changes) {
            if (change.verdict() == Verdict::Forbidden)
                add(Lock{id, change}.explanation(comparison, m_session.language()));
        }
    }
    for (const Finding &finding : obstacles.newErrors.mid(0, mostListed))
        add(tr("%1: %2").arg(m_session.subjectOf(finding), finding.message));

    QStringList counts;
    if (const int count = int(obstacles.forbidden.size()); count > 0)
        counts.append(tr("%Ln element(s) with a forbidden change", nullptr, count));
    if (const int count = int(obstacles.newErrors.size()); count > 0)
        counts.append(tr("%Ln new error(s)", nullptr, count));
    m_verdict->setText(obstacles.isEmpty() ? tr("Nothing blocks the release.")
                                           : tr("Blocked by: %1").arg(counts.join(u", ")));
}

} // namespace plib
