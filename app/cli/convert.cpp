#include "app/cli/commands.h"
#include "document/files.h"
#include "exchange/canonical.h"
#include "exchange/patch.h"

#include <QFileInfo>

namespace plib::cli {

Exit convert(Invocation &call)
{
    const QCommandLineOption canonical(u"canonical"_s, Invocation::tr("Write every instance anew, in a fixed order."));
    const QCommandLineOption edition(
        u"edition"_s, Invocation::tr("The edition to write, 1998 or 2012; it has to be that of IN."), u"YEAR"_s);
    const QStringList operands =
        call.parse({{u"IN"_s, Invocation::tr("The dictionary.")},
                    {u"OUT"_s, Invocation::tr("The file to write: .p21, .spf, .stp or .step.")}},
                   {canonical, edition});
    const QString suffix = QFileInfo(operands[1]).suffix().toLower();
    if (!QStringList{u"p21"_s, u"spf"_s, u"stp"_s, u"step"_s}.contains(suffix))
        throw Failure{Exit::Unusable,
                      Invocation::tr("Cannot tell a format from the name %1; end it in .p21, .spf, .stp or .step.")
                          .arg(operands[1])};

    const LoadedFile &loaded = *call.open(operands[0]).loaded();
    const QString year = editionYear(loaded.source().edition());
    if (call.isSet(edition) && call.value(edition) != year)
        throw Failure{
            Exit::Unusable,
            Invocation::tr("%1 is in the %2 edition, and can only be written in that.").arg(operands[0], year)};
    writeSafely(operands[1], [&](const ByteSink &write) {
        if (call.isSet(canonical))
            write(canonicalBytes(loaded.source()));
        else
            writePatched(loaded, loaded.dictionary(), write);
    });
    if (call.wantsJson())
        call.print(QJsonObject{{u"file"_s, operands[1]}, {u"edition"_s, year}});
    return Exit::Done;
}

} // namespace plib::cli
