#pragma once

#include "parts/columns.h"
#include "sheets/table.h"

#include <QCoreApplication>
#include <QHash>

namespace plib {

/// Where a column of a table goes. Several may go to one target, as a length in inches and in millimetres.
struct ColumnMapping
{
    qsizetype target = -1; ///< Among the columns of the parts; -1 if it is not used.
    QString unit;          ///< Of its numbers: at first that of its heading.
    QString whyUnused;     ///< A clause; empty if the user has decided so, or if the column gives units.
};

/// Recognises the columns of a class's parts by code, name, short name, symbol or synonym, in any language and letter
/// case, and with a unit: "Length [in]", "L (mm)", "Länge in mm".
class ColumnMatcher
{
    Q_DECLARE_TR_FUNCTIONS(ColumnMatcher)

public:
    /// A translated text whose heading names no language is in `language`.
    ColumnMatcher(const Dictionary &world, QList<PartColumn> columns, const Language &language);

    /// For tableIn(). It is valid as long as the matcher.
    HeadingVocabulary vocabulary() const;
    /// One for each column of the table.
    QList<ColumnMapping> mappingsOf(const Table &table) const;
    /// The one column of the parts that the heading names, or -1.
    qsizetype targetCalled(const QString &heading) const;

private:
    /// A lower rank wins.
    struct Alias
    {
        QString text;
        int rank = 0;
    };
    struct Hit
    {
        qsizetype column = 0;
        Alias alias;
    };
    struct Match
    {
        QList<qsizetype> columns;
        int rank = 0;
        QString unit;
        bool isPiece = false; ///< Only a piece of the heading was recognised.
    };

    static QList<Alias> aliasesOf(const Dictionary &world, ElementId property);
    static QList<Alias> aliasesOf(const Dictionary &world, const PartColumn &column);
    static QList<Alias> qualified(const QList<Alias> &aliases, const PartColumn &column, const Language &language);

    Match lookUp(const QString &text) const;
    Match match(const QString &heading) const;
    Match matchPieces(const QString &heading) const;
    void mapRival(const Table &table, const QList<Match> &matches, qsizetype column, qsizetype first,
                  QList<ColumnMapping> &mappings) const;

    QList<PartColumn> m_columns;
    QStringList m_names;
    QHash<QString, QList<Hit>> m_hits;
};

} // namespace plib
