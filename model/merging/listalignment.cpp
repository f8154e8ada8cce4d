#include "merging/listalignment.h"

#include <QHash>

namespace plib {

ListAlignment::ListAlignment(const Three<QStringList> &keys)
{
    QHash<std::pair<QString, int>, qsizetype> known;
    const auto enter = [&](const QStringList &list, Column column) {
        std::vector<qsizetype> items;
        QHash<QString, int> seen;
        for (const QString &key : list) {
            qsizetype &number = known[{key, seen[key]++}];
            if (number == 0) {
                m_items.push_back({-1, -1, -1});
                number = std::ssize(m_items);
            }
            m_items[number - 1].*column = std::ssize(items);
            items.push_back(number - 1);
        }
        return items;
    };
    m_itemsByRow = {enter(keys.base, &Rows::base), enter(keys.ours, &Rows::ours), enter(keys.theirs, &Rows::theirs)};
}

Three<QList<qsizetype>> ListAlignment::orders() const
{
    return m_itemsByRow.map([this](const std::vector<qsizetype> &items) {
        QList<qsizetype> order;
        for (const qsizetype item : items) {
            if (const Rows &rows = m_items[item]; std::min({rows.base, rows.ours, rows.theirs}) >= 0)
                order.append(rows.base);
        }
        return order;
    });
}

QList<ListAlignment::Rows> ListAlignment::inOurOrder() const
{
    return woven(m_itemsByRow.ours, m_itemsByRow.theirs, &Rows::ours, &Rows::theirs);
}

QList<ListAlignment::Rows> ListAlignment::inTheirOrder() const
{
    return woven(m_itemsByRow.theirs, m_itemsByRow.ours, &Rows::theirs, &Rows::ours);
}

QList<ListAlignment::Rows> ListAlignment::woven(const std::vector<qsizetype> &lead, const std::vector<qsizetype> &other,
                                                Column leading, Column following) const
{
    // By the row of the lead that they follow, plus one.
    std::vector<QList<Rows>> guests(lead.size() + 1);
    qsizetype neighbour = 0;
    for (const qsizetype item : other) {
        if (const Rows &rows = m_items[item]; rows.*leading >= 0)
            neighbour = rows.*leading + 1;
        else
            guests[neighbour].append(rows);
    }
    // They wait for what the lead has put in the same gap.
    QList<Rows> all, waiting = guests.front();
    for (const qsizetype item : lead) {
        const Rows &rows = m_items[item];
        if (rows.*following >= 0)
            all += std::exchange(waiting, {});
        all.append(rows);
        waiting += guests[rows.*leading + 1];
    }
    return all + waiting;
}

} // namespace plib
