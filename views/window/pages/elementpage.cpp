#include "views/window/pages/elementpage.h"

#include "dictionary/inheritance.h"
#include "views/catalogue/parts/partssection.h"
#include "views/dictionary/description/descriptionsection.h"
#include "views/dictionary/members/constraintssection.h"
#include "views/dictionary/members/propertiessection.h"
#include "views/dictionary/members/usesmodel.h"
#include "views/dictionary/types/typesection.h"
#include "views/dictionary/types/valuessection.h"
#include "views/shared/basics/marks.h"
#include "views/window/pages/pageheader.h"

#include <QTabBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace plib {

ElementPage::ElementPage(Session &session, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
    , m_header(new PageHeader(session, this))
    , m_sections(new QTabWidget(this))
{
    const auto isShownElsewhere = [this](Attribute attribute) { return homeOf(attribute) != 0; };
    for (Section *each : std::initializer_list<Section *>{
             new DescriptionSection(session, isShownElsewhere),
             new PropertiesSection(session),
             new TypeSection(session),
             new ValuesSection(session),
             new ConstraintsSection(session),
             new PartsSection(session),
             new TableSection(session, new UsesModel(session)),
         })
        m_sections->addTab(each, QString());
    m_sections->setDocumentMode(true);
    m_sections->tabBar()->setAccessibleName(tr("Parts of the page"));

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_header);
    layout->addWidget(m_sections, 1);

    connect(&session.document(), &Document::elementsChanged, this, &ElementPage::refresh);
    connect(&session, &Session::elementsRemoved, this, &ElementPage::forget);
    connect(&session, &Session::languageChanged, this, &ElementPage::refresh);
    connect(&session.document(), &Document::findingsChanged, this, &ElementPage::markSections);
}

void ElementPage::open(const Location &location)
{
    if (location.element != element()) {
        // Whoever walks through the classes to see their properties stays on that sub-tab.
        const Element *before = m_session.dictionary().find(element());
        const bool isSameKind = before && before->kind() == m_session.dictionary()[location.element].kind();
        if (before)
            m_past.append(currentVisit());
        m_future.clear();
        visit({location.element, isSameKind ? m_sections->currentIndex() : 0});
    }
    if (location.attribute != Attribute::None) {
        m_sections->setCurrentIndex(homeOf(location.attribute));
        section(m_sections->currentIndex())->reveal(location);
    }
}

Section *ElementPage::section(int index) const
{
    return static_cast<Section *>(m_sections->widget(index));
}

int ElementPage::homeOf(Attribute attribute) const
{
    for (int index = 0; index < m_sections->count(); ++index) {
        if (section(index)->isHomeOf(attribute) && m_sections->isTabVisible(index))
            return index;
    }
    return 0;
}

ElementPage::Visit ElementPage::currentVisit() const
{
    return {element(), m_sections->currentIndex()};
}

void ElementPage::travel(QList<Visit> &from, QList<Visit> &to)
{
    if (from.isEmpty())
        return;
    to.append(currentVisit());
    visit(from.takeLast());
}

void ElementPage::visit(Visit visit)
{
    m_session.document().finishTyping();
    m_visit = visit;
    showSections(visit.section);
    refresh();
    emit elementChanged();
}

void ElementPage::showSections(int current)
{
    // With no element, the sections that come to the front while tabs appear and go have nothing to fill.
    for (int index = 0; index < m_sections->count(); ++index)
        section(index)->setElement({});
    for (int index = 0; index < m_sections->count(); ++index) {
        m_sections->setTabVisible(index, section(index)->appliesTo(element()));
        // The arrow keys pass over a tab that is disabled, but not over one that is hidden.
        m_sections->tabBar()->setTabEnabled(index, m_sections->isTabVisible(index));
    }
    m_sections->setCurrentIndex(m_sections->isTabVisible(current) ? current : 0);
    for (int index = 0; index < m_sections->count(); ++index)
        section(index)->setElement(m_sections->isTabVisible(index) ? element() : ElementId());
}

void ElementPage::forget(const QSet<ElementId> &ids)
{
    for (QList<Visit> *visits : {&m_past, &m_future}) {
        visits->removeIf([&ids](const Visit &each) { return ids.contains(each.element); });
        // No step may lead to the page that is already shown.
        const auto repeats = std::ranges::unique(*visits, {}, &Visit::element);
        visits->erase(repeats.begin(), repeats.end());
        if (!visits->isEmpty() && visits->constLast().element == element())
            visits->removeLast();
    }
    emit elementChanged();
}

void ElementPage::refresh()
{
    m_header->setElement(element());
    for (int index = 0; index < m_sections->count(); ++index) {
        if (m_sections->isTabVisible(index) != section(index)->appliesTo(element()))
            showSections(m_sections->currentIndex());
    }
    // The titles have counts, which a quick fix may change.
    for (int index = 0; index < m_sections->count(); ++index) {
        const QString title = m_sections->isTabVisible(index) ? section(index)->title(element()) : QString();
        if (title != m_sections->tabText(index))
            m_sections->setTabText(index, title);
    }
    markSections();
}

void ElementPage::markSections()
{
    const Findings &findings = m_session.document().findings();
    std::vector<SeverityTally> tallies(m_sections->count());
    for (const Finding &finding : findings.of(element()))
        tallies[homeOf(finding.attribute)].move({}, finding.severity);
    if (const ElementId catalogue = catalogueOf(m_session.dictionary(), element()))
        tallies[homeOf(Attribute::Parts)].move({}, Marks::worstOf(findings.of(catalogue)));
    for (int index = 0; index < m_sections->count(); ++index)
        Marks::markTab(*m_sections->tabBar(), index, tallies[index].worst());
}

} // namespace plib
