#include "views/tables/propertiessection.h"

#include "views/tables/propertiesmodel.h"

#include <QCheckBox>
#include <QLayout>

namespace plib {

PropertiesSection::PropertiesSection(Session &session)
    : PropertiesSection(session, new PropertiesModel(session))
{
}

PropertiesSection::PropertiesSection(Session &session, PropertiesModel *model)
    : TableSection(session, model)
{
    auto *listsVisible = new QCheckBox(tr("Also list properties that are visible here but do not apply"));
    layout()->addWidget(listsVisible);
    connect(listsVisible, &QCheckBox::toggled, this, [this, model](bool isChecked) {
        model->setListsVisible(isChecked);
        invalidate();
    });
}

} // namespace plib
