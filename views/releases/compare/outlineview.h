#pragma once

#include "views/releases/compare/outlinemodel.h"

#include <QTreeView>

namespace plib {

/// Old beside new in the same rows, so that the two scroll and fold together.
class OutlineView : public QTreeView
{
    Q_OBJECT

public:
    explicit OutlineView(Outline::Section section, QWidget *parent = nullptr);

    enum class Folding : quint8 { Anew, AsItIs };
    /// Anew opens only what leads to a change; otherwise only what leads to a new one is opened besides.
    void setLines(const std::shared_ptr<const Outline> &outline, const ReviewFilter &filter, Folding folding);

    int matchCount() const { return m_matchCount; }
    ElementId currentElement() const;
    /// False if it has no row.
    bool select(ElementId id);

    enum class From : quint8 { Current, Edge };
    /// To the next difference, or with -1 the previous. False if there is none.
    bool step(int direction, From from);

signals:
    void currentElementChanged();

protected:
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;
    void keyPressEvent(QKeyEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void selectPlace(int place);

    Outline::Section m_section;
    OutlineModel m_model;
    QSet<ElementId> m_open;
    int m_matchCount = 0;
    bool m_isFiltered = false;
};

} // namespace plib
