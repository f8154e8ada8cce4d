#include "views/window/pages/pageheader.h"

#include "dictionary/describedname.h"
#include "dictionary/inheritance.h"
#include "views/releases/changes/whypopup.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

#include <QFileInfo>
#include <QGridLayout>

namespace plib {
namespace {

// The header must leave room for the page, whatever a faulty file calls an element.
QString headerName(const QString &name)
{
    constexpr qsizetype longest = 160;
    return onOneLine(name.size() > longest ? name.left(longest) + u'…' : name);
}

} // namespace

PageHeader::PageHeader(Session &session, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
    , m_breadcrumb(new PhraseLabel(session, this))
    , m_name(new PhraseLabel(session, this))
    , m_numbers(makePlainLabel())
    , m_why(makeLinkLabel("why"))
    , m_summary(new PhraseLabel(session, this))
    , m_notice(new QLabel)
{
    m_breadcrumb->setObjectName("breadcrumb");
    m_name->setObjectName("name");
    m_numbers->setObjectName("numbers");
    m_notice->setObjectName("notice");
    m_why->setText(toLink(tr("why?")));
    emphasize(*m_name, 1.35);
    m_notice->setTextFormat(Qt::RichText);
    m_notice->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    m_notice->setWordWrap(true);
    m_notice->setFrameShape(QFrame::StyledPanel);
    m_notice->setMargin(4);

    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(10, 6, 10, 4);
    layout->setVerticalSpacing(2);
    layout->setColumnStretch(0, 1);
    layout->addWidget(m_breadcrumb, 0, 0, 1, 3);
    layout->addWidget(m_name, 1, 0);
    layout->addWidget(m_numbers, 1, 1);
    layout->addWidget(m_why, 1, 2);
    layout->addWidget(m_summary, 2, 0, 1, 3);
    layout->addWidget(m_notice, 3, 0, 1, 3);

    connect(&session.document(), &Document::findingsChanged, this, &PageHeader::showNotice);
    connect(&session.document(), &Document::stepsChanged, this, &PageHeader::showStep);
    connect(m_why, &QLabel::linkActivated, this, [this] { new WhyPopup(m_session, m_element, m_why); });
    connect(m_notice, &QLabel::linkActivated, this, [this] {
        if (const QString path = m_session.document().referencedPathOf(m_element); path.isEmpty())
            emit m_session.referencesRequested();
        else
            emit m_session.referenceRequested(path, m_element);
    });
}

void PageHeader::setElement(ElementId id)
{
    m_element = id;
    m_breadcrumb->setPhrase(breadcrumb(id));
    m_name->setPhrase(headerName(describedName(m_session.printer(), id, m_session.document().references())));
    m_summary->setPhrase(summary(id));
    showStep();
}

void PageHeader::showStep()
{
    const Step step = m_session.document().stepOf(m_element);
    const QString meaning = Marks::meaning(m_session.document().comparison(), m_element);
    QFont numbersFont = font();
    numbersFont.setBold(step.status != Status::Unchanged);
    m_numbers->setFont(numbersFont);
    m_numbers->setText(headerName(Marks::numbers(step)));
    m_numbers->setToolTip(toToolTip(meaning.isEmpty() ? tr("Version and revision, as released") : meaning));
    m_why->setVisible(step.verdict != Verdict::None);
    showNotice();
}

void PageHeader::showNotice()
{
    const Element &element = m_session.dictionary()[m_element];
    m_notice->setText(element.isDescribed ? notice(element, m_session.document().stepOf(m_element)).toHtmlEscaped()
                                          : referral());
    m_notice->setVisible(!m_notice->text().isEmpty());
}

QString PageHeader::referral() const
{
    const auto link = [](const QString &text) { return u" "_s.append(toLink(text)); };
    const QString path = m_session.document().referencedPathOf(m_element);
    if (!path.isEmpty()) {
        return toHtml(tr("Read-only: this file only refers to the element. “%1” describes it.")
                          .arg(QFileInfo(path).fileName()))
               + link(tr("Open it there"));
    }
    return toHtml(tr("Read-only: this file only refers to the element. Another dictionary describes it."))
           + (m_session.document().isReadOnly() ? QString() : link(tr("Add a referenced dictionary…")));
}

Phrase PageHeader::breadcrumb(ElementId id) const
{
    constexpr qsizetype mostAncestors = 6;
    const Dictionary &dictionary = m_session.dictionary();
    const Printer printer = m_session.printer();
    const auto crumb = [&](ElementId to) {
        return Phrase(headerName(describedName(printer, to, m_session.document().references())), to);
    };

    QList<ElementId> ancestors =
        dictionary[id].as<Class>() ? lineageOf(dictionary, id).mid(1) : lineageOf(dictionary, dictionary[id].scope);
    if (const ElementId supplier = supplierOf(dictionary, id); supplier && supplier != id && ancestors.isEmpty())
        ancestors.append(supplier);

    QList<Phrase> crumbs;
    if (ancestors.size() > mostAncestors) {
        crumbs = {crumb(ancestors.constLast()), u"…"_s};
        ancestors.resize(mostAncestors - 1);
    }
    std::transform(ancestors.crbegin(), ancestors.crend(), std::back_inserter(crumbs), crumb);
    Phrase phrase = Phrase::join(crumbs, u" › "_s);
    return phrase.isEmpty() ? phrase : phrase += u" ›"_s;
}

Phrase PageHeader::summary(ElementId id) const
{
    const Element &element = m_session.dictionary()[id];
    QList<Phrase> parts{Printer::kind(element), headerName(element.code)};
    if (const auto *property = element.as<Property>();
        property && property->symbol && !property->symbol->text.isEmpty())
        parts.append(tr("symbol %1").arg(headerName(property->symbol->text)));
    if (const DataType *type = element.dataType()) {
        const Printer printer = m_session.printer();
        parts.append(printer.type(type));
        if (const QString unit = printer.unit(type); !unit.isEmpty())
            parts.append(tr("unit %1").arg(unit));
        if (const DataType *innermost = innermostType(m_session.dictionary(), type); innermost && innermost->format)
            parts.append(tr("format %1").arg(headerName(*innermost->format)));
    }
    if (element.isDeprecated())
        parts.append(tr("deprecated"));
    return Phrase::join(parts, u"  ·  "_s);
}

QString PageHeader::notice(const Element &element, const Step &step)
{
    if (element.isMisaligned)
        return tr("Read-only: the file gives this element too many or too few parameters, so an edit could overwrite "
                  "the wrong one.");
    if (!element.isEditable())
        return tr("Read-only: this belongs to a functional model, which is saved exactly as it was read.");

    QStringList sentences;
    for (const Change &change : step.changes) {
        if (change.verdict() != Verdict::Forbidden)
            continue;
        if (change.attribute != Attribute::None && infoOf(change.attribute).text) {
            sentences.append(tr("Not allowed: a released element may not lose its “%1”. Write one, or undo the change.")
                                 .arg(infoOf(change.attribute).label()));
        } else {
            sentences.append(tr("Not allowed in a released element: %1. Revert it in Changes, or force the release.")
                                 .arg(change.description()));
        }
    }
    return sentences.join(u' ');
}

} // namespace plib
