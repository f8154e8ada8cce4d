#pragma once

#include "rules/rulecontext.h"

namespace plib {

/// What the last check of a catalogue found, so that the next one need look only at the parts that changed.
/// It holds while nothing else in the dictionary does.
struct CatalogueMemory
{
    QList<Box<Part>> parts;
    QList<size_t> keyHashes; ///< By row; 0 for a part that lacks a key.
    QList<Finding> findings; ///< Of single parts, in the order of their rows.
    Box<LanguageList> languages;
};

/// Checks parts that are in no catalogue yet: their types, conditions, constraints and formats, but not their keys.
class PartCheck
{
public:
    PartCheck(const Dictionary &world, const RuleSelection &rules);

    /// A finding's row is an index into `parts`, of which null ones are passed over. They come in that order.
    QList<Finding> findingsOf(const QList<Box<Part>> &parts) const;

private:
    RuleContext m_context;
};

} // namespace plib
