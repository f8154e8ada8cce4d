#include "views/catalogue/parts/partsactions.h"

#include "parts/combinations.h"
#include "views/catalogue/parts/generatedialog.h"
#include "views/catalogue/parts/partsdialogs.h"
#include "views/catalogue/parts/partsgrid.h"
#include "views/shared/basics/labels.h"

#include <QApplication>
#include <QClipboard>
#include <QMessageBox>
#include <QPushButton>

namespace plib {
namespace {

/// What the numbers of a block prove about their decimal mark goes before the user's own.
NumberStyle styleOfBlock(const Block &block, const PartSheet &sheet, const QList<int> &columns)
{
    QSet<QChar> marks;
    for (const QStringList &line : block) {
        for (int at = 0; at < line.size() && at < columns.size(); ++at) {
            if (sheet.column(columns[at]).holdsNumbers())
                marks.insert(evidenceIn(line[at]).decimalMark);
        }
    }
    marks.remove(QChar());
    return marks.size() == 1 ? NumberStyle{*marks.cbegin()} : PartsModel::numberStyle();
}

} // namespace

PartsActions::PartsActions(PartsModel &model, PartsGrid &grid, QWidget *parent)
    : QObject(parent)
    , m_model(model)
    , m_grid(grid)
    , m_parent(parent)
{
}

int PartsActions::currentEntry() const
{
    return m_model.entryOf(m_grid.currentIndex().row());
}

ElementId PartsActions::targetClass() const
{
    return currentEntry() < 0 ? m_model.sheet().ofClass() : m_model.sheet().groupOf(currentEntry()).ofClass;
}

const PartSheet::Group *PartsActions::groupOf(ElementId ofClass) const
{
    const QList<PartSheet::Group> &groups = m_model.sheet().groups();
    const auto found = std::ranges::find(groups, ofClass, &PartSheet::Group::ofClass);
    return found == groups.end() ? nullptr : &*found;
}

void PartsActions::startEditing(const QList<int> &added)
{
    if (added.isEmpty())
        return;
    m_grid.setCurrentIndex(m_model.index(m_model.rowOf(added.first()), 0));
    m_grid.startEditing();
}

void PartsActions::add()
{
    addTo(targetClass());
}

void PartsActions::addTo(ElementId ofClass)
{
    const auto addWith = [this, ofClass](const KeyChoice &key) {
        startEditing(m_model.apply(tr("Add part"), [&](Maker &maker) {
            Dictionary &dictionary = maker.dictionary();
            const QList<ElementId> keys =
                key.isArticleNumber ? QList{addArticleNumber(maker, ofClass)} : key.properties;
            changeParts(dictionary, key.isArticleNumber ? dictionary : m_model.sheet().world(), ofClass,
                        {.added = {blankPart(dictionary, ofClass)}, .keys = keys});
        }));
    };
    if (groupOf(ofClass))
        addWith({});
    else
        PartsDialogs::askForKey(m_parent, m_model.sheet(), ofClass, {}, addWith);
}

void PartsActions::changeKey()
{
    const PartSheet::Group *group = groupOf(targetClass());
    if (!group)
        return;
    const ElementId ofClass = group->ofClass;
    PartsDialogs::askForKey(m_parent, m_model.sheet(), ofClass, group->keys, [this, ofClass](const KeyChoice &key) {
        m_model.apply(tr("Change the key of the parts"), [&](Maker &maker) {
            const QList<ElementId> keys =
                key.isArticleNumber ? QList{addArticleNumber(maker, ofClass)} : key.properties;
            changeParts(maker.dictionary(), key.isArticleNumber ? maker.dictionary() : m_model.sheet().world(), ofClass,
                        {.keys = keys});
        });
    });
}

void PartsActions::duplicate()
{
    const QList<int> entries = m_grid.selectedEntries();
    SheetEdit edit(m_model.sheet());
    for (const int entry : entries)
        edit.add(entry, copyOfPart(m_model.sheet().part(entry)));
    m_grid.selectEntries(m_model.apply(tr("Duplicate %Ln part(s)", nullptr, int(entries.size())), edit), 0);
}

void PartsActions::remove()
{
    const QList<int> entries = m_grid.selectedEntries();
    const int row = m_grid.selection().rows.value(0), column = m_grid.currentIndex().column();
    SheetEdit edit(m_model.sheet());
    for (const int entry : entries)
        edit.remove(entry);
    m_grid.selectionModel()->clear();
    m_model.apply(tr("Delete %Ln part(s)", nullptr, int(entries.size())), edit);
    m_grid.setCurrentIndex(m_model.index(std::min(row, m_model.rowCount() - 1), std::max(0, column)));
}

void PartsActions::generate()
{
    const PartSheet sheet = m_model.sheet();
    const PartSheet::Group *found = groupOf(targetClass());
    if (!found)
        return;
    const int pattern = currentEntry() < 0 ? found->first : currentEntry();
    askForCombinations(m_parent, sheet, pattern, [this, sheet, group = *found](const Combinations &combinations) {
        const Part blank = blankPart(sheet.world(), group.ofClass);
        PartChanges changes{.added = combinations.newPartsFor(group, blank)};
        // The empty part that a catalogue begins with has served its purpose.
        if (group.parts.size() == 1 && *group.parts.first() == blank && !changes.added.isEmpty())
            changes.removed = {0};
        const int count = int(changes.added.size()), skipped = int(combinations.count()) - count;
        m_model.apply(tr("Generate %Ln part(s)", nullptr, count),
                      [&](Maker &maker) { changeParts(maker.dictionary(), sheet.world(), group.ofClass, changes); });
        if (const PartSheet::Group *now = groupOf(group.ofClass); now && count > 0) {
            QList<int> added(count);
            std::iota(added.begin(), added.end(), now->first + int(now->parts.size()) - count);
            m_grid.selectEntries(added, 0);
        }
        QString report = tr("%Ln part(s) added.", nullptr, count);
        if (skipped > 0)
            report += u' ' + tr("%Ln combination(s) left out, since a part has that key already.", nullptr, skipped);
        emit told(report);
    });
}

void PartsActions::copy() const
{
    const PartsGrid::Cells cells = m_grid.selection();
    Block block;
    for (const int row : cells.rows) {
        QStringList &line = block.emplace_back();
        for (const int column : cells.columns)
            line.append(m_model.index(row, column).data(Qt::EditRole).toString());
    }
    if (!block.isEmpty())
        QApplication::clipboard()->setText(textOfBlock(block));
}

void PartsActions::paste()
{
    const Block block = blockFromText(QApplication::clipboard()->text());
    const PartsGrid::Cells cells = m_grid.selection();
    if (block.isEmpty() || cells.columns.isEmpty() || !m_model.canEdit())
        return;
    const PartSheet &sheet = m_model.sheet();
    const QList<int> columns = m_grid.columnsFrom(cells.columns.first());
    SheetEdit edit(sheet, styleOfBlock(block, sheet, columns));
    if (block.size() == 1 && block.first().size() == 1) {
        for (const QModelIndex &index : m_grid.selectionModel()->selectedIndexes()) {
            if (!m_grid.isColumnHidden(index.column()))
                edit.setText(m_model.entryOf(index.row()), index.column(), block.first().first());
        }
        applyReadable(tr("Paste"), edit);
        return;
    }

    const int last = m_model.entries().last(), room = int(columns.size());
    const Part blank = blankPart(sheet.world(), sheet.groupOf(last).ofClass);
    // Rows that were picked one by one get back what was copied from them.
    const bool fitsSelection = block.size() == cells.rows.size();
    for (int line = 0; line < block.size(); ++line) {
        const auto isBlank = [](const QString &text) { return text.trimmed().isEmpty(); };
        if (!std::ranges::all_of(block[line].mid(room), isBlank)) {
            emit told(tr("Nothing was pasted: the block is %1 columns wide, and there is room for %2.")
                          .arg(block[line].size())
                          .arg(room));
            return;
        }
        int entry = m_model.entryOf(fitsSelection ? cells.rows[line] : cells.rows.first() + line);
        if (entry < 0 && std::ranges::all_of(block[line], isBlank))
            continue;
        if (entry < 0)
            entry = edit.add(last, blank);
        for (int at = 0; at < std::min<qsizetype>(room, block[line].size()); ++at)
            edit.setText(entry, columns[at], block[line][at]);
    }
    applyReadable(tr("Paste"), edit);
}

void PartsActions::clearCells()
{
    SheetEdit edit(m_model.sheet());
    for (const QItemSelectionRange &range : m_grid.selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            for (int column = range.left(); column <= range.right(); ++column)
                edit.setText(m_model.entryOf(row), column, {});
        }
    }
    applyReadable(tr("Clear cells"), edit);
}

