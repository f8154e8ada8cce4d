#pragma once

#include "versioning/comparison.h"

#include <QDate>

namespace plib {

enum class Occasion : quint8 {
    Saving,    ///< An element that has its numbers and was not edited since keeps its dates.
    Releasing, ///< Every element with a step takes the date.
};

/// The draft with the numbers and dates that its changes require: what is written.
/// `asOpened` is the draft as its file had it.
Dictionary numbered(const Comparison &comparison, const Dictionary &asOpened, QDate day, Occasion occasion);

/// Those whose numbers in the draft are just what its changes require, and so need not be taken as raised by hand.
QSet<ElementId> withRequiredNumbers(const Dictionary &baseline, const Dictionary &draft, Choices choices);
/// Those whose numbers differ from the baseline's.
QSet<ElementId> renumberedIn(const Dictionary &baseline, const Dictionary &draft);

} // namespace plib
