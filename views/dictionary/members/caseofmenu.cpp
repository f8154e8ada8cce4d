#include "views/dictionary/members/caseofmenu.h"

#include "authoring/copying.h"
#include "authoring/editing.h"
#include "authoring/members.h"
#include "dictionary/inheritance.h"
#include "dictionary/overlay.h"
#include "dictionary/remap.h"
#include "dictionary/rewriter.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/dialogs/elementpicker.h"

#include <QFileInfo>
#include <QMenu>

namespace plib {
namespace {

QList<ElementId> importsOf(const CaseOf &caseOf)
{
    return caseOf.properties + caseOf.types + caseOf.documents;
}

QList<ElementId> offerOf(const Dictionary &dictionary, ElementId source)
{
    QList<ElementId> offered;
    for (const ElementKind kind : {ElementKind::Property, ElementKind::Type, ElementKind::Document})
        offered += importableMembers(dictionary, source, kind);
    return offered;
}

/// The same element in two dictionaries, whatever its version in each.
QSet<Identity> identitiesOf(const Dictionary &dictionary, const QList<ElementId> &ids)
{
    QSet<Identity> identities;
    for (const ElementId id : ids) {
        Identity identity = Identity::of(dictionary, id);
        identity.version.clear();
        identities.insert(identity);
    }
    return identities;
}

QList<ElementId> among(const QSet<Identity> &identities, const Dictionary &dictionary, QList<ElementId> ids)
{
    ids.removeIf([&](ElementId id) { return !identities.contains(identitiesOf(dictionary, {id})); });
    return ids;
}

} // namespace

CaseOfMenu::CaseOfMenu(QWidget *parent, Session &session, ElementId ofClass)
    : m_parent(parent)
    , m_session(&session)
    , m_class(ofClass)
{
}

CaseOf CaseOfMenu::present() const
{
    return m_session->dictionary()[m_class].as<Class>()->caseOf.valueOrDefault();
}

Dictionary CaseOfMenu::world() const
{
    return overlaid(m_session->dictionary(), m_session->document().references());
}

void CaseOfMenu::fill(QMenu &menu) const
{
    const Document &document = m_session->document();
    const CaseOfMenu self = *this;
    menu.addAction(tr("A Class of This Dictionary…"), m_parent,
                   [self] { self.askForSource(self.m_session->dictionary()); });
    for (qsizetype index = 0; index < document.references().size(); ++index) {
        const Dictionary &other = document.references()[index].dictionary();
        menu.addAction(tr("A Class of %1…")
                           .arg(withoutMnemonics(QFileInfo(document.referencedPaths().value(index)).fileName())),
                       m_parent, [self, other] { self.askForSource(other); })
            ->setEnabled(other.idLimit() > 0);
    }
    menu.addAction(tr("Referenced Dictionaries…"), m_session, &Session::referencesRequested);
    for (const ElementId source : present().classes) {
        const QString name = withoutMnemonics(onOneLine(m_session->printer().name(source)));
        menu.addSeparator();
        menu.addAction(tr("Imports From “%1”…").arg(name), m_parent,
                       [self, source] { self.askForImports(self.world(), source); });
        menu.addAction(tr("No Longer a Case of “%1”").arg(name), m_parent, [self, source] {
            const Dictionary all = self.world();
            QList<ElementId> onlyIts = offerOf(all, source);
            for (const ElementId other : without(self.present().classes, {source}))
                onlyIts = without(onlyIts, offerOf(all, other));
            self.apply(all, source, false, onlyIts, {});
        });
    }
}

void CaseOfMenu::askForSource(const Dictionary &from) const
{
    const Dictionary &own = m_session->dictionary();
    const ClassKind kind = own[m_class].as<Class>()->kind;
    const bool isOwn = from.find(m_class) == own.find(m_class);
    QList<ElementId> choices = without(from.ids(ElementKind::Class),
                                       isOwn ? branchOf(own, m_class) + lineageOf(own, m_class) : QList<ElementId>());
    choices.removeIf([&](ElementId id) {
        const auto *details = from.described<Class>(id);
        return !details || (kind == ClassKind::Item ? !holdsItems(details->kind) : details->kind != kind);
    });
    ElementPicker::askForOne(
        m_parent, {from, m_session->language()},
        {tr("Case Of"), tr("There is no class of the same kind outside this one's own line."), choices},
        [self = *this, from](ElementId source) { self.askForImports(from, source); });
}

void CaseOfMenu::askForImports(const Dictionary &from, ElementId source) const
{
    const Dictionary &own = m_session->dictionary();
    const QList<ElementId> imports = importsOf(present());
    QList<ElementId> atHand;
    for (const ElementKind kind : {ElementKind::Property, ElementKind::Type, ElementKind::Document})
        std::ranges::transform(applicableMembers(own, m_class, kind), std::back_inserter(atHand), &Member::element);
    QList<ElementId> offered = offerOf(from, source);
    offered = without(offered, among(identitiesOf(own, without(atHand, imports)), from, offered));
    ElementPicker::askForSeveral(
        m_parent, {from, m_session->language()},
        {tr("What to Import"),
         tr("That class has nothing that this one lacks, or is described in a dictionary that is not given."), offered,
         among(identitiesOf(own, imports), from, offered)},
        [self = *this, from, source, offered](const QList<ElementId> &ticked) {
            self.apply(from, source, true, offered, ticked);
        });
}

void CaseOfMenu::apply(const Dictionary &from, ElementId source, bool keepsSource, const QList<ElementId> &offered,
                       const QList<ElementId> &ticked) const
{
    Document &document = m_session->document();
    const CaseOf before = present();
    document.edit(
        tr("Case-of link of “%1”").arg(m_session->printer().name(m_class).simplified()),
        {m_class, Attribute::Properties}, [&](Maker &maker) {
            Dictionary &dictionary = maker.dictionary();
            const ElementId ownSource = referenceTo(dictionary, from, source);
            const QList<ElementId> sources = keepsSource ? before.classes + without({ownSource}, before.classes)
                                                         : without(before.classes, {ownSource});
            QList<ElementId> members = importsOf(before);
            members = without(members, among(identitiesOf(from, without(offered, ticked)), dictionary, members));
            for (const ElementId id : ticked)
                members += without({referenceTo(dictionary, from, id)}, members);

            // What foreign imports need is only known with their dictionaries; what comes of it is then taken over.
            const Dictionary all = overlaid(dictionary, document.references());
            Dictionary result = all;
            setCaseOf(result, m_class, sources, members);
            for (const ElementId id : result.changedSince(all)) {
                if (!dictionary.described<Class>(id))
                    continue;
                Element element = result[id];
                if (Box<CaseOf> &caseOf = element.as<Class>()->caseOf; caseOf && !document.references().isEmpty())
                    caseOf = detached(element).as<Class>()->caseOf;
                dictionary.replace(
                    id, remapped(element, [&](ElementId each) { return referenceTo(dictionary, result, each); }));
            }
        });
}

} // namespace plib
