#include "views/shared/dialogs/markupdialog.h"

#include <QLineEdit>
#include <QPlainTextEdit>

namespace plib {

MarkupDialog::MarkupDialog(QWidget *parent, const QString &title, Edition edition, const QList<MathString> &former,
                           const std::function<void(const QList<MathString> &)> &answer)
    : FormDialog(title, parent)
{
    const bool isMathMl = edition == Edition::Of2012;
    for (const MathString &string : former) {
        QLineEdit *text = addLine(tr("Plain text"), "text", string.text);
        auto *markup = new QPlainTextEdit(string.markup.value_or(QString()));
        markup->setTabChangesFocus(true);
        markup->setMaximumHeight(fontMetrics().lineSpacing() * (former.size() > 2 ? 3 : 8));
        markup->setPlaceholderText(
            tr("optional, such as %1").arg(isMathMl ? u"<msub><mi>d</mi><mn>1</mn></msub>"_s : u"d<sub>1</sub>"_s));
        addField(isMathMl ? tr("MathML") : tr("SGML"), "markup", markup);
        m_entries.append({string, text, markup, markup->toPlainText()});
    }
    const auto fault = [this] {
        const auto isEmpty = [](const Entry &entry) { return entry.text->text().trimmed().isEmpty(); };
        return std::ranges::any_of(m_entries, isEmpty) ? tr("Plain text is needed too, for programs without markup.")
                                                       : QString();
    };
    ask(fault, [this, answer] { answer(typed()); });
}

QList<MathString> MarkupDialog::typed() const
{
    QList<MathString> strings;
    for (const Entry &entry : m_entries) {
        MathString &string = strings.emplaceBack(entry.former);
        string.text = entry.text->text();
        if (const QString markup = entry.markup->toPlainText(); markup != entry.shownMarkup)
            string.markup = optionalFrom(markup, string.markup);
    }
    return strings;
}

} // namespace plib
