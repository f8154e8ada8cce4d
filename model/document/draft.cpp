#include "document/draft.h"

#include "document/files.h"
#include "exchange/patch.h"
#include "versioning/numbering.h"

#include <QCoreApplication>
#include <QDir>

namespace plib {

namespace {

FileError cannotOpen(const QString &path, const QString &cause)
{
    return FileError(
        QCoreApplication::translate("Draft", "Cannot open %1: %2").arg(QDir::toNativeSeparators(path), cause));
}

} // namespace

std::shared_ptr<const LoadedFile> readDictionaryFile(const QString &path, const Progress &progress)
{
    try {
        return LoadedFile::read(readWholeFile(path), progress);
    } catch (const FileError &error) {
        throw cannotOpen(path, error.message());
    } catch (const std::bad_alloc &) {
        throw cannotOpen(path, QCoreApplication::translate("Draft", "There is not enough memory."));
    }
}

Draft::Draft(QString path, std::shared_ptr<const LoadedFile> loaded)
    : m_path(std::move(path))
    , m_loaded(std::move(loaded))
    , m_dictionary(m_loaded->dictionary())
{
}

Draft Draft::open(const QString &path, const Progress &progress)
{
    Draft draft(path, readDictionaryFile(path, progress));
    try {
        draft.m_settings = DraftSettings::read(path);
    } catch (const FileError &error) {
        throw cannotOpen(path, error.message());
    }
    return draft;
}

bool Draft::saysTheSameAs(const Draft &other) const
{
    const auto isEqual = [&](ElementId id) { return m_dictionary.shared(id) == other.m_dictionary.shared(id); };
    return m_settings == other.m_settings && m_dictionary.settings() == other.m_dictionary.settings()
           && std::ranges::all_of(m_dictionary.changedSince(other.m_dictionary), isEqual);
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
    m_settings.write(path);
}

} // namespace plib
