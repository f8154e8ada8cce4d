#include "authoring/types.h"

#include "authoring/contenttext.h"
#include "authoring/inputerror.h"
#include "authoring/maker.h"
#include "dictionary/inheritance.h"
#include "dictionary/printer.h"
#include "dictionary/unitparser.h"
#include "dictionary/valueformat.h"

#include <QLocale>

#include <cmath>
#include <map>

namespace plib {
namespace {

struct Types
{
    Q_DECLARE_TR_FUNCTIONS(Types)
};

QStringList entityNames(Edition edition, const QString &entities)
{
    QStringList names = entities.split(u' ');
    for (QString &name : names)
        name.prepend(schemaNameOf(edition) + u'.');
    return names;
}

QString entitiesOf(TypeKind kind)
{
    switch (kind) {
    case TypeKind::Aggregate:
        return u"AGGREGATE_TYPE"_s;
    case TypeKind::Placement:
        return u"PLACEMENT"_s;
    case TypeKind::Axis1Placement:
        return u"PLACEMENT AXIS1_PLACEMENT"_s;
    case TypeKind::Axis2Placement2d:
        return u"PLACEMENT AXIS2_PLACEMENT_2D"_s;
    case TypeKind::Axis2Placement3d:
        return u"PLACEMENT AXIS2_PLACEMENT_3D"_s;
    default:
        return u"DATE"_s;
    }
}

ValueList listFor(const Dictionary &dictionary, TypeKind kind, const DataType &former)
{
    ValueList list = former.valueList ? *former.valueList : ValueList{.languages = dictionary.mainLanguageList()};
    const bool areAllNumbers = std::ranges::all_of(list.values, [](const ListedValue &value) {
        bool isNumber = false;
        Printer::code(value.code).toLongLong(&isNumber);
        return isNumber;
    });
    for (qint64 number = 1; ListedValue & value : list.values) {
        const QString code = Printer::code(value.code);
        value.code =
            kind == TypeKind::CodeList ? ValueCode(code) : ValueCode(areAllNumbers ? code.toLongLong() : number++);
    }
    if (list.values.isEmpty())
        list.values.append(
            nextValue(list, kind, dictionary.languages().first(),
                      contentText(dictionary.languages().first(), "Types", QT_TRANSLATE_NOOP("Types", "first value"))));
    return list;
}

Value listedValueFrom(const QString &text, const ValueList &list)
{
    const auto isCalled = [&text](const ListedValue &value) {
        const Text &name = value.meaning.preferred;
        for (qsizetype index = 0; index < name.count(); ++index) {
            if (name.at(index).compare(text, Qt::CaseInsensitive) == 0)
                return true;
        }
        return Printer::code(value.code).compare(text, Qt::CaseInsensitive) == 0;
    };
    auto found =
        std::ranges::find(list.values, text, [](const ListedValue &value) { return Printer::code(value.code); });
    if (found == list.values.end())
        found = std::ranges::find_if(list.values, isCalled);
    if (found == list.values.end())
        throw InputError{Types::tr("“%1” is not in the value list.").arg(text)};
    return std::visit([](const auto &code) { return Value(code); }, found->code);
}

} // namespace

QList<TypeKind> typeKindsOf(Edition edition, TypePlace place)
{
    using enum TypeKind;
    const bool is1998 = edition == Edition::Of1998;
    if (place == TypePlace::InLevels)
        return is1998 ? QList{RealMeasure, IntegerMeasure, Real, Integer, RealCurrency, IntegerCurrency, Number}
                      : QList{RealMeasure, IntegerMeasure};
    QList kinds{RealMeasure, IntegerMeasure, Levels,  CodeList,     IntegerList,    String,
                Boolean,     Real,           Integer, RealCurrency, IntegerCurrency};
    if (is1998)
        kinds += Number;
    else
        kinds += {Rational, RationalMeasure, TranslatableString, NonTranslatableString, Uri, Date, Time, DateTime};
    return kinds + QList{Named,     ClassReference, Aggregate,        EntityInstance,
                         Placement, Axis1Placement, Axis2Placement2d, Axis2Placement3d};
}

QStringList allowedEntityNames(Edition edition)
{
    return entityNames(
        edition,
        u"DATE CALENDAR_DATE LOCAL_TIME DATE_AND_TIME PERSON ORGANIZATION ADDRESS PROPERTY_VALUE_EXTERNAL_ITEM"_s);
}

DataType typeOfKind(const Dictionary &dictionary, TypeKind kind, ElementId ofClass, const DataType *former)
{
    if (former && former->kind == kind)
        return *former;
    const DataType *innermost = innermostType(dictionary, former);
    const DataType old = innermost ? *innermost : DataType();
    const Edition edition = dictionary.edition();
    DataType type{kind};
    if (isSimple(kind)) {
        const auto format = old.format ? ValueFormat::read(*old.format) : std::nullopt;
        const bool keepsFormat =
            format && format->suits(kind) && kind != TypeKind::Boolean && old.kind != TypeKind::Boolean;
        type.format = keepsFormat ? *old.format : ValueFormat::usualFor(kind).spelling(edition);
    }
    if (isMeasure(kind)) {
        type.unit = old.unit || old.unitOptions ? old.unit : DictionaryUnit{parseUnit(u"mm"_s), MathString{u"mm"_s}};
        type.unitOptions = old.unitOptions;
    } else if (kind == TypeKind::IntegerCurrency || kind == TypeKind::RealCurrency) {
        type.currency = old.currency;
    } else if (kind == TypeKind::CodeList || kind == TypeKind::IntegerList) {
        type.valueList = listFor(dictionary, kind, old);
    } else if (kind == TypeKind::Levels) {
        type.levels = {Level::Min, Level::Nom, Level::Max};
        type.item = typeOfKind(
            dictionary, typeKindsOf(edition, TypePlace::InLevels).contains(old.kind) ? old.kind : TypeKind::RealMeasure,
            ofClass, &old);
    } else if (kind == TypeKind::ClassReference) {
        type.target = ofClass;
    } else if (kind == TypeKind::Named) {
        type.target = (applicableMembers(dictionary, ofClass, ElementKind::Type)
                       + visibleMembers(dictionary, ofClass, ElementKind::Type))
                          .value(0)
                          .element;
        if (!type.target)
            throw InputError{Types::tr("No named type is visible here. Add one first, or give this type a name.")};
    } else if (kind == TypeKind::Aggregate) {
        type.aggregate = Aggregate{.lower = 0};
        type.item = former ? *former : typeOfKind(dictionary, TypeKind::String, ofClass);
    }
    if (kind >= TypeKind::Aggregate)
        type.entityNames = entityNames(edition, entitiesOf(kind));
    return type;
}

QList<DictionaryUnit> unitsInUse(const Dictionary &dictionary)
{
    std::map<QString, std::pair<qsizetype, const DictionaryUnit *>> counts;
    for (const ElementId id : dictionary.ids()) {
        if (const DictionaryUnit *unit = ownInnermostType(dictionary[id]).unit.get())
            --counts.try_emplace(symbolOf(*unit), 0, unit).first->second.first;
    }
    std::multimap<qsizetype, const DictionaryUnit *> byUse;
    for (const auto &[symbol, entry] : counts)
        byUse.insert(entry);
    QList<DictionaryUnit> units;
    for (const auto &[count, unit] : byUse)
        units.append(*unit);
    return units;
}

DictionaryUnit unitSpelt(const Dictionary &dictionary, const QString &text)
{
    const QString spelling = text.trimmed();
    const Box<Unit> parsed = parseUnit(spelling);
    // That the dictionary has the picohenry does not make "pH" one.
    const Box<Unit> misreading = parsed ? Box<Unit>() : parseUnitLiterally(spelling);
    for (const DictionaryUnit &unit : unitsInUse(dictionary)) {
        if (symbolOf(unit) != spelling || !unit.structure || unit.structure == misreading)
            continue;
        // One whose structure is at odds with its text is a fault that should not spread.
        if (!parsed || !areDifferentUnits(*parsed, *unit.structure))
            return unit;
    }
    if (!parsed && !looksLikeUnit(spelling))
        throw InputError{
            Types::tr("“%1” is not a known unit. Units are written like mm, N·m, kg/m^3, 1/min or °C.").arg(spelling)};
    return {parsed ? parsed : unitByName(spelling), MathString{spelling}};
}

DictionaryUnit countingUnit(const QString &name)
{
    return {Unit{.kind = UnitKind::ContextDependent, .name = name, .dimensions = Dimensions()}, MathString{name}};
}

ListedValue nextValue(const ValueList &list, TypeKind kind, const Language &language, const QString &name)
{
    qint64 highest = list.values.size();
    for (const ListedValue &value : list.values) {
        const qint64 number = Printer::code(value.code).toLongLong();
        highest = number < std::numeric_limits<qint64>::max() ? std::max(highest, number) : highest;
    }
    return {codeFrom(QString::number(highest + 1), kind), namesIn(list.languages, language, name)};
}

ValueCode codeFrom(const QString &text, TypeKind kind)
{
    if (kind != TypeKind::IntegerList)
        return text;
    bool isNumber = false;
    const qint64 number = text.toLongLong(&isNumber);
    if (!isNumber)
        throw InputError{Types::tr("“%1” is not a whole number.").arg(text)};
    return number;
}

Value valueFrom(const Dictionary &dictionary, const QString &text, const DataType *type)
{
    type = resolvedType(dictionary, type);
    const QString word = text.trimmed();
    if (word.isEmpty())
        return {};
    if (type && type->valueList)
        return listedValueFrom(word, *type->valueList);
    if (!type || isString(type->kind))
        return text;
    if (type->kind == TypeKind::Boolean) {
        for (const bool truth : {true, false}) {
            const QStringList words = (truth ? u"true yes y t 1"_s : u"false no n f 0"_s).split(u' ')
                                      << Printer::print(truth).toString();
            if (words.contains(word, Qt::CaseInsensitive))
                return truth;
        }
        throw InputError{Types::tr("“%1” is neither yes nor no.").arg(word)};
    }
    if (!isNumber(type->kind))
        throw InputError{Types::tr("A value of the type “%1” cannot be typed.").arg(Printer::typeName(type->kind))};
    bool isRead = false;
    if (const qint64 whole = word.toLongLong(&isRead); isRead && !isReal(type->kind))
        return whole;
    const double real = QString(word).replace(u',', u'.').replace(u'−', u'-').toDouble(&isRead);
    if (isInteger(type->kind) || !isRead || !std::isfinite(real))
        throw InputError{
            (isInteger(type->kind) ? Types::tr("“%1” is not a whole number.") : Types::tr("“%1” is not a number."))
                .arg(word)};
    return real;
}

QList<DomainConstraint> constraintsFor(const Dictionary &dictionary, const DataType *type)
{
    type = resolvedType(dictionary, type);
    if (!type || dictionary.edition() == Edition::Of1998)
        return {};
    const TypeKind kind = type->kind == TypeKind::Levels && type->item ? type->item->kind : type->kind;
    QList<DomainConstraint> all;
    if (isNumber(kind) && !type->valueList)
        all.append({RangeConstraint{.min = isInteger(kind) ? Number(qint64(0)) : Number(0.0), .minInclusive = true}});
    if (type->valueList && !type->valueList->values.isEmpty())
        all.append({EnumerationConstraint{
            {valueFrom(dictionary, Printer::code(type->valueList->values.first().code), type)}}});
    else if (isSimple(type->kind))
        all.append({EnumerationConstraint{{valueFrom(dictionary, u"1"_s, type)}}});
    if (isString(kind))
        all += {{LengthConstraint{.min = 1}}, {PatternConstraint{u".*"_s}}};
    if (type->aggregate && type->aggregate->kind != AggregateKind::Array)
        all.append({CardinalityConstraint{.min = 1}});
    if (kind == TypeKind::ClassReference)
        all.append({SubclassConstraint{{type->target}}});
    if (kind >= TypeKind::EntityInstance)
        all.append({EntitySubtypeConstraint{type->entityNames}});
    return all;
}

std::span<const Classification> classifications()
{
    // clang-format off
    static constexpr Classification all[] = {
        {"A11", QT_TRANSLATE_NOOP("Types", "region or country")},     {"A12", QT_TRANSLATE_NOOP("Types", "place")},
        {"A13", QT_TRANSLATE_NOOP("Types", "route or network")},      {"A21", QT_TRANSLATE_NOOP("Types", "organization")},
        {"A22", QT_TRANSLATE_NOOP("Types", "office holder")},         {"A31", QT_TRANSLATE_NOOP("Types", "date or period")},
        {"A32", QT_TRANSLATE_NOOP("Types", "time of day")},           {"A41", QT_TRANSLATE_NOOP("Types", "private person")},
        {"A51", QT_TRANSLATE_NOOP("Types", "product")},               {"A52", QT_TRANSLATE_NOOP("Types", "class of products")},
        {"A53", QT_TRANSLATE_NOOP("Types", "batch or packaging")},    {"A54", QT_TRANSLATE_NOOP("Types", "transport")},
        {"A55", QT_TRANSLATE_NOOP("Types", "how it is made")},        {"A56", QT_TRANSLATE_NOOP("Types", "function or use")},
        {"A57", QT_TRANSLATE_NOOP("Types", "material")},              {"A58", QT_TRANSLATE_NOOP("Types", "shape or size")},
        {"A59", QT_TRANSLATE_NOOP("Types", "quality or testing")},    {"A61", QT_TRANSLATE_NOOP("Types", "document or message")},
        {"A62", QT_TRANSLATE_NOOP("Types", "piece of information")},  {"A63", QT_TRANSLATE_NOOP("Types", "data medium")},
        {"A71", QT_TRANSLATE_NOOP("Types", "unit of measure")},       {"A79", QT_TRANSLATE_NOOP("Types", "kind of measurement")},
        {"A81", QT_TRANSLATE_NOOP("Types", "account")},               {"A82", QT_TRANSLATE_NOOP("Types", "project")},
        {"A83", QT_TRANSLATE_NOOP("Types", "procedure")},             {"A91", QT_TRANSLATE_NOOP("Types", "abstraction, such as a colour")},
        {"A93", QT_TRANSLATE_NOOP("Types", "clause")}};
    // clang-format on
    return all;
}

} // namespace plib
