#pragma once

#include "document/importing.h"

namespace plib {

struct ExportTarget
{
    QString path;
    const Format *format = &part21Format();
    /// Of a Part 21 file; the other formats are those of 2012.
    Edition edition = Edition::Of2012;
    bool isCanonical = false;
};

/// Writes a state of the dictionary of `loaded` anew. Throws FileError.
Losses exportDictionary(const ExportTarget &target, const std::shared_ptr<const LoadedFile> &loaded,
                        const Dictionary &dictionary, const Progress &progress = {});

} // namespace plib
