#include "parts/partimport.h"

#include "authoring/inputerror.h"
#include "dictionary/parallel.h"
#include "dictionary/printer.h"
#include "rules/partcheck.h"

#include <QFile>
#include <QFileInfo>
#include <QSet>

#include <atomic>
#include <cmath>
#include <set>

namespace plib {
namespace {

/// A column of the sheet that is used.
struct SourceColumn
{
    qsizetype index = 0;
    CellFormat format;
    CellNotation notation;
};

/// Spreadsheets keep 15 digits.
bool isSameInSheet(const Value &a, const Value &b)
{
    const auto *one = std::get_if<double>(&a), *other = std::get_if<double>(&b);
    return one && other ? std::abs(*one - *other) <= std::abs(*one) * 1e-14 : a == b;
}

QString comparableText(QString text)
{
    if (text.contains(u'\r'))
        text.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n');
    return std::move(text).trimmed();
}

QString withoutLeadingZeros(QString text)
{
    const auto isDigit = [](QChar character) { return character.isDigit(); };
    while (text.size() > 1 && text.startsWith(u'0') && std::ranges::all_of(std::as_const(text), isDigit))
        text.remove(0, 1);
    return text;
}

class ImportPlanner
{
    Q_DECLARE_TR_FUNCTIONS(ImportPlanner)

public:
    ImportPlanner(const ImportRequest &request, const Progress &progress)
        : m_request(request)
        , m_progress(progress)
        , m_sheet(request.sheet())
        , m_printer(request.world, request.language)
        , m_blank(blankPart(request.world, request.ofClass))
    {
        const Catalogue *catalogue = partsOf(request.world, request.ofClass);
        m_parts = catalogue ? catalogue->parts : QList<Box<Part>>();
        m_keys = request.keys.isEmpty() && catalogue ? catalogue->keys : request.keys;
        m_isRekeyed = catalogue && m_keys != catalogue->keys;
        m_plan.keys = request.keys;
        takeColumns();
        if (!catalogue && m_keys.isEmpty())
            throw InputError{
                tr("“%1” has no parts yet. Choose its key: the properties that tell one part from another.")
                    .arg(m_printer.name(request.ofClass))};
        chooseKeyColumns();
    }

    ImportPlan plan()
    {
        findRows();
        const NumberStyle style = m_request.numbers ? *m_request.numbers : provenStyle();
        for (SourceColumn &source : m_sources)
            source.notation.numbers = style;
        matchRows();
        ImportedRow *rows = m_plan.rows.data();
        forEachBatch(m_plan.rows.size(), [&](qsizetype begin, qsizetype end) {
            m_progress(0.3 + 0.5 * double(begin) / double(m_plan.rows.size()));
            for (qsizetype index = begin; index < end; ++index)
                readRow(rows[index]);
        });
        checkParts();
        for (ImportedRow &row : m_plan.rows) {
            const bool isFaulty = std::ranges::any_of(std::as_const(row.remarks), &CellRemark::isFault);
            row.status = isFaulty          ? RowStatus::Faulty
                         : row.partRow < 0 ? RowStatus::New
                         : row.part        ? RowStatus::Changed
                                           : RowStatus::Unchanged;
        }
        m_plan.hasAmbiguousNumbers = m_hasAmbiguousNumbers;
        return std::move(m_plan);
    }

private:
    void takeColumns()
    {
        const TableLayout &layout = m_request.layout;
        if (layout.usedCount() == 0)
            throw InputError{layout.columns.isEmpty() ? tr("The table is empty.")
                                                      : tr("No column of the table is named after a property of “%1”.")
                                                            .arg(m_printer.name(m_request.ofClass))};
        // In the order of the class, so that the order in the table makes no difference to the file.
        for (qsizetype target = 0; target < m_request.columns.size(); ++target) {
            const qsizetype index = layout.sourceOf(target);
            if (index < 0)
                continue;
            const ColumnMapping &mapping = layout.columns[index];
            m_sources.push_back({index, {m_request.world, m_request.columns[target]}, {{}, mapping.unit}});
            if (const QString why = m_sources.back().format.whyNotIn(mapping.unit); !why.isEmpty()) {
                throw InputError{
                    tr("Row %1, column %2 (%3): %4")
                        .arg(QString::number(layout.headerRow + 1), columnLetters(index), mapping.heading, why)};
            }
            if (mapping.unit == headingOf(m_request.world, m_request.columns[target], {}).unit)
                m_sources.back().notation.unit.clear();
        }
    }

