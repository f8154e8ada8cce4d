#pragma once

#include <QStringList>

#include <functional>

namespace plib {

/// Writes CSV (RFC 4180) that a spreadsheet opens with a double click, and in which it finds no formula.
/// Throws FileError.
void writeCsvFile(const QString &path, const QStringList &headings, qsizetype rowCount,
                  const std::function<QStringList(qsizetype row)> &cellsOf);

} // namespace plib
