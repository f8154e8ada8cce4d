#include "views/checking/problems/problemspanel.h"

#include "base/error.h"
#include "views/checking/problems/problemsbar.h"
#include "views/checking/problems/problemscsv.h"
#include "views/checking/problems/problemstree.h"
#include "views/checking/rules/ruleview.h"
#include "views/shared/basics/fixmenu.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/richtext.h"

#include <QClipboard>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace plib {

ProblemsPanel::ProblemsPanel(Session &session, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
    , m_model(new ProblemsModel(session, this))
    , m_bar(new ProblemsBar(session, *m_model, this))
    , m_fix(m_bar->addButton("fix", tr("Fix"), tr("Quick fixes for the selected problem")))
    , m_export(m_bar->addButton("export", tr("Export…"), tr("Save the problems shown as a CSV file")))
    , m_rulesOff(m_bar->addButton("rulesOff", {}, tr("Some rules are not checked in this file. Show them.")))
    , m_hiddenNew(new QLabel(this))
    , m_hint(makeHint())
    , m_stack(new QStackedWidget(this))
    , m_tree(new ProblemsTree(*m_model))
    , m_explanation(new RuleView(tr("Select a problem to read what its rule asks.")))
{
    auto *splitter = new QSplitter;
    splitter->addWidget(m_tree);
    splitter->addWidget(m_explanation);
    splitter->setCollapsible(0, false);
    splitter->setSizes({6800, 3200});
    m_stack->addWidget(m_hint);
    m_stack->addWidget(splitter);
    m_hint->setObjectName("hint");
    m_hiddenNew->setObjectName("hiddenNew");
    for (QLabel *label : {m_hint, m_hiddenNew}) {
        label->setTextFormat(Qt::RichText);
        label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
        connect(label, &QLabel::linkActivated, m_bar, &ProblemsBar::clearFilter, Qt::QueuedConnection);
    }

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 2, 0);
    layout->setSpacing(2);
    layout->addWidget(m_bar);
    layout->addWidget(m_hiddenNew);
    layout->addWidget(m_stack, 1);

    FixMenu::attach(*m_fix, [this](QMenu &menu) { addFixes(menu); });
    m_tree->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_tree, &QWidget::customContextMenuRequested, this, &ProblemsPanel::showContextMenu);
    connect(m_tree, &QTreeView::activated, this, [this](const QModelIndex &index) {
        if (!m_model->isGroup(index))
            m_session.open(Finding(m_model->finding(index)));
    });
    connect(m_tree, &ProblemsTree::selectedChanged, this, &ProblemsPanel::showSelected);
    connect(m_export, &QToolButton::clicked, this, &ProblemsPanel::exportShown);
    connect(m_rulesOff, &QToolButton::clicked, &session, &Session::rulesOffRequested);
    connect(m_model, &ProblemsModel::updated, this, &ProblemsPanel::showState);
    connect(&session.document(), &Document::settingsChanged, this, &ProblemsPanel::showState);
    showState();
}

QString ProblemsPanel::title() const
{
    const qsizetype total = m_model->totalCount(), shown = m_model->shownCount();
    const QString count = shown == total ? tr("%L1").arg(total) : tr("%L1 of %L2").arg(shown).arg(total);
    return m_model->newCount() > 0 ? tr("Problems (%1, %L2 new)").arg(count).arg(m_model->newCount())
                                   : tr("Problems (%1)").arg(count);
}

void ProblemsPanel::goToNext(int step)
{
    m_tree->selectNext(step);
    if (const QModelIndex index = m_tree->selected(); index.isValid())
        m_session.open(Finding(m_model->finding(index)));
}

void ProblemsPanel::offerFixes()
{
    FixMenu::popUp(*m_fix);
}

void ProblemsPanel::showState()
{
    const bool isEmpty = m_model->shownCount() == 0;
    m_hint->setText(isEmpty ? whyEmpty() : QString());
    m_stack->setCurrentIndex(isEmpty ? 0 : 1);
    m_export->setEnabled(!isEmpty);

    const int hiddenNew = int(m_model->newCount() - m_model->shownNewCount());
    m_hiddenNew->setText(
        tr("The filter hides <b>%Ln new problem(s)</b>. <a href=\"all\">Show all</a>", nullptr, hiddenNew));
    m_hiddenNew->setVisible(hiddenNew > 0 && !isEmpty);

    const int rulesOff = int(m_session.document().ruleSelection().turnedOff.size());
    m_rulesOff->setText(tr("%Ln rule(s) off", nullptr, rulesOff));
    m_rulesOff->setVisible(rulesOff > 0);
    showSelected();
    emit titleChanged();
}

