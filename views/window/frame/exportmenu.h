#pragma once

#include "document/exporting.h"
#include "views/shared/files/exporter.h"

#include <QMenu>

namespace plib {

class Session;

/// File › Export: the open dictionary in other formats.
class ExportMenu : public QMenu
{
    Q_OBJECT

public:
    /// `session` is asked only when an item is chosen.
    ExportMenu(QMainWindow &window, std::function<Session &()> session);

private:
    /// `dictionary` has the numbers that saving would give it.
    using Write = std::function<void(const QString &path, const Dictionary &dictionary, const Progress &progress)>;

    void exportAs(const ExportFormat &format, const Write &write, const QString &nameSuffix = {});
    void convert(const Format &format, Edition edition = Edition::Of2012);
    void exportHtml();

    Exporter *m_exporter;
    std::function<Session &()> m_session;
};

} // namespace plib
