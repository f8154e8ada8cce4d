// The templates in QCustomPlot's header use foreach.
#undef QT_NO_FOREACH

#include "views/releases/compare/verdictplot.h"

#include "views/releases/compare/tints.h"
#include "views/shared/basics/richtext.h"

#include <QVBoxLayout>
#include <qcustomplot.h>

#include <numeric>

namespace plib {
namespace {

constexpr Verdict plottedVerdicts[] = {Verdict::None, Verdict::Revision, Verdict::Version, Verdict::Forbidden};

QString figuresOf(const std::array<int, 4> &counts)
{
    QStringList figures;
    for (const Verdict verdict : plottedVerdicts) {
        if (const int count = counts[size_t(verdict)]; count > 0)
            figures.append(QLocale().toString(count) + u' ' + Review::letter(verdict));
    }
    return figures.join(u", ");
}

} // namespace

VerdictPlot::VerdictPlot(QWidget *parent)
    : QWidget(parent)
    , m_plot(new QCustomPlot)
{
    setCursor(Qt::PointingHandCursor);
    setAccessibleName(tr("Differences by branch and verdict"));
    setToolTip(tr("Click a bar, a branch or a verdict to filter by it, and again to see all."));
    setMinimumHeight(fontMetrics().height() * 5);
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);

    QCPLegend *legend = m_plot->legend;
    m_plot->plotLayout()->insertRow(0);
    m_plot->plotLayout()->addElement(0, 0, legend);
    m_plot->plotLayout()->setRowStretchFactor(0, 0.001);
    m_plot->plotLayout()->setRowSpacing(0);
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    legend->setBorderPen(Qt::NoPen);
    legend->setBrush(Qt::NoBrush);
    legend->setIconSize(16, 14);
    legend->setVisible(true);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);
}

void VerdictPlot::setOutline(const Outline &outline, const ReviewFilter &filter)
{
    m_filter = filter;
    ReviewFilter rest = filter;
    rest.branch.reset();
    rest.verdict.reset();
    m_all.clear();
    for (const Outline::BranchTally &tally : outline.tallyOf(outline.matches(rest)))
        m_all.append({tally.branch, onOneLine(outline.nameOfBranch(tally.branch)), tally.counts});
    redraw();
}

void VerdictPlot::arrangeBars()
{
    const int room = std::max(2, height() / (fontMetrics().height() + 3) - 2);
    m_bars = m_all;
    if (m_bars.size() <= room)
        return;
    // The chosen branch always has a bar of its own.
    const auto chosen = std::ranges::find(m_bars, m_filter.branch, &Bar::branch);
    if (chosen != m_bars.end() && chosen - m_bars.begin() > room - 2)
        m_bars.move(chosen - m_bars.begin(), room - 2);
    Bar rest{{}, tr("%Ln other branch(es)", nullptr, int(m_bars.size()) - room + 1), {}};
    for (; m_bars.size() >= room; m_bars.removeLast())
        std::ranges::transform(rest.counts, m_bars.constLast().counts, rest.counts.begin(), std::plus());
    m_bars.append(rest);
}

std::pair<double, double> VerdictPlot::extentOf(int bar, Verdict verdict) const
{
    // The sum of many small branches would dwarf the large ones, so it has only its figures.
    if (!m_bars[bar].branch)
        return {0, 0};
    const std::array<int, 4> &counts = m_bars[bar].counts;
    return {std::accumulate(counts.begin(), counts.begin() + int(verdict) + 1, 0), counts[size_t(verdict)]};
}

void VerdictPlot::drawAxes()
{
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    double longest = 1;
    for (int bar = 0; bar < m_bars.size(); ++bar) {
        const bool isChosen = m_filter.branch && m_bars[bar].branch == m_filter.branch;
        const QString name = fontMetrics().elidedText(m_bars[bar].name, Qt::ElideRight, width() / 3);
        names->addTick(bar, isChosen ? u"▸ "_s + name : name);
        longest = std::max(longest, extentOf(bar, Verdict::Forbidden).first);
    }
    QCPAxis *axis = m_plot->yAxis;
    axis->setTicker(names);
    axis->setTickLength(0);
    axis->setSubTicks(false);
    axis->setBasePen(palette().color(QPalette::Text));
    axis->setTickLabelColor(palette().color(QPalette::Text));
    axis->setTickLabelFont(font());
    axis->setRangeReversed(true);
    axis->setRange(-0.6, std::max(3, int(m_bars.size())) - 0.4);
    axis->grid()->setVisible(false);
    // Each bar has its figures beside it.
    m_plot->xAxis->setVisible(false);
    m_plot->xAxis->setRange(0, longest);
}