QString ProblemsPanel::whyEmpty() const
{
    if (const int total = int(m_model->totalCount()); total > 0) {
        const bool isOnlyNew = m_model->filter().isOnlyNew && m_model->newCount() == 0;
        return (isOnlyNew ? tr("No problem is new since the baseline.") : tr("No problem matches the filter."))
               + u" <a href=\"all\">%1</a>"_s.arg(tr("Show all (%L1)").arg(total));
    }
    const Document &document = m_session.document();
    if (!document.ruleSelection().turnedOff.isEmpty())
        return tr("No problems found by the rules that are on.");
    return document.isReadOnly() ? tr("No problems found.")
                                 : tr("No problems found. Every edit is checked as you type.");
}

void ProblemsPanel::showSelected()
{
    const QModelIndex index = m_tree->selected();
    const bool isGroup = m_model->isGroup(index);
    if (!index.isValid() || (isGroup && m_model->grouping() == Grouping::ByElement)) {
        m_explanation->setRule(nullptr);
    } else {
        const Finding &finding = m_model->finding(index);
        // The list seldom has room for the whole message.
        m_explanation->setRule(findRule(finding.rule, m_session.dictionary().edition()),
                               isGroup ? QString() : finding.message);
    }
    m_fix->setEnabled(FixMenu::hasFixes(m_session.document(), selectedFindings()));
}

QList<Finding> ProblemsPanel::selectedFindings() const
{
    // Enough of a group to tell what its rule offers.
    constexpr int mostAsked = 200;
    const QModelIndex index = m_tree->selected();
    if (!m_model->isGroup(index))
        return index.isValid() ? QList{m_model->finding(index)} : QList<Finding>();
    QList<Finding> findings;
    for (int row = 0; row < std::min(m_model->rowCount(index), mostAsked); ++row)
        findings.append(m_model->finding(m_model->index(row, 0, index)));
    return findings;
}

void ProblemsPanel::addFixes(QMenu &menu)
{
    const QList<Finding> findings = selectedFindings();
    if (findings.isEmpty())
        return;
    const FixMenu fixes(menu, m_session.document());
    const bool isRule = m_model->isGroup(m_tree->selected()) && m_model->grouping() == Grouping::ByRule;
    if (isRule && findings.size() > 1)
        fixes.addForRule(findings.constFirst().rule);
    else
        fixes.addFor(findings);
    if (m_model->shownCount() < m_model->totalCount())
        fixes.addForShown(findings.constFirst().rule, m_model->shownFindings());
}

void ProblemsPanel::showContextMenu(QPoint position)
{
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addFixes(*menu);
    menu->addSeparator();

    const QModelIndex index = m_tree->selected();
    const bool isGroup = m_model->isGroup(index);
    if (index.isValid() && (!isGroup || m_model->grouping() == Grouping::ByRule)) {
        const Finding finding = m_model->finding(index);
        Document &document = m_session.document();
        if (!isGroup) {
            menu->addAction(tr("&Go to Problem"), this, [this, finding] { m_session.open(finding); });
            if (finding.line > 0) {
                menu->addAction(tr("Show &Line %1 in Source").arg(finding.line), this,
                                [this, finding] { emit m_session.lineRequested(finding.line); });
            }
            menu->addAction(tr("&Copy"), this, [this, finding] {
                QGuiApplication::clipboard()->setText(
                    u"%1: %2 [%3]"_s.arg(m_session.subjectOf(finding), finding.message, finding.rule));
            });
            menu->addSeparator();
        }
        menu->addAction(tr("Show &Only This Rule"), this, [this, finding] { m_bar->showOnly(finding.rule); });
        if (const RuleInfo *rule = findRule(finding.rule, document.dictionary().edition());
            rule && !document.isReadOnly()) {
            menu->addAction(tr("&Turn This Rule Off for This File"), &document,
                            [&document, rule] { document.setRuleOn(*rule, false); });
        }
        menu->addSeparator();
    }
    menu->addAction(tr("&Export as CSV…"), this, &ProblemsPanel::exportShown);
    menu->popup(m_tree->viewport()->mapToGlobal(position));
}

void ProblemsPanel::exportShown()
{
    const Document &document = m_session.document();
    const QString name = tr("%1 problems.csv").arg(QFileInfo(document.displayName()).completeBaseName());
    auto *dialog = new QFileDialog(this, tr("Export Problems"), QFileInfo(document.path()).dir().filePath(name),
                                   tr("CSV files (*.csv)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(u"csv"_s);
    connect(dialog, &QFileDialog::fileSelected, this, &ProblemsPanel::writeCsv, Qt::QueuedConnection);
    dialog->open();
}

void ProblemsPanel::writeCsv(const QString &path)
{
    try {
        exportProblems(path, m_session, m_model->shownFindings());
    } catch (const FileError &error) {
        auto *box = new QMessageBox(QMessageBox::Warning, tr("Export Problems"), {}, QMessageBox::Ok, this);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->setTextFormat(Qt::PlainText);
        box->setText(error.message());
        box->open();
    }
}

} // namespace plib
