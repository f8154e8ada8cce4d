#include "views/checking/rules/rulesdialog.h"

#include "views/checking/rules/ruleview.h"
#include "views/shared/basics/labels.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeView>

namespace plib {

RulesDialog::RulesDialog(Document &document, RuleScope scope, QWidget *parent)
    : QDialog(parent)
    , m_model(new RulesModel(document, this))
    , m_search(new QLineEdit(this))
    , m_scope(new QComboBox(this))
    , m_list(new QTreeView(this))
    , m_explanation(new RuleView(tr("No rule matches."), this))
    , m_count(makePlainLabel())
{
    setWindowTitle(tr("Rules of the %1 Edition").arg(editionYear(document.dictionary().edition())));
    const int letter = fontMetrics().averageCharWidth(), line = fontMetrics().height();
    m_search->setAccessibleName(tr("Search rules"));
    m_search->setPlaceholderText(tr("Search by name, wording or clause"));
    m_search->setClearButtonEnabled(true);
    m_scope->setAccessibleName(tr("Rules to list"));
    m_scope->addItems({tr("All rules"), tr("Rules that are on"), tr("Rules that are off"), tr("Rules never checked")});
    m_scope->setCurrentIndex(int(scope));
    m_list->setAccessibleName(tr("Rules"));
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAlternatingRowColors(true);
    m_list->setAllColumnsShowFocus(true);
    m_list->setModel(m_model);
    m_list->setColumnWidth(RulesModel::Id, 42 * letter);
    m_list->setColumnWidth(RulesModel::State, 17 * letter);
    m_explanation->setFixedHeight(7 * line);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close, this);
    // Enter in the search box must not close the dialog.
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);

    auto *layout = new QGridLayout(this);
    layout->setColumnStretch(0, 1);
    layout->addWidget(m_search, 0, 0);
    layout->addWidget(m_scope, 0, 1);
    layout->addWidget(m_list, 1, 0, 1, 2);
    layout->addWidget(m_explanation, 2, 0, 1, 2);
    layout->addWidget(m_count, 3, 0);
    layout->addWidget(buttons, 3, 1);
    resize(140 * letter, 34 * line);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_search, &QLineEdit::textChanged, this, &RulesDialog::list);
    connect(m_search, &QLineEdit::returnPressed, m_list, qOverload<>(&QWidget::setFocus));
    connect(m_scope, &QComboBox::currentIndexChanged, this, &RulesDialog::list);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &RulesDialog::explain);
    connect(m_model, &RulesModel::dataChanged, this, &RulesDialog::explain);
    list();
}

void RulesDialog::list()
{
    m_model->list(m_search->text(), RuleScope(m_scope->currentIndex()));
    m_list->setCurrentIndex(m_model->index(0, 0));
    m_count->setText(tr("%Ln rule(s). Ticks apply to this file only.", nullptr, m_model->rowCount()));
    explain();
}

void RulesDialog::explain()
{
    const QModelIndex index = m_list->currentIndex();
    const RuleInfo *rule = index.isValid() ? &m_model->rule(index.row()) : nullptr;
    m_explanation->setRule(rule, rule ? m_model->coverageOf(*rule) : QString());
}

} // namespace plib
