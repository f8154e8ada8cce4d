#pragma once

#include "document/document.h"

#include <QTimer>

class QDialog;

namespace plib {

/// An element, and if `attribute` is given, one field of its page.
struct Location
{
    ElementId element;
    Attribute attribute = Attribute::None;
    Language language;
    qsizetype row = -1;
};

enum class OpenIn : quint8 { CurrentTab, NewTab };

/// As in a browser: the middle button and Ctrl ask for another tab.
OpenIn openInFor(Qt::KeyboardModifiers modifiers, Qt::MouseButton button = Qt::NoButton);

/// What the areas of the window share while a document is open. They talk through it, and never to each other.
class Session : public QObject
{
    Q_OBJECT

public:
    explicit Session(Document &document);

    Document &document() const { return m_document; }
    const Dictionary &dictionary() const { return m_document.dictionary(); }
    Printer printer() const { return {dictionary(), m_language}; }

    bool canEdit(ElementId id) const
    {
        return !m_document.isReadOnly() && dictionary().find(id) && dictionary()[id].isEditable();
    }

    const Language &language() const { return m_language; }
    void setLanguage(const Language &language);

    /// The element whose page is in front.
    ElementId current() const { return m_current; }
    void setCurrent(ElementId id);

    void open(const Location &location, OpenIn where = OpenIn::CurrentTab) { emit openRequested(location, where); }
    /// Goes to the field at fault, or to the line of the source where there is no such field.
    void open(const Finding &finding);
    /// Whether the page is changing because of the above, and not because the user chose an element.
    bool isOpeningFinding() const { return m_isOpeningFinding; }
    /// The dialog is deleted when it closes, and at the latest with the document.
    void openDialog(QDialog *dialog) const;
    /// The name of what the finding is about.
    QString subjectOf(const Finding &finding) const;

signals:
    /// The content language, or the dictionary's list of languages.
    void languageChanged();
    /// Before any view hears Document::elementsChanged(). Forget these ids: a later addition may get them.
    void elementsRemoved(const QSet<plib::ElementId> &ids);
    /// Elements or parts were added or removed. It comes a moment later, when all models have followed.
    void contentsChanged();
    void currentChanged(plib::ElementId id);
    void openRequested(const plib::Location &location, plib::OpenIn where);
    void lineRequested(qsizetype line);
    void rulesOffRequested();
    void referencesRequested();
    /// To open a referenced dictionary, at its description of an element of this one if `id` is not null.
    void referenceRequested(const QString &path, plib::ElementId id);

private:
    void followElements(const QList<ElementId> &ids);
    void followLanguages();

    Document &m_document;
    Dictionary m_known; ///< As it was before the edit that is being announced.
    QTimer m_contentsNotice;
    QList<Language> m_languages;
    Language m_language;
    ElementId m_current;
    bool m_isOpeningFinding = false;
};

} // namespace plib
