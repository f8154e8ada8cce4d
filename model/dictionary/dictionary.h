#pragma once

#include "dictionary/edition.h"
#include "dictionary/elementmap.h"
#include "dictionary/references.h"

namespace plib {

struct GlobalLanguage
{
    Language language;
    Origin origin;
    bool operator==(const GlobalLanguage &) const = default;
};

/// What holds for a whole file.
struct DictionarySettings
{
    Edition edition = Edition::Of1998;
    QString schemaName;
    QList<GlobalLanguage> globalLanguages; ///< At most one, in a valid file.
    QList<Box<LanguageList>> languageLists;
    bool operator==(const DictionarySettings &) const = default;
};

/// A snapshot of all elements, and of who refers to whom. Copies are cheap, and safe to hand to another thread.
class Dictionary
{
public:
    Dictionary() = default;
    /// Element n gets the id n. A null one leaves its id unused.
    Dictionary(DictionarySettings settings, std::vector<Box<Element>> elements);

    const DictionarySettings &settings() const { return m_settings; }
    void setSettings(DictionarySettings settings) { m_settings = std::move(settings); }
    Edition edition() const { return m_settings.edition; }
    /// Every language of the file, its main one first. A file that names none has one with an empty code.
    QList<Language> languages() const;
    /// The list that a new translated text takes; null if the dictionary has a single language.
    Box<LanguageList> mainLanguageList() const;

    /// Null for an id that is null or was removed.
    const Element *find(ElementId id) const { return m_elements.at(id).get(); }
    const Element &operator[](ElementId id) const { return *m_elements.at(id); }
    const Box<Element> &shared(ElementId id) const { return m_elements.at(id); }

    /// Null unless the element is of this kind and the file describes it.
    template<typename Details>
    const Details *described(ElementId id) const
    {
        const Element *element = find(id);
        return element && element->isDescribed ? element->as<Details>() : nullptr;
    }

    /// Every id is below this.
    qsizetype idLimit() const { return m_idLimit; }
    QList<ElementId> ids() const;
    QList<ElementId> ids(ElementKind kind) const;

    /// Who refers to the element, in the order of their ids.
    const QList<Link> &usesOf(ElementId id) const { return m_uses.at(id); }
    QList<ElementId> usersOf(ElementId id, Relation relation) const;

    ElementId add(Element element);
    /// A null element removes.
    void replace(ElementId id, Box<Element> element);

    /// The elements that were replaced, added or removed since an earlier snapshot. Costs next to nothing.
    QList<ElementId> changedSince(const Dictionary &earlier) const;

private:
    DictionarySettings m_settings;
    ElementMap<Box<Element>> m_elements;
    ElementMap<QList<Link>> m_uses;
    qsizetype m_idLimit = 0;
};

} // namespace plib