void VerdictPlot::drawFigures()
{
    int widest = 0;
    QStringList spoken;
    for (int bar = 0; bar < m_bars.size(); ++bar) {
        auto *figures = new QCPItemText(m_plot);
        figures->setText(figuresOf(m_bars[bar].counts));
        figures->setFont(font());
        figures->setColor(palette().color(QPalette::Text));
        figures->setPadding({5, 0, 0, 0});
        figures->setClipToAxisRect(false);
        figures->setPositionAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        figures->position->setCoords(extentOf(bar, Verdict::Forbidden).first, bar);
        widest = std::max(widest, fontMetrics().horizontalAdvance(figures->text()));
        spoken.append(tr("%1: %2").arg(m_bars[bar].name, figures->text()));
    }
    m_plot->axisRect()->setMinimumMargins({8, 0, widest + 14, 4});
    setAccessibleDescription(spoken.join(u'\n'));
}

void VerdictPlot::redraw()
{
    arrangeBars();
    m_plot->clearPlottables();
    m_plot->clearItems();
    m_plot->setBackground(palette().base());
    m_plot->legend->setFont(font());
    m_plot->legend->setTextColor(palette().color(QPalette::Text));
    drawAxes();
    QCPBars *below = nullptr;
    for (const Verdict verdict : plottedVerdicts) {
        auto *bars = new QCPBars(m_plot->yAxis, m_plot->xAxis);
        QColor color = colorOf(verdict);
        color.setAlphaF(m_filter.verdict.value_or(verdict) == verdict ? 1 : 0.25F);
        const QString name = verdict == Verdict::None
                                 ? Review::name(verdict)
                                 : tr("%1: %2").arg(Review::letter(verdict), Review::name(verdict));
        bars->setName(m_filter.verdict == verdict ? u"▸ "_s + name : name);
        bars->setPen(Qt::NoPen);
        bars->setBrush(color);
        bars->setWidth(0.72);
        bars->setStackingGap(0);
        if (below)
            bars->moveAbove(below);
        below = bars;
        for (int bar = 0; bar < m_bars.size(); ++bar)
            bars->addData(bar, extentOf(bar, verdict).second);
    }
    drawFigures();
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

QPoint VerdictPlot::middleOf(int bar, Verdict verdict) const
{
    const auto [end, length] = extentOf(bar, verdict);
    return {qRound(m_plot->xAxis->coordToPixel(end - length / 2)), qRound(m_plot->yAxis->coordToPixel(bar))};
}

bool VerdictPlot::event(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange
        || event->type() == QEvent::Resize)
        redraw();
    return QWidget::event(event);
}

void VerdictPlot::mousePressEvent(QMouseEvent *event)
{
    const QPoint point = event->position().toPoint();
    if (event->button() != Qt::LeftButton)
        return;
    for (int item = 0; item < m_plot->legend->itemCount(); ++item) {
        if (m_plot->legend->item(item)->outerRect().contains(point)) {
            emit chosen({}, plottedVerdicts[item]);
            return;
        }
    }
    const int bar = qRound(m_plot->yAxis->pixelToCoord(point.y()));
    if (bar < 0 || bar >= m_bars.size())
        return;
    const double along = m_plot->xAxis->pixelToCoord(point.x());
    const auto *const verdict = std::ranges::find_if(
        plottedVerdicts, [&](Verdict each) { return along >= 0 && along < extentOf(bar, each).first; });
    emit chosen(m_bars[bar].branch, verdict == std::end(plottedVerdicts) ? std::nullopt : std::optional(*verdict));
}

} // namespace plib
