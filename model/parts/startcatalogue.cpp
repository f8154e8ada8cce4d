#include "parts/startcatalogue.h"

#include "authoring/copying.h"
#include "authoring/editing.h"
#include "authoring/upkeep.h"
#include "dictionary/inheritance.h"

#include <QSet>

namespace plib {
namespace {

/// In the languages of `dictionary`. One that the standard lacks gets the wording that the standard shows for it.
Text wordedFor(const Dictionary &dictionary, const Text &text, int mostCharacters = -1)
{
    Text worded;
    for (const Language &language : text.isBlank() ? QList<Language>() : dictionary.languages()) {
        QString wording = text.shown(language);
        if (mostCharacters > 0 && characterCount(wording) > mostCharacters)
            wording = wording.left(mostCharacters - (wording[mostCharacters - 1].isHighSurrogate() ? 1 : 0)).trimmed();
        worded = worded.with(language, wording, dictionary.mainLanguageList());
    }
    return worded;
}

void listSupplier(Dictionary &dictionary, ElementId header, ElementId supplier)
{
    changeDetails<DictionaryHeader>(dictionary, header, [supplier](DictionaryHeader &details) {
        if (details.contents && supplier && !details.contents->suppliers.contains(supplier))
            changeBox(details.contents,
                      [supplier](DictionaryContents &contents) { contents.suppliers.append(supplier); });
    });
}

} // namespace

QList<ElementId> standardClassesOf(const Dictionary &standard)
{
    QList<ElementId> classes = standard.ids(ElementKind::Class);
    classes.removeIf([&standard](ElementId id) {
        const auto *details = standard.described<Class>(id);
        return !details || !holdsItems(details->kind);
    });
    return classes;
}

QList<ElementId> importsFor(const Dictionary &standard, ElementId source)
{
    QList<ElementId> members;
    QSet<ElementId> seen;
    const auto add = [&](ElementId id) {
        if (standard.find(id) && !seen.contains(id)) {
            seen.insert(id);
            members.append(id);
        }
    };
    for (const Member &member : applicableMembers(standard, source, ElementKind::Property))
        add(member.element);
    // The list grows meanwhile.
    for (qsizetype next = 0; next < members.size();) {
        const Element &member = standard[members[next++]];
        if (const auto *property = member.as<Property>())
            std::ranges::for_each(property->conditions, add);
        if (const DataType &type = ownInnermostType(member); type.kind == TypeKind::Named)
            add(type.target);
    }
    return members;
}

void importMembers(Dictionary &dictionary, ElementId ofClass, const Dictionary &standard,
                   const QList<ElementId> &members)
{
    QSet<ElementId> atHand;
    for (const ElementKind kind : {ElementKind::Property, ElementKind::Type}) {
        for (const Member &member : applicableMembers(dictionary, ofClass, kind))
            atHand.insert(member.element);
    }
    CaseOf caseOf = dictionary[ofClass].as<Class>()->caseOf.valueOrDefault();
    for (const ElementId member : members) {
        const ElementId own = referenceTo(dictionary, standard, member);
        if (!atHand.contains(own))
            (standard[member].as<Property>() ? caseOf.properties : caseOf.types).append(own);
    }
    changeDetails<Class>(dictionary, ofClass, [&caseOf](Class &details) { details.caseOf = caseOf; });
}

ElementId addCaseOf(Maker &maker, ElementId parent, const Dictionary &standard, ElementId source)
{
    Dictionary &dictionary = maker.dictionary();
    const Element &original = standard[source];
    const Limits limits = limitsOf(dictionary.edition());
    const ClassKind kind = dictionary.edition() == Edition::Of1998 ? original.as<Class>()->kind : ClassKind::Item;
    const ElementId reference = referenceTo(dictionary, standard, source);
    const ElementId id = maker.addClass(parent, kind, original.code, dictionary.languages().first());
    changeElement(dictionary, id, [&](Element &element) {
        if (!original.names.preferred.isBlank())
            element.names.preferred = wordedFor(dictionary, original.names.preferred, limits.name);
        element.names.shortName = wordedFor(dictionary, original.names.shortName, limits.shortName);
        element.definition =
            original.definition.isBlank() ? element.names.preferred : wordedFor(dictionary, original.definition);
        element.as<Class>()->caseOf = CaseOf{.classes = {reference}};
    });
    importMembers(dictionary, id, standard, importsFor(standard, source));
    return id;
}

QList<ElementId> startCatalogue(Maker &maker, const DictionaryPlan &plan, const Dictionary &standard,
                                const QList<ElementId> &classes)
{
    Dictionary &dictionary = maker.dictionary();
    maker.start(plan);
    const Dictionary started = dictionary;
    ElementId root;
    if (classes.size() > 1) {
        root = maker.addClass({}, ClassKind::Item, plan.name, plan.languages.first());
        changeElement(dictionary, root, [&](Element &element) {
            element.names.preferred = element.definition = wordedFor(dictionary, Text(plan.name));
        });
    }
    QList<ElementId> cases;
    for (const ElementId source : classes)
        cases.append(addCaseOf(maker, root, standard, source));
    keepContentsInStep(started, dictionary);
    citeStandard(dictionary, standard);
    return cases;
}

void citeStandard(Dictionary &dictionary, const Dictionary &standard)
{
    const Element *cited = standard.find(standard.ids(ElementKind::Dictionary).value(0));
    const ElementId header = dictionary.ids(ElementKind::Dictionary).value(0);
    if (!cited || !cited->as<DictionaryHeader>()->isIdentified || !cited->scope || !header
        || !dictionary[header].as<DictionaryHeader>()->contents)
        return;
    const ElementId supplier = referenceTo(dictionary, standard, cited->scope);
    listSupplier(dictionary, header, supplier);
    changeDetails<DictionaryHeader>(dictionary, header, [&](DictionaryHeader &details) {
        changeBox(details.contents, [&](DictionaryContents &contents) {
            const auto earlier = std::ranges::find_if(contents.referenced, [&](const DictionaryReference &each) {
                return each.code == cited->code && each.supplier == supplier;
            });
            DictionaryReference &reference =
                earlier != contents.referenced.end() ? *earlier : contents.referenced.emplace_back();
            reference = {cited->code, cited->version, cited->revision, supplier, reference.origin};
        });
    });
}

} // namespace plib
