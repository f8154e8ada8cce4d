#pragma once

#include "app/cli/invocation.h"
#include "parts/partimport.h"

#include <QJsonArray>

namespace plib::cli {

/// Tells what an import of parts does, and what keeps it from being done: on stderr, and as text or JSON on stdout.
class ImportReport
{
public:
    ImportReport(Invocation &call, const ImportRequest &request, const Workbook &workbook);

    /// Comes first, as it may explain why there is no plan.
    void nameUnusedColumns();
    void tell(const ImportPlan &plan);

private:
    /// `row` and `column` are of the table, or -1.
    QJsonObject placeAsJson(qsizetype row, qsizetype column) const;
    QString placeAsText(qsizetype row, qsizetype column) const;
    QString lettersOf(qsizetype row, qsizetype column) const;
    QString adviceOn(const Question &question) const;

    void note(qsizetype row, const CellRemark &remark, bool isPrinted = true);
    void noteFile(const ImportPlan &plan);
    void noteRows(const ImportPlan &plan);
    QJsonArray skippedRows(const ImportPlan &plan) const;
    QJsonArray questions(const ImportPlan &plan) const;
    void printSummary(const ImportPlan &plan) const;

    Invocation &m_call;
    const ImportRequest &m_request;
    const Table &m_table;
    const Workbook &m_workbook;
    QJsonArray m_unused, m_faults, m_warnings;
    qsizetype m_faultsToPrint = 1000, m_warningsToPrint = 20; ///< As far as a person would read.
};

} // namespace plib::cli
