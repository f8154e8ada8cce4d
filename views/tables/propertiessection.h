#pragma once

#include "views/tables/tablesection.h"

namespace plib {

class PropertiesModel;

/// The table of a class's properties, with the choice to list the merely visible ones too.
class PropertiesSection : public TableSection
{
    Q_OBJECT

public:
    explicit PropertiesSection(Session &session);

private:
    PropertiesSection(Session &session, PropertiesModel *model);
};

} // namespace plib
