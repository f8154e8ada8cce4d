#include "sheets/doubts.h"

#include <QCoreApplication>

namespace plib {
namespace {

struct Doubts
{
    Q_DECLARE_TR_FUNCTIONS(Doubts)
};

struct ReadingEntry
{
    Reading reading;
    Doubt doubt;
    const char *word;
    const char *label;
};

// clang-format off
constexpr ReadingEntry readingEntries[] = {
    {Reading::FirstEncoding, Doubt::Encoding, "first-encoding", QT_TRANSLATE_NOOP("Doubts", "The first is right")},
    {Reading::SecondEncoding, Doubt::Encoding, "second-encoding", QT_TRANSLATE_NOOP("Doubts", "The second is right")},
    {Reading::QuotesEnclose, Doubt::QuoteMark, "quotes-enclose", QT_TRANSLATE_NOOP("Doubts", "They are one cell")},
    {Reading::QuotesAreText, Doubt::QuoteMark, "quotes-are-text", QT_TRANSLATE_NOOP("Doubts", "Each line is a row")},
    {Reading::OneSheet, Doubt::SeveralSheets, "one-sheet", QT_TRANSLATE_NOOP("Doubts", "Read one sheet")},
    {Reading::AllSheets, Doubt::SeveralSheets, "all-sheets", QT_TRANSLATE_NOOP("Doubts", "Read all that fit")},
    {Reading::TakeHiddenRows, Doubt::HiddenRows, "take-hidden-rows", QT_TRANSLATE_NOOP("Doubts", "Read hidden rows")},
    {Reading::SkipHiddenRows, Doubt::HiddenRows, "skip-hidden-rows", QT_TRANSLATE_NOOP("Doubts", "Leave them out")},
    {Reading::Sum, Doubt::SumRow, "sum", QT_TRANSLATE_NOOP("Doubts", "It is a sum: leave it out")},
    {Reading::NoSum, Doubt::SumRow, "no-sum", QT_TRANSLATE_NOOP("Doubts", "Read it like the other rows")},
    {Reading::Title, Doubt::TitleRow, "title", QT_TRANSLATE_NOOP("Doubts", "It is a title: leave it out")},
    {Reading::NoTitle, Doubt::TitleRow, "no-title", QT_TRANSLATE_NOOP("Doubts", "Read it like the other rows")},
    {Reading::TakeHiddenColumn, Doubt::HiddenColumn, "take-hidden-column", QT_TRANSLATE_NOOP("Doubts", "Read it")},
    {Reading::SkipHiddenColumn, Doubt::HiddenColumn, "skip-hidden-column", QT_TRANSLATE_NOOP("Doubts", "Leave it out")},
    {Reading::SameKey, Doubt::KeySpelling, "same-key", QT_TRANSLATE_NOOP("Doubts", "They are the same")},
    {Reading::OtherKey, Doubt::KeySpelling, "other-key", QT_TRANSLATE_NOOP("Doubts", "They are different")},
    {Reading::Ditto, Doubt::DittoMark, "ditto", QT_TRANSLATE_NOOP("Doubts", "The same as above")},
    {Reading::NoDitto, Doubt::DittoMark, "no-ditto", QT_TRANSLATE_NOOP("Doubts", "As it is written")},
    {Reading::NoValue, Doubt::NoValueMark, "no-value", QT_TRANSLATE_NOOP("Doubts", "No value")},
    {Reading::MarkIsText, Doubt::NoValueMark, "text", QT_TRANSLATE_NOOP("Doubts", "As it is written")},
    {Reading::AsShown, Doubt::MadeDate, "as-shown", QT_TRANSLATE_NOOP("Doubts", "What the cell shows")},
    {Reading::Date, Doubt::MadeDate, "date", QT_TRANSLATE_NOOP("Doubts", "A date")},
    {Reading::AsWritten, Doubt::RoundedNumber, "as-written", QT_TRANSLATE_NOOP("Doubts", "It is right as it stands")},
    {Reading::DecimalPoint, Doubt::DecimalMark, "point", QT_TRANSLATE_NOOP("Doubts", "Decimal point")},
    {Reading::DecimalComma, Doubt::DecimalMark, "comma", QT_TRANSLATE_NOOP("Doubts", "Decimal comma")},
    {Reading::Inches, Doubt::BareFraction, "inch", QT_TRANSLATE_NOOP("Doubts", "Inches")},
    {Reading::NoInches, Doubt::BareFraction, "no-inch", QT_TRANSLATE_NOOP("Doubts", "The unit of the column")},
    {Reading::NearbyUnit, Doubt::UnitElsewhere, "nearby-unit", QT_TRANSLATE_NOOP("Doubts", "The unit given nearby")},
    {Reading::ColumnUnit, Doubt::UnitElsewhere, "column-unit", QT_TRANSLATE_NOOP("Doubts", "The unit of the column")},
    {Reading::SmallerUnit, Doubt::UnitSpelling, "smaller-unit", QT_TRANSLATE_NOOP("Doubts", "The smaller unit")},
    {Reading::LargerUnit, Doubt::UnitSpelling, "larger-unit", QT_TRANSLATE_NOOP("Doubts", "The larger unit")},
    {Reading::Scaled, Doubt::Multiplier, "scaled", QT_TRANSLATE_NOOP("Doubts", "Work out the value")},
    {Reading::NotScaled, Doubt::Multiplier, "not-scaled", QT_TRANSLATE_NOOP("Doubts", "As it is written")},
    {Reading::Temperature, Doubt::TemperatureDifference, "temperature", QT_TRANSLATE_NOOP("Doubts", "A temperature")},
    {Reading::Difference, Doubt::TemperatureDifference, "difference", QT_TRANSLATE_NOOP("Doubts", "A difference")},
    {Reading::Percent, Doubt::Percentage, "percent", QT_TRANSLATE_NOOP("Doubts", "Percent, as written")},
    {Reading::Ratio, Doubt::Percentage, "ratio", QT_TRANSLATE_NOOP("Doubts", "Divided by 100")},
};
// clang-format on

constexpr bool areReadingsInOrder()
{
    size_t index = 0;
    for (const ReadingEntry &entry : readingEntries) {
        if (size_t(entry.reading) != index)
            return false;
        ++index;
    }
    return index == size_t(Reading::Ratio) + 1;
}
static_assert(areReadingsInOrder(), "A reading is the index of its entry.");

} // namespace

Doubt doubtOf(Reading reading)
{
    return readingEntries[size_t(reading)].doubt;
}

QList<Reading> readingsOf(Doubt doubt)
{
    QList<Reading> readings;
    for (const ReadingEntry &entry : readingEntries) {
        if (entry.doubt == doubt)
            readings.append(entry.reading);
    }
    return readings;
}

QString wordOf(Reading reading)
{
    return QString::fromLatin1(readingEntries[size_t(reading)].word);
}

std::optional<Reading> readingCalled(QStringView word)
{
    for (const ReadingEntry &entry : readingEntries) {
        if (word.compare(QLatin1StringView(entry.word), Qt::CaseInsensitive) == 0)
            return entry.reading;
    }
    return std::nullopt;
}

QString labelOf(Reading reading)
{
    return Doubts::tr(readingEntries[size_t(reading)].label);
}

QString sentenceAbout(Doubt doubt, const QString &subject, const QString &detail)
{
    switch (doubt) {
    case Doubt::Encoding:
        return Doubts::tr("The file does not say how its letters are encoded. It can be %1 or %2.")
            .arg(subject, detail);
    case Doubt::QuoteMark:
        return Doubts::tr("The quotation mark in cell %1 joins several lines into one cell, but they look like rows.")
            .arg(subject);
    case Doubt::SeveralSheets:
        return Doubts::tr("The headings of several sheets fit: %1.").arg(subject);
    case Doubt::HiddenRows:
        return Doubts::tr("The row is hidden, so the author of the table may not have meant to include it.");
    case Doubt::SumRow:
        return Doubts::tr("The row “%1” may hold sums of other rows.").arg(subject);
    case Doubt::TitleRow:
        return Doubts::tr("The row “%1” may be a title or a note.").arg(subject);
    case Doubt::HiddenColumn:
        return Doubts::tr("The column is hidden, so the author of the table may not have meant to include it.");
    case Doubt::KeySpelling:
        return Doubts::tr("“%1” differs from “%2” only in letter case, spaces or dashes.").arg(subject, detail);
    case Doubt::DittoMark:
        return Doubts::tr("The mark %1 can mean “the same as above”.").arg(subject);
    case Doubt::NoValueMark:
        return Doubts::tr("“%1” can be a text, or mean that there is no value.").arg(subject);
    case Doubt::MadeDate:
        return Doubts::tr("“%1” looks like a date that the spreadsheet has made from something else, such as 3-4.")
            .arg(subject);
    case Doubt::RoundedNumber:
        return Doubts::tr("“%1” looks like a long number whose last digits the spreadsheet has lost.").arg(subject);
    case Doubt::DecimalMark:
        return Doubts::tr("“%1” is ambiguous: it can mean %2 or %3.")
            .arg(subject, detail, QString(subject).remove(u',').remove(u'.'));
    case Doubt::BareFraction:
        return Doubts::tr("“%1” has no unit. The column is in %2, but a fraction usually means inches.")
            .arg(subject, detail);
    case Doubt::UnitElsewhere:
        return Doubts::tr("“%1” has no unit of its own, and the table says “%2” nearby.").arg(subject, detail);
    case Doubt::UnitSpelling:
        return Doubts::tr("“%1” can stand for two units: %2.").arg(subject, detail);
    case Doubt::Multiplier:
        return Doubts::tr("“%1” may have to be multiplied or divided, as the table says “%2”.").arg(subject, detail);
    case Doubt::TemperatureDifference:
        return Doubts::tr("“%1” can be a temperature or a difference of temperatures, which convert differently to %2.")
            .arg(subject, detail);
    case Doubt::Percentage:
        return Doubts::tr("“%1” is a percentage, but the property has no unit.").arg(subject);
    }
    return {};
}

Answers Answers::over(const Answers &general) const
{
    Answers all = general;
    for (const std::optional<Reading> &reading : m_readings) {
        if (reading)
            all.choose(*reading);
    }
    return all;
}

std::optional<Reading> Inquiry::ask(Doubt doubt, const QString &sentence, std::optional<Reading> usual)
{
    const std::optional<Reading> answer = m_answers.to(doubt);
    const std::optional<Reading> taken = answer ? answer : usual;
    // The members of a list in one cell raise the same doubt again and again.
    if (std::ranges::count(std::as_const(m_raised), doubt, &RaisedDoubt::doubt) == 0)
        m_raised.append({doubt, sentence, taken, !answer && usual});
    return taken;
}

} // namespace plib
