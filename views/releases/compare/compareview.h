#pragma once

#include "document/taking.h"
#include "reports/outline.h"

#include <QWidget>

class QCheckBox;
class QTabWidget;

namespace plib {

class CompareFilterBar;
class OutlineView;
class SidesPane;
class VerdictPlot;

/// An outline with its filters, its plot, and the attributes of the selected element.
class CompareView : public QWidget
{
    Q_OBJECT

public:
    explicit CompareView(QWidget *parent = nullptr);

    enum class Place : quint8 { Reset, Keep };
    /// Keep is for the same two dictionaries after an edit: selection, filters and folding stay.
    /// `takeText` names the link that takes a change; without it there is none.
    void setOutline(std::shared_ptr<const Outline> outline, Place place, const QString &takeText);
    const std::shared_ptr<const Outline> &outline() const { return m_outline; }
    ReviewFilter filter() const;

    ElementId current() const { return m_current; }
    /// Lifts the filters if they hide it.
    void select(ElementId id);
    /// To the next difference, or with -1 the previous, through all tabs and round again.
    void step(int direction);

signals:
    void currentChanged();
    void activated(plib::ElementId id);
    void takeRequested(const plib::ChangeToTake &toTake);

private:
    QWidget *makeDetails();
    OutlineView *currentView() const;
    void showLines(Place place);
    void applyFilter();
    void choose(std::optional<ElementId> branch, std::optional<Verdict> verdict);
    bool selectIfShown(ElementId id);
    void selectFirst();
    void followSelection();
    void showSides();

    std::shared_ptr<const Outline> m_outline;
    QString m_takeText;
    ElementId m_current;
    CompareFilterBar *m_filters;
    QTabWidget *m_tabs;
    QList<OutlineView *> m_views; // By section.
    VerdictPlot *m_plot;
    SidesPane *m_sides;
    QCheckBox *m_withUnchanged;
};

} // namespace plib
