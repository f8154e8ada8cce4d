#pragma once

#include "exchange/loadedfile.h"
#include "rules/finding.h"

#include <QCoreApplication>

namespace plib {

/// Where in an element a fault lies.
struct Spot
{
    Attribute attribute = Attribute::None;
    Origin origin; ///< The instance that holds the faulty value; if not set, the element's own.
    Language language;
    qsizetype row = -1;

    Spot at(Origin inner) const { return {attribute, inner ? inner : origin, language, row}; }
};

/// What a rule is given: one element to look at, and a place for what it finds.
class Report
{
    Q_DECLARE_TR_FUNCTIONS(Rules)

public:
    Report(const LoadedFile &loaded, const Dictionary &dictionary, ElementId id, QList<Finding> &findings);

    const Dictionary &dictionary;
    const ElementId id;
    const Element &element;
    const Limits limits;

    bool is1998() const { return dictionary.edition() == Edition::Of1998; }
    void error(QLatin1StringView rule, const Spot &spot, const QString &message);

private:
    const LoadedFile &m_loaded;
    QList<Finding> &m_findings;
};

} // namespace plib
