#pragma once

#include <QStringList>

#include <functional>

namespace plib {

/// Writes CSV (RFC 4180) that a spreadsheet opens with a double click, and in which it finds no formula.
class CsvWriter
{
public:
    using Sink = std::function<void(QByteArrayView)>;

    CsvWriter(Sink write, const QStringList &headings);

    void writeRow(QStringList cells) const;

    /// Whether the text gets an apostrophe in front: it starts like a formula, or like one that has its apostrophe.
    static bool needsGuard(QStringView text);

private:
    Sink m_write;
};

} // namespace plib
