#pragma once

#include "formats/ontoml/ontoml.h"
#include "tests/model/fixtures.h"

#include <QTemporaryDir>

namespace plib::test {

inline QByteArray pumpsXml()
{
    return readFile(testDataPath(u"model/ontoml/pumps.xml"_s));
}

/// From a folder that has nothing else.
inline Converted fromOntoml(const QByteArray &xml)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath(u"a.xml"_s), xml);
    return readOntoml(folder.filePath(u"a.xml"_s), {}, {});
}

inline QByteArray toOntoml(const Dictionary &dictionary, Losses *losses = nullptr)
{
    QByteArray xml;
    const Losses listed = writeOntoml(dictionary, [&xml](QByteArrayView piece) { xml += piece; }, {});
    if (losses)
        *losses = listed;
    return xml;
}

inline QString toText(const Losses &losses)
{
    QStringList lines;
    for (const Losses::Kind &kind : losses.kinds())
        lines.append(kind.toString());
    return lines.join(u'\n');
}

} // namespace plib::test

#define VERIFY_LISTED(losses, words) QVERIFY2(toText(losses).contains(words), qPrintable(toText(losses)))
