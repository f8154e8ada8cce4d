#pragma once

#include "exchange/loadedfile.h"
#include "rules/finding.h"

namespace plib {

/// A fault of a file's text, before it is tied to an element.
struct SourceFault
{
    QLatin1StringView rule;
    Severity severity;
    Origin origin; ///< Not set for a fault of the file as a whole.
    Field field;
    quint32 offset;
    QString message;
};

/// Syntax, and each instance against its entity: also those that the model only keeps. In the order of the file.
/// This is the one check that reads instances, and not the model.
std::vector<SourceFault> checkStructure(const LoadedFile &loaded, const Progress &progress = {});

/// The same for instances that are to be patched into `file`.
std::vector<SourceFault> checkStructure(const Source &fragment, const Source &file);

} // namespace plib
