#include "parts/partimport.h"

#include "base/parallel.h"
#include "dictionary/inheritance.h"
#include "dictionary/printer.h"
#include "parts/keymatching.h"
#include "rules/partcheck.h"
#include "sheets/celltext.h"

#include <QSet>

#include <cmath>

namespace plib {
namespace {

/// Spreadsheets keep 15 digits.
bool isSameInSheet(const Value &a, const Value &b)
{
    const auto *one = std::get_if<double>(&a), *other = std::get_if<double>(&b);
    return one && other ? std::abs(*one - *other) <= std::abs(*one) * 1e-14 : a == b;
}

class ImportPlanner
{
    Q_DECLARE_TR_FUNCTIONS(ImportPlanner)

public:
    ImportPlanner(const ImportRequest &request, const Progress &progress)
        : m_request(request)
        , m_table(request.table)
        , m_progress(progress)
        , m_printer(request.world, request.language)
        , m_blank(blankPart(request.world, request.ofClass))
        , m_plan{.keys = request.keys, .numbers = request.numbers ? *request.numbers : provenNumberStyle(request)}
        , m_targets(checkedTargets())
        , m_matcher(request, m_targets)
    {
        if (const Catalogue *catalogue = partsOf(request.world, request.ofClass))
            m_parts = catalogue->parts;
    }

    ImportPlan plan()
    {
        const QList<ImportedRow *> rows = findRows();
        m_progress(0.1);
        m_matcher.match(rows);
        forEachBatch(rows.size(), [&](qsizetype begin, qsizetype end) {
            m_progress(0.3 + 0.5 * double(begin) / double(rows.size()));
            for (qsizetype index = begin; index < end; ++index)
                readRow(*rows[index]);
        });
        checkParts();
        warnOfShortRows(rows);
        gatherQuestions();
        for (ImportedRow &row : m_plan.rows)
            row.status = statusOf(row);
        return std::move(m_plan);
    }

private:
    static RowStatus statusOf(const ImportedRow &row)
    {
        if (!row.whySkipped.isEmpty())
            return RowStatus::Skipped;
        if (row.isFaulty())
            return RowStatus::Faulty;
        if (row.partRow < 0)
            return RowStatus::New;
        return row.part ? RowStatus::Changed : RowStatus::Unchanged;
    }

    std::vector<ImportTarget> checkedTargets() const
    {
        if (m_table.columns.isEmpty())
            throw InputError{tr("The table is empty.")};
        if (!m_request.usesColumns()) {
            throw InputError{
                tr("No column of the table is named after a property of “%1”.").arg(m_printer.name(m_request.ofClass))};
        }
        std::vector<ImportTarget> targets = ImportTarget::allOf(m_request, m_plan.numbers);
        for (const ImportTarget &target : targets)
            std::ranges::for_each(target.sources(), [this](const SourceColumn &source) { checkUnit(source); });
        return targets;
    }

    void checkUnit(const SourceColumn &source) const
    {
        const DataType *type = innermostType(m_request.world, source.format().column().type.get());
        const QString why = source.format().whyNotIn(m_request.mappings[source.index()].unit);
        // A text or a listed value is taken as it stands, whatever its heading says.
        if (why.isEmpty() || !isNumber(type->kind) || type->valueList)
            return;
        const TableColumn &column = m_table.columns[source.index()];
        const QString letters = columnLetters(column.sheetColumn), row = QString::number(m_table.headerRow + 1);
        throw ColumnUnitError{{tr("Row %1, column %2 (%3): %4").arg(row, letters, column.heading.text, why)}, letters};
    }

    /// Lists the rows of the plan, and returns those whose cells are to be read.
    QList<ImportedRow *> findRows()
    {
        m_plan.rows.reserve(m_table.rows.size());
        for (qsizetype index = 0; index < m_table.rows.size(); ++index) {
            ImportedRow row{.tableRow = index, .whySkipped = whyNoPart(m_table.rows[index].kind)};
            if (row.whySkipped.isEmpty() && !hasUsedCell(index))
                continue;
            if (row.whySkipped.isEmpty())
                skipIfUnwanted(row);
            if (row.whySkipped.isEmpty())
                askAboutRow(row);
            m_plan.rows.append(std::move(row));
        }
        QList<ImportedRow *> toRead;
        for (ImportedRow &row : m_plan.rows) {
            if (row.whySkipped.isEmpty() && !row.isFaulty())
                toRead.append(&row);
        }
        return toRead;
    }

    static QString whyNoPart(RowKind kind)
    {
        switch (kind) {
        case RowKind::Headings:
            return tr("It holds headings or units.");
        case RowKind::Title:
            return tr("It is a title or a note.");
        case RowKind::Sum:
            return tr("It holds sums.");
        default:
            return {};
        }
    }

    bool hasUsedCell(qsizetype row) const
    {
        for (qsizetype column = 0; column < m_request.mappings.size(); ++column) {
            if (m_request.mappings[column].target >= 0 && m_table.isFilled(row, column))
                return true;
        }
        return false;
    }

