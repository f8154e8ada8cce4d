#include "views/releases/compare/compareview.h"

#include "dictionary/identity.h"
#include "views/releases/compare/comparefilterbar.h"
#include "views/releases/compare/outlineview.h"
#include "views/releases/compare/sidespane.h"
#include "views/releases/compare/verdictplot.h"
#include "views/shared/basics/labels.h"

#include <QCheckBox>
#include <QSplitter>
#include <QTabWidget>
#include <QThreadPool>
#include <QVBoxLayout>

namespace plib {
namespace {

/// What the draft lacks may get another id with each edit.
ElementId counterpartIn(const Review &review, const Review &earlier, ElementId id)
{
    if (!id)
        return {};
    const Identity identity = Identity::of(earlier.holderOf(id), id);
    const auto isIt = [&](ElementId each) {
        const Element *element = review.holderOf(each).find(each);
        return element && element->kind() == identity.kind && review.codeOf(each) == identity.code;
    };
    const qsizetype limit = std::max(review.older().idLimit(), review.newer().idLimit());
    for (qsizetype index = 0; index < limit && !isIt(id); ++index) {
        if (isIt(ElementId(index)))
            return ElementId(index);
    }
    return isIt(id) ? id : ElementId();
}

} // namespace

CompareView::CompareView(QWidget *parent)
    : QWidget(parent)
    , m_filters(new CompareFilterBar)
    , m_tabs(new QTabWidget)
    , m_plot(new VerdictPlot)
    , m_sides(new SidesPane)
    , m_withUnchanged(new QCheckBox(tr("&Unchanged attributes too")))
{
    m_tabs->setDocumentMode(true);
    for (int section = 0; section < Outline::sectionCount; ++section) {
        auto *view = new OutlineView(Outline::Section(section));
        m_views.append(view);
        m_tabs->addTab(view, {});
        connect(view, &OutlineView::currentElementChanged, this, &CompareView::followSelection);
        connect(view, &QAbstractItemView::activated, this, [this] { emit activated(m_current); });
    }
    auto *left = new QSplitter(Qt::Vertical);
    left->addWidget(m_tabs);
    left->addWidget(m_plot);
    left->setCollapsible(0, false);
    left->setSizes({7200, 2800});
    auto *halves = new QSplitter;
    halves->addWidget(left);
    halves->addWidget(makeDetails());
    halves->setChildrenCollapsible(false);
    halves->setSizes({5000, 5000});

    auto *filters = new QHBoxLayout;
    filters->addWidget(m_filters);
    filters->addStretch();
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(filters);
    layout->addWidget(halves, 1);

    connect(m_filters, &CompareFilterBar::changed, this, &CompareView::applyFilter);
    connect(m_plot, &VerdictPlot::chosen, this, &CompareView::choose);
    connect(m_tabs, &QTabWidget::currentChanged, this, &CompareView::followSelection);
    connect(m_tabs, &QTabWidget::tabBarClicked, this, [this](int tab) {
        if (tab >= 0 && !m_views[tab]->currentElement())
            m_views[tab]->step(1, OutlineView::From::Edge);
    });
    connect(m_sides, &SidesPane::elementRequested, this, &CompareView::select);
    connect(m_sides, &SidesPane::takeRequested, this, &CompareView::takeRequested);
    connect(m_withUnchanged, &QCheckBox::toggled, this, &CompareView::showSides);
}

QWidget *CompareView::makeDetails()
{
    auto *details = new QWidget;
    auto *layout = new QVBoxLayout(details);
    layout->setContentsMargins({});
    layout->addWidget(m_sides, 1);
    layout->addWidget(m_withUnchanged);
    m_withUnchanged->setObjectName("withUnchanged");
    return details;
}

ReviewFilter CompareView::filter() const
{
    return m_filters->filter();
}

OutlineView *CompareView::currentView() const
{
    return m_views[m_tabs->currentIndex()];
}

void CompareView::setOutline(std::shared_ptr<const Outline> outline, Place place, const QString &takeText)
{
    std::shared_ptr<const Outline> earlier = std::exchange(m_outline, std::move(outline));
    place = earlier ? place : Place::Reset;
    const ElementId selected = std::exchange(m_current, {});
    const QList<ElementId> formerMatches = place == Place::Keep ? earlier->matches(filter()) : QList<ElementId>();
    m_takeText = takeText;
    if (place == Place::Reset) {
        const QSignalBlocker blocker(m_filters);
        m_filters->setFilter({});
    }
    m_filters->setOutline(*m_outline);
    showLines(place);
    // Once a change has been taken, the next one is what the user wants to see.
    const qsizetype former = formerMatches.indexOf(selected);
    const QList<ElementId> candidates = former < 0 ? QList{selected} : formerMatches.mid(former, 2);
    const auto selectIfItDiffers = [&](ElementId id) {
        id = counterpartIn(m_outline->review(), earlier->review(), id);
        return m_outline->review().standingOf(id).difference != Difference::None && selectIfShown(id);
    };
    if (place == Place::Reset || std::ranges::none_of(candidates, selectIfItDiffers))
        selectFirst();
    if (place == Place::Reset)
        currentView()->setFocus();
    followSelection();
    // Freeing two large dictionaries takes a noticeable time.
    QThreadPool::globalInstance()->start([earlier = std::move(earlier)]() mutable { earlier.reset(); });
}

void CompareView::showLines(Place place)
{
    const QString titles[] = {tr("Classes (%L1)"), tr("Properties (%L1)"), tr("Types (%L1)"), tr("Documents (%L1)"),
                              tr("Other (%L1)")};
    const ReviewFilter chosen = filter();
    for (int section = 0; section < m_views.size(); ++section) {
        OutlineView *view = m_views[section];
        view->setLines(m_outline, chosen,
                       place == Place::Keep ? OutlineView::Folding::AsItIs : OutlineView::Folding::Anew);
        m_tabs->setTabText(section, titles[section].arg(view->matchCount()));
        view->setAccessibleName(m_tabs->tabText(section));
    }
    m_plot->setOutline(*m_outline, chosen);
}

void CompareView::applyFilter()
{
    const ElementId selected = m_current;
    showLines(Place::Reset);
    if (!m_outline->matches(filter()).contains(selected) || !selectIfShown(selected))
        selectFirst();
    followSelection();
}

void CompareView::choose(std::optional<ElementId> branch, std::optional<Verdict> verdict)
{
    ReviewFilter chosen = filter();
    const bool isAgain = chosen.branch == branch && chosen.verdict == verdict;
    chosen.branch = isAgain ? std::nullopt : branch;
    chosen.verdict = isAgain ? std::nullopt : verdict;
    m_filters->setFilter(chosen);
}

bool CompareView::selectIfShown(ElementId id)
{
    const Element *element = m_outline->review().holderOf(id).find(id);
    OutlineView *view = element ? m_views[int(Outline::sectionOf(element->kind()))] : nullptr;
    if (!view || !view->select(id))
        return false;
    m_tabs->setCurrentWidget(view);
    return true;
}

void CompareView::select(ElementId id)
{
    if (selectIfShown(id))
        return;
    m_filters->setFilter({});
    selectIfShown(id);
}

void CompareView::selectFirst()
{
    QList<ElementId> ids = m_outline->matches(filter());
    const auto own =
        std::ranges::find_if(ids, [this](ElementId id) { return m_outline->review().standingOf(id).isOwn(); });
    selectIfShown(own == ids.end() ? ids.value(0) : *own);
}

void CompareView::step(int direction)
{
    if (!m_outline || currentView()->step(direction, OutlineView::From::Current))
        return;
    const int count = int(m_views.size());
    for (int turn = 1; turn <= count; ++turn) {
        OutlineView *view = m_views[(m_tabs->currentIndex() + turn * direction + count) % count];
        if (view->step(direction, OutlineView::From::Edge)) {
            m_tabs->setCurrentWidget(view);
            return;
        }
    }
}

void CompareView::followSelection()
{
    m_current = currentView()->currentElement();
    showSides();
    emit currentChanged();
}

void CompareView::showSides()
{
    if (!m_outline)
        return;
    // One that was not touched would have nothing to show.
    const bool withUnchanged = m_withUnchanged->isChecked() || !m_outline->review().standingOf(m_current).isOwn();
    m_sides->setSubject({m_outline, m_current, filter().language, withUnchanged, m_takeText});
}

} // namespace plib
