#pragma once

#include "document/recovery.h"

namespace plib {

class MainWindow;

/// Asks about each in turn. One that is put off is offered again at the next start.
void offerRecoveries(MainWindow &window, QList<std::shared_ptr<Recovery>> recoveries = Recovery::abandoned());

} // namespace plib
