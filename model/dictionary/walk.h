#pragma once

#include "dictionary/element.h"

#include <functional>

namespace plib {

/// The constraints of a class: its own, those that it imports, and those within either.
void forEachConstraint(const Element &element, const std::function<void(const Constraint &)> &visit);
/// Those of its data types, constraints and filters.
void forEachDomainConstraint(const Element &element, const std::function<void(const DomainConstraint &)> &visit);
/// Its type, what that is made of, and the meanings of its enumerations. Named types are not followed.
void forEachDataType(const Element &element, const std::function<void(const DataType &)> &visit);

} // namespace plib
