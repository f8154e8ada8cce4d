#pragma once

#include "parts/partediting.h"
#include "parts/partsheet.h"

#include <map>

namespace plib {

/// Gathers changes to the parts of a sheet, to be made as one edit.
class SheetEdit
{
    Q_DECLARE_TR_FUNCTIONS(SheetEdit)

public:
    /// Text that cannot be a value. Its cell stays as it is.
    struct Fault
    {
        int entry, column;
        QString message;
    };

    /// `numbers` is for the columns that hold one number.
    explicit SheetEdit(PartSheet sheet, NumberStyle numbers = {});

    /// Adds a part to the catalogue of the entry `beside`. Those of one catalogue follow the last such entry.
    /// Returns a number that stands for it in setText().
    int add(int beside, Part part);
    void remove(int entry);
    void setText(int entry, int column, const QString &text);

    const QList<Fault> &faults() const { return m_faults; }
    /// The cells that were given another value.
    qsizetype changedCells() const { return m_changedCells; }
    /// Throws InputError.
    void applyTo(Dictionary &dictionary) const;

private:
    struct Addition
    {
        int beside;
        Part part;
    };

    PartSheet m_sheet;
    NumberStyle m_numbers;
    std::map<int, Part> m_changed;
    QList<Addition> m_added;
    QList<int> m_removed;
    QList<Fault> m_faults;
    qsizetype m_changedCells = 0;
};

/// The text of a cell for an editor or the clipboard; a number has this decimal mark.
QString cellText(const CellFormat &format, const Value &value, QChar decimalMark);

} // namespace plib
