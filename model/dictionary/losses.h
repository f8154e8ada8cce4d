#pragma once

#include "dictionary/dictionary.h"

#include <QStringList>

namespace plib {

/// What an import, export or conversion could not carry over as it was, by kind.
class Losses
{
public:
    enum class Fate : quint8 {
        LeftOut,
        Changed,     ///< Carried over in another form.
        Placeholder, ///< Required, and made up because the source lacks it.
        Faulty,      ///< Carried over as it is, though the format does not allow it.
    };

    struct Kind
    {
        Fate fate;
        QString what;
        qsizetype count = 0;
        QStringList examples;

        /// "Left out: keywords (12), as in FST001, FST002, FST004".
        QString toString() const;
    };

    /// `what` names the kind, translated and in the plural: "keywords". `example` is a code, a line or a cell.
    void add(Fate fate, const QString &what, const QString &example = {});
    void add(const Losses &others);

    bool isEmpty() const { return m_kinds.isEmpty(); }
    /// By fate, and then as they first came.
    const QList<Kind> &kinds() const { return m_kinds; }
    static QString nameOf(Fate fate);

private:
    Kind &kindOf(Fate fate, const QString &what);

    QList<Kind> m_kinds;
};

/// A dictionary that was in no Part 21 file, so that nothing in it has an origin.
struct Converted
{
    Dictionary dictionary;
    Losses losses;
};

} // namespace plib
