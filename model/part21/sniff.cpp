#include "part21/sniff.h"

#include <QCoreApplication>

namespace plib::part21 {

std::optional<QString> recognise(std::string_view bytes)
{
    struct Signature
    {
        const char *start; // In lower case.
        const char *sentence;
    };
    static constexpr const char *webPage = QT_TRANSLATE_NOOP("Part21", "It is a web page, not a dictionary.");
    static constexpr const char *picture = QT_TRANSLATE_NOOP("Part21", "It is a picture, not a dictionary.");
    static constexpr Signature signatures[] = {
        {"<!doctype html", webPage},
        {"<html", webPage},
        {"<", QT_TRANSLATE_NOOP("Part21", "It is an XML file, not an ISO 10303-21 dictionary.")},
        {"%pdf", QT_TRANSLATE_NOOP("Part21", "It is a PDF document, not a dictionary.")},
        {"pk\x03\x04",
         QT_TRANSLATE_NOOP("Part21", "It is a ZIP archive or an Office file, not an ISO 10303-21 dictionary.")},
        {"\xD0\xCF\x11\xE0", QT_TRANSLATE_NOOP("Part21", "It is an Office file, not an ISO 10303-21 dictionary.")},
        // The first byte of gzip has been skipped as a control character.
        {"\x8B\x08", QT_TRANSLATE_NOOP("Part21", "It is a compressed file; unpack it first.")},
        {"\x89png", picture},
        {"\xFF\xD8\xFF", picture},
        {"version https://git-lfs",
         QT_TRANSLATE_NOOP("Part21", "It is a Git LFS pointer; fetch the file that it stands for.")},
    };

    if (bytes.empty())
        return QCoreApplication::translate("Part21", "It is empty.");
    QByteArray start = QByteArray(bytes.data(), qsizetype(std::min<size_t>(bytes.size(), 1024))).toLower();
    if (start.startsWith('<') && start.contains("<html"))
        start = "<html";
    for (const Signature &signature : signatures) {
        if (start.startsWith(signature.start))
            return QCoreApplication::translate("Part21", signature.sentence);
    }
    return std::nullopt;
}

} // namespace plib::part21
