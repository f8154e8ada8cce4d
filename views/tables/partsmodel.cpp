#include "views/tables/partsmodel.h"

#include "dictionary/inheritance.h"

namespace plib {
namespace {

QStringList designationsOf(const Box<Part> &part, const Language &language)
{
    if (!part || !part->identification)
        return {};
    const PartIdentification &names = *part->identification;
    QStringList known{names.supplierId.value_or(QString()), names.supplierDesignation.shown(language),
                      names.userId.value_or(QString()), names.userDesignation.shown(language)};
    known.removeAll(QString());
    return known;
}

} // namespace

ElementId PartsModel::catalogueFor(ElementId id) const
{
    return dictionary()[id].as<Catalogue>() ? id : catalogueOf(dictionary(), id);
}

bool PartsModel::appliesTo(ElementId id) const
{
    return bool(catalogueFor(id));
}

QString PartsModel::title(ElementId id) const
{
    return withCount(tr("Parts"), dictionary()[catalogueFor(id)].as<Catalogue>()->parts.size());
}

QString PartsModel::whenEmpty() const
{
    return tr("The catalogue has no parts.");
}

bool PartsModel::isHomeOf(Attribute attribute) const
{
    return attribute == Attribute::Parts;
}

QList<ElementId> PartsModel::propertiesOf(const Catalogue &catalogue) const
{
    QList<ElementId> properties;
    std::vector<bool> isListed(dictionary().idLimit());
    const auto add = [&](ElementId id) {
        if (dictionary().find(id) && !isListed[id.index()]) {
            isListed[id.index()] = true;
            properties.append(id);
        }
    };
    std::ranges::for_each(catalogue.keys, add);
    for (const Box<Part> &part : catalogue.parts) {
        for (const PropertyValue &value : part ? part->values : QList<PropertyValue>())
            add(value.property);
    }
    return properties;
}

PhraseTableModel::Shape PartsModel::read(ElementId id)
{
    const Printer printer = session().printer();
    const ElementId holder = catalogueFor(id);
    const Catalogue &catalogue = *dictionary()[holder].as<Catalogue>();
    m_parts = catalogue.parts;
    m_columns = propertiesOf(catalogue);
    if (std::ranges::any_of(catalogue.parts,
                            [&](const Box<Part> &part) { return !designationsOf(part, printer.language()).isEmpty(); }))
        m_columns.prepend(ElementId());

    Shape shape{.entries = m_parts.size(), .holder = holder};
    for (const ElementId property : std::as_const(m_columns)) {
        Phrase heading = property ? printer.link(property) : tr("Designation");
        const Element *element = dictionary().find(property);
        if (const QString unit = element ? printer.unit(element->dataType()) : QString(); !unit.isEmpty())
            heading = Phrase::format(tr("%1 [%2]"), {heading, unit});
        shape.headings.append(heading);
    }
    return shape;
}

Phrase PartsModel::cell(const Printer &printer, qsizetype entry, int column) const
{
    return print(printer, entry, column, Detail::Brief);
}

Phrase PartsModel::cellInFull(const Printer &printer, qsizetype entry, int column) const
{
    return print(printer, entry, column, Detail::Full);
}

Phrase PartsModel::print(const Printer &printer, qsizetype entry, int column, Detail detail) const
{
    const Box<Part> &part = m_parts[entry];
    if (!part || !m_columns[column]) {
        const QStringList designations = designationsOf(part, printer.language());
        return detail == Detail::Full ? designations.join(u'\n') : designations.value(0);
    }
    // A dependent property has a value for each of its conditions.
    QList<Phrase> values;
    for (const PropertyValue &value : part->values) {
        if (value.property == m_columns[column])
            values.append(detail == Detail::Full || value.context ? printer.value(value) : printer.value(value.value));
    }
    return Phrase::join(values, u"; "_s);
}

} // namespace plib