    void chooseKeyColumns()
    {
        const auto take = [this](const std::function<bool(const PartColumn &)> &isWanted) {
            const size_t before = m_keySources.size();
            for (const SourceColumn &source : m_sources) {
                if (isWanted(source.format.column()))
                    m_keySources.push_back(&source);
            }
            return m_keySources.size() > before;
        };
        ElementId lacking;
        for (const ElementId key : std::as_const(m_keys)) {
            if (!take([key](const PartColumn &column) { return column.ownProperty() == key && !column.dependent; }))
                lacking = lacking ? lacking : key;
        }
        if (!lacking && !m_keys.isEmpty())
            return;
        m_keySources.clear();
        m_isByOrderNumber = !m_parts.isEmpty() && !m_isRekeyed && take([](const PartColumn &column) {
            return column.kind == PartColumn::Kind::OrderNumber;
        });
        if (!m_isByOrderNumber && lacking) {
            throw InputError{tr("The table has no column for “%1” (%2), which identifies the parts.")
                                 .arg(m_printer.name(lacking), m_request.world[lacking].code)};
        }
        // Parts that stand alone have no key, and are known by all that the table says of them.
        if (!m_isByOrderNumber)
            take([](const PartColumn &) { return true; });
    }

    void findRows()
    {
        const TableLayout &layout = m_request.layout;
        const SheetRow header = m_sheet.rows.value(layout.headerRow);
        std::set<qsizetype> unheaded;
        for (qsizetype index = layout.firstRow; index < m_sheet.rows.size(); ++index) {
            const SheetRow &cells = m_sheet.rows[index];
            const auto isFilled = [&](const SourceColumn &source) { return !isBlank(m_sheet.at(index, source.index)); };
            if (std::ranges::none_of(m_sources, isFilled) || cells == header)
                continue;
            ImportedRow &row = m_plan.rows.emplace_back(ImportedRow{index});
            for (qsizetype column = layout.columns.size(); column < cells.size(); ++column) {
                if (isBlank(cells[column]))
                    continue;
                // A spreadsheet pads its header to the widest row, so this is a cell that was split in two.
                if (!m_request.workbook.separator.isNull() && column >= header.size()) {
                    row.remarks.append({column, tr("The row has more cells than the header. Put a cell in quotation "
                                                   "marks if it holds the separator.")});
                    break;
                }
                unheaded.insert(column);
            }
        }
        m_plan.unheaded = {unheaded.begin(), unheaded.end()};
    }

    NumberStyle provenStyle() const
    {
        std::atomic<bool> hasPoint = false, hasComma = false, isGrouped = false;
        forEachBatch(m_plan.rows.size(), [&](qsizetype begin, qsizetype end) {
            for (qsizetype index = begin; index < end; ++index) {
                for (const SourceColumn &source : m_sources) {
                    const auto *text = std::get_if<QString>(&m_sheet.at(m_plan.rows[index].sheetRow, source.index));
                    if (!text || !source.format.column().holdsNumbers())
                        continue;
                    const NumberStyle evidence = evidenceIn(*text);
                    if (std::atomic<bool> &has = evidence.decimalMark == u'.' ? hasPoint : hasComma;
                        !evidence.decimalMark.isNull() && !has)
                        has = true;
                    if (evidence.isGrouped)
                        isGrouped = true;
                }
            }
        });
        if (hasPoint || hasComma)
            return hasPoint && hasComma ? NumberStyle{QChar(), false} : NumberStyle{hasPoint ? u'.' : u',', isGrouped};
        // Where commas separate cells, they do not also mark decimals.
        const QChar separator = m_request.workbook.separator;
        return separator.isNull() || separator == u',' ? NumberStyle() : NumberStyle{QChar(), false};
    }

    CellReading readCell(const SourceColumn &source, qsizetype sheetRow) const
    {
        const SheetCell &cell = m_sheet.at(sheetRow, source.index);
        if (const auto *text = std::get_if<QString>(&cell))
            return source.format.read(text->contains(u'\r') ? comparableText(*text) : *text, source.notation);
        if (const auto *number = std::get_if<double>(&cell))
            return source.format.read(*number, source.notation);
        if (const auto *error = std::get_if<SheetError>(&cell))
            return {{}, tr("The cell holds no value, but %1.").arg(error->text)};
        const DataType *type = source.format.column().type.get();
        const auto *moment = std::get_if<QDateTime>(&cell);
        const bool isDate = moment || std::holds_alternative<QDate>(cell);
        if (isDate && type && (!isString(type->kind) || type->valueList))
            return {{}, tr("The spreadsheet has made a date of it: %1.").arg(toText(cell))};
        return source.format.read(toText(cell), source.notation);
    }

