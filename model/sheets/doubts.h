#pragma once

#include <QList>
#include <QString>

#include <array>
#include <optional>

/// Where a table can be read in two ways, the user decides. These are the doubts, their readings and the answers.
namespace plib {

enum class Doubt : quint8 {
    Encoding,
    QuoteMark,
    SeveralSheets,
    // The doubts above concern the file. Those below concern rows and cells.
    HiddenRows,
    SumRow,
    TitleRow,
    HiddenColumn,
    KeySpelling,
    DittoMark,
    NoValueMark,
    MadeDate,
    RoundedNumber,
    DecimalMark,
    BareFraction,
    UnitElsewhere,
    UnitSpelling,
    Multiplier,
    TemperatureDifference,
    Percentage,
};
constexpr size_t doubtCount = size_t(Doubt::Percentage) + 1;

/// Each reading settles one doubt.
enum class Reading : quint8 {
    FirstEncoding,
    SecondEncoding,
    QuotesEnclose,
    QuotesAreText,
    OneSheet,
    AllSheets,
    TakeHiddenRows,
    SkipHiddenRows,
    Sum,
    NoSum,
    Title,
    NoTitle,
    TakeHiddenColumn,
    SkipHiddenColumn,
    SameKey,
    OtherKey,
    Ditto,
    NoDitto,
    NoValue,
    MarkIsText,
    AsShown,
    Date,
    AsWritten,
    DecimalPoint,
    DecimalComma,
    Inches,
    NoInches,
    NearbyUnit,
    ColumnUnit,
    SmallerUnit,
    LargerUnit,
    Scaled,
    NotScaled,
    Temperature,
    Difference,
    Percent,
    Ratio,
};

Doubt doubtOf(Reading reading);
QList<Reading> readingsOf(Doubt doubt);
/// The English word by which a command line names it, such as "inch".
QString wordOf(Reading reading);
std::optional<Reading> readingCalled(QStringView word);
/// For a person who has to choose.
QString labelOf(Reading reading);
/// Says what is in doubt. `subject` is the text of the cell; `detail` is what else the doubt rests on, if anything.
QString sentenceAbout(Doubt doubt, const QString &subject, const QString &detail = {});

/// The readings that the user has chosen: at most one for each doubt.
class Answers
{
public:
    std::optional<Reading> to(Doubt doubt) const { return m_readings[size_t(doubt)]; }
    void choose(Reading reading) { m_readings[size_t(doubtOf(reading))] = reading; }
    /// These answers, and those of `general` to the other doubts.
    Answers over(const Answers &general) const;

private:
    std::array<std::optional<Reading>, doubtCount> m_readings;
};

/// A doubt that the reading of one cell or row has met.
struct RaisedDoubt
{
    Doubt doubt = Doubt::Encoding;
    QString sentence;
    std::optional<Reading> taken; ///< Nothing while the doubt is open.
    bool isGuess = false;         ///< The usual reading was taken, and the user has to be told.
};

/// Gives the reader of one cell or row the user's answers, and notes which of them it needed.
class Inquiry
{
public:
    explicit Inquiry(const Answers &answers = {})
        : m_answers(answers)
    {
    }

    /// The user's answer, or else the usual reading if one is much more likely than the other.
    std::optional<Reading> ask(Doubt doubt, const QString &sentence, std::optional<Reading> usual = {});
    const QList<RaisedDoubt> &raised() const { return m_raised; }

private:
    Answers m_answers;
    QList<RaisedDoubt> m_raised;
};

/// A doubt as it is put to the user: once for a column, or once for the table.
struct Question
{
    struct Choice
    {
        Reading reading = Reading::FirstEncoding;
        QString result; ///< What that reading makes of the first cell in doubt. May be empty.
    };

    RaisedDoubt first;
    qsizetype row = -1;    ///< Of the table, where the doubt first arises; -1 for a doubt about the file.
    qsizetype column = -1; ///< Of the table; -1 for a doubt about whole rows, or about the file.
    qsizetype count = 1;   ///< Of the rows in which it arises.
    QList<Choice> choices;

    bool isOpen() const { return !first.taken; }
    bool concernsFile() const { return first.doubt <= Doubt::SeveralSheets; }
};

} // namespace plib
