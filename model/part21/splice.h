#pragma once

#include <QByteArray>

#include <string_view>
#include <vector>

namespace plib::part21 {

/// Replaces the bytes from `begin` to `end` of a file's text.
struct Splice
{
    quint32 begin, end;
    QByteArray text;
};

/// Calls `write` with each piece of the range from `begin` to `end` of `text`, the splices applied.
/// They must lie in that range and not overlap; insertions at one place keep their order.
template<typename Write>
void writeSpliced(std::string_view text, quint32 begin, quint32 end, std::vector<Splice> &&unsorted, Write write)
{
    std::vector<Splice> splices = std::move(unsorted);
    std::ranges::stable_sort(splices, {}, [](const Splice &splice) { return std::pair(splice.begin, splice.end); });
    for (const Splice &splice : splices) {
        Q_ASSERT(begin <= splice.begin && splice.end <= end);
        write(QByteArrayView(text.data() + begin, splice.begin - begin));
        write(QByteArrayView(splice.text));
        begin = splice.end;
    }
    write(QByteArrayView(text.data() + begin, end - begin));
}

inline QByteArray spliced(std::string_view text, quint32 begin, quint32 end, std::vector<Splice> splices)
{
    QByteArray result;
    qsizetype room = end - begin;
    for (const Splice &splice : splices)
        room += splice.text.size();
    result.reserve(room);
    writeSpliced(text, begin, end, std::move(splices), [&](QByteArrayView piece) { result.append(piece); });
    return result;
}

inline QByteArray bytesOf(std::string_view text)
{
    return {text.data(), qsizetype(text.size())};
}

} // namespace plib::part21
