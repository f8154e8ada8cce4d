#pragma once

#include "views/shared/basics/session.h"
#include "views/shared/widgets/linefield.h"

class QCheckBox;
class QComboBox;
class QGridLayout;
class QGroupBox;
class QLabel;
class QPushButton;

namespace plib {

class LockButton;
class PhraseLabel;

/// Edits the data type of a property or named type. What levels or an aggregate are made of is a form within it.
class TypeForm : public QWidget
{
    Q_OBJECT

public:
    /// `depth` counts the levels and aggregates around this form's type.
    explicit TypeForm(Session &session, int depth = 0);

    void setElement(ElementId id);
    /// The field of an attribute, here or further in.
    QWidget *field(Attribute attribute) const;

private:
    using Bound = std::optional<qint64> Aggregate::*;

    void makeKindRows();
    void makeUnitRows();
    void makeAggregateRows();
    LineField *makeBoundField(const QString &name, Bound bound);
    QWidget *addRow(const QString &label, const QList<QWidget *> &widgets, QWidget *below = nullptr);

    void showRow(QWidget *row, bool isShown);
    void showKind(const DataType &type, bool isFree);
    void showUnit(const DataType &type, bool isOther);
    void showFormat(const DataType &type, bool isOther);
    void showAggregate(const DataType &type, bool isOther);
    void explainUnit();
    void editSpelling();
    void chooseTarget();

    const DataType *typeAt(int depth) const;
    bool isFree(Attribute attribute) const;
    bool change(Attribute attribute, const std::function<void(DataType &)> &how,
                Document::Typing typing = Document::Typing::No);

    Session &m_session;
    int m_depth;
    ElementId m_element;
    QGridLayout *m_form; // Not a QFormLayout: in Qt 6.4 its hidden rows corrupt the heap.
    QHash<const QWidget *, QLabel *> m_captions;

    QComboBox *m_kind = nullptr, *m_entity = nullptr, *m_shape = nullptr;
    LockButton *m_typeLock = nullptr, *m_unitLock = nullptr;
    PhraseLabel *m_target = nullptr;
    QPushButton *m_chooseTarget = nullptr, *m_countingUnit = nullptr, *m_spelling = nullptr;
    std::array<QCheckBox *, 4> m_levels{};
    QCheckBox *m_isUnique = nullptr, *m_allowsGaps = nullptr;
    LineField *m_unit = nullptr, *m_unitId = nullptr, *m_alternatives = nullptr, *m_alternativeIds = nullptr,
              *m_currency = nullptr, *m_format = nullptr;
    QList<std::pair<LineField *, Bound>> m_bounds;
    QLabel *m_unitNote = nullptr, *m_formatNote = nullptr;
    QWidget *m_targetRow = nullptr, *m_levelsRow = nullptr, *m_entityRow = nullptr, *m_unitRow = nullptr,
            *m_unitIdRow = nullptr, *m_alternativesRow = nullptr, *m_alternativeIdsRow = nullptr,
            *m_currencyRow = nullptr, *m_formatRow = nullptr, *m_shapeRow = nullptr, *m_boundsRow = nullptr,
            *m_subsetsRow = nullptr;
    QGroupBox *m_innerBox = nullptr;
    TypeForm *m_inner = nullptr; ///< Made when first needed.
};

/// Changes the type that lies within `depth` levels or aggregates of the element's, if there is one.
void changeTypeAt(Element &element, int depth, const std::function<void(DataType &)> &change);

} // namespace plib
