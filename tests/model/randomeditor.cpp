#include "tests/model/randomeditor.h"

#include "dictionary/attribute.h"
#include "dictionary/remap.h"

namespace plib::test {
namespace {

void toggle(QList<ElementId> &ids, ElementId id)
{
    if (id && !ids.removeOne(id))
        ids.append(id);
}

} // namespace

ElementId RandomEditor::any(const Dictionary &dictionary, ElementKind kind)
{
    QList<ElementId> ids = dictionary.ids(kind);
    ids.removeIf([&dictionary](ElementId id) { return !dictionary[id].isEditable(); });
    return ids.isEmpty() ? ElementId() : ids[below(ids.size())];
}

void RandomEditor::editOnce(Dictionary &dictionary)
{
    const ElementId id = any(dictionary, below(2) == 0 ? ElementKind::Class : ElementKind::Property);
    Element element = dictionary[id];
    const int choice = below(20);
    if (choice == 0)
        return addCopy(dictionary, id);
    if (choice == 1)
        return remove(dictionary, id);
    if (choice < 7)
        reword(dictionary, element);
    else if (choice == 7 && dictionary.edition() == Edition::Of2012)
        element.deprecation = element.deprecation ? Box<Deprecation>() : Deprecation{true, Text(u"out of use")};
    else if (element.as<Class>())
        editClass(dictionary, element);
    else
        editProperty(dictionary, element);
    dictionary.replace(id, std::move(element));
}

void RandomEditor::reword(const Dictionary &dictionary, Element &element)
{
    const Attribute attribute =
        std::array{Attribute::Name, Attribute::Name, Attribute::ShortName, Attribute::Note}[below(4)];
    const QList<Language> languages = writableLanguages(dictionary, element, attribute);
    const Language &language = languages[below(languages.size())];
    const QString wordings[] = {u"twin"_s, u"stray "_s, QString(300, u'x'), u"name %1"_s.arg(below(1000)),
                                dictionary[any(dictionary, element.kind())].names.preferred.shown(language)};
    element = withWording(dictionary, element, attribute, language, wordings[below(5)]);
}

void RandomEditor::editClass(const Dictionary &dictionary, Element &element)
{
    Class &details = *element.as<Class>();
    const ElementId property = any(dictionary, ElementKind::Property), other = any(dictionary, ElementKind::Class);
    const ElementId selector = dictionary[other].as<Class>()->selectors.value(0, property);
    CaseOf caseOf = details.caseOf.valueOrDefault();
    switch (details.kind == ClassKind::Categorization ? 0 : below(8)) {
    case 0:
        details.superclass = below(8) == 0 ? ElementId() : other;
        break;
    case 1:
        toggle(details.properties, details.properties.value(0));
        break;
    case 2:
        toggle(details.selectors, details.properties.value(0));
        break;
    case 3:
        if (details.constants.isEmpty())
            details.constants.append({selector, u"A"_s});
        else
            details.constants.removeLast();
        break;
    case 4:
        toggle(caseOf.classes, other);
        toggle(caseOf.properties, property);
        details.caseOf = caseOf.classes.isEmpty() ? Box<CaseOf>() : caseOf;
        break;
    case 5:
        toggle(details.types, any(dictionary, ElementKind::Type));
        break;
    default:
        toggle(details.properties, property);
    }
}

void RandomEditor::editProperty(const Dictionary &dictionary, Element &element)
{
    Property &details = *element.as<Property>();
    const ElementId other = any(dictionary, ElementKind::Property);
    DataType type = details.type.valueOrDefault();
    switch (below(6)) {
    case 0:
        element.scope = any(dictionary, ElementKind::Class);
        break;
    case 1:
        details.symbol = MathString{u"s%1"_s.arg(below(3))};
        break;
    case 2:
        toggle(details.conditions, other);
        details.kind = details.conditions.isEmpty() ? PropertyKind::NonDependent : PropertyKind::Dependent;
        break;
    case 3:
        details.type = DataType{.kind = TypeKind::ClassReference, .target = any(dictionary, ElementKind::Class)};
        break;
    default:
        if (isSimple(type.kind))
            type.format = std::array{u"X..3"_s, u"NR2..4.2"_s, u"nr1 4"_s}[below(3)];
        details.type = type;
    }
}

void RandomEditor::addCopy(Dictionary &dictionary, ElementId id)
{
    Element copy = dictionary[id];
    copy.code = u"NEW%1"_s.arg(++m_added);
    copy.identifierOrigin = copy.origin = {};
    if (auto *details = copy.as<Class>()) {
        details->documentLinks.clear();
        details->constraints.clear();
    }
    dictionary.add(std::move(copy));
}

/// Only what nothing needs: what is merely listed is taken off its lists.
void RandomEditor::remove(Dictionary &dictionary, ElementId id)
{
    const QList<Link> uses = dictionary.usesOf(id);
    const auto onlyLists = [](const Link &use) {
        return use.relation == Relation::Applicable || use.relation == Relation::Contents;
    };
    if (!std::ranges::all_of(uses, onlyLists))
        return;
    for (const Link &use : uses)
        dictionary.replace(use.element, remapped(dictionary[use.element],
                                                 [id](ElementId each) { return each == id ? ElementId() : each; }));
    dictionary.replace(id, {});
}

} // namespace plib::test
