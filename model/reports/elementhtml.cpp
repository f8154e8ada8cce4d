#include "reports/elementhtml.h"

namespace plib {
namespace {

// The chain of a class deep in a tree has a link for each ancestor.
constexpr qsizetype longestChain = 12;

QString markedHtml(const MarkedText &text, QLatin1StringView style)
{
    QString all;
    for (const MarkedText::Run &run : text.runs)
        all += run.isMarked ? html::tag("span"_L1, html::text(run.text), style) : html::text(run.text);
    return all;
}

QString quietly(const QString &plain)
{
    return html::tag("span"_L1, html::text(plain), "quiet"_L1);
}

QString rowAcross(const QString &content, QLatin1StringView style)
{
    return u"<tr class=\"%2\"><td colspan=\"3\">%1</td></tr>\n"_s.arg(content, style);
}

} // namespace

ElementHtml::ElementHtml(const Review &review, SideOptions options, html::Linker hrefOf, Offer offer)
    : m_review(review)
    , m_options(std::move(options))
    , m_hrefOf(std::move(hrefOf))
    , m_offer(std::move(offer))
{
}

QString ElementHtml::chip(Verdict verdict)
{
    static constexpr QLatin1StringView styles[] = {"chip new"_L1, "chip revision"_L1, "chip version"_L1,
                                                   "chip forbidden"_L1};
    return html::tag("span"_L1, u"&nbsp;%1&nbsp;"_s.arg(html::text(Review::letter(verdict))), styles[size_t(verdict)]);
}

QString ElementHtml::statedNumbers(ElementId id) const
{
    const QString numbers = html::text(m_review.statedNumbers(id));
    return m_review.standingOf(id).isWronglyNumbered ? html::tag("b"_L1, numbers + u"&nbsp;⚠"_s) : numbers;
}

QString ElementHtml::offer(Attribute attribute, const AttributeItem &item) const
{
    const QString offered = m_offer ? m_offer(attribute, item) : QString();
    return offered.isEmpty() ? offered : u" &nbsp;"_s + offered;
}

QString ElementHtml::verdictLine(const Change &change) const
{
    const QString caution =
        change.caution().isEmpty() ? QString() : u' ' + html::tag("i"_L1, html::text(change.caution()));
    return u"%1 %2 %3%4"_s.arg(chip(change.verdict()), html::text(change.summary()),
                               quietly(u"(%1)"_s.arg(change.row.authority())), caution);
}

QString ElementHtml::heading(ElementId id) const
{
    const Standing standing = m_review.standingOf(id);
    const Step step = m_review.comparison().stepOf(id);
    const QString title = u"%1 %2"_s.arg(Review::sign(standing.difference), m_review.nameOf(id, m_options.language));
    const QString what = u"%1 %2"_s.arg(Printer::kind(m_review.holderOf(id)[id]), m_review.codeOf(id));

    QStringList facts{html::text(Review::name(standing.difference))};
    if (standing.verdict != Verdict::None)
        facts.append(chip(standing.verdict) + u' ' + html::text(Review::name(standing.verdict)));
    const bool isSame = standing.difference == Difference::None;
    for (const auto &[pattern, numbers] :
         {std::pair(tr("was %1"), isSame ? QString() : html::text(m_review.formerNumbers(id))),
          std::pair(tr("has %1"), statedNumbers(id)),
          std::pair(tr("needs %1"), html::text(m_review.neededNumbers(id)))}) {
        if (!numbers.isEmpty())
            facts.append(html::text(pattern).arg(numbers));
    }
    QStringList lines{facts.join(u" · ") + (standing.isOwn() ? offer(Attribute::None) : QString())};
    for (const Change &change : step.changes) {
        if (change.attribute == Attribute::None)
            lines.append(verdictLine(change));
    }
    if (const Row *row = step.cause.row) {
        QList<Phrase> chain = m_review.comparison().chainOf(id, m_options.language).mid(1);
        if (chain.size() > longestChain)
            chain = chain.first(longestChain / 2) + QList{Phrase(u"…"_s)} + chain.last(longestChain / 2);
        const Phrase reason = Phrase::format(tr("Because of %1"), {Phrase::join(chain, u" ← "_s)});
        lines.append(u"%1 %2 %3"_s.arg(chip(step.verdict), html::phrase(reason, m_hrefOf),
                                       quietly(u"(%1)"_s.arg(row->authority()))));
    }
    return u"<h3 id=\"%1\">%2 %3</h3>\n%4\n"_s.arg(html::anchorOf(id), html::text(title.trimmed()), quietly(what),
                                                   html::tag("p"_L1, lines.join(u"<br>"), "facts"_L1));
}

QString ElementHtml::rows(const AttributeSides &sides) const
{
    const AttributeInfo &info = infoOf(sides.attribute);
    const QString label = html::tag("b"_L1, html::text(info.label()));
    const auto cells = [](const QString &head, const SideRow &row) {
        return html::row({head, markedHtml(row.older, "gone"_L1), markedHtml(row.newer, "come"_L1)});
    };
    if (sides.changes.isEmpty() && sides.rows.size() == 1 && sides.unchangedLeftOut + sides.furtherLeftOut == 0)
        return cells(label + u' ' + quietly(sides.rows.first().label), sides.rows.first());

    const auto isDifferent = [](const SideRow &row) { return row.difference != Difference::None; };
    const auto isOfferedAlone = [&](const SideRow &row) {
        return isDifferent(row) && !std::holds_alternative<std::monostate>(row.item);
    };
    QStringList verdicts;
    for (const Change &change : sides.changes)
        verdicts.append(verdictLine(change));
    const bool isOffered = !sides.changes.isEmpty() && !(info.text && std::ranges::any_of(sides.rows, isOfferedAlone));
    QString all = u"<tr class=\"attribute\"><td>%1</td><td colspan=\"2\">%2</td></tr>\n"_s.arg(
        label + (isOffered ? offer(sides.attribute) : QString()), verdicts.join(u"<br>"));
    for (const SideRow &row : sides.rows) {
        all += cells(html::text(u"%1 %2"_s.arg(Review::sign(row.difference), row.label).trimmed())
                         + (isOfferedAlone(row) ? offer(sides.attribute, row.item) : QString()),
                     row);
    }
    QStringList remarks;
    if (sides.furtherLeftOut > 0)
        remarks.append(tr("%Ln further row(s) not shown; an exported report has every change.", nullptr,
                          int(sides.furtherLeftOut)));
    if (sides.unchangedLeftOut > 0)
        remarks.append(tr("%Ln unchanged row(s) not shown.", nullptr, int(sides.unchangedLeftOut)));
    if (!sides.changes.isEmpty() && !sides.rows.isEmpty() && std::ranges::none_of(sides.rows, isDifferent))
        remarks.append(m_options.onlyLanguage ? tr("The difference is not in this language.")
                                              : tr("The difference is in a detail that these words leave out."));
    return remarks.isEmpty() ? all : all + rowAcross(quietly(remarks.join(u' ')), {});
}

QString ElementHtml::of(ElementId id) const
{
    QString table;
    for (const AttributeSides &sides : sideBySide(m_review, id, m_options))
        table += rows(sides);
    if (table.isEmpty())
        return heading(id);
    return heading(id) + html::tableStart({{{}, 24}, {tr("Old"), 38}, {tr("New"), 38}}) + table + html::tableEnd;
}

} // namespace plib