    static QString keyText(const Value &value, const CellFormat &format)
    {
        const auto *real = std::get_if<double>(&value);
        return real ? QString::number(*real, 'g', 14) : comparableText(format.text(value));
    }

    template<typename TextOf>
    QStringList keysOf(qsizetype count, TextOf textOf) const
    {
        QStringList keys(count);
        QString *all = keys.data();
        forEachBatch(count, [&](qsizetype begin, qsizetype end) {
            for (qsizetype index = begin; index < end; ++index) {
                for (const SourceColumn *source : m_keySources)
                    all[index] +=
                        source == m_keySources.front() ? textOf(index, *source) : u'\x1F' + textOf(index, *source);
            }
        });
        return keys;
    }

    /// Where the catalogue itself repeats a key, rows and parts pair up in their order.
    void matchRows()
    {
        const QStringList partKeys = keysOf(m_parts.size(), [this](qsizetype index, const SourceColumn &source) {
            return keyText(cellOf(*m_parts.at(index), source.format.column()), source.format);
        });
        const QStringList rowKeys = keysOf(m_plan.rows.size(), [this](qsizetype index, const SourceColumn &source) {
            const qsizetype sheetRow = m_plan.rows.at(index).sheetRow;
            const CellReading reading = readCell(source, sheetRow);
            return reading.fault.isEmpty() ? keyText(reading.value, source.format)
                                           : comparableText(toText(m_sheet.at(sheetRow, source.index)));
        });
        m_progress(0.2);
        QMultiHash<QString, qsizetype> unclaimed;
        QHash<QString, QString> withZeros;
        unclaimed.reserve(partKeys.size());
        for (qsizetype index = partKeys.size() - 1; index >= 0; --index) {
            const QString &key = partKeys[index];
            if (m_isRekeyed && unclaimed.contains(key))
                throw InputError{tr("That key does not tell the parts apart: parts %1 and %2 agree in it.")
                                     .arg(index + 1)
                                     .arg(unclaimed.value(key) + 1)};
            unclaimed.insert(key, index);
            if (key.startsWith(u'0'))
                withZeros.insert(withoutLeadingZeros(key), key);
        }
        QHash<QString, qsizetype> firstRows;
        firstRows.reserve(rowKeys.size());
        for (qsizetype index = 0; index < rowKeys.size(); ++index) {
            ImportedRow &row = m_plan.rows[index];
            const QString &key = rowKeys[index];
            const qsizetype first = *firstRows.insert(key, firstRows.value(key, row.sheetRow));
            const qsizetype column = m_keySources.front()->index;
            if (const auto found = unclaimed.constFind(key);
                found != unclaimed.cend() && !(m_isByOrderNumber && key.isEmpty())) {
                row.partRow = *found;
                unclaimed.erase(found);
            } else if (m_isByOrderNumber && !m_keys.isEmpty() && (first == row.sheetRow || key.isEmpty())) {
                row.remarks.append(
                    {column, tr("No part has the order number “%1”, and a new one needs its key.").arg(key)});
            } else if (first != row.sheetRow && !key.split(u'\x1F').contains(QString())) {
                row.remarks.append(
                    {column, tr("The key is repeated: row %1 has the same (%2).")
                                 .arg(QString::number(first + 1), QString(key).replace(u'\x1F', u", "_s))});
            } else if (withZeros.contains(key)) {
                row.remarks.append(lostZeros(column, withZeros[key]));
            }
        }
    }

    static CellRemark lostZeros(qsizetype column, const QString &former)
    {
        return {column, tr("The catalogue has “%1”. Has the spreadsheet dropped its leading zeros?").arg(former),
                false};
    }

    void readRow(ImportedRow &row)
    {
        const bool isNew = row.partRow < 0;
        Part part = isNew ? m_blank : *m_parts.at(row.partRow);
        if (isNew)
            part.values.reserve(qsizetype(m_sources.size()));
        bool isChanged = isNew;
        for (const SourceColumn &source : m_sources) {
            const PartColumn &column = source.format.column();
            const Value old = isNew ? Value() : cellOf(*m_parts.at(row.partRow), column);
            const CellReading reading = readCell(source, row.sheetRow);
            if (reading.fault.isEmpty() && isSameInSheet(old, reading.value))
                continue;
            // What was exported and left alone stays, even if it is faulty or cannot be typed.
            if (!isNew && isAsExported(old, reading, source, row.sheetRow))
                continue;
            if (!reading.fault.isEmpty()) {
                row.remarks.append({source.index, reading.fault});
                m_hasAmbiguousNumbers = m_hasAmbiguousNumbers || reading.isAmbiguous;
                continue;
            }
            if (const auto *text = std::get_if<QString>(&old);
                text && Value(withoutLeadingZeros(*text)) == reading.value)
                row.remarks.append(lostZeros(source.index, *text));
            setCell(part, column, reading.value);
            isChanged = true;
        }
        if (isNew && !m_isByOrderNumber)
            requireKeys(row, part);
        if (isChanged)
            row.part = std::move(part);
    }

