#pragma once

#include "dictionary/basics.h"

#include <QStringList>

namespace plib {

/// The codes of ISO 4217 that are in use, sorted.
const QStringList &currencyCodes();
/// Withdrawn ones count too: dictionaries outlive currencies.
bool isCurrencyCode(const QString &code);

} // namespace plib
