#pragma once

#include "document/draft.h"
#include "reports/outline.h"

namespace plib {

/// One of the two things that are compared.
struct CompareSide
{
    enum class Kind : quint8 { File, OpenDraft, Baseline };

    Kind kind = Kind::File;
    QString path; ///< Of a file; empty until one is chosen.
    QString name;
    /// A file once it has been read; for the other two, the open draft as it is now.
    std::optional<Draft> draft;
};

struct CompareRequest
{
    CompareSide older, newer;
    std::optional<Policy> policy; ///< By default that of the open draft, or the one kept beside the newer file.
    Language language;            ///< Of the names, if the newer one has it.
};

struct Compared
{
    CompareRequest request; ///< With its files read.
    std::shared_ptr<const Outline> outline;
};

/// Where one side is the open draft, the review has its ids, and the numbers that saving would give it.
/// This is work for a Job. Throws FileError.
Compared compareSides(CompareRequest request, const Progress &progress);

} // namespace plib
