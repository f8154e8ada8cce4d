#include "parts/partediting.h"

#include "authoring/copying.h"
#include "authoring/editing.h"
#include "authoring/inputerror.h"
#include "authoring/members.h"
#include "dictionary/inheritance.h"
#include "dictionary/printer.h"
#include "dictionary/remap.h"
#include "dictionary/rewriter.h"
#include "versioning/partkeys.h"

#include <QSet>

namespace plib {
namespace {

struct PartEditing
{
    Q_DECLARE_TR_FUNCTIONS(PartEditing)
};

bool isUnset(const PropertyValue &value)
{
    // A condition may well be typed before the value that depends on it.
    return std::holds_alternative<std::monostate>(value.value)
           && (!value.context || std::ranges::all_of(*value.context, isUnset));
}

bool givesAllOf(const Part &part, const Part &other)
{
    return std::ranges::all_of(other.values, [&part](const PropertyValue &value) {
        const PropertyValue *own = part.valueOf(value.property);
        return own ? *own == value : isUnset(value);
    });
}

bool sayTheSame(const Part &a, const Part &b)
{
    return a.ofClass == b.ofClass && a.kind == b.kind && a.caseOf == b.caseOf && a.identification == b.identification
           && (a.values == b.values || (givesAllOf(a, b) && givesAllOf(b, a)));
}

PropertyValue withoutValue(const PropertyValue &value)
{
    PropertyValue empty{.property = value.property};
    if (value.context) {
        QList<PropertyValue> conditions;
        for (const PropertyValue &condition : *value.context)
            conditions.append(withoutValue(condition));
        empty.context = std::move(conditions);
    }
    return empty;
}

/// The schema wants the conditions listed wherever a dependent property is, even where it has no value. Returns whether
/// the values lacked any.
bool listConditionsOfUnset(QList<PropertyValue> &values, const Dictionary &dictionary, const Dictionary &world)
{
    const auto isListedIn = [](const QList<PropertyValue> &list, ElementId property) {
        return std::ranges::find(list, property, &PropertyValue::property) != list.end();
    };
    bool hasLacked = false;
    for (qsizetype index = 0; index < values.size(); ++index) {
        const auto *property =
            isUnset(values.at(index)) ? world.described<Property>(values.at(index).property) : nullptr;
        for (const ElementId condition : property ? property->conditions : QList<ElementId>()) {
            const QList<PropertyValue> context = values.at(index).context.valueOrDefault();
            if (dictionary.find(condition) && !isListedIn(values, condition) && !isListedIn(context, condition)) {
                values[index].context = context + QList{PropertyValue{.property = condition}};
                hasLacked = true;
            }
        }
    }
    return hasLacked;
}

bool listTheSame(const QList<PropertyValue> &a, const QList<PropertyValue> &b)
{
    return std::ranges::equal(a, b, {}, &PropertyValue::property, &PropertyValue::property);
}

/// The list of properties that all parts of a catalogue share if it is marked as a table.
class TableShape
{
public:
    explicit TableShape(const Part &first) { widenFor(first, true); }

    /// Returns whether that added a column.
    bool widenFor(const Part &part, bool takesUnset = false)
    {
        const qsizetype width = m_columns.size();
        for (const PropertyValue &value : listTheSame(part.values, m_columns) ? QList<PropertyValue>() : part.values) {
            if ((takesUnset || !isUnset(value)) && !hasColumn(value.property))
                m_columns.append(withoutValue(value));
        }
        return m_columns.size() > width;
    }

    QList<PropertyValue> &columns() { return m_columns; }

    void fit(Box<Part> &part) const
    {
        if (listTheSame(part->values, m_columns))
            return;
        Part fitted = *part;
        fitted.values = m_columns;
        QVarLengthArray<bool, 64> isTaken(m_columns.size(), false);
        for (const PropertyValue &value : part->values) {
            const qsizetype column = indexOf(value.property);
            if (column < m_columns.size() && !std::exchange(isTaken[column], true))
                fitted.values[column] = value;
            else if (!isUnset(value))
                fitted.values.append(value); // A faulty file's; it is reported, and not lost.
        }
        part = std::move(fitted);
    }

private:
    qsizetype indexOf(ElementId property) const
    {
        return std::ranges::find(m_columns, property, &PropertyValue::property) - m_columns.begin();
    }
    bool hasColumn(ElementId property) const { return indexOf(property) < m_columns.size(); }

