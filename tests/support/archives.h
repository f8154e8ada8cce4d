#pragma once

#include <QByteArray>
#include <QList>

namespace plib::test {

/// Names and contents.
using ArchiveFiles = QList<std::pair<QByteArray, QByteArray>>;

/// Uncompressed. Each file claims at least `claimedSize`.
QByteArray zipOf(const ArchiveFiles &files, quint32 claimedSize = 0);

/// A workbook as other programs write one: with prefixes, absolute targets and inline strings.
ArchiveFiles partsOfForeignBook(const QByteArray &rows);
QByteArray foreignBookOf(const QByteArray &rows, quint32 claimedSize = 0);

} // namespace plib::test
