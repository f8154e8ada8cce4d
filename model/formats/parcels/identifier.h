#pragma once

#include "dictionary/basics.h"

#include <QHash>

namespace plib::parcels {

/// `supplier#code##version###comment`, of which only the code is required.
struct Identifier
{
    QString supplier, code, version;
    QString comment; ///< In our own sheets it tells apart what a faulty file identifies alike.

    /// Also takes `supplier#code#version`.
    static Identifier parse(const QString &text);
    QString toString() const;

    bool operator==(const Identifier &) const = default;
    friend size_t qHash(const Identifier &id, size_t seed = 0)
    {
        return qHashMulti(seed, id.supplier, id.code, id.version, id.comment);
    }
};

/// Finds what a reference means, though it may leave out the supplier or the version.
class IdentifierIndex
{
public:
    void add(const Identifier &id, qsizetype position) { m_byCode[id.code].append({id, position}); }
    /// The best match, or -1. `nearSupplier` is preferred if the reference names none.
    qsizetype find(const Identifier &reference, const QString &nearSupplier = {}) const;

private:
    QHash<QString, QList<std::pair<Identifier, qsizetype>>> m_byCode;
};

} // namespace plib::parcels
