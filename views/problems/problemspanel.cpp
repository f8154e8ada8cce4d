#include "views/problems/problemspanel.h"

#include "views/common/labels.h"
#include "views/tables/phrasetable.h"

#include <QHeaderView>

namespace plib {

ProblemsPanel::ProblemsPanel(Session &session, QWidget *parent)
    : QStackedWidget(parent)
    , m_session(session)
    , m_model(new ProblemsModel(session, this))
    , m_table(new QTableView)
{
    addWidget(makeHint(tr("No problems found. Every edit is checked as you type.")));
    addWidget(m_table);

    makeCompact(*m_table);
    m_table->setAccessibleName(tr("Problems"));
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setModel(m_model);
    const int letter = fontMetrics().averageCharWidth();
    m_table->setColumnWidth(ProblemsModel::Sign, 16 * letter);
    m_table->setColumnWidth(ProblemsModel::Name, 26 * letter);
    m_table->setColumnWidth(ProblemsModel::Rule, 21 * letter);
    m_table->setColumnWidth(ProblemsModel::Line, 8 * letter);
    m_table->horizontalHeader()->setSectionResizeMode(ProblemsModel::Message, QHeaderView::Stretch);

    connect(m_table, &QTableView::activated, this,
            [this](const QModelIndex &index) { m_session.open(Finding(m_model->finding(index.row()))); });
    connect(m_model, &ProblemsModel::updated, this, &ProblemsPanel::showState);
    connect(m_model, &ProblemsModel::rowsInserted, this, [this](const QModelIndex &, int first) {
        if (first < m_model->newCount())
            m_table->scrollTo(m_model->index(first, 0));
    });
    showState();
}

QString ProblemsPanel::title() const
{
    if (m_model->newCount() > 0)
        return tr("Problems (%L1, %L2 new)").arg(m_model->rowCount()).arg(m_model->newCount());
    return tr("Problems (%L1)").arg(m_model->rowCount());
}

void ProblemsPanel::goToNext(int step)
{
    const int count = m_model->rowCount();
    if (count == 0)
        return;
    const int from = m_table->selectionModel()->hasSelection() ? m_table->currentIndex().row() : std::min(-step, 0);
    const int row = (from + step + count) % count;
    m_table->setCurrentIndex(m_model->index(row, 0));
    m_session.open(Finding(m_model->finding(row)));
}

void ProblemsPanel::showState()
{
    setCurrentIndex(m_model->rowCount() > 0 ? indexOf(m_table) : 0);
    emit titleChanged();
}

} // namespace plib