void PartsActions::fillDown()
{
    PartsGrid::Cells cells = m_grid.selection();
    if (cells.rows.size() == 1)
        cells.rows.prepend(cells.rows.first() - 1);
    if (cells.rows.value(0, -1) < 0)
        return;
    SheetEdit edit(m_model.sheet(), PartsModel::numberStyle());
    const int source = cells.rows.takeFirst();
    for (const int column : std::as_const(cells.columns)) {
        const QString text = m_model.index(source, column).data(Qt::EditRole).toString();
        for (const int row : std::as_const(cells.rows))
            edit.setText(m_model.entryOf(row), column, text);
    }
    applyReadable(tr("Fill down"), edit);
}

void PartsActions::editMembers(const QModelIndex &index, const QString &text)
{
    PartsDialogs::askForMembers(
        m_parent, m_model.sheet(), index.column(), text,
        [this, cell = QPersistentModelIndex(index)](const QString &members) { m_model.setData(cell, members); });
}

void PartsActions::applyReadable(const QString &text, const SheetEdit &edit)
{
    if (edit.faults().isEmpty()) {
        if (const QList<int> added = m_model.apply(text, edit); !added.isEmpty())
            m_grid.selectEntries(added, m_grid.currentIndex().column());
        return;
    }
    constexpr qsizetype mostShown = 6, mostDetailed = 1000;
    const PartSheet &sheet = m_model.sheet();
    QStringList lines;
    for (const SheetEdit::Fault &fault : edit.faults().mid(0, mostDetailed)) {
        const QString part = fault.entry < sheet.size() ? sheet.nameOf(fault.entry)
                                                        : tr("new part %L1").arg(fault.entry - sheet.size() + 1);
        lines.append(tr("%1, %2: %3").arg(part, sheet.heading(fault.column).name, fault.message));
    }
    const QString summary = tr("%Ln cell(s) cannot take the text:", nullptr, int(edit.faults().size()));
    QMessageBox *box = makeWarning(text, summary + u"\n\n"_s + lines.mid(0, mostShown).join(u'\n'), m_parent);
    if (lines.size() > mostShown)
        box->setDetailedText(lines.join(u'\n'));
    box->setDefaultButton(box->addButton(QMessageBox::Cancel));
    if (edit.changedCells() > 0) {
        QPushButton *rest = box->addButton(QMessageBox::Apply);
        rest->setText(tr("Change the %Ln Other Cell(s)", nullptr, int(edit.changedCells())));
        connect(rest, &QPushButton::clicked, this, [this, text, edit] { m_model.apply(text, edit); });
    }
    box->open();
}

} // namespace plib
