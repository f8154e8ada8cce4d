#include "formats/parcels/builder.h"

#include "dictionary/blankdetails.h"
#include "dictionary/identity.h"
#include "formats/parcels/faults.h"

#include <QRegularExpression>

namespace plib::parcels {
namespace {

bool isDefinedInClass(ElementKind kind)
{
    return kind >= ElementKind::Property && kind <= ElementKind::Document;
}

} // namespace

Builder::Builder(const Parcel &parcel)
    : m_parcel(parcel)
    , m_faults(parcel.faults)
{
    LanguageList list;
    for (const QString &tag : parcel.languages)
        list.languages.append(languageOf(tag));
    if (list.languages.size() > 1)
        m_languages = std::move(list);
}

Converted Builder::run(const Progress &progress, OnFaultyCells onFaults)
{
    addRecords();
    indexListsAndUnits();
    const size_t recorded = m_slots.size();
    // Classes come last, since the values that they assign go by the types of properties.
    for (size_t done = 0; const bool takesClasses : {false, true}) {
        for (size_t index = 0; index < recorded; ++index) {
            Slot &slot = m_slots[index];
            if ((slot.element.kind() == ElementKind::Class) != takesClasses)
                continue;
            if (done++ % 1024 == 0)
                progress(double(done) / double(recorded));
            RecordReader reader = readerOf(*slot.record);
            place(slot, reader);
            if (slot.element.isDescribed)
                describe(slot.element, reader);
            reader.noteUnused();
        }
    }
    provideScopes();
    noteUnusedListsAndUnits();
    if (!m_faults.isEmpty() && (onFaults == OnFaultyCells::Refuse || m_slots.empty()))
        refuseFaults(m_parcel, m_faults);
    listFaults(m_parcel, m_faults, m_losses);

    DictionarySettings settings{Edition::Of2012, schemaNameOf(Edition::Of2012)};
    if (m_languages)
        settings.languageLists.append(m_languages);
    else if (!m_parcel.languages.first().isEmpty())
        settings.globalLanguages.append({languageOf(m_parcel.languages.first())});
    std::vector<Box<Element>> elements;
    elements.reserve(m_slots.size());
    for (; !m_slots.empty(); m_slots.pop_front())
        elements.emplace_back(std::move(m_slots.front().element));
    return {Dictionary(std::move(settings), std::move(elements)), m_losses};
}

ElementId Builder::add(ElementKind kind, const Identifier &id, const Record *record)
{
    const auto position = qsizetype(m_slots.size());
    m_byKind[size_t(kind)].add(id, position);
    m_slots.push_back({id, record, {.code = id.code, .details = blankDetailsOf(kind)}});
    return ElementId(position);
}

void Builder::addRecords()
{
    for (const auto &[table, kind] :
         {std::pair(Table::Supplier, ElementKind::Supplier), std::pair(Table::Dictionary, ElementKind::Dictionary),
          std::pair(Table::Class, ElementKind::Class), std::pair(Table::Property, ElementKind::Property),
          std::pair(Table::Type, ElementKind::Type)}) {
        for (const Record &record : m_parcel[table])
            at(add(kind, record.id, &record)).isDescribed = true;
    }
    for (const Record &record : m_parcel[Table::Reference]) {
        auto kind = ElementKind::Supplier;
        while (kind <= ElementKind::Document && kindId(kind) != record.text(Field::ReferenceKind).toLower())
            kind = ElementKind(int(kind) + 1);
        if (kind > ElementKind::Document) {
            m_faults.append({record.place, tr("Its kind is none of supplier, class, property, type and document.")});
            continue;
        }
        // Somebody may have added the description that was lacking.
        const qsizetype twin = m_byKind[size_t(kind)].find(record.id);
        if (twin < 0 || (record.isOurs && m_slots[size_t(twin)].record->isOurs))
            add(kind, record.id, &record);
    }
}

ElementId Builder::supplierCoded(const QString &code)
{
    const Identifier id{.code = code.isEmpty() ? placeholder::code : code};
    const qsizetype position = m_byKind[size_t(ElementKind::Supplier)].find(id);
    return position >= 0 ? ElementId(position) : add(ElementKind::Supplier, id, nullptr);
}

ElementId Builder::resolve(ElementKind kind, const Identifier &id, RecordReader &from)
{
    if (id.code.isEmpty())
        throw BadCell{tr("A reference has no code.")};
    if (kind == ElementKind::Supplier)
        return supplierCoded(id.code);
    const QString &nearSupplier = from.record().id.supplier;
    if (const qsizetype position = m_byKind[size_t(kind)].find(id, nearSupplier); position >= 0) {
        const Slot &slot = m_slots[size_t(position)];
        if (!id.version.isEmpty() && !slot.id.version.isEmpty()
            && std::is_neq(compareNumbers(id.version, slot.id.version)))
            from.note(Losses::Fate::Changed, tr("references to another version, now to the one in the sheets"),
                      id.toString());
        return ElementId(position);
    }
    const Identifier full{id.supplier.isEmpty() ? nearSupplier : id.supplier, id.code, id.version};
    const ElementId added = add(kind, full, nullptr);
    at(added).version = id.version.isEmpty() ? placeholder::version : id.version;
    if (id.version.isEmpty())
        from.note(Losses::Fate::Placeholder, tr("versions of what is only referred to"), id.code);
    if (kind == ElementKind::Class)
        at(added).scope = supplierCoded(full.supplier);
    return added;
}

Resolve Builder::resolverFor(RecordReader &reader)
{
    return [this, &reader](ElementKind kind, const Term &term) {
        return resolve(kind, Identifier::parse(term.text()), reader);
    };
}

ElementId Builder::reference(RecordReader &reader, Field field, ElementKind kind)
{
    const QList<ElementId> ids = references(reader, field, kind);
    if (ids.size() <= 1)
        return ids.value(0);
    reader.parse(field, [](const QString &) { throw BadCell{tr("It holds a list, where one thing is expected.")}; });
    return {};
}

QList<ElementId> Builder::references(RecordReader &reader, Field field, ElementKind kind)
{
    static const QRegularExpression separator(uR"([\s;]+)"_s);
    QList<ElementId> ids;
    QSet<ElementId> seen;
    const bool isExact = reader.isExact({field});
    reader.forEachItem(field, [&](const Term &term) {
        const bool isWhole = isExact || term.isQuoted || term.text().contains(u"###");
        for (const QString &text :
             isWhole ? QStringList{term.text()} : term.text().split(separator, Qt::SkipEmptyParts)) {
            const ElementId id = resolve(kind, Identifier::parse(text), reader);
            if (seen.contains(id) && !isExact)
                reader.note(Losses::Fate::LeftOut, tr("repeats in a list"), at(id).code);
            else
                ids.append(id);
            seen.insert(id);
        }
    });
    return ids;
}

void Builder::place(Slot &slot, RecordReader &reader)
{
    Element &element = slot.element;
    const Record &record = *slot.record;
    if (!element.isDescribed)
        reader.line(Field::ReferenceKind);
    if (element.as<Supplier>())
        return;
    if (record.text(Field::Supplier) == record.id.supplier)
        reader.line(Field::Supplier);
    element.version = reader.has(Field::Version) ? reader.line(Field::Version) : record.id.version;
    if (element.version.isEmpty() && !record.isOurs) {
        element.version = placeholder::version;
        reader.note(Losses::Fate::Placeholder, tr("version numbers"));
    }
    if (isDefinedInClass(element.kind())) {
        element.scope = reference(reader, Field::Scope, ElementKind::Class);
        if (element.scope && !record.id.supplier.isEmpty()
            && m_slots[size_t(element.scope.index())].id.supplier != record.id.supplier)
            reader.note(Losses::Fate::Changed, tr("suppliers, now those of the definition class"), record.id.supplier);
        return;
    }
    element.scope = supplierCoded(record.id.supplier);
    if (record.id.supplier.isEmpty())
        reader.note(Losses::Fate::Placeholder, tr("suppliers, now %1").arg(placeholder::code));
}

QList<ElementId> Builder::lineage(ElementId ofClass)
{
    QList<ElementId> line;
    QSet<ElementId> seen;
    for (; ofClass && !seen.contains(ofClass); ofClass = at(ofClass).as<Class>()->superclass) {
        line.append(ofClass);
        seen.insert(ofClass);
    }
    return line;
}

/// What has no definition class gets the lowest one from which all classes that list it can see it.
void Builder::provideScopes()
{
    const auto count = qsizetype(m_slots.size());
    QHash<ElementId, QList<ElementId>> candidates;
    for (qsizetype index = 0; index < count; ++index) {
        const auto *details = at(ElementId(index)).as<Class>();
        QList<ElementId> members = details ? details->properties + details->types : QList<ElementId>();
        members.removeIf([this](ElementId id) { return bool(at(id).scope); });
        const QList<ElementId> line = members.isEmpty() ? members : lineage(ElementId(index));
        const QSet<ElementId> above(line.cbegin(), line.cend());
        for (const ElementId member : std::as_const(members)) {
            if (candidates.contains(member))
                candidates[member].removeIf([&above](ElementId id) { return !above.contains(id); });
            else
                candidates.insert(member, line);
        }
    }
    for (qsizetype index = 0; index < count; ++index) {
        Slot &slot = m_slots[size_t(index)];
        if (slot.element.scope || !isDefinedInClass(slot.element.kind()))
            continue;
        const QList<ElementId> line = candidates.value(ElementId(index));
        const auto fitting = std::ranges::find_if(line, [&](ElementId id) {
            return slot.id.supplier.isEmpty() || m_slots[size_t(id.index())].id.supplier == slot.id.supplier;
        });
        const Record nowhere{.id = slot.id};
        RecordReader silent = readerOf(nowhere);
        slot.element.scope = fitting != line.end()
                                 ? *fitting
                                 : resolve(ElementKind::Class, {slot.id.supplier, placeholder::code}, silent);
        if (!slot.record || slot.record->place.sheet >= 0) {
            m_losses.add(Losses::Fate::Placeholder,
                         slot.record ? tr("definition classes") : tr("definition classes of what is only referred to"),
                         u"%1: %2"_s.arg(slot.id.code, at(slot.element.scope).code));
        }
    }
}

Converted dictionaryOf(const Parcel &parcel, const Progress &progress, OnFaultyCells onFaults)
{
    return Builder(parcel).run(progress, onFaults);
}

} // namespace plib::parcels
