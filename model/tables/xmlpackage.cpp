#include "tables/xmlpackage.h"

#include "tables/workbook.h"

#include <QHash>
#include <QtEndian>

#include <orcus/sax_parser.hpp>
#include <orcus/zip_archive.hpp>
#include <orcus/zip_archive_stream.hpp>
#include <zlib.h>

namespace plib {
namespace {

struct SaxRelay : orcus::sax_handler
{
    XmlListener &listener;
    const Progress &progress;
    double length = 0;
    unsigned elements = 0;
    qsizetype depth = 0;

    void start_element(const orcus::sax::parser_element &element)
    {
        if (++elements % 65536 == 0)
            progress(double(element.begin_pos) / length);
        ++depth;
        listener.open(element.name);
    }
    void end_element(const orcus::sax::parser_element &element)
    {
        --depth;
        listener.close(element.name);
    }
    void characters(std::string_view text, bool) { listener.text(text); }
    void attribute(const orcus::sax::parser_attribute &attribute)
    {
        if (attribute.ns != "xmlns")
            listener.attribute(attribute.name, attribute.value);
    }
};

// Both calls changed with liborcus 0.18.
template<typename Zip>
std::vector<unsigned char> entryOf(const Zip &zip, std::string_view name)
{
    if constexpr (requires { zip.read_file_entry(name); }) {
        const auto content = zip.read_file_entry(name);
        return {content.data(), content.data() + content.size()};
    } else {
        std::vector<unsigned char> content;
        return zip.read_file_entry(name, content) ? content : std::vector<unsigned char>();
    }
}

template<typename Handler>
void parseXml(std::string_view xml, Handler &handler)
{
    if constexpr (std::is_constructible_v<orcus::sax_parser<Handler>, std::string_view, Handler &>)
        orcus::sax_parser<Handler>(xml, handler).parse();
    else
        orcus::sax_parser<Handler>(xml.data(), xml.size(), handler).parse();
}

} // namespace

struct XmlPackage::Archive
{
    struct Entry
    {
        QByteArray name;
        quint32 size = 0, checksum = 0;
    };

    const QByteArray bytes;
    orcus::zip_archive_stream_blob stream{reinterpret_cast<const uint8_t *>(bytes.constData()), size_t(bytes.size())};
    orcus::zip_archive zip{&stream};
    QHash<QByteArray, Entry> entries; ///< By their names in lower case.
    qint64 unpacked = 0;

    /// liborcus tells neither size nor checksum, and would allocate whatever an entry claims.
    void listEntries()
    {
        constexpr qsizetype checksumAt = 16, sizeAt = 24, nameLengthAt = 28, nameAt = 46;
        const QByteArrayView signature = "PK\1\2";
        for (qsizetype at = bytes.indexOf(signature); at >= 0 && at + nameAt <= bytes.size();
             at = bytes.indexOf(signature, at + 1)) {
            const char *header = bytes.constData() + at;
            const QByteArray name =
                bytes.mid(at + nameAt, std::min(qFromLittleEndian<quint16>(header + nameLengthAt), quint16(255)));
            Entry &entry = entries[name.toLower().replace('\\', '/')];
            if (const auto size = qFromLittleEndian<quint32>(header + sizeAt); size >= entry.size)
                entry = {name, size, qFromLittleEndian<quint32>(header + checksumAt)};
        }
    }
};

XmlPackage::XmlPackage(const QByteArray &bytes)
    : m_archive(new Archive{bytes})
{
    try {
        m_archive->zip.load();
    } catch (const std::exception &) {
        throw FileError(tr("The workbook is damaged or incomplete: its table of contents cannot be read."));
    }
    m_archive->listEntries();
}

XmlPackage::~XmlPackage() = default;

bool XmlPackage::contains(const QByteArray &path) const
{
    return m_archive->entries.contains(path.toLower());
}

void XmlPackage::read(const QByteArray &path, XmlListener &listener, const Progress &progress)
{
    const auto damage = [&path](const QString &cause) {
        return FileError(tr("The workbook is damaged in its part %1: %2").arg(QString::fromUtf8(path), cause));
    };
    if (!contains(path))
        throw damage(tr("it is missing."));
    const Archive::Entry entry = m_archive->entries.value(path.toLower());
    m_archive->unpacked += entry.size;
    if (m_archive->unpacked > sheetlimits::unpackedBytes)
        throw FileError(tr("Unpacked, it is larger than the limit of %1 MB.").arg(sheetlimits::unpackedBytes >> 20));
    // Real workbooks shrink to a tenth or so; only what is made to be a bomb shrinks to a thousandth.
    constexpr qint64 allowance = 32 << 20, mostGrowth = 200;
    if (m_archive->unpacked > allowance + mostGrowth * m_archive->bytes.size())
        throw FileError(tr("Unpacked, it would be more than %1 times as large, which is the limit.").arg(mostGrowth));

    std::vector<unsigned char> content;
    try {
        content = entryOf(m_archive->zip, {entry.name.constData(), size_t(entry.name.size())});
    } catch (const std::bad_alloc &) {
        throw;
    } catch (const std::exception &) {
        throw damage(tr("it cannot be unpacked."));
    }
    if (content.size() < entry.size || crc32(0, content.data(), entry.size) != entry.checksum)
        throw damage(tr("its checksum is wrong."));
    // The parser looks at the byte after the last.
    content.resize(size_t(entry.size) + 1);
    SaxRelay relay{{}, listener, progress, double(entry.size)};
    try {
        parseXml({reinterpret_cast<const char *>(content.data()), entry.size}, relay);
    } catch (const orcus::general_error &) {
        throw damage(tr("it is not well-formed XML."));
    }
    if (relay.depth != 0)
        throw damage(tr("it ends too early."));
}

} // namespace plib
