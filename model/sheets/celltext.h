#pragma once

#include <QString>

/// What the text of a cell means besides its letters.
namespace plib {

/// The text as its author saw it: trimmed, without invisible characters, with composed letters and "\n" as its line
/// end.
QString visibleText(const QString &text);
/// The same for all spellings that differ only in letter case, in the kind of their spaces and dashes, or in letters of
/// another script that look the same.
QString looseText(const QString &text);

bool hasDigit(QStringView text);
/// Like "NU 205" or "a-17", and unlike "Series 100".
bool looksLikeCode(QStringView text);
bool isDash(QStringView text);
/// "n/a", "-" and the like.
bool isNoValueMark(QStringView text);
/// A mark or word that stands for "the same as above".
bool isDittoMark(QStringView text);
/// "#N/A" or "####", as a spreadsheet writes them into a CSV file.
bool isSpreadsheetError(QStringView text);
/// "4.01235E+12" or "4012350000000": what a spreadsheet leaves of a long number, such as a GTIN.
bool looksRounded(QStringView text);
/// "04-Mar" or "Mrz 04": what a spreadsheet leaves of a size such as "3-4".
bool looksLikeMadeDate(QStringView text);

} // namespace plib
