#include "formats/parcels/sheetreader.h"

#include "formats/parcels/fingerprint.h"
#include "formats/parcels/sheetdates.h"
#include "formats/parcels/terms.h"

#include <QRegularExpression>

namespace plib::parcels {
namespace {

/// "MDC_P005" and "de" from "0112/2///62656_1#MDC_P005##1.de". `continues` is for "MDC_P014+2".
struct ColumnId
{
    explicit ColumnId(const QString &heading)
    {
        static const QRegularExpression parts(uR"(^(?:[^#]*#)?(\w+)(?:#+\d+)?(?:\.([^#+]+))?(?:#+\d+)?(\+\d+)?$)"_s);
        const QRegularExpressionMatch match = parts.match(heading);
        id = match.captured(1).toUpper();
        suffix = match.captured(2);
        continues = match.hasCaptured(3);
    }

    QString id, suffix;
    bool continues;
};

QString trimmedText(const SheetCell &cell)
{
    return toText(cell).trimmed();
}

struct Instruction
{
    int row = -1, column = 0;
    QString value;
};

/// The cells that start with #, by name. A value follows ":=", or stands beside it.
QHash<QString, Instruction> instructionsIn(const Sheet &sheet)
{
    QHash<QString, Instruction> instructions;
    int labelColumn = -1;
    for (int row = 0; row < sheet.rows.size(); ++row) {
        // Below #PROPERTY_ID they stand in its column, and a # elsewhere is content.
        const int end = labelColumn < 0 ? int(sheet.rows[row].size()) : labelColumn + 1;
        for (int column = std::max(labelColumn, 0); column < end; ++column) {
            const QString label = trimmedText(sheet.at(row, column));
            if (!label.startsWith(u'#'))
                continue;
            const QString name = label.section(u":="_s, 0, 0).section(u'.', 0, 0).trimmed().toUpper();
            const QString value =
                label.contains(u":=") ? label.section(u":="_s, 1).trimmed() : trimmedText(sheet.at(row, column + 1));
            if (!instructions.contains(name))
                instructions.insert(name, {row, column, value});
            if (name == u"#PROPERTY_ID")
                labelColumn = column;
        }
    }
    return instructions;
}

bool isCodeLike(const QString &text)
{
    return std::ranges::none_of(text, [](QChar each) { return each.isSpace(); });
}

/// The texts and languages of `{(bolt,en),(Schraube,de)}`; nothing if it is not of that form.
QList<Term> wordingsWithLanguages(const QString &text)
{
    static const QRegularExpression form(uR"(^[{(]\s*\(.*,\s*"?[A-Za-z]{2,3}([-_][A-Za-z]{2})?"?\s*\)\s*[})]$)"_s,
                                         QRegularExpression::DotMatchesEverythingOption);
    try {
        QList<Term> pairs = form.match(text).hasMatch() ? parseList(text) : QList<Term>();
        return std::ranges::all_of(pairs, [](const Term &pair) { return pair.items.size() == 2; }) ? pairs
                                                                                                   : QList<Term>();
    } catch (const BadCell &) {
        return {};
    }
}

/// Rows with one code may add to one another, as translations do. Numbers, dates and status only tell their age.
bool describeDifferentThings(const Record &a, const Record &b)
{
    return std::ranges::any_of(b.cells, [&a](const Cell &cell) {
        const Field field = cell.column.field;
        const Cell *other = a.find(cell.column);
        return other && other->text != cell.text && !isNumbering(field) && field != Field::Status;
    });
}

} // namespace

struct SheetReader::Heading
{
    std::optional<Column> column; ///< Not set for one that a dictionary has no place for.
    QString title, defaultValue;
    QList<int> continuations;
    bool isPassedOver = false;
};

struct SheetReader::Header
{
    Table table = Table::Class;
    int sheet = 0, row = 0, labelColumn = 0, codeColumn = -1, fingerprintColumn = -1;
    QString classId, sourceLanguage, supplier, version;
    QList<Heading> headings;
};

SheetReader::SheetReader(Losses &losses)
    : m_losses(losses)
{
}

std::optional<SheetReader::Header> SheetReader::headerOf(const Sheet &sheet, const QString &sheetName)
{
    const QHash<QString, Instruction> instructions = instructionsIn(sheet);
    const Instruction ids = instructions.value(u"#PROPERTY_ID"_s);
    const Instruction classId = instructions.value(u"#CLASS_ID"_s);
    if (ids.row < 0) {
        if (std::ranges::count(tables(), ColumnId(classId.value).id, &TableInfo::classId) == 0)
            return std::nullopt;
        throw FileError(tr("%1, row %2: The sheet says what it holds, but has no row #PROPERTY_ID to say what its "
                           "columns are.")
                            .arg(sheetName, QString::number(classId.row + 1)));
    }

    Header header{.row = ids.row,
                  .labelColumn = ids.column,
                  .classId = ColumnId(classId.value).id,
                  .sourceLanguage = languageTagOf(instructions.value(u"#SOURCE_LANGUAGE"_s).value)};
    const auto under = [&](const QString &name, int column) {
        return trimmedText(sheet.at(instructions.value(name).row, column));
    };
    QHash<QString, int> firstColumns;
    for (int column = 0; column < sheet.rows[ids.row].size(); ++column) {
        const QString text = trimmedText(sheet.at(ids.row, column)), name = under(u"#PROPERTY_NAME"_s, column);
        const ColumnId id(text);
        Heading heading{.title = name.isEmpty() ? text : u"%1 (%2)"_s.arg(text, name),
                        .defaultValue = under(u"#DEFAULT_VALUE"_s, column)};
        const auto table = std::ranges::find(tables(), id.id, &TableInfo::codeId);
        if (id.continues && firstColumns.contains(id.id + id.suffix)) {
            header.headings[firstColumns[id.id + id.suffix]].continuations.append(column);
            heading.isPassedOver = true;
        } else if (table != tables().end() && (header.codeColumn < 0 || table->classId == header.classId)) {
            header.table = table->table;
            header.codeColumn = column;
        } else if (id.id == fingerprintId) {
            header.fingerprintColumn = column;
        } else if (const std::optional<Field> field = fieldWithId(id.id)) {
            heading.column = Column{*field};
            if (infoOf(*field).wording != Wording::None)
                heading.column->language =
                    id.suffix.isEmpty() && field != Field::Source ? header.sourceLanguage : languageTagOf(id.suffix);
            firstColumns.insert(id.id + id.suffix, column);
        }
        header.headings.append(heading);
    }
    // The sheet's own default is that of its column ids, where it names the standard that defines them.
    const QString supplier = instructions.value(u"#DEFAULT_SUPPLIER"_s).value;
    header.supplier = under(u"#DEFAULT_DATA_SUPPLIER"_s, header.codeColumn);
    header.version = under(u"#DEFAULT_DATA_VERSION"_s, header.codeColumn);
    if (header.supplier.isEmpty() && !supplier.contains(u"62656"))
        header.supplier = supplier;
    if (header.version.isEmpty() && !supplier.contains(u"62656"))
        header.version = instructions.value(u"#DEFAULT_VERSION"_s).value;
    return header;
}

bool SheetReader::read(const Sheet &sheet, const QString &name, const Progress &progress)
{
    std::optional<Header> header = headerOf(sheet, name);
    if (!header)
        return false;
    const auto declared = std::ranges::find(tables(), header->classId, &TableInfo::classId);
    if (declared == tables().end() && (header->codeColumn < 0 || header->classId.startsWith(u"MDC_C")))
        return false;

    header->sheet = int(m_parcel.sheets.size());
    SheetOrigin &origin = m_parcel.sheets.emplace_back(SheetOrigin{name});
    if (declared != tables().end() && (header->codeColumn < 0 || declared->table != header->table)) {
        m_parcel.fail({header->sheet, header->row, header->labelColumn},
                      tr("This row has no %1, the column of the codes.").arg(declared->codeId));
    }
    if (!header->sourceLanguage.isEmpty())
        m_declaredLanguages.append(header->sourceLanguage);
    for (const Heading &heading : std::as_const(header->headings)) {
        if (!heading.column)
            continue;
        origin.columns.append(*heading.column);
        // An export has a column for each language of the dictionary, also for one that is yet to be translated.
        if (header->fingerprintColumn >= 0 && heading.column->field == Field::Name
            && !heading.column->language.isEmpty())
            m_declaredLanguages.append(heading.column->language);
    }
    for (int row = header->row + 1; row < sheet.rows.size(); ++row) {
        if (row % 1024 == 0)
            progress(double(row) / double(sheet.rows.size()));
        if (!trimmedText(sheet.at(row, header->labelColumn)).startsWith(u'#'))
            readRow(sheet, *header, row);
    }
    return true;
}

void SheetReader::readRow(const Sheet &sheet, const Header &header, int row)
{
    if (std::ranges::all_of(sheet.rows[row], isBlank))
        return;
    const auto textAt = [&](int column) {
        const auto *error = std::get_if<SheetError>(&sheet.at(row, column));
        if (!error)
            return toText(sheet.at(row, column));
        m_parcel.faults.append(
            {{header.sheet, row, column}, tr("It holds the error %1 in place of a value.").arg(error->text)});
        return QString();
    };
    const QString code = textAt(header.codeColumn);
    Record record{.id = Identifier::parse(code),
                  .place = {header.sheet, row, header.codeColumn},
                  .fingerprint = trimmedText(sheet.at(row, header.fingerprintColumn))};
    record.isOurs = wasExported(record.fingerprint, record.id);
    if (!record.isOurs) {
        record.id = Identifier::parse(code.trimmed());
        record.fingerprint.clear();
    }

    for (int column = 0; column < sheet.rows[row].size(); ++column) {
        const Heading heading = header.headings.value(column);
        if (column == header.codeColumn || column == header.fingerprintColumn || heading.isPassedOver)
            continue;
        if (heading.column) {
            Cell cell{*heading.column, textAt(column), {header.sheet, row, column}};
            for (const int more : heading.continuations)
                cell.text += textAt(more);
            cell.isAsExported = record.isOurs && wasExported(record.fingerprint, cell.column, cell.text);
            if (!cell.isAsExported)
                cell.text = cell.text.trimmed().replace(u"\r\n"_s, u"\n"_s);
            addTranslatable(record, cell);
        } else if (!isBlank(sheet.at(row, column))) {
            if (heading.title.isEmpty() || column == header.labelColumn)
                m_losses.add(Losses::Fate::LeftOut, tr("cells outside the columns"),
                             m_parcel.nameOf({header.sheet, row, column}));
            else
                m_losses.add(Losses::Fate::LeftOut, tr("cells of the column %1").arg(heading.title), record.id.code);
        }
    }
    if (record.cells.isEmpty() && !record.isOurs && (record.id.code.isEmpty() || !isCodeLike(code.trimmed()))) {
        if (!code.trimmed().isEmpty())
            m_losses.add(Losses::Fate::LeftOut, tr("cells outside the columns"), m_parcel.nameOf(record.place));
        return;
    }
    if (record.id.code.isEmpty() && !record.isOurs) {
        m_parcel.faults.append({record.place, tr("The row has no code.")});
        return;
    }

    for (const Heading &heading : header.headings) {
        if (heading.column && !heading.defaultValue.isEmpty() && !record.find(*heading.column))
            record.cells.append({*heading.column, heading.defaultValue, record.place});
    }
    if (record.id.supplier.isEmpty() && header.table != Table::Supplier)
        record.id.supplier = header.supplier;
    if (record.id.supplier.isEmpty() && isCodeLike(record.text(Field::Supplier)))
        record.id.supplier = record.text(Field::Supplier);
    if (record.id.version.isEmpty())
        record.id.version = record.find({Field::Version}) ? record.text(Field::Version) : header.version;
    addRecord(header.table, std::move(record));
}

void SheetReader::addTranslatable(Record &record, const Cell &cell)
{
    const Wording wording = infoOf(cell.column.field).wording;
    if (wording == Wording::None || cell.isAsExported || cell.text.isEmpty())
        return addCell(record, cell);
    QMap<QString, QStringList> byLanguage;
    for (const Term &pair : wordingsWithLanguages(cell.text))
        byLanguage[languageTagOf(pair[1].word)].append(pair[0].text());
    for (const auto &[language, texts] : byLanguage.asKeyValueRange())
        addCell(record, {{cell.column.field, language},
                         wording == Wording::Labels ? setOfWords(texts) : texts.join(u'\n'),
                         cell.place});
    if (byLanguage.isEmpty())
        addCell(record, cell);
}

void SheetReader::addCell(Record &record, Cell cell)
{
    if (cell.text.isEmpty())
        return;
    if (!cell.isAsExported && (cell.column.field == Field::Version || cell.column.field == Field::Revision)) {
        static const QRegularExpression noFraction(u"(?<=\\d)[.,]0+$"_s);
        cell.text.remove(noFraction);
    }
    const Cell *earlier = record.find(cell.column);
    if (!earlier)
        record.cells.append(std::move(cell));
    else if (earlier->text != cell.text)
        m_losses.add(Losses::Fate::LeftOut, tr("cells that contradict an earlier one for the same thing"),
                     m_parcel.nameOf(cell.place));
}

void SheetReader::addRecord(Table table, Record record)
{
    QList<Record> &records = m_parcel[table];
    Identifier key = record.id;
    if (table == Table::Reference)
        key.comment += record.text(Field::ReferenceKind);
    const qsizetype position = m_positions[size_t(table)].value(key, records.size());
    if (position == records.size()) {
        m_positions[size_t(table)].insert(key, position);
        records.append(std::move(record));
        return;
    }
    if (describeDifferentThings(records[position], record)) {
        // An element can stand beside its twin until somebody gives it another code. Nothing could refer to the others.
        const bool isKept = table == Table::Class || table == Table::Property || table == Table::Type;
        m_parcel.faults.append({record.place,
                                tr("The code %1 is given to something else in %2.")
                                    .arg(record.id.code, m_parcel.nameOf(records[position].place)),
                                isKept});
        if (isKept)
            records.append(std::move(record));
        return;
    }
    m_losses.add(Losses::Fate::Changed, tr("rows that repeat a code, joined with the first"),
                 m_parcel.nameOf(record.place));
    for (const Cell &cell : std::as_const(record.cells))
        addCell(records[position], cell);
}

QStringList SheetReader::languages() const
{
    QMap<QString, qsizetype> counts;
    for (const QList<Record> &records : m_parcel.records) {
        for (const Record &record : records) {
            for (const Cell &cell : record.cells) {
                if (infoOf(cell.column.field).wording != Wording::None && cell.column != Column{Field::Source})
                    ++counts[cell.column.language];
            }
        }
    }
    // Never by the order of the columns. English is the reference language of IEC CDD.
    QStringList languages = m_declaredLanguages;
    const bool hasUnnamed = counts.remove(QString()) > 0;
    if (languages.isEmpty() && !counts.isEmpty())
        languages.append(
            hasUnnamed || counts.contains(u"en"_s) ? u"en"_s : std::max_element(counts.cbegin(), counts.cend()).key());
    languages += counts.keys();
    languages.removeDuplicates();
    return languages.isEmpty() ? QStringList{QString()} : languages;
}

Parcel SheetReader::finish()
{
    m_parcel.languages = languages();
    settleDates(m_parcel, m_losses);
    return std::move(m_parcel);
}

} // namespace plib::parcels
