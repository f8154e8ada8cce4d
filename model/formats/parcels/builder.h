#pragma once

#include "formats/parcels/recordreader.h"

#include <deque>

namespace plib::parcels {

/// Makes a dictionary of a parcel. See dictionaryOf().
class Builder
{
    Q_DECLARE_TR_FUNCTIONS(Parcels)

public:
    explicit Builder(const Parcel &parcel);

    Converted run(const Progress &progress, OnFaultyCells onFaults);

private:
    struct Slot
    {
        Identifier id;
        const Record *record = nullptr; ///< Null for what is only referred to.
        Element element;
    };

    struct ListSlot
    {
        QList<qsizetype> laterValues;        ///< Those that name the list, in their order.
        std::array<Box<ValueList>, 2> built; ///< With codes that are texts, and whole numbers.
    };

    // builder.cpp: which elements there are, and where they belong.
    RecordReader readerOf(const Record &record) { return {m_parcel, record, m_languages, m_losses, m_faults}; }
    Element &at(ElementId id) { return m_slots[size_t(id.index())].element; }
    ElementId add(ElementKind kind, const Identifier &id, const Record *record);
    void addRecords();
    ElementId supplierCoded(const QString &code);
    ElementId resolve(ElementKind kind, const Identifier &id, RecordReader &from);
    Resolve resolverFor(RecordReader &reader);
    ElementId reference(RecordReader &reader, Field field, ElementKind kind);
    QList<ElementId> references(RecordReader &reader, Field field, ElementKind kind);
    void place(Slot &slot, RecordReader &reader);
    void provideScopes();
    QList<ElementId> lineage(ElementId ofClass);

    // buildelements.cpp
    void describe(Element &element, RecordReader &reader);
    void describeAdministration(Element &element, RecordReader &reader);
    void describeClass(Class &details, RecordReader &reader);
    void describeProperty(Property &details, RecordReader &reader);
    Value constantFrom(const Term &term, ElementId property);

    // buildtypes.cpp
    void indexListsAndUnits();
    void describeType(Element &element, RecordReader &reader);
    void describeUnit(DataType &type, RecordReader &reader);
    void describeValues(DataType &type, const NotedType &noted, RecordReader &reader);
    ValueList subsetOf(ValueList list, const QStringList &codes, RecordReader &reader) const;
    void describeMeanings(DataType &type, RecordReader &reader);
    Box<ValueList> valueListAt(qsizetype position, bool isOfIntegers);
    ListedValue listedValueAt(qsizetype position, const QString &codeInList, const QStringList &codesInList = {});
    ListedValue bareValue(const QString &code, RecordReader &reader) const;
    void noteUnusedListsAndUnits();

    const Parcel &m_parcel;
    Box<LanguageList> m_languages;
    Losses m_losses;
    QList<CellFault> m_faults;
    std::deque<Slot> m_slots; // By ElementId. References to them outlast additions.
    std::array<IdentifierIndex, size_t(ElementKind::Dictionary) + 1> m_byKind;
    IdentifierIndex m_listIndex, m_valueIndex, m_unitIndex;
    QList<ListSlot> m_lists;
    QSet<qsizetype> m_usedValues;
};

/// What stands in where a sheet lacks something that a dictionary requires. It is content, and not translated.
namespace placeholder {
inline const QString code = u"UNKNOWN"_s, version = u"001"_s, revision = u"01"_s, definition = u"(no definition)"_s;
}

} // namespace plib::parcels
