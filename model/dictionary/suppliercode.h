#pragma once

#include "dictionary/basics.h"

/// A supplier has two spellings: its code of ISO 13584-26, "0112/2///61360_4_1", and the start of an IRDI,
/// "0112-2---61360_4_1".
namespace plib {

/// From either spelling, and always one that OntoML allows: what that demands and the code lacks is filled with zeros.
/// So "112/1///13399" gives "0112-1---13399__0", and "ACME" gives "0000-ACME".
QString supplierIrdiOf(const QString &code);

/// The start of an IRDI as a code. Anything else stays as it is.
QString supplierCodeOf(const QString &irdi);

/// In capitals, and with an underscore for each character that a part of an IRDI cannot have.
QString inIrdiCharacters(QStringView text);

} // namespace plib
