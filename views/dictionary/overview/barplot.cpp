// The templates in QCustomPlot's header use foreach.
#undef QT_NO_FOREACH

#include "views/dictionary/overview/barplot.h"

#include "document/files.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QVBoxLayout>
#include <qcustomplot.h>

namespace plib {
namespace {

/// Room for this many bars at least, so that one or two do not fill the plot.
constexpr int fewestBars = 5;

QColor faded(QColor color, float opacity)
{
    color.setAlphaF(opacity);
    return color;
}

void setUpAxes(QCustomPlot &plot, const Chart &chart, const QPalette &palette)
{
    const QColor ink = palette.color(QPalette::Text);
    for (QCPAxis *axis : {plot.xAxis, plot.yAxis}) {
        axis->setBasePen(ink);
        axis->setTickPen(ink);
        axis->setTickLabelColor(ink);
        axis->setLabelColor(ink);
        axis->setTickLabelFont(plot.font());
        axis->setLabelFont(plot.font());
        axis->setSubTicks(false);
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    double longest = 1;
    for (int bar = 0; bar < chart.bars.size(); ++bar) {
        names->addTick(bar, chart.bars[bar].label);
        longest = std::max(longest, chart.bars[bar].length);
    }
    plot.yAxis->setTicker(names);
    plot.yAxis->setTickLength(0);
    plot.yAxis->setRangeReversed(true);
    plot.yAxis->setRange(-0.6, std::max<int>(fewestBars, int(chart.bars.size())) - 0.4);
    plot.yAxis->grid()->setVisible(false);

    // There is no half of an element.
    const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
    whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    whole->setTickCount(4);
    plot.xAxis->setTicker(whole);
    plot.xAxis->setNumberFormat(u"f"_s);
    plot.xAxis->setNumberPrecision(0);
    plot.xAxis->setRange(0, chart.isPercentage ? 100 : longest);
    plot.xAxis->setLabel(chart.axis);
    plot.xAxis->grid()->setPen(faded(ink, 0.12F));
}

void drawChart(QCustomPlot &plot, const Chart &chart, const QPalette &palette, int current, bool hasFocus)
{
    plot.clearPlottables();
    plot.clearItems();
    plot.setBackground(palette.base());
    setUpAxes(plot, chart, palette);
    const QColor ink = palette.color(QPalette::Text), fill = palette.color(QPalette::Active, QPalette::Highlight);
    auto *bars = new QCPBars(plot.yAxis, plot.xAxis);
    bars->setPen(Qt::NoPen);
    bars->setBrush(fill);
    bars->setWidth(0.66);

    const QFontMetrics metrics(plot.font());
    int widestFigure = 0;
    for (int bar = 0; bar < chart.bars.size(); ++bar) {
        bars->addData(bar, chart.bars[bar].length);
        auto *figure = new QCPItemText(&plot);
        figure->setText(chart.bars[bar].figure);
        figure->setFont(plot.font());
        figure->setColor(ink);
        figure->setPadding({5, 0, 0, 0});
        figure->setClipToAxisRect(false);
        figure->setPositionAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        figure->position->setCoords(chart.bars[bar].length, bar);
        widestFigure = std::max(widestFigure, metrics.horizontalAdvance(chart.bars[bar].figure));
    }
    plot.axisRect()->setMinimumMargins({8, 6, widestFigure + 18, 8});
    if (current < 0)
        return;
    // A frame around the whole row, so that the choice does not rest on colour.
    auto *frame = new QCPItemRect(&plot);
    frame->setClipToAxisRect(false);
    frame->setPen(faded(ink, hasFocus ? 1 : 0.4F));
    frame->setBrush(faded(fill, 0.12F));
    for (QCPItemPosition *corner : {frame->topLeft, frame->bottomRight})
        corner->setTypeX(QCPItemPosition::ptViewportRatio);
    frame->topLeft->setCoords(0.005, current - 0.48);
    frame->bottomRight->setCoords(0.995, current + 0.48);
}

void saveBytes(const QString &path, const QByteArray &bytes)
{
    writeSafely(path, [&bytes](const ByteSink &write) { write(bytes); });
}

} // namespace

BarPlot::BarPlot(QWidget *parent)
    : QWidget(parent)
    , m_plot(new QCustomPlot)
{
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    // It would keep the wheel from the scroll area, and take only clicks that hit a bar, however short.
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);
}

void BarPlot::setChart(Chart chart)
{
    m_chart = std::move(chart);
    setAccessibleName(m_chart.title);
    setMinimumHeight(heightOfBars());
    setCurrent(-1);
}

void BarPlot::setCurrent(int bar)
{
    m_current = bar;
    const ChartBar shown = m_chart.bars.value(bar);
    setAccessibleDescription(bar < 0 ? QString() : tr("%1: %2").arg(shown.label, shown.figure));
    redraw();
}

int BarPlot::middleOf(int bar) const
{
    return qRound(m_plot->yAxis->coordToPixel(bar));
}

int BarPlot::heightOfBars() const
{
    return (fontMetrics().height() + 4) * (std::max<int>(fewestBars, int(m_chart.bars.size())) + 3);
}

void BarPlot::redraw()
{
    drawChart(*m_plot, m_chart, palette(), m_current, hasFocus());
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

QSize BarPlot::prepareForPaper(QCustomPlot &plot) const
{
    QPalette paper;
    paper.setColor(QPalette::Base, Qt::white);
    paper.setColor(QPalette::Text, Qt::black);
    paper.setColor(QPalette::Highlight, QColor(48, 112, 176));
    drawChart(plot, m_chart, paper, -1, false);
    QFont bold = font();
    bold.setBold(true);
    auto *title = new QCPTextElement(&plot, m_chart.title, bold);
    title->setMargins({8, 10, 8, 4});
    plot.plotLayout()->insertRow(0);
    plot.plotLayout()->addElement(0, 0, title);
    return {800, heightOfBars() * 5 / 4 + 40};
}

void BarPlot::savePng(const QString &path) const
{
    QCustomPlot plot;
    const QSize size = prepareForPaper(plot);
    QBuffer buffer;
    plot.toPixmap(size.width(), size.height(), 2).save(&buffer, "PNG");
    saveBytes(path, buffer.data());
}

void BarPlot::savePdf(const QString &path) const
{
    QCustomPlot plot;
    const QSize size = prepareForPaper(plot);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(m_chart.title);
    // The plot measures its texts for the screen.
    pdf.setResolution(logicalDpiY());
    pdf.setPageSize(QPageSize(QSizeF(size) / logicalDpiY(), QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    QCPPainter painter(&pdf);
    painter.setMode(QCPPainter::pmVectorized);
    plot.toPainter(&painter, size.width(), size.height());
    painter.end();
    saveBytes(path, buffer.data());
}

bool BarPlot::event(QEvent *event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::PaletteChange || type == QEvent::FontChange || type == QEvent::FocusIn
        || type == QEvent::FocusOut)
        redraw();
    return QWidget::event(event);
}

void BarPlot::mousePressEvent(QMouseEvent *event)
{
    const int bar = qRound(m_plot->yAxis->pixelToCoord(event->position().y()));
    if (event->button() == Qt::LeftButton && bar >= 0 && bar < m_chart.bars.size())
        emit barChosen(bar);
    else
        QWidget::mousePressEvent(event);
}

void BarPlot::keyPressEvent(QKeyEvent *event)
{
    const int last = int(m_chart.bars.size()) - 1;
    const QHash<int, int> targets{
        {Qt::Key_Up, m_current - 1}, {Qt::Key_Down, m_current + 1}, {Qt::Key_Home, 0}, {Qt::Key_End, last}};
    if (last >= 0 && targets.contains(event->key()))
        emit barChosen(std::clamp(targets[event->key()], 0, last));
    else
        QWidget::keyPressEvent(event);
}

} // namespace plib
