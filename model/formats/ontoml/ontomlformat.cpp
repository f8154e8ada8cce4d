#include "formats/ontoml/ontoml.h"

namespace plib {

const Format &ontomlFormat()
{
    static const Format format{
        .name = QT_TRANSLATE_NOOP("Format", "OntoML and ECLASS files"),
        .exportCommand = QT_TRANSLATE_NOOP("Format", "&OntoML…"),
        .suffixes = {u"xml"_s},
        .writtenSuffixes = {u"xml"_s},
        // A web page in place of a download gets a better message from the reader of Part 21.
        .recognises =
            [](const FileStart &start) { return start.text.startsWith('<') && !start.text.contains("<html"); },
        .read = readOntoml,
        .write = writeOntoml,
    };
    return format;
}

} // namespace plib
