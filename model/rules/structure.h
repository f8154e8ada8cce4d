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
std::vector<SourceFault> checkStructure(const LoadedFile &loaded, const Progress &progress = {});

/// Whether the global rules of ISO 13584-25 hold: only for a file that names its schema.
bool namesPart25(const Source &source);

/// The structure of instances that are to be patched into `file`.
std::vector<SourceFault> checkStructure(const Source &fragment, const Source &file);

} // namespace plib
