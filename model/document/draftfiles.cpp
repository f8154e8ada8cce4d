#include "document/draftfiles.h"

#include "formats/formats.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <filesystem>

namespace plib {

using namespace Qt::StringLiterals;

namespace {

constexpr QLatin1StringView recordEnding(".draft.json");

/// The files in its folder that differ from this one only in their Part 21 suffix.
QStringList namesakesOf(const QFileInfo &draft)
{
    QStringList names;
    for (const QString &suffix : part21Format().suffixes) {
        if (suffix.compare(draft.suffix(), Qt::CaseInsensitive) == 0)
            continue;
        for (const QString &spelling : {suffix, suffix.toUpper()}) {
            const QFileInfo other(draft.dir().filePath(draft.completeBaseName() + u'.' + spelling));
            if (other.isFile() && other != draft)
                names.append(other.fileName());
        }
    }
    return names;
}

/// The name of the draft that a record was written for. Empty if it does not say, as older records do not.
QString ownerOfRecord(const QString &recordPath)
{
    // A record can take megabytes, and this is asked often. Its fields are sorted, so this one is near the top.
    static const QRegularExpression field(uR"("draft"\s*:\s*"(\\.|[^"\\])*")"_s);
    QFile record(recordPath);
    if (!record.open(QIODevice::ReadOnly))
        return {};
    const QString found = field.match(QString::fromUtf8(record.read(4096))).captured();
    return QJsonDocument::fromJson('{' + found.toUtf8() + '}').object().value(u"draft").toString();
}

enum class Ownership : quint8 { Ours, Theirs, Unknown };

/// Whose NAME.draft.json is, given that it exists.
Ownership ownershipOfRecord(const QFileInfo &draft, const QString &recordPath)
{
    const QString ownerName = ownerOfRecord(recordPath);
    const QFileInfo owner(draft.dir().filePath(ownerName));
    // A record that was renamed or copied together with its draft still names the former one.
    const bool isOwnerThere = owner.isFile() && owner.completeBaseName() == draft.completeBaseName();
    if (isOwnerThere)
        return owner == draft ? Ownership::Ours : Ownership::Theirs;
    return namesakesOf(draft).isEmpty() ? Ownership::Ours : Ownership::Unknown;
}

/// The other names that the file has in its own folder.
QStringList hardLinksBeside(const QFileInfo &file)
{
    std::error_code error;
    const std::filesystem::path path = file.filesystemAbsoluteFilePath();
    const auto count = std::filesystem::hard_link_count(path, error);
    if (error || count < 2 || !file.isFile())
        return {};
    QStringList links;
    for (const QFileInfo &other : file.dir().entryInfoList(QDir::Files | QDir::NoSymLinks, QDir::Name)) {
        const bool isSameFile = std::filesystem::equivalent(path, other.filesystemAbsoluteFilePath(), error);
        if (isSameFile && other.fileName() != file.fileName())
            links.append(other.filePath());
    }
    return links;
}

QString stemOf(const QFileInfo &draft)
{
    // The path is kept as it was given, for messages.
    const QString path = draft.filePath();
    return path.chopped(draft.fileName().size() - draft.completeBaseName().size());
}

QRegularExpressionMatch matchSideFileName(const QString &path)
{
    static const QRegularExpression pattern(uR"(^(.*)\.(draft\.json|baseline\.p21|previous-\d+\.p21)$)"_s,
                                            QRegularExpression::CaseInsensitiveOption);
    return pattern.match(path);
}

bool belongsToADraft(const QString &path)
{
    const QRegularExpressionMatch match = matchSideFileName(path);
    if (!match.hasMatch())
        return false;
    if (path.endsWith(recordEnding, Qt::CaseInsensitive))
        return true;
    const QString stem = match.captured(1);
    const QFileInfo draft(stem + u".p21"_s);
    return QFileInfo::exists(stem + recordEnding) || draft.isFile() || !namesakesOf(draft).isEmpty();
}

} // namespace

FileStamp FileStamp::of(const QString &path)
{
    const QFileInfo file(path);
    return file.isFile() ? FileStamp{file.size(), file.lastModified().toMSecsSinceEpoch()} : FileStamp();
}

SideFiles::SideFiles(QString stem)
    : m_stem(std::move(stem))
{
}

SideFiles SideFiles::forWriting(const QString &draftPath)
{
    const QFileInfo draft(withoutSymbolicLink(draftPath));
    const SideFiles usual(stemOf(draft));
    const SideFiles withSuffix(draft.filePath());
    // a.stp.draft.json may also be the usual record of a draft that is called a.stp.p21.
    if (withSuffix.hasRecord() && !QFileInfo::exists(draft.filePath() + u".p21"_s))
        return withSuffix;
    if (usual.hasRecord() && ownershipOfRecord(draft, usual.record()) != Ownership::Ours)
        return withSuffix;
    return usual;
}

SideFiles SideFiles::forReading(const QString &draftPath)
{
    const SideFiles own = forWriting(draftPath);
    if (own.hasRecord())
        return own;
    // Earlier releases of the program kept them beside whatever name they were given, and let namesakes share them.
    const QFileInfo draft(withoutSymbolicLink(draftPath));
    for (const QString &name : {draft.filePath(), draftPath}) {
        const QFileInfo file(name);
        const SideFiles beside(stemOf(file));
        if (beside.hasRecord() && ownershipOfRecord(file, beside.record()) != Ownership::Theirs)
            return beside;
    }
    for (const QString &link : hardLinksBeside(draft)) {
        if (const SideFiles ofLink = forWriting(link); ofLink.hasRecord())
            return ofLink;
    }
    return own;
}

QString SideFiles::record() const
{
    return m_stem + recordEnding;
}

QString SideFiles::baseline() const
{
    return m_stem + u".baseline.p21"_s;
}

QStringList SideFiles::previousBaselines() const
{
    const QFileInfo stem(m_stem);
    QStringList paths;
    for (const QString &name : stem.dir().entryList({u"*.previous-*.p21"_s}, QDir::Files)) {
        if (matchSideFileName(name).captured(1) == stem.fileName())
            paths.append(stem.dir().filePath(name));
    }
    return paths;
}

QString SideFiles::nextPreviousBaseline() const
{
    for (int number = 1;; ++number) {
        const QString path = m_stem + u".previous-%1.p21"_s.arg(number);
        if (!isNameTaken(path))
            return path;
    }
}

bool SideFiles::hasRecord() const
{
    return QFileInfo::exists(record());
}

QString withoutSymbolicLink(const QString &path)
{
    constexpr int mostLinks = 40; // They may form a loop.
    QFileInfo file(path);
    if (file.isSymbolicLink() && !file.canonicalFilePath().isEmpty())
        return file.canonicalFilePath();
    for (int links = 0; links < mostLinks && file.isSymbolicLink() && !file.exists(); ++links)
        file.setFile(file.symLinkTarget());
    return file.filePath();
}

bool isNameTaken(const QString &path)
{
    const QFileInfo file(path);
    return file.exists() || file.isSymbolicLink();
}

bool hasSideFileName(const QString &path)
{
    return matchSideFileName(path).hasMatch();
}

bool isSideFile(const QString &path)
{
    return belongsToADraft(path) || belongsToADraft(withoutSymbolicLink(path));
}

} // namespace plib
