#pragma once

#include "views/checking/rules/rulesmodel.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QTreeView;

namespace plib {

class RuleView;

/// Every rule of the document's edition, to search, read, and turn on or off. Changes apply at once.
class RulesDialog : public QDialog
{
    Q_OBJECT

public:
    RulesDialog(Document &document, RuleScope scope, QWidget *parent = nullptr);

private:
    void list();
    void explain();

    RulesModel *m_model;
    QLineEdit *m_search;
    QComboBox *m_scope;
    QTreeView *m_list;
    RuleView *m_explanation;
    QLabel *m_count;
};

} // namespace plib
