#include "views/dictionary/tree/elementmimedata.h"

#include "views/dictionary/tree/treeeditor.h"

namespace plib {

ElementMimeData::ElementMimeData(TreeEditor &origin, ElementId id, bool isCut)
    : m_dictionary(origin.session().dictionary())
    , m_id(id)
    , m_isCut(isCut)
    , m_origin(&origin)
{
    setText(origin.session().printer().name(id));
    setData(format(), m_dictionary[id].code.toUtf8());
    // A later element may get the id.
    connect(&origin.session(), &Session::elementsRemoved, this, [this](const QSet<ElementId> &ids) {
        if (ids.contains(m_id))
            m_origin = nullptr;
    });
}

} // namespace plib
