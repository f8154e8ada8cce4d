// A whole file from the model. Batches of elements are written on all cores, and then numbered one after another.
#include "exchange/patch.h"

#include "base/parallel.h"
#include "exchange/patcher.h"

#include <charconv>
#include <mutex>

namespace plib {
namespace {

struct WrittenBatch
{
    QByteArray text;
    quint64 instanceCount = 0; ///< Of those that only this batch refers to.
};

/// Appends `text`, with the instance numbers from `first` on raised by `shift`.
void appendRenumbered(QByteArray &bytes, QByteArrayView text, quint64 first, quint64 shift)
{
    const char *copied = text.begin();
    for (const char *at = text.begin(); at != text.end();) {
        const char character = *at++;
        if (character == '\'') {
            // A doubled apostrophe reads as two strings, which does no harm.
            at = std::find(at, text.end(), '\'');
            at += at != text.end();
        } else if (character == '#') {
            quint64 number = 0;
            const char *digits = at;
            at = std::from_chars(at, text.end(), number).ptr;
            if (number < first)
                continue;
            std::array<char, 20> raised{};
            const char *end = std::to_chars(raised.data(), raised.data() + raised.size(), number + shift).ptr;
            bytes.append(QByteArrayView(std::exchange(copied, at), digits)).append(QByteArrayView(raised.data(), end));
        }
    }
    bytes.append(QByteArrayView(copied, text.end()));
}

} // namespace

QByteArray newFileBytes(const Dictionary &dictionary, const Progress &progress)
{
    const QByteArray frame = LoadedFile::emptyFile(dictionary.edition());
    const qsizetype end = frame.lastIndexOf("ENDSEC;");
    const std::shared_ptr<const LoadedFile> empty = LoadedFile::read(frame);
    QByteArray bytes = frame.first(end);
    Patcher common(*empty, dictionary);
    common.numberRootsByIds();
    common.element({});
    common.moveTextTo(bytes);

    const QList<ElementId> ids = dictionary.ids();
    std::map<qsizetype, WrittenBatch> batches;
    std::mutex mutex;
    qsizetype done = 0, size = frame.size() + bytes.size();
    forEachBatch(ids.size(), [&](qsizetype begin, qsizetype stop) {
        Patcher patcher = common;
        QByteArray text;
        for (qsizetype index = begin; index < stop; ++index) {
            patcher.element(ids[index]);
            patcher.moveTextTo(text);
        }
        text.squeeze();
        const std::scoped_lock lock(mutex);
        size += text.size();
        batches[begin] = {std::move(text), patcher.nextNumber() - common.nextNumber()};
        done += stop - begin;
        progress(double(done) / double(ids.size()));
    });

    bytes.reserve(size + size / 8); // Raised numbers may be longer.
    quint64 shift = 0;
    for (auto &[begin, batch] : batches) {
        appendRenumbered(bytes, std::exchange(batch.text, {}), common.nextNumber(), shift);
        shift += batch.instanceCount;
    }
    bytes += frame.sliced(end);
    return bytes;
}

} // namespace plib
