#include "parts/sheetedit.h"

#include "dictionary/printer.h"

namespace plib {

QString cellText(const CellFormat &format, const Value &value, QChar decimalMark)
{
    QString text = format.text(value);
    if (std::holds_alternative<double>(value))
        text.replace(u'.', decimalMark);
    return text;
}

SheetEdit::SheetEdit(PartSheet sheet, NumberStyle numbers)
    : m_sheet(std::move(sheet))
    , m_numbers(numbers)
{
}

int SheetEdit::add(int beside, Part part)
{
    m_added.append({beside, std::move(part)});
    return m_sheet.size() + int(m_added.size()) - 1;
}

void SheetEdit::remove(int entry)
{
    if (m_sheet.groupOf(entry).isEditable)
        m_removed.append(entry);
}

void SheetEdit::setText(int entry, int column, const QString &text)
{
    Addition *addition = entry < m_sheet.size() ? nullptr : &m_added[entry - m_sheet.size()];
    const auto changed = m_changed.find(entry);
    const Part &part = addition ? addition->part : changed != m_changed.end() ? changed->second : m_sheet.part(entry);
    const CellFormat &format = m_sheet.format(column);
    const Value old = cellOf(part, format.column());
    // Whatever a cell holds may be pasted over it: also a faulty value, or one that cannot be typed.
    if (m_sheet.isClassColumn(column) || text == cellText(format, old, m_numbers.decimalMark))
        return;

    const PartSheet::Group &group = m_sheet.groupOf(addition ? addition->beside : entry);
    CellReading reading = format.read(text, {format.column().holdsNumbers() ? m_numbers : NumberStyle(), {}});
    if (!group.isEditable) {
        reading.fault = tr("This part cannot be edited.");
    } else if (!m_sheet.appliesTo(group, column) && !text.trimmed().isEmpty()) {
        reading.fault = tr("The property does not apply to “%1”.")
                            .arg(Printer(m_sheet.world(), m_sheet.language()).name(group.ofClass));
    }
    if (!reading.fault.isEmpty()) {
        m_faults.append({entry, column, reading.fault});
    } else if (reading.value != old) {
        Part &target = addition ? addition->part : m_changed.try_emplace(entry, part).first->second;
        setCell(target, format.column(), reading.value);
        // Listed without a value, a property that does not apply would still be a fault.
        if (!m_sheet.appliesTo(group, column))
            target.values.removeIf(
                [&](const PropertyValue &each) { return each.property == format.column().ownProperty(); });
        ++m_changedCells;
    }
}

void SheetEdit::applyTo(Dictionary &dictionary) const
{
    std::map<ElementId, PartChanges> byClass;
    const auto place = [&](int entry) {
        const PartSheet::Group &group = m_sheet.groupOf(entry);
        return std::pair<PartChanges &, qsizetype>(byClass[group.ofClass], entry - group.first);
    };
    for (const auto &[entry, part] : m_changed) {
        const auto [changes, row] = place(entry);
        changes.replaced.append({row, part});
    }
    for (const int entry : m_removed) {
        const auto [changes, row] = place(entry);
        changes.removed.append(row);
    }
    for (const Addition &addition : m_added) {
        const auto [changes, row] = place(addition.beside);
        changes.added.append(addition.part);
        changes.addBefore = std::max(changes.addBefore, row + 1);
    }
    for (const auto &[ofClass, changes] : byClass)
        changeParts(dictionary, m_sheet.world(), ofClass, changes);
}

} // namespace plib
