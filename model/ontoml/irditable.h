#pragma once

#include "dictionary/losses.h"

#include <QCoreApplication>

namespace plib::ontoml {

/// The IRDI of each element of a dictionary that is being written. No two are the same.
class IrdiTable
{
    Q_DECLARE_TR_FUNCTIONS(Ontoml)

public:
    IrdiTable(const Dictionary &dictionary, Losses &losses);

    /// Empty for an element that is missing.
    const QString &operator[](ElementId id) const { return m_irdis.at(id); }
    /// The data of an identifierInstruction for each element that needs one.
    QStringList notes() const;

private:
    QString spelt(ElementId id, int attempt) const;
    void assign(ElementId id, Losses &losses);

    const Dictionary &m_dictionary;
    ElementMap<QString> m_irdis;
    QSet<QString> m_taken;
    QSet<ElementId> m_respelt;
};

} // namespace plib::ontoml
