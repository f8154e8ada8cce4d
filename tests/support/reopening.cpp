#include "tests/support/reopening.h"

#include "exchange/patch.h"
#include "tests/support/files.h"

namespace plib::test {

Dictionary sample(Edition edition)
{
    return LoadedFile::read(readFile(samplePath(edition)))->dictionary();
}

QByteArray bytesOf(const Draft &draft)
{
    return patchedBytes(*draft.loaded(), draft.dictionary());
}

QString differences(const Dictionary &dictionary, const QByteArray &bytes)
{
    const Dictionary reread = LoadedFile::read(bytes)->dictionary(), aligned = alignedTo(dictionary, reread);
    QStringList lines;
    for (const ElementId id : dictionary.changedSince(aligned)) {
        lines.append((dictionary.find(id) ? dictionary : aligned)[id].code);
        for (const AttributeInfo &info : attributes()) {
            if (dictionary.find(id) && aligned.find(id) && !info.same(dictionary[id], aligned[id]))
                lines.append(info.id);
        }
    }
    if (reread.languages() != dictionary.languages())
        lines.append(u"languages"_s);
    return lines.join(u' ');
}

} // namespace plib::test
