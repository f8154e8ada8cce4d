#pragma once

#include "dictionary/basics.h"

#include <QStringList>

#include <optional>

/// The notation within a cell: `word`, `"quoted, word"`, `{set,of,terms}`, `(a,tuple)` and `NAME(arguments)`.
namespace plib::parcels {

struct Term
{
    QString word;
    QList<Term> items;
    bool isQuoted = false;
    bool hasBrackets = false;
    QString source; ///< As it stands in the cell.

    /// Empty beyond the last one.
    const Term &operator[](qsizetype index) const;
    bool isEmpty() const { return word.isEmpty() && !isQuoted && !hasBrackets; }
    bool is(QStringView name) const { return name.compare(word, Qt::CaseInsensitive) == 0; }
    /// Where it is meant as plain text, brackets are part of that.
    const QString &text() const { return hasBrackets ? source : word; }
    std::optional<QString> optionalText() const { return isEmpty() ? std::nullopt : std::optional(text()); }
    /// Nothing if it is empty or "?". Throws BadCell.
    std::optional<qint64> integer() const;
    double real() const;
    std::optional<bool> truth() const;
};

/// What is wrong with a cell. Whoever knows its place makes a CellFault of it.
struct BadCell
{
    QString cause;
};

/// Both throw BadCell. A list may come without its brackets.
Term parseTerm(const QString &text);
QList<Term> parseList(const QString &text);

/// IEC CDD writes the comma within an item of a list as #002C. This gives it back, but not within an identifier.
QString withCommas(QString text);
Term withCommas(Term term);

QString inQuotes(QString text);
/// In quotes only where it needs them.
QString wordOf(const QString &text);
QString callOf(QStringView name, const QStringList &arguments);
/// Nothing for an empty set.
QString setOf(const QStringList &items);
QString setOfWords(QStringList texts);
QString realOf(double number);
QString integerOf(std::optional<qint64> number);
QString truthOf(std::optional<bool> truth);

} // namespace plib::parcels