    void skipIfUnwanted(ImportedRow &row) const
    {
        for (auto wanted = m_request.wanted.cbegin(); wanted != m_request.wanted.cend(); ++wanted) {
            const QString text = m_table.cell(row.tableRow, wanted.key()).shown();
            const auto isSame = [loose = looseText(text)](const QString &each) { return looseText(each) == loose; };
            if (std::ranges::any_of(*wanted, isSame))
                continue;
            row.isUnwanted = true;
            row.whySkipped = tr("“%1” is not among the chosen values of “%2”.")
                                 .arg(text, m_table.columns[wanted.key()].heading.text);
        }
    }

    void askAboutRow(ImportedRow &row) const
    {
        const TableRow &source = m_table.rows[row.tableRow];
        Inquiry inquiry(m_request.answers);
        if (source.isHidden
            && inquiry.ask(Doubt::HiddenRows, sentenceAbout(Doubt::HiddenRows, {})) == Reading::SkipHiddenRows) {
            row.whySkipped = tr("It is hidden.");
        } else if (source.kind != RowKind::Data && !m_matcher.knows(row.tableRow)) {
            const QString label = m_table.labelOf(row.tableRow);
            const Doubt doubt = source.kind == RowKind::MaybeSum ? Doubt::SumRow : Doubt::TitleRow;
            // Something like "A-17" is more likely a part of which nothing else is known yet.
            const bool isCode = doubt == Doubt::TitleRow && looksLikeCode(label);
            const std::optional<Reading> reading = inquiry.ask(doubt, sentenceAbout(doubt, label),
                                                               isCode ? std::optional(Reading::NoTitle) : std::nullopt);
            if (reading == Reading::Sum || reading == Reading::Title)
                row.whySkipped = whyNoPart(reading == Reading::Sum ? RowKind::Sum : RowKind::Title);
        }
        row.takeDoubts(-1, inquiry.raised());
    }

    void readRow(ImportedRow &row) const
    {
        if (const qsizetype surplus = m_table.rows[row.tableRow].surplusColumn; surplus >= 0) {
            row.remarks.append({surplus, tr("The row has more cells than the header. Put a cell in quotation marks if "
                                            "it holds the separator.")});
        }
        const bool isNew = row.partRow < 0;
        Part part = isNew ? m_blank : *m_parts.at(row.partRow);
        if (isNew)
            part.values.reserve(qsizetype(m_targets.size()));
        bool isChanged = isNew;
        for (const ImportTarget &target : m_targets) {
            if (const std::optional<Value> value = newValueOf(row, target)) {
                setCell(part, target.column(), *value);
                isChanged = true;
            }
        }
        if (isNew && !m_matcher.isByOrderNumber())
            requireKeys(row, part);
        if (isChanged)
            row.part = std::move(part);
    }

    /// Nothing if the cell changes nothing, or is faulty.
    std::optional<Value> newValueOf(ImportedRow &row, const ImportTarget &target) const
    {
        if (row.keepsKey && m_matcher.isKey(target))
            return std::nullopt;
        const Value old = row.partRow < 0 ? Value() : cellOf(*m_parts.at(row.partRow), target.column());
        const SourceReading reading = target.read(row.tableRow);
        // What was exported and left alone stays, even if it is faulty, in doubt, or cannot be typed.
        if (!reading.plainText.isEmpty() && reading.plainText == visibleText(target.format().text(old)))
            return std::nullopt;
        row.takeDoubts(reading.column, reading.doubts);
        if (!reading.fault.isEmpty()) {
            if (std::ranges::all_of(reading.doubts, [](const RaisedDoubt &each) { return each.taken.has_value(); }))
                row.remarks.append({reading.column, reading.fault});
            return std::nullopt;
        }
        if (reading.isMissing || isSameInSheet(old, reading.value))
            return std::nullopt;
        const auto *former = std::get_if<QString>(&old), *now = std::get_if<QString>(&reading.value);
        if (const auto remark = former && now ? KeyMatcher::lostZeros(reading.column, *former, *now) : std::nullopt)
            row.remarks.append(*remark);
        return reading.value;
    }

    void requireKeys(ImportedRow &row, const Part &part) const
    {
        for (const ElementId key : m_matcher.keys()) {
            const qsizetype column = columnOf(key);
            if (!part.valueOf(key) && !hasFaultFor(row, column)) {
                const QString name = m_printer.name(key);
                row.remarks.append(
                    {column, tr("The key is missing: “%1” identifies the part, and needs a value.").arg(name)});
            }
        }
    }

    /// In that column, or in another that goes to the same place.
    bool hasFaultFor(const ImportedRow &row, qsizetype column) const
    {
        return column >= 0 && std::ranges::any_of(row.remarks, [&](const CellRemark &remark) {
                   return remark.isFault
                          && m_request.mappings.value(remark.column).target == m_request.mappings[column].target;
               });
    }

