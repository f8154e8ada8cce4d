// The templates in QCustomPlot's header use foreach.
#undef QT_NO_FOREACH

#include "views/catalogue/parts/plotcanvas.h"

#include "views/shared/basics/richtext.h"

#include <QRubberBand>
#include <QToolTip>
#include <QVBoxLayout>
#include <qcustomplot.h>

namespace plib {
namespace {

/// How far from a point a click may be, in pixels.
constexpr int reach = 8;

struct SeriesLook
{
    QRgb colour;
    QCPScatterStyle::ScatterShape shape;
    char16_t sign;
    Qt::BrushStyle hatching;
    char16_t hatchingSign;
};

// Colours that people with a colour vision deficiency tell apart, and each with a shape and a hatching of its own.
constexpr SeriesLook seriesLooks[PlotCanvas::mostSeries] = {
    {0x2b7fc4, QCPScatterStyle::ssDisc, u'●', Qt::NoBrush, u'■'},
    {0xe08a00, QCPScatterStyle::ssSquare, u'■', Qt::BDiagPattern, u'▨'},
    {0x009e73, QCPScatterStyle::ssTriangle, u'▲', Qt::HorPattern, u'▤'},
    {0xcc6fa7, QCPScatterStyle::ssDiamond, u'◆', Qt::FDiagPattern, u'▧'},
    {0xd5450e, QCPScatterStyle::ssTriangleInverted, u'▼', Qt::VerPattern, u'▥'},
    {0x56b4e9, QCPScatterStyle::ssPlus, u'+', Qt::CrossPattern, u'▦'},
    {0x8c8c8c, QCPScatterStyle::ssCross, u'×', Qt::DiagCrossPattern, u'▩'},
};

/// Drawn once, since copying it is many times quicker than drawing a shape.
QCPScatterStyle stamped(const QCPScatterStyle &style)
{
    const int side = int(style.size()) + 4;
    QPixmap stamp(side, side);
    stamp.fill(Qt::transparent);
    QCPPainter painter(&stamp);
    painter.setRenderHint(QPainter::Antialiasing);
    style.applyTo(&painter, style.pen());
    style.drawShape(&painter, side / 2.0, side / 2.0);
    painter.end();
    return {stamp};
}

QBrush barBrush(const SeriesLook &look)
{
    if (look.hatching == Qt::NoBrush)
        return QColor(look.colour);
    QPixmap tile(8, 8);
    tile.fill(QColor(look.colour));
    QPainter(&tile).fillRect(tile.rect(), QBrush(QColor(255, 255, 255, 150), look.hatching));
    return tile;
}

/// Names the ranks of a scale of texts, as many as there is room for.
class RankTicker : public QCPAxisTicker
{
public:
    RankTicker(QStringList labels, const QCPAxis &axis)
        : m_labels(std::move(labels))
        , m_axis(axis)
    {
    }

protected:
    double getTickStep(const QCPRange &range) override
    {
        const bool isAcross = m_axis.orientation() == Qt::Horizontal;
        const int line = QFontMetrics(m_axis.tickLabelFont()).height();
        const double room = std::max(1, isAcross ? m_axis.axisRect()->width() : m_axis.axisRect()->height());
        const double step = std::max(1.0, std::ceil(range.size() * line * (isAcross ? 2.5 : 1) / room));
        m_width = isAcross ? int(room * step / range.size()) - 4 : 6 * line;
        return step;
    }

