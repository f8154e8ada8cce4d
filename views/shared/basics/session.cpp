#include "views/shared/basics/session.h"

#include "dictionary/inheritance.h"
#include "reports/partrows.h"

#include <QScopedValueRollback>

#include <QDialog>

namespace plib {

OpenIn openInFor(Qt::KeyboardModifiers modifiers, Qt::MouseButton button)
{
    return button == Qt::MiddleButton || modifiers.testFlag(Qt::ControlModifier) ? OpenIn::NewTab : OpenIn::CurrentTab;
}

Session::Session(Document &document)
    : m_document(document)
    , m_known(document.dictionary())
    , m_languages(m_known.languages())
    , m_language(m_languages.constFirst())
{
    m_contentsNotice.setSingleShot(true);
    connect(&m_contentsNotice, &QTimer::timeout, this, &Session::contentsChanged);
    connect(&document, &Document::elementsChanged, this, &Session::followElements);
    connect(&document, &Document::languagesChanged, this, &Session::followLanguages);
    connect(&document, &Document::editRevisited, this,
            [this](ElementId id, Attribute attribute, const Language &language) {
                open(Location{id, attribute, language});
            });
}

void Session::followElements(const QList<ElementId> &ids)
{
    const Dictionary earlier = std::exchange(m_known, dictionary());
    QSet<ElementId> removed;
    bool hasOtherContents = false;
    for (const ElementId id : ids) {
        const Element *before = earlier.find(id), *now = dictionary().find(id);
        const bool stays = before && now && before->kind() == now->kind();
        if (before && !stays)
            removed.insert(id);
        hasOtherContents |= !stays || before->isDescribed != now->isDescribed || now->as<Catalogue>();
    }
    if (hasOtherContents)
        m_contentsNotice.start();
    if (!removed.isEmpty())
        emit elementsRemoved(removed);
}

void Session::followLanguages()
{
    if (const QList<Language> now = dictionary().languages(); std::exchange(m_languages, now) == now)
        return;
    if (!m_languages.contains(m_language))
        m_language = m_languages.constFirst();
    // Queued, since the views have yet to hear which elements the same edit removed.
    QMetaObject::invokeMethod(this, &Session::languageChanged, Qt::QueuedConnection);
}

void Session::setLanguage(const Language &language)
{
    if (std::exchange(m_language, language) != language)
        emit languageChanged();
}

void Session::setCurrent(ElementId id)
{
    if (std::exchange(m_current, id) != id)
        emit currentChanged(id);
}

void Session::open(const Finding &finding)
{
    const QScopedValueRollback opening(m_isOpeningFinding, true);
    if (const Element *element = dictionary().find(finding.element)) {
        const bool isOfParts = finding.attribute == Attribute::Parts || finding.row >= 0;
        if (isOfParts && element->as<Catalogue>() && catalogueOf(dictionary(), element->scope) == finding.element)
            open(Location{element->scope, Attribute::Parts, {}, finding.row});
        else
            open(Location{finding.element, finding.attribute, finding.language, finding.row});
    }
    const bool hasField = finding.element && finding.attribute != Attribute::None;
    if ((!hasField || finding.rule.startsWith("syntax."_L1)) && finding.line > 0)
        emit lineRequested(finding.line);
}

void Session::openDialog(QDialog *dialog) const
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(this, &QObject::destroyed, dialog, [dialog] { delete dialog; });
    dialog->open();
}

QString Session::subjectOf(const Finding &finding) const
{
    if (const auto *catalogue = dictionary().described<Catalogue>(finding.element);
        catalogue && finding.row >= 0 && finding.row < catalogue->parts.size()) {
        return tr("%1, %2").arg(printer().name(dictionary()[finding.element].scope),
                                partLabel(printer(), *catalogue->parts[finding.row], catalogue->keys, finding.row));
    }
    if (finding.element)
        return printer().name(finding.element);
    return finding.line > 0 ? tr("(line %1)").arg(finding.line) : tr("(the file)");
}

} // namespace plib
