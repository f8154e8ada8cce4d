#pragma once

#include <QByteArray>
#include <QList>

/// Puts XLS files together, record by record.
namespace plib::test::xls {

QByteArray words(std::initializer_list<int> numbers);
QByteArray real(double number);
/// With its length in two bytes, and two bytes for each character.
QByteArray wideText(QStringView text);
QByteArray record(int type, const QByteArray &content = {});
QByteArray formula(int row, int column, const QByteArray &result, const QByteArray &tokens);

/// The records of a workbook with one sheet, "Data".
QByteArray bookOf(const QByteArray &globals, const QByteArray &cells, int version = 0x0600);
/// A compound file with one stream, which goes into small sectors if it is short.
QByteArray containerOf(const QByteArray &stream, QStringView name = u"Workbook");

/// Has cells of every kind under the headings MARK and BORE.
QByteArray sampleBook();

} // namespace plib::test::xls
