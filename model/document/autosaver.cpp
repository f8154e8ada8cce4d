#include "document/autosaver.h"

#include <QFileInfo>

namespace plib {

/// Only one job at a time touches it.
struct Autosaver::Shared
{
    std::shared_ptr<Recovery> recovery;
    QByteArray hashed, hash;
};

Autosaver::Autosaver(Document &document, std::shared_ptr<Recovery> recovery)
    : m_document(document)
    , m_shared(new Shared{recovery ? std::move(recovery) : std::make_shared<Recovery>()})
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(2000);
    connect(&m_pause, &QTimer::timeout, this, &Autosaver::start);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &Autosaver::schedule);
    connect(&document, &Document::modifiedChanged, this, &Autosaver::schedule);
    connect(&document, &Document::releaseFollowed, this, &Autosaver::schedule);
    // After a save the copy is older than the file, and must not be offered.
    connect(&document, &Document::saveFinished, this, &Autosaver::start);
}

Autosaver::~Autosaver()
{
    m_job.abandon();
    m_job.wait();
    m_shared->recovery->discard();
}

void Autosaver::schedule()
{
    // Not restarted, or steady typing would put it off for ever.
    if (!m_pause.isActive())
        m_pause.start();
}

void Autosaver::start()
{
    if (m_job.isRunning())
        return schedule();
    if (!m_document.isModified())
        return m_shared->recovery->discard();
    const auto write = [shared = m_shared, draft = m_document.draft(), onDisk = m_document.diskState(),
                        path = m_document.path(), name = m_document.displayName()](const Progress &progress) {
        if (!shared->hashed.isSharedWith(onDisk.draft)) {
            shared->hashed = onDisk.draft;
            shared->hash = Baseline::hashOf(onDisk.draft);
        }
        const Recovery::Note note{.path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath(),
                                  .name = name,
                                  .diskHash = shared->hash,
                                  .diskRecord = onDisk.record,
                                  .diskBaseline = onDisk.baseline};
        shared->recovery->write(draft, note, onDisk.draft, progress);
    };
    m_job.start(write, [this] { finish({}); }, {.failed = [this](const QString &why) { finish(why); }});
}

void Autosaver::finish(const QString &error)
{
    const bool hadFailed = std::exchange(m_hasFailed, !error.isEmpty());
    if (error.isEmpty())
        emit written();
    else if (!hadFailed)
        emit failed(tr("Your unsaved changes would not survive a crash, so save often. %1").arg(error));
}

} // namespace plib
