#include "dictionary/walk.h"

namespace plib {
namespace {

struct Walker
{
    const std::function<void(const Constraint &)> *onConstraint = nullptr;
    const std::function<void(const DomainConstraint &)> *onDomainConstraint = nullptr;
    const std::function<void(const DataType &)> *onDataType = nullptr;

    void walk(const Element &element) const
    {
        walk(element.dataType());
        const auto *details = element.as<Class>();
        if (!details)
            return;
        for (const Constraint &constraint : details->constraints)
            walk(constraint);
        if (details->caseOf) {
            for (const Constraint &constraint : details->caseOf->constraints)
                walk(constraint);
        }
    }

    void walk(const DataType *type) const
    {
        for (; type; type = type->item.get()) {
            if (onDataType)
                (*onDataType)(*type);
            for (const DomainConstraint &constraint : type->constraints)
                walk(&constraint);
        }
    }

    void walk(const DomainConstraint *constraint) const
    {
        if (constraint && onDomainConstraint)
            (*onDomainConstraint)(*constraint);
        if (const auto *listed = constraint ? std::get_if<EnumerationConstraint>(&constraint->rule) : nullptr)
            walk(listed->meanings.get());
    }

    void walk(const Constraint &constraint) const
    {
        if (onConstraint)
            (*onConstraint)(constraint);
        walk(constraint.domain.get());
        for (const Box<Constraint> &inner : constraint.context)
            walk(*inner);
        for (const QList<Filter> *filters : {&constraint.precondition, &constraint.postcondition}) {
            for (const Filter &filter : *filters)
                walk(filter.domain.get());
        }
    }
};

} // namespace

void forEachConstraint(const Element &element, const std::function<void(const Constraint &)> &visit)
{
    Walker{.onConstraint = &visit}.walk(element);
}

void forEachDomainConstraint(const Element &element, const std::function<void(const DomainConstraint &)> &visit)
{
    Walker{.onDomainConstraint = &visit}.walk(element);
}

void forEachDataType(const Element &element, const std::function<void(const DataType &)> &visit)
{
    Walker{.onDataType = &visit}.walk(element);
}

} // namespace plib
