#pragma once

#include "dictionary/attribute.h"

/// Where the two editions say one thing in different ways.
namespace plib {

/// Whether the dictionaries are of different editions, and the element's attribute means the same in both all the
/// same. Their ids agree.
bool differsOnlyByEdition(const Dictionary &older, const Dictionary &newer, ElementId id, Attribute attribute);

/// Whether one edition has to write the one kind of type as the other.
bool areCounterparts(TypeKind a, TypeKind b);

bool isFirstRevision(const QString &revision, Edition edition);

/// Adds to `matches` that the header of a 1998 file, which need have no code, is the identification of a 2012 one.
void matchHeadersAcrossEditions(const Dictionary &older, const Dictionary &newer, ElementMap<ElementId> &matches);

} // namespace plib
