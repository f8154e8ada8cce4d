// Making the changes of an update. updatefinder.cpp finds them.
#include "document/updating.h"

#include "authoring/editing.h"
#include "authoring/editions.h"
#include "authoring/languages.h"
#include "formats/parcels/notation.h"
#include "versioning/locks.h"

namespace plib {
namespace {

void setLabels(QList<Label> &labels, const QList<Label> &wanted, const Box<LanguageList> &list, const Language &from,
               const Language &to)
{
    const Element holder{.names = {.synonyms = labels, .languages = list}};
    labels = withSynonyms(holder, to, synonymsIn({.synonyms = wanted}, from)).names.synonyms;
}

void setOptionalWording(Text &text, const Language &language, const QString &wording, const Box<LanguageList> &list)
{
    text = text.with(language, wording, list);
    if (text.isBlank())
        text = {};
}

/// Gives `ours` those members of `theirs` that differ from `base`.
template<typename T, typename... Members>
void takeDiffering(T &ours, const T &base, const T &theirs, const T &adopted, Members... members)
{
    ((base.*members == theirs.*members ? void() : void(ours.*members = adopted.*members)), ...);
}

const ListedValue *valueCoded(const ValueList &list, const ValueCode &code)
{
    const auto found = std::ranges::find(list.values, code, &ListedValue::code);
    return found == list.values.end() ? nullptr : &*found;
}

void orderLike(QList<ListedValue> &values, const ValueList &model)
{
    std::map<ValueCode, qsizetype> places;
    for (const ListedValue &value : model.values)
        places.emplace(value.code, places.size());
    std::ranges::stable_sort(values, {}, [&places](const ListedValue &value) {
        const auto place = places.find(value.code);
        return place == places.end() ? qsizetype(places.size()) : place->second;
    });
}

/// Whether its texts have a place for every language of the dictionary.
bool isOnMainList(const Dictionary &dictionary, const Element &element)
{
    const Box<LanguageList> list = dictionary.mainLanguageList();
    const ValueList *values = ownInnermostType(element).valueList.get();
    const auto isTranslatable = [](const Text &text) { return !text.isSet() || text.languages(); };
    return !list
           || (element.names.languages == list && (!values || values->languages == list)
               && std::ranges::all_of(std::array{element.definition, element.note, element.remark}, isTranslatable));
}

} // namespace

Language DraftUpdate::inDraft(const Dictionary &draft, const Language &language) const
{
    const Language own =
        m_languages.value(language.tag(), draft.edition() == Edition::Of1998 ? Language{language.tag()} : language);
    return own.code.isEmpty() ? draft.languages().first() : own;
}

QList<Language> DraftUpdate::newLanguages(const QList<UpdateChange> &chosen) const
{
    QSet<QString> used;
    const QList<Language> all = m_theirs.languages();
    const auto use = [&](const Text &text) {
        for (const Language &language : all) {
            if (text.hasWordingIn(language))
                used.insert(language.tag());
        }
    };
    for (const UpdateChange &change : chosen) {
        const Element &theirs = m_theirs[change.element];
        if (change.language) {
            used.insert(change.language->tag());
        } else if (change.attribute == Attribute::Source) {
            use(theirs.source.valueOrDefault().identifier);
        } else if (change.attribute == Attribute::Deprecation) {
            use(theirs.deprecation.valueOrDefault().interpretation);
        } else if (change.attribute == Attribute::TypeConstraints) {
            const Box<DataType> meanings = parcels::meaningsIn(ownInnermostType(theirs));
            for (const ListedValue &value : meanings ? meanings->valueList->values : QList<ListedValue>())
                use(value.meaning.preferred);
        } else if (change.attribute == Attribute::None || change.value) {
            forEachText(m_theirs, change.element, [&](const TextPlace &place, const Text &text) {
                if (!change.value
                    || (place.row >= 0 && ownInnermostType(theirs).valueList->values[place.row].code == change.value))
                    use(text);
            });
        }
    }
    QList<Language> added = all;
    added.removeIf(
        [&](const Language &each) { return m_languages.contains(each.tag()) || !used.contains(each.tag()); });
    return added;
}

Element DraftUpdate::adopted(const Dictionary &draft, ElementId id) const
{
    Element element = m_theirs[id];
    if (!element.isDescribed)
        return element;
    Losses alreadyListed;
    if (draft.edition() != m_theirs.edition())
        element = inEdition(draft.edition(), m_theirs, std::move(element), alreadyListed);
    return inLanguagesOf(draft, m_theirs, std::move(element));
}

void DraftUpdate::add(Maker &maker, ElementId id) const
{
    Dictionary &draft = maker.dictionary();
    Element element = adopted(draft, id);
    if (element.isDescribed && !draft.find(id)) {
        const QString code = element.code;
        element = maker.renewed(std::move(element));
        element.code = code;
    }
    if (const Element *reference = draft.find(id))
        element.identifierOrigin = reference->identifierOrigin;
    draft.replace(id, std::move(element));
}

void DraftUpdate::apply(Maker &maker, const QList<UpdateChange> &chosen) const
{
    Dictionary &draft = maker.dictionary();
    QList<Language> languages = draft.languages();
    const QList<Language> added = newLanguages(chosen);
    if (languages.first().code.isEmpty() && !added.isEmpty())
        languages.first() = m_theirs.languages().first();
    for (const Language &language : added)
        languages.append(inDraft(draft, language));
    if (!chosen.isEmpty()
        && languages.size() > std::max(draft.mainLanguageList().valueOrDefault().languages.size(), qsizetype(1)))
        setLanguages(draft, languages);

    QList<ElementId> pending;
    for (const UpdateChange &change : chosen) {
        if (change.attribute == Attribute::None)
            add(maker, change.element);
        else
            changeElement(draft, change.element, [&](Element &element) { applyWithin(draft, change, element); });
        if (!change.language)
            pending.append(change.element);
    }
    while (!pending.isEmpty()) {
        for (const Link &link : referencesOf(draft[pending.takeLast()])) {
            if (!draft.find(link.element)) {
                add(maker, link.element);
                pending.append(link.element);
            }
        }
    }
}

void DraftUpdate::applyWithin(const Dictionary &draft, const UpdateChange &change, Element &element) const
{
    const Element &theirs = m_theirs[change.element];
    const AttributeInfo &info = infoOf(change.attribute);
    const Language from = change.language.value_or(Language()), to = inDraft(draft, from);
    if (change.language && to != draft.languages().first() && !isOnMainList(draft, element))
        element = inLanguagesOf(draft, draft, std::move(element));

    if (info.text) {
        element = withWording(draft, std::move(element), change.attribute, to, info.text(theirs).in(from));
    } else if (change.attribute == Attribute::Synonyms) {
        setLabels(element.names.synonyms, theirs.names.synonyms, element.names.languages, from, to);
    } else if (change.attribute == Attribute::Keywords) {
        setLabels(element.as<Class>()->keywords, theirs.as<Class>()->keywords, element.names.languages, from, to);
    } else if (change.attribute == Attribute::Values) {
        changeInnermostType(element, [&](DataType &type) {
            changeBox(type.valueList, [&](ValueList &list) { applyToValues(draft, change, list); });
        });
    } else if (change.attribute == Attribute::DataType) {
        // A new type brings its unit and format; values of the same kind have changes of their own.
        const DataType before = ownInnermostType(element);
        info.copy(adopted(draft, change.element), element);
        if (before.valueList && before.kind == ownInnermostType(element).kind)
            changeInnermostType(element, [&before](DataType &type) { type.valueList = before.valueList; });
    } else {
        const Element wanted = adopted(draft, change.element);
        info.copy(wanted, element);
        // These cannot be had one without the other.
        if (change.attribute == Attribute::Kind && element.as<Property>())
            infoOf(Attribute::Conditions).copy(wanted, element);
    }
}

void DraftUpdate::applyToValues(const Dictionary &draft, const UpdateChange &change, ValueList &list) const
{
    const ValueList &base = *ownInnermostType(m_base[change.element]).valueList,
                    &theirs = *ownInnermostType(m_theirs[change.element]).valueList;
    const ValueList wanted =
        change.language ? ValueList() : *ownInnermostType(adopted(draft, change.element)).valueList;
    if (!change.value) {
        if (change.part == Attribute::Position)
            orderLike(list.values, theirs);
        else
            takeDiffering(list, base, theirs, wanted, &ValueList::source, &ValueList::definition, &ValueList::icon);
        if (change.part == Attribute::None && base.terms != theirs.terms)
            list.terms = wanted.terms + list.terms.mid(1);
        return;
    }

    const ListedValue *old = valueCoded(base, *change.value), *value = valueCoded(theirs, *change.value);
    const auto own = std::ranges::find(list.values, *change.value, &ListedValue::code);
    if (!old) {
        list.values.insert(std::min<qsizetype>(value - theirs.values.constData(), list.values.size()),
                           *valueCoded(wanted, *change.value));
        return;
    }
    if (own == list.values.end())
        return;
    if (!value) {
        list.values.erase(own);
        return;
    }
    const Language from = change.language.value_or(Language()), to = inDraft(draft, from);
    Names &names = own->meaning;
    ValueDetails details = own->details.valueOrDefault();
    if (change.part == Attribute::Name) {
        names.preferred = names.preferred.with(to, value->meaning.preferred.in(from), names.languages);
    } else if (change.part == Attribute::ShortName) {
        setOptionalWording(names.shortName, to, value->meaning.shortName.in(from), names.languages);
    } else if (change.part == Attribute::Synonyms) {
        setLabels(names.synonyms, value->meaning.synonyms, names.languages, from, to);
    } else if (change.part == Attribute::Definition) {
        setOptionalWording(details.definition, to, value->details.valueOrDefault().definition.in(from),
                           names.languages);
    } else {
        const ListedValue &taken = *valueCoded(wanted, *change.value);
        takeDiffering(*own, *old, *value, taken, &ListedValue::source);
        takeDiffering(names, old->meaning, value->meaning, taken.meaning, &Names::icon);
        takeDiffering(details, old->details.valueOrDefault(), value->details.valueOrDefault(),
                      taken.details.valueOrDefault(), &ValueDetails::status, &ValueDetails::identifier,
                      &ValueDetails::deprecation);
    }
    if (details != own->details.valueOrDefault())
        own->details = details == ValueDetails() ? Box<ValueDetails>() : details;
}

void DraftUpdate::judge(const Draft &draft, const Language &language)
{
    Draft after = draft;
    Maker maker(after.dictionary(), draft.baseline().dictionary(), draft.settings().codePattern, QDate::currentDate());
    apply(maker, m_changes);
    after.concludeEdit(draft.dictionary());
    const Comparison earlier = draft.comparison();
    Comparison later = earlier;
    QMultiHash<ElementId, Lock> locks;
    for (const Lock &lock : brokenLocks(earlier, later, later.update(after.dictionary(), after.choices())))
        locks.insert(lock.element, lock);

    ElementId last;
    QList<Change> required;
    for (UpdateChange &change : m_changes) {
        if (std::exchange(last, change.element) != change.element)
            required = later.stepOf(change.element).changes;
        // The comparison judges an attribute whole, but a wording is harmless unless an original is deleted.
        const bool isOriginal = change.language && change.language == m_theirs.languages().first();
        const bool isHarmless = change.language ? !isOriginal || !change.after.isEmpty() || change.value
                                                : change.value && !change.after.isEmpty();
        const auto concerns = [&change](const Change &each) {
            const bool isPartOfType =
                each.attribute > Attribute::DataType && each.attribute <= Attribute::TypeConstraints;
            return each.attribute == change.attribute || (change.attribute == Attribute::DataType && isPartOfType);
        };
        for (const Change &each : std::as_const(required)) {
            if (concerns(each) && (!isHarmless || each.verdict() != Verdict::Forbidden))
                change.verdict =
                    std::max(change.verdict, change.language && isHarmless ? Verdict::Revision : each.verdict());
        }
        for (const Lock &lock : isHarmless ? QList<Lock>() : locks.values(change.element)) {
            if (concerns(lock.change))
                change.lock = lock.explanation(later, language);
        }
    }
}

} // namespace plib
