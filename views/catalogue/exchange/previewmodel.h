#pragma once

#include "parts/sourcecolumn.h"

#include <QAbstractTableModel>

namespace plib {

/// The rows of a spreadsheet as an import would take them: their status, then a column for each value.
class PreviewModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    static QString name(RowStatus status);

    const ImportPlan &plan() const { return m_plan; }
    /// While the same rows and columns are shown, views keep their place.
    void setPlan(const ImportRequest &request, ImportPlan plan);
    /// Nothing shows all.
    void setFilter(std::optional<RowStatus> status);
    /// What is amiss in the row, or what changes in it: a line for each cell.
    QString detailsOf(int row) const;
    /// The first cell of the row that has a fault, or else its first.
    QModelIndex firstFaultIn(int row) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    /// The model itself changes only with the next plan.
    void cellsCorrected(const QList<qsizetype> &tableRows, qsizetype tableColumn, const QString &text);

private:
    QList<qsizetype> rowsShownOf(const ImportPlan &plan) const;
    const ImportedRow &rowAt(int row) const { return m_plan.rows[m_rows[row]]; }
    /// A fault before a warning. Without a target, on any cell of the row.
    const CellRemark *remarkOn(const ImportedRow &row, const ImportTarget *target) const;
    /// "old → new", if the row changes that cell of a part.
    QString changeOf(const ImportedRow &row, const ImportTarget &target) const;
    /// What the cell of the table holds, unless that is plain to see from its value.
    QString originalOf(const ImportedRow &row, const ImportTarget &target) const;
    QString textOf(const ImportedRow &row, const ImportTarget &target) const;

    ImportRequest m_request;
    ImportPlan m_plan;
    QList<Box<Part>> m_parts;
    std::optional<RowStatus> m_filter;
    QList<qsizetype> m_rows;
    std::vector<ImportTarget> m_targets; ///< In the order of the table. They refer to `m_request`.
};

} // namespace plib
