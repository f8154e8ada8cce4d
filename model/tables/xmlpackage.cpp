#include "tables/xmlpackage.h"

#include "tables/workbook.h"

#include <QHash>

#include <expat.h>
#include <minizip/unzip.h>

#include <array>
#include <cstring>

namespace plib {

/// Lets minizip read bytes as if they were a file.
struct ZipBytes
{
    QByteArray bytes;
    ZPOS64_T position = 0;

    static ZipBytes &of(voidpf stream) { return *static_cast<ZipBytes *>(stream); }

    unzFile open()
    {
        zlib_filefunc64_def calls{};
        calls.opaque = this;
        calls.zopen64_file = [](voidpf self, const void *, int) { return self; };
        calls.zclose_file = calls.zerror_file = [](voidpf, voidpf) { return 0; };
        calls.ztell64_file = [](voidpf self, voidpf) { return of(self).position; };
        calls.zread_file = [](voidpf self, voidpf, void *into, uLong size) { return of(self).read(into, size); };
        calls.zseek64_file = [](voidpf self, voidpf, ZPOS64_T by, int from) { return of(self).seek(by, from); };
        return unzOpen2_64("", &calls);
    }

    uLong read(void *into, uLong size)
    {
        size = uLong(std::min<ZPOS64_T>(size, bytes.size() - position));
        std::memcpy(into, bytes.constData() + position, size);
        position += size;
        return size;
    }

    long seek(ZPOS64_T by, int from)
    {
        const auto end = ZPOS64_T(bytes.size());
        const ZPOS64_T target = by
                                + (from == ZLIB_FILEFUNC_SEEK_CUR   ? position
                                   : from == ZLIB_FILEFUNC_SEEK_END ? end
                                                                    : 0);
        if (target > end)
            return -1;
        position = target;
        return 0;
    }
};

namespace {

/// Expat, for its UTF-8: a sheet has millions of names and numbers that need never become a QString.
class XmlRelay
{
public:
    explicit XmlRelay(XmlListener &listener)
        : m_listener(listener)
    {
        if (!m_parser)
            throw std::bad_alloc();
        XML_SetUserData(m_parser.get(), this);
        XML_SetStartElementHandler(m_parser.get(), [](void *self, const char *name, const char **attributes) {
            relay(self, [=](XmlListener &to) {
                for (const char **pair = attributes; *pair; pair += 2) {
                    if (const std::string_view key = pair[0]; !key.starts_with("xmlns"))
                        to.attribute(withoutPrefix(key), pair[1]);
                }
                to.open(withoutPrefix(name));
            });
        });
        XML_SetEndElementHandler(m_parser.get(), [](void *self, const char *name) {
            relay(self, [=](XmlListener &to) { to.close(withoutPrefix(name)); });
        });
        XML_SetCharacterDataHandler(m_parser.get(), [](void *self, const char *text, int length) {
            relay(self, [=](XmlListener &to) { to.text({text, size_t(length)}); });
        });
        // No workbook has a document type, and without one there are no entities to expand.
        XML_SetStartDoctypeDeclHandler(m_parser.get(), [](void *self, const char *, const char *, const char *, int) {
            XML_StopParser(static_cast<XmlRelay *>(self)->m_parser.get(), XML_FALSE);
        });
    }

    /// An empty piece is the last. Returns whether the XML is well-formed so far.
    bool feed(QByteArrayView piece)
    {
        const XML_Status status = XML_Parse(m_parser.get(), piece.data(), int(piece.size()), piece.isEmpty());
        if (m_thrown)
            std::rethrow_exception(m_thrown);
        if (XML_GetErrorCode(m_parser.get()) == XML_ERROR_NO_MEMORY)
            throw std::bad_alloc();
        return status == XML_STATUS_OK;
    }

private:
    static std::string_view withoutPrefix(std::string_view name) { return name.substr(name.find(':') + 1); }

    /// An exception must not pass through a C library.
    static void relay(void *address, const auto &tell)
    {
        XmlRelay &self = *static_cast<XmlRelay *>(address);
        try {
            if (!self.m_thrown)
                tell(self.m_listener);
        } catch (...) {
            self.m_thrown = std::current_exception();
            XML_StopParser(self.m_parser.get(), XML_FALSE);
        }
    }

    XmlListener &m_listener;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> m_parser{XML_ParserCreate(nullptr), XML_ParserFree};
    std::exception_ptr m_thrown;
};

} // namespace

struct XmlPackage::Archive
{
    struct Entry
    {
        unz64_file_pos place{};
        qint64 size = 0;
    };

    ZipBytes source;
    std::unique_ptr<void, decltype(&unzClose)> zip{source.open(), unzClose};
    QHash<QByteArray, Entry> entries; ///< By their names in lower case.
    qint64 unpacked = 0;

    bool listEntries()
    {
        int status = unzGoToFirstFile(zip.get());
        for (; status == UNZ_OK; status = unzGoToNextFile(zip.get())) {
            std::array<char, 256> name{};
            unz_file_info64 info{};
            if (unzGetCurrentFileInfo64(zip.get(), &info, name.data(), name.size() - 1, nullptr, 0, nullptr, 0)
                != UNZ_OK)
                return false;
            Entry &entry = entries[QByteArray(name.data()).toLower().replace('\\', '/')];
            entry.size = qint64(std::min<ZPOS64_T>(info.uncompressed_size, sheetlimits::unpackedBytes + 1));
            unzGetFilePos64(zip.get(), &entry.place);
        }
        return status == UNZ_END_OF_LIST_OF_FILE;
    }
};

XmlPackage::XmlPackage(const QByteArray &bytes)
    : m_archive(new Archive{{bytes}})
{
    if (!m_archive->zip || !m_archive->listEntries())
        throw FileError(tr("The workbook is damaged or incomplete: its table of contents cannot be read."));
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
    if (m_archive->unpacked > allowance + mostGrowth * m_archive->source.bytes.size())
        throw FileError(tr("Unpacked, it would be more than %1 times as large, which is the limit.").arg(mostGrowth));

    unzFile zip = m_archive->zip.get();
    if (unzGoToFilePos64(zip, &entry.place) != UNZ_OK || unzOpenCurrentFile(zip) != UNZ_OK)
        throw damage(tr("it cannot be unpacked."));
    XmlRelay relay(listener);
    QByteArray piece(qsizetype(std::clamp<qint64>(entry.size, 1, 1 << 20)), Qt::Uninitialized);
    qint64 done = 0;
    while (const int length = unzReadCurrentFile(zip, piece.data(), unsigned(piece.size()))) {
        if (length < 0)
            throw damage(tr("it cannot be unpacked."));
        if (!relay.feed({piece.constData(), length}))
            throw damage(tr("it is not well-formed XML."));
        progress(double(done += length) / double(entry.size));
    }
    if (done != entry.size || unzCloseCurrentFile(zip) != UNZ_OK)
        throw damage(tr("its checksum is wrong."));
    if (!relay.feed(""))
        throw damage(tr("it ends too early."));
}

} // namespace plib
