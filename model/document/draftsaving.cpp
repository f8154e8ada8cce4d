// Writing a draft, and the files that go with it.
#include "document/draft.h"
#include "document/files.h"
#include "document/importing.h"
#include "exchange/patch.h"

#include <QDir>

#include <future>

namespace plib {
namespace {

/// A baseline that is no longer in force may be the only copy of a release, so it is renamed and never deleted.
void setAside(const QString &draftPath)
{
    const QFileInfo draft(draftPath);
    const QString path = DraftRecord::baselinePathFor(draftPath);
    QString aside;
    for (int number = 1; aside.isEmpty() || QFileInfo::exists(aside); ++number)
        aside = draft.dir().filePath(u"%1.previous-%2.p21"_s.arg(draft.completeBaseName(), QString::number(number)));
    if (QFile file(path); file.exists() && !file.rename(aside)) {
        throw FileError(Draft::tr("Cannot rename the former baseline %1: %2.")
                            .arg(QDir::toNativeSeparators(path), file.errorString()));
    }
}

QStringList keysOf(const Dictionary &baseline, const QSet<ElementId> &ids)
{
    QStringList keys;
    for (const ElementId id : ids) {
        if (baseline.find(id))
            keys.append(recordKeyOf(baseline, id));
    }
    keys.sort();
    return keys;
}

QMap<QString, Numbers> writtenBy(const Comparison &comparison, const Dictionary &numbered)
{
    QMap<QString, Numbers> written;
    for (const ElementId id : renumberedIn(comparison.baseline(), numbered)) {
        const auto isByHand = [](const Change &change) {
            return change.row == rows::versionByHand || change.row == rows::revisionByHand;
        };
        const Numbers numbers = Numbers::of(numbered[id]);
        const bool wasStated =
            !comparison.choices().derived.contains(id) && Numbers::of(comparison.draft()[id]) == numbers;
        if (!wasStated && std::ranges::none_of(comparison.stepOf(id).changes, isByHand)
            && (comparison.choices().derived.contains(id)
                || comparison.draft()[id].version == comparison.baseline()[id].version))
            written.insert(recordKeyOf(comparison.baseline(), id), numbers);
    }
    return written;
}

} // namespace

void Draft::requireWritable(const QString &path) const
{
    if (hasForeignSuffix(path) || (QFileInfo(path).isFile() && formatOfFile(path) != FileFormat::Part21))
        throw FileError(tr("Cannot save %1: a draft is saved as Part 21, and never over a file of another format. Give "
                           "it a name that ends in .p21, or export it.")
                            .arg(QDir::toNativeSeparators(path)));
    if (m_baseline.kind() == Baseline::Kind::Undecided)
        throw FileError(tr("Cannot save %1 until a baseline is chosen. %2")
                            .arg(QDir::toNativeSeparators(path), m_baseline.problem()));
    if (m_baseline.kind() == Baseline::Kind::OtherFile && QFileInfo::exists(path)
        && QFileInfo(path) == QFileInfo(DraftRecord::baselinePathFor(m_path)))
        throw FileError(tr("Cannot save %1: that is the draft's baseline.").arg(QDir::toNativeSeparators(path)));
}

void Draft::write(const QString &path, const Dictionary &numbered, const Progress &progress, const ByteSink &copy) const
{
    const auto size = double(m_loaded->file().text().size());
    writeSafely(path, [&](const ByteSink &write) {
        constexpr qsizetype stride = 4 << 20;
        qsizetype done = 0;
        writePatched(*m_loaded, numbered, [&](QByteArrayView piece) {
            for (qsizetype at = 0; at < piece.size(); at += stride) {
                const QByteArrayView part = piece.sliced(at, std::min(stride, piece.size() - at));
                write(part);
                if (copy)
                    copy(part);
                progress(std::min(1.0, double(done += part.size()) / size));
            }
        });
    });
}

bool Draft::save(const QString &path, QDate today, const Progress &progress, const ByteSink &copy) const
{
    requireWritable(path);
    const Comparison changes = comparison();
    const Dictionary &released = m_baseline.dictionary();
    const Dictionary result = numbered(changes, m_loaded->dictionary(), today, Occasion::Saving);
    DraftRecord record{m_settings,
                       m_choices.policy,
                       m_baseline.kind() == Baseline::Kind::NeverReleased,
                       {},
                       writtenBy(changes, result),
                       keysOf(released, m_choices.measuring),
                       keysOf(released, m_choices.unlocked)};

    const QString besidePath = DraftRecord::baselinePathFor(path);
    const bool isKept = m_baseline.file() && fileHolds(besidePath, m_baseline.bytes());
    const bool needsBaseline =
        m_baseline.kind() == Baseline::Kind::OtherFile || isKept
        || (m_baseline.file()
            && (!changes.affected().isEmpty() || !record.unlocked.isEmpty() || !record.measuring.isEmpty()));
    auto hash = std::async(std::launch::async | std::launch::deferred,
                           [&] { return needsBaseline ? m_baseline.hash() : QByteArray(); });

    // The released bytes are safe before the draft replaces them, and nothing else changes unless that succeeds.
    const bool makesBaseline = needsBaseline && !isKept;
    const QString newPath = QFileInfo::exists(besidePath) ? besidePath + u".new"_s : besidePath;
    if (makesBaseline)
        writeSafely(newPath, [this](const ByteSink &write) { write(m_baseline.bytes()); });
    try {
        write(path, result, progress, copy);
    } catch (...) {
        if (makesBaseline)
            QFile::remove(newPath);
        throw;
    }
    if (!isKept && newPath != besidePath) {
        setAside(path);
        if (makesBaseline && !QFile::rename(newPath, besidePath))
            throw FileError(
                tr("The draft is saved, but its baseline is left as %1.").arg(QDir::toNativeSeparators(newPath)));
    }
    record.baselineHash = hash.get();
    record.write(path);
    return makesBaseline;
}

void Draft::release(const QString &path, QDate day, const Progress &progress, const ByteSink &copy) const
{
    requireWritable(path);
    write(path, numbered(comparison(), m_loaded->dictionary(), day, Occasion::Releasing), progress, copy);
    setAside(path);
    DraftRecord{m_settings, m_choices.policy}.write(path);
}

} // namespace plib