    QString getTickLabel(double tick, const QLocale &, QChar, int) override
    {
        return QFontMetrics(m_axis.tickLabelFont())
            .elidedText(onOneLine(m_labels.value(qRound(tick))), Qt::ElideRight, m_width);
    }

private:
    QStringList m_labels;
    const QCPAxis &m_axis;
    int m_width = 0;
};

void setUpAxis(QCPAxis &axis, const PlotAxis &shown, const QWidget &canvas)
{
    QColor ink = canvas.palette().color(QPalette::Text);
    axis.setBasePen(ink);
    axis.setTickPen(ink);
    axis.setTickLabelColor(ink);
    axis.setLabelColor(ink);
    axis.setTickLabelFont(canvas.font());
    axis.setLabelFont(canvas.font());
    axis.setLabelPadding(0);
    axis.setTickLabelPadding(3);
    axis.setPadding(2);
    axis.setSubTicks(false);
    axis.setLabel(shown.title);
    axis.setNumberFormat(u"g"_s);
    axis.setNumberPrecision(9);
    ink.setAlphaF(0.12F);
    axis.grid()->setPen(ink);
    axis.grid()->setZeroLinePen(Qt::NoPen);
    if (!shown.scale.labels.isEmpty()) {
        axis.setTicker(QSharedPointer<RankTicker>::create(shown.scale.labels, axis));
    } else if (shown.scale.isWhole) {
        const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
        whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
        axis.setTicker(whole);
    } else {
        axis.setTicker(QSharedPointer<QCPAxisTicker>::create());
    }
    axis.ticker()->setTickCount(4);
}

QCPRange rangeAround(const ColumnScale &scale)
{
    double least = std::numeric_limits<double>::infinity(), most = -least;
    for (const double position : scale.positions) {
        least = position < least ? position : least;
        most = position > most ? position : most;
    }
    if (least > most)
        return {0, 1};
    const double margin = least == most ? 1 : std::max((most - least) * 0.07, scale.labels.isEmpty() ? 0 : 0.5);
    return {least - margin, most + margin};
}

/// QCPAxis::coordToPixel() for a linear axis, without its many tests.
struct PixelMap
{
    explicit PixelMap(const QCPAxis &axis)
        : lower(axis.range().lower)
        , origin(axis.coordToPixel(lower))
        , factor((axis.coordToPixel(axis.range().upper) - origin) / axis.range().size())
    {
    }

    double operator()(double position) const { return origin + (position - lower) * factor; }

    double lower, origin, factor;
};

} // namespace

QColor PlotCanvas::colourOf(int series)
{
    return seriesLooks[series].colour;
}

QString PlotCanvas::signOf(int series, bool isScatter)
{
    return QChar(isScatter ? seriesLooks[series].sign : seriesLooks[series].hatchingSign);
}

PlotCanvas::PlotCanvas(std::function<QString(int)> describe, QWidget *parent)
    : QWidget(parent)
    , m_describe(std::move(describe))
    , m_plot(new QCustomPlot)
    , m_band(new QRubberBand(QRubberBand::Rectangle, this))
{
    setCursor(Qt::CrossCursor);
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setLocale(locale());
    m_plot->axisRect()->setMinimumMargins({4, 8, 12, 4});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);
    m_band->raise();
    connect(m_plot, &QCustomPlot::afterLayout, this, &PlotCanvas::fillGraphs);
}

void PlotCanvas::setData(PlotData data)
{
    // A correction keeps the zoom; other axes do not.
    const auto titlesOf = [](const PlotData &of) { return std::pair(of.x.title, of.y ? of.y->title : QString()); };
    m_isZoomed = m_isZoomed && titlesOf(data) == titlesOf(m_data);
    m_data = std::move(data);
    m_data.series.resize(pointCount());
    m_isSelected.assign(pointCount(), false);
    m_bins = m_data.y ? Bins() : Bins::of(m_data.x.scale);
    setAccessibleName(m_data.y ? tr("%1 over %2").arg(m_data.y->title, m_data.x.title)
                               : tr("Histogram of %1").arg(m_data.x.title));
    rebuild();
    if (!m_isZoomed)
        showAll();
}

void PlotCanvas::setSelected(std::vector<bool> isSelected)
{
    if (std::exchange(m_isSelected, std::move(isSelected)) != m_isSelected)
        rebuild();
}

