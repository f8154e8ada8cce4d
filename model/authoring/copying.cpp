#include "authoring/copying.h"

#include "authoring/contenttext.h"
#include "authoring/editing.h"
#include "authoring/editions.h"
#include "authoring/inputerror.h"
#include "authoring/languages.h"
#include "authoring/members.h"
#include "dictionary/identity.h"
#include "dictionary/inheritance.h"
#include "dictionary/remap.h"
#include "dictionary/rewriter.h"

namespace plib {
namespace {

bool isMember(const Element &element)
{
    return element.kind() >= ElementKind::Property && element.kind() <= ElementKind::Document;
}

ElementId twinIn(const Dictionary &dictionary, const Dictionary &other, ElementId foreign)
{
    const Identity identity = Identity::of(other, foreign);
    if (dictionary.find(foreign) && Identity::of(dictionary, foreign) == identity)
        return foreign;
    for (qsizetype index = 0; index < dictionary.idLimit(); ++index) {
        const Element *element = dictionary.find(ElementId(index));
        if (!element || (element->code != identity.code && !element->as<Supplier>()))
            continue;
        if (const Identity own = Identity::of(dictionary, ElementId(index));
            own.isSameElement(identity) && (own.scope == identity.scope || dictionary.edition() == Edition::Of2012))
            return ElementId(index);
    }
    return {};
}

class Copier
{
    Q_DECLARE_TR_FUNCTIONS(Copier)

public:
    Copier(Maker &maker, Dictionary from, ElementId intoClass)
        : m_maker(maker)
        , m_into(maker.dictionary())
        , m_from(std::move(from))
        , m_parent(intoClass)
        , m_lineage(lineageOf(m_into, intoClass))
    {
    }

    Copied copy(const QList<ElementId> &ids, Reach reach)
    {
        for (const ElementId id : ids)
            choose(id, reach);
        bringWhatIsNeeded();
        // The ids are taken first, since the copies refer to one another.
        for (const ElementId id : std::as_const(m_order))
            m_copies[id] = m_into.add({});
        for (const ElementId id : std::as_const(m_order))
            m_into.replace(m_copies[id], copyOf(id, ids.contains(id)));
        for (const ElementId id : std::as_const(m_order))
            settle(id, ids.contains(id));
        for (const ElementId id : ids)
            m_result.elements.append(m_copies[id]);
        m_result.broughtAlong = m_order.size() - ids.size();
        for (const Losses::Kind &kind : m_losses.kinds())
            m_result.losses.append(kind.toString() + u'.');
        return m_result;
    }

private:
    void take(ElementId id, ElementId home)
    {
        if (m_copies.contains(id) || !m_from[id].isEditable())
            return;
        if (m_from[id].as<DocumentElement>() && m_into.edition() == Edition::Of2012)
            return;
        m_copies.insert(id, {});
        m_homes.insert(id, home);
        m_order.append(id);
    }

    void choose(ElementId id, Reach reach)
    {
        const Element &element = m_from[id];
        const auto *details = element.as<Class>();
        const auto *parent = m_into.described<Class>(m_parent);
        const bool isCategory =
            details && details->kind == ClassKind::Categorization && m_into.edition() == Edition::Of2012;
        if (!element.isEditable() || (!details && !isMember(element))
            || (element.as<DocumentElement>() && m_into.edition() == Edition::Of2012))
            throw InputError{tr("%1 cannot be copied into this dictionary.").arg(element.code)};
        if (!details && !parent)
            throw InputError{tr("Choose the class in which the copy of %1 is to be defined.").arg(element.code)};
        if (parent
            && (parent->kind == ClassKind::Functional || isCategory != (parent->kind == ClassKind::Categorization)))
            throw InputError{tr("%1 cannot go into a class of that kind.").arg(element.code)};
        if (!m_maker.ownSupplier())
            throw InputError{tr("The dictionary needs a supplier first.")};
        for (const ElementId each : details &&reach == Reach::WithBranch ? branchOf(m_from, id) : QList{id})
            take(each, details ? id : ElementId());
    }

    /// Whether a copy can go on using a member: one of this dictionary that is visible or applicable where it goes.
    bool isAtHand(ElementId member) const
    {
        const ElementId twin = twinIn(m_into, m_from, member);
        const auto reaches = [this](const Link &use) {
            return use.relation == Relation::Imported && m_lineage.contains(use.element);
        };
        return twin && (m_lineage.contains(m_into[twin].scope) || std::ranges::any_of(m_into.usesOf(twin), reaches));
    }

    void bringWhatIsNeeded()
    {
        // The list grows as it is gone through.
        for (qsizetype next = 0; next < m_order.size();) {
            const ElementId id = m_order[next++], home = m_homes[id];
            const std::vector<Link> links = referencesOf(m_from[id]);
            for (const Link &link : links) {
                const bool isImported = std::ranges::binary_search(links, Link{link.element, Relation::Imported});
                if (!isMember(m_from[link.element]) || isImported || m_copies.contains(link.element))
                    continue;
                const bool isDocument = m_from[link.element].as<DocumentElement>();
                // A document can be listed by one class only, but anything may cite it.
                if (isDocument ? link.relation == Relation::Applicable || !twinIn(m_into, m_from, link.element)
                               : !isAtHand(link.element))
                    take(link.element, home);
            }
        }
    }

    ElementId mapped(ElementId id)
    {
        if (const ElementId copy = m_copies.value(id))
            return copy;
        const auto known = m_references.constFind(id);
        return known != m_references.cend() ? *known : *m_references.insert(id, referenceTo(m_into, m_from, id));
    }

