#include "app/cli/commands.h"
#include "document/figures.h"
#include "document/files.h"
#include "exchange/canonical.h"
#include "exchange/patch.h"
#include "reports/changereport.h"
#include "reports/dictionaryhtml.h"

#include <QFileInfo>

namespace plib::cli {

Exit convert(Invocation &call)
{
    const QCommandLineOption canonical(u"canonical"_s, Invocation::tr("Write every instance anew, in a fixed order."));
    const QCommandLineOption edition(
        u"edition"_s, Invocation::tr("The edition to write, 1998 or 2012; it has to be that of IN."), u"YEAR"_s);
    const QStringList operands =
        call.parse({{u"IN"_s, Invocation::tr("The dictionary.")},
                    {u"OUT"_s, Invocation::tr("The file to write: .p21, .spf, .stp or .step; or .html, to be read.")}},
                   {canonical, edition});
    const QString suffix = QFileInfo(operands[1]).suffix().toLower();
    const bool isHtml = reportFormatOf(operands[1]) == ReportFormat::Html;
    if (!isHtml && !QStringList{u"p21"_s, u"spf"_s, u"stp"_s, u"step"_s}.contains(suffix))
        throw Failure{
            Exit::Unusable,
            Invocation::tr("Cannot tell a format from the name %1; end it in .p21, .spf, .stp, .step or .html.")
                .arg(operands[1])};

    const Draft &draft = call.open(operands[0]);
    const LoadedFile &loaded = *draft.loaded();
    const QString year = editionYear(loaded.source().edition());
    if (call.isSet(edition) && call.value(edition) != year)
        throw Failure{
            Exit::Unusable,
            Invocation::tr("%1 is in the %2 edition, and can only be written in that.").arg(operands[0], year)};
    if (isHtml) {
        saveDictionaryAsHtml(operands[1], draft.dictionary(),
                             {QFileInfo(operands[0]).fileName(), call.language(draft.dictionary()),
                              figureFolderOf(draft.settings(), operands[0])});
    } else {
        writeSafely(operands[1], [&](const ByteSink &write) {
            if (call.isSet(canonical))
                write(canonicalBytes(loaded.source()));
            else
                writePatched(loaded, loaded.dictionary(), write);
        });
    }
    if (call.wantsJson())
        call.print(QJsonObject{{u"file"_s, operands[1]}, {u"edition"_s, year}});
    return Exit::Done;
}

} // namespace plib::cli