void PlotCanvas::rebuild()
{
    m_plot->clearPlottables();
    m_plot->setBackground(palette().base());
    setUpAxis(*m_plot->xAxis, m_data.x, *this);
    if (m_data.y) {
        setUpAxis(*m_plot->yAxis, *m_data.y, *this);
        addGraphs();
    } else {
        setUpAxis(*m_plot->yAxis, {tr("Parts")}, *this);
        addBars();
    }
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void PlotCanvas::showAll()
{
    m_isZoomed = false;
    const double end = m_bins.start + std::max(1, m_bins.count) * m_bins.width, margin = (end - m_bins.start) * 0.03;
    m_plot->xAxis->setRange(m_data.y ? rangeAround(m_data.x.scale) : QCPRange(m_bins.start - margin, end + margin));
    m_plot->yAxis->setRange(m_data.y ? rangeAround(m_data.y->scale) : QCPRange(0, std::max(1, m_tallestBar) * 1.08));
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void PlotCanvas::addBars()
{
    // A row of counts for each series, and one for the selection.
    std::vector counts(mostSeries + 1, std::vector<int>(m_bins.count));
    std::vector<int> totals(m_bins.count);
    for (int point = 0; point < pointCount(); ++point) {
        if (const int bin = m_bins.indexOf(m_data.x.scale.positions[point]); bin >= 0) {
            ++counts[m_data.series[point]][bin];
            ++totals[bin];
            counts[mostSeries][bin] += m_isSelected[point] ? 1 : 0;
        }
    }
    m_tallestBar = totals.empty() ? 0 : std::ranges::max(totals);
    const QColor ink = palette().color(QPalette::Text);
    QCPBars *below = nullptr;
    for (int series = 0; series <= mostSeries; ++series) {
        auto *bars = new QCPBars(m_plot->xAxis, m_plot->yAxis);
        bars->setWidth(m_bins.width * 0.9);
        for (int bin = 0; bin < m_bins.count; ++bin) {
            if (counts[series][bin] > 0)
                bars->addData(m_bins.middleOf(bin), counts[series][bin]);
        }
        if (series < mostSeries) {
            bars->setPen(Qt::NoPen);
            bars->setBrush(barBrush(seriesLooks[series]));
            bars->moveAbove(std::exchange(below, bars));
        } else {
            bars->setPen(QPen(ink, 2));
            bars->setBrush(QColor(ink.red(), ink.green(), ink.blue(), 70));
        }
    }
    // A bar too low to see is just where a mistyped value would be; and so for a selected part among many.
    const QCPScatterStyle marks[] = {{QCPScatterStyle::ssTriangleInverted, ink, ink, 7},
                                     {QCPScatterStyle::ssCircle, QPen(ink, 2), Qt::NoBrush, 13}};
    for (const bool isSelection : {false, true}) {
        QCPGraph *graph = m_plot->addGraph();
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle(marks[isSelection]);
        for (int bin = 0; bin < m_bins.count; ++bin) {
            if (const int count = isSelection ? counts[mostSeries][bin] : totals[bin];
                count > 0 && count < m_tallestBar / 25.0)
                graph->addData(m_bins.middleOf(bin), m_tallestBar * 0.09);
        }
    }
}

void PlotCanvas::addGraphs()
{
    const QColor ink = palette().color(QPalette::Text);
    for (int series = 0; series <= mostSeries; ++series) {
        QCPGraph *graph = m_plot->addGraph();
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setAdaptiveSampling(false);
        graph->setAntialiasedScatters(false);
        graph->setScatterStyle(stamped(
            series < mostSeries ? QCPScatterStyle(seriesLooks[series].shape, colourOf(series), colourOf(series), 6)
                                : QCPScatterStyle(QCPScatterStyle::ssCircle, QPen(ink, 1.5), Qt::NoBrush, 12)));
    }
    // The rarer series lie on top, where the others cannot hide them; and the selection over all.
    std::array<int, mostSeries + 1> counts{}, order{};
    for (const quint8 series : m_data.series)
        ++counts[series];
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&counts](int series) { return counts[series]; });
    for (const int series : order)
        m_plot->graph(series)->setLayer(m_plot->currentLayer());
}

void PlotCanvas::fillGraphs()
{
    if (!m_data.y || m_plot->graphCount() <= mostSeries)
        return;
    const QRect area = m_plot->axisRect()->rect();
    const int spot = pointCount() > 5000 ? 4 : 1, across = area.width() / spot + 1;
    const PixelMap toX(*m_plot->xAxis), toY(*m_plot->yAxis);
    const QRectF visible(area);
    // A bit for each graph. In a crowd, only the series that got to a spot first is drawn there.
    std::vector<quint8> drawn(size_t(std::max(0, across)) * std::max(0, area.height() / spot + 1));
    constexpr quint8 selectionBit = 1 << mostSeries;
    std::array<QList<QCPGraphData>, mostSeries + 1> data;
    for (int point = 0; point < pointCount(); ++point) {
        const double x = m_data.x.scale.positions[point], y = m_data.y->scale.positions[point];
        const double left = toX(x) - visible.left(), top = toY(y) - visible.top();
        const bool isVisible = left >= 0 && left < visible.width() && top >= 0 && top < visible.height();
        if (!isVisible)
            continue;
        quint8 &bits = drawn[size_t(top / spot) * across + size_t(left / spot)];
        const int series = m_data.series[point];
        if (!(bits & (spot > 1 ? selectionBit - 1 : 1 << series))) {
            bits |= 1 << series;
            data[series].append({x, y});
        }
        if (m_isSelected[point] && !(bits & selectionBit)) {
            bits |= selectionBit;
            data[mostSeries].append({x, y});
        }
    }
    for (int series = 0; series <= mostSeries; ++series)
        m_plot->graph(series)->data()->set(data[series]);
}

