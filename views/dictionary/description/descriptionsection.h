#pragma once

#include "views/shared/widgets/section.h"

#include <QMap>

class QComboBox;
class QGridLayout;
class QLabel;
class QScrollArea;

namespace plib {

class AttributeRow;
class FindingsLabel;

/// An element's texts, in two languages side by side, and then all else that it says.
class DescriptionSection : public Section
{
    Q_OBJECT

public:
    DescriptionSection(Session &session, std::function<bool(Attribute)> isShownElsewhere);

    bool appliesTo(ElementId id) const override;
    QString title(ElementId id) const override;

protected:
    void fill(bool isOtherElement) override;
    void showFindings() override;
    void focusField(const Location &location) override;

private:
    QWidget *makeColumnHeads();
    void chooseColumns();
    bool isWorthARow(const AttributeInfo &info) const;
    void showRows();
    void chainTabOrder();

    std::function<bool(Attribute)> m_isShownElsewhere;
    QScrollArea *m_scrollArea;
    QGridLayout *m_grid;
    FindingsLabel *m_otherFindings;
    QLabel *m_leftHead;
    QLabel *m_rightHead;
    QComboBox *m_rightChooser;
    QWidget *m_columnHeads;
    QMap<Attribute, AttributeRow *> m_rows; ///< Made when first needed.

    QList<Language> m_columns; ///< The content language, and one of the others.
    QList<Language> m_otherLanguages;
    Language m_chosenLanguage;
};

} // namespace plib
