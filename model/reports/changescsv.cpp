#include "reports/changereport.h"
#include "reports/sidebyside.h"
#include "tables/csvwriter.h"

namespace plib {
namespace {

class ChangesCsv
{
    Q_DECLARE_TR_FUNCTIONS(ChangesCsv)

public:
    ChangesCsv(const ByteSink &write, const Outline &outline, const ReviewFilter &filter)
        : m_csv(write, {tr("Kind"), tr("Code"), tr("Name"), tr("Branch"), tr("Status"), tr("Requires"), tr("Was"),
                        tr("Has"), tr("Needs"), tr("Conforms"), tr("Attribute"), tr("Item"), tr("Old"), tr("New"),
                        tr("Change"), tr("Verdict"), tr("Rule")})
        , m_outline(outline)
        , m_review(outline.review())
        , m_options{outline.language(), filter.language}
    {
    }

    void writeNotices() const
    {
        for (const QString &notice : m_review.notices()) {
            QStringList cells(columnCount);
            cells[0] = tr("notice");
            cells[changeColumn] = notice;
            m_csv.writeRow(cells);
        }
    }

    void writeElement(ElementId id) const
    {
        const Standing standing = m_review.standingOf(id);
        const Step step = m_review.comparison().stepOf(id);
        const QStringList head{Printer::kind(m_review.holderOf(id)[id]),
                               m_review.codeOf(id),
                               m_outline.nameOf(id),
                               m_outline.nameOfBranch(m_outline.branchOf(id)),
                               Review::name(standing.difference),
                               standing.verdict == Verdict::None ? QString() : Review::name(standing.verdict),
                               m_review.formerNumbers(id),
                               m_review.statedNumbers(id),
                               m_review.neededNumbers(id),
                               Printer::print(standing.conforms()).toString()};
        const QStringList noAttribute(changeColumn - head.size());
        if (standing.difference >= Difference::Added) {
            m_csv.writeRow(head + noAttribute + cellsOf(step.changes));
        } else if (standing.isOwn()) {
            for (const AttributeSides &sides : sideBySide(m_review, id, m_options))
                writeAttribute(head, sides);
        }
        if (const Row *row = step.cause.row) {
            const QString reason = m_review.comparison().reasonOf(id, m_outline.language()).toString();
            m_csv.writeRow(
                head + noAttribute
                + QStringList{tr("Because of %1").arg(reason), Review::name(step.verdict), row->authority()});
        }
    }

private:
    static constexpr qsizetype columnCount = 17, changeColumn = 14;

    static QStringList cellsOf(const QList<Change> &changes)
    {
        QStringList summaries, verdicts, rules;
        for (const Change &change : changes) {
            summaries.append(change.summary());
            verdicts.append(Review::name(change.verdict()));
            rules.append(change.row.authority());
        }
        return {summaries.join(u'\n'), verdicts.join(u'\n'), rules.join(u'\n')};
    }

    void writeAttribute(const QStringList &head, AttributeSides sides) const
    {
        sides.rows.removeIf([](const SideRow &row) { return row.difference == Difference::None; });
        if (sides.rows.isEmpty())
            sides.rows.append(SideRow());
        const QString label = infoOf(sides.attribute).label();
        const QStringList tail = cellsOf(sides.changes);
        for (const SideRow &row : std::as_const(sides.rows))
            m_csv.writeRow(head + QStringList{label, row.label, row.older.toString(), row.newer.toString()} + tail);
    }

    CsvWriter m_csv;
    const Outline &m_outline;
    const Review &m_review;
    SideOptions m_options;
};

} // namespace

void writeChangesAsCsv(const ByteSink &write, const Outline &outline, const ReviewFilter &filter,
                       const Progress &progress)
{
    const ChangesCsv csv(write, outline, filter);
    csv.writeNotices();
    const QList<ElementId> ids = outline.matches(filter);
    for (qsizetype done = 0; done < ids.size(); ++done) {
        progress(double(done) / double(ids.size()));
        csv.writeElement(ids[done]);
    }
}

} // namespace plib