    ElementId homeOf(ElementId id) const { return m_homes[id] ? m_copies[m_homes[id]] : m_parent; }

    Element copyOf(ElementId id, bool isChosen)
    {
        Element element = detached(m_from[id]);
        const ElementId scope = std::exchange(element.scope, {});
        auto *details = element.as<Class>();
        const bool isTop = details && isChosen && !m_copies.contains(details->superclass);
        if (isTop) {
            details->superclass = {};
            details->categories.clear();
        }
        element = inEdition(m_into.edition(), m_from, std::move(element), m_losses);
        element = inLanguagesOf(m_into, m_from,
                                remapped(std::move(element), [this](ElementId each) { return mapped(each); }));
        details = element.as<Class>();
        if (details) {
            element.scope = m_into.described<Class>(m_parent) ? m_into[m_parent].scope : m_maker.ownSupplier();
            for (Constraint &constraint : details->constraints)
                constraint.identifier =
                    constraint.kind == ConstraintKind::Identifier ? constraint.identifier : std::nullopt;
        } else {
            element.scope = m_copies.contains(scope) ? m_copies[scope] : homeOf(id);
        }
        element.deprecation = {};
        return m_maker.renewed(std::move(element));
    }

    void settle(ElementId id, bool isChosen)
    {
        const ElementId copy = m_copies[id];
        const auto *original = m_from[id].as<Class>();
        if (!original) {
            if (isChosen || m_into.usersOf(copy, Relation::Applicable).isEmpty())
                makeApplicable(m_into, m_into[copy].scope, copy);
            return;
        }
        if (isChosen && !m_copies.contains(original->superclass))
            moveClass(m_into, copy, m_parent);
        // Its class values need their properties to be class-valued, which its new ancestors may not see to.
        for (const ClassConstant &constant : QList(m_into[copy].as<Class>()->constants)) {
            if (selectorsOf(m_into, copy).contains(constant.property))
                continue;
            makeApplicable(m_into, homeOf(id), constant.property);
            if (m_into[homeOf(id)].as<Class>()->properties.contains(constant.property))
                setClassValued(m_into, homeOf(id), constant.property, true);
            else
                setClassValue(m_into, copy, constant.property, {});
        }
    }

    Maker &m_maker;
    Dictionary &m_into;
    const Dictionary m_from;
    ElementId m_parent;
    QList<ElementId> m_lineage, m_order;
    QHash<ElementId, ElementId> m_copies, m_references;
    QHash<ElementId, ElementId> m_homes; // The chosen class that an element came with.
    Copied m_result;
    Losses m_losses;
};

ElementId homeOf(const Element &element)
{
    const auto *details = element.as<Class>();
    return !details                                     ? element.scope
           : details->kind == ClassKind::Categorization ? details->categories.value(0)
                                                        : details->superclass;
}

} // namespace

Copied copyElements(Maker &maker, const Dictionary &from, const QList<ElementId> &ids, ElementId intoClass, Reach reach)
{
    return Copier(maker, from, intoClass).copy(ids, reach);
}

ElementId duplicate(Maker &maker, ElementId id, Reach reach)
{
    Dictionary &dictionary = maker.dictionary();
    const QList<ElementId> listers = dictionary.usersOf(id, Relation::Applicable);
    const ElementId copy = copyElements(maker, dictionary, {id}, homeOf(dictionary[id]), reach).elements.first();
    // It applies where the original does, and not from its definition class down.
    if (!dictionary[id].as<Class>() && !listers.isEmpty())
        moveDown(dictionary, dictionary[copy].scope, copy, listers.mid(0, 1));
    changeElement(dictionary, copy, [&dictionary](Element &element) {
        for (const Language &language : writableLanguages(dictionary, element, Attribute::Name)) {
            if (const QString name = element.names.preferred.in(language); !name.isEmpty())
                element =
                    withWording(dictionary, element, Attribute::Name, language,
                                contentText(language, "Copier", QT_TRANSLATE_NOOP("Copier", "%1 (copy)")).arg(name));
        }
    });
    return copy;
}

ElementId replaceWithNew(Maker &maker, const Dictionary &edited, ElementId id)
{
    Dictionary &dictionary = maker.dictionary();
    const ElementId home = homeOf(edited[id]);
    const ElementId copy =
        copyElements(maker, edited, {id}, dictionary.find(home) ? home : homeOf(dictionary[id]), Reach::ElementOnly)
            .elements.first();
    if (!dictionary[id].as<Class>() && !dictionary[id].as<DocumentElement>())
        moveDown(dictionary, dictionary[copy].scope, copy, dictionary.usersOf(id, Relation::Applicable));
    if (dictionary.edition() == Edition::Of2012) {
        const Language language = dictionary.languages().first();
        const QString sentence = contentText(language, "Copier", QT_TRANSLATE_NOOP("Copier", "Replaced by %1."));
        const Text why = textIn(dictionary.mainLanguageList(), language, sentence.arg(dictionary[copy].code));
        changeElement(dictionary, id, [&why](Element &element) { element.deprecation = Deprecation{true, why}; });
    }
    return copy;
}

ElementId referenceTo(Dictionary &dictionary, const Dictionary &other, ElementId foreign)
{
    if (!other.find(foreign))
        return {};
    if (const ElementId twin = twinIn(dictionary, other, foreign))
        return twin;
    const Element &original = other[foreign];
    Element stub{
        .code = original.code, .version = original.version, .scope = referenceTo(dictionary, other, original.scope)};
    std::visit([&stub]<typename Details>(const Details &) { stub.details.emplace<Details>(); }, original.details);
    return dictionary.add(std::move(stub));
}

} // namespace plib
