#pragma once

#include "versioning/tables.h"

namespace plib {

struct Numbers
{
    QString version, revision;

    /// A catalogue's are those of its content. Those that an element does not have are empty.
    static Numbers of(const Element &element);
    /// The next ones, at the same width.
    Numbers raised(Verdict verdict, Edition edition) const;
    /// "v003 r01".
    QString toString() const;
    bool operator==(const Numbers &) const = default;
};

/// "009" gives "010". A text that does not end in a digit gets a "1" appended.
QString incremented(const QString &number);

} // namespace plib
