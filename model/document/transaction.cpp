#include "document/transaction.h"

#include "document/draftfiles.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>

#ifndef Q_OS_WIN
#include <fcntl.h>
#include <unistd.h>
#endif

namespace plib {

using namespace Qt::StringLiterals;

namespace {

constexpr int planFormat = 1;
constexpr QLatin1StringView planName("plan.json");
constexpr QLatin1StringView stagedDraftName("draft");

std::function<void()> &stepObserver()
{
    static std::function<void()> observer;
    return observer;
}

void announceStep()
{
    if (stepObserver())
        stepObserver()();
}

void throwIfFailed(const std::error_code &error)
{
    if (error)
        throw FileError(QString::fromLocal8Bit(error.message().c_str()).trimmed().remove(u'.') + u'.');
}

std::filesystem::path systemPathOf(const QString &path)
{
    return QFileInfo(path).filesystemFilePath();
}

/// Unlike QFile::rename(), it replaces a file in one step, and never copies.
void renameInOneStep(const QString &from, const QString &to)
{
    announceStep();
    std::error_code error;
    std::filesystem::rename(systemPathOf(from), systemPathOf(to), error);
    throwIfFailed(error);
}

/// So that after a power failure the disk has no later rename without the earlier ones. Not every system offers it.
void flushFolder([[maybe_unused]] const QString &path)
{
#ifndef Q_OS_WIN
    const int folder = open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC);
    if (folder < 0)
        return;
    const int cause = fsync(folder) == 0 ? 0 : errno;
    close(folder);
    if (cause == EIO || cause == ENOSPC || cause == EDQUOT)
        throwIfFailed({cause, std::generic_category()});
#endif
}

/// The owner's permissions, and everyone else's; Qt's "user" is whoever asks.
QFile::Permissions storedPermissionsOf(const QString &path)
{
    return QFile::permissions(path) & ~(QFile::ReadUser | QFile::WriteUser | QFile::ExeUser);
}

void copyPermissions(const QString &modelPath, QFile &file)
{
    QFile::Permissions permissions = storedPermissionsOf(modelPath);
#ifndef Q_OS_WIN
    // What the model allows its group must not pass to another group.
    const bool hasSameGroup = fchown(file.handle(), uid_t(-1), QFileInfo(modelPath).groupId()) == 0;
    if (!hasSameGroup) {
        permissions.setFlag(QFile::ReadGroup, permissions.testFlag(QFile::ReadOther));
        permissions.setFlag(QFile::WriteGroup, permissions.testFlag(QFile::WriteOther));
    }
#endif
    file.setPermissions(permissions);
}

/// A plan may have come with a folder from someone else, so it is trusted to move nothing but this draft's side files.
bool mayBeInPlan(const QString &relativePath, const QString &draftPath)
{
    const QFileInfo entry(relativePath);
    if (relativePath.contains(u'\\') || entry.fileName().endsWith(u'.'))
        return false;
    if (relativePath == QFileInfo(Transaction::folderFor(draftPath)).fileName() + u'/' + entry.fileName())
        return true;
    const QString stem = QFileInfo(withoutSymbolicLink(draftPath)).completeBaseName();
    return relativePath == entry.fileName() && relativePath.startsWith(stem + u'.', Qt::CaseInsensitive)
           && hasSideFileName(relativePath);
}

} // namespace

Transaction::Transaction(const QString &draftPath)
    : m_givenPath(draftPath)
    , m_draftPath(withoutSymbolicLink(draftPath))
    , m_lock(draftPath)
    , m_folder(folderFor(draftPath))
{
    m_lock.require();
    // An earlier transaction under the same lock may have failed to take its steps back.
    takeBackInterrupted(draftPath);
    const QFileInfo draft(m_draftPath);
    if (draft.exists() && !draft.isWritable())
        throw cannotSave(m_givenPath, tr("The file is read-only."));
    if (draft.exists())
        m_permissionModel = m_draftPath;
    try {
        announceStep();
        // As open as the draft's folder, so that a colleague can take back what we leave unfinished.
        std::error_code error;
        std::filesystem::create_directory(systemPathOf(m_folder.path()), error);
        throwIfFailed(error);
        const auto permissions = std::filesystem::status(systemPathOf(draft.path()), error).permissions();
        if (!error)
            std::filesystem::permissions(systemPathOf(m_folder.path()), permissions | std::filesystem::perms::owner_all,
                                         error);
    } catch (const FileError &error) {
        throw cannotSave(m_givenPath, error.message());
    }
}

