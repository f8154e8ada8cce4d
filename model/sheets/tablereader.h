#pragma once

#include "sheets/table.h"

/// The one way from a spreadsheet that a person made to anything that imports it.
namespace plib {

/// A workbook, and what was in doubt about its text.
struct TableFile
{
    Workbook workbook;
    QList<Question> questions;
};

/// `encoding` is empty, or that of a CSV file. Throws FileError.
TableFile readTableFile(const QString &path, const QString &encoding, const Answers &answers,
                        const Progress &progress = {});

/// What the user has said about where the table is. The rest is found from the headings.
struct TablePlace
{
    std::optional<qsizetype> sheet, headerRow;
};

/// Finds the sheet and the row in which the vocabulary knows the most headings, and tells data from titles, repeated
/// headings and sums. Throws FileError.
Table tableIn(const TableFile &file, const HeadingVocabulary &vocabulary, const TablePlace &place = {},
              const Answers &answers = {});

} // namespace plib
