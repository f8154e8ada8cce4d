#pragma once

#include "exchange/place.h"
#include "part21/splice.h"

#include <set>

namespace plib {

/// What has to change in a file for it to say what an edited dictionary says.
struct Patch
{
    struct Entry
    {
        quint64 number;
        QByteArray text;
        Place place;
        Origin replaces; ///< Not set for a new instance.
        Origin follows;  ///< The instance behind which a new one goes; not set for the end of the file.
    };

    std::vector<Entry> entries;
    std::set<InstanceIndex> dropped;
    /// The entries, parsed: instance n is entry n. References to the rest of the file dangle there.
    std::shared_ptr<const Source> fragment;

    bool isEmpty() const { return entries.empty() && dropped.empty(); }
};

/// For these elements alone. Throws FileError if the edition cannot express them.
Patch patchFor(const LoadedFile &loaded, const Dictionary &edited, const QList<ElementId> &ids);
Patch patchFor(const LoadedFile &loaded, const Dictionary &edited);

/// The patch as replacements in the file's text, with the file's own line ends.
std::vector<part21::Splice> splicesOf(const part21::File &file, const Patch &patch);

/// Calls `write` with each piece of the file that holds the edited dictionary.
void writePatched(const LoadedFile &loaded, const Dictionary &edited, const std::function<void(QByteArrayView)> &write);
QByteArray patchedBytes(const LoadedFile &loaded, const Dictionary &edited);

/// A new file that holds a dictionary which has no origins.
QByteArray newFileBytes(const Dictionary &dictionary, const Progress &progress = {});

} // namespace plib
