#pragma once

#include "dictionary/element.h"

namespace plib {

/// Something that a file holds outside every element: an instance that nothing uses, or one within content that is
/// only kept, such as the name of a protocol. The rules apply to it all the same.
using LooseValue =
    std::variant<Box<Names>, Box<Text>, Box<Language>, Box<Dates>, Box<Administration>, Box<Address>, Box<Person>,
                 Box<SourceDocument>, Box<DataType>, Box<ValueList>, Box<ListedValue>, Box<Unit>, Box<Conversion>,
                 Box<DomainConstraint>, Box<Constraint>, Box<Filter>, Box<ClassConstant>, Box<PropertyValue>,
                 Box<Presentation>, Box<CaseOfMapping>, Box<Conformance>, Box<DictionaryReference>>;

} // namespace plib
