#pragma once

#include <QString>

namespace plib {

/// A piece of Part 21 text for showing. Its lines are separated by '\n'.
struct SourceExcerpt
{
    qsizetype firstLine = 0; ///< In the file as it was opened; 0 for an instance that is new.
    QString text;
    bool isEdited = false;
};

} // namespace plib
