#include "document/taking.h"

#include "authoring/editing.h"
#include "authoring/editions.h"
#include "authoring/inputerror.h"
#include "authoring/languages.h"
#include "authoring/members.h"
#include "authoring/removing.h"
#include "dictionary/rewriter.h"
#include "versioning/partkeys.h"

namespace plib {
namespace {

/// Replaces or removes the item with this key, or inserts it behind the nearest one before it that both lists have.
template<typename T, typename Key, typename KeyOf>
void takeItem(QList<T> &ours, const QList<T> &theirs, const Key &key, KeyOf keyOf)
{
    std::map<Key, qsizetype> places;
    for (qsizetype place = 0; place < ours.size(); ++place)
        places.emplace(std::invoke(keyOf, ours.at(place)), place);
    const auto item = std::ranges::find(theirs, key, keyOf);
    if (const auto own = places.find(key); own != places.end()) {
        if (item == theirs.end())
            ours.removeAt(own->second);
        else
            ours[own->second] = *item;
    } else if (item != theirs.end()) {
        qsizetype place = 0;
        for (auto before = theirs.begin(); before != item; ++before) {
            if (const auto shared = places.find(std::invoke(keyOf, *before)); shared != places.end())
                place = shared->second + 1;
        }
        ours.insert(place, *item);
    }
}

class Taker
{
    Q_DECLARE_TR_FUNCTIONS(Taker)

public:
    Taker(Dictionary &dictionary, const Dictionary &other)
        : m_into(dictionary)
        , m_other(other)
        , m_alike(dictionary.languages().first(), other.languages().first())
    {
    }

    void take(const ChangeToTake &toTake)
    {
        const ElementId id = toTake.element;
        const Element *ours = m_into.find(id), *theirs = m_other.find(id);
        if (!theirs || (!theirs->isDescribed && ours && ours->isDescribed)) {
            removeElements(m_into, {id});
            return;
        }
        if (!ours || !ours->isDescribed)
            m_into.replace(id, adopted(id));
        else if (!ours->isEditable())
            throw InputError{Printer::whyReadOnly(*ours)};
        else if (const auto *language = std::get_if<Language>(&toTake.item))
            takeWording(id, toTake.attribute, *language);
        else if (const auto *member = std::get_if<ElementId>(&toTake.item))
            takeMember(id, toTake.attribute == Attribute::Types ? &Class::types : &Class::properties, *member);
        else if (const auto *code = std::get_if<ValueCode>(&toTake.item))
            takeValue(id, *code);
        else
            takeAttributes(id, toTake.attribute);
        bringWhatIsNeededBy(id);
        if (const auto *details = m_into[id].as<Class>(); details && branchOf(m_into, id).contains(details->superclass))
            throw InputError{tr("%1 would come to lie below itself. Take the move of its new superclass first.")
                                 .arg(m_into[id].code)};
    }

private:
    /// As it can stand in a file that it was not read from.
    Element adopted(ElementId id) const
    {
        const Element &theirs = m_other[id];
        const bool isOfOtherEdition = m_other.edition() != m_into.edition();
        if (theirs.isDescribed && !theirs.isEditable())
            throw InputError{tr("%1 cannot be taken. %2").arg(theirs.code, Printer::whyReadOnly(theirs))};
        if (theirs.isDescribed && isOfOtherEdition && theirs.kind() >= ElementKind::Document)
            throw InputError{tr("The %1 edition cannot describe “%2” as the other file does.")
                                 .arg(editionYear(m_into.edition()), Printer(m_other, {}).name(id))};
        Element element = detached(theirs);
        if (!theirs.isDescribed)
            return element;
        Losses losses;
        if (isOfOtherEdition)
            element = inEdition(m_into.edition(), m_other, std::move(element), losses);
        return inLanguagesOf(m_into, m_other, std::move(element));
    }

    void takeWording(ElementId id, Attribute attribute, const Language &language)
    {
        const QList<Language> writable = writableLanguages(m_into, m_into[id], attribute);
        if (!writable.contains(language) && !writable.first().code.isEmpty())
            throw InputError{tr("The draft has no %1 text here. Add the language first.").arg(language.name())};
        const QString wording = m_alike.newerWording(infoOf(attribute).text(m_other[id]), language);
        changeElement(m_into, id,
                      [&](Element &element) { element = withWording(m_into, element, attribute, language, wording); });
    }

    void takeMember(ElementId ofClass, QList<ElementId> Class::*list, ElementId member)
    {
        const QList<ElementId> &theirs = m_other[ofClass].as<Class>()->*list;
        if (!theirs.contains(member))
            return dropMember(m_into, ofClass, member);
        changeDetails<Class>(m_into, ofClass,
                             [&](Class &details) { takeItem(details.*list, theirs, member, std::identity()); });
        bringWhatIsNeededBy(ofClass);
        if (m_into.described<Property>(member))
            provideNeedsOf(m_into, member);
    }

