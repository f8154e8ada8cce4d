#include "views/dictionary/members/tablesection.h"

#include "views/shared/basics/labels.h"
#include "views/shared/widgets/actionbar.h"
#include "views/shared/widgets/phrasetable.h"

#include <QHeaderView>
#include <QVBoxLayout>

namespace plib {

TableSection::TableSection(Session &session, PhraseTableModel *model)
    : Section(session)
    , m_model(model)
    , m_findings(new FindingsLabel(session, this))
    , m_table(new PhraseTable(session, this))
    , m_hint(makeHint())
{
    model->setParent(this);
    m_table->setModel(model);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->setSpacing(4);
    layout->addWidget(m_findings);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_hint, 1);
}

ActionBar &TableSection::actionBar()
{
    if (!m_actions) {
        m_actions = new ActionBar(this);
        static_cast<QVBoxLayout *>(layout())->insertWidget(0, m_actions);
    }
    return *m_actions;
}

qsizetype TableSection::selectedEntry() const
{
    return m_table->selectionModel()->hasSelection() ? m_model->entryOf(m_table->currentIndex().row()) : -1;
}

void TableSection::selectEntry(qsizetype entry)
{
    if (const int row = m_model->rowOf(entry); row >= 0)
        m_table->selectionModel()->setCurrentIndex(m_model->index(row, 0),
                                                   QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void TableSection::fill(bool isOtherElement)
{
    const qsizetype selected = isOtherElement ? -1 : selectedEntry();
    m_model->load(element());
    const bool isEmpty = m_model->rowCount() == 0;
    m_hint->setText(m_model->whenEmpty());
    m_hint->setVisible(isEmpty);
    m_table->setVisible(!isEmpty);
    m_table->setAccessibleName(title(element()));

    QHeaderView *header = m_table->horizontalHeader();
    if (isOtherElement) {
        header->setSortIndicator(-1, Qt::AscendingOrder);
        m_table->scrollToTop();
    } else if (header->sortIndicatorSection() >= 0) {
        m_model->sort(header->sortIndicatorSection(), header->sortIndicatorOrder());
    }
    m_table->fitColumns();
    selectEntry(std::min<qsizetype>(selected, m_model->rowCount() - 1));
    if (m_actions)
        m_actions->refresh();
}

void TableSection::showFindings()
{
    // Those of another element are of the class's catalogue, which has no other place on this page.
    m_findings->setFindings(m_model->markFindings(), [this](const Finding &finding) {
        return isHomeOf(finding.attribute) || finding.element != element();
    });
}

void TableSection::focusField(const Location &location)
{
    m_table->setFocus();
    if (const int row = m_model->rowOf(location.row); row >= 0) {
        m_table->setCurrentIndex(m_model->index(row, 0));
        m_table->scrollTo(m_table->currentIndex(), QAbstractItemView::PositionAtCenter);
    }
}

} // namespace plib
