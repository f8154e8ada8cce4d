#pragma once

#include "dictionary/losses.h"

#include <QCoreApplication>

#include <map>

namespace plib::ontoml {

/// The IRDI of each element of a dictionary that is being written. No two are the same.
class IrdiTable
{
    Q_DECLARE_TR_FUNCTIONS(Ontoml)

public:
    IrdiTable(const Dictionary &dictionary, Losses &losses);

    /// Empty for an element that is missing.
    const QString &operator[](ElementId id) const { return m_irdis.at(id); }
    /// For the identifier of a unit, a listed value or a constraint, where the model takes any text.
    QString irdiOf(const QString &identifier, QStringView codeSpace) const;
    /// The data of an identifierInstruction for each element that needs one.
    QStringList notes() const;

private:
    QString spelt(ElementId id, int attempt) const;
    void assign(ElementId id, Losses &losses);
    void respellIdentifiers(Losses &losses);

    const Dictionary &m_dictionary;
    ElementMap<QString> m_irdis;
    QHash<QString, ElementId> m_taken; // By Irdi::key(). Null for the identifier of what is no element.
    QSet<ElementId> m_noted;           // Those whose instruction tells their code.
    std::map<std::pair<QStringView, QString>, QString> m_respeltIdentifiers; // By code space and identifier.
};

} // namespace plib::ontoml
