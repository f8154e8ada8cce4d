#include "tests/model/formats/oddeditor.h"

#include "authoring/editing.h"
#include "dictionary/inheritance.h"
#include "dictionary/unitparser.h"

namespace plib::test {

QString OddEditor::word()
{
    static const QStringList pieces =
        u"A|b|K0|01|7|1.5|1,5|1e3|TRUE|?| |\n|\r\n|\t|,|;|(|)|{|}|\"|'|#|##|###|#002C|%23|%|-|_|=|&|<|]]>|?>|\\|ä|Ж|😀"
        u"|\x01| OF |UNIVERSE|{(a,en)}|_x000D_|2020-01-02|a://b"_s.split(u'|');
    QString word;
    for (int count = below(4); count > 0; --count)
        word += oneOf(pieces);
    return word;
}

std::optional<QString> OddEditor::wordOrNothing()
{
    return oneIn(3) ? std::nullopt : std::optional(word());
}

QString OddEditor::identifier(QStringView codeSpace)
{
    const QString code = u"X%1"_s.arg(below(20));
    return oneOf(QStringList{u"0999-1#%1-%2#001"_s.arg(codeSpace, code), u"0999/1#"_s + code,
                             u"0112/2///62720#%1##2"_s.arg(code), code, word()});
}

Text OddEditor::text()
{
    const Box<LanguageList> list = m_dictionary.mainLanguageList();
    Text text;
    for (const Language &language : m_dictionary.languages())
        text = text.with(language, word(), list);
    return text;
}

Names OddEditor::names()
{
    Names names{text(), oneIn(2) ? text() : Text(), {}, m_dictionary.mainLanguageList()};
    for (int count = below(3); count > 0; --count) {
        const Label synonym{word(), names.languages ? std::optional(oneOf(names.languages->languages)) : std::nullopt};
        if (!names.synonyms.contains(synonym))
            names.synonyms.append(synonym);
    }
    if (oneIn(6))
        names.icon = graphics();
    return names;
}

MathString OddEditor::mathString()
{
    return {word(), oneIn(5) ? std::optional(word()) : std::nullopt};
}

Graphics OddEditor::graphics()
{
    static const QStringList files =
        u"a b.png|50%.png|a%20b.png|größe.png|no#1.png|all.pdf#page=2|x/y.png|{a,b}.png|urn:x:1|C:\\a.png"
        u"|https://example.org/a?b=%26&c=d+e#f|https://example.org/%F6 x"_s.split(u'|');
    QStringList chosen{oneOf(files), oneIn(4) ? word() + u".png"_s : oneOf(files)};
    chosen.removeDuplicates();
    return {.files = chosen.first(1 + below(chosen.size()))};
}

DictionaryUnit OddEditor::unit()
{
    static const QStringList symbols =
        u"mm pH PS Mg r/min 1/min W/mK kg/m³ N·m °C ° % dB inch l/h mSv Gy Bq bar m^0.5 Nm3/h rpm Nm"_s.split(u' ');
    const QString symbol = oneIn(8) ? word() : oneOf(symbols);
    const Box<Unit> built = oneIn(4) ? Box<Unit>() : parseUnitLiterally(symbol);
    const Box<MathString> spelling = oneOf(QList<Box<MathString>>{{}, MathString{symbol}, mathString()});
    return {built ? built : unitByName(symbol), spelling};
}

ValueList OddEditor::valueList(TypeKind kind)
{
    ValueList list{.languages = m_dictionary.mainLanguageList()};
    for (qint64 number = 1, count = 1 + below(3); number <= count; ++number) {
        ListedValue value{kind == TypeKind::IntegerList ? ValueCode(number) : ValueCode(word()), names()};
        if (oneIn(2))
            value.details = ValueDetails{oneIn(2) ? text() : Text(), wordOrNothing(), identifier(u"07")};
        list.values.append(value);
    }
    for (int count = below(3); count > 0; --count)
        list.terms.append(names());
    if (oneIn(4))
        list.definition = text();
    return list;
}

Value OddEditor::valueFor(const DataType &type)
{
    const double real = oneOf(QList{0.1, -2.0, 1e-30, 1e22, 1.0 / 3, double(below(100))});
    const auto whole = oneOf(QList<qint64>{0, -7, 3'000'000'000, below(100)});
    if (type.aggregate)
        return Box(AggregateValue{type.aggregate->kind, {valueFor(*type.item)}});
    if (type.kind == TypeKind::Levels)
        return Box(LevelValue{true, {real, std::nullopt, std::nullopt, real + 1}});
    if (type.valueList && !type.valueList->values.isEmpty())
        return std::visit([](const auto &code) { return Value(code); }, oneOf(type.valueList->values).code);
    if (type.kind == TypeKind::Boolean)
        return oneIn(2);
    if (isNumber(type.kind))
        return isInteger(type.kind) ? Value(whole) : Value(real);
    if (type.kind == TypeKind::TranslatableString && m_dictionary.mainLanguageList())
        return Box(text());
    return oneOf(QStringList{word(), word(), u"2020-02-29"_s, u"2021"_s, u"12:30:00Z"_s, u"2020-01-01T00:00:00"_s,
                             u"https://example.org/a#b"_s, u"RED (0999-1#07-ELSEWHERE#001)"_s});
}

DomainConstraint OddEditor::constraintFor(const DataType &type)
{
    const int choice = below(4);
    if (choice == 0 && type.aggregate)
        return {CardinalityConstraint{below(3), std::nullopt}};
    if (choice == 0 && isInteger(type.kind))
        return {RangeConstraint{qint64(-1), qint64(below(50)), true, !oneIn(4)}};
    if (choice == 0 && isNumber(type.kind))
        return {RangeConstraint{std::nullopt, 0.1 * below(50), std::nullopt, true}};
    if (choice == 0)
        return {PatternConstraint{word()}};
    if (choice == 1 && isString(type.kind))
        return {LengthConstraint{std::nullopt, below(9)}};
    EnumerationConstraint enumeration{{valueFor(type)}};
    if (const Value second = valueFor(type); second != enumeration.values.first())
        enumeration.values.append(second);
    if (oneIn(3))
        enumeration.meanings = DataType{.kind = TypeKind::IntegerList, .valueList = valueList(TypeKind::IntegerList)};
    return {enumeration};
}

DataType OddEditor::simpleType()
{
    using enum TypeKind;
    DataType type{oneOf(QList{Boolean,
                              String,
                              TranslatableString,
                              NonTranslatableString,
                              Uri,
                              Date,
                              Time,
                              DateTime,
                              CodeList,
                              CodeList,
                              Integer,
                              IntegerMeasure,
                              IntegerCurrency,
                              IntegerList,
                              Real,
                              RealMeasure,
                              RealMeasure,
                              RealCurrency,
                              Rational,
                              RationalMeasure})};
    type.format = wordOrNothing();
    if (type.kind == CodeList || type.kind == IntegerList)
        type.valueList = valueList(type.kind);
    if (type.kind == IntegerCurrency || type.kind == RealCurrency)
        type.currency = oneIn(2) ? u"EUR"_s : wordOrNothing();
    if (isMeasure(type.kind)) {
        type.unit = unit();
        if (oneIn(2))
            type.unitOptions = UnitOptions{identifier(u"05"), {unit()}, {identifier(u"05")}};
    }
    return type;
}

DataType OddEditor::dataType()
{
    DataType type = simpleType();
    if (oneIn(2))
        type.constraints.append(constraintFor(type));
    if (isReal(type.kind) && oneIn(3))
        type = {.kind = TypeKind::Levels, .levels = {Level::Min, Level::Max}, .item = type};
    if (oneIn(4)) {
        const auto kind = oneOf(QList{AggregateKind::List, AggregateKind::Set, AggregateKind::Bag});
        type = {.kind = TypeKind::Aggregate,
                .aggregate = Aggregate{kind, below(2)},
                .item = type,
                .entityNames = {schemaNameOf(Edition::Of2012) + u".AGGREGATE_TYPE"_s}};
    }
    if (type.item && oneIn(3))
        type.constraints.append(constraintFor(type));
    return type;
}

ElementId OddEditor::any(ElementKind kind)
{
    QList<ElementId> ids = m_dictionary.ids(kind);
    ids.removeIf([this](ElementId id) { return !m_dictionary[id].isDescribed; });
    return oneOf(ids);
}

void OddEditor::editOnce(Dictionary &dictionary)
{
    using enum ElementKind;
    m_dictionary = dictionary;
    const ElementId id = any(oneOf(QList{Supplier, Class, Class, Class, Property, Property, Property, Property, Type}));
    if (!id)
        return;
    changeElement(dictionary, id, [this](Element &element) {
        if (oneIn(12))
            element.code += word();
        else if (auto *supplier = element.as<plib::Supplier>())
            editSupplier(*supplier);
        else if (element.as<NamedType>())
            element.setDataType(dataType());
        else if (oneIn(3))
            editDescription(element);
        else if (auto *details = element.as<plib::Class>())
            editClass(*details);
        else
            editProperty(*element.as<plib::Property>());
    });
}

void OddEditor::editDescription(Element &element)
{
    switch (below(7)) {
    case 0:
        element.names = names();
        break;
    case 1:
        element.definition = text();
        element.note = text();
        break;
    case 2:
        element.source = SourceDocument{oneIn(2) ? text() : Text(word())};
        break;
    case 3:
        element.deprecation = Deprecation{oneIn(2), oneIn(2) ? text() : Text()};
        break;
    case 4:
        element.dates = Dates{u"2020-01-15"_s, oneIn(3) ? word() : u"2021-02-16"_s, wordOrNothing()};
        break;
    case 5:
        element.revision = word();
        break;
    default:
        element.administration = Administration{wordOrNothing(), oneOf(m_dictionary.languages())};
    }
}

void OddEditor::editSupplier(Supplier &details)
{
    details.organization = Organization{wordOrNothing(), word(), wordOrNothing()};
    changeBox(details.address, [this](Address &address) { address.lines[size_t(below(12))] = word(); });
}

void OddEditor::editClass(Class &details)
{
    const ElementId property = any(ElementKind::Property);
    const DataType *type = property ? resolvedType(m_dictionary, m_dictionary[property].dataType()) : nullptr;
    if (!type || details.kind == ClassKind::Categorization) {
        details.position = word();
        return;
    }
    const Constraint integrity{.identifier = oneIn(2) ? std::optional(identifier(u"04")) : std::nullopt,
                               .property = property,
                               .domain = constraintFor(*type)};
    const Filter filter{property, DomainConstraint{EnumerationConstraint{{valueFor(*type)}}}};
    switch (below(6)) {
    case 0:
        details.drawing = graphics();
        break;
    case 1:
        details.codedName = word();
        details.keywords = names().synonyms;
        break;
    case 2:
    case 3:
        details.constants.append({property, valueFor(*type)});
        break;
    default:
        details.constraints.append(oneOf(QList<Constraint>{
            integrity,
            {ConstraintKind::Identifier, identifier(u"04")},
            {.kind = ConstraintKind::Context, .property = property, .context = {integrity}},
            {.kind = ConstraintKind::Configuration, .precondition = {filter}, .postcondition = {filter}}}));
    }
}

void OddEditor::editProperty(Property &details)
{
    switch (below(6)) {
    case 0:
        details.symbol = mathString();
        details.otherSymbols = {mathString()};
        break;
    case 1:
        details.formula = mathString();
        details.classification = wordOrNothing();
        break;
    case 2:
        details.figure = graphics();
        break;
    default:
        details.type = dataType();
    }
}

} // namespace plib::test
