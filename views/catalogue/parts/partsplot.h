#pragma once

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;

namespace plib {

class PartsGrid;
class PartsModel;
class PlotCanvas;

/// A histogram or scatter plot of the parts that the grid shows. The two share their selection.
class PartsPlot : public QWidget
{
    Q_OBJECT

public:
    PartsPlot(PartsModel &model, PartsGrid &grid, QWidget *parent = nullptr);

    /// Does now what would otherwise wait for a pause in the user's edits.
    void redraw();

protected:
    void showEvent(QShowEvent *event) override;

private:
    void listColumns();
    void showSelection();
    void pick(const QList<int> &points, Qt::KeyboardModifiers modifiers);
    QString describe(int point) const;
    QString titleOf(int column) const;

    PartsModel &m_model;
    PartsGrid &m_grid;
    QComboBox *m_x, *m_y, *m_colour;
    PlotCanvas *m_canvas;
    QLabel *m_legend;
    QList<int> m_entries; ///< By point.
    QTimer m_redrawing, m_selecting;
    bool m_hasOtherColumns = true;
};

} // namespace plib
