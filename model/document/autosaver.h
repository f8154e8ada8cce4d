#pragma once

#include "base/job.h"
#include "document/document.h"
#include "document/recovery.h"

#include <QTimer>

namespace plib {

/// Keeps a document's unsaved state in a Recovery, a moment after each edit and off the GUI thread.
class Autosaver : public QObject
{
    Q_OBJECT

public:
    /// `recovery` is given if the document came from it. The document must outlive this.
    explicit Autosaver(Document &document, std::shared_ptr<Recovery> recovery = {});
    /// The document was closed on purpose, so the copy goes.
    ~Autosaver() override;

signals:
    void written();
    /// Once, until it has worked again. `why` is a sentence for the user.
    void failed(const QString &why);

private:
    void schedule();
    void start();
    void finish(const QString &error);

    struct Shared;

    Document &m_document;
    std::shared_ptr<Shared> m_shared;
    QTimer m_pause;
    Job m_job;
    bool m_hasFailed = false;
};

} // namespace plib
