#pragma once

#include "dictionary/inheritance.h"
#include "views/dictionary/members/tablesection.h"

class QMenu;

namespace plib {

class PropertiesModel;

/// The table of a class's properties, and all that can be done to it.
class PropertiesSection : public TableSection
{
    Q_OBJECT

public:
    explicit PropertiesSection(Session &session);

private:
    PropertiesSection(Session &session, PropertiesModel *model);

    bool isEditable() const;
    Member selected() const;
    /// The selected property, if the class itself lists it; with `orImported`, or imports it.
    ElementId selectedOwn(bool orImported = false) const;
    bool change(const QString &pattern, ElementId property, const std::function<void(Dictionary &)> &how);

    void fillAddMenu(QMenu &menu);
    void fillMoveMenu(QMenu &menu);
    void fillClassValueMenu(QMenu &menu);
    void create(PropertyKind kind);
    void addVisible();
    void shift(int step);
    void moveToSubclasses(ElementId property);
    void askForClassValue(ElementId property);

    PropertiesModel *m_properties;
};

} // namespace plib
