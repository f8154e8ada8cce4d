// Identifiers, names and symbols that two elements share.
#include "dictionary/identity.h"
#include "dictionary/walk.h"
#include "rules/rules.h"

namespace plib::rules {
namespace {

/// No element is compared with more: a faulty file may give thousands of them one name.
constexpr qsizetype mostCompared = 256;

bool haveSameIdentifier(const Report &report, ElementId other)
{
    const Dictionary &own = report.context.own;
    const Identity a = Identity::of(own, report.id), b = Identity::of(own, other);
    if (!a.isSameElement(b) || a.version != b.version)
        return false;
    if (a.kind <= ElementKind::Class || (!report.is1998() && a.kind != ElementKind::Document))
        return true;
    const Element *scope = own.find(own[report.id].scope), *otherScope = own.find(own[other].scope);
    return scope && otherScope && scope->code == otherScope->code && scope->version == otherScope->version;
}

bool areSeenTogether(const Report &report, const Element &a, const Element &b)
{
    if (a.kind() != b.kind() || a.code == b.code || a.isDeprecated() || b.isDeprecated())
        return false;
    if (const auto *details = a.as<Class>())
        return details->superclass == b.as<Class>()->superclass && (details->superclass || a.scope == b.scope);
    return report.hierarchy.isAtOrBelow(a.scope, b.scope) || report.hierarchy.isAtOrBelow(b.scope, a.scope);
}

void checkNames(Report &report, const Element &element, const QList<ElementId> &others)
{
    const Text &name = element.names.preferred;
    for (qsizetype index = 0, count = name.count(); index < count; ++index) {
        const QString wording = name.at(index);
        const Language language = name.languageAt(index);
        const auto twin = std::ranges::find_if(others, [&](ElementId id) {
            const Element &other = report.context.own[id];
            return areSeenTogether(report, element, other)
                   && other.names.preferred.in(language).compare(wording, Qt::CaseInsensitive) == 0;
        });
        if (!wording.isEmpty() && twin != others.end()) {
            report.add("method.same_name"_L1, {Attribute::Name, element.names.origin, language},
                       (element.as<Class>()
                            ? Report::tr("Its sibling %1 is also called “%2”.")
                            : Report::tr("Property %1, which is visible together with it, is also called “%2”."))
                           .arg(report.context.own[*twin].code, wording),
                       *twin);
            return;
        }
    }
}

void checkSymbol(Report &report, const Element &element, const QList<ElementId> &others)
{
    const MathString &symbol = *element.as<Property>()->symbol;
    const auto twin = std::ranges::find_if(others, [&](ElementId id) {
        const Element &other = report.context.own[id];
        const auto *details = other.as<Property>();
        return details && details->symbol && details->symbol->text == symbol.text
               && areSeenTogether(report, element, other);
    });
    if (twin != others.end()) {
        report.add("method.same_symbol"_L1, {Attribute::Symbol, symbol.origin},
                   Report::tr("%1, which is visible together with it, also has the symbol “%2”.")
                       .arg(report.name(*twin), symbol.text),
                   *twin);
    }
}

/// One constraint may be listed by several classes.
bool areRivals(const Constraint &a, const Constraint &b)
{
    return a.identifier && a.identifier == b.identifier && a.kind != ConstraintKind::Identifier
           && b.kind != ConstraintKind::Identifier
           && (a.origin && b.origin ? !a.origin.isSameInstance(b.origin) : a != b);
}

void checkConstraints(Report &report, const Element &element, const QList<ElementId> &earlier)
{
    QList<const Constraint *> seen;
    for (const ElementId id : earlier)
        forEachConstraint(report.context.own[id], [&](const Constraint &each) { seen.append(&each); });
    forEachConstraint(element, [&](const Constraint &own) {
        if (std::ranges::any_of(seen, [&](const Constraint *other) { return areRivals(own, *other); })) {
            report.add("unique_constraint_id.WR1"_L1, {Attribute::Constraints, own.origin},
                       Report::tr("Another constraint also has the identifier “%1”.").arg(*own.identifier));
        }
        seen.append(&own);
    });
}

} // namespace

void checkUniqueness(Report &report, const Element &element)
{
    const RuleContext &context = report.context;
    std::array<QList<ElementId>, 4> others; // By subject.
    const auto of = [&others](Clashes::Subject subject) -> QList<ElementId> & { return others[size_t(subject)]; };
    if (context.clashes.isInvolved(report.id)) {
        for (const Clashes::Key key : Clashes::keysOf(context.own, report.id)) {
            // Of two that must not agree, the later is at fault. A shared name is shown at both, to be seen while
            // typing.
            const bool onlyEarlier =
                key.subject == Clashes::Subject::Identifier || key.subject == Clashes::Subject::Constraint;
            for (const ElementId id : context.clashes.sharing(key, mostCompared)) {
                if (onlyEarlier ? id < report.id : id != report.id)
                    of(key.subject).append(id);
            }
        }
    }

    const QList<ElementId> &rivals = of(Clashes::Subject::Identifier);
    if (const auto twin = std::ranges::find_if(rivals, [&](ElementId id) { return haveSameIdentifier(report, id); });
        twin != rivals.end()) {
        static constexpr QLatin1StringView rules[] = {"supplier_bsu.UR1"_L1, "class_bsu.UR1"_L1, "property_bsu.UR1"_L1,
                                                      "data_type_bsu.UR1"_L1, "document_bsu.UR1"_L1};
        report.add(rules[size_t(element.kind())], {Attribute::Code, element.identifierOrigin},
                   Report::tr("Code “%1” is already taken by %2.").arg(element.code, report.name(*twin)), *twin);
    }
    if (!of(Clashes::Subject::Name).isEmpty())
        checkNames(report, element, of(Clashes::Subject::Name));
    if (!of(Clashes::Subject::Symbol).isEmpty())
        checkSymbol(report, element, of(Clashes::Subject::Symbol));
    if (!report.is1998())
        checkConstraints(report, element, of(Clashes::Subject::Constraint));
}

void checkUniqueness(Report &report, const Constraint &loose)
{
    if (!loose.identifier)
        return;
    const Dictionary &own = report.context.own;
    const Element holder{.details = Class{.constraints = {loose}}};
    Dictionary alone;
    QList<ElementId> others;
    for (const Clashes::Key key : Clashes::keysOf(alone, alone.add(holder))) {
        if (key.subject == Clashes::Subject::Constraint)
            others += report.context.clashes.sharing(key, mostCompared);
    }
    others.removeIf([&own](ElementId id) { return !own[id].as<Class>(); });
    checkConstraints(report, holder, others);
}

} // namespace plib::rules
