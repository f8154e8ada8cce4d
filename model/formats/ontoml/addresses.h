#pragma once

#include "dictionary/basics.h"

/// A figure has one text for each of its files: the name of a file, such as "pump 2.png", or an address, such as
/// "https://example.org/all.pdf#page=3". OntoML has a URI for both.
namespace plib::ontoml {

/// An address stays as it is, and a name is percent-encoded.
QString uriOfFile(const QString &file);
/// Decodes a URI only if uriOfFile() gives it back, so that no URI changes its meaning.
QString fileAtUri(const QString &uri);
/// The same for an export of format 1, which encoded addresses as well.
QString fileAtFirstFormatUri(const QString &uri);

/// Whether it has no space, no stray % and no second #.
bool isWellFormedUri(const QString &text);

} // namespace plib::ontoml
