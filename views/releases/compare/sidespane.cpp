#include "views/releases/compare/sidespane.h"

#include "reports/elementhtml.h"

#include <QScrollBar>

namespace plib {
namespace {

// A table is laid out whole, on the GUI thread, and a part may take a line for each of its values.
constexpr qsizetype mostRowsInPane = 150, mostPartsInPane = 50;

} // namespace

SidesPane::SidesPane(QWidget *parent)
    : QTextBrowser(parent)
{
    setAccessibleName(tr("Attributes, old beside new"));
    setOpenLinks(false);
    document()->setDocumentMargin(8);
    connect(this, &QTextBrowser::anchorClicked, this, &SidesPane::follow);
}

void SidesPane::showPage(const Page &page)
{
    const int scrolled = m_shown == m_subject.id ? verticalScrollBar()->value() : 0;
    m_shown = m_subject.id;
    m_offers = page.offers;
    const bool isDark = palette().color(QPalette::Base).lightnessF() < 0.5F;
    document()->setDefaultStyleSheet(html::styleSheet() + (isDark ? u".quiet { color: #a8a8a8; }"_s : QString()));
    setHtml(page.html);
    verticalScrollBar()->setValue(scrolled);
}

void SidesPane::setSubject(const Subject &subject)
{
    if (std::exchange(m_subject, subject) == subject)
        return;
    // The links of the page that is still showing may name ids that are now others'.
    m_offers.clear();
    m_job.start([subject](const Progress &) { return pageOf(subject); }, [this](const Page &page) { showPage(page); });
}

SidesPane::Page SidesPane::pageOf(const Subject &subject)
{
    Page page;
    if (!subject.id) {
        page.html =
            html::tag("p"_L1, html::text(tr("Select an element to see its attributes, old beside new.")), "quiet"_L1);
        return page;
    }
    const auto offer = [&](Attribute attribute, const AttributeItem &item) {
        // Numbers follow from the changes.
        if (subject.takeText.isEmpty() || attribute == Attribute::Version || attribute == Attribute::Revision)
            return QString();
        page.offers.append({subject.id, attribute, item});
        const QString text = attribute == Attribute::None ? tr("%1 all").arg(subject.takeText) : subject.takeText;
        return html::link(u"take:%1"_s.arg(page.offers.size() - 1), html::text(text));
    };
    const bool isCatalogue = subject.outline->review().holderOf(subject.id)[subject.id].as<Catalogue>();
    const ElementHtml element(
        subject.outline->review(),
        {subject.outline->language(), subject.onlyLanguage, subject.withUnchanged,
         isCatalogue ? mostPartsInPane : mostRowsInPane},
        [](ElementId id) { return u"element:%1"_s.arg(id.index()); }, offer);
    page.html = element.of(subject.id);
    return page;
}

void SidesPane::follow(const QUrl &url)
{
    const qsizetype number = url.path().toLongLong();
    if (url.scheme() == u"element")
        emit elementRequested(ElementId(number));
    else if (number < m_offers.size())
        emit takeRequested(m_offers.value(number));
}

} // namespace plib
