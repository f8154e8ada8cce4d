#pragma once

#include "reports/siderows.h"

namespace plib {

/// One attribute of an element, old beside new.
struct AttributeSides
{
    Attribute attribute = Attribute::None;
    /// What the comparison found. Without any, no row differs, but for the parts of a new or removed catalogue.
    QList<Change> changes;
    QList<SideRow> rows;
    qsizetype unchangedLeftOut = 0, furtherLeftOut = 0; ///< Rows of a list.
};

struct SideOptions
{
    Language language;                                          ///< Of the names of other elements.
    std::optional<Language> onlyLanguage;                       ///< Of wordings; by default all.
    bool withUnchanged = false;                                 ///< Attributes, wordings, and rows of long lists.
    qsizetype mostRows = std::numeric_limits<qsizetype>::max(); ///< Of one attribute.
};

/// In the order of the attributes. Numbers and their dates are left to Review.
QList<AttributeSides> sideBySide(const Review &review, ElementId id, const SideOptions &options);

} // namespace plib
