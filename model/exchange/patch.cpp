#include "exchange/patch.h"

#include "exchange/patcher.h"

namespace plib {
namespace {

constexpr qsizetype batchSize = 1 << 16;

/// The start of the next line if only spaces and comments follow `offset` on its own; otherwise nothing.
std::optional<quint32> behindLine(std::string_view text, size_t offset, bool passesComments)
{
    for (; offset < text.size(); ++offset) {
        if (text[offset] == '\n' || text[offset] == '\r')
            return quint32(offset + (text.substr(offset).starts_with("\r\n") ? 2 : 1));
        if (passesComments && text.substr(offset).starts_with("/*")) {
            offset = text.find("*/", offset + 2);
            if (offset++ == text.npos)
                break;
        } else if (text[offset] != ' ' && text[offset] != '\t') {
            break;
        }
    }
    return std::nullopt;
}

/// An instance that has its lines to itself takes them along.
part21::Splice removal(std::string_view text, const part21::Instance &instance)
{
    const size_t before = text.find_last_not_of(" \t", instance.begin - 1);
    const std::optional<quint32> behind = behindLine(text, instance.end, false);
    if (behind && (text[before] == '\n' || text[before] == '\r'))
        return {quint32(before + 1), *behind};
    return {instance.begin, instance.end};
}

} // namespace

Patch patchFor(const LoadedFile &loaded, const Dictionary &edited, const QList<ElementId> &ids)
{
    Patcher patcher(loaded, edited);
    for (const ElementId id : ids)
        patcher.element(id);
    return patcher.finish();
}

Patch patchFor(const LoadedFile &loaded, const Dictionary &edited)
{
    return patchFor(loaded, edited, QList{ElementId()} + edited.changedSince(loaded.dictionary()));
}

std::vector<part21::Splice> splicesOf(const part21::File &file, const Patch &patch)
{
    std::vector<part21::Splice> splices;
    const QByteArray lineEnd = part21::bytesOf(file.lineEnd());
    for (const Patch::Entry &entry : patch.entries) {
        if (entry.replaces) {
            const part21::Instance &old = file[entry.replaces.instance()];
            splices.push_back({old.begin, old.end, entry.text});
            continue;
        }
        const quint32 anchor = entry.follows ? file[entry.follows.instance()].end : file.appendOffset();
        const std::optional<quint32> nextLine = behindLine(file.text(), anchor, true);
        const quint32 at = nextLine.value_or(anchor);
        if (splices.empty() || splices.back().begin != at || splices.back().end != at
            || splices.back().text.size() > batchSize)
            splices.push_back({at, at});
        splices.back().text.append(entry.text).append(nextLine ? lineEnd : QByteArray());
    }
    for (const InstanceIndex index : patch.dropped)
        splices.push_back(removal(file.text(), file[index]));
    return splices;
}

void writePatched(const LoadedFile &loaded, const Dictionary &edited, const std::function<void(QByteArrayView)> &write)
{
    const part21::File &file = loaded.file();
    Patch patch = patchFor(loaded, edited);
    patch.fragment.reset(); // It can be as large as the file.
    std::vector<part21::Splice> splices = splicesOf(file, patch);
    const auto size = quint32(file.text().size());
    if (file.encoding().isUtf16())
        return write(file.encoding().toBytes(part21::spliced(file.text(), 0, size, std::move(splices))));
    // Small pieces are gathered: changing every part of a catalogue makes millions.
    QByteArray gathered;
    part21::writeSpliced(file.text(), 0, size, std::move(splices), [&](QByteArrayView piece) {
        if (gathered.size() + piece.size() < batchSize) {
            gathered.append(piece);
            return;
        }
        write(gathered);
        gathered.resize(0);
        write(piece);
    });
    write(gathered);
}

QByteArray patchedBytes(const LoadedFile &loaded, const Dictionary &edited)
{
    QByteArray bytes;
    bytes.reserve(qsizetype(loaded.file().text().size()) + 4096);
    writePatched(loaded, edited, [&](QByteArrayView piece) { bytes.append(piece); });
    return bytes;
}

} // namespace plib