    QList<PropertyValue> m_columns;
};

bool hasInnerShape(const Part &part)
{
    return std::ranges::any_of(part.values, [](const PropertyValue &value) {
        return value.context || std::holds_alternative<Box<Part>>(value.value);
    });
}

void fitIntoTable(Catalogue &catalogue, QList<Box<Part>> &incoming, const Dictionary &dictionary,
                  const Dictionary &world)
{
    TableShape shape(*catalogue.parts.first());
    bool isWider = false;
    for (const Box<Part> &part : std::as_const(incoming))
        isWider = shape.widenFor(*part) || isWider;
    listConditionsOfUnset(shape.columns(), dictionary, world);
    for (Box<Part> &part : incoming)
        shape.fit(part);
    if (isWider) {
        for (Box<Part> &part : catalogue.parts)
            shape.fit(part);
    }
}

/// Gives what only `world` knows a reference in the dictionary, and puts the parts and keys in terms of those.
void adoptIds(Dictionary &dictionary, const Dictionary &world, QList<Box<Part>> &parts, QList<ElementId> &keys)
{
    const Element holder{.details = Catalogue{.keys = keys, .parts = parts}};
    QHash<ElementId, ElementId> others;
    for (const Link &link : referencesOf(holder)) {
        if (const ElementId own = referenceTo(dictionary, world, link.element); own && own != link.element)
            others.insert(link.element, own);
    }
    if (others.isEmpty())
        return;
    const Element adopted = remapped(holder, [&others](ElementId id) { return others.value(id, id); });
    parts = adopted.as<Catalogue>()->parts;
    keys = adopted.as<Catalogue>()->keys;
}

void requireKeys(const Dictionary &dictionary, const Dictionary &world, ElementId ofClass, const QList<ElementId> &keys)
{
    const Printer printer(world, world.languages().first());
    if (keys.isEmpty()) {
        throw InputError{
            PartEditing::tr("The first parts of “%1” need a key: the properties that tell one part from another.")
                .arg(printer.name(ofClass))};
    }
    const QList<Member> members = applicableMembers(world, ofClass, ElementKind::Property)
                                  + applicableMembers(dictionary, ofClass, ElementKind::Property);
    for (const ElementId key : keys) {
        if (std::ranges::find(members, key, &Member::element) == members.end())
            throw InputError{PartEditing::tr("“%1” cannot identify the parts of “%2”: it does not apply to that class.")
                                 .arg(printer.name(key), printer.name(ofClass))};
        if (keys.count(key) > 1)
            throw InputError{PartEditing::tr("“%1” is given twice as a key.").arg(printer.name(key))};
    }
}

/// Conformance classes 2 to 4 are for dictionaries; 5 to 7 are the same with catalogues (ISO 13584-25, 4.2).
void declareLibrary(Dictionary &dictionary)
{
    for (const ElementId id : dictionary.ids(ElementKind::Dictionary)) {
        changeDetails<DictionaryHeader>(dictionary, id, [](DictionaryHeader &header) {
            if (!header.contents)
                return;
            changeBox(header.contents, [](DictionaryContents &contents) {
                contents.isLibrary = true;
                const int claimed = contents.conformance.valueOrDefault().conformanceClass.value_or(QString()).toInt();
                if (claimed >= 2 && claimed <= 4)
                    changeBox(contents.conformance,
                              [claimed](Conformance &claim) { claim.conformanceClass = QString::number(claimed + 3); });
            });
        });
    }
}

void spliceRows(QList<Box<Part>> &parts, const PartChanges &changes, const QList<Box<Part>> &added)
{
    if (changes.removed.isEmpty() && added.isEmpty())
        return;
    std::vector<bool> isRemoved(parts.size());
    for (const qsizetype row : changes.removed)
        isRemoved[row] = true;
    QList<Box<Part>> spliced;
    spliced.reserve(parts.size() + added.size());
    for (qsizetype row = 0; row < parts.size(); ++row) {
        if (row == changes.addBefore)
            spliced += added;
        if (!isRemoved[row])
            spliced.append(std::move(parts[row]));
    }
    if (changes.addBefore < 0 || changes.addBefore >= parts.size())
        spliced += added;
    parts = std::move(spliced);
}

class OriginEraser : public Rewriter
{
public:
    using Rewriter::rewrite;

    void rewrite(Text &text) override { text = text.detachedOnto(text.languages()); }
    void rewrite(Origin &origin) override { m_last = std::exchange(origin, {}); }

