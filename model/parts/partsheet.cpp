#include "parts/partsheet.h"

#include "authoring/members.h"
#include "dictionary/inheritance.h"
#include "dictionary/printer.h"

#include <numeric>

namespace plib {
namespace {

/// Writes for each earlier part its entry now. Parts that did not change are the same objects.
void traceParts(const PartSheet::Group &earlier, const PartSheet::Group &now, std::span<int> entries)
{
    const QList<Box<Part>> &before = earlier.parts, &after = now.parts;
    if (before.size() == after.size()) {
        std::iota(entries.begin(), entries.end(), now.first);
        return;
    }
    int head = 0, oldEnd = int(before.size()), newEnd = int(after.size());
    for (; head < oldEnd && head < newEnd && before[head].get() == after[head].get(); ++head)
        entries[head] = now.first + head;
    while (oldEnd > head && newEnd > head && before[oldEnd - 1].get() == after[newEnd - 1].get())
        entries[--oldEnd] = now.first + --newEnd;
    QHash<const Part *, int> rows;
    for (int row = head; oldEnd > head && row < newEnd; ++row)
        rows.insert(after[row].get(), row);
    for (int row = head; row < oldEnd; ++row) {
        if (const auto found = rows.constFind(before[row].get()); found != rows.cend()) {
            entries[row] = now.first + *found;
            rows.erase(found);
        }
    }
}

} // namespace

QList<ElementId> CatalogueIndex::of(const Dictionary &dictionary, ElementId id)
{
    const auto isCatalogue = [&dictionary](ElementId each) { return dictionary.described<Catalogue>(each) != nullptr; };
    if (isCatalogue(id))
        return {id};
    for (const ElementId changed : dictionary.changedSince(m_known)) {
        if (isCatalogue(changed))
            m_catalogues.append(changed);
    }
    m_known = dictionary;
    m_catalogues.removeIf(std::not_fn(isCatalogue));
    std::ranges::sort(m_catalogues);
    m_catalogues.erase(std::ranges::unique(m_catalogues).begin(), m_catalogues.end());

    QList<ElementId> below = m_catalogues;
    below.removeIf([&](ElementId each) { return !lineageOf(dictionary, dictionary[each].scope).contains(id); });
    std::ranges::stable_partition(below, [&](ElementId each) { return dictionary[each].scope == id; });
    return below;
}

PartSheet::PartSheet(Dictionary world, ElementId ofClass, const QList<ElementId> &catalogues, Language language,
                     const PartSheet *sameColumns)
    : m_world(std::move(world))
    , m_class(ofClass)
    , m_language(std::move(language))
{
    for (const ElementId id : catalogues) {
        const Element &element = m_world[id];
        const Catalogue &catalogue = *element.as<Catalogue>();
        Group group{id, element.scope, catalogue.parts, catalogue.keys, {}, m_size};
        // A faulty file may give one class a second catalogue.
        group.isEditable = element.isEditable() && catalogueOf(m_world, element.scope) == id;
        for (const Member &member : applicableMembers(m_world, element.scope, ElementKind::Property))
            group.applicable.insert(member.element);
        m_size += int(catalogue.parts.size());
        m_groups.append(std::move(group));
    }
    if (sameColumns) {
        m_formats = sameColumns->m_formats;
        m_headings = sameColumns->m_headings;
    } else {
        findColumns(catalogues);
    }
}

void PartSheet::findColumns(const QList<ElementId> &catalogues)
{
    QList<PartColumn> columns = columnsOf(m_world, m_class, catalogues);
    if (std::ranges::any_of(std::as_const(m_groups), [this](const Group &group) { return group.ofClass != m_class; }))
        columns.insert(std::ranges::count(columns, true, &PartColumn::isKey), {PartColumn::Kind::FeatureClass});
    for (const PartColumn &each : std::as_const(columns)) {
        m_formats.append({m_world, each});
        m_headings.append(isClassColumn(columnCount() - 1) ? ColumnHeading{tr("Class")}
                                                           : headingOf(m_world, each, m_language));
    }
}

const PartSheet::Group &PartSheet::groupOf(int entry) const
{
    return *std::prev(std::ranges::upper_bound(m_groups, entry, {}, &Group::first));
}

const Part &PartSheet::part(int entry) const
{
    const Group &group = groupOf(entry);
    return *group.parts[entry - group.first];
}

QString PartSheet::nameOf(int entry) const
{
    if (const Box<PartIdentification> &known = part(entry).identification; known && known->supplierId)
        return *known->supplierId;
    QStringList pieces;
    for (int index = 0; index < columnCount() && column(index).isKey; ++index)
        pieces.append(format(index).text(value(entry, index)));
    pieces.removeAll(QString());
    return pieces.isEmpty() ? tr("part %L1").arg(entry - groupOf(entry).first + 1) : pieces.join(u" / ");
}

int PartSheet::indexOf(const PartColumn &wanted) const
{
    const auto found =
        std::ranges::find_if(m_formats, [&wanted](const CellFormat &each) { return each.column().isSameAs(wanted); });
    return found == m_formats.end() ? -1 : int(found - m_formats.begin());
}

bool PartSheet::isClassColumn(int index) const
{
    return column(index).kind == PartColumn::Kind::FeatureClass && column(index).features.isEmpty();
}

bool PartSheet::isCoded(int index) const
{
    const PartColumn &of = column(index);
    return of.kind == PartColumn::Kind::FeatureClass
           || (of.type && (of.type->valueList || of.type->kind == TypeKind::Boolean));
}

QStringList PartSheet::choices(int index) const
{
    const PartColumn &of = column(index);
    if (!isCoded(index) || !of.type)
        return {};
    if (of.type->kind == TypeKind::Boolean)
        return {Printer::print(true).toString(), Printer::print(false).toString()};
    QStringList texts;
    if (of.kind == PartColumn::Kind::FeatureClass) {
        for (const ElementId id : branchOf(m_world, of.type->target)) {
            // Two classes may have one name.
            const QString name = Printer(m_world, m_language).name(id);
            texts.append(format(index).read(name).fault.isEmpty() ? name : m_world[id].code);
        }
        return texts;
    }
    for (const ListedValue &listed : of.type->valueList->values) {
        const QString code = Printer::code(listed.code), meaning = listed.meaning.preferred.shown(m_language);
        texts.append(meaning.isEmpty() || meaning == code ? code : u"%1 (%2)"_s.arg(meaning.simplified(), code));
    }
    return texts;
}

QString PartSheet::brief(int entry, int index) const
{
    constexpr qsizetype longMeaning = 22;
    const QString meaning = shown(entry, index);
    if (meaning.size() < longMeaning || !column(index).type || !column(index).type->valueList)
        return meaning;
    const QString code = format(index).text(value(entry, index));
    return code == meaning ? meaning : tr("%1: %2").arg(code, meaning);
}

QList<int> PartSheet::emptyColumns() const
{
    std::vector<bool> isValued(m_world.idLimit());
    for (const Group &group : m_groups) {
        for (const Box<Part> &each : group.parts) {
            for (const PropertyValue &given : each->values) {
                if (given.property && (given.value.index() > 0 || given.context))
                    isValued[given.property.index()] = true;
            }
        }
    }
    QList<int> empty;
    for (int index = 0; index < columnCount(); ++index) {
        const ElementId property = column(index).ownProperty();
        bool hasValues = column(index).isKey || (property && isValued[property.index()]);
        for (int entry = 0; !property && !hasValues && entry < m_size; ++entry)
            hasValues = value(entry, index).index() > 0;
        if (!hasValues)
            empty.append(index);
    }
    return empty;
}

bool PartSheet::appliesTo(const Group &group, int index) const
{
    const ElementId property = column(index).ownProperty();
    return !property || group.applicable.contains(property);
}

QList<int> PartSheet::entriesSince(const PartSheet &earlier) const
{
    QHash<ElementId, const Group *> byCatalogue;
    for (const Group &group : m_groups)
        byCatalogue.insert(group.catalogue, &group);
    QList<int> entries(earlier.size(), -1);
    for (const Group &old : earlier.m_groups) {
        if (const Group *now = byCatalogue.value(old.catalogue))
            traceParts(old, *now, std::span(entries.data(), entries.size()).subspan(old.first, old.parts.size()));
    }
    return entries;
}

} // namespace plib