Transaction::~Transaction()
{
    try {
        takeBackInterrupted(m_draftPath);
    } catch (const std::exception &) {
        // The plan stays, and the next to open the draft tries again.
    }
}

void Transaction::stage(const QString &stagedPath, const QString &finalPath, const ByteProducer &produce)
{
    try {
        announceStep();
        QFile file(stagedPath);
        const QIODevice::OpenMode mode = QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered;
#ifdef Q_OS_WIN
        const bool isOpen = file.open(mode); // It inherits the folder's access list.
#else
        const bool isOpen =
            m_permissionModel.isEmpty() ? file.open(mode) : file.open(mode, QFile::ReadOwner | QFile::WriteOwner);
#endif
        if (!isOpen)
            throw FileError(file.errorString() + u'.');
        if (!m_permissionModel.isEmpty())
            copyPermissions(m_permissionModel, file);
        writeToDisk(file, [&produce](const ByteSink &write) {
            announceStep();
            produce(write);
            announceStep();
        });
    } catch (const FileError &error) {
        throw cannotSave(finalPath, error.message());
    }
}

void Transaction::writeDraft(const ByteProducer &produce)
{
    stage(m_folder.filePath(stagedDraftName), m_givenPath, produce);
}

void Transaction::writeSideFile(const QString &path, const QByteArray &bytes, const QString &keepFormerAs)
{
    removeSideFile(path, keepFormerAs);
    const QString stagedPath = m_folder.filePath(u"new-%1"_s.arg(m_renames.size()));
    stage(stagedPath, path, [&bytes](const ByteSink &write) { write(bytes); });
    m_renames.append({stagedPath, path});
}

void Transaction::removeSideFile(const QString &path, const QString &keepFormerAs)
{
    if (QFileInfo(path).isDir())
        throw cannotSave(path, tr("It is a folder."));
    if (!isNameTaken(path))
        return;
    const QString discarded = m_folder.filePath(u"old-%1"_s.arg(m_renames.size()));
    m_renames.append({path, keepFormerAs.isEmpty() ? discarded : keepFormerAs});
}

void Transaction::writePlan()
{
    const QDir draftFolder = QFileInfo(m_draftPath).absoluteDir();
    const auto relative = [&draftFolder](const QString &path) {
        return draftFolder.relativeFilePath(QFileInfo(path).absoluteFilePath());
    };
    QJsonArray renames;
    for (const Rename &rename : std::as_const(m_renames))
        renames.append(QJsonObject{{u"from"_s, relative(rename.from)}, {u"to"_s, relative(rename.to)}});
    const QByteArray bytes = QJsonDocument(QJsonObject{{u"format"_s, planFormat}, {u"renames"_s, renames}}).toJson();
    stage(m_folder.filePath(u"new-plan"_s), m_givenPath, [&bytes](const ByteSink &write) { write(bytes); });
}

void Transaction::commit()
{
    const QString draftFolder = QFileInfo(m_draftPath).path();
    if (!m_renames.isEmpty())
        writePlan();
    try {
        if (!m_renames.isEmpty()) {
            renameInOneStep(m_folder.filePath(u"new-plan"_s), m_folder.filePath(planName));
            flushFolder(m_folder.path());
            for (const Rename &rename : std::as_const(m_renames))
                renameInOneStep(rename.from, rename.to);
            flushFolder(draftFolder);
        }
        renameInOneStep(m_folder.filePath(stagedDraftName), m_draftPath);
    } catch (const FileError &error) {
        throw cannotSave(m_givenPath, error.message());
    }
    try {
        announceStep();
        flushFolder(draftFolder);
    } catch (const FileError &) {
        // The new state is in force, and its bytes are on the disk. At worst a power failure brings back the old one.
    }
}

QString Transaction::folderFor(const QString &draftPath)
{
    const QFileInfo draft(withoutSymbolicLink(draftPath));
    return draft.dir().filePath(u'.' + draft.completeBaseName() + u".saving"_s);
}

