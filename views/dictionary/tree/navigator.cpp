#include "views/dictionary/tree/navigator.h"

#include "views/dictionary/tree/elementtree.h"
#include "views/dictionary/tree/treeeditor.h"
#include "views/shared/basics/labels.h"

#include <QCheckBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QStackedLayout>
#include <QTabBar>
#include <QToolButton>

namespace plib {

Navigator::Navigator(Session &session, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
    , m_editor(new TreeEditor(session, *this))
    , m_tabs{{ElementKind::Class, tr("Classes"), tr("This dictionary has no classes.")},
             {ElementKind::Property, tr("Properties"), tr("This dictionary has no properties.")},
             {ElementKind::Type, tr("Types"), tr("This dictionary has no named types.")},
             {ElementKind::Document, tr("Documents"), tr("This dictionary has no documents.")}}
    , m_tabBar(new QTabBar(this))
    , m_filter(new QLineEdit(this))
    , m_add(new QToolButton(this))
    , m_stack(new QStackedLayout)
    , m_hint(makeHint())
    , m_byCategory(new QCheckBox(tr("Show classes under their categories"), this))
{
    m_tabBar->setAccessibleName(tr("Kind of element"));
    m_tabBar->setDocumentMode(true);
    m_tabBar->setUsesScrollButtons(false);
    for (const Tab &tab : m_tabs)
        m_tabBar->addTab(tab.title);
    m_filter->setAccessibleName(tr("Filter"));
    m_filter->setPlaceholderText(tr("Filter by name, synonym, symbol or code"));
    m_filter->setClearButtonEnabled(true);
    m_filter->setAcceptDrops(false);
    m_add->setText(tr("Add"));
    m_add->setPopupMode(QToolButton::InstantPopup);
    m_add->setVisible(m_editor->isWritable());
    m_byCategory->setChecked(true);
    m_byCategory->setToolTip(
        tr("A class that is a case of a category stands under that, and not under its superclass."));
    m_hint->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_hint->setTextFormat(Qt::RichText);
    m_hint->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(m_tabBar);
    auto *tools = new QHBoxLayout;
    tools->addWidget(m_filter);
    tools->addWidget(m_add);
    layout->addLayout(tools);
    layout->addLayout(m_stack, 1);
    layout->addWidget(m_byCategory);
    m_stack->addWidget(m_hint);

    connect(m_tabBar, &QTabBar::currentChanged, this, &Navigator::showTab);
    connect(m_filter, &QLineEdit::textChanged, this, &Navigator::applyFilter);
    connect(m_hint, &QLabel::linkActivated, this, &Navigator::followHint);
    connect(m_editor, &TreeEditor::added, this, [this](ElementId id) {
        m_filter->clear();
        rename(id);
    });
    connect(&session, &Session::currentChanged, this, &Navigator::follow);
    connect(&session.document(), &Document::findingsChanged, this, &Navigator::followFindings);
    connect(&session.document(), &Document::elementsChanged, this, &Navigator::markTabs);
    connect(&session, &Session::contentsChanged, this, &Navigator::applyFilter);
    connect(&session.document(), &Document::elementsChanged, this, &Navigator::offerCategories);
    followFindings();
    offerCategories(session.dictionary().ids(ElementKind::Class));
    showTab();
    connect(m_byCategory, &QCheckBox::toggled, m_tabs.front().tree, &ElementTree::setByCategory);
}

void Navigator::focusFilter()
{
    m_filter->setFocus(Qt::ShortcutFocusReason);
    m_filter->selectAll();
}

void Navigator::focusTree()
{
    m_stack->currentWidget()->setFocus();
}

void Navigator::openFirst()
{
    currentTab().tree->openFirst();
}

ElementId Navigator::selected() const
{
    return m_tabs[m_tabBar->currentIndex()].tree->selected();
}

void Navigator::rename(ElementId id)
{
    if (id != m_session.current())
        m_session.open(Location{id});
    follow(id);
    showTab();
    // Its dock may be closed.
    parentWidget()->show();
    ElementTree *tree = currentTab().tree;
    tree->activateWindow();
    tree->setFocus();
    if (tree->selected() == id)
        tree->edit(tree->currentIndex());
}

void Navigator::setCommands(const QList<QAction *> &actions, QMenu &addMenu)
{
    m_add->setMenu(&addMenu);
    for (int index = 0; index < m_stack->count(); ++index)
        m_stack->widget(index)->addActions(actions);
}

void Navigator::keyPressEvent(QKeyEvent *event)
{
    const bool leavesFilter =
        event->key() == Qt::Key_Down || event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape) {
        m_filter->clear();
    } else if (leavesFilter && m_filter->hasFocus()) {
        // With nothing here, the first tab that has a match is what was meant.
        const auto hasMatches = [](const Tab &tab) { return tab.matches && !tab.matches->isEmpty(); };
        if (const auto other = std::ranges::find_if(m_tabs, hasMatches);
            !hasMatches(currentTab()) && other != m_tabs.end())
            m_tabBar->setCurrentIndex(int(other - m_tabs.begin()));
        openFirst();
        focusTree();
    } else {
        QWidget::keyPressEvent(event);
    }
}

Navigator::Tab &Navigator::currentTab()
{
    return m_tabs[m_tabBar->currentIndex()];
}

void Navigator::applyFilter()
{
    const QString query = m_filter->text().trimmed();
    for (Tab &tab : m_tabs) {
        tab.matches = query.isEmpty() ? std::nullopt : std::optional(QList<ElementId>());
        tab.isStale = true;
    }
    if (!query.isEmpty()) {
        for (const ElementId id : m_session.document().searchIndex().matching(query)) {
            if (const auto tab = std::ranges::find(m_tabs, m_session.dictionary()[id].kind(), &Tab::kind);
                tab != m_tabs.end())
                tab->matches->append(id);
        }
    }
    showTab();
}

void Navigator::showTab()
{
    Tab &tab = currentTab();
    if (!tab.tree) {
        tab.tree = new ElementTree(*m_editor, tab.kind);
        tab.tree->addActions(m_hint->actions());
        connect(tab.tree, &ElementTree::contextMenuOpening, this, &Navigator::contextMenuOpening);
        tab.tree->setAccessibleName(tab.title);
        m_stack->addWidget(tab.tree);
        setTabOrder(m_filter, tab.tree);
        setTabOrder(m_filter, m_hint);
    }
    offerCategories({});
    if (std::exchange(tab.isStale, false))
        tab.tree->setMatches(tab.matches);

    if (tab.tree->model()->hasChildren()) {
        m_stack->setCurrentWidget(tab.tree);
        tab.tree->follow(m_session.current());
    } else {
        m_hint->setText(hintFor(tab));
        m_stack->setCurrentWidget(m_hint);
    }
}

QString Navigator::hintFor(const Tab &tab) const
{
    if (!tab.matches) {
        const Dictionary &dictionary = m_session.dictionary();
        if (tab.kind == ElementKind::Document && dictionary.edition() == Edition::Of2012)
            return tr("The 2012 edition does not describe documents.");
        const QString next = dictionary.ids(ElementKind::Class).isEmpty()
                                 ? tr("<a href=\"class\">Add the first class</a>: all else is defined in a class.")
                                 : tr("<a href=\"member\">Add one</a>, or paste one from another dictionary.");
        return tab.whenEmpty.toHtmlEscaped() + (m_editor->isWritable() ? u"<p>%1</p>"_s.arg(next) : QString());
    }
    QStringList others;
    for (size_t at = 0; at < m_tabs.size(); ++at) {
        if (const qsizetype count = m_tabs[at].matches->size(); count > 0)
            others.append(u"<a href=\"%1\">%2 (%L3)</a>"_s.arg(at).arg(m_tabs[at].title).arg(count));
    }
    return others.isEmpty() ? tr("Nothing matches the filter.") : tr("No match here. See %1.").arg(others.join(u", "));
}

void Navigator::followHint(const QString &link)
{
    if (link == u"class")
        m_editor->addRootClass(ClassKind::Item);
    else if (link != u"member")
        m_tabBar->setCurrentIndex(link.toInt());
    else if (currentTab().kind == ElementKind::Property)
        m_editor->addProperty(m_session.current(), PropertyKind::NonDependent);
    else if (currentTab().kind == ElementKind::Type)
        m_editor->addNamedType(m_session.current());
    else
        m_editor->addDocument(m_session.current());
}

void Navigator::followFindings()
{
    const Findings earlier = std::exchange(m_findings, m_session.document().findings());
    markTabs(m_findings.changedSince(earlier));
}

void Navigator::markTabs(const QList<ElementId> &ids)
{
    for (const ElementId id : ids) {
        if (const auto [tab, severity] = m_counted.take(id); tab)
            tab->tally.move(severity, {});
        const Element *element = m_session.dictionary().find(id);
        const auto worst = Marks::worstOf(m_findings.of(id));
        if (!element || !worst)
            continue;
        const ElementKind kind = element->as<Catalogue>() ? ElementKind::Class : element->kind();
        if (const auto tab = std::ranges::find(m_tabs, kind, &Tab::kind); tab != m_tabs.end()) {
            tab->tally.move({}, worst);
            m_counted.insert(id, {&*tab, *worst});
        }
    }
    for (int index = 0; index < m_tabBar->count(); ++index)
        Marks::markTab(*m_tabBar, index, m_tabs[index].tally.worst());
}

/// The choice appears with the first class that it would move, and then stays.
void Navigator::offerCategories(const QList<ElementId> &ids)
{
    m_hasCategorized = m_hasCategorized || std::ranges::any_of(ids, [this](ElementId id) {
                           return bool(ElementTreeModel::categoryOf(m_session.dictionary(), id));
                       });
    m_byCategory->setVisible(m_hasCategorized && currentTab().kind == ElementKind::Class);
}

void Navigator::follow(ElementId id)
{
    if (const Element *element = m_session.dictionary().find(id)) {
        if (const auto tab = std::ranges::find(m_tabs, element->kind(), &Tab::kind); tab != m_tabs.end())
            m_tabBar->setCurrentIndex(int(tab - m_tabs.begin()));
    }
    currentTab().tree->follow(id);
}

} // namespace plib
