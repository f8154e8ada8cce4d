#include "app/cli/commands.h"
#include "document/exporting.h"
#include "document/figures.h"
#include "document/files.h"
#include "exchange/canonical.h"
#include "exchange/patch.h"
#include "reports/changereport.h"
#include "reports/dictionaryhtml.h"

#include <QFileInfo>
#include <QJsonArray>

namespace plib::cli {
namespace {

Edition editionNamed(const QString &year)
{
    for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
        if (year == editionYear(edition))
            return edition;
    }
    throw Failure{Exit::Unusable, Invocation::tr("There is no edition “%1”; there are 1998 and 2012.").arg(year)};
}

QJsonArray toJson(const Losses &losses)
{
    static constexpr const char *fates[] = {"left-out", "changed", "placeholder", "faulty"};
    QJsonArray array;
    for (const Losses::Kind &kind : losses.kinds()) {
        array.append(QJsonObject{{u"fate"_s, QLatin1StringView(fates[size_t(kind.fate)])},
                                 {u"what"_s, kind.what},
                                 {u"count"_s, kind.count},
                                 {u"examples"_s, QJsonArray::fromStringList(kind.examples)}});
    }
    return array;
}

} // namespace

Exit convert(Invocation &call)
{
    const QCommandLineOption canonical(u"canonical"_s, Invocation::tr("Write every instance anew, in a fixed order."));
    const QCommandLineOption edition(
        u"edition"_s, Invocation::tr("The edition of Part 21 to write, 1998 or 2012; by default that of IN."),
        u"YEAR"_s);
    const QStringList operands = call.parse(
        {{u"IN"_s, Invocation::tr("The dictionary, in any format.")},
         {u"OUT"_s, Invocation::tr("The file to write. Its name gives the format: %1; a page to be read: .html.")
                        .arg(listOfWrittenFormats())}},
        {canonical, edition});
    const QString &in = operands[0], &out = operands[1];
    const Format *format = formatNamedBy(out);
    const bool isPart21 = format == &part21Format();
    if (!format && reportFormatOf(out) != ReportFormat::Html)
        throw Failure{
            Exit::Unusable,
            Invocation::tr("Cannot tell a format from the name %1. These are written: %2; a page to be read: .html.")
                .arg(out, listOfWrittenFormats())};
    const auto wanted = call.isSet(edition) ? std::optional(editionNamed(call.value(edition))) : std::nullopt;
    if (wanted == Edition::Of1998 && format && !isPart21)
        throw Failure{Exit::Unusable, Invocation::tr("Only Part 21 has the 1998 edition.")};

    if (isPart21)
        call.lockForWriting(out);
    const Draft &draft = call.open(in);
    const LoadedFile &loaded = *draft.loaded();
    const Edition own = draft.dictionary().edition();
    const Edition written = isPart21 ? wanted.value_or(own) : format ? Edition::Of2012 : own;
    const bool isCopy = isPart21 && written == own;
    if ((!isCopy || draft.isImported()) && QFileInfo::exists(out) && QFileInfo(out) == QFileInfo(in))
        throw Failure{Exit::Unusable,
                      Invocation::tr("A conversion may lose something, so it does not overwrite %1.").arg(in)};
    Losses losses;
    if (!format) {
        saveDictionaryAsHtml(
            out, draft.dictionary(),
            {QFileInfo(in).fileName(), call.language(draft.dictionary()), figureFolderOf(draft.settings(), in)});
    } else if (isCopy) {
        writeSafely(out, [&](const ByteSink &write) {
            if (call.isSet(canonical))
                write(canonicalBytes(loaded.source()));
            else
                writePatched(loaded, loaded.dictionary(), write);
        });
    } else {
        losses = exportDictionary({out, format, written, call.isSet(canonical)}, draft.loaded(), draft.dictionary());
        Invocation::tellLosses(out, losses);
    }
    if (call.wantsJson()) {
        losses.add(loaded.importLosses().value_or(Losses()));
        call.print(QJsonObject{{u"file"_s, out}, {u"edition"_s, editionYear(written)}, {u"losses"_s, toJson(losses)}});
    }
    return Exit::Done;
}

} // namespace plib::cli
