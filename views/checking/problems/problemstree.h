#pragma once

#include "views/checking/problems/problemsmodel.h"

#include <QTreeView>

#include <set>

namespace plib {

/// The list of problems. Its open groups and its selection outlast filters and edits of any size.
class ProblemsTree : public QTreeView
{
    Q_OBJECT

public:
    explicit ProblemsTree(ProblemsModel &model, QWidget *parent = nullptr);

    /// A finding or a group; invalid if nothing is selected.
    QModelIndex selected() const;
    /// Selects the finding after the selected row, or with a negative step the one before, going round at the ends.
    void selectNext(int step);

signals:
    void selectedChanged();

protected:
    void selectionChanged(const QItemSelection &added, const QItemSelection &removed) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void remember();
    void restore();
    void showCaused(const QModelIndex &index);

    ProblemsModel &m_model;
    std::set<ProblemsModel::GroupKey> m_openGroups;
    std::variant<std::monostate, Finding, ProblemsModel::GroupKey> m_selected; ///< Across a reset.
};

} // namespace plib
