#pragma once

#include "exchange/loadedfile.h"

#include <compare>

namespace plib {

/// The sum of all versions in a dictionary, and of all revisions. Numbers only rise from one release to the next, so
/// of two releases of one dictionary the later has the greater sums, and the earlier need not be at hand to tell.
struct NumberSums
{
    qint64 versions = 0;
    qint64 revisions = 0;

    static NumberSums of(const Dictionary &dictionary);
    auto operator<=>(const NumberSums &) const = default;
};

/// Whether `later` could have been released after `earlier`: nothing in it is forbidden or numbered too low.
bool canFollow(const Dictionary &earlier, const Dictionary &later);

/// Whether the element has a higher version than the other, or the same version and a higher revision.
bool hasHigherNumbers(const Element &element, const Element &other);

/// The element with the version, the revision and their dates that the release gave it.
Element withNumbersAndDatesOf(const Element &released, Element element);

/// Whether a Part 21 file stops before its last line, so that any number of elements may be missing.
bool isCutShort(const LoadedFile &file);
/// That as a sentence for the user.
QString cutShortNotice(const QString &fileName);

} // namespace plib
