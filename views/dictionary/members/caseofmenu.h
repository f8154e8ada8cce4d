#pragma once

#include "views/shared/basics/session.h"

class QMenu;

namespace plib {

/// Makes a class a case of another, here or in a referenced dictionary, and asks what it imports.
/// The menu's items keep copies of it.
class CaseOfMenu
{
    Q_DECLARE_TR_FUNCTIONS(CaseOfMenu)

public:
    CaseOfMenu(QWidget *parent, Session &session, ElementId ofClass);

    void fill(QMenu &menu) const;

private:
    CaseOf present() const;
    /// With what referenced dictionaries add.
    Dictionary world() const;
    void askForSource(const Dictionary &from) const;
    void askForImports(const Dictionary &from, ElementId source) const;
    /// The ids are those of `from`. A source that is not kept goes with all that it offers.
    void apply(const Dictionary &from, ElementId source, bool keepsSource, const QList<ElementId> &offered,
               const QList<ElementId> &ticked) const;

    QWidget *m_parent;
    Session *m_session;
    ElementId m_class;
};

} // namespace plib
