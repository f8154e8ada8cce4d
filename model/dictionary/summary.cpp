#include "dictionary/summary.h"

#include "dictionary/walk.h"

#include <QSet>

namespace plib {

Counts countsOf(const Dictionary &dictionary)
{
    Counts counts;
    QSet<const ValueList *> lists;
    for (const ElementId id : dictionary.ids()) {
        const Element &element = dictionary[id];
        if (!element.isDescribed)
            continue;
        counts.suppliers += element.kind() == ElementKind::Supplier;
        counts.classes += element.kind() == ElementKind::Class;
        counts.properties += element.kind() == ElementKind::Property;
        counts.types += element.kind() == ElementKind::Type;
        counts.documents += element.kind() == ElementKind::Document;
        if (const auto *catalogue = element.as<Catalogue>())
            counts.parts += catalogue->parts.size();
        forEachDataType(element, [&lists](const DataType &type) { lists.insert(type.valueList.get()); });
    }
    for (const ValueList *list : std::as_const(lists))
        counts.values += list ? list->values.size() : 0;
    return counts;
}

} // namespace plib
