#include "views/problems/problemscsv.h"

#include "document/files.h"
#include "views/common/marks.h"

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

QByteArray csvRecord(QStringList cells)
{
    for (QString &cell : cells) {
        // A spreadsheet would take these for formulas.
        if (!cell.isEmpty() && QStringView(u"=+-@\t\r").contains(cell.front()))
            cell.prepend(u'\'');
        // Semicolons and tabs too, as spreadsheets in many countries split at them.
        if (std::ranges::any_of(std::as_const(cell),
                                [](QChar each) { return QStringView(u",;\t\"\r\n").contains(each); }))
            cell = u'"' + cell.replace(u'"', u"\"\""_s) + u'"';
    }
    return cells.join(u',').toUtf8() + "\r\n";
}

} // namespace

void exportProblems(const QString &path, const Session &session, const QList<Finding> &findings)
{
    writeSafely(path, [&](const ByteSink &write) {
        // Without the byte order mark, Excel reads UTF-8 as the local code page.
        write("\xEF\xBB\xBF");
        write(csvRecord(CsvReport::headings()));
        for (const Finding &finding : findings)
            write(csvRecord(CsvReport::cells(session, finding)));
    });
}

} // namespace plib
