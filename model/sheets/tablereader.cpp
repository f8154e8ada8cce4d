#include "sheets/tablereader.h"

#include "dictionary/basics.h"
#include "sheets/tablerows.h"
#include "sheets/unitcolumns.h"

#include <QCoreApplication>

namespace plib {
namespace {

struct TableReader
{
    Q_DECLARE_TR_FUNCTIONS(TableReader)
};

Question questionAboutFile(Doubt doubt, const QString &sentence, const Answers &answers, const QStringList &results)
{
    Question question{{doubt, sentence, answers.to(doubt)}};
    for (const Reading reading : readingsOf(doubt))
        question.choices.append({reading, results.value(question.choices.size())});
    return question;
}

/// The first cell that the two readings of a file give differently, as each of them gives it.
QStringList firstDifferenceOf(const Sheet &one, const Sheet &other)
{
    constexpr qsizetype longest = 40;
    for (qsizetype row = 0; row < one.rows.size(); ++row) {
        for (qsizetype column = 0; column < one.rows[row].size(); ++column) {
            const QString first = toText(one.at(row, column)), second = toText(other.at(row, column));
            const qsizetype common = std::ranges::mismatch(first, second).in1 - first.begin();
            const qsizetype start = std::max(qsizetype(0), common - longest / 2);
            if (first != second)
                return {first.mid(start, longest).simplified(), second.mid(start, longest).simplified()};
        }
    }
    return {};
}

/// The row of the sheet in which the most headings are recognised.
HeadingRows bestHeadingsOf(const SheetGrid &grid, const HeadingVocabulary &vocabulary)
{
    constexpr qsizetype mostTitleRows = 40;
    const auto merit = [&](const HeadingRows &headings) {
        // Of several rows of headings, the main one is that which says most by itself.
        const auto isKnown = [&](qsizetype column) {
            return vocabulary(grid.text(headings.mainRow, column)).has_value();
        };
        const QList<qsizetype> filled = grid.filledColumns(headings.mainRow);
        // With nothing recognised, the first wide row is the likeliest.
        const bool isWide = headings.recognised == 0 && filled.size() > 1;
        return std::tuple(headings.recognised, std::ranges::count_if(filled, isKnown), isWide);
    };
    std::optional<HeadingRows> best;
    for (qsizetype row = 0, tried = 0; row < grid.rowCount() && tried < mostTitleRows; ++row) {
        if (grid.filledColumns(row).isEmpty())
            continue;
        ++tried;
        if (HeadingRows headings = readHeadings(grid, row, 0, vocabulary); !best || merit(headings) > merit(*best))
            best = std::move(headings);
    }
    return best.value_or(HeadingRows());
}

/// Whether a visible sheet has rows under two of the best sheet's headings, or under its only one.
bool fitsAsWell(const SheetGrid &grid, const HeadingRows &headings, const HeadingRows &best)
{
    const qsizetype shared = recognisedIn(headings).intersect(recognisedIn(best)).size();
    if (grid.sheet().isHidden || shared < std::clamp(best.recognised, qsizetype(1), qsizetype(2)))
        return false;
    for (qsizetype row = headings.end; row < grid.rowCount(); ++row) {
        if (!grid.filledColumns(row).isEmpty())
            return true;
    }
    return false;
}

/// The sheets to read, the best one first. Notes the question if there is a choice.
QList<qsizetype> chooseSheets(Table &table, const QList<HeadingRows> &headings, const Answers &answers)
{
    const auto merit = [&](qsizetype sheet) {
        // A hidden sheet is taken only if no visible one has a table.
        const bool isVisible = !table.sheets.at(sheet)->sheet().isHidden;
        return std::tuple(isVisible && headings[sheet].recognised > 1, headings[sheet].recognised, isVisible);
    };
    qsizetype best = 0;
    for (qsizetype sheet = 1; sheet < headings.size(); ++sheet)
        best = merit(sheet) > merit(best) ? sheet : best;

    QList<qsizetype> fitting;
    QStringList names;
    for (qsizetype sheet = 0; sheet < headings.size(); ++sheet) {
        if (!fitsAsWell(*table.sheets.at(sheet), headings[sheet], headings[best]))
            continue;
        fitting.append(sheet);
        names.append(u"“%1”"_s.arg(table.sheets.at(sheet)->sheet().name));
    }
    if (fitting.size() < 2)
        return {fitting.value(0, best)};
    const QString sentence = sentenceAbout(Doubt::SeveralSheets, names.join(u", "));
    best = fitting.contains(best) ? best : fitting.first();
    table.questions.append(
        questionAboutFile(Doubt::SeveralSheets, sentence, answers, {names[fitting.indexOf(best)], QString()}));
    return answers.to(Doubt::SeveralSheets) == Reading::AllSheets ? fitting : QList{best};
}

/// A sheet of notes may say "All dimensions in inches".
QList<UnitHint> unitsStatedIn(const SheetGrid &grid)
{
    constexpr qsizetype mostRows = 50;
    QList<UnitHint> hints;
    for (qsizetype row = 0; row < std::min(grid.rowCount(), mostRows); ++row) {
        const QList<qsizetype> filled = grid.filledColumns(row);
        if (filled.size() == 1)
            hints += unitsMentionedIn(grid.text(row, filled.first()));
    }
    hints.removeIf([](const UnitHint &hint) { return hint.weight != UnitHint::Weight::Likely; });
    for (UnitHint &hint : hints)
        hint.weight = UnitHint::Weight::Open;
    return hints;
}

} // namespace

TableFile readTableFile(const QString &path, const QString &encoding, const Answers &answers, const Progress &progress)
{
    CsvOptions options{encoding};
    TableFile file{readWorkbook(path, progress, options)};
    if (file.workbook.encodingBasis == EncodingBasis::Doubtful) {
        const Workbook rival = readWorkbook(path, progress, {file.workbook.rivalEncoding});
        const QString sentence = sentenceAbout(Doubt::Encoding, file.workbook.encoding, rival.encoding);
        const QStringList results = firstDifferenceOf(file.workbook.sheets.constFirst(), rival.sheets.first());
        file.questions.append(questionAboutFile(Doubt::Encoding, sentence, answers, results));
        if (answers.to(Doubt::Encoding) == Reading::SecondEncoding) {
            file.workbook = rival;
            options.encoding = rival.encoding;
        }
    }
    if (const std::optional<CellPlace> place = file.workbook.doubtfulQuote) {
        options.quotes = QuoteMarks::AreText;
        const Workbook rival = readWorkbook(path, progress, options);
        const auto rowsOf = [](const Workbook &workbook) {
            return TableReader::tr("%Ln row(s) in the file", nullptr, int(workbook.sheets.first().rows.size()));
        };
        const QString cell = columnLetters(place->column) + QString::number(place->row + 1);
        file.questions.append(questionAboutFile(Doubt::QuoteMark, sentenceAbout(Doubt::QuoteMark, cell), answers,
                                                {rowsOf(file.workbook), rowsOf(rival)}));
        if (answers.to(Doubt::QuoteMark) == Reading::QuotesAreText)
            file.workbook = rival;
    }
    return file;
}

Table tableIn(const TableFile &file, const HeadingVocabulary &vocabulary, const TablePlace &place,
              const Answers &answers)
{
    QHash<QString, std::optional<HeadingMeaning>> known;
    const HeadingVocabulary remembering = [&](const QString &heading) {
        const auto found = known.constFind(heading);
        return found != known.cend() ? *found : *known.insert(heading, vocabulary(heading));
    };

    Table table{.questions = file.questions, .separator = file.workbook.separator};
    QList<HeadingRows> headings;
    for (const Sheet &sheet : file.workbook.sheets) {
        const bool isWanted = place.sheet.value_or(table.sheets.size()) == table.sheets.size();
        const SheetGrid &grid = *table.sheets.emplace_back(std::make_shared<const SheetGrid>(sheet));
        if (isWanted && place.headerRow)
            headings.append(readHeadings(grid, *place.headerRow, 0, remembering));
        else
            headings.append(isWanted ? bestHeadingsOf(grid, remembering) : HeadingRows());
    }

    const QList<qsizetype> sheets = place.sheet ? QList{*place.sheet} : chooseSheets(table, headings, answers);
    table.sheet = sheets.first();
    table.headerRow = headings.at(table.sheet).mainRow;
    for (const qsizetype sheet : sheets) {
        const bool isUnseen = !place.sheet && table.sheets.at(sheet)->sheet().isHidden;
        appendRowsOfSheet(table, sheet, headings.at(sheet), remembering, isUnseen);
    }
    QList<UnitHint> ofNotes;
    for (qsizetype sheet = 0; sheet < table.sheets.size(); ++sheet) {
        const SheetGrid &grid = *table.sheets.at(sheet);
        if (sheets.contains(sheet) || grid.sheet().isHidden)
            continue;
        // Unless the user has said where the table is, every sheet has been searched already.
        const bool isSearched = !place.sheet && !place.headerRow;
        if ((isSearched ? headings.at(sheet) : bestHeadingsOf(grid, remembering)).recognised < 2)
            ofNotes += unitsStatedIn(grid);
    }
    for (RowSection &section : table.sections)
        section.hints += ofNotes;
    findUnitColumns(table, remembering);
    return table;
}

} // namespace plib
