#pragma once

#include "document/taking.h"
#include "reports/markedtext.h"
#include "reports/review.h"

namespace plib {

/// One wording, or one item of a list, old beside new.
struct SideRow
{
    Difference difference = Difference::None;
    QString label; ///< A language, a code or the key of a part; may be empty.
    MarkedText older, newer;
    AttributeItem item; ///< Set if it can be taken on its own.

    /// Added or removed if one of the two is empty.
    static SideRow of(const QString &label, const QString &older, const QString &newer);
};

struct ListItem
{
    QString key; ///< What makes it the same item in another list.
    QString label, text;
    QString details; ///< Shown only where they differ.
    AttributeItem item;
};

enum class ListOrder : quint8 { Meaningless, Significant };

/// The items in the order of `newer`, with each removed one where it was.
/// Where the order counts, the fewest items that explain the new one are Moved.
QList<SideRow> alignedRows(const QList<ListItem> &older, const QList<ListItem> &newer, ListOrder order);

} // namespace plib
