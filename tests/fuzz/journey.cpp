#include "tests/fuzz/journey.h"

#include "authoring/editionconversion.h"
#include "authoring/inputerror.h"
#include "authoring/upkeep.h"
#include "dictionary/search.h"
#include "exchange/canonical.h"
#include "exchange/patch.h"
#include "formats/ontoml/ontoml.h"
#include "formats/parcels/parcel.h"
#include "reports/changereport.h"
#include "rules/checker.h"
#include "tests/fuzz/targets.h"
#include "tests/support/files.h"
#include "tests/support/randomauthor.h"
#include "tests/support/reopening.h"
#include "versioning/numbering.h"

#include <QTemporaryDir>

namespace plib::fuzz {
namespace {

constexpr QDate dayOfEdits()
{
    return QDate::fromJulianDay(2'461'000);
}

qsizetype syntaxErrorsOf(const LoadedFile &loaded)
{
    return std::ranges::count_if(loaded.file().faults(), [](const auto &each) { return each.isError(); });
}

std::shared_ptr<const LoadedFile> readAgain(const QByteArray &written, const char *promise)
{
    try {
        return LoadedFile::read(written);
    } catch (const FileError &error) {
        throw BrokenPromise{promise, error.message()};
    }
}

void showAll(const Dictionary &dictionary)
{
    const Printer printer(dictionary, dictionary.languages().last());
    for (const ElementId id : dictionary.ids()) {
        fullIdentifier(dictionary, id);
        for (const AttributeInfo &info : attributes()) {
            if (info.appliesTo(dictionary[id]))
                info.print(printer, dictionary[id]).toString();
        }
    }
}

Dictionary editedAtRandom(const Dictionary &original, quint32 seed)
{
    static const Dictionary other = test::sample(Edition::Of2012);
    test::RandomAuthor author(seed, other);
    Dictionary dictionary = original;
    for (int step = 0; step < 4; ++step) {
        try {
            Dictionary next = dictionary;
            Maker maker(next, original, {}, dayOfEdits());
            author.editOnce(maker);
            provideForEdit(dictionary, next);
            keepContentsInStep(dictionary, next);
            dictionary = next;
        } catch (const InputError &) {
            continue;
        }
    }
    return dictionary;
}

void writeAnew(const Dictionary &dictionary)
{
    const auto written = readAgain(newFileBytes(dictionary), "a new file reads again");
    require(syntaxErrorsOf(*written) == 0, "a new file has no syntax error");
}

void exportAsOntoml(const Dictionary &dictionary)
{
    QByteArray xml;
    writeOntoml(dictionary, [&xml](QByteArrayView piece) { xml += piece; }, {});
    try {
        readOntoml(folderWith({{u"a.xml"_s, xml}}) + u"/a.xml"_s, {}, {});
    } catch (const FileError &error) {
        throw BrokenPromise{"exported OntoML reads again", error.message()};
    }
}

void exportOneWay(const LoadedFile &loaded, quint32 way)
{
    if (way == 0) {
        const auto canonical = readAgain(canonicalBytes(loaded.source()), "a canonical file reads again");
        require(syntaxErrorsOf(*canonical) == 0, "a canonical file has no syntax error");
        return;
    }
    const Dictionary converted =
        convertedTo(way == 1 ? Edition::Of1998 : Edition::Of2012, loaded.dictionary()).dictionary;
    if (way <= 2)
        writeAnew(converted);
    else if (way == 3)
        exportAsOntoml(converted);
    else
        parcels::dictionaryOf(parcels::parcelOf(converted, {}), {});
}

} // namespace

QString folderWith(const QList<std::pair<QString, QByteArray>> &files)
{
    static const QTemporaryDir folder;
    for (const QString &name : QDir(folder.path()).entryList(QDir::Files))
        QFile::remove(folder.filePath(name));
    for (const auto &[name, bytes] : files)
        test::writeFile(folder.filePath(name), bytes);
    return folder.path();
}

void compareAndSave(const LoadedFile &loaded, const Dictionary &edited, bool mustReadAlike)
{
    const Comparison comparison(loaded.dictionary(), edited);
    const Outline outline(Review(comparison, {}, {}), edited.languages().first());
    writeChangesAsHtml([](const QString &) {}, outline, {}, {});

    const Dictionary result = numbered(comparison, loaded.dictionary(), dayOfEdits(), Occasion::Saving);
    QByteArray saved;
    try {
        saved = patchedBytes(loaded, result);
    } catch (const FileError &error) {
        require(!mustReadAlike, "an edit of a valid file can be saved", error.message());
        return;
    }
    // To remove the last element of a file that names another schema leaves no dictionary.
    if (result.ids().isEmpty())
        return;
    require(syntaxErrorsOf(*readAgain(saved, "a saved edit reads again")) <= syntaxErrorsOf(loaded),
            "a save adds no syntax error");
    if (mustReadAlike) {
        const QString differences = test::differences(result, saved);
        require(differences.isEmpty(), "a saved edit reads as it was made", differences);
    }
}

void travel(const std::shared_ptr<const LoadedFile> &loaded, quint32 seed)
{
    const Dictionary &dictionary = loaded->dictionary();
    const QByteArray bytes = loaded->bytes();
    require(patchedBytes(*loaded, dictionary) == bytes, "an unedited save gives the same bytes");
    Checker checker(loaded);
    const bool isValid = checker.findings().count(Severity::Error) == 0;

    // One of these for each input, since all of them would make the search four times as slow.
    switch (seed % 4) {
    case 0: {
        showAll(dictionary);
        const Comparison itself(alignedTo(dictionary, LoadedFile::read(bytes)->dictionary()), dictionary);
        require(itself.affected().isEmpty(), "a file equals itself");
        break;
    }
    case 1:
        try {
            exportOneWay(*loaded, seed / 4 % 5);
        } catch (const FileError &) {
            return;
        }
        break;
    default:
        const Dictionary edited = editedAtRandom(dictionary, seed);
        checker.update(edited);
        compareAndSave(*loaded, edited, isValid);
    }
}

} // namespace plib::fuzz
