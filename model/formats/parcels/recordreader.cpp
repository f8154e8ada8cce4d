#include "formats/parcels/recordreader.h"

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

RecordReader::RecordReader(const Parcel &parcel, const Record &record, Box<LanguageList> languages, Losses &losses,
                           QList<CellFault> &faults)
    : m_parcel(parcel)
    , m_record(record)
    , m_languages(std::move(languages))
    , m_losses(losses)
    , m_faults(faults)
{
    if (has(Field::EmptyFields))
        m_emptyFields = line(Field::EmptyFields).split(u' ');
}

bool RecordReader::isExact(const Column &column) const
{
    const Cell *cell = m_record.find(column);
    return cell && (cell->isAsExported || cell->place.sheet < 0);
}

bool RecordReader::holdsEmptyText(Field field) const
{
    return m_emptyFields.contains(infoOf(field).id);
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

QString RecordReader::valueCode(Field field)
{
    return isExact({field}) ? line(field) : withCommas(line(field));
}

std::optional<QString> RecordReader::optionalLine(Field field)
{
    const QString text = line(field);
    return text.isEmpty() && !holdsEmptyText(field) ? std::nullopt : std::optional(text);
}

QString RecordReader::wording(Field field, qsizetype language)
{
    const auto textIn = [this](const Column &column) {
        const QString text = m_record.text(column.field, column.language);
        // A set of labels has to be split first.
        const bool isOneText = infoOf(column.field).wording == Wording::Text;
        if (!isOneText || !text.contains(u'#') || isExact(column) || withCommas(text) == text)
            return text;
        note(Losses::Fate::Changed, tr("“#002C” in texts, now the comma that it stands for"));
        return withCommas(text);
    };
    m_taken.set(size_t(field));
    const QString named = textIn({field, m_parcel.languages[language]});
    const QString unnamed = language > 0 || m_parcel.languages[language].isEmpty() ? QString() : textIn({field});
    if (unnamed.isEmpty() || unnamed == named)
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
        const bool isAsWritten = isExact({field, m_parcel.languages[language]});
        for (const QString &text : textsInSet(wording(field, language)))
            labels.append({isAsWritten ? text : withCommas(text),
                           m_languages ? std::optional(m_languages->languages[language]) : std::nullopt});
    }
    return labels;
}

Box<MathString> RecordReader::mathString(Field field, Field ofMarkup)
{
    const std::optional<QString> text = optionalLine(field), markup = optionalLine(ofMarkup);
    return text || markup ? MathString{text.value_or(QString()), markup} : Box<MathString>();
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
    if (!has(Field::Source) && !holdsEmptyText(Field::Source))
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

void RecordReader::addFault(Field field, const BadCell &bad)
{
    // Without a sheet, it was written from a faulty element, which the export lists when that reads back otherwise.
    if (const CellPlace place = m_record.find({field})->place; place.sheet >= 0)
        m_faults.append({place, bad.cause});
}

bool RecordReader::parse(Field field, const std::function<void(const QString &)> &read)
{
    try {
        if (const QString text = line(field); !text.isEmpty())
            read(text);
        return true;
    } catch (const BadCell &bad) {
        addFault(field, bad);
        return false;
    }
}

void RecordReader::forEachItem(Field field, const std::function<void(const Term &)> &read)
{
    QList<Term> items;
    parse(field, [&items](const QString &text) { items = parseList(text); });
    const bool mayHideCommas = !items.isEmpty() && !isExact({field}) && line(field).contains(u"#002");
    for (const Term &item : std::as_const(items)) {
        try {
            read(mayHideCommas ? withCommas(item) : item);
        } catch (const BadCell &bad) {
            addFault(field, bad);
        }
    }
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
