// What merges in smaller pieces than an attribute: texts by language, and lists by item.
#include "authoring/editing.h"
#include "merging/elementmerge.h"
#include "versioning/partkeys.h"

namespace plib {
namespace {

QString itemKey(ElementId id)
{
    return QString::number(id.index());
}

/// For the members of a set, which are what they say.
QString itemKey(const Label &label)
{
    return label.language.value_or(Language()).tag() + u' ' + comparableForm(label.text);
}

QString itemKey(const MathString &string)
{
    return comparableForm(string.text);
}

QString itemKey(const DictionaryReference &reference)
{
    return itemKey(reference.supplier) + u' ' + reference.code;
}

QString itemKey(const CaseOfMapping &mapping)
{
    return itemKey(mapping.source) + u' ' + itemKey(mapping.target);
}

QString itemKey(const Translation &translation)
{
    return translation.language.tag();
}

QString itemKey(const ClassConstant &constant)
{
    return itemKey(constant.property);
}

/// Two sides that narrow one property in the same way are at odds.
QString itemKey(const Constraint &constraint)
{
    QStringList pieces{QString::number(int(constraint.kind)), itemKey(constraint.property),
                       constraint.domain ? QString::number(constraint.domain->rule.index()) : QString(),
                       constraint.identifier.value_or(QString())};
    for (const Filter &filter : constraint.precondition + constraint.postcondition)
        pieces.append(itemKey(filter.property));
    return pieces.join(u' ');
}

QString meaningsOf(const Printer & /*printer*/, const ListedValue &value)
{
    QStringList wordings;
    for (qsizetype index = 0; index < value.meaning.preferred.count(); ++index)
        wordings.append(value.meaning.preferred.at(index));
    return u"%1 = %2"_s.arg(Printer::code(value.code), wordings.join(u" / "));
}

bool tellsPartsApart(const QList<ElementId> &keys, const Catalogue &catalogue)
{
    QSet<QString> seen;
    for (const Box<Part> &part : catalogue.parts)
        seen.insert(keyOfPart(*part, keys));
    return seen.size() == catalogue.parts.size();
}

/// The properties by which the parts of the three states are paired, also where a side has changed the keys.
QList<ElementId> keysForMatching(const Three<Catalogue> &catalogues)
{
    QList<ElementId> all = catalogues.base.keys;
    all += without(catalogues.ours.keys, all);
    all += without(catalogues.theirs.keys, all);
    const std::array states{&catalogues.base, &catalogues.ours, &catalogues.theirs};
    QList<ElementId> valued = all;
    for (const Catalogue *state : states) {
        valued.removeIf([state](ElementId key) {
            const auto lacksIt = [key](const Box<Part> &part) { return !part->valueOf(key); };
            return !state->parts.isEmpty() && std::ranges::all_of(state->parts, lacksIt);
        });
    }
    // Parts that cannot be paired make conflicts, which is better than an edit that goes to the wrong part.
    const auto isEnoughFor = [&valued](const Catalogue *state) { return tellsPartsApart(valued, *state); };
    return valued != all && !valued.isEmpty() && std::ranges::all_of(states, isEnoughFor) ? valued : all;
}

template<typename Details>
Three<Details> detailsOf(const Three<Element> &states)
{
    return states.map([](const Element &element) { return *element.as<Details>(); });
}

template<typename T>
Three<T> unboxed(const Three<Box<T>> &boxes)
{
    return boxes.map(&Box<T>::valueOrDefault);
}

} // namespace

template<typename T>
QString ElementMerge::printed(const Printer &printer, const T &value)
{
    return printer.print(value).toString();
}

template<typename T>
T ElementMerge::choose(const Three<T> &values, const ItemPlace &place, const Words<T> &words)
{
    if (m_alike(values.base, values.theirs) || m_alike(values.ours, values.theirs))
        return values.ours;
    return m_alike(values.base, values.ours)
                   || takesTheirs(place, {words(m_printers.base, values.base), words(m_printers.ours, values.ours),
                                          words(m_printers.theirs, values.theirs)})
               ? values.theirs
               : values.ours;
}

template<typename T>
std::optional<T> ElementMerge::item(const Three<const T *> &states, const ItemPlace &place, const Items<T> &items)
{
    const auto areSame = [this](const T *a, const T *b) {
        // Likeness leaves a part's designations out.
        if constexpr (std::is_same_v<T, Box<Part>>) {
            if (a && b && !m_alike((*a)->identification.valueOrDefault(), (*b)->identification.valueOrDefault()))
                return false;
        }
        return a && b ? m_alike(*a, *b) : a == b;
    };
    const auto given = [](const T *state) { return state ? std::optional(*state) : std::nullopt; };
    if (areSame(states.base, states.theirs) || areSame(states.ours, states.theirs))
        return given(states.ours);

    const T &any = states.ours ? *states.ours : *states.theirs;
    const ItemPlace here = place.within({}, items.name(states.ours ? m_printers.ours : m_printers.theirs, any));
    if (states.ours && states.theirs && items.merge)
        return items.merge({states.base ? *states.base : T(), *states.ours, *states.theirs}, here);
    if (areSame(states.base, states.ours))
        return given(states.theirs);
    const auto words = [&](const Printer &printer, const T *state) {
        return state ? items.words(printer, *state) : states.base ? tr("(removed)") : QString();
    };
    return given(takesTheirs(here, {words(m_printers.base, states.base), words(m_printers.ours, states.ours),
                                    words(m_printers.theirs, states.theirs)})
                     ? states.theirs
                     : states.ours);
}

/// Where both sides have added items in one place, those of the leading side come first. It is chosen by the codes of
/// the first items that differ, so the result is the same whichever draft is ours.
template<typename T>
bool ElementMerge::leadsWithOurs(const Three<QList<T>> &lists, const Items<T> &items) const
{
    const auto [ours, theirs] = std::ranges::mismatch(lists.ours, lists.theirs, {}, items.key, items.key);
    if (ours == lists.ours.end() || theirs == lists.theirs.end())
        return ours == lists.ours.end();
    if constexpr (std::is_same_v<T, ElementId>) {
        const Dictionary &ourSide = m_printers.ours.dictionary(), &theirSide = m_printers.theirs.dictionary();
        return ourSide[*ours].code <= theirSide[*theirs].code;
    } else {
        return items.name(m_printers.ours, *ours) <= items.name(m_printers.theirs, *theirs);
    }
}

template<typename T>
QList<T> ElementMerge::list(const Three<QList<T>> &lists, const ItemPlace &place, const Items<T> &items)
{
    if (lists.base == lists.theirs)
        return lists.ours;
    const ListAlignment alignment(lists.map([&items](const QList<T> &each) {
        QStringList keys;
        std::ranges::transform(each, std::back_inserter(keys), items.key);
        return keys;
    }));
    const Three<QList<qsizetype>> orders = alignment.orders();
    const Words<QList<qsizetype>> sequence = [&](const Printer & /*printer*/, const QList<qsizetype> &order) {
        QStringList names;
        for (const qsizetype row : order)
            names.append(items.name(m_printers.base, lists.base[row]));
        return names.join(u", ");
    };
    bool keepsOurOrder = true;
    if (items.order == Order::Counts) {
        keepsOurOrder = orders.ours == orders.theirs
                            ? leadsWithOurs(lists, items)
                            : choose(orders, place.within(u"order"_s, tr("order")), sequence) == orders.ours;
    }

    QList<T> result;
    const auto at = [](const QList<T> &each, qsizetype row) { return row < 0 ? nullptr : &each[row]; };
    for (const ListAlignment::Rows &rows : keepsOurOrder ? alignment.inOurOrder() : alignment.inTheirOrder()) {
        if (std::optional<T> chosen =
                item({at(lists.base, rows.base), at(lists.ours, rows.ours), at(lists.theirs, rows.theirs)},
                     place.within(u"%1 %2"_s.arg(rows.ours).arg(rows.theirs), {}), items))
            result.append(std::move(*chosen));
    }
    return result;
}

template<typename T>
QList<T> ElementMerge::set(const Three<QList<T>> &lists, const ItemPlace &place)
{
    return list(lists, place,
                {Order::Free, [](const T &each) { return itemKey(each); },
                 [](const Printer &, const T &) { return QString(); }, printed<T>});
}

QList<ElementId> ElementMerge::ids(const Three<QList<ElementId>> &lists, Order order, const ItemPlace &place)
{
    return list(lists, place, {order, qOverload<ElementId>(itemKey), printed<ElementId>, printed<ElementId>});
}

Text ElementMerge::text(const Three<Text> &texts, const ItemPlace &place)
{
    if (m_alike(texts.base, texts.theirs) || m_alike(texts.ours, texts.theirs))
        return texts.ours;
    if (m_alike(texts.base, texts.ours))
        return withOurSpelling(texts.theirs, texts.ours);
    Text result = texts.ours.languages() || !texts.theirs.isSet() ? texts.ours : texts.theirs;
    for (const Language &language : std::as_const(m_languages)) {
        const auto wordingOf = [&](const Text &each) { return m_alike.newerWording(each, language); };
        const QString wording = choose(
            texts.map(wordingOf), place.within(language.tag(), m_languages.size() > 1 ? language.name() : QString()));
        if (wording != wordingOf(result))
            result = result.with(language, wording, texts.theirs.languages());
    }
    return result.isBlank() && !(texts.ours.isSet() && texts.theirs.isSet()) ? Text() : result;
}

/// Where a wording differs from ours only in its line ends or the composition of its letters, ours stays.
Text ElementMerge::withOurSpelling(Text text, const Text &ours) const
{
    for (const Language &language : m_languages) {
        const QString wording = m_alike.newerWording(text, language), ourWording = m_alike.newerWording(ours, language);
        if (wording != ourWording && m_alike(wording, ourWording))
            text = text.with(language, ourWording, text.languages());
    }
    return text;
}

/// False if the attribute has no items.
bool ElementMerge::byItem(Element &result)
{
    switch (m_attribute) {
    case Attribute::Synonyms:
        result.names.synonyms = set(m_states.map(&Element::names).map(&Names::synonyms));
        return true;
    case Attribute::OtherSymbols:
        result.as<Property>()->otherSymbols = set(detailsOf<Property>(m_states).map(&Property::otherSymbols));
        return true;
    case Attribute::Conditions: {
        // Each side may have dropped one of two, and a dependent property needs some.
        const QList<ElementId> left = ids(detailsOf<Property>(m_states).map(&Property::conditions));
        if (!left.isEmpty())
            result.as<Property>()->conditions = left;
        return !left.isEmpty();
    }
    case Attribute::Values: {
        const Three<Box<ValueList>> lists = m_states.map(ownInnermostType).map(&DataType::valueList);
        if (lists.ours && lists.theirs)
            changeInnermostType(result, [&](DataType &type) { type.valueList = values(unboxed(lists)); });
        return lists.ours && lists.theirs;
    }
    case Attribute::Translations: {
        const Three<Box<Administration>> records = m_states.map(&Element::administration);
        if (!records.ours || !records.theirs)
            return false;
        changeBox(result.administration, [&](Administration &each) {
            each.translations = set(unboxed(records).map(&Administration::translations));
            each.sourceLanguage = choose<Language>(unboxed(records).map(&Administration::sourceLanguage), {},
                                                   [](const Printer &, const Language &one) { return one.name(); });
        });
        return true;
    }
    case Attribute::Parts: {
        Catalogue &catalogue = *result.as<Catalogue>();
        catalogue.parts = parts(detailsOf<Catalogue>(m_states));
        // One side's new parts lack the other side's new columns.
        catalogue.isTableLike = catalogue.isTableLike && fitInTable(catalogue.parts);
        return true;
    }
    case Attribute::Contents:
        if (Box<DictionaryContents> &ours = result.as<DictionaryHeader>()->contents)
            ours = contents(unboxed(detailsOf<DictionaryHeader>(m_states).map(&DictionaryHeader::contents)));
        return true;
    default:
        if (m_attribute != Attribute::Categories
            && (m_attribute < Attribute::Properties || m_attribute > Attribute::Keywords))
            return false;
        classLists(*result.as<Class>());
        return true;
    }
}

void ElementMerge::classLists(Class &result)
{
    const Three<Class> states = detailsOf<Class>(m_states);
    switch (m_attribute) {
    case Attribute::Categories:
        result.categories = ids(states.map(&Class::categories));
        break;
    case Attribute::Properties:
        result.properties = ids(states.map(&Class::properties), Order::Counts);
        break;
    case Attribute::Types:
        result.types = ids(states.map(&Class::types));
        break;
    case Attribute::Documents:
        result.documentLinks = documentLinks(states.map(&Class::documentLinks));
        break;
    case Attribute::Selectors:
        result.selectors = ids(states.map(&Class::selectors));
        break;
    case Attribute::Constants:
        result.constants = set(states.map(&Class::constants));
        break;
    case Attribute::Constraints:
        result.constraints = set(states.map(&Class::constraints));
        break;
    case Attribute::Keywords:
        result.keywords = set(states.map(&Class::keywords));
        break;
    default:
        result.caseOf = imports(unboxed(states.map(&Class::caseOf)), result.caseOf.valueOrDefault());
    }
}

CaseOf ElementMerge::imports(const Three<CaseOf> &links, CaseOf result)
{
    if (m_attribute == Attribute::CaseOf) {
        result.classes = ids(links.map(&CaseOf::classes));
        // Each side may have dropped one of two.
        if (result.classes.isEmpty())
            result.classes = choose(links.map(&CaseOf::classes), {});
        return result;
    }
    result.properties = ids(links.map(&CaseOf::properties), Order::Counts);
    result.types = ids(links.map(&CaseOf::types));
    result.documents = ids(links.map(&CaseOf::documents));
    result.constraints = set(links.map(&CaseOf::constraints));
    return result;
}

QList<DocumentLink> ElementMerge::documentLinks(const Three<QList<DocumentLink>> &lists)
{
    const Three<QList<ElementId>> documents = lists.map([](const QList<DocumentLink> &links) {
        QList<ElementId> all;
        for (const DocumentLink &link : links)
            all += link.documents;
        return all;
    });
    const QList<ElementId> wanted = ids(documents), dropped = without(documents.ours, wanted);
    QList<DocumentLink> links = lists.ours.isEmpty() ? QList{DocumentLink()} : lists.ours;
    for (DocumentLink &link : links)
        link.documents = without(link.documents, dropped);
    links.last().documents += without(wanted, documents.ours);
    links.removeIf([](const DocumentLink &link) { return link.documents.isEmpty(); });
    return links;
}

ValueList ElementMerge::values(const Three<ValueList> &lists)
{
    const auto code = [](const ListedValue &each) { return Printer::code(each.code); };
    const Words<QList<Names>> terms = [](const Printer &printer, const QList<Names> &all) {
        QList<Text> names;
        std::ranges::transform(all, std::back_inserter(names), &Names::preferred);
        return printed(printer, names);
    };
    ValueList result = lists.ours;
    result.values = list(lists.map(&ValueList::values), {},
                         {Order::Counts, code, [code](const Printer &, const ListedValue &each) { return code(each); },
                          meaningsOf, std::bind_front(&ElementMerge::value, this)});
    result.source = choose(lists.map(&ValueList::source), {u"source"_s, tr("source of the list")});
    result.terms = choose(lists.map(&ValueList::terms), {u"terms"_s, tr("terms of the list")}, terms);
    result.definition = text(lists.map(&ValueList::definition), {u"definition"_s, tr("definition of the list")});
    result.icon = choose(lists.map(&ValueList::icon), {u"icon"_s, tr("icon of the list")});
    return result;
}

ListedValue ElementMerge::value(const Three<ListedValue> &values, const ItemPlace &place)
{
    const auto at = [&place](Attribute attribute) {
        return place.within(infoOf(attribute).id, infoOf(attribute).label());
    };
    const Three<Names> names = values.map(&ListedValue::meaning);
    const Three<ValueDetails> details = unboxed(values.map(&ListedValue::details));
    ListedValue result = values.ours;
    result.meaning.preferred = text(names.map(&Names::preferred), place);
    result.meaning.shortName = text(names.map(&Names::shortName), at(Attribute::ShortName));
    result.meaning.synonyms = set(names.map(&Names::synonyms), at(Attribute::Synonyms));
    result.meaning.icon = choose(names.map(&Names::icon), at(Attribute::Icon));
    result.source = choose(values.map(&ListedValue::source), at(Attribute::Source));
    const ValueDetails merged{text(details.map(&ValueDetails::definition), at(Attribute::Definition)),
                              choose(details.map(&ValueDetails::status), at(Attribute::Status)),
                              choose(details.map(&ValueDetails::identifier), at(Attribute::Code)),
                              choose(details.map(&ValueDetails::deprecation), at(Attribute::Deprecation))};
    if (merged != details.ours)
        result.details = merged == ValueDetails() ? Box<ValueDetails>() : merged;
    return result;
}

QList<Box<Part>> ElementMerge::parts(const Three<Catalogue> &catalogues)
{
    const QList<ElementId> keys = keysForMatching(catalogues);
    const Words<Box<Part>> words = [](const Printer &printer, const Box<Part> &each) {
        return printer.value(Value(each)).toString();
    };
    const Words<Box<Part>> name = [&](const Printer &printer, const Box<Part> &each) {
        QList<Phrase> pieces;
        for (const PropertyValue &given : each->values) {
            if (keys.isEmpty() || keys.contains(given.property))
                pieces.append(printer.value(given));
        }
        return Phrase::join(pieces, u" "_s).toString();
    };
    return list(catalogues.map(&Catalogue::parts), {},
                {catalogues.ours.isExtension ? Order::Counts : Order::Free,
                 [&keys](const Box<Part> &each) { return keyOfPart(*each, keys); }, name, words,
                 std::bind_front(&ElementMerge::part, this)});
}

Box<Part> ElementMerge::part(const Three<Box<Part>> &states, const ItemPlace &place)
{
    const Three<Part> all = unboxed(states);
    const Words<Box<PartIdentification>> designations = [](const Printer &printer, const Box<PartIdentification> &box) {
        const PartIdentification each = box.valueOrDefault();
        return Phrase::join({printer.print(each.supplierId), printer.print(each.supplierDesignation),
                             printer.print(each.userId), printer.print(each.userDesignation)},
                            u", "_s)
            .toString();
    };
    Part result = all.ours;
    result.values =
        list(all.map(&Part::values), place,
             {Order::Free, [](const PropertyValue &each) { return itemKey(each.property); },
              [](const Printer &printer, const PropertyValue &each) { return printer.name(each.property); },
              [](const Printer &printer, const PropertyValue &each) { return printer.value(each).toString(); }});
    result.caseOf = ids(all.map(&Part::caseOf));
    result.identification =
        choose(all.map(&Part::identification), place.within(u"id"_s, tr("designation")), designations);
    return result;
}

DictionaryContents ElementMerge::contents(const Three<DictionaryContents> &states)
{
    using C = DictionaryContents;
    C result = states.ours;
    const auto field = [&](auto member, const QString &key, const QString &words) {
        result.*member = choose(states.map(member), {key, words});
    };
    field(&C::isLibrary, u"library"_s, tr("library or dictionary"));
    field(&C::isInStandardFormat, u"format"_s, tr("in standard format"));
    field(&C::isComplete, u"complete"_s, tr("complete"));
    field(&C::updates, u"updates"_s, tr("dictionary that it updates"));
    field(&C::updateAgreement, u"agreement"_s, tr("update agreement"));
    field(&C::responsibleSupplier, u"supplier"_s, tr("responsible supplier"));
    field(&C::conformance, u"conformance"_s, tr("conformance"));
    result.referenced = set(states.map(&C::referenced), {u"referenced"_s, tr("referenced dictionary")});
    result.mappings = set(states.map(&C::mappings), {u"mappings"_s, tr("mapping")});
    result.suppliers = ids(states.map(&C::suppliers));
    result.classes = ids(states.map(&C::classes));
    return result;
}

} // namespace plib
