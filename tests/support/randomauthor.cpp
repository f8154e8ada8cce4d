#include "tests/support/randomauthor.h"

#include "authoring/copying.h"
#include "authoring/editing.h"
#include "authoring/languages.h"
#include "authoring/members.h"
#include "authoring/removing.h"
#include "authoring/setting.h"
#include "authoring/types.h"
#include "dictionary/inheritance.h"

namespace plib::test {

ElementId RandomAuthor::any(const Dictionary &dictionary, ElementKind kind)
{
    QList<ElementId> ids = dictionary.ids(kind);
    ids.removeIf([&dictionary](ElementId id) {
        const auto *details = dictionary[id].as<Class>();
        return !dictionary[id].isEditable() || (details && !holdsItems(details->kind));
    });
    return oneOf(ids);
}

void RandomAuthor::editOnce(Maker &maker)
{
    Dictionary &dictionary = maker.dictionary();
    const ElementId ofClass = any(dictionary, ElementKind::Class), property = any(dictionary, ElementKind::Property);
    const int choice = below(100);
    if (!ofClass) {
        maker.addClass({}, ClassKind::Item, word(), dictionary.languages().first());
    } else if (choice == 0) {
        const Language first = dictionary.languages().first(), french{u"fr"_s}, swiss{u"it"_s};
        setLanguages(dictionary, oneOf(QList<QList<Language>>{{first}, {first, french}, {first, swiss, french}}));
    } else if (choice < 20) {
        editTree(maker, ofClass);
    } else if (choice < 50 || !property) {
        editMembers(maker, ofClass);
    } else if (choice < 75) {
        editType(maker, property);
    } else {
        editLine(dictionary, below(2) == 0 ? ofClass : property);
    }
}

void RandomAuthor::editTree(Maker &maker, ElementId ofClass)
{
    Dictionary &dictionary = maker.dictionary();
    const bool isSmall = branchOf(dictionary, ofClass).size() < 4;
    const ElementId other = any(dictionary, ElementKind::Class);
    const ClassKind kind = oneOf(classKindsOf(dictionary.edition()));
    switch (below(8)) {
    case 0:
        duplicate(maker, ofClass, isSmall ? Reach::WithBranch : Reach::ElementOnly);
        break;
    case 1:
    case 2:
        if (isSmall)
            removeElements(dictionary, {ofClass});
        break;
    case 3:
        if (canMoveClass(dictionary, ofClass, other))
            moveClass(dictionary, ofClass, other);
        break;
    case 4:
        copyElements(maker, m_other, {any(m_other, below(2) == 0 ? ElementKind::Class : ElementKind::Property)},
                     ofClass, Reach::ElementOnly);
        break;
    case 5:
        maker.setFigure(ofClass, below(3) == 0 ? QString() : u"figure%1.png"_s.arg(below(100)));
        break;
    default:
        maker.addClass(holdsItems(kind) ? ofClass : ElementId(), kind, word(), dictionary.languages().last());
    }
}

void RandomAuthor::editMembers(Maker &maker, ElementId ofClass)
{
    Dictionary &dictionary = maker.dictionary();
    const Class details = *dictionary[ofClass].as<Class>();
    const Language language = dictionary.languages().first();
    const ElementId own = oneOf(details.properties), source = any(dictionary, ElementKind::Class);
    const ElementId selector = oneOf(selectorsOf(dictionary, ofClass));
    const auto typeOf = [&dictionary](ElementId id) {
        return id ? resolvedType(dictionary, dictionary[id].dataType()) : nullptr;
    };
    switch (below(12)) {
    case 0:
        if (const ElementId visible = oneOf(addableMembers(dictionary, ofClass, ElementKind::Property)))
            makeApplicable(dictionary, ofClass, visible);
        break;
    case 1:
        if (own)
            dropMember(dictionary, ofClass, own);
        break;
    case 2:
        if (own && details.superclass)
            makeApplicable(dictionary, details.superclass, own);
        break;
    case 3:
        if (own)
            moveDown(dictionary, ofClass, own, dictionary.usersOf(ofClass, Relation::Superclass));
        break;
    case 4:
        if (typeOf(own) && typeOf(own)->kind == TypeKind::CodeList)
            setClassValued(dictionary, ofClass, own, !details.selectors.contains(own));
        break;
    case 5:
        if (const DataType *type = typeOf(selector); type && type->kind == TypeKind::CodeList && type->valueList)
            setClassValue(dictionary, ofClass, selector, Printer::code(oneOf(type->valueList->values).code));
        break;
    case 6:
        setCaseOf(dictionary, ofClass, details.caseOf ? QList<ElementId>() : QList{source},
                  importableMembers(dictionary, source, ElementKind::Property).mid(0, 3));
        break;
    case 7:
        if (const QList<DomainConstraint> suitable = constraintsFor(dictionary, typeOf(own)); !suitable.isEmpty())
            changeDetails<Class>(dictionary, ofClass, [&](Class &each) {
                each.constraints.append({.property = own, .domain = oneOf(suitable)});
            });
        break;
    case 8:
        maker.addNamedType(ofClass, word(), language);
        break;
    case 9:
        changeDetails<Class>(dictionary, ofClass, [](Class &each) { std::ranges::reverse(each.properties); });
        break;
    default:
        maker.addProperty(ofClass, below(4) == 0 ? PropertyKind::Condition : PropertyKind::NonDependent, word(),
                          language);
    }
}

void RandomAuthor::editType(Maker &maker, ElementId property)
{
    Dictionary &dictionary = maker.dictionary();
    const Element element = dictionary[property];
    const Language language = dictionary.languages().first();
    const auto change = [&](const std::function<void(DataType &)> &how) {
        changeElement(dictionary, property, [&how](Element &each) { changeInnermostType(each, how); });
    };
    switch (below(10)) {
    case 0:
        maker.nameTypeOf(property, word(), language);
        break;
    case 1:
        removeElements(dictionary, {below(3) == 0 ? any(dictionary, ElementKind::Type) : property});
        break;
    case 2:
        replaceWithNew(maker, Dictionary(dictionary), property);
        break;
    case 3:
    case 4:
        change([&](DataType &type) {
            if (type.valueList)
                changeBox(type.valueList, [&](ValueList &list) {
                    list.values.insert(below(list.values.size() + 1), nextValue(list, type.kind, language, word()));
                });
        });
        break;
    case 5:
        change([&](DataType &type) {
            type.constraints =
                type.constraints.isEmpty() ? constraintsFor(dictionary, &type).mid(0, 1) : QList<DomainConstraint>();
        });
        break;
    case 6:
        maker.setFigure(property, u"figure%1.png"_s.arg(below(100)));
        break;
    default:
        changeElement(dictionary, property, [&](Element &each) {
            each.setDataType(
                typeOfKind(dictionary, oneOf(typeKindsOf(dictionary.edition())), element.scope, element.dataType()));
        });
    }
}

void RandomAuthor::editLine(Dictionary &dictionary, ElementId id)
{
    using enum Attribute;
    const ElementId condition = any(dictionary, ElementKind::Property);
    const auto [attribute, text] = oneOf(
        QList<std::pair<Attribute, QString>>{{Name, word()},
                                             {Note, word()},
                                             {Note, {}},
                                             {Synonyms, word() + u';' + word()},
                                             {Keywords, word()},
                                             {Symbol, word()},
                                             {OtherSymbols, u"a; b"_s},
                                             {Attribute::Unit, oneOf(QList{u"N·m"_s, u"inch"_s, u"%"_s, u"1/min"_s})},
                                             {Format, u"X..40"_s},
                                             {Attribute::Source, word()},
                                             {Status, u"draft"_s},
                                             {Status, {}},
                                             {Attribute::Deprecation, oneOf(QList{u"yes"_s, u"no"_s})},
                                             {Classification, u"A57"_s},
                                             {CodedName, u"CODED"_s},
                                             {Conditions, condition ? dictionary[condition].code : QString()}});
    changeElement(dictionary, id, [&, attribute = attribute, text = text](Element &element) {
        element = withValue(dictionary, element, attribute, oneOf(dictionary.languages()), text);
    });
}

} // namespace plib::test
