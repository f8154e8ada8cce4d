#pragma once

#include "views/shared/basics/marks.h"
#include "views/shared/basics/session.h"

#include <QAbstractItemModel>
#include <QTimer>

namespace plib {

/// All elements of one kind, sorted by name: classes as their tree, the others as a list.
class ElementTreeModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    /// QTreeView recurses once a level. Classes deeper than this are listed side by side at this depth.
    static constexpr int deepestLevel = 40;
    /// Up to so many matches are shown under their ancestors. More are a plain list, which needs no expanding.
    static constexpr qsizetype mostMatchesInTree = 200;

    ElementTreeModel(const Session &session, ElementKind kind, QObject *parent = nullptr);

    /// Shows only these elements, which are of the model's kind; or all again.
    void setMatches(std::optional<QList<ElementId>> matches);
    /// Whether a class that is a case of a category stands under that, as it does at first, or under its superclass.
    void setByCategory(bool isByCategory);
    /// The first categorization class that the class is a case of, if any.
    static ElementId categoryOf(const Dictionary &dictionary, ElementId id);
    /// Invalid if the element is not shown.
    QModelIndex indexOf(ElementId id) const;

    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;

signals:
    /// Rows were added, removed or given another parent, one by one or by a reset.
    void restructured();
    /// In place of dataChanged() for each of thousands of rows.
    void manyRowsChanged();

private:
    struct Node
    {
        QString key;
        ElementId parent; ///< In the whole tree, its cycles cut.
        ElementId statedParent;
        bool closesCycle = false;
        bool isContext = false;
        int row = -1; ///< Negative while not shown.
        QList<ElementId> children;
        std::optional<Severity> worst;
        SeverityTally below;
    };

    struct Place
    {
        ElementId parent;
        int depth = -1;
    };

    static ElementId idOf(const QModelIndex &index);
    // The null id, at index -1, is the root.
    Node &node(ElementId id) { return m_nodes[id.index() + 1]; }
    const Node &node(ElementId id) const { return m_nodes[id.index() + 1]; }

    // Only the elements of the model's kind have a key.
    bool has(ElementId id) const { return id && id.index() + 1 < std::ssize(m_nodes) && !node(id).key.isEmpty(); }

    // In elementtreestructure.cpp.
    ElementId statedParentOf(ElementId id) const;
    /// By id: where each belongs now. It leaves the rows as they are.
    std::vector<Place> findPlaces();
    void takePlaces(const std::vector<Place> &places);
    void followElements(const QList<ElementId> &ids);
    /// The usual case, which needs no look at the other rows. False if this is not it.
    bool addAsLeaf(ElementId id);
    void restructure(const QList<ElementId> &added, const QSet<ElementId> &removed);
    void putUnder(ElementId id, ElementId parent);
    void takeOut(ElementId id);
    void renumber(ElementId parent);
    QList<ElementId> recountBelow();

    QString keyOf(ElementId id) const;
    bool isBefore(ElementId a, ElementId b) const;
    void sortAll();
    void arrange();
    void rearrange();
    void placeRenamed();
    void markFindings();
    void announce(const QList<ElementId> &ids);

    const Session &m_session;
    ElementKind m_kind;
    std::vector<Node> m_nodes;
    QList<ElementId> m_sorted;
    std::optional<QList<ElementId>> m_matches;
    bool m_isFlat = false;
    bool m_isByCategory = true;
    Findings m_findings;
    QSet<ElementId> m_edited;
    QTimer m_typingPause;
};

} // namespace plib
