#pragma once

#include "reports/html.h"
#include "reports/sidebyside.h"

namespace plib {

/// How one element differs, as the Compare view and the reports show it.
class ElementHtml
{
    Q_DECLARE_TR_FUNCTIONS(ElementHtml)

public:
    /// HTML to put behind a difference. Attribute::None is the whole element.
    using Offer = std::function<QString(Attribute, const AttributeItem &)>;

    ElementHtml(const Review &review, SideOptions options, html::Linker hrefOf, Offer offer = {});

    /// Its name, numbers and verdict, why it has that, and its attributes side by side.
    QString of(ElementId id) const;

    static QString chip(Verdict verdict);
    /// The numbers that the newer file gives it, and a warning if they are too low.
    QString statedNumbers(ElementId id) const;

private:
    QString heading(ElementId id) const;
    QString verdictLine(const Change &change) const;
    QString rows(const AttributeSides &sides) const;
    QString offer(Attribute attribute, const AttributeItem &item = {}) const;

    const Review &m_review;
    SideOptions m_options;
    html::Linker m_hrefOf;
    Offer m_offer;
};

} // namespace plib
