#include "views/releases/changes/changespanel.h"

#include "views/shared/basics/elementrow.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

#include <QComboBox>
#include <QHeaderView>
#include <QRegularExpression>
#include <QToolButton>
#include <QTreeView>
#include <QVBoxLayout>

namespace plib {

ChangesPanel::ChangesPanel(Session &session, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
    , m_model(new ChangesModel(session, this))
    , m_tree(new QTreeView)
    , m_revert(new QAction(this))
    , m_totals(makePlainLabel())
    , m_policy(new QComboBox)
    , m_advice(makeLinkLabel("advice"))
    , m_hint(makeHint(tr("Nothing has changed since the baseline.\nYour changes will be listed here, with the "
                         "version or revision that each requires and the elements that it reaches.")))
{
    Document &document = session.document();
    makeTree();
    auto *revert = new QToolButton;
    revert->setObjectName("revert");
    revert->setDefaultAction(m_revert);
    for (const Policy policy : {Policy::Strict, Policy::Narrow}) {
        m_policy->addItem(Marks::name(policy));
        m_policy->setItemData(int(policy), Marks::meaning(policy), Qt::ToolTipRole);
    }
    m_policy->setObjectName("policy");
    QLabel *policyLabel = makePlainLabel(tr("Policy"));
    policyLabel->setBuddy(m_policy);
    m_advice->setWordWrap(true);
    m_advice->setMargin(2);

    auto *bar = new QHBoxLayout;
    bar->setSpacing(8);
    bar->addWidget(revert);
    bar->addWidget(m_totals, 1);
    bar->addWidget(policyLabel);
    bar->addWidget(m_policy);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 2, 0);
    layout->setSpacing(2);
    layout->addLayout(bar);
    layout->addWidget(m_advice);
    layout->addWidget(m_tree, 1);
    layout->addWidget(m_hint, 1);
    m_advice->hide();

    m_advicePause.setSingleShot(true);
    m_advicePause.setInterval(400);
    connect(&m_advicePause, &QTimer::timeout, this, &ChangesPanel::adviseOnPolicy);
    connect(m_revert, &QAction::triggered, this, [this] {
        const ChangesModel::Entry entry = ChangesModel::entryAt(m_tree->currentIndex());
        m_session.document().revert(entry.element, entry.attribute);
    });
    connect(m_policy, &QComboBox::activated, this, [&document](int index) { document.setPolicy(Policy(index)); });
    connect(m_advice, &QLabel::linkActivated, this, [&document] { document.setPolicy(Policy::Narrow); });
    connect(m_model, &ChangesModel::updated, this, &ChangesPanel::showState);
    connect(&document, &Document::settingsChanged, this, &ChangesPanel::showState);
    connect(&document, &Document::baselineChanged, this, &ChangesPanel::showState);
    showState();
}

void ChangesPanel::makeTree()
{
    m_tree->setAccessibleName(tr("Changes"));
    m_tree->setModel(m_model);
    m_tree->setUniformRowHeights(true);
    m_tree->setAllColumnsShowFocus(true);
    m_tree->setIndentation(14);
    m_tree->setExpandsOnDoubleClick(false);
    m_tree->setItemDelegateForColumn(ChangesModel::Subject, new ElementRow(m_tree));
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_tree->addAction(m_revert);
    QHeaderView *header = m_tree->header();
    header->setStretchLastSection(false);
    header->resizeSection(ChangesModel::Subject, fontMetrics().averageCharWidth() * 52);
    header->setSectionResizeMode(ChangesModel::What, QHeaderView::Stretch);
    header->resizeSection(ChangesModel::Numbering,
                          fontMetrics().horizontalAdvance(u"v000 r000 → v000 r000 (forbidden)  "_s));

    // A long list reads better folded.
    constexpr int mostUnfolded = 20;
    for (int row = 0; m_model->rowCount() <= mostUnfolded && row < m_model->rowCount(); ++row)
        m_tree->expand(m_model->index(row, 0));
    connect(m_model, &QAbstractItemModel::rowsInserted, this, [this](const QModelIndex &parent, int first) {
        if (!parent.isValid() && m_model->editedCount() <= mostUnfolded)
            m_tree->expand(m_model->index(first, 0));
    });
    connect(m_tree->selectionModel(), &QItemSelectionModel::currentChanged, this, &ChangesPanel::enableRevert);
    connect(m_tree, &QTreeView::activated, this, [this](const QModelIndex &index) {
        const QModelIndex row = index.siblingAtColumn(0);
        if (ChangesModel::entryAt(row).kind == ChangesModel::Kind::Followers)
            m_tree->setExpanded(row, !m_tree->isExpanded(row));
        else
            m_session.open(m_model->locationOf(row));
    });
}

QString ChangesPanel::title() const
{
    static const QRegularExpression dayPattern(u"\\d{4}-\\d\\d-\\d\\d"_s);
    const QString day = dayPattern.match(m_session.document().draft().baseline().description()).captured();
    return (day.isEmpty() ? tr("Changes (%L1)") : tr("Changes since %1 (%L2)").arg(day)).arg(m_model->editedCount());
}

QString ChangesPanel::totalsOf(const Comparison &comparison)
{
    QStringList phrases;
    if (const int count = int(comparison.count(Verdict::Version)); count > 0)
        phrases.append(tr("%Ln new version(s)", nullptr, count));
    if (const int count = int(comparison.count(Verdict::Revision)); count > 0)
        phrases.append(tr("%Ln new revision(s)", nullptr, count));
    if (const int count = int(comparison.count(Verdict::Forbidden)); count > 0)
        phrases.append(tr("%Ln element(s) with a forbidden change", nullptr, count));
    return phrases.join(u" · ");
}

void ChangesPanel::showState()
{
    const Comparison &comparison = m_session.document().comparison();
    const Policy policy = comparison.choices().policy;
    const bool isEmpty = m_model->editedCount() == 0;
    m_tree->setVisible(!isEmpty);
    m_hint->setVisible(isEmpty);
    m_totals->setText(totalsOf(comparison));
    m_policy->setCurrentIndex(int(policy));
    m_policy->setToolTip(Marks::meaning(policy));
    m_policy->setEnabled(!m_session.document().isReadOnly());
    m_isAdviceStale = !isEmpty && policy == Policy::Strict && !m_session.document().isReadOnly();
    if (m_isAdviceStale)
        m_advicePause.start();
    else
        m_advice->hide();
    enableRevert();
    emit titleChanged();
}

void ChangesPanel::enableRevert()
{
    const ChangesModel::Entry entry = ChangesModel::entryAt(m_tree->currentIndex());
    const bool isChange = entry.kind == ChangesModel::Kind::Change;
    m_revert->setText(isChange ? tr("Revert Attribute") : tr("Revert Element"));
    m_revert->setToolTip(isChange ? tr("Give the selected attribute its released value")
                                  : tr("Restore the selected element as it was released; a new one is removed"));
    m_revert->setEnabled(entry.element && entry.kind <= ChangesModel::Kind::Change
                         && !m_session.document().isReadOnly());
}

void ChangesPanel::paintEvent(QPaintEvent *event)
{
    // The first sure sign of having come into view, also for a dock that was behind a tab.
    if (m_isAdviceStale && !m_advicePause.isActive())
        m_advicePause.start(0);
    QWidget::paintEvent(event);
}

void ChangesPanel::adviseOnPolicy()
{
    constexpr int fewestWorthAdvice = 10;
    m_advicePause.setInterval(400);
    if (visibleRegion().isEmpty() || !std::exchange(m_isAdviceStale, false))
        return;
    const Comparison &strict = m_session.document().comparison();
    int spared = 0;
    if (const qsizetype versions = strict.count(Verdict::Version); versions >= fewestWorthAdvice) {
        Choices choices = strict.choices();
        choices.policy = Policy::Narrow;
        Comparison narrow = strict;
        narrow.update(strict.draft(), choices);
        spared = int(versions - narrow.count(Verdict::Version));
    }
    m_advice->setText(toHtml(tr("%L1 of these versions arise only because a property or type is visible in a class "
                                "where it does not apply.")
                                 .arg(spared))
                      + u' ' + toLink(tr("Use the narrow policy")));
    m_advice->setVisible(spared >= fewestWorthAdvice);
}

} // namespace plib
