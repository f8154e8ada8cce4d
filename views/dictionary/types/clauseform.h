#pragma once

#include "dictionary/printer.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QListWidget;

namespace plib {

/// One clause of a constraint: a property, and the values that it may have.
class ClauseForm : public QWidget
{
    Q_OBJECT

public:
    enum class Kinds : quint8 { All, OnlyEnumeration };

    /// About one of these properties. The printer's dictionary must outlive the form.
    ClauseForm(const Printer &printer, const QList<ElementId> &properties, Kinds kinds, const Filter &start);
    /// About a type, and no property.
    ClauseForm(const Printer &printer, const DataType &type, const Box<DomainConstraint> &start);

    /// Throws InputError.
    Filter read() const;
    void takeFocus();

signals:
    void changed();

private:
    ClauseForm(const Printer &printer, Kinds kinds, Filter start);

    ElementId property() const;
    const DataType *type() const;
    void offerKinds();
    void showKind();
    void showList(const QStringList &texts, const QList<bool> &ticks);
    std::optional<Number> numberIn(const QLineEdit &field, bool isWhole) const;
    EnumerationConstraint readValues(const EnumerationConstraint &former) const;
    Box<DataType> readMeanings(const QList<Value> &values, const EnumerationConstraint &former) const;

    Printer m_printer;
    Kinds m_kinds;
    Filter m_start;
    Box<DataType> m_type;
    QList<ElementId> m_properties, m_classes;
    QList<DomainConstraint> m_offered;

    QComboBox *m_property, *m_kind;
    QWidget *m_bounds;
    QLineEdit *m_min, *m_max, *m_line, *m_meanings;
    QCheckBox *m_includesMin, *m_includesMax;
    QListWidget *m_list;
};

} // namespace plib
