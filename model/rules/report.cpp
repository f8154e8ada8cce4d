#include "rules/report.h"

namespace plib {

Report::Report(const LoadedFile &loaded, const Dictionary &dictionary, ElementId id, QList<Finding> &findings)
    : dictionary(dictionary)
    , id(id)
    , element(dictionary[id])
    , limits(limitsOf(dictionary.edition()))
    , m_loaded(loaded)
    , m_findings(findings)
{
}

void Report::error(QLatin1StringView rule, const Spot &spot, const QString &message)
{
    Finding finding{rule, Severity::Error, id, spot.attribute, spot.language, spot.row, message};
    const Origin origin = Spot{.origin = element.identifierOrigin}.at(element.origin).at(spot.origin).origin;
    if (origin && origin.instance() < m_loaded.source().size()) {
        const part21::Instance &instance = m_loaded.file()[origin.instance()];
        finding.instance = instance.number;
        finding.line = m_loaded.file().lineOf(instance.begin);
    }
    m_findings.append(finding);
}

} // namespace plib
