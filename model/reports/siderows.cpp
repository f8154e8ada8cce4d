#include "reports/siderows.h"

#include <QHash>

namespace plib {
namespace {

constexpr qsizetype noTwin = -1;

/// For each of `newer`, the place of the same item in `older`. Repeated keys pair off in their order.
std::vector<qsizetype> twinsOf(const QList<ListItem> &older, const QList<ListItem> &newer)
{
    QHash<QString, QList<qsizetype>> unclaimed;
    for (qsizetype place = 0; place < older.size(); ++place)
        unclaimed[older[place].key].append(place);
    std::vector<qsizetype> twins;
    twins.reserve(newer.size());
    for (const ListItem &item : newer) {
        QList<qsizetype> &places = unclaimed[item.key];
        twins.push_back(places.isEmpty() ? noTwin : places.takeFirst());
    }
    return twins;
}

/// A longest rising subsequence.
std::vector<bool> whichKeepTheirOrder(const std::vector<qsizetype> &twins)
{
    std::vector<qsizetype> ends, previous(twins.size(), noTwin);
    for (qsizetype place = 0; place < std::ssize(twins); ++place) {
        if (twins[place] == noTwin)
            continue;
        const auto end =
            std::ranges::lower_bound(ends, twins[place], {}, [&twins](qsizetype each) { return twins[each]; });
        previous[place] = end == ends.begin() ? noTwin : *(end - 1);
        if (end == ends.end())
            ends.push_back(place);
        else
            *end = place;
    }
    std::vector<bool> keeps(twins.size());
    for (qsizetype place = ends.empty() ? noTwin : ends.back(); place != noTwin; place = previous[place])
        keeps[place] = true;
    return keeps;
}

SideRow rowOfTwins(const ListItem &older, const ListItem &newer)
{
    const auto shown = [&](const ListItem &item) {
        return older.details == newer.details || item.details.isEmpty() ? item.text : item.text + u'\n' + item.details;
    };
    SideRow row = SideRow::of(newer.label, shown(older), shown(newer));
    row.item = newer.item;
    row.difference = std::min(row.difference, Difference::Changed);
    return row;
}

} // namespace

SideRow SideRow::of(const QString &label, const QString &older, const QString &newer)
{
    SideRow row{older == newer    ? Difference::None
                : older.isEmpty() ? Difference::Added
                : newer.isEmpty() ? Difference::Removed
                                  : Difference::Changed,
                label};
    std::tie(row.older, row.newer) = withChangedWords(older, newer);
    return row;
}

QList<SideRow> alignedRows(const QList<ListItem> &older, const QList<ListItem> &newer, ListOrder order)
{
    const std::vector<qsizetype> twins = twinsOf(older, newer);
    const std::vector<bool> keepsOrder = whichKeepTheirOrder(twins);
    std::vector<bool> isKept(older.size());
    for (const qsizetype twin : twins) {
        if (twin != noTwin)
            isKept[twin] = true;
    }

    QList<SideRow> rows;
    qsizetype next = 0;
    const auto listRemovedBefore = [&](qsizetype end) {
        for (; next < end; ++next) {
            if (!isKept[next])
                rows.append(
                    {Difference::Removed, older[next].label, MarkedText(older[next].text, true), {}, older[next].item});
        }
    };
    for (qsizetype place = 0; place < newer.size(); ++place) {
        const qsizetype twin = twins[place];
        if (twin == noTwin) {
            rows.append(
                {Difference::Added, newer[place].label, {}, MarkedText(newer[place].text, true), newer[place].item});
            continue;
        }
        if (keepsOrder[place])
            listRemovedBefore(twin);
        SideRow row = rowOfTwins(older[twin], newer[place]);
        if (!keepsOrder[place] && order == ListOrder::Significant) {
            row.difference = Difference::Moved;
            row.item = {};
            for (const auto &[text, index] : {std::pair(&row.older, twin), std::pair(&row.newer, place)}) {
                text->append(u" ", false);
                text->append(Review::tr("(place %1)").arg(index + 1), true);
            }
        }
        rows.append(std::move(row));
    }
    listRemovedBefore(older.size());
    return rows;
}

} // namespace plib
