#include "views/window/frame/workbench.h"

#include "dictionary/summary.h"
#include "views/checking/problems/problemspanel.h"
#include "views/checking/rules/rulesdialog.h"
#include "views/checking/source/sourcepanel.h"
#include "views/dictionary/references/referencesdialog.h"
#include "views/dictionary/search/gotobox.h"
#include "views/dictionary/tree/navigator.h"
#include "views/releases/changes/changespanel.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/richtext.h"
#include "views/window/frame/refusalhandler.h"
#include "views/window/pages/pagetabs.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QHBoxLayout>
#include <QMainWindow>
#include <QToolBar>

namespace plib {
namespace {

void bringForward(QDockWidget &dock)
{
    dock.show();
    dock.raise();
}

/// Where the keyboard last was in it, or else its list, or else whatever takes it.
QWidget *entranceOf(const QWidget &pane)
{
    QWidgetList widgets = pane.findChildren<QWidget *>();
    widgets.removeIf([](const QWidget *each) {
        return !each->isVisible() || !each->isEnabled() || !(each->focusPolicy() & Qt::TabFocus);
    });
    if (widgets.contains(pane.focusWidget()))
        return pane.focusWidget();
    const auto list =
        std::ranges::find_if(widgets, [](QWidget *each) { return qobject_cast<QAbstractItemView *>(each); });
    return list == widgets.end() ? widgets.value(0) : *list;
}

void openDialog(QDialog *dialog)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace

Workbench::Workbench(Document &document, const Frame &frame)
    : m_session(document)
    , m_referenceWindows(m_session)
    , m_frame(frame)
    , m_refusals(std::make_unique<RefusalHandler>(m_session, *frame.window))
    , m_pages(new PageTabs(m_session))
    , m_navigator(new Navigator(m_session))
    , m_problems(new ProblemsPanel(m_session))
    , m_changes(new ChangesPanel(m_session))
    , m_source(new SourcePanel(m_session))
    , m_goTo(new GoToBox(m_session, frame.window))
    , m_tools(frame.toolBar->addWidget(makeTools()))
    , m_contents(contentsOf(document.dictionary()))
{
    frame.center->setCurrentIndex(frame.center->addWidget(m_pages));
    frame.navigator->setWidget(m_navigator);
    frame.problems->setWidget(m_problems);
    frame.changes->setWidget(m_changes);
    frame.source->setWidget(m_source);

    connect(m_changes, &ChangesPanel::titleChanged, this, &Workbench::showBaseline);
    connect(m_problems, &ProblemsPanel::titleChanged, this, &Workbench::showSummary);
    connect(&m_session, &Session::contentsChanged, this, [this] {
        m_contents = contentsOf(m_session.dictionary());
        showSummary();
    });
    connect(&m_session, &Session::lineRequested, this, [this](qsizetype line) {
        bringForward(*m_frame.source);
        m_source->showLine(line);
        m_source->setFocus();
    });
    connect(&m_session, &Session::rulesOffRequested, this, [this] { showRules(RuleScope::Off); });
    connect(&m_session, &Session::referencesRequested, this, &Workbench::showReferences);
    showSummary();
    showBaseline();
    m_navigator->openFirst();
}

Workbench::~Workbench()
{
    m_refusals.reset();
    // They refer to the session, so they cannot wait for their parents to delete them.
    qDeleteAll(QObjectList{m_goTo, m_tools, m_source, m_changes, m_problems, m_navigator, m_pages});
    m_frame.summary->clear();
    m_frame.baseline->clear();
}

void Workbench::focusFilter() const
{
    bringForward(*m_frame.navigator);
    m_navigator->activateWindow();
    m_navigator->focusFilter();
}

void Workbench::focusNavigator() const
{
    m_navigator->focusTree();
}

void Workbench::focusNextPane() const
{
    QWidgetList panes{m_navigator, m_pages, m_problems, m_changes, m_source};
    // A dock behind another's tab counts as visible.
    panes.removeIf([](const QWidget *pane) { return pane->visibleRegion().isEmpty() || !entranceOf(*pane); });
    if (panes.isEmpty())
        return;
    const auto current = std::ranges::find_if(
        panes, [](const QWidget *pane) { return pane->isAncestorOf(QApplication::focusWidget()); });
    QWidget *next = entranceOf(*panes.value(current - panes.begin() + 1, panes.first()));
    next->activateWindow();
    next->setFocus(Qt::TabFocusReason);
}

void Workbench::offerFixes() const
{
    for (const QWidget *around = QApplication::focusWidget(); around && m_pages->isAncestorOf(around);
         around = around->parentWidget()) {
        for (FindingsLabel *label : around->findChildren<FindingsLabel *>(Qt::FindDirectChildrenOnly)) {
            if (label->offerFixes())
                return;
        }
    }
    bringForward(*m_frame.problems);
    m_problems->offerFixes();
}

void Workbench::showRules(RuleScope scope)
{
    // As children of the pages, dialogs go with their document.
    openDialog(new RulesDialog(m_session.document(), scope, m_pages));
}

void Workbench::showReferences()
{
    openDialog(new ReferencesDialog(m_session, m_pages));
}

QWidget *Workbench::makeTools()
{
    m_goTo->setPlaceholderText(
        tr("Go to a name, synonym, symbol or code  (%1)").arg(GoToBox::shortcut().toString(QKeySequence::NativeText)));
    m_goTo->setMaximumWidth(m_goTo->fontMetrics().averageCharWidth() * 64);

    auto *chooser = new QComboBox;
    chooser->setObjectName("language");
    chooser->setAccessibleName(tr("Content language"));
    const auto listLanguages = [this, chooser] {
        const QList<Language> languages = m_session.dictionary().languages();
        const QSignalBlocker quiet(chooser);
        chooser->clear();
        for (const Language &language : languages)
            chooser->addItem(language.code.isEmpty() ? tr("not stated") : language.name());
        chooser->setCurrentIndex(int(languages.indexOf(m_session.language())));
        chooser->setEnabled(languages.size() > 1);
    };
    listLanguages();
    chooser->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(&m_session.document(), &Document::languagesChanged, chooser, listLanguages);
    connect(chooser, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_session.setLanguage(m_session.dictionary().languages().at(index)); });
    QLabel *label = makePlainLabel(tr("Content &language"));
    label->setBuddy(chooser);

