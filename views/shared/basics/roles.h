#pragma once

#include <QModelIndex>

namespace plib {

/// What the item models tell beyond Qt's own roles.
enum Role {
    ElementRole = Qt::UserRole, ///< ElementId
    DetailRole,                 ///< QString: what follows the name in a lighter tone, such as the code.
    VerdictRole,                ///< Verdict
    IsNewRole,                  ///< bool: the baseline does not have the element.
    SeverityRole,               ///< Severity of the worst finding; invalid if there is none.
    SeverityBelowRole,          ///< As SeverityRole, for all rows under this one.
    IsContextRole,              ///< bool: the row only leads to a match of the filter.
    PhraseRole,                 ///< Phrase
};

template<typename T>
T dataOf(const QModelIndex &index, Role role)
{
    return index.data(role).value<T>();
}

} // namespace plib
