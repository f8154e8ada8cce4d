#pragma once

#include "views/dictionary/overview/charts.h"

#include <QWidget>

class QCustomPlot;

namespace plib {

/// A chart as horizontal bars, one of which is chosen by a click or the arrow keys.
class BarPlot : public QWidget
{
    Q_OBJECT

public:
    explicit BarPlot(QWidget *parent = nullptr);

    const Chart &chart() const { return m_chart; }
    void setChart(Chart chart);
    /// -1 for none.
    void setCurrent(int bar);
    int middleOf(int bar) const;

    /// With its title and in black on white, whatever the palette. These throw FileError.
    void savePng(const QString &path) const;
    void savePdf(const QString &path) const;

signals:
    void barChosen(int bar);

protected:
    bool event(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void redraw();
    int heightOfBars() const;
    QSize prepareForPaper(QCustomPlot &plot) const;

    QCustomPlot *m_plot;
    Chart m_chart;
    int m_current = -1;
};

} // namespace plib
