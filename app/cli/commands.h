#pragma once

#include "app/cli/invocation.h"

namespace plib::cli {

Exit info(Invocation &call);
Exit check(Invocation &call);
Exit rules(Invocation &call);
Exit show(Invocation &call);
Exit set(Invocation &call);
Exit diff(Invocation &call);
Exit release(Invocation &call);
Exit merge(Invocation &call);
Exit convert(Invocation &call);
Exit parts(Invocation &call);

/// The rule with this id, or those of a family such as "method". Fails if there is none.
QList<RuleInfo> rulesMeantBy(const QString &id);

} // namespace plib::cli
