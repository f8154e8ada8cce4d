// Whether a value is one of a type.
#include "dictionary/identity.h"
#include "dictionary/inheritance.h"
#include "rules/valuecheck.h"

namespace plib::rules {

Truth isKindOf(const Report &report, ElementId ofClass, ElementId ancestor)
{
    if (report.hierarchy.isAtOrBelow(ofClass, ancestor))
        return Truth::True;
    const Element *wanted = report.dictionary.find(ancestor);
    if (!wanted || !report.hierarchy.isComplete(ofClass))
        return Truth::Unknown;
    for (ElementId id = ofClass; id; id = report.hierarchy.parentOf(id)) {
        const Element &own = report.dictionary[id];
        if (own.code == wanted->code && own.scope == wanted->scope
            && std::is_gteq(compareNumbers(own.version, wanted->version)))
            return Truth::True;
    }
    return Truth::False;
}

bool ValueCheck::isListed(const ValueCode &code, const ValueList &list)
{
    constexpr qsizetype shortList = 16;
    if (list.values.size() <= shortList)
        return std::ranges::find(list.values, code, &ListedValue::code) != list.values.end();
    std::set<ValueCode> &codes = m_codes[&list];
    if (codes.empty())
        std::ranges::transform(list.values, std::inserter(codes, codes.end()), &ListedValue::code);
    return codes.contains(code);
}

bool ValueCheck::isInstanceOf(const Kept &value, const DataType &type) const
{
    const Schema &schema = Schema::of(m_report.dictionary.edition());
    const EntityDef *entity = schema.entity(value.summary.section(u" ("_s, 0, 0).replace(u' ', u'_').toLatin1());
    if (!entity)
        return true;
    return type.kind >= TypeKind::EntityInstance && std::ranges::all_of(type.entityNames, [&](const QString &name) {
               const EntityDef *wanted = schema.entity(name.section(u'.', -1).toLatin1());
               return !wanted || entity->is(*wanted);
           });
}

QString ValueCheck::misfit(const LevelValue &value, const DataType &type) const
{
    if (type.item && (value.isReal ? isInteger(type.item->kind) : isReal(type.item->kind)))
        return value.isReal ? tr("its levels have to be integers") : tr("its levels have to be reals");
    for (size_t level = 0; level < value.levels.size(); ++level) {
        if (value.levels[level] && !type.levels.contains(Level(level)))
            return tr("the type has no level %1").arg(Printer::level(Level(level)));
    }
    return {};
}

QString ValueCheck::misfit(const AggregateValue &value, const DataType &type)
{
    if (!type.aggregate)
        return {};
    const Aggregate &shape = *type.aggregate;
    const auto below = [](std::optional<qint64> a, std::optional<qint64> b) { return a && b && *a < *b; };
    if (value.kind != shape.kind)
        return tr("the type is “%1”").arg(m_report.printer().type(&type).toString());
    if (shape.kind == AggregateKind::Array) {
        if (value.lower != shape.lower || value.upper != shape.upper)
            return tr("its indices have to run from %1 to %2")
                .arg(shape.lower.value_or(0))
                .arg(shape.upper.value_or(0));
    } else if (below(value.items.size(), shape.lower)) {
        return tr("it needs at least %n member(s)", nullptr, int(*shape.lower));
    } else if (below(shape.upper, value.items.size())) {
        return tr("it may have at most %n member(s)", nullptr, int(*shape.upper));
    }
    if (shape.kind == AggregateKind::SubsetConstrainedSet
        && (below(value.lower, shape.smallestSubset) || below(shape.largestSubset, value.upper)))
        return tr("the sizes of its subsets lie outside those of the type");
    if (shape.isUnique && firstRepeat(value.items) >= 0)
        return tr("no member may occur twice");
    for (const Value &item : value.items) {
        if (std::holds_alternative<Gap>(item)) {
            if (!shape.allowsGaps)
                return tr("it may have no gaps");
        } else if (QString why = misfit(item, type.item.get()); !why.isEmpty()) {
            return why;
        }
    }
    return {};
}

QString ValueCheck::misfit(const Value &value, const DataType *declared)
{
    const DataType *type = resolvedType(m_report.dictionary, declared);
    if (!type)
        return {};
    const TypeKind kind = type->kind;
    const auto unless = [&](bool fits) {
        return fits ? QString() : tr("the type is “%1”").arg(m_report.printer().type(type).toString());
    };
    const auto listed = [&](bool fits, const ValueCode &code) {
        return fits && type->valueList && !isListed(code, *type->valueList) ? tr("it is not in the value list")
                                                                            : unless(fits);
    };
    return std::visit(
        Overloaded{[](std::monostate) { return QString(); }, [&](bool) { return unless(kind == TypeKind::Boolean); },
                   [&](qint64 whole) {
                       return isReal(kind) ? tr("it is an integer, and a real is needed")
                                           : listed(isNumber(kind), whole);
                   },
                   [&](double) { return unless(isNumber(kind) && !isInteger(kind)); },
                   [&](const QString &text) { return listed(isString(kind), text); },
                   [&](const Box<Text> &) {
                       return unless(m_translations == Translations::ForAnyText ? isString(kind)
                                                                                : kind == TypeKind::TranslatableString);
                   },
                   [&](const Box<LevelValue> &levels) {
                       return kind == TypeKind::Levels ? misfit(*levels, *type) : unless(false);
                   },
                   [&](const Box<AggregateValue> &items) {
                       return kind == TypeKind::Aggregate ? misfit(*items, *type) : unless(false);
                   },
                   [&](const Box<Part> &part) {
                       return unless(kind == TypeKind::ClassReference
                                     && isKindOf(m_report, part->ofClass, type->target) != Truth::False);
                   },
                   [&](const Gap &) { return unless(false); },
                   [&](const Box<Kept> &kept) { return unless(isInstanceOf(*kept, *type)); }},
        value);
}

} // namespace plib::rules
