#pragma once

#include "parts/partimport.h"

#include <QAbstractTableModel>

namespace plib {

/// The rows of a spreadsheet as an import would take them: their status, then a column for each used one of the sheet.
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
    void cellCorrected(qsizetype sheetRow, qsizetype sheetColumn, const QString &text);

private:
    struct ShownColumn
    {
        qsizetype source = 0;
        CellFormat format;
    };

    QList<qsizetype> rowsShownOf(const ImportPlan &plan) const;
    const ImportedRow &rowAt(int row) const { return m_plan.rows[m_rows[row]]; }
    /// "old → new", if the row changes that cell of a part.
    QString changeOf(const ImportedRow &row, const ShownColumn &column) const;
    QString textOf(const ImportedRow &row, const ShownColumn &column) const;

    ImportRequest m_request;
    ImportPlan m_plan;
    QList<Box<Part>> m_parts;
    std::optional<RowStatus> m_filter;
    QList<qsizetype> m_rows;
    std::vector<ShownColumn> m_columns;
};

} // namespace plib
