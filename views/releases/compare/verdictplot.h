#pragma once

#include "reports/outline.h"

#include <QWidget>

class QCustomPlot;

namespace plib {

/// The differences of each top-level branch as one bar, divided by verdict.
class VerdictPlot : public QWidget
{
    Q_OBJECT

public:
    explicit VerdictPlot(QWidget *parent = nullptr);

    /// Counts what passes the rest of the filter, and shows which verdict and branch it has chosen.
    void setOutline(const Outline &outline, const ReviewFilter &filter);
    /// In the widget's pixels.
    QPoint middleOf(int bar, Verdict verdict) const;

signals:
    /// A part of a bar gives both, its name only the branch, and the legend only the verdict.
    void chosen(std::optional<plib::ElementId> branch, std::optional<plib::Verdict> verdict);

protected:
    bool event(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;

private:
    struct Bar
    {
        std::optional<ElementId> branch; ///< Not set for the one that sums up the small branches.
        QString name;
        std::array<int, 4> counts;
    };

    void arrangeBars();
    void redraw();
    void drawAxes();
    void drawFigures();
    /// From the start of the bar to the end of this verdict's part, and its own length.
    std::pair<double, double> extentOf(int bar, Verdict verdict) const;

    QCustomPlot *m_plot;
    QList<Bar> m_all, m_bars;
    ReviewFilter m_filter;
};

} // namespace plib
