#include "exchange/excerpts.h"

#include "exchange/patch.h"
#include "part21/strings.h"

namespace plib {
namespace {

constexpr size_t maxExcerpts = 2000, maxExcerptBytes = 20'000;

QString shownText(std::string_view source, const part21::File &file)
{
    const QString text = part21::readable(source.substr(0, maxExcerptBytes), file.encoding());
    return source.size() > maxExcerptBytes ? text + u'…' : text;
}

} // namespace

QList<SourceExcerpt> excerptsOf(const LoadedFile &loaded, const Dictionary &edited, ElementId id)
{
    const part21::File &file = loaded.file();
    const Patch patch = patchFor(loaded, edited, {id});
    std::map<InstanceIndex, const Patch::Entry *> rewritten;
    for (const Patch::Entry &entry : patch.entries) {
        if (entry.replaces)
            rewritten.emplace(entry.replaces.instance(), &entry);
    }

    QList<SourceExcerpt> excerpts;
    for (const InstanceIndex index : instancesOf(loaded, id)) {
        if (size_t(excerpts.size()) == maxExcerpts)
            break;
        if (patch.dropped.contains(index))
            continue;
        const auto entry = rewritten.find(index);
        const bool isEdited = entry != rewritten.end();
        const std::string text = isEdited ? entry->second->text.toStdString() : std::string(file.source(file[index]));
        excerpts.append({file.lineOf(file[index].begin), shownText(text, file), isEdited});
    }
    for (const Patch::Entry &entry : patch.entries) {
        if (!entry.replaces && size_t(excerpts.size()) < 2 * maxExcerpts)
            excerpts.append({0, shownText(entry.text.toStdString(), file), true});
    }
    return excerpts;
}

SourceExcerpt excerptAround(const part21::File &file, qsizetype line)
{
    constexpr qsizetype margin = 100;
    const std::vector<quint32> &starts = file.lineStarts();
    const auto count = qsizetype(starts.size());
    SourceExcerpt excerpt{.firstLine = std::clamp(line - margin, qsizetype(1), count)};
    QStringList lines;
    for (qsizetype number = excerpt.firstLine; number <= std::min(line + margin, count); ++number) {
        std::string_view text =
            file.text().substr(0, number < count ? starts[number] : file.text().size()).substr(starts[number - 1]);
        while (text.ends_with('\n') || text.ends_with('\r'))
            text.remove_suffix(1);
        lines.append(shownText(text, file).replace(u'\n', u' '));
    }
    excerpt.text = lines.join(u'\n');
    return excerpt;
}

} // namespace plib
