// uchardet needs some hundred letters to be reliable, and a table may have only one beyond ASCII. So every encoding is
// tried on a sample of words, and the library's verdict is one voice beside the plausibility of what comes out.
#include "tables/encodingguess.h"

#include "tables/encodings.h"
#include "tables/plausibility.h"

#include <uchardet/uchardet.h>

#include <algorithm>
#include <memory>

namespace plib {
namespace {

using namespace Qt::StringLiterals;

// On the scale of implausibilityOf().
constexpr double weightOfLibrary = 2.5;
constexpr double leadForWestern = 2.5, leadForOthers = 4;
constexpr double worstForEachByte = 7.5; ///< Text beyond this is in an encoding or a language that is not known here.

struct EncodingTrial
{
    const Charset *encoding = nullptr;
    QStringList words;
    double cost = 0;
};

const Charset *verdictOfLibrary(const QByteArray &sample)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    if (uchardet_handle_data(detector.get(), sample.constData(), size_t(sample.size())) != 0)
        return nullptr;
    uchardet_data_end(detector.get());
    return encodingNamed(QString::fromLatin1(uchardet_get_charset(detector.get())));
}

/// The best first. Of encodings that give the same words, the most usual comes first, and all have its cost.
QList<EncodingTrial> trialsOn(const QByteArray &sample, bool trustsLibrary)
{
    const Charset *verdict = trustsLibrary ? verdictOfLibrary(sample) : nullptr;
    const QStringList wordsOfVerdict = verdict ? decodedAs(*verdict, sample).text.split(u' ') : QStringList();
    QList<const Charset *> encodings;
    for (const Charset &encoding : allEncodings()) {
        if (encoding.rarity >= 0)
            encodings.append(&encoding);
    }
    std::ranges::stable_sort(encodings, {}, &Charset::rarity);

    QList<EncodingTrial> trials;
    for (const Charset *encoding : std::as_const(encodings)) {
        const DecodedText decoded = decodedAs(*encoding, sample);
        if (!decoded.isValid)
            continue;
        EncodingTrial trial{encoding, decoded.text.split(u' ')};
        if (const auto same = std::ranges::find(trials, trial.words, &EncodingTrial::words); same != trials.end())
            trial.cost = same->cost;
        else
            trial.cost =
                implausibilityOf(trial.words, encoding->rarity) - (trial.words == wordsOfVerdict ? weightOfLibrary : 0);
        trials.append(trial);
    }
    std::ranges::stable_sort(trials, {}, &EncodingTrial::cost);
    return trials;
}

} // namespace

TableText guessedLegacyText(const QByteArray &bytes)
{
    // As Latin-1, each byte is one character.
    const QByteArray sample = sampleWordsOf(QString::fromLatin1(bytes)).join(u' ').toLatin1();
    const qsizetype highBytes = std::ranges::count_if(sample, [](char byte) { return quint8(byte) >= 0x80; });
    constexpr qsizetype fewestForLibrary = 6;
    const QList<EncodingTrial> trials = trialsOn(sample, highBytes >= fewestForLibrary);

    for (auto best = trials.begin(); best != trials.end(); ++best) {
        const DecodedText decoded = decodedAs(*best->encoding, bytes);
        if (!decoded.isValid)
            continue;
        const QString name = QString::fromLatin1(best->encoding->name);
        const bool isWestern = best->encoding->rarity == 0;
        const bool readsWell = best->cost - best->encoding->rarity <= worstForEachByte * double(highBytes + 1);
        const auto rival =
            std::find_if(best, trials.end(), [best](const EncodingTrial &trial) { return trial.words != best->words; });
        if (rival != trials.end()
            && (!readsWell || rival->cost - best->cost < (isWestern ? leadForWestern : leadForOthers)))
            return {decoded.text, name, EncodingBasis::Doubtful, QString::fromLatin1(rival->encoding->name)};
        return {decoded.text, name, isWestern ? EncodingBasis::Certain : EncodingBasis::Detected};
    }
    // Only where iconv lacks the DOS code pages, in which every byte is valid.
    return {QString::fromLatin1(bytes), u"Windows-1252"_s, EncodingBasis::Doubtful, u"DOS-850"_s};
}

} // namespace plib
