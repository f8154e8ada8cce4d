#include "exchange/unmodelled.h"

#include "exchange/canonical.h"

namespace plib {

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