    void takeValue(ElementId id, const ValueCode &code)
    {
        const Element theirs = adopted(id);
        const DataType &type = ownInnermostType(theirs);
        if (!type.valueList || type.kind != ownInnermostType(m_into[id]).kind)
            return takeAttributes(id, Attribute::Values);
        const auto take = [&](ValueList &list) {
            takeItem(list.values, type.valueList->values, code, &ListedValue::code);
        };
        changeElement(m_into, id, [&](Element &element) {
            changeInnermostType(element, [&](DataType &own) { changeBox(own.valueList, take); });
        });
    }

    void takeAttributes(ElementId id, Attribute only)
    {
        QList<Attribute> differing;
        for (const Change &change : Judge(m_into, m_other).changesOf(id, false))
            differing.append(change.attribute);
        QList<Attribute> wanted = only == Attribute::None ? differing : QList{only};
        // A unit, format or value list may not suit the type that the draft has.
        if (only >= Attribute::Unit && only <= Attribute::TypeConstraints && differing.contains(Attribute::DataType))
            wanted = {Attribute::DataType};
        // Conditions go with being dependent, and imports with their sources.
        for (const auto &[one, another] :
             {std::pair(Attribute::Kind, Attribute::Conditions), std::pair(Attribute::CaseOf, Attribute::Imports)}) {
            if ((only == one || only == another) && differing.contains(one) && differing.contains(another))
                wanted = {one, another};
        }
        Element theirs = adopted(id), element = m_into[id];
        keepWhatIsOurs(element, theirs);
        for (const Attribute attribute : std::as_const(wanted))
            infoOf(attribute).copy(theirs, element);
        if (element == m_into[id] && !wanted.isEmpty() && differing.contains(wanted.first()))
            throw InputError{tr("The draft’s edition or languages have no place for this. It stays as it is.")};
        m_into.replace(id, std::move(element));
    }

    /// Items that do not differ stay the instances that they are in the draft's file.
    void keepWhatIsOurs(const Element &ours, Element &theirs) const
    {
        if (auto *catalogue = theirs.as<Catalogue>()) {
            const Catalogue &own = *ours.as<Catalogue>();
            const QList<qsizetype> twins = matchParts(own, *catalogue);
            for (qsizetype row = 0; row < twins.size(); ++row) {
                if (twins[row] >= 0 && own.parts[twins[row]] == catalogue->parts.at(row))
                    catalogue->parts[row] = own.parts[twins[row]];
            }
        }
        if (auto *header = theirs.as<DictionaryHeader>(); header && header->contents) {
            const DictionaryContents own = ours.as<DictionaryHeader>()->contents.valueOrDefault();
            changeBox(header->contents, [&own](DictionaryContents &contents) {
                contents.classes = own.classes;
                contents.suppliers = own.suppliers;
            });
        }
        if (const ValueList *own = ownInnermostType(ours).valueList.get(); own && ownInnermostType(theirs).valueList)
            changeInnermostType(theirs,
                                [own](DataType &type) { type.valueList = withValuesOf(*own, *type.valueList); });
    }

    static ValueList withValuesOf(const ValueList &ours, ValueList theirs)
    {
        std::map<ValueCode, const ListedValue *> byCode;
        for (const ListedValue &value : ours.values)
            byCode.emplace(value.code, &value);
        for (ListedValue &value : theirs.values) {
            if (const auto own = byCode.extract(value.code); own && *own.mapped() == value)
                value = *own.mapped();
        }
        theirs.origin = ours.origin;
        return theirs;
    }

    void bringWhatIsNeededBy(ElementId first)
    {
        for (QList pending{first}; !pending.isEmpty();) {
            for (const Link &link : referencesOf(m_into[pending.takeLast()])) {
                if (!m_into.find(link.element)) {
                    m_into.replace(link.element, adopted(link.element));
                    pending.append(link.element);
                }
            }
        }
    }

    Dictionary &m_into;
    const Dictionary &m_other;
    Likeness m_alike;
};

} // namespace

Dictionary alignedToDraft(const Draft &draft, const Dictionary &other)
{
    // What comes back under its released id is the same element again, and not a new one beside a removed one.
    const Dictionary &baseline = draft.baseline().dictionary();
    Dictionary known = draft.dictionary();
    for (const ElementId id : known.changedSince(baseline)) {
        if (!known.find(id))
            known.replace(id, baseline.shared(id));
    }
    return alignedTo(known, other);
}

void takeChange(Dictionary &dictionary, const Dictionary &other, const ChangeToTake &toTake)
{
    Taker(dictionary, other).take(toTake);
}

} // namespace plib