    auto *tools = new QWidget;
    tools->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    auto *layout = new QHBoxLayout(tools);
    layout->setContentsMargins(6, 0, 4, 0);
    layout->addWidget(m_goTo, 100);
    layout->addStretch(1);
    layout->addWidget(label);
    layout->addWidget(chooser);
    return tools;
}

QString Workbench::contentsOf(const Dictionary &dictionary)
{
    const Counts counts = countsOf(dictionary);
    const int classes = int(counts.classes), properties = int(counts.properties), parts = int(counts.parts);
    QStringList phrases{tr("%1 edition").arg(editionYear(dictionary.edition())), tr("%Ln class(es)", nullptr, classes),
                        tr("%Ln property(ies)", nullptr, properties)};
    if (parts > 0)
        phrases.append(tr("%Ln part(s)", nullptr, parts));
    return phrases.join(u" · ");
}

void Workbench::showBaseline()
{
    const Baseline &baseline = m_session.document().draft().baseline();
    m_frame.baseline->setText(tr("Baseline: %1").arg(baseline.description()));
    m_frame.baseline->setToolTip(toToolTip(baseline.problem().isEmpty() ? baseline.path() : baseline.problem()));
    m_frame.changes->setWindowTitle(m_changes->title());
    m_frame.changes->toggleViewAction()->setText(tr("Changes"));
}

void Workbench::showSummary()
{
    const Findings &findings = m_session.document().findings();
    const int errors = int(findings.count(Severity::Error)), warnings = int(findings.count(Severity::Warning));
    QStringList phrases{m_contents};
    phrases.append(errors == 0 ? tr("no errors") : tr("%Ln error(s)", nullptr, errors));
    if (warnings > 0)
        phrases.append(tr("%Ln warning(s)", nullptr, warnings));
    m_frame.summary->setText(phrases.join(u" · "));
    m_frame.problems->setWindowTitle(m_problems->title());
    m_frame.problems->toggleViewAction()->setText(tr("Problems"));
}

} // namespace plib
