#pragma once

#include <QDateTime>
#include <QList>

#include <optional>

/// The parts of a spreadsheet's format code (ECMA-376, part 1, 18.8.31), and how they are shown.
namespace plib::formatcode {

constexpr double millisecondsOfDay = 86'400'000;

struct Token
{
    enum class Kind : quint8 {
        Literal,
        Digit, ///< 0, # or ?
        Point,
        Comma,
        Percent,
        Exponent, ///< Such as E+
        Slash,
        Denominator, ///< The 16 of ?/16
        General,
        Text,     ///< @
        DatePart, ///< A run of one letter, in lower case; "n" stands for the m of minutes.
        Elapsed,  ///< The same in square brackets.
        HalfOfDay ///< AM/PM or A/P
    };

    Kind kind = Kind::Literal;
    QString text;
};
using Tokens = QList<Token>;

struct Condition
{
    bool acceptsLess = false, acceptsEqual = false, acceptsGreater = false;
    double limit = 0;

    bool accepts(double number) const;
    bool acceptsOnlyNegatives() const;
};

/// What stands between two semicolons.
struct Section
{
    Tokens tokens; ///< Without colours, padding, and the commas that group or scale.
    std::optional<Condition> condition;
    bool groupsThousands = false;
    int scalingCommas = 0;

    qsizetype count(Token::Kind kind) const;
    bool has(Token::Kind kind) const { return count(kind) > 0; }
    bool isDateOrTime() const;
};

/// At least one.
QList<Section> sectionsOf(QStringView code);

/// With the 15 digits that Excel keeps.
QString shownInGeneral(double number);

struct ShownNumber
{
    QString text;
    bool isZero = false; ///< After rounding.
};
ShownNumber shownMagnitude(const Section &section, double magnitude);

/// Day 1 is 1 January 1900. Invalid before day 0 and after the year 9999.
QDateTime momentOfSerial(double days);
double serialOfMoment(const QDateTime &moment);
QString shownMoment(const Section &section, const QDateTime &moment);

} // namespace plib::formatcode
