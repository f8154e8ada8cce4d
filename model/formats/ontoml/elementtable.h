#pragma once

#include "dictionary/losses.h"
#include "formats/ontoml/xmltree.h"

#include <QCoreApplication>

namespace plib::ontoml {

/// The elements of a file that is being read. Each gets its id when its IRDI first comes up.
class ElementTable
{
    Q_DECLARE_TR_FUNCTIONS(Ontoml)

public:
    /// Throws FileError if the attribute holds no IRDI.
    ElementId idOf(ElementKind kind, XmlNode attribute);
    /// Takes in an identifierInstruction, unless its IRDI has been edited.
    void note(const QString &instruction);
    /// Of a unit, a listed value or a constraint: the one that an instruction gave for this IRDI, or else the IRDI.
    std::optional<QString> identifierIn(XmlNode attribute) const;

    /// As far as it is known.
    const Element &operator[](ElementId id) const { return *m_elements[id.index()]; }
    ElementId supplierOf(ElementId id) const { return m_suppliers[id.index()]; }
    void replace(ElementId id, Element element) { m_elements[id.index()] = std::move(element); }

    /// Part 21 needs the definition class of every property, type and document, which an IRDI does not tell.
    Dictionary takeDictionary(DictionarySettings settings, Losses &losses);

private:
    ElementId idOf(ElementKind kind, QStringView irdi);
    ElementId add(Element element, ElementId supplier);
    ElementId scopeAmongUsers(const Dictionary &dictionary, ElementId id) const;

    std::vector<Box<Element>> m_elements;
    std::vector<ElementId> m_suppliers;
    std::array<QHash<QString, ElementId>, size_t(ElementKind::Dictionary) + 1> m_ids; // By Irdi::key(), and as written.
    QHash<QString, QString> m_exactIdentifiers;                                       // By IRDI.
};

} // namespace plib::ontoml
