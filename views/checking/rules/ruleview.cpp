#include "views/checking/rules/ruleview.h"

#include "views/shared/basics/richtext.h"

namespace plib {

RuleView::RuleView(const QString &placeholder, QWidget *parent)
    : QTextBrowser(parent)
{
    setAccessibleName(tr("Explanation of the rule"));
    setPlaceholderText(placeholder);
    setTabChangesFocus(true);
    setAcceptDrops(false);
}

void RuleView::setRule(const RuleInfo *rule, const QString &remark)
{
    QStringList paragraphs;
    if (rule) {
        const QString clause = *rule->clause ? QString::fromUtf8(rule->clause) : tr("good practice");
        paragraphs = {plib::toHtml(rule->explanation()),
                      u"%1 · %2"_s.arg(QLatin1StringView(rule->id), plib::toHtml(clause))};
        if (!remark.isEmpty())
            paragraphs.prepend(u"<b>%1</b>"_s.arg(plib::toHtml(remark)));
    }
    QString html;
    for (const QString &paragraph : std::as_const(paragraphs))
        html += u"<p style=\"margin: 0 0 4px 0\">%1</p>"_s.arg(paragraph);
    // The same text again would lose the reader's place.
    if (std::exchange(m_html, html) != html)
        setHtml(html);
}

QSize RuleView::minimumSizeHint() const
{
    return {12 * fontMetrics().averageCharWidth(), 2 * fontMetrics().height()};
}

} // namespace plib
