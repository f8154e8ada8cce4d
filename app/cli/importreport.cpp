#include "app/cli/importreport.h"

#include "app/cli/tableoptions.h"

namespace plib::cli {

ImportReport::ImportReport(Invocation &call, const ImportRequest &request, const Workbook &workbook)
    : m_call(call)
    , m_request(request)
    , m_table(request.table)
    , m_workbook(workbook)
{
}

QString ImportReport::lettersOf(qsizetype row, qsizetype column) const
{
    // A surplus cell lies beyond the columns of the table.
    if (column < 0 || column >= m_table.columns.size())
        return columnLetters(column);
    const qsizetype inRow = row < 0 ? -1 : m_table.sheetColumnOf(row, column);
    return columnLetters(inRow < 0 ? m_table.columns[column].sheetColumn : inRow);
}

QJsonObject ImportReport::placeAsJson(qsizetype row, qsizetype column) const
{
    QJsonObject place{{u"row"_s, (row < 0 ? m_table.headerRow : m_table.rows[row].sheetRow) + 1},
                      {u"column"_s, lettersOf(row, column)},
                      {u"heading"_s, m_table.columns.value(column).heading.text}};
    if (row >= 0 && m_table.spansSheets())
        place.insert(u"sheet"_s, m_table.sheetOf(row).name);
    return place;
}

QString ImportReport::placeAsText(qsizetype row, qsizetype column) const
{
    const QString heading = m_table.columns.value(column).heading.text;
    const QString name = heading.isEmpty() ? lettersOf(row, column) : u"%1 “%2”"_s.arg(lettersOf(row, column), heading);
    if (row < 0)
        return name;
    return column < 0 ? Invocation::tr("row %1").arg(m_table.rowName(row))
                      : Invocation::tr("row %1, column %2").arg(m_table.rowName(row), name);
}

void ImportReport::nameUnusedColumns()
{
    for (qsizetype column = 0; column < m_table.columns.size(); ++column) {
        const ColumnMapping &mapping = m_request.mappings[column];
        if (mapping.target >= 0 || mapping.whyUnused.isEmpty() || m_request.wanted.contains(column)
            || m_table.isEmptyColumn(column))
            continue;
        warn(Invocation::tr("Column %1 is not used: %2.").arg(placeAsText(-1, column), mapping.whyUnused));
        QJsonObject unused = placeAsJson(-1, column);
        unused.remove(u"row"_s);
        unused.insert(u"message"_s, mapping.whyUnused);
        m_unused.append(unused);
    }
}

QString ImportReport::adviceOn(const Question &question) const
{
    QStringList options;
    for (const Question::Choice &choice : question.choices) {
        const QString option = TableOptions::optionFor(m_table, question, choice.reading);
        const QString label = labelOf(choice.reading);
        if (choice.reading != question.first.taken)
            options.append(u"%1 (%2)"_s.arg(option, choice.result.isEmpty() ? label : label + u": "_s + choice.result));
    }
    const QHash<Doubt, QString> otherOptions{{Doubt::Encoding, u"--encoding NAME"_s},
                                             {Doubt::SeveralSheets, u"--sheet NAME"_s},
                                             {Doubt::DecimalMark, u"--decimal comma|point"_s}};
    if (otherOptions.contains(question.first.doubt))
        options.append(otherOptions[question.first.doubt]);
    const QString list = options.join(Invocation::tr(" or "));
    return question.isOpen() ? Invocation::tr("Correct the table, or settle it with %1.").arg(list)
                             : Invocation::tr("To read it otherwise, give %1.").arg(list);
}

void ImportReport::note(qsizetype row, const CellRemark &remark, bool isPrinted)
{
    if (m_call.wantsJson()) {
        QJsonObject entry = placeAsJson(row, remark.column);
        entry.insert(u"message"_s, remark.message);
        (remark.isFault ? m_faults : m_warnings).append(entry);
    }
    qsizetype &room = remark.isFault ? m_faultsToPrint : m_warningsToPrint;
    if (!isPrinted)
        return;
    --room;
    if (room < 0)
        return;
    const QString severity = severityId(remark.isFault ? Severity::Error : Severity::Warning);
    warn(row < 0 ? u"%1: %2"_s.arg(severity, remark.message)
                 : u"%1: %2: %3"_s.arg(severity, placeAsText(row, remark.column), remark.message));
}

void ImportReport::noteFile(const ImportPlan &plan)
{
    if (m_workbook.encodingBasis == EncodingBasis::Detected) {
        const QString message =
            Invocation::tr("The file was read as %1. If its letters come out wrong, give --encoding NAME.");
        note(-1, {-1, message.arg(m_workbook.encoding), false});
    }
    for (const Question &question : plan.questions) {
        if (question.concernsFile() && question.isOpen())
            note(-1, {-1, question.first.sentence + u' ' + adviceOn(question)});
    }
}

/// A doubt is printed once for its column.
void ImportReport::noteRows(const ImportPlan &plan)
{
    std::map<std::pair<qsizetype, Doubt>, std::pair<const Question *, QString>> advice;
    for (const Question &question : plan.questions)
        advice[{question.column, question.first.doubt}] = {&question, adviceOn(question)};
    for (const bool areFaults : {false, true}) {
        for (const ImportedRow &row : plan.rows) {
            for (CellRemark remark : row.remarks) {
                if (remark.isFault != areFaults)
                    continue;
                const auto [question, text] =
                    remark.doubt ? advice[{remark.column, *remark.doubt}] : decltype(advice)::mapped_type();
                const bool isFirst = !question || question->row == row.tableRow;
                if (question && isFirst && question->count > 1)
                    remark.message += u' ' + Invocation::tr("This concerns %Ln row(s).", nullptr, int(question->count));
                if (question)
                    remark.message += u' ' + text;
                note(row.tableRow, remark, isFirst);
            }
        }
        if (const qsizetype room = areFaults ? m_faultsToPrint : m_warningsToPrint; room < 0)
            warn(Invocation::tr("%1 more of these; --json lists all.").arg(-room));
    }
}

QJsonArray ImportReport::skippedRows(const ImportPlan &plan) const
{
    constexpr qsizetype mostPrinted = 20;
    QJsonArray list;
    for (const ImportedRow &row : plan.rows) {
        if (row.status != RowStatus::Skipped || row.isUnwanted)
            continue;
        QJsonObject entry = placeAsJson(row.tableRow, -1);
        entry.insert(u"message"_s, row.whySkipped);
        list.append(entry);
        if (list.size() <= mostPrinted) {
            warn(Invocation::tr("Row %1, “%2”, is left out. %3")
                     .arg(m_table.rowName(row.tableRow), m_table.labelOf(row.tableRow), row.whySkipped));
        }
    }
    if (list.size() > mostPrinted)
        warn(Invocation::tr("%1 more of these; --json lists all.").arg(list.size() - mostPrinted));
    return list;
}

QJsonArray ImportReport::questions(const ImportPlan &plan) const
{
    QJsonArray list;
    for (const Question &question : plan.questions) {
        QJsonArray choices;
        for (const Question::Choice &choice : question.choices)
            choices.append(QJsonObject{{u"word"_s, wordOf(choice.reading)}, {u"result"_s, choice.result}});
        QJsonObject entry = placeAsJson(question.row, question.column);
        entry.insert(u"message"_s, question.first.sentence);
        entry.insert(u"choices"_s, choices);
        entry.insert(u"taken"_s, question.isOpen() ? QString() : wordOf(*question.first.taken));
        list.append(entry);
    }
    return list;
}

void ImportReport::printSummary(const ImportPlan &plan) const
{
    QTextStream &out = m_call.out();
    if (m_table.sheets.size() > 1 && !m_table.spansSheets())
        out << Invocation::tr("Sheet: %1").arg(oneLine(m_workbook.sheets[m_table.sheet].name)) << '\n';
    out << Invocation::tr("New: %1, changed: %2, unchanged: %3, faulty: %4")
               .arg(plan.count(RowStatus::New))
               .arg(plan.count(RowStatus::Changed))
               .arg(plan.count(RowStatus::Unchanged))
               .arg(plan.count(RowStatus::Faulty))
        << '\n';
    if (const qsizetype skipped = plan.count(RowStatus::Skipped); skipped > 0)
        out << Invocation::tr("Rows left out: %1").arg(skipped) << '\n';
}

void ImportReport::tell(const ImportPlan &plan)
{
    const QJsonArray skipped = skippedRows(plan);
    noteRows(plan);
    noteFile(plan);
    if (!plan.isFaultless())
        warn(Invocation::tr("Nothing was changed."));
    if (!m_call.wantsJson())
        return printSummary(plan);
    m_call.print({{u"class"_s, m_request.world[m_request.ofClass].code},
                  {u"sheet"_s, m_table.separator.isNull() ? m_workbook.sheets[m_table.sheet].name : QString()},
                  {u"encoding"_s, m_workbook.encoding},
                  {u"new"_s, plan.count(RowStatus::New)},
                  {u"changed"_s, plan.count(RowStatus::Changed)},
                  {u"unchanged"_s, plan.count(RowStatus::Unchanged)},
                  {u"faulty"_s, plan.count(RowStatus::Faulty)},
                  {u"skipped"_s, plan.count(RowStatus::Skipped)},
                  {u"faults"_s, m_faults},
                  {u"warnings"_s, m_warnings},
                  {u"questions"_s, questions(plan)},
                  {u"skippedRows"_s, skipped},
                  {u"unusedColumns"_s, m_unused}});
}

} // namespace plib::cli
