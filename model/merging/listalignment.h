#pragma once

#include "merging/three.h"

#include <QStringList>

#include <vector>

namespace plib {

/// Lines up the items of three lists by their keys. Items with one key pair up in their order.
class ListAlignment
{
public:
    /// An item's row in each list, or -1.
    using Rows = Three<qsizetype>;

    explicit ListAlignment(const Three<QStringList> &keys);

    /// For each list, the order of the items that all three have, as rows of the base.
    Three<QList<qsizetype>> orders() const;
    /// Every item of either draft, in the order of one. What only the other has follows its neighbour there.
    QList<Rows> inOurOrder() const;
    QList<Rows> inTheirOrder() const;

private:
    using Column = qsizetype Rows::*;

    QList<Rows> woven(const std::vector<qsizetype> &lead, const std::vector<qsizetype> &other, Column leading,
                      Column following) const;

    std::vector<Rows> m_items;
    Three<std::vector<qsizetype>> m_itemsByRow;
};

} // namespace plib
