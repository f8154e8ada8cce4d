#pragma once

#include "views/shared/basics/session.h"

#include <QPointer>

namespace plib {

class MainWindow;

/// The read-only windows of a document's referenced dictionaries, one for each file. They go when this does.
class ReferenceWindows : public QObject
{
    Q_OBJECT

public:
    explicit ReferenceWindows(const Session &session);
    ~ReferenceWindows() override;

    void closeAll();

private:
    /// `id` is an element of the referring dictionary, or null.
    void open(const QString &path, ElementId id);
    void goTo(const MainWindow &window, ElementId id) const;

    const Session &m_session;
    QHash<QString, QPointer<MainWindow>> m_windows;
};

} // namespace plib