bool Transaction::isUnfinished(const QString &draftPath)
{
    const QDir folder(folderFor(draftPath));
    return folder.exists(planName) && folder.exists(stagedDraftName);
}

QList<Transaction::Rename> Transaction::readPlan(const QString &draftPath)
{
    const QJsonObject plan =
        QJsonDocument::fromJson(readWholeFile(QDir(folderFor(draftPath)).filePath(planName))).object();
    const QString unusable = tr("Its list of files is damaged, or was written by a later version of this program.");
    if (plan.value(u"format").toInt() != planFormat)
        throw FileError(unusable);
    const QDir draftFolder = QFileInfo(withoutSymbolicLink(draftPath)).dir();
    QList<Rename> renames;
    for (const auto &entry : plan.value(u"renames").toArray()) {
        const QString from = entry.toObject().value(u"from").toString();
        const QString to = entry.toObject().value(u"to").toString();
        if (!mayBeInPlan(from, draftPath) || !mayBeInPlan(to, draftPath))
            throw FileError(unusable);
        renames.append({draftFolder.filePath(from), draftFolder.filePath(to)});
    }
    return renames;
}

void Transaction::takeBackInterrupted(const QString &draftPath)
{
    QDir folder(folderFor(draftPath));
    if (!isNameTaken(folder.path()))
        return;
    try {
        if (const QFileInfo info(folder.path()); info.isSymLink() || !info.isDir())
            throw FileError(tr("It is not a folder of this program."));
        if (isUnfinished(draftPath)) {
            // This can be interrupted and done again, since a rename that was not made, or was taken back, is skipped.
            QList<Rename> renames = readPlan(draftPath);
            std::ranges::reverse(renames);
            for (const Rename &rename : std::as_const(renames)) {
                if (isNameTaken(rename.to) && !isNameTaken(rename.from))
                    renameInOneStep(rename.to, rename.from);
            }
            flushFolder(QFileInfo(folder.path()).path());
        }
        announceStep();
        // The plan goes first: without the staged files it would read as if their renames had been made.
        if (QFile plan(folder.filePath(planName)); plan.exists() && !plan.remove())
            throw FileError(plan.errorString() + u'.');
        announceStep();
        folder.removeRecursively();
    } catch (const FileError &error) {
        throw FileError(
            tr("A save of %1 was interrupted, and what it left in %2 cannot be cleared up. %3")
                .arg(QDir::toNativeSeparators(draftPath), QDir::toNativeSeparators(folder.path()), error.message()));
    }
}

void Transaction::setStepObserver(std::function<void()> observer)
{
    stepObserver() = std::move(observer);
}

void readBetweenSaves(const QString &draftPath, const std::function<void()> &read)
{
    const auto stamps = [&draftPath] {
        const SideFiles sides = SideFiles::forReading(draftPath);
        return std::array{FileStamp::of(draftPath), FileStamp::of(sides.record()), FileStamp::of(sides.baseline())};
    };
    // A pipe can be read only once.
    if (!QFileInfo(draftPath).isFile()) {
        read();
        return;
    }
    const auto before = stamps();
    if (!Transaction::isUnfinished(draftPath)) {
        const auto wasDisturbed = [&] { return Transaction::isUnfinished(draftPath) || stamps() != before; };
        try {
            read();
            if (!wasDisturbed())
                return;
        } catch (const FileError &) {
            if (!wasDisturbed())
                throw;
        }
    }
    const WriteLock lock(draftPath);
    // Where no lock can be made, this says why the interrupted save cannot be taken back.
    if (Transaction::isUnfinished(draftPath))
        lock.require();
    read();
}

void restrictToPermissionsOf(const QString &draftPath, const QString &sideFile)
{
    // Behind a link is someone's own file.
    if (const QFileInfo file(sideFile); !file.isFile() || file.isSymLink())
        return;
    const QFile::Permissions present = storedPermissionsOf(sideFile);
    const QFile::Permissions allowed = storedPermissionsOf(draftPath) | QFile::ReadOwner | QFile::WriteOwner;
    if ((present & allowed) != present)
        QFile::setPermissions(sideFile, present & allowed);
}

} // namespace plib
