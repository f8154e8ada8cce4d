#include "views/shared/basics/fixmenu.h"

#include "views/shared/basics/richtext.h"

#include <QMenu>
#include <QToolButton>

namespace plib {

FixMenu::FixMenu(QMenu &menu, Document &document)
    : m_menu(menu)
    , m_document(document)
{
}

bool FixMenu::hasFixes(const Document &document, const QList<Finding> &findings)
{
    return !document.isReadOnly() && std::ranges::any_of(findings, [&document](const Finding &finding) {
        return !remediesFor(document.dictionary(), finding).isEmpty();
    });
}

void FixMenu::attach(QToolButton &button, const std::function<void(QMenu &)> &fill)
{
    auto *menu = new QMenu(&button);
    button.setMenu(menu);
    button.setPopupMode(QToolButton::InstantPopup);
    // Some styles draw the menu's arrow over the text.
    button.setMinimumWidth(button.sizeHint().width() + 2 * button.fontMetrics().averageCharWidth());
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
        menu->clear();
        fill(*menu);
    });
}

bool FixMenu::popUp(QToolButton &button)
{
    if (!button.isVisible() || !button.isEnabled())
        return false;
    QMenu *menu = button.menu();
    menu->popup(button.mapToGlobal(button.rect().bottomLeft()));
    menu->setActiveAction(menu->actions().value(0));
    return true;
}

void FixMenu::addFor(const QList<Finding> &findings) const
{
    constexpr qsizetype mostItems = 12;
    QList<QLatin1StringView> rules;
    for (const Finding &finding : findings) {
        for (const Remedy &remedy : remediesFor(m_document.dictionary(), finding)) {
            if (m_menu.actions().size() < mostItems)
                addItem(remedy.label, {finding}, remedy.kind);
            if (!rules.contains(finding.rule))
                rules.append(finding.rule);
        }
    }
    m_menu.addSeparator();
    for (const QLatin1StringView rule : std::as_const(rules))
        addForRule(rule, 2);
}

void FixMenu::addForRule(QLatin1StringView rule, qsizetype fewest) const
{
    for (const auto &[kind, batch] : batchesOf(rule, m_document.findings().all())) {
        if (const qsizetype count = batch.findings.size(); count >= fewest)
            addItem(tr("%1 (all %2 in the file)").arg(batch.label, QLocale().toString(count)), batch.findings, kind);
    }
}

void FixMenu::addForShown(QLatin1StringView rule, const QList<Finding> &shown) const
{
    Batches ofFile = batchesOf(rule, m_document.findings().all());
    for (const auto &[kind, batch] : batchesOf(rule, shown)) {
        if (const qsizetype count = batch.findings.size(); count < ofFile[kind].findings.size())
            addItem(tr("%1 (the %2 shown)").arg(batch.label, QLocale().toString(count)), batch.findings, kind);
    }
}

FixMenu::Batches FixMenu::batchesOf(QLatin1StringView rule, const QList<Finding> &findings) const
{
    Batches batches;
    for (const Finding &finding : findings) {
        if (finding.rule != rule)
            continue;
        for (const Remedy &remedy : remediesFor(m_document.dictionary(), finding)) {
            Batch &batch = batches[remedy.kind];
            batch.label = remedy.labelForAll;
            batch.findings.append(finding);
        }
    }
    return batches;
}

void FixMenu::addItem(const QString &text, const QList<Finding> &findings, RemedyKind kind) const
{
    if (m_document.isReadOnly())
        return;
    m_menu.addAction(withoutMnemonics(onOneLine(text)), &m_document,
                     [&document = m_document, findings, kind] { document.applyRemedy(findings, kind); });
}

} // namespace plib
