#pragma once

#include <QDateTime>
#include <QString>

#include <memory>

namespace plib {

/// How a spreadsheet displays a cell that holds a number or a date, given as a code such as `0.00" mm"`.
/// Copies are cheap, and may be used by several threads at once.
class NumberFormat
{
public:
    /// The format "General", which shows a number with all its digits.
    NumberFormat() = default;
    explicit NumberFormat(const QString &code);
    /// One of the formats that a workbook names only by their number. Dates that Excel shows in the manner of the
    /// reader's country are shown as in ISO 8601.
    static NumberFormat builtIn(int id);

    bool isGeneral() const { return !m_sections; }
    /// What the cell shows, with a point as the decimal mark and without padding: "B-0012", "1.10", "1/2", "5%".
    QString shown(double number) const;
    QString shown(const QDateTime &moment) const;
    QString shown(const QString &text) const;
    /// Whether the number is shown as a date, a time of day or a duration.
    bool isDateOrTime(double number) const;
    /// Whether it is shown as hours, minutes or seconds that run on beyond a day, as with `[h]:mm`.
    bool isDuration(double number) const;
    /// Whether the cell shows a hundred times the number, followed by a percent sign.
    bool isPercent(double number) const;
    /// The words or signs that stand before or after the digits, such as "in", "€" or "Ø"; empty if there are none.
    /// Signs and brackets of negative numbers, and the percent sign of isPercent(), are not among them.
    QString prefix(double number) const;
    QString suffix(double number) const;
    /// What the number is divided by before it is shown: 1000 for `0," kg"`, otherwise 1.
    double divisor(double number) const;

private:
    struct Sections;
    std::shared_ptr<const Sections> m_sections;
};

} // namespace plib