QPoint PlotCanvas::placeOf(int point) const
{
    const double x = m_data.x.scale.positions[point];
    return m_data.y
               ? QPointF(m_plot->xAxis->coordToPixel(x), m_plot->yAxis->coordToPixel(m_data.y->scale.positions[point]))
                     .toPoint()
               : QPointF(m_plot->xAxis->coordToPixel(m_bins.middleOf(m_bins.indexOf(x))),
                         m_plot->yAxis->coordToPixel(0) - 2)
                     .toPoint();
}

QList<int> PlotCanvas::pointsIn(const QRectF &area) const
{
    const PixelMap toX(*m_plot->xAxis), toY(*m_plot->yAxis);
    const double halfBar = m_data.y ? 0 : m_bins.width * toX.factor / 2;
    QList<int> points;
    for (int point = 0; point < pointCount(); ++point) {
        const double position = m_data.x.scale.positions[point];
        const double x = toX(m_data.y || std::isnan(position) ? position : m_bins.middleOf(m_bins.indexOf(position)));
        const double y = m_data.y ? toY(m_data.y->scale.positions[point]) : area.top();
        if (x + halfBar >= area.left() && x - halfBar <= area.right() && y >= area.top() && y <= area.bottom())
            points.append(point);
    }
    return points;
}

QList<int> PlotCanvas::pointsNear(const QPoint &position) const
{
    QList<int> points = pointsIn(QRectF(position - QPoint(reach, reach), QSize(2 * reach, 2 * reach)));
    if (points.isEmpty())
        return points;
    // Only those at the nearest place.
    const QPoint nearest = placeOf(std::ranges::min(points, {}, [&](int point) {
        const QPoint way = placeOf(point) - position;
        return QPoint::dotProduct(way, way);
    }));
    points.removeIf([&](int point) { return placeOf(point) != nearest; });
    return points;
}

QString PlotCanvas::toolTipAt(const QPoint &position) const
{
    const QList<int> points = pointsNear(position);
    if (points.size() <= 1)
        return points.isEmpty() ? tr("Click or drag to select parts. The wheel zooms, and a double click shows all.")
                                : m_describe(points.first());
    return tr("%Ln part(s), such as:", nullptr, int(points.size())) + u'\n' + m_describe(points.first());
}

bool PlotCanvas::event(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        rebuild();
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    QToolTip::showText(help->globalPos(), toToolTip(toolTipAt(help->pos())), this,
                       QRect(help->pos() - QPoint(2, 2), QSize(5, 5)));
    return true;
}

void PlotCanvas::mousePressEvent(QMouseEvent *event)
{
    m_isPressed = event->button() == Qt::LeftButton;
    m_pressedAt = event->pos();
}

void PlotCanvas::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_isPressed || (m_band->isHidden() && (event->pos() - m_pressedAt).manhattanLength() < reach))
        return;
    m_band->setGeometry(QRect(m_pressedAt, event->pos()).normalized());
    m_band->show();
}

void PlotCanvas::mouseReleaseEvent(QMouseEvent *event)
{
    if (!std::exchange(m_isPressed, false))
        return;
    const bool isDrag = (event->pos() - m_pressedAt).manhattanLength() >= reach;
    m_band->hide();
    emit picked(isDrag ? pointsIn(QRectF(m_pressedAt, event->pos()).normalized()) : pointsNear(event->pos()),
                event->modifiers());
}

void PlotCanvas::mouseDoubleClickEvent(QMouseEvent *)
{
    showAll();
}

void PlotCanvas::wheelEvent(QWheelEvent *event)
{
    const double factor = std::pow(0.8, event->angleDelta().y() / 120.0);
    m_plot->xAxis->scaleRange(factor, m_plot->xAxis->pixelToCoord(event->position().x()));
    if (m_data.y)
        m_plot->yAxis->scaleRange(factor, m_plot->yAxis->pixelToCoord(event->position().y()));
    m_isZoomed = true;
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace plib
