#include "parts/columns.h"

#include "dictionary/inheritance.h"
#include "dictionary/printer.h"
#include "sheets/unitconversion.h"

#include <QSet>

namespace plib {
namespace {

/// What the parts at hand do with properties, at one depth of nesting.
struct PropertyUse
{
    QList<ElementId> order;
    struct Entry
    {
        Box<LanguageList> languages;
        std::array<bool, 4> levels{};
        std::shared_ptr<PropertyUse> nested, context;
    };
    QHash<ElementId, Entry> entries;

    void note(const QList<PropertyValue> &values)
    {
        for (qsizetype index = 0; index < values.size(); ++index) {
            const PropertyValue &given = values[index];
            const auto *text = std::get_if<Box<Text>>(&given.value);
            const auto *levels = std::get_if<Box<LevelValue>>(&given.value);
            const auto *part = std::get_if<Box<Part>>(&given.value);
            // Most catalogues are tables of plain values, which then need no look-up at all.
            if (!given.property
                || (!text && !levels && !part && !given.context && order.value(index) == given.property))
                continue;
            if (!entries.contains(given.property))
                order.append(given.property);
            Entry &entry = entries[given.property];
            if (text && !entry.languages)
                entry.languages = (*text)->languages();
            for (size_t level = 0; levels && level < entry.levels.size(); ++level)
                entry.levels[level] = entry.levels[level] || (*levels)->levels[level];
            if (part)
                made(entry.nested).note((*part)->values);
            if (given.context)
                made(entry.context).note(*given.context);
        }
    }

    static PropertyUse &made(std::shared_ptr<PropertyUse> &use)
    {
        if (!use)
            use = std::make_shared<PropertyUse>();
        return *use;
    }
};

QList<ElementId> withoutRepeats(const QList<ElementId> &ids)
{
    QList<ElementId> unique;
    QSet<ElementId> seen;
    for (const ElementId id : ids) {
        if (id && !seen.contains(id))
            unique.append(id);
        seen.insert(id);
    }
    return unique;
}

class ColumnMaker
{
public:
    ColumnMaker(const Dictionary &world, ColumnSet choice)
        : m_world(world)
        , m_choice(choice)
        , m_languages(world.mainLanguageList())
    {
    }

    QList<PartColumn> columns;

    QList<ElementId> propertiesOf(ElementId ofClass) const
    {
        QList<ElementId> properties, ofOneClass;
        ElementId from;
        for (const Member &member : applicableMembers(m_world, ofClass, ElementKind::Property)) {
            if (std::exchange(from, member.from) != member.from)
                properties = std::exchange(ofOneClass, {}) + properties;
            ofOneClass.append(member.element);
        }
        return ofOneClass + properties;
    }

    void addNaming(PartColumn::Kind number, PartColumn::Kind designation)
    {
        const Box<DataType> text = DataType();
        columns.append({.kind = number, .type = text});
        addWordings({.kind = designation, .type = text}, m_languages);
    }

    void addProperty(PartColumn column, const PropertyUse *use)
    {
        const PropertyUse::Entry used = use ? use->entries.value(column.property) : PropertyUse::Entry();
        const auto *property = m_world.described<Property>(column.property);
        const DataType *type = property ? resolvedType(m_world, property->type.get()) : nullptr;
        column.type = type ? Box(*type) : Box<DataType>();
        if (type ? type->kind == TypeKind::Levels : std::ranges::any_of(used.levels, std::identity()))
            addLevels(column, used);
        else if (!addFeature(column, used))
            addPlain(column, used);
        if (column.dependent)
            return;
        const QList<ElementId> declared = property ? property->conditions : QList<ElementId>();
        for (const ElementId id : withoutRepeats(used.context ? declared + used.context->order : declared))
            addProperty({.features = column.features, .dependent = column.property, .property = id},
                        used.context.get());
    }

private:
    // Beyond these, a feature is one cell of text.
    static constexpr qsizetype deepestFeature = 3, mostColumns = 2000;
    static constexpr qsizetype mostSubclassProperties = 50;

    void addWordings(PartColumn column, const Box<LanguageList> &languages)
    {
        if (!languages || languages->languages.isEmpty())
            return columns.append(column);
        column.languages = languages;
        for (const Language &language : languages->languages) {
            column.language = language;
            columns.append(column);
        }
    }

    void addPlain(const PartColumn &column, const PropertyUse::Entry &used)
    {
        const DataType *type = column.type.get();
        if (used.languages || (type && type->kind == TypeKind::TranslatableString))
            return addWordings(column, used.languages ? used.languages : m_languages);
        columns.append(column);
        if (m_choice == ColumnSet::All && m_languages && type && type->kind == TypeKind::String && !column.isKey)
            addWordings(column, m_languages);
    }

    void addLevels(PartColumn column, const PropertyUse::Entry &used)
    {
        const DataType declared = column.type.valueOrDefault();
        const DataType *item = resolvedType(m_world, declared.item.get());
        column.type = item ? Box(*item) : Box<DataType>();
        for (const Level level : {Level::Min, Level::Nom, Level::Typ, Level::Max}) {
            column.level = level;
            if (declared.levels.contains(level) || used.levels[size_t(level)])
                columns.append(column);
        }
    }

    QList<ElementId> subclassesOf(ElementId ofClass) const
    {
        QList<ElementId> classes = m_world.usersOf(ofClass, Relation::Superclass);
        for (qsizetype index = 0; index < classes.size() && classes.size() <= mostSubclassProperties; ++index)
            classes += m_world.usersOf(classes[index], Relation::Superclass);
        return classes;
    }

