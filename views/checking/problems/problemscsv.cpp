#include "views/checking/problems/problemscsv.h"

#include "document/files.h"
#include "tables/csvwriter.h"
#include "views/shared/basics/marks.h"

namespace plib {
namespace {

class CsvReport
{
    Q_DECLARE_TR_FUNCTIONS(CsvReport)

public:
    static QStringList headings()
    {
        return {tr("Severity"), tr("New"),     tr("Element"), tr("Code"),   tr("Attribute"),
                tr("Language"), tr("Problem"), tr("Rule"),    tr("Clause"), tr("Line")};
    }

    static QStringList cells(const Session &session, const Finding &finding)
    {
        const Element *element = session.dictionary().find(finding.element);
        const RuleInfo *rule = findRule(finding.rule, session.dictionary().edition());
        return {Marks::name(finding.severity),
                finding.isNew ? tr("yes") : tr("no"),
                session.subjectOf(finding),
                element ? element->code : QString(),
                finding.attribute == Attribute::None ? QString() : infoOf(finding.attribute).label(),
                finding.language.tag(),
                finding.message,
                finding.rule,
                rule ? QString::fromUtf8(rule->clause) : QString(),
                finding.line > 0 ? QString::number(finding.line) : QString()};
    }
};

} // namespace

void exportProblems(const QString &path, const Session &session, const QList<Finding> &findings)
{
    writeSafely(path, [&](const ByteSink &write) {
        const CsvWriter csv(write, CsvReport::headings());
        for (const Finding &finding : findings)
            csv.writeRow(CsvReport::cells(session, finding));
    });
}

} // namespace plib
