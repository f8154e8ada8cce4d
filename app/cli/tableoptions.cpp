#include "app/cli/tableoptions.h"

#include "sheets/celltext.h"

#include <QDir>

namespace plib::cli {
namespace {

/// By its letter, or else by its heading; -1 if there is none.
qsizetype tableColumnCalled(const Table &table, const QString &name)
{
    auto found = std::ranges::find(table.columns, name.trimmed().toUpper(),
                                   [](const TableColumn &column) { return columnLetters(column.sheetColumn); });
    if (found == table.columns.end()) {
        found = std::ranges::find(table.columns, looseText(name),
                                  [](const TableColumn &column) { return looseText(column.heading.text); });
    }
    return found == table.columns.end() ? -1 : found - table.columns.begin();
}

std::pair<qsizetype, QString> columnAndValueOf(const QCommandLineOption &option, const QString &given,
                                               const Table &table)
{
    // A heading may hold an equals sign, and so may a value.
    for (qsizetype sign = given.indexOf(u'='); sign >= 0; sign = given.indexOf(u'=', sign + 1)) {
        if (const qsizetype column = tableColumnCalled(table, given.first(sign)); column >= 0)
            return {column, given.sliced(sign + 1).trimmed()};
    }
    throw Failure{
        Exit::Unusable,
        Invocation::tr("--%1 takes the letter or heading of a column of the table, “=” and a value; not “%2”.")
            .arg(option.names().constFirst(), oneLine(given))};
}

Reading assumedReading(const QString &word)
{
    if (const std::optional<Reading> reading = readingCalled(word))
        return *reading;
    QStringList words;
    for (size_t doubt = 0; doubt < doubtCount; ++doubt) {
        for (const Reading reading : readingsOf(Doubt(doubt)))
            words.append(wordOf(reading));
    }
    throw Failure{Exit::Unusable,
                  Invocation::tr("--assume does not know “%1”. It takes: %2.").arg(oneLine(word), words.join(u", "))};
}

qsizetype sheetCalled(const Workbook &workbook, const QString &name)
{
    QStringList names;
    for (const Sheet &sheet : workbook.sheets) {
        if (looseText(sheet.name) == looseText(name))
            return names.size();
        names.append(sheet.name);
    }
    throw Failure{
        Exit::Unusable,
        Invocation::tr("There is no sheet “%1”; the workbook has: %2.").arg(name, oneLine(names.join(u", ")))};
}

} // namespace

TableOptions::TableOptions(const Invocation &call)
    : m_call(call)
    , m_sheet(u"sheet"_s,
              Invocation::tr("import: the sheet of a workbook; by default the one whose headings fit best."), u"NAME"_s)
    , m_headerRow(u"header-row"_s,
                  Invocation::tr("import: the row of the headings; by default the one that fits best."), u"NUMBER"_s)
    , m_encoding(u"encoding"_s,
                 Invocation::tr("import: the encoding of a CSV file, such as Windows-1251; by default it is detected."),
                 u"NAME"_s)
    , m_assume(u"assume"_s,
               Invocation::tr("import: settles what can be read in two ways, for one column or for all. The message "
                              "about such a cell names the words to choose from. May be repeated."),
               u"[COLUMN=]WORD"_s)
{
}

TableFile TableOptions::read(const QString &path) const
{
    try {
        return readTableFile(path, m_call.value(m_encoding), generalAnswers());
    } catch (const FileError &error) {
        throw FileError(Invocation::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(path), error.message()));
    }
}

Table TableOptions::tableOf(const TableFile &file, const HeadingVocabulary &vocabulary) const
{
    TablePlace place;
    if (m_call.isSet(m_sheet))
        place.sheet = sheetCalled(file.workbook, m_call.value(m_sheet));
    if (m_call.isSet(m_headerRow)) {
        const int number = m_call.value(m_headerRow).toInt();
        if (number < 1 || number > sheetlimits::rows)
            throw Failure{Exit::Unusable, Invocation::tr("--header-row takes the number of a row, from 1.")};
        place.headerRow = number - 1;
    }
    return tableIn(file, vocabulary, place, generalAnswers());
}

Answers TableOptions::generalAnswers() const
{
    Answers answers;
    for (const QString &given : m_call.values(m_assume)) {
        if (!given.contains(u'='))
            answers.choose(assumedReading(given));
    }
    return answers;
}

QMap<qsizetype, Answers> TableOptions::columnAnswers(const Table &table) const
{
    QMap<qsizetype, Answers> answers;
    for (const QString &given : m_call.values(m_assume)) {
        if (!given.contains(u'='))
            continue;
        const auto [column, word] = columnAndValueOf(m_assume, given, table);
        answers[column].choose(assumedReading(word));
    }
    return answers;
}

QList<std::pair<qsizetype, QString>> TableOptions::valuesByColumn(const QCommandLineOption &option,
                                                                  const Table &table) const
{
    QList<std::pair<qsizetype, QString>> values;
    for (const QString &given : m_call.values(option))
        values.append(columnAndValueOf(option, given, table));
    return values;
}

QString TableOptions::optionFor(const Table &table, const Question &question, Reading reading)
{
    if (question.column < 0)
        return u"--assume "_s + wordOf(reading);
    const TableColumn &column = table.columns[question.column];
    const QString letters = columnLetters(column.sheetColumn);
    const bool isLetterTaken = tableColumnCalled(table, letters) != question.column;
    return u"--assume %1=%2"_s.arg(isLetterTaken ? u'"' + column.heading.text + u'"' : letters, wordOf(reading));
}

} // namespace plib::cli
