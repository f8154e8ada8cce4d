#include "exchange/unmodelled.h"

#include "dictionary/rewriter.h"
#include "exchange/canonical.h"

#include <QCoreApplication>

namespace plib {
namespace {

class OriginMarker : public Rewriter
{
public:
    explicit OriginMarker(std::vector<bool> &isHeld)
        : m_isHeld(isHeld)
    {
    }

    using Rewriter::rewrite;

    void mark(Origin origin)
    {
        if (origin)
            m_isHeld[origin.instance()] = true;
    }

    void rewrite(Origin &origin) override { mark(origin); }
    void rewrite(Text &text) override { mark(text.origin()); }

private:
    std::vector<bool> &m_isHeld;
};

/// The protocol, encoding and so on with which a file of a figure or document is described.
std::vector<bool> fileDetailsOf(const Source &source, const std::vector<bool> &isHeld)
{
    std::vector<bool> isDetail(source.size());
    std::vector<InstanceIndex> pending;
    for (InstanceIndex index = 0; index < source.size(); ++index) {
        if (isHeld[index]
            && (source.is(index, Entity::document_content) || source.is(index, Entity::external_graphics)))
            pending.push_back(index);
    }
    while (!pending.empty()) {
        const InstanceIndex index = pending.back();
        pending.pop_back();
        source.file().forEachTarget(source.file()[index], [&](InstanceIndex target) {
            if (!isHeld[target] && !isDetail[target]) {
                isDetail[target] = true;
                pending.push_back(target);
            }
        });
    }
    return isDetail;
}

} // namespace

Losses lostWithoutTheFile(const LoadedFile &loaded)
{
    const Source &source = loaded.source();
    const part21::File &file = loaded.file();
    std::vector<bool> isHeld(source.size());
    OriginMarker marker(isHeld);
    for (const ElementId id : loaded.dictionary().ids())
        marker.rewritten(loaded.dictionary()[id]);
    const std::vector<bool> isFileDetail = fileDetailsOf(source, isHeld);

    Losses losses;
    const auto lose = [&](const QString &what, quint32 offset, const QByteArray &entity = {}) {
        const QString line = QCoreApplication::translate("Unmodelled", "line %1").arg(file.lineOf(offset));
        losses.add(Losses::Fate::LeftOut, what,
                   entity.isEmpty() ? line : u"%1, %2"_s.arg(line, QLatin1StringView(entity)));
    };
    quint32 behind = file.header().empty() ? 0 : file.header().back().end;
    for (InstanceIndex index = 0; index < source.size(); ++index) {
        const part21::Instance &instance = file[index];
        if (const size_t comment = file.text().substr(behind, instance.begin - behind).find("/*");
            comment != std::string_view::npos)
            lose(QCoreApplication::translate("Unmodelled", "comments between instances"), quint32(behind + comment));
        behind = instance.end;
        if (isHeld[index] || source.is(index, Entity::language_code)
            || std::ranges::binary_search(loaded.roots().languageInstances(), index))
            continue;
        if (!instance.isReadable())
            lose(QCoreApplication::translate("Unmodelled", "instances that cannot be read"), instance.begin);
        else if (!isFileDetail[index])
            lose(QCoreApplication::translate("Unmodelled", "instances that are unused, or only kept"), instance.begin,
                 file.keywords()[instance.keyword]);
        else if (source.is(index, Entity::external_file_unit))
            lose(QCoreApplication::translate("Unmodelled", "protocols, encodings and folders of external files"),
                 instance.begin);
    }
    return losses;
}

std::vector<Unmodelled> unmodelledIn(const LoadedFile &loaded)
{
    const Source &source = loaded.source();
    const std::vector<InstanceIndex> &languages = loaded.roots().languageInstances();
    std::vector<InstanceIndex> starts;
    std::map<InstanceIndex, QByteArray> codes;
    for (InstanceIndex index = 0; index < source.size(); ++index) {
        const Element *element = loaded.dictionary().find(loaded.roots().elementAt(index));
        if (!element) {
            if (!source.entityOf(index)
                || (source.useCount(index) == 0 && !std::ranges::binary_search(languages, index)))
                starts.push_back(index);
        } else if (element->isEditable() || !element->origin.isSameInstance(Origin(index))) {
            codes.emplace_hint(codes.end(), index, element->code.toUtf8());
        } else {
            starts.push_back(index);
        }
    }
    const std::vector<quint64> digests = canonicalDigests(source, starts, codes);
    std::vector<Unmodelled> all;
    for (size_t at = 0; at < starts.size(); ++at)
        all.push_back({digests[at], starts[at]});
    std::ranges::sort(all, {}, &Unmodelled::digest);
    return all;
}

} // namespace plib
