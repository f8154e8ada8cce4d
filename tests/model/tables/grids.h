#pragma once

#include "tables/workbook.h"

namespace plib::test {

/// Cells between bars, and rows between slashes.
inline QString gridOf(const Sheet &sheet)
{
    QStringList rows;
    for (const SheetRow &row : sheet.rows) {
        QStringList cells;
        std::ranges::transform(row, std::back_inserter(cells), [](const auto &cell) { return toText(cell); });
        rows.append(cells.join(u'|'));
    }
    return rows.join(u'/');
}

inline QString failureOf(const std::function<void()> &work)
{
    try {
        work();
    } catch (const FileError &error) {
        return error.message();
    }
    return {};
}

} // namespace plib::test
