#include "document/recovery.h"

#include "document/files.h"
#include "document/transaction.h"
#include "exchange/patch.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace plib {
namespace {

constexpr int recoveryFormat = 1;
constexpr QLatin1StringView noteName("/note.json");

} // namespace

Recovery::Recovery()
    : Recovery(root() + u'/' + QUuid::createUuid().toString(QUuid::Id128))
{
}

Recovery::Recovery(const QString &folder)
    : m_folder(folder)
    , m_lock(folder + u".lock"_s)
{
    // A lock is stale when its program has gone, and never by age.
    m_lock.setStaleLockTime(0);
}

QString Recovery::root()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + u"/recovery"_s;
}

QString Recovery::draftPath() const
{
    return m_folder + u"/draft.p21"_s;
}

QString Recovery::diskCopyPath() const
{
    return m_folder + u"/disk.p21"_s;
}

QList<std::shared_ptr<Recovery>> Recovery::abandoned()
{
    QList<std::shared_ptr<Recovery>> all;
    for (const QFileInfo &folder : QDir(root()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time)) {
        const std::shared_ptr<Recovery> recovery(new Recovery(folder.filePath()));
        if (!recovery->m_lock.tryLock())
            continue;
        if (!QFileInfo::exists(recovery->draftPath()))
            recovery->discard();
        else if (recovery->readNote())
            all.append(recovery);
    }
    return all;
}

/// False if a later release of this program wrote it. A draft whose note is missing or damaged is still worth having.
bool Recovery::readNote()
{
    QFile file(m_folder + noteName);
    const QJsonObject object =
        QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray()).object();
    m_note = {object[u"path"].toString(), object[u"name"].toString(QFileInfo(draftPath()).fileName()),
              object[u"diskHash"].toString().toLatin1(), QFileInfo(draftPath()).lastModified()};
    // Earlier releases of the program did not note the record, so the one that is there now has to do.
    if (object.contains(u"diskRecord"))
        m_note.diskRecord = QByteArray::fromBase64(object[u"diskRecord"].toString().toLatin1());
    else if (!m_note.path.isEmpty())
        m_note.diskRecord = DiskState::withSideFilesOf(m_note.path, {}).record;
    m_note.diskBaseline = {object[u"diskBaselineSize"].toInteger(-1), object[u"diskBaselineTime"].toInteger()};
    return object[u"format"].toInt() <= recoveryFormat;
}

void Recovery::write(const Draft &draft, const Note &note, const QByteArray &onDisk, const Progress &progress)
{
    // Locked before the folder is there, or another program could take it for an abandoned one.
    if (!m_lock.isLocked() && !(QDir().mkpath(root()) && m_lock.tryLock()))
        throw FileError(
            QCoreApplication::translate("Recovery", "Cannot write to %1.").arg(QDir::toNativeSeparators(root())));
    QDir().mkpath(m_folder);
#ifndef Q_OS_WIN
    // The document may be private. On Windows, the user's data folder is.
    QFile::setPermissions(m_folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
#endif
    if (draft.baseline().kind() == Baseline::Kind::Undecided) {
        // It cannot be numbered. A record of a baseline that is not there has the user asked again.
        const DraftRecord record{draft.settings(), draft.choices().policy, false, "undecided"};
        Transaction transaction(draftPath());
        transaction.writeDraft(
            [&](const ByteSink &write) { writePatched(*draft.loaded(), draft.dictionary(), write); });
        transaction.writeSideFile(SideFiles::forWriting(draftPath()).record(), record.bytesFor(draftPath()));
        transaction.commit();
    } else {
        draft.save(draftPath(), QDate::currentDate(), progress);
    }
    if (!onDisk.isEmpty() && m_hashOfDiskCopy != note.diskHash) {
        writeSafely(diskCopyPath(), [&onDisk](const ByteSink &write) { write(onDisk); });
        m_hashOfDiskCopy = note.diskHash;
    }
    const QJsonObject object{{u"format"_s, recoveryFormat},
                             {u"path"_s, note.path},
                             {u"name"_s, note.name},
                             {u"diskHash"_s, QString::fromLatin1(note.diskHash)},
                             {u"diskRecord"_s, QString::fromLatin1(note.diskRecord.toBase64())},
                             {u"diskBaselineSize"_s, note.diskBaseline.size},
                             {u"diskBaselineTime"_s, note.diskBaseline.modified}};
    writeSafely(m_folder + noteName, [&object](const ByteSink &write) { write(QJsonDocument(object).toJson()); });
}

void Recovery::discard()
{
    if (!m_lock.isLocked())
        return;
    QFile::remove(draftPath());
    QDir(m_folder).removeRecursively();
    m_hashOfDiskCopy.clear();
    m_lock.unlock();
}

} // namespace plib
