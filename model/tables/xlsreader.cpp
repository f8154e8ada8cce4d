#include "tables/xlsreader.h"

#include <QCoreApplication>
#include <QFile>
#include <QTemporaryDir>

#include <freexl.h>

#include <memory>

namespace plib {
namespace {

class XlsReader
{
    Q_DECLARE_TR_FUNCTIONS(XlsReader)

public:
    explicit XlsReader(const QString &path)
    {
        const void *handle = nullptr;
        const int status = freexl_open(QFile::encodeName(path).constData(), &handle);
        m_handle.reset(handle);
        require(status);
        if (info(FREEXL_BIFF_PASSWORD) == FREEXL_BIFF_OBFUSCATED)
            throw FileError(tr("It has a password. Save it as .xlsx, without one."));
    }

    Workbook read(const Progress &progress)
    {
        Workbook workbook;
        const unsigned count = info(FREEXL_BIFF_SHEET_COUNT);
        if (count == 0)
            require(FREEXL_BIFF_INVALID_BOF);
        for (unsigned index = 0; index < count; ++index)
            workbook.sheets.append(sheet(ushort(index), progress.stage(double(index) / count, (index + 1.0) / count)));
        return workbook;
    }

private:
    static void require(int status)
    {
        if (status != FREEXL_OK) {
            throw FileError(tr("It starts like a workbook of Excel 97–2003, but is damaged, has a password or is of "
                               "another kind (FreeXL error %1). Save it as .xlsx, without a password.")
                                .arg(status));
        }
    }

    unsigned info(ushort what) const
    {
        unsigned answer = 0;
        require(freexl_get_info(m_handle.get(), what, &answer));
        return answer;
    }

    Sheet sheet(ushort index, const Progress &progress) const
    {
        const char *name = nullptr;
        unsigned rows = 0;
        ushort columns = 0;
        require(freexl_get_worksheet_name(m_handle.get(), index, &name));
        require(freexl_select_active_worksheet(m_handle.get(), index));
        require(freexl_worksheet_dimensions(m_handle.get(), &rows, &columns));
        Sheet sheet{QString::fromUtf8(name)};
        for (unsigned row = 0; row < rows && columns > 0; ++row) {
            if (row % 1024 == 0)
                progress(double(row) / rows);
            SheetRow &cells = sheet.rows.emplace_back();
            for (ushort column = 0; column < columns; ++column) {
                if (SheetCell value = cell(row, column); value.index() != 0) {
                    cells.resize(column);
                    cells.append(std::move(value));
                }
            }
        }
        return sheet;
    }

    SheetCell cell(unsigned row, ushort column) const
    {
        FreeXL_CellValue cell{};
        require(freexl_get_cell_value(m_handle.get(), row, column, &cell));
        switch (cell.type) {
        case FREEXL_CELL_NULL:
            return {};
        case FREEXL_CELL_INT:
            return double(cell.value.int_value);
        case FREEXL_CELL_DOUBLE:
            return cell.value.double_value;
        case FREEXL_CELL_DATE:
            return QDate::fromString(QString::fromUtf8(cell.value.text_value), Qt::ISODate);
        case FREEXL_CELL_DATETIME:
            return QDateTime::fromString(QString::fromUtf8(cell.value.text_value).replace(u' ', u'T') + u'Z',
                                         Qt::ISODate);
        default:
            return QString::fromUtf8(cell.value.text_value);
        }
    }

    std::unique_ptr<const void, int (*)(const void *)> m_handle{nullptr, freexl_close};
};

} // namespace

Workbook readXls(const QByteArray &bytes, const Progress &progress)
{
    // The library reads only files, and only those whose path has a narrow spelling.
    const QTemporaryDir folder;
    QFile copy(folder.filePath(QStringLiteral("book.xls")));
    if (!folder.isValid() || !copy.open(QIODevice::WriteOnly) || copy.write(bytes) != bytes.size() || !copy.flush())
        throw FileError(XlsReader::tr("No temporary copy can be made: %1").arg(copy.errorString()));
    copy.close();
    return XlsReader(copy.fileName()).read(progress);
}

} // namespace plib
