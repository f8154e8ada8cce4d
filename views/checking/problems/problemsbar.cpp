#include "views/checking/problems/problemsbar.h"

#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QListView>
#include <QToolButton>

namespace plib {

ProblemsBar::ProblemsBar(Session &session, ProblemsModel &model, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
    , m_model(model)
    , m_layout(new QHBoxLayout(this))
    , m_text(new QLineEdit)
    , m_rule(new QComboBox)
    , m_grouping(new QComboBox)
{
    m_layout->setContentsMargins({});
    m_layout->setSpacing(3);
    m_severities = {addToggle("errors", {}, tr("Show errors")), addToggle("warnings", {}, tr("Show warnings")),
                    addToggle("notes", {}, tr("Show notes"))};
    for (size_t at = 0; at < m_severities.size(); ++at) {
        const QSignalBlocker quiet(m_severities[at]);
        m_severities[at]->setIcon(Marks::sign(Severity(at)));
        m_severities[at]->setIconSize({Marks::size, Marks::size});
        m_severities[at]->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        m_severities[at]->setChecked(true);
    }
    m_layout->addSpacing(6);
    m_onlyNew = addToggle("onlyNew", tr("New"), tr("Show only problems that are new since the baseline"));
    m_onlyBranch = addToggle("onlyBranch", tr("Branch"), {});

    const int letter = fontMetrics().averageCharWidth();
    m_text->setAccessibleName(tr("Filter problems"));
    m_text->setPlaceholderText(tr("Filter problems"));
    m_text->setClearButtonEnabled(true);
    m_text->setAcceptDrops(false);
    m_text->setMinimumWidth(10 * letter);
    m_rule->setObjectName("rule");
    m_rule->setAccessibleName(tr("Rule"));
    m_rule->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_rule->setMinimumContentsLength(10);
    m_rule->setMaxVisibleItems(20);
    m_rule->view()->setMinimumWidth(48 * letter);
    m_grouping->setObjectName("grouping");
    m_grouping->setAccessibleName(tr("Grouping"));
    m_grouping->addItems({tr("By rule"), tr("By element"), tr("Ungrouped")});
    m_layout->addWidget(m_text, 3);
    m_layout->addWidget(m_rule, 2);
    m_layout->addWidget(m_grouping);

    connect(m_text, &QLineEdit::textChanged, this, &ProblemsBar::apply);
    connect(m_rule, &QComboBox::currentIndexChanged, this, &ProblemsBar::apply);
    connect(m_grouping, &QComboBox::currentIndexChanged, this, &ProblemsBar::apply);
    connect(&model, &ProblemsModel::updated, this, &ProblemsBar::showCounts);
    connect(&session, &Session::elementsRemoved, this, [this](const QSet<ElementId> &ids) {
        if (!ids.contains(m_class))
            return;
        m_class = {};
        m_onlyBranch->setChecked(false);
        apply();
        showBranch();
    });
    connect(&session, &Session::currentChanged, this, &ProblemsBar::follow);
    showCounts();
}

QToolButton *ProblemsBar::addButton(const char *name, const QString &text, const QString &toolTip)
{
    auto *button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setToolTip(toolTip);
    button->setAccessibleDescription(toolTip);
    m_layout->addWidget(button);
    return button;
}

QToolButton *ProblemsBar::addToggle(const char *name, const QString &text, const QString &toolTip)
{
    QToolButton *button = addButton(name, text, toolTip);
    button->setCheckable(true);
    connect(button, &QToolButton::toggled, this, &ProblemsBar::apply);
    return button;
}

void ProblemsBar::showOnly(QLatin1StringView rule)
{
    m_rule->setCurrentIndex(int(std::max<qsizetype>(m_rules.indexOf(rule), 0)));
}

void ProblemsBar::clearFilter()
{
    m_isClearing = true;
    for (QToolButton *button : m_severities)
        button->setChecked(true);
    m_onlyNew->setChecked(false);
    m_onlyBranch->setChecked(false);
    m_text->clear();
    m_rule->setCurrentIndex(0);
    m_isClearing = false;
    apply();
}

void ProblemsBar::follow(ElementId id)
{
    // Or going to a problem in a subclass would take the others off the list.
    const bool isVisitingProblem = m_onlyBranch->isChecked() && m_session.isOpeningFinding();
    if (const Element *element = m_session.dictionary().find(id);
        !element || !element->as<Class>() || isVisitingProblem)
        return;
    m_class = id;
    apply();
    showBranch();
}

void ProblemsBar::apply()
{
    if (m_isClearing)
        return;
    ProblemFilter filter{.rule = m_rules.value(m_rule->currentIndex()),
                         .words = m_text->text().split(u' ', Qt::SkipEmptyParts),
                         .branch = m_onlyBranch->isChecked() ? m_class : ElementId(),
                         .isOnlyNew = m_onlyNew->isChecked()};
    std::ranges::transform(m_severities, filter.severities.begin(), &QToolButton::isChecked);
    m_model.arrange(filter, Grouping(m_grouping->currentIndex()));
}

void ProblemsBar::showCounts()
{
    const auto count = [this](Severity severity) { return int(m_session.document().findings().count(severity)); };
    const std::array names{tr("%Ln error(s)", nullptr, count(Severity::Error)),
                           tr("%Ln warning(s)", nullptr, count(Severity::Warning)),
                           tr("%Ln note(s)", nullptr, count(Severity::Note))};
    for (size_t at = 0; at < names.size(); ++at) {
        m_severities[at]->setText(locale().toString(count(Severity(at))));
        m_severities[at]->setAccessibleName(names[at]);
    }
    showBranch();
    listRules();
}

void ProblemsBar::showBranch()
{
    const QString name = m_class ? onOneLine(m_session.printer().name(m_class)) : QString();
    const QString shortName = fontMetrics().elidedText(name, Qt::ElideRight, 16 * fontMetrics().averageCharWidth());
    m_onlyBranch->setEnabled(bool(m_class));
    m_onlyBranch->setText(m_onlyBranch->isChecked() ? tr("Branch: %1").arg(withoutMnemonics(shortName)) : tr("Branch"));
    m_onlyBranch->setToolTip(toToolTip(
        m_class ? tr("Show only the class selected in the tree, “%1”, its subclasses, and what they define or list")
                      .arg(name)
                : tr("Select a class in the tree first")));
}

void ProblemsBar::listRules()
{
    // The chosen rule stays on the list when its last problem is mended.
    auto counts = m_model.countsByRule();
    const QLatin1StringView chosen = m_model.filter().rule;
    if (!chosen.isEmpty())
        counts.try_emplace(chosen);

    const QSignalBlocker quiet(m_rule);
    m_rules = {QLatin1StringView()};
    m_rule->clear();
    m_rule->addItem(tr("All rules"));
    for (const auto &[rule, count] : counts) {
        m_rules.append(rule);
        m_rule->addItem(tr("%1 (%L2)").arg(rule).arg(count));
    }
    showOnly(chosen);
}

} // namespace plib
