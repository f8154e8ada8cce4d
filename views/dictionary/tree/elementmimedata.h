#pragma once

#include "dictionary/dictionary.h"

#include <QMimeData>
#include <QPointer>

namespace plib {

class TreeEditor;

/// An element on the clipboard or in a drag. With its snapshot it outlasts edits, and its dictionary being closed.
/// Other programs get its name.
class ElementMimeData : public QMimeData
{
    Q_OBJECT

public:
    static QString format() { return u"application/x-plib-studio-element"_s; }

    ElementMimeData(TreeEditor &origin, ElementId id, bool isCut);

    const Dictionary &dictionary() const { return m_dictionary; }
    ElementId id() const { return m_id; }
    bool isCut() const { return m_isCut; }
    /// Null once the element or its dictionary is gone.
    TreeEditor *origin() const { return m_origin; }

private:
    Dictionary m_dictionary;
    ElementId m_id;
    bool m_isCut;
    QPointer<TreeEditor> m_origin;
};

} // namespace plib
