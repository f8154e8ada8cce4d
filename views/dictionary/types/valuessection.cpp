#include "views/dictionary/types/valuessection.h"

#include "views/dictionary/types/valuegridmodel.h"
#include "views/dictionary/types/valuelistdialog.h"
#include "views/shared/basics/labels.h"
#include "views/shared/widgets/actionbar.h"
#include "views/shared/widgets/celldelegate.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QVBoxLayout>

namespace plib {

ValuesSection::ValuesSection(Session &session)
    : Section(session)
    , m_model(new ValueGridModel(session, this))
    , m_actions(new ActionBar(this))
    , m_owner(new PhraseLabel(session))
    , m_findings(new FindingsLabel(session))
    , m_grid(new GridView)
{
    m_grid->setModel(m_model);
    m_grid->setItemDelegate(new CellDelegate(this));
    m_grid->setAccessibleName(tr("Values"));
    m_grid->horizontalHeader()->setStretchLastSection(true);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 0);
    layout->setSpacing(2);
    layout->addWidget(m_actions);
    layout->addWidget(m_owner);
    layout->addWidget(m_grid, 1);
    layout->addWidget(m_findings);

    const auto isEditable = [this] { return this->session().canEdit(m_model->holder()); };
    const auto hasRows = [this, isEditable] { return isEditable() && m_grid->selectionModel()->hasSelection(); };
    m_actions->add(tr("Add"), Qt::Key_Insert, isEditable, [this] { add(); });
    m_actions->add(tr("Remove"), Qt::CTRL | Qt::Key_Delete, hasRows, [this] {
        const QList<int> rows = m_grid->selectedRows();
        m_model->removeValues(rows.first(), int(rows.size()));
    });
    m_actions->add(tr("Up"), Qt::ALT | Qt::Key_Up, hasRows, [this] { move(-1); });
    m_actions->add(tr("Down"), Qt::ALT | Qt::Key_Down, hasRows, [this] { move(1); });
    m_actions->addSeparator();
    m_actions->add(tr("Paste as New Rows"), Qt::CTRL | Qt::SHIFT | Qt::Key_V, isEditable, [this] {
        if (const Block block = blockFromText(QApplication::clipboard()->text());
            !block.isEmpty() && m_model->paste(m_model->rowCount(), 0, block))
            m_grid->scrollToBottom();
    });
    m_actions->add(
        tr("Copy All"), {}, [] { return true; },
        [this] { QApplication::clipboard()->setText(textOfBlock(m_model->all())); });
    m_actions->addSeparator();
    m_actions->add(tr("About the List…"), {}, isEditable,
                   [this] { new ValueListDialog(this, this->session(), m_model->holder()); });
    m_actions->serve(*m_grid);
    connect(m_grid, &GridView::pasted, this, [this](const QModelIndex &corner, const Block &block) {
        m_model->paste(corner.isValid() ? corner.row() : m_model->rowCount(), std::max(0, corner.column()), block);
    });
}

bool ValuesSection::appliesTo(ElementId id) const
{
    return bool(ValueGridModel::holderOf(session().dictionary(), id));
}

QString ValuesSection::title(ElementId id) const
{
    const Dictionary &dictionary = session().dictionary();
    return tr("Values (%1)")
        .arg(QLocale().toString(
            ownInnermostType(dictionary[ValueGridModel::holderOf(dictionary, id)]).valueList->values.size()));
}

void ValuesSection::fill(bool isOtherElement)
{
    m_model->load(element());
    m_owner->setVisible(m_model->holder() != element());
    m_owner->setPhrase(
        Phrase::format(tr("These are the values of the named type %1: a change holds for all that use it."),
                       {session().printer().link(m_model->holder())}));
    m_actions->refresh();
    if (!isOtherElement)
        return;
    const int letter = fontMetrics().averageCharWidth();
    m_grid->resizeColumnsToContents();
    for (int column = 0; column < m_model->columnCount(); ++column)
        m_grid->setColumnWidth(column, std::clamp(m_grid->columnWidth(column) + 2 * letter,
                                                  (column == 1 ? 26 : 14) * letter, 45 * letter));
    m_grid->scrollToTop();
}

void ValuesSection::showFindings()
{
    m_model->markFindings();
    m_findings->setFindings(session().document().findings().of(m_model->holder()),
                            [this](const Finding &finding) { return isHomeOf(finding.attribute); });
}

void ValuesSection::focusField(const Location &location)
{
    m_grid->setFocus();
    const QModelIndex cell = m_model->index(int(location.row), m_model->columnOf(location.language));
    if (cell.isValid()) {
        m_grid->setCurrentIndex(cell);
        m_grid->scrollTo(cell, QAbstractItemView::PositionAtCenter);
    }
}

void ValuesSection::add()
{
    const int row = m_grid->selectionModel()->hasSelection() ? m_grid->selectedRows().last() + 1 : m_model->rowCount();
    m_grid->setFocus(); // Which stores a cell that is being edited.
    if (!m_model->insertValue(row))
        return;
    m_grid->selectionModel()->setCurrentIndex(m_model->index(row, 0), QItemSelectionModel::ClearAndSelect);
    m_grid->edit(m_grid->currentIndex());
}

void ValuesSection::move(int step)
{
    const QList<int> rows = m_grid->selectedRows();
    if (!m_model->moveValues(rows.first(), int(rows.size()), step))
        return;
    const QModelIndex first = m_model->index(rows.first() + step, 0);
    m_grid->setCurrentIndex(first);
    m_grid->selectionModel()->select({first, m_model->index(rows.last() + step, m_model->columnCount() - 1)},
                                     QItemSelectionModel::ClearAndSelect);
}

} // namespace plib
