#pragma once

#include "views/dictionary/types/clauseform.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;
class QVBoxLayout;

namespace plib {

/// Makes or changes one constraint, and shows it as a sentence meanwhile. It does not block, and deletes itself.
class ConstraintDialog : public QDialog
{
    Q_OBJECT

public:
    /// A null `start` makes a new one.
    static void editOfType(QWidget *parent, const Printer &printer, const DataType &type,
                           const Box<DomainConstraint> &start,
                           const std::function<void(const DomainConstraint &)> &answer);
    /// A new one starts with only its kind, and for a context with its dependent property.
    static void editOfClass(QWidget *parent, const Printer &printer, ElementId ofClass, const Constraint &start,
                            const std::function<void(const Constraint &)> &answer);

    /// The properties of the class that a constraint of this kind can be about.
    static QList<ElementId> subjectsOf(const Dictionary &dictionary, ElementId ofClass, ConstraintKind kind);

private:
    ConstraintDialog(QWidget *parent, const Printer &printer);

    /// A titled list of clauses, which the user can lengthen and shorten down to `fewest`.
    void addGroup(const QString &title, const QList<ElementId> &properties, ClauseForm::Kinds kinds,
                  const QList<Filter> &start, qsizetype fewest);
    void addClause(QVBoxLayout &layout, qsizetype group, ClauseForm *form);
    QList<Filter> read(qsizetype group) const;
    Constraint read(Constraint start) const;
    void preview();

    Dictionary m_dictionary;
    Printer m_printer;
    QList<QList<ClauseForm *>> m_groups;
    std::function<Phrase()> m_sentence;
    QVBoxLayout *m_clauses;
    QLabel *m_preview;
    QDialogButtonBox *m_buttons;
};

} // namespace plib
