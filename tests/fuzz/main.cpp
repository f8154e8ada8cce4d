// plib_fuzz --target=NAME --found=FOLDER [libFuzzer's arguments], or plib_fuzz --seed=FOLDER. See docs/testing.md.
#include "tests/fuzz/mutator.h"
#include "tests/fuzz/targets.h"
#include "tests/support/files.h"

#include <QCoreApplication>
#include <QDir>

using namespace plib;
using namespace Qt::StringLiterals;

namespace {

const fuzz::Target *chosen = nullptr;

/// libFuzzer passes over arguments that start with two dashes.
QString option(const QString &name)
{
    return QCoreApplication::arguments().filter(u"--%1="_s.arg(name)).value(0).section(u'=', 1);
}

/// Into a folder for each target. Some of the Part 21 files that lie in `folder`/part21 serve the other formats too.
void writeSeeds(const QDir &folder)
{
    QByteArrayList dictionaries = fuzz::smallDictionaries();
    for (const Edition edition : {Edition::Of1998, Edition::Of2012})
        dictionaries.append(test::readFile(test::samplePath(edition)));
    const QFileInfoList given = QDir(folder.filePath(u"part21"_s)).entryInfoList({u"*.p21"_s});
    for (qsizetype index = 0; index < given.size(); index += 4)
        dictionaries.append(test::readFile(given[index].filePath()));
    for (const fuzz::Target &target : fuzz::targets()) {
        const QString name = QString::fromLatin1(target.name);
        folder.mkpath(name);
        for (const QByteArray &seed : target.seeds(dictionaries))
            test::writeFile(folder.filePath(u"%1/seed-%2"_s.arg(name).arg(qHash(seed), 0, 16)), seed);
    }
}

/// The search goes on, and keeps the shortest input for each promise.
void keep(const fuzz::BrokenPromise &broken, const QByteArray &input)
{
    const QFileInfo file(QDir(option(u"found"_s)),
                         QString::fromLatin1(QByteArray(chosen->name) + ' ' + broken.promise).replace(u' ', u'-'));
    qWarning("Broken promise: %s. %s", broken.promise, qPrintable(broken.detail));
    if (!file.exists() || file.size() > input.size())
        test::writeFile(file.filePath(), input);
}

} // namespace

extern "C" size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t maxSize);

extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    static const QCoreApplication application(*argc, *argv);
    QHashSeed::setDeterministicGlobalSeed();
    if (const QString folder = option(u"seed"_s); !folder.isEmpty()) {
        writeSeeds(folder);
        std::exit(0);
    }
    for (const fuzz::Target &target : fuzz::targets()) {
        if (option(u"target"_s) == QLatin1StringView(target.name))
            chosen = &target;
    }
    if (!chosen) {
        qWarning("--target must name one of those in tests/fuzz/targets.cpp.");
        std::exit(2);
    }
    return 0;
}

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t maxSize, unsigned seed)
{
    // What is short has few fields to borrow.
    if (seed % 3 == 0 || (size < 100 && seed % 3 == 1))
        return LLVMFuzzerMutate(data, size, maxSize);
    const QByteArray changed = fuzz::withFieldOrLineChanged(QByteArrayView(data, qsizetype(size)).toByteArray(), seed)
                                   .left(qsizetype(maxSize));
    std::ranges::copy(changed, data);
    return changed.size();
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const QByteArray input = QByteArrayView(data, qsizetype(size)).toByteArray();
    try {
        chosen->run(input);
    } catch (const fuzz::BrokenPromise &broken) {
        keep(broken, input);
    }
    return 0;
}
