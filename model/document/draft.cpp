#include "document/draft.h"

#include "document/files.h"
#include "exchange/patch.h"
#include "versioning/numbering.h"

#include <QCoreApplication>
#include <QDir>

namespace plib {

Draft::Draft(QString path, std::shared_ptr<const LoadedFile> loaded)
    : m_path(std::move(path))
    , m_loaded(std::move(loaded))
    , m_dictionary(m_loaded->dictionary())
{
}

Draft Draft::open(const QString &path, const Progress &progress)
{
    QString cause;
    try {
        return {path, LoadedFile::read(readWholeFile(path), progress)};
    } catch (const FileError &error) {
        cause = error.message();
    } catch (const std::bad_alloc &) {
        cause = QCoreApplication::translate("Draft", "There is not enough memory.");
    }
    throw FileError(
        QCoreApplication::translate("Draft", "Cannot open %1: %2").arg(QDir::toNativeSeparators(path), cause));
}

Draft Draft::fromBytes(const QByteArray &bytes)
{
    return {{}, LoadedFile::read(bytes)};
}

void Draft::save(const QString &path, QDate today, const Progress &progress) const
{
    const Dictionary result = numbered(baseline(), m_dictionary, today);
    const auto size = double(m_loaded->file().text().size());
    writeSafely(path, [&](const ByteSink &write) {
        constexpr qsizetype stride = 4 << 20;
        qsizetype done = 0;
        writePatched(*m_loaded, result, [&](QByteArrayView piece) {
            for (qsizetype at = 0; at < piece.size(); at += stride) {
                const QByteArrayView part = piece.sliced(at, std::min(stride, piece.size() - at));
                write(part);
                progress(std::min(1.0, double(done += part.size()) / size));
            }
        });
    });
}

} // namespace plib
