// Data types, with their units and value lists.
#include "authoring/maker.h"
#include "dictionary/identity.h"
#include "dictionary/printer.h"
#include "dictionary/unitparser.h"
#include "formats/parcels/builder.h"

#include <QRegularExpression>

namespace plib::parcels {
namespace {

std::optional<TypeKind> measureOf(TypeKind kind)
{
    if (isMeasure(kind))
        return kind;
    if (kind == TypeKind::Integer || kind == TypeKind::Real || kind == TypeKind::Rational)
        return TypeKind(int(kind) + 1);
    return std::nullopt;
}

/// Makes them all texts unless all are whole numbers.
void makeCodesIntegers(ValueList &list)
{
    for (ListedValue &value : list.values)
        value.code = Printer::code(value.code);
    QList<ListedValue> values = list.values;
    for (ListedValue &value : values) {
        bool isWhole = false;
        value.code = Printer::code(value.code).toLongLong(&isWhole);
        if (!isWhole)
            return;
    }
    list.values = values;
}

QString symbolInUnitSheet(const Record &unit, const QString &language)
{
    for (const Column &column : {Column{Field::UnitText}, Column{Field::Unit}, Column{Field::Symbol},
                                 Column{Field::ShortName, language}, Column{Field::Name, language}}) {
        if (const Cell *cell = unit.find(column))
            return cell->text;
    }
    return {};
}

/// For a symbol without a definition. Earlier exports wrote the picohenry and the turn per minute like that.
Box<Unit> exportedUnit(const QString &symbol)
{
    const Box<Unit> certain = parseUnit(symbol);
    return certain && symbolOf(*certain) == symbol ? certain : parseUnitLiterally(symbol);
}

Box<Unit> typedUnit(const QString &symbol, RecordReader &reader)
{
    if (Box<Unit> certain = parseUnit(symbol))
        return certain;
    reader.note(Losses::Fate::Placeholder, Parcels::tr("dimensions of units whose symbol is not known"), symbol);
    return unitByName(symbol);
}

/// `(definition,spelling)` as it was exported, or a symbol as people type it.
DictionaryUnit alternativeUnitFrom(const Term &term, RecordReader &reader)
{
    if (!term.hasBrackets || !term.word.isEmpty())
        return {typedUnit(term.text(), reader), MathString{term.text()}};
    DictionaryUnit unit{unitFrom(term[0])};
    const Term &spelling = term[1];
    if (spelling.hasBrackets)
        unit.spelling = MathString{spelling[0].text(), spelling[1].text()};
    else if (!spelling.isEmpty())
        unit.spelling = MathString{spelling.word};
    return unit;
}

} // namespace

void Builder::indexListsAndUnits()
{
    for (const auto &[table, index] : {std::pair(Table::ValueList, &m_listIndex),
                                       std::pair(Table::Value, &m_valueIndex), std::pair(Table::Unit, &m_unitIndex)}) {
        for (qsizetype position = 0; const Record &record : m_parcel[table])
            index->add(record.id, position++);
    }
    m_lists.resize(m_parcel[Table::ValueList].size());
    for (qsizetype position = 0; const Record &value : m_parcel[Table::Value]) {
        readerOf(value).forEachItem(Field::OfList, [&](const Term &term) {
            if (const qsizetype list = m_listIndex.find(Identifier::parse(term.text()), value.id.supplier); list >= 0)
                m_lists[list].laterValues.append(position);
        });
        ++position;
    }
}

void Builder::describeType(Element &element, RecordReader &reader)
{
    const Resolve resolver = resolverFor(reader);
    NotedType noted;
    const bool isReadable =
        reader.parse(Field::DataType, [&](const QString &text) { noted = typeFrom(text, resolver); });
    for (QString &code : noted.codes)
        code = withCommas(code);
    if (!isReadable || !reader.has(Field::DataType))
        reader.note(Losses::Fate::Placeholder, tr("data types, now strings"));
    if (noted.isApproximate)
        reader.note(Losses::Fate::Changed, tr("data types that a dictionary lacks, now the nearest that it has"),
                    reader.line(Field::DataType));
    reader.forEachItem(Field::Constraints, [&](const Term &term) { addConstraint(noted.type, term, resolver); });
    const DataType ownConstraintsOnly = noted.type;
    reader.forEachItem(Field::PropertyConstraint, [&](const Term &term) {
        if (!addPropertyConstraint(noted.type, term, ownConstraintsOnly, resolver))
            reader.note(Losses::Fate::LeftOut, tr("property constraints of an unknown kind"), term.text());
    });
    element.setDataType(noted.type);
    changeInnermostType(element, [&](DataType &type) {
        if (type.kind == TypeKind::CodeList || type.kind == TypeKind::IntegerList)
            describeValues(type, noted, reader);
        if (noted.type.kind == TypeKind::Levels && type.kind == TypeKind::Named)
            type = {};
        if (isSimple(type.kind))
            type.format = reader.optionalLine(Field::Format);
        describeUnit(type, reader);
        describeMeanings(type, reader);
    });
}

void Builder::describeMeanings(DataType &type, RecordReader &reader)
{
    reader.parse(Field::Meanings, [&](const QString &text) {
        const Term term = parseTerm(text);
        const QString list = term.hasBrackets ? term[0].text() : term.text();
        const qsizetype position = m_listIndex.find(Identifier::parse(list), reader.record().id.supplier);
        DataType meanings{.kind = TypeKind::IntegerList};
        meanings.format = term[1].optionalText();
        meanings.valueList = position < 0 ? Box<ValueList>() : valueListAt(position, true);
        if (!meanings.valueList || !setMeanings(type, meanings))
            reader.note(Losses::Fate::LeftOut, tr("names of allowed values, without their list or their constraint"));
    });
}

void Builder::describeUnit(DataType &type, RecordReader &reader)
{
    const std::optional<TypeKind> measure = measureOf(type.kind);
    const bool namesUnit = reader.has(Field::Unit) || reader.has(Field::UnitText) || reader.has(Field::UnitId);
    if (!measure || (!namesUnit && !isMeasure(type.kind)))
        return;
    if (std::exchange(type.kind, *measure) != *measure)
        reader.note(Losses::Fate::Changed, tr("numbers with a unit, now measures"));

    UnitOptions options{reader.optionalLine(Field::UnitId)};
    reader.forEachItem(Field::OtherUnitIds,
                       [&options](const Term &term) { options.alternativeIdentifiers.append(term.text()); });
    reader.forEachItem(Field::OtherUnits,
                       [&](const Term &term) { options.alternatives.append(alternativeUnitFrom(term, reader)); });
    if (options != UnitOptions())
        type.unitOptions = options;

    QString symbol = reader.has(Field::Unit) ? reader.line(Field::Unit) : reader.line(Field::UnitText);
    if (const qsizetype listed = m_unitIndex.find(Identifier::parse(reader.line(Field::UnitId)));
        symbol.isEmpty() && listed >= 0)
        symbol = symbolInUnitSheet(m_parcel[Table::Unit][listed], m_parcel.languages.first());
    if (symbol.isEmpty() && !reader.isExact({Field::UnitDefinition}))
        return;
    DictionaryUnit unit{.spelling = reader.mathString(Field::UnitText, Field::UnitMarkup)};
    reader.parse(Field::UnitDefinition, [&](const QString &text) {
        // Whoever types another unit leaves the old one's definition behind.
        if (const Box<Unit> defined = unitFrom(parseTerm(text)); symbolOf(*defined) == symbol)
            unit.structure = defined;
    });
    if (!unit.structure && symbol.isEmpty())
        return;
    if (!unit.structure && reader.isExact({Field::Unit}))
        unit.structure = exportedUnit(symbol);
    if (!unit.structure && !reader.record().isOurs && !parseUnit(symbol))
        unit.structure = parseUnit(reader.line(Field::UnitText));
    if (!unit.structure)
        unit.structure = typedUnit(symbol, reader);
    if (!unit.spelling && symbolOf(*unit.structure) != symbol)
        unit.spelling = MathString{symbol};
    type.unit = std::move(unit);
}

void Builder::describeValues(DataType &type, const NotedType &noted, RecordReader &reader)
{
    const bool isOfIntegers = type.kind == TypeKind::IntegerList;
    const qsizetype position = m_listIndex.find(Identifier::parse(noted.list), reader.record().id.supplier);
    if (position >= 0)
        type.valueList = valueListAt(position, isOfIntegers);
    if (!noted.codes.isEmpty()) {
        const ValueList whole = type.valueList ? *type.valueList : ValueList{.languages = m_languages};
        ValueList list = subsetOf(whole, noted.codes, reader);
        if (isOfIntegers)
            makeCodesIntegers(list);
        type.valueList = std::move(list);
    }
    if (type.valueList && !type.valueList->values.isEmpty()) {
        if (isOfIntegers && std::holds_alternative<QString>(type.valueList->values.first().code)) {
            type.kind = TypeKind::CodeList;
            reader.note(Losses::Fate::Changed, tr("lists of integers that hold other codes, now lists of codes"));
        }
    } else if (noted.list.isEmpty()) {
        type = {.kind = isOfIntegers ? TypeKind::Integer : TypeKind::String};
        reader.note(Losses::Fate::Changed, tr("enumerations without values, now plain types"));
    } else {
        type = {.kind = TypeKind::Named, .target = resolve(ElementKind::Type, Identifier::parse(noted.list), reader)};
        reader.note(Losses::Fate::Changed, tr("value lists whose values no sheet holds, now references to named types"),
                    noted.list);
    }
}

/// The values that a type names, in its order. It may name one by its identifier.
ValueList Builder::subsetOf(ValueList list, const QStringList &codes, RecordReader &reader) const
{
    const QList<ListedValue> all = std::exchange(list.values, {});
    QHash<QString, qsizetype> positions;
    for (qsizetype position = 0; position < all.size(); ++position) {
        const std::optional<QString> identifier = all[position].details.valueOrDefault().identifier;
        if (identifier)
            positions.insert(Identifier::parse(*identifier).code, position);
    }
    for (qsizetype position = all.size() - 1; position >= 0; --position)
        positions.insert(Printer::code(all[position].code), position);
    const bool areIntegers = !all.isEmpty() && std::holds_alternative<qint64>(all.first().code);

    QSet<qsizetype> taken;
    for (const QString &code : codes) {
        const QString plain = areIntegers && isWholeNumber(code) ? QString::number(code.toLongLong()) : code;
        const qsizetype position = positions.value(plain, positions.value(Identifier::parse(code).code, -1));
        list.values.append(position < 0 ? bareValue(code, reader) : all[position]);
        taken.insert(position);
    }
    for (qsizetype position = 0; position < all.size(); ++position) {
        if (!taken.contains(position))
            reader.note(Losses::Fate::LeftOut, tr("values of a list that the data type does not name"),
                        Printer::code(all[position].code));
    }
    return list;
}

ListedValue Builder::bareValue(const QString &code, RecordReader &reader) const
{
    reader.note(Losses::Fate::Placeholder, tr("names of listed values, for which the code stands in"), code);
    return {code, namesIn(m_languages, languageOf(m_parcel.languages.first()), code)};
}

Box<ValueList> Builder::valueListAt(qsizetype position, bool isOfIntegers)
{
    Box<ValueList> &built = m_lists[position].built[isOfIntegers ? 1 : 0];
    if (built)
        return built;
    const Record &record = m_parcel[Table::ValueList][position];
    RecordReader reader = readerOf(record);
    ValueList list{.source = reader.source(),
                   .languages = m_languages,
                   .definition = reader.text(Field::Definition),
                   .icon = reader.graphics(Field::Figure)};
    if (reader.has(Field::Name))
        list.terms.append(reader.names({}));
    if (!record.isOurs)
        reader.note(Losses::Fate::Changed, tr("value lists, now without a code and within each type that uses them"));

    static const QRegularExpression separator(uR"([\s;]+)"_s);
    QStringList terms, codes;
    reader.forEachItem(Field::Terms, [&](const Term &term) {
        terms += record.isOurs || term.isQuoted ? QStringList{term.text()}
                                                : term.text().split(separator, Qt::SkipEmptyParts);
    });
    reader.forEachItem(Field::Codes, [&codes](const Term &term) { codes.append(term.text()); });
    const bool areInStep = terms.size() == codes.size();
    QSet<qsizetype> taken;
    for (qsizetype index = 0; index < terms.size(); ++index) {
        const Identifier id = Identifier::parse(terms[index]);
        const qsizetype value = m_valueIndex.find(id, record.id.supplier);
        if (value >= 0)
            list.values.append(listedValueAt(value, areInStep ? codes[index] : QString(), codes));
        else if (areInStep || codes.isEmpty())
            list.values.append(bareValue(codes.value(index, id.code), reader));
        taken.insert(value);
    }
    for (const qsizetype value : std::as_const(m_lists[position].laterValues)) {
        if (!taken.contains(value))
            list.values.append(listedValueAt(value, {}));
    }
    if (!areInStep) {
        QSet<QString> present;
        for (const ListedValue &value : std::as_const(list.values))
            present.insert(Printer::code(value.code));
        for (const QString &code : std::as_const(codes)) {
            if (!present.contains(code))
                list.values.append(bareValue(code, reader));
        }
    }
    if (isOfIntegers)
        makeCodesIntegers(list);
    reader.noteUnused();
    return built = std::move(list);
}

ListedValue Builder::listedValueAt(qsizetype position, const QString &codeInList, const QStringList &codesInList)
{
    const Record &record = m_parcel[Table::Value][position];
    // A value that several lists share is listed once.
    Losses repeated;
    RecordReader reader(m_parcel, record, m_languages, m_usedValues.contains(position) ? repeated : m_losses, m_faults);
    m_usedValues.insert(position);
    QString code = codeInList;
    for (const Field field : {Field::Symbol, Field::Codes}) {
        // The list may give its codes in another order than its values.
        const QString own = withCommas(record.text(field));
        if (code.isEmpty() || own == code || (field == Field::Symbol && !own.isEmpty() && codesInList.contains(own)))
            code = reader.valueCode(field);
    }
    if (code.isEmpty() && !record.isOurs) {
        code = record.id.code;
        reader.note(Losses::Fate::Placeholder, tr("codes of listed values, for which that of the row stands in"));
    }
    ValueDetails details{reader.text(Field::Definition), reader.optionalLine(Field::Status),
                         reader.optionalLine(Field::ValueId), reader.deprecation()};
    // A row that names its list was added to an export, where identifiers are only made up.
    if (reader.line(Field::OfList).isEmpty() && !details.identifier && !record.isOurs) {
        details.identifier = Identifier{record.id.supplier, record.id.code, record.id.version}.toString();
        reader.line(Field::Version);
    }
    ListedValue value{code, reader.names(code), reader.source(),
                      details == ValueDetails() ? Box<ValueDetails>() : details};
    reader.noteUnused();
    return value;
}

void Builder::noteUnusedListsAndUnits()
{
    for (qsizetype position = 0; position < m_lists.size(); ++position) {
        if (!m_lists[position].built[0] && !m_lists[position].built[1])
            readerOf(m_parcel[Table::ValueList][position])
                .note(Losses::Fate::LeftOut, tr("value lists that no type uses"));
    }
    for (qsizetype position = 0; const Record &value : m_parcel[Table::Value]) {
        if (!m_usedValues.contains(position++))
            readerOf(value).note(Losses::Fate::LeftOut, tr("values that no used list has"));
    }
    for (const Record &unit : m_parcel[Table::Unit])
        readerOf(unit).note(Losses::Fate::LeftOut, tr("descriptions of units, but for their symbols"));
}

} // namespace plib::parcels