    qsizetype columnOf(ElementId property) const
    {
        auto found = std::ranges::find(m_targets, property,
                                       [](const ImportTarget &each) { return each.column().ownProperty(); });
        if (found == m_targets.end())
            found =
                std::ranges::find(m_targets, property, [](const ImportTarget &each) { return each.column().property; });
        return property && found != m_targets.end() ? found->sources().front().index() : -1;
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
            if (!hasFaultFor(row, column) && !known.contains({finding.row, finding.message}))
                row.remarks.append({column, finding.message, finding.severity == Severity::Error});
        }
    }

    /// If the cell that a short row lacks is not its last, its other cells have slipped into the wrong columns.
    void warnOfShortRows(const QList<ImportedRow *> &rows) const
    {
        qsizetype lastUsed = m_request.mappings.size() - 1;
        while (m_request.mappings[lastUsed].target < 0)
            --lastUsed;
        const auto isShort = [&](const ImportedRow *row) {
            return m_table.sheetColumnOf(row->tableRow, lastUsed) >= 0
                   && m_table.cell(row->tableRow, lastUsed).isMissing;
        };
        const auto count = m_table.separator.isNull() ? 0 : int(std::ranges::count_if(rows, isShort));
        if (count == 0)
            return;
        const QString message =
            tr("%Ln row(s) end before the last column. Values for which they have no cell stay as they "
               "are. Check that no cell is missing further left.",
               nullptr, count);
        (*std::ranges::find_if(rows, isShort))->remarks.append({lastUsed, message, false});
    }

    /// One question for each doubt and column, shown at the first cell that raises it.
    void gatherQuestions()
    {
        m_plan.questions = m_table.questions;
        std::map<std::pair<qsizetype, Doubt>, qsizetype> positions;
        QSet<qsizetype> warned;
        for (ImportedRow &row : m_plan.rows) {
            for (const auto &[column, raised] : std::as_const(row.doubts)) {
                const auto [place, isNew] = positions.try_emplace({column, raised.doubt}, m_plan.questions.size());
                if (isNew)
                    m_plan.questions.append(Question{.count = 0});
                Question &question = m_plan.questions[place->second];
                // An open cell goes before one for which a guess would do.
                if (isNew || (!raised.taken && question.first.taken))
                    question = {raised, row.tableRow, column, question.count,
                                choicesFor(row.tableRow, column, raised.doubt)};
                ++question.count;
                if (raised.isGuess && !warned.contains(place->second)) {
                    warned.insert(place->second);
                    row.remarks.append({column, warningOfGuess(row.tableRow, column, raised), false, raised.doubt});
                }
            }
        }
        std::ranges::stable_sort(m_plan.questions, {}, &Question::column);
    }

    QString warningOfGuess(qsizetype row, qsizetype column, const RaisedDoubt &raised) const
    {
        if (column < 0)
            return tr("%1 The row was imported like the others.").arg(raised.sentence);
        const QString result = SourceColumn(m_request, column, m_plan.numbers).resultOf(row, *raised.taken);
        return result.isEmpty() ? raised.sentence : tr("%1 It was read as “%2”.").arg(raised.sentence, result);
    }

    QList<Question::Choice> choicesFor(qsizetype row, qsizetype column, Doubt doubt) const
    {
        const bool changesValue = column >= 0 && doubt != Doubt::KeySpelling;
        QList<Question::Choice> choices;
        for (const Reading reading : readingsOf(doubt)) {
            choices.append({reading});
            if (changesValue)
                choices.last().result = SourceColumn(m_request, column, m_plan.numbers).resultOf(row, reading);
        }
        return choices;
    }

    const ImportRequest &m_request;
    const Table &m_table;
    const Progress &m_progress;
    Printer m_printer;
    Part m_blank;
    ImportPlan m_plan;
    std::vector<ImportTarget> m_targets;
    KeyMatcher m_matcher;
    QList<Box<Part>> m_parts;
};

} // namespace

bool ImportRequest::usesColumns() const
{
    return std::ranges::any_of(mappings, [](const ColumnMapping &mapping) { return mapping.target >= 0; });
}

void ImportRequest::sendColumn(qsizetype column, qsizetype target)
{
    const QString unit = table.columns.at(column).heading.unit;
    for (ColumnMapping &other : mappings) {
        if (other.target == target && (other.unit == unit || other.unit.isEmpty() || unit.isEmpty()))
            other.target = -1;
    }
    mappings[column] = {target, unit};
}

void ImportedRow::takeDoubts(qsizetype column, const QList<RaisedDoubt> &raised)
{
    for (const RaisedDoubt &each : raised) {
        doubts.append({column, each});
        if (!each.taken && whySkipped.isEmpty())
            remarks.append({column, each.sentence, true, each.doubt});
    }
}

bool ImportPlan::hasOpenQuestionAboutFile() const
{
    return std::ranges::any_of(questions, [](const Question &each) { return each.concernsFile() && each.isOpen(); });
}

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

ImportPlan planImport(const ImportRequest &request, const Progress &progress)
{
    return ImportPlanner(request, progress).plan();
}

} // namespace plib
