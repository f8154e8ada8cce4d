#include "reports/changereport.h"

#include <QFileInfo>

namespace plib {

std::optional<ReportFormat> reportFormatOf(const QString &path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"html" || suffix == u"htm")
        return ReportFormat::Html;
    return suffix == u"csv" ? std::optional(ReportFormat::Csv) : std::nullopt;
}

QString changeReportTitle(const Review &review)
{
    return Review::tr("Changes from %1 to %2").arg(review.olderName(), review.newerName());
}

void saveChangeReport(const QString &path, ReportFormat format, const Outline &outline, const ReviewFilter &filter,
                      const Progress &progress)
{
    writeSafely(path, [&](const ByteSink &write) {
        if (format == ReportFormat::Csv) {
            writeChangesAsCsv(write, outline, filter, progress);
        } else {
            html::writePage(write, changeReportTitle(outline.review()),
                            [&](const html::Sink &sink) { writeChangesAsHtml(sink, outline, filter, progress); });
        }
    });
}

} // namespace plib
