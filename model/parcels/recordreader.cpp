#include "parcels/recordreader.h"

namespace plib::parcels {
namespace {

/// People write a single synonym or file without braces, commas and all.
QStringList textsInSet(const QString &text)
{
    QStringList texts;
    try {
        const bool isSet = text.startsWith(u'{') && text.endsWith(u'}');
        for (const Term &term : isSet ? parseList(text) : QList<Term>())
            texts.append(term.text());
        if (!isSet)
            texts = text.split(u'\n', Qt::SkipEmptyParts);
    } catch (const BadCell &) {
        texts = QStringList{text};
    }
    texts.removeDuplicates();
    return texts;
}

} // namespace

RecordReader::RecordReader(const Parcel &parcel, const Record &record, Box<LanguageList> languages, Losses &losses)
    : m_parcel(parcel)
    , m_record(record)
    , m_languages(std::move(languages))
    , m_losses(losses)
{
}

bool RecordReader::has(Field field) const
{
    return std::ranges::any_of(m_record.cells, [field](const Cell &cell) { return cell.column.field == field; });
}

QString RecordReader::line(Field field)
{
    m_taken.set(size_t(field));
    return m_record.text(field);
}

std::optional<QString> RecordReader::optionalLine(Field field)
{
    const QString text = line(field);
    return text.isEmpty() ? std::nullopt : std::optional(text);
}

QString RecordReader::wording(Field field, qsizetype language)
{
    const QString unnamed = line(field), named = m_record.text(field, m_parcel.languages[language]);
    if (language > 0 || unnamed.isEmpty() || unnamed == named)
        return named;
    if (named.isEmpty())
        return unnamed;
    note(Losses::Fate::LeftOut, tr("cells without a language, beside one in the source language"), unnamed);
    return named;
}

Text RecordReader::textOf(const QStringList &wordings) const
{
    return m_languages ? Text(QList<QStringView>(wordings.cbegin(), wordings.cend()), m_languages)
                       : Text(wordings.first());
}

Text RecordReader::text(Field field)
{
    if (!has(field))
        return {};
    QStringList wordings;
    for (qsizetype language = 0; language < m_parcel.languages.size(); ++language)
        wordings.append(wording(field, language));
    return textOf(wordings);
}

Text RecordReader::requiredText(Field field, const QString &placeholder, const QString &what)
{
    if (has(field))
        return text(field);
    QStringList wordings(m_parcel.languages.size());
    if (!m_record.isOurs) {
        wordings.first() = placeholder;
        note(Losses::Fate::Placeholder, what);
    }
    return textOf(wordings);
}

QList<Label> RecordReader::labels(Field field)
{
    QList<Label> labels;
    for (qsizetype language = 0; has(field) && language < m_parcel.languages.size(); ++language) {
        for (const QString &text : textsInSet(wording(field, language)))
            labels.append({text, m_languages ? std::optional(m_languages->languages[language]) : std::nullopt});
    }
    return labels;
}

Box<MathString> RecordReader::mathString(Field field, Field ofMarkup)
{
    return has(field) || has(ofMarkup) ? MathString{line(field), optionalLine(ofMarkup)} : Box<MathString>();
}

Box<Graphics> RecordReader::graphics(Field field)
{
    const QStringList files = textsInSet(line(field));
    return files.isEmpty() ? Box<Graphics>() : Graphics{.files = files};
}

Names RecordReader::names(const QString &placeholder)
{
    return {requiredText(Field::Name, placeholder, tr("preferred names, for which the code stands in")),
            text(Field::ShortName), labels(Field::Synonyms), m_languages, graphics(Field::Icon)};
}

Box<SourceDocument> RecordReader::source()
{
    if (!has(Field::Source))
        return {};
    const bool isTranslated = std::ranges::any_of(m_record.cells, [](const Cell &cell) {
        return cell.column.field == Field::Source && !cell.column.language.isEmpty();
    });
    return SourceDocument{isTranslated ? text(Field::Source) : Text(line(Field::Source))};
}

Deprecation RecordReader::deprecation()
{
    Deprecation deprecation{.interpretation = text(Field::DeprecationNote)};
    parse(Field::Deprecated, [&deprecation](const QString &text) { deprecation.isDeprecated = Term{text}.truth(); });
    return deprecation;
}

void RecordReader::parse(Field field, const std::function<void(const QString &)> &read)
{
    try {
        if (const QString text = line(field); !text.isEmpty())
            read(text);
    } catch (const BadCell &bad) {
        const CellPlace place = m_record.find({field})->place;
        if (place.sheet >= 0)
            m_parcel.fail(place, bad.cause);
        // It was written from a faulty element, which the export lists when it finds that it reads back otherwise.
    }
}

void RecordReader::forEachItem(Field field, const std::function<void(const Term &)> &read)
{
    parse(field, [&read](const QString &text) { std::ranges::for_each(parseList(text), read); });
}

void RecordReader::note(Losses::Fate fate, const QString &what, const QString &detail)
{
    if (m_record.place.sheet >= 0)
        m_losses.add(fate, what, detail.isEmpty() ? m_record.id.code : u"%1: %2"_s.arg(m_record.id.code, detail));
}

void RecordReader::noteUnused()
{
    for (const Cell &cell : m_record.cells) {
        if (const FieldInfo &info = infoOf(cell.column.field);
            !m_taken.test(size_t(info.field)) && cell.place.sheet >= 0)
            note(Losses::Fate::LeftOut, tr("cells of the column %1").arg(u"%1 (%2)"_s.arg(info.id, info.name)));
    }
}

} // namespace plib::parcels