    bool addFeature(const PartColumn &column, const PropertyUse::Entry &used)
    {
        if (!column.type || column.type->kind != TypeKind::ClassReference || column.dependent)
            return false;
        const ElementId target = column.type->target;
        const auto *details = m_world.described<Class>(target);
        if (!details || column.features.size() >= deepestFeature || columns.size() > mostColumns
            || std::ranges::count(column.features, target, &Feature::ofClass) > 0)
            return false;

        const QList<Feature> features = column.features + QList{Feature{column.property, target, details->kind}};
        const QList<ElementId> subclasses = subclassesOf(target);
        QList<ElementId> properties = propertiesOf(target), ofSubclasses;
        for (const ElementId id : subclasses) {
            if (const auto *subclass = m_world.described<Class>(id))
                ofSubclasses += subclass->properties;
        }
        if (ofSubclasses.size() <= mostSubclassProperties)
            properties += ofSubclasses;
        if (!subclasses.isEmpty() || properties.isEmpty()) {
            columns.append({.kind = PartColumn::Kind::FeatureClass,
                            .features = features,
                            .type = column.type,
                            .isKey = column.isKey});
        }
        for (const ElementId id : withoutRepeats(used.nested ? properties + used.nested->order : properties))
            addProperty({.features = features, .property = id, .isKey = column.isKey}, used.nested.get());
        return true;
    }

    const Dictionary &m_world;
    ColumnSet m_choice;
    Box<LanguageList> m_languages;
};

const char *nameOfNaming(PartColumn::Kind kind)
{
    constexpr const char *names[] = {QT_TRANSLATE_NOOP("PartColumn", "Order number"),
                                     QT_TRANSLATE_NOOP("PartColumn", "Designation"),
                                     QT_TRANSLATE_NOOP("PartColumn", "User's number"),
                                     QT_TRANSLATE_NOOP("PartColumn", "User's designation"),
                                     "",
                                     QT_TRANSLATE_NOOP("PartColumn", "class")};
    return names[size_t(kind)];
}

} // namespace

bool PartColumn::isSameAs(const PartColumn &other) const
{
    return kind == other.kind && property == other.property && dependent == other.dependent && level == other.level
           && language == other.language
           && std::ranges::equal(features, other.features, {}, &Feature::property, &Feature::property);
}

QList<PartColumn> columnsOf(const Dictionary &world, ElementId ofClass, const QList<ElementId> &catalogues,
                            ColumnSet choice)
{
    QList<ElementId> keys;
    PropertyUse use;
    bool hasUserNames = choice == ColumnSet::All;
    for (const ElementId id : catalogues.isEmpty() ? QList{catalogueOf(world, ofClass)} : catalogues) {
        const Catalogue *catalogue = world.find(id) ? world[id].as<Catalogue>() : nullptr;
        if (!catalogue)
            continue;
        keys += catalogue->keys;
        for (const Box<Part> &part : catalogue->parts) {
            use.note(part->values);
            const PartIdentification *known = part->identification.get();
            hasUserNames = hasUserNames || (known && (known->userId || known->userDesignation.isSet()));
        }
    }

    ColumnMaker maker(world, choice);
    keys = withoutRepeats(keys);
    for (const ElementId id : std::as_const(keys))
        maker.addProperty({.property = id, .isKey = true}, &use);
    maker.addNaming(PartColumn::Kind::OrderNumber, PartColumn::Kind::Designation);
    if (hasUserNames)
        maker.addNaming(PartColumn::Kind::UserNumber, PartColumn::Kind::UserDesignation);
    for (const ElementId id : withoutRepeats(keys + maker.propertiesOf(ofClass) + use.order).sliced(keys.size()))
        maker.addProperty({.property = id}, &use);
    return maker.columns;
}

QString ColumnHeading::toString() const
{
    QString text = name;
    if (const QString &key = code.isEmpty() ? english : code; !key.isEmpty() && key != name)
        text += u" (%1)"_s.arg(key);
    return unit.isEmpty() ? text : u"%1 [%2]"_s.arg(text, unit);
}

ColumnHeading headingOf(const Dictionary &world, const PartColumn &column, const Language &language)
{
    const Printer printer(world, language);
    const auto codeOf = [&world](ElementId id) { return world.find(id) ? world[id].code : QString(); };
    ColumnHeading heading;
    for (const Feature &feature : column.features) {
        heading.name += printer.name(feature.property) + u" / "_s;
        heading.code += codeOf(feature.property) + u'/';
    }
    if (column.dependent) {
        heading.name += QCoreApplication::translate("PartColumn", "%1 at %2")
                            .arg(printer.name(column.dependent), printer.name(column.property));
        heading.code += codeOf(column.dependent) + u'@';
    } else {
        heading.name += column.property ? printer.name(column.property)
                                        : QCoreApplication::translate("PartColumn", nameOfNaming(column.kind));
    }
    heading.code += column.kind == PartColumn::Kind::FeatureClass ? u"class"_s : codeOf(column.property);

    if (const auto *property = world.described<Property>(column.property))
        heading.symbol =
            property->symbol ? property->symbol->text : world[column.property].names.shortName.shown(language);
    if (column.level || column.language) {
        constexpr QStringView levelCodes[] = {u"min", u"nom", u"typ", u"max"};
        heading.name += u' ' + (column.level ? Printer::level(*column.level) : column.language->tag());
        if (column.property)
            heading.code +=
                u'.' + (column.level ? levelCodes[size_t(*column.level)].toString() : column.language->tag());
    }
    if (heading.code.isEmpty()) {
        heading.english = QString::fromLatin1(nameOfNaming(column.kind))
                          + (column.language ? u' ' + column.language->tag() : QString());
    }
    if (const DataType *innermost = innermostType(world, column.type.get()))
        heading.unit = unitSymbolOf(*innermost);
    return heading;
}

} // namespace plib
