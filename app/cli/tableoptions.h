#pragma once

#include "app/cli/invocation.h"
#include "sheets/tablereader.h"

namespace plib::cli {

/// The options of a command that reads a table as a person made it.
class TableOptions
{
public:
    explicit TableOptions(const Invocation &call);

    QList<QCommandLineOption> all() const { return {m_sheet, m_headerRow, m_encoding, m_assume}; }

    /// Safe to call from another thread. Throws FileError.
    TableFile read(const QString &path) const;
    Table tableOf(const TableFile &file, const HeadingVocabulary &vocabulary) const;
    /// What --assume says without naming a column.
    Answers generalAnswers() const;
    QMap<qsizetype, Answers> columnAnswers(const Table &table) const;

    /// The values of an option that takes COLUMN=VALUE, each with its column of the table.
    QList<std::pair<qsizetype, QString>> valuesByColumn(const QCommandLineOption &option, const Table &table) const;
    /// The option that gives this answer, as it is typed: "--assume B=inch".
    static QString optionFor(const Table &table, const Question &question, Reading reading);

private:
    const Invocation &m_call;
    QCommandLineOption m_sheet, m_headerRow, m_encoding, m_assume;
};

} // namespace plib::cli