    bool isAsExported(const Value &old, const CellReading &reading, const SourceColumn &source,
                      qsizetype sheetRow) const
    {
        const bool areNumbers = std::holds_alternative<double>(old) && std::holds_alternative<double>(reading.value);
        return !areNumbers && source.notation.unit.isEmpty()
               && comparableText(source.format.text(old)) == comparableText(toText(m_sheet.at(sheetRow, source.index)));
    }

    void requireKeys(ImportedRow &row, const Part &part) const
    {
        for (const ElementId key : m_keys) {
            const qsizetype column = columnOf(key);
            if (!part.valueOf(key) && std::ranges::count(std::as_const(row.remarks), column, &CellRemark::column) == 0)
                row.remarks.append(
                    {column,
                     tr("The key is missing: “%1” identifies the part, and needs a value.").arg(m_printer.name(key))});
        }
    }

    qsizetype columnOf(ElementId property) const
    {
        auto found = std::ranges::find(m_sources, property,
                                       [](const SourceColumn &each) { return each.format.column().ownProperty(); });
        if (found == m_sources.end())
            found = std::ranges::find(m_sources, property,
                                      [](const SourceColumn &each) { return each.format.column().property; });
        return property && found != m_sources.end() ? found->index : -1;
    }

    void checkParts()
    {
        const PartCheck check(m_request.world, m_request.rules);
        QList<Box<Part>> parts;
        for (const ImportedRow &row : std::as_const(m_plan.rows))
            parts.append(row.part);
        const QList<Finding> findings = check.findingsOf(parts);
        m_progress(0.95);

        QList<Box<Part>> formers(parts.size());
        for (const Finding &finding : findings)
            formers[finding.row] = m_parts.value(m_plan.rows.at(finding.row).partRow);
        QSet<std::pair<qsizetype, QString>> known;
        for (const Finding &finding : check.findingsOf(formers))
            known.insert({finding.row, finding.message});
        for (const Finding &finding : findings) {
            ImportedRow &row = m_plan.rows[finding.row];
            const qsizetype column = columnOf(finding.related);
            // A cell that could not be read is missing from the part, and has been named.
            const bool follows =
                column >= 0 && std::ranges::any_of(std::as_const(row.remarks), [column](const CellRemark &each) {
                    return each.isFault && each.column == column;
                });
            if (!follows && !known.contains({finding.row, finding.message}))
                row.remarks.append({column, finding.message, finding.severity == Severity::Error});
        }
    }

    const ImportRequest &m_request;
    const Progress &m_progress;
    const Sheet &m_sheet;
    Printer m_printer;
    Part m_blank;
    QList<Box<Part>> m_parts;
    QList<ElementId> m_keys;
    bool m_isRekeyed = false, m_isByOrderNumber = false;
    std::vector<SourceColumn> m_sources;
    std::vector<const SourceColumn *> m_keySources;
    std::atomic<bool> m_hasAmbiguousNumbers = false;
    ImportPlan m_plan;
};

} // namespace

qsizetype ImportPlan::count(RowStatus status) const
{
    return std::ranges::count(rows, status, &ImportedRow::status);
}

PartChanges ImportPlan::changes() const
{
    PartChanges changes{.keys = keys};
    for (const ImportedRow &row : rows) {
        if (row.status == RowStatus::New)
            changes.added.append(row.part);
        else if (row.status == RowStatus::Changed)
            changes.replaced.append({row.partRow, row.part});
    }
    return changes;
}

Workbook readPartsTable(const QString &path, const Progress &progress)
{
    if (QFile file(path);
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(4) == "\xD0\xCF\x11\xE0") {
        throw FileError(QCoreApplication::translate(
            "PartImport", "It is a workbook of Excel 97–2003, or has a password. Save it as .xlsx, without one."));
    }
    return readWorkbook(path, progress);
}

ImportPlan planImport(const ImportRequest &request, const Progress &progress)
{
    return ImportPlanner(request, progress).plan();
}

} // namespace plib