    /// What the model does not interpret lives only in its instances, so the copy has to share those.
    void rewrite(Value &value) override
    {
        if (auto *kept = std::get_if<Box<Kept>>(&value))
            *kept = Kept{(*kept)->summary, m_last};
    }

private:
    Origin m_last;
};

} // namespace

const Catalogue *partsOf(const Dictionary &dictionary, ElementId ofClass)
{
    return dictionary.described<Catalogue>(catalogueOf(dictionary, ofClass));
}

QString obstacleToParts(const Dictionary &dictionary, ElementId ofClass)
{
    if (const Element *catalogue = dictionary.find(catalogueOf(dictionary, ofClass))) {
        return catalogue->isEditable()
                   ? QString()
                   : PartEditing::tr(
                       "The parameters of this catalogue are out of step in the file, so it cannot be edited.");
    }
    if (dictionary.edition() == Edition::Of2012) {
        return PartEditing::tr("The 2012 edition has no catalogues of parts. Keep them in a catalogue file of their "
                               "own, which refers to this dictionary.");
    }
    const auto *details = dictionary.described<Class>(ofClass);
    if (!details)
        return PartEditing::tr("This class belongs to another dictionary. Parts go into a class of your own.");
    return holdsItems(details->kind) ? QString() : PartEditing::tr("Only a class of items can have parts.");
}

QList<ElementId> keyCandidates(const Dictionary &world, ElementId ofClass)
{
    const QList<ElementId> fixed = selectorsOf(world, ofClass);
    QList<ElementId> candidates;
    for (const Member &member : applicableMembers(world, ofClass, ElementKind::Property)) {
        const auto *property = world.described<Property>(member.element);
        const DataType *type = property ? resolvedType(world, property->type.get()) : nullptr;
        if (type && isSimple(type->kind) && type->kind != TypeKind::TranslatableString
            && property->kind == PropertyKind::NonDependent && !fixed.contains(member.element)
            && !candidates.contains(member.element))
            candidates.append(member.element);
    }
    return candidates;
}

ElementId addArticleNumber(Maker &maker, ElementId ofClass)
{
    Dictionary &dictionary = maker.dictionary();
    const Language language = dictionary.languages().first();
    const Box<LanguageList> languages = dictionary.mainLanguageList();
    // Content, and so in the dictionary's language and not in that of the interface.
    const bool isGerman = language.code.compare(u"de", Qt::CaseInsensitive) == 0;
    const ElementId id = maker.addProperty(ofClass, PropertyKind::NonDependent,
                                           isGerman ? u"Artikelnummer"_s : u"article number"_s, language);
    changeElement(dictionary, id, [&](Element &element) {
        element.names.shortName = textIn(languages, language, isGerman ? u"Artikelnr."_s : u"article no."_s);
        element.definition = textIn(languages, language,
                                    isGerman ? u"Zeichenfolge, unter der der Lieferant ein Teil führt"_s
                                             : u"string of characters under which the supplier lists a part"_s);
    });
    return id;
}

Part blankPart(const Dictionary &dictionary, ElementId ofClass)
{
    const auto *details = dictionary.described<Class>(ofClass);
    const Catalogue *catalogue = partsOf(dictionary, ofClass);
    Part part{ofClass, details && holdsItems(details->kind) ? details->kind : ClassKind::Item};
    if (catalogue && !catalogue->parts.isEmpty() ? bool(catalogue->parts.first()->identification)
                                                 : dictionary.edition() == Edition::Of1998)
        part.identification = PartIdentification();
    return part;
}

Part copyOfPart(const Part &part)
{
    return *OriginEraser().rewritten({.details = Catalogue{.parts = {part}}}).as<Catalogue>()->parts.first();
}

void changeParts(Dictionary &dictionary, const Dictionary &world, ElementId ofClass, const PartChanges &changes)
{
    const ElementId id = catalogueOf(dictionary, ofClass);
    if (changes.isEmpty() || (!id && changes.added.isEmpty()))
        return;
    if (const QString obstacle = obstacleToParts(dictionary, ofClass); !obstacle.isEmpty())
        throw InputError{obstacle};
    if (!id || !changes.keys.isEmpty())
        requireKeys(dictionary, world, ofClass, changes.keys);

    // A new one is no table, so that it need not spell out what its parts lack.
    Element element =
        id ? dictionary[id]
           : Element{.scope = ofClass, .isDescribed = true, .details = Catalogue{true, false, u"001"_s, u"001"_s}};
    Catalogue &catalogue = *element.as<Catalogue>();
    QList<ElementId> keys = changes.keys;
    QList<Box<Part>> incoming;
    for (const auto &[row, part] : changes.replaced)
        incoming.append(part);
    incoming += changes.added;
    adoptIds(dictionary, world, incoming, keys);

    const bool isRekeyed = !keys.isEmpty() && catalogue.isExtension && keys != catalogue.keys;
    if (isRekeyed)
        catalogue.keys = keys;
    const bool isTable = catalogue.isTableLike && !catalogue.parts.isEmpty();
    if (isTable)
        fitIntoTable(catalogue, incoming, dictionary, world);
    for (Box<Part> &part : incoming) {
        if (QList<PropertyValue> values = part->values; listConditionsOfUnset(values, dictionary, world))
            changeBox(part, [&values](Part &changed) { changed.values = values; });
    }
    bool isChanged = isRekeyed || !changes.added.isEmpty() || !changes.removed.isEmpty();
    for (qsizetype index = 0; index < changes.replaced.size(); ++index) {
        const qsizetype row = changes.replaced[index].first;
        if (!sayTheSame(*catalogue.parts.at(row), *incoming.at(index))) {
            catalogue.parts[row] = incoming.at(index);
            isChanged = true;
        }
    }
    if (!isChanged)
        return;
    spliceRows(catalogue.parts, changes, incoming.mid(changes.replaced.size()));

    if (isTable && std::ranges::any_of(incoming, [](const Box<Part> &part) { return hasInnerShape(*part); }))
        catalogue.isTableLike = fitInTable(catalogue.parts);
    if (catalogue.parts.isEmpty()) {
        dictionary.replace(id, {});
    } else if (id) {
        dictionary.replace(id, std::move(element));
    } else {
        dictionary.add(std::move(element));
        declareLibrary(dictionary);
    }
}

} // namespace plib
