#pragma once

#include "app/cli/invocation.h"

namespace plib::cli {

Exit info(Invocation &call);
Exit check(Invocation &call);
Exit show(Invocation &call);
Exit set(Invocation &call);
Exit convert(Invocation &call);

} // namespace plib::cli
