#pragma once

#include "parts/sheetquery.h"

#include <QWidget>

class QCustomPlot;
class QRubberBand;

namespace plib {

struct PlotAxis
{
    QString title;
    ColumnScale scale;
};

/// Each list has an item for each *point*, which is a part.
struct PlotData
{
    PlotAxis x;
    std::optional<PlotAxis> y;  ///< Without it, the plot is a histogram.
    std::vector<quint8> series; ///< Empty if there is only one.
};

/// Draws the points, and tells which of them the user clicks or drags over. The wheel zooms; a double click shows all.
class PlotCanvas : public QWidget
{
    Q_OBJECT

public:
    static constexpr int mostSeries = 7;
    static QColor colourOf(int series);
    /// A character that looks like its points or bars.
    static QString signOf(int series, bool isScatter);

    /// `describe` gives the tooltip of a point.
    explicit PlotCanvas(std::function<QString(int point)> describe, QWidget *parent = nullptr);

    const PlotData &plotted() const { return m_data; }
    void setData(PlotData data);
    const std::vector<bool> &selected() const { return m_isSelected; }
    void setSelected(std::vector<bool> isSelected);
    /// Where the point is, or the foot of its bar.
    QPoint placeOf(int point) const;

signals:
    void picked(const QList<int> &points, Qt::KeyboardModifiers modifiers);

protected:
    bool event(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    int pointCount() const { return int(m_data.x.scale.positions.size()); }
    void rebuild();
    void addBars();
    void addGraphs();
    /// Gives each graph one point for each spot of the screen, however many parts lie there.
    void fillGraphs();
    void showAll();
    QList<int> pointsIn(const QRectF &area) const;
    QList<int> pointsNear(const QPoint &position) const;
    QString toolTipAt(const QPoint &position) const;

    std::function<QString(int)> m_describe;
    QCustomPlot *m_plot;
    QRubberBand *m_band;
    QPoint m_pressedAt;
    PlotData m_data;
    Bins m_bins;
    std::vector<bool> m_isSelected;
    int m_tallestBar = 0;
    bool m_isZoomed = false, m_isPressed = false;
};

} // namespace plib
