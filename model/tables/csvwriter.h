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

private:
    Sink m_write;
};

} // namespace plib
