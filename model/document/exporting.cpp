#include "document/exporting.h"

#include "authoring/editionconversion.h"
#include "document/checking.h"
#include "document/files.h"
#include "document/writelock.h"
#include "exchange/canonical.h"
#include "exchange/patch.h"
#include "exchange/unmodelled.h"

namespace plib {
namespace {

/// What the one edition allowed, and the other does not.
Losses newErrorsOf(const std::shared_ptr<const LoadedFile> &result, const Checker &source)
{
    Checker checker(result);
    checker.setKnown(findingsMovedTo(result->dictionary(), source));
    Losses losses;
    for (const Finding &finding : checker.findings().all()) {
        const Element *element = result->dictionary().find(finding.element);
        if (finding.isNew && finding.severity == Severity::Error) {
            const RuleInfo *rule = findRule(finding.rule, result->dictionary().edition());
            const QString demand = rule ? rule->explanation().section(u". "_s, 0, 0) : QString();
            losses.add(Losses::Fate::Faulty,
                       QCoreApplication::translate("Export", "errors against a rule of this edition, “%1” [%2]")
                           .arg(demand, finding.rule),
                       element ? element->code : finding.message);
        }
    }
    return losses;
}

} // namespace

Losses exportDictionary(const ExportTarget &target, const std::shared_ptr<const LoadedFile> &loaded,
                        const Dictionary &dictionary, const Progress &progress)
{
    const bool isPart21 = target.format == &part21Format();
    const Converted anew = convertedTo(isPart21 ? target.edition : Edition::Of2012, dictionary);
    const Dictionary &converted = anew.dictionary;
    Losses losses = anew.losses;
    // The text of an imported file says nothing that the model does not.
    if (!loaded->importLosses())
        losses.add(lostWithoutTheFile(*loaded));
    progress(0.2);
    if (!isPart21) {
        writeSafely(target.path, [&](const ByteSink &write) {
            losses.add(target.format->write(converted, write, progress.stage(0.2, 1)));
        });
        return losses;
    }
    const QByteArray bytes = newFileBytes(converted, progress.stage(0.2, 0.5));
    const std::shared_ptr<const LoadedFile> result = LoadedFile::read(bytes, progress.stage(0.5, 0.7));
    Checker source(loaded, {}, progress.stage(0.7, 0.85));
    source.update(dictionary);
    losses.add(newErrorsOf(result, source));
    progress(1);
    const WriteLock lock(target.path);
    writeSafely(target.path,
                [&](const ByteSink &write) { write(target.isCanonical ? canonicalBytes(result->source()) : bytes); });
    return losses;
}

} // namespace plib
