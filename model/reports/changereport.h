#pragma once

#include "reports/html.h"
#include "reports/outline.h"

namespace plib {

enum class ReportFormat : quint8 { Html, Csv };

/// By the extension, in any letter case.
std::optional<ReportFormat> reportFormatOf(const QString &path);

/// Writes the differences that pass the filter. Throws FileError, and whatever `progress` throws.
void saveChangeReport(const QString &path, ReportFormat format, const Outline &outline, const ReviewFilter &filter,
                      const Progress &progress = {});

QString changeReportTitle(const Review &review);
/// For a committee: a summary, what stands in the way, each change side by side, and what follows from it.
void writeChangesAsHtml(const html::Sink &write, const Outline &outline, const ReviewFilter &filter,
                        const Progress &progress);
/// A row for each wording or item that differs, and one for each element that is only affected.
void writeChangesAsCsv(const ByteSink &write, const Outline &outline, const ReviewFilter &filter,
                       const Progress &progress);

} // namespace plib
