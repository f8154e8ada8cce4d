#pragma once

#include "dictionary/identity.h"
#include "parts/cells.h"

#include <QSet>

namespace plib {

/// The catalogues of a dictionary that is being edited, without a look at each element after each edit.
class CatalogueIndex
{
public:
    /// Those of the class and of all below it, its own first. For a catalogue, only itself.
    QList<ElementId> of(const Dictionary &dictionary, ElementId id);

private:
    Dictionary m_known;
    QList<ElementId> m_catalogues;
};

/// The parts of a class and its subclasses as one table, at one moment. An *entry* is a part's place in it.
/// Copies are cheap.
class PartSheet
{
    Q_DECLARE_TR_FUNCTIONS(PartSheet)

public:
    /// The parts of one catalogue.
    struct Group
    {
        ElementId catalogue, ofClass;
        QList<Box<Part>> parts;
        QList<ElementId> keys;
        QSet<ElementId> applicable;
        int first = 0; ///< The entry of its first part.
        bool isEditable = false;
    };

    PartSheet() = default;
    /// `world` is the dictionary with its references laid over it. A sheet given as `sameColumns` spares the look at
    /// every part that finding the columns takes.
    PartSheet(Dictionary world, ElementId ofClass, const QList<ElementId> &catalogues, Language language,
              const PartSheet *sameColumns = nullptr);

    const Dictionary &world() const { return m_world; }
    ElementId ofClass() const { return m_class; }
    const Language &language() const { return m_language; }
    const QList<Group> &groups() const { return m_groups; }

    int size() const { return m_size; }
    const Group &groupOf(int entry) const;
    const Part &part(int entry) const;
    /// Its order number, or else its key.
    QString nameOf(int entry) const;

    int columnCount() const { return int(m_formats.size()); }
    const PartColumn &column(int index) const { return m_formats[index].column(); }
    const CellFormat &format(int index) const { return m_formats[index]; }
    const ColumnHeading &heading(int index) const { return m_headings[index]; }
    /// -1 if there is no such column.
    int indexOf(const PartColumn &wanted) const;
    /// A sheet with parts of subclasses has one that tells each part's class.
    bool isClassColumn(int index) const;
    /// It holds a listed value, yes or no, or a class.
    bool isCoded(int index) const;
    /// What can be chosen in such a column, as text that its format reads.
    QStringList choices(int index) const;

    Value value(int entry, int index) const { return cellOf(part(entry), column(index)); }
    QString shown(int entry, int index) const { return format(index).shown(value(entry, index), m_language); }
    /// As shown(), but a long meaning comes after its code, which would tell it from others if it were cut short.
    QString brief(int entry, int index) const;
    /// Those of a property that no part has a value for, and of names that no part has. Never a key.
    QList<int> emptyColumns() const;
    /// Whether the column is one of the class of these parts.
    bool appliesTo(const Group &group, int index) const;

    /// For each entry of an earlier state of the sheet, the entry of that part now; -1 if it is gone.
    QList<int> entriesSince(const PartSheet &earlier) const;

private:
    void findColumns(const QList<ElementId> &catalogues);

    Dictionary m_world;
    ElementId m_class;
    Language m_language;
    QList<Group> m_groups;
    int m_size = 0;
    QList<CellFormat> m_formats;
    QList<ColumnHeading> m_headings;
};

} // namespace plib
