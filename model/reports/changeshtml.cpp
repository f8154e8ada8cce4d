#include "dictionary/summary.h"
#include "reports/changereport.h"
#include "reports/elementhtml.h"

#include <QLocale>

namespace plib {
namespace {

class ChangesHtml
{
    Q_DECLARE_TR_FUNCTIONS(ChangesHtml)

public:
    ChangesHtml(const html::Sink &write, const Outline &outline, const ReviewFilter &filter, const Progress &progress)
        : m_write(write)
        , m_outline(outline)
        , m_review(outline.review())
        , m_filter(filter)
        , m_progress(progress)
        , m_shown(outline.matches(filter))
        , m_hrefOf([this](ElementId id) { return m_hasAnchor.contains(id) ? u'#' + html::anchorOf(id) : QString(); })
        , m_element(m_review, {outline.language(), filter.language}, m_hrefOf)
    {
        std::ranges::partition_copy(std::as_const(m_shown), std::back_inserter(m_own), std::back_inserter(m_following),
                                    [this](ElementId id) { return m_review.standingOf(id).isOwn(); });
        m_hasAnchor = {m_own.cbegin(), m_own.cend()};
    }

    void run()
    {
        m_write(html::tag("h1"_L1, html::text(changeReportTitle(m_review))));
        for (const QString &notice : m_review.notices())
            m_write(html::tag("p"_L1, html::tag("b"_L1, html::text(notice)), "notice"_L1));
        writeSummary();
        // All else would only list the one as removed and the other as added.
        if (m_review.areUnrelated() || m_shown.isEmpty())
            return;
        writeCounts();
        writeFaults();
        writeOwnChanges();
        writeFollowers();
    }

private:
    using Headings = QList<std::pair<QString, int>>;
    static constexpr qsizetype mostBranches = 15, mostFaults = 30;
    // Browsers and printers lay out a table whole.
    static constexpr qsizetype rowsInTable = 400;

    static QString count(qsizetype number) { return number == 0 ? u"–"_s : QLocale().toString(number); }

    void writeHeading(const QString &text) const { m_write(html::tag("h2"_L1, html::text(text)) + u'\n'); }
    void writeParagraph(const QString &text) const { m_write(html::tag("p"_L1, html::text(text)) + u'\n'); }

    void writeTable(const Headings &headings, const QList<ElementId> &ids,
                    const std::function<QStringList(ElementId)> &cellsOf) const
    {
        for (qsizetype first = 0; first < ids.size(); first += rowsInTable) {
            QString table = html::tableStart(headings);
            for (const ElementId id : ids.mid(first, rowsInTable))
                table += html::row(cellsOf(id));
            m_write(html::tag("div"_L1, table + html::tableEnd, ids.size() > rowsInTable ? "block"_L1 : ""_L1));
        }
    }

    void advance() { m_progress(double(m_done++) / double(m_shown.size())); }

    QString named(ElementId id) const
    {
        return html::link(m_hrefOf(id), html::text(m_outline.nameOf(id))) + u' '
               + html::tag("span"_L1, html::text(m_review.codeOf(id)), "quiet"_L1);
    }

    void writeSummary() const
    {
        writeHeading(tr("Summary"));
        if (!m_review.areUnrelated())
            m_write(html::tag("p"_L1, html::tag("b"_L1, html::text(m_review.conclusion()))));
        QString table = html::tableStart({{{}, 8},
                                          {tr("File"), 38},
                                          {tr("Edition"), 10},
                                          {tr("Classes"), 11},
                                          {tr("Properties"), 13},
                                          {tr("Types"), 10},
                                          {tr("Parts"), 10}});
        const auto rowOf = [](const QString &role, const QString &name, const Dictionary &dictionary) {
            const Counts counts = countsOf(dictionary);
            return html::row({html::text(role), html::text(name), editionYear(dictionary.edition()),
                              count(counts.classes), count(counts.properties), count(counts.types),
                              count(counts.parts)});
        };
        m_write(table + rowOf(tr("Old"), m_review.olderName(), m_review.older())
                + rowOf(tr("New"), m_review.newerName(), m_review.newer()) + html::tableEnd);
        writeParagraph(m_review.comparison().choices().policy == Policy::Strict
                           ? tr("Judged by ISO 13584-42 under the strict policy: a class gets a version for every "
                                "property or type that is visible in it.")
                           : tr("Judged by ISO 13584-42 under the narrow policy: a class gets a version only for the "
                                "properties and types that apply to it."));
        if (m_filter != ReviewFilter()) {
            const QString scope =
                tr("What follows covers only the %Ln element(s) selected by: %1.", nullptr, int(m_shown.size()));
            m_write(html::tag("p"_L1, html::text(scope.arg(m_outline.describe(m_filter))), "notice"_L1));
        }
    }

    void writeCounts() const
    {
        const Difference columns[] = {Difference::Added, Difference::Removed, Difference::Moved, Difference::Changed,
                                      Difference::Follows};
        std::map<ElementKind, std::map<Difference, int>> counts;
        for (const ElementId id : m_shown)
            ++counts[m_review.holderOf(id)[id].kind()][m_review.standingOf(id).difference];
        Headings headings{{{}, 35}};
        for (const Difference each : columns)
            headings.append({Review::sign(each) + u' ' + Review::name(each), 13});
        QString table = html::tableStart(headings);
        for (auto &[kind, byDifference] : counts) {
            QStringList cells{html::text(Review::plural(kind))};
            for (const Difference each : columns)
                cells.append(count(byDifference[each]));
            table += html::row(cells);
        }
        m_write(table + html::tableEnd);
        writeBranches();
    }

