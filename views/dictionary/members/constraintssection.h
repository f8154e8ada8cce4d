#pragma once

#include "views/dictionary/members/constraintsmodel.h"
#include "views/dictionary/members/tablesection.h"

class QMenu;

namespace plib {

/// The constraints of a class or a type, and the means to add, change and remove its own.
class ConstraintsSection : public TableSection
{
    Q_OBJECT

public:
    explicit ConstraintsSection(Session &session);

private:
    ConstraintsSection(Session &session, ConstraintsModel *model);

    /// The selected one, if it is the element's own.
    const ConstraintsModel::Entry *ownEntry() const;
    void fillAddMenu(QMenu &menu);
    void changeSelected();
    void removeSelected();
    /// A position of -1 adds.
    void editOfClass(const Constraint &start, qsizetype position);
    void editOfType(int depth, qsizetype position);

    ConstraintsModel *m_constraints;
};

} // namespace plib
