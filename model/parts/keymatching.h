#pragma once

#include "parts/sourcecolumn.h"

#include <QMultiHash>

namespace plib {

/// Finds, for each row of an import, the part of the catalogue that has its key.
class KeyMatcher
{
    Q_DECLARE_TR_FUNCTIONS(KeyMatcher)

public:
    /// Throws InputError if the table has no columns by which to know its parts.
    KeyMatcher(const ImportRequest &request, const std::vector<ImportTarget> &targets);

    const QList<ElementId> &keys() const { return m_keys; }
    bool isByOrderNumber() const { return m_isByOrderNumber; }
    bool isKey(const ImportTarget &target) const { return m_targets.contains(&target); }
    /// Whether a part of the catalogue has the key of that row of the table.
    bool knows(qsizetype tableRow) const { return m_partsByKey.contains(keyOfRow(tableRow).exact); }
    /// Sets `partRow`, or notes why a row's key will not do. Where the catalogue itself repeats a key, rows and parts
    /// pair up in their order.
    void match(const QList<ImportedRow *> &rows);

    /// The warning for a value that is the catalogue's without its leading zeros; nothing for any other.
    static std::optional<CellRemark> lostZeros(qsizetype column, const QString &former, const QString &now);

private:
    struct Key
    {
        QString exact;
        QString loose; ///< The same for keys that a person would take for one: see looseText().
    };

    void chooseTargets(const std::vector<ImportTarget> &targets);
    void indexParts();
    Key keyOf(const std::function<QString(const ImportTarget &)> &textOf) const;
    Key keyOfRow(qsizetype tableRow) const;
    bool claim(ImportedRow &row, const QString &key);
    void takeUnmatched(ImportedRow &row, const Key &key);
    void noteRepeated(ImportedRow &row, const QString &key) const;
    qsizetype firstColumn() const { return m_targets.first()->sources().front().index(); }

    const ImportRequest &m_request;
    QList<Box<Part>> m_parts;
    QList<ElementId> m_keys;
    QList<const ImportTarget *> m_targets;
    bool m_isRekeyed = false, m_isByOrderNumber = false;
    QMultiHash<QString, qsizetype> m_partsByKey; ///< Those that no row has claimed yet.
    QHash<QString, qsizetype> m_firstRows;       ///< By exact key: the first row of the table that has it.
    QHash<QString, QString> m_spellings;         ///< By loose key: the exact one that came first.
    QHash<QString, QString> m_withZeros;
};

} // namespace plib