    void writeBranches() const
    {
        QList<Outline::BranchTally> tallies = m_outline.tallyOf(m_shown);
        const auto rowOf = [](const QString &name, std::span<const Outline::BranchTally> some) {
            QStringList cells{html::text(name)};
            for (size_t verdict = 0; verdict < some.front().counts.size(); ++verdict) {
                qsizetype sum = 0;
                for (const Outline::BranchTally &tally : some)
                    sum += tally.counts[verdict];
                cells.append(count(sum));
            }
            return html::row(cells);
        };
        Headings headings{{tr("Branch"), 48}};
        for (const Verdict each : {Verdict::None, Verdict::Revision, Verdict::Version, Verdict::Forbidden})
            headings.append({Review::name(each), 13});
        QString table = html::tableStart(headings);
        for (const Outline::BranchTally &tally : tallies.mid(0, mostBranches))
            table += rowOf(m_outline.nameOfBranch(tally.branch), {&tally, 1});
        if (const QList<Outline::BranchTally> rest = tallies.mid(mostBranches); !rest.isEmpty())
            table += rowOf(tr("%Ln other branch(es)", nullptr, int(rest.size())), rest);
        m_write(table + html::tableEnd);

        const QString key = html::text(tr("%1 needs a new revision, %2 a new version; %3 is forbidden for a released "
                                          "element. ⚠ marks a number that is too low. An affected element was not "
                                          "touched, but needs a new number because of another."));
        m_write(html::tag("p"_L1, key.arg(ElementHtml::chip(Verdict::Revision), ElementHtml::chip(Verdict::Version),
                                          ElementHtml::chip(Verdict::Forbidden))));
    }

    /// What changed, and what else its verdict follows from.
    QString gistOf(ElementId id, Verdict least = Verdict::None) const
    {
        QStringList lines;
        const Step step = m_review.comparison().stepOf(id);
        for (const Change &change : step.changes) {
            if (change.verdict() >= least)
                lines.append(html::text(change.description()));
        }
        if (step.cause.row && step.verdict >= least)
            lines.append(html::text(tr("Because of %1"))
                             .arg(html::phrase(m_review.comparison().reasonOf(id, m_outline.language()), m_hrefOf)));
        return lines.isEmpty() ? html::text(Review::name(m_review.standingOf(id).difference)) : lines.join(u"<br>");
    }

    void writeList(const QList<ElementId> &ids, const QString &about,
                   const std::function<QString(ElementId)> &gist) const
    {
        writeTable({{tr("Element"), 32}, {about, 35}, {{}, 7}, {tr("Has"), 14}, {tr("Needs"), 12}}, ids,
                   [&](ElementId id) {
                       const Standing standing = m_review.standingOf(id);
                       return QStringList{Review::sign(standing.difference) + u' ' + named(id), gist(id),
                                          ElementHtml::chip(standing.verdict), m_element.statedNumbers(id),
                                          html::text(m_review.neededNumbers(id))};
                   });
    }

    void writeFaults() const
    {
        QList<ElementId> forbidden = m_own + m_following;
        forbidden.removeIf([this](ElementId id) { return m_review.standingOf(id).verdict != Verdict::Forbidden; });
        if (forbidden.isEmpty())
            return;
        writeHeading(tr("Forbidden changes"));
        writeList(forbidden.mid(0, mostFaults), tr("Change"),
                  [this](ElementId id) { return gistOf(id, Verdict::Forbidden); });
        if (const int more = int(forbidden.size() - mostFaults); more > 0)
            writeParagraph(tr("%Ln more below.", nullptr, more));
    }

    void writeOwnChanges()
    {
        if (m_own.isEmpty())
            return;
        writeHeading(tr("Changes at a glance"));
        writeList(m_own, tr("Change"), [this](ElementId id) { return gistOf(id); });
        writeHeading(tr("Changes in detail"));
        for (const ElementId id : std::as_const(m_own)) {
            advance();
            m_write(html::tag("div"_L1, m_element.of(id), m_own.size() > rowsInTable ? "block"_L1 : ""_L1));
        }
    }

    void writeFollowers()
    {
        if (m_following.isEmpty())
            return;
        writeHeading(tr("What follows from the changes"));
        const QSet<ElementId> shown(m_following.cbegin(), m_following.cend());
        const QHash<ElementId, QList<ElementId>> followers = m_review.comparison().followers();
        QList<ElementId> causes = followers.keys();
        std::ranges::sort(causes);
        for (const ElementId cause : std::as_const(causes)) {
            QList<ElementId> ids = followers[cause];
            ids.removeIf([&shown](ElementId id) { return !shown.contains(id); });
            if (ids.isEmpty())
                continue;
            m_write(html::tag("h3"_L1,
                              html::text(tr("From %1: %Ln element(s)", nullptr, int(ids.size()))).arg(named(cause))));
            writeList(ids, tr("Because of"), [this](ElementId id) {
                advance();
                return html::phrase(m_review.comparison().reasonOf(id, m_outline.language()), m_hrefOf);
            });
        }
    }

    const html::Sink &m_write;
    const Outline &m_outline;
    const Review &m_review;
    const ReviewFilter &m_filter;
    const Progress &m_progress;
    QList<ElementId> m_shown, m_own, m_following;
    QSet<ElementId> m_hasAnchor;
    html::Linker m_hrefOf;
    ElementHtml m_element;
    qsizetype m_done = 0;
};

} // namespace

void writeChangesAsHtml(const html::Sink &write, const Outline &outline, const ReviewFilter &filter,
                        const Progress &progress)
{
    ChangesHtml(write, outline, filter, progress).run();
}

} // namespace plib
