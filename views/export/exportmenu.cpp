#include "views/export/exportmenu.h"

#include "document/figures.h"
#include "reports/dictionaryhtml.h"
#include "views/common/session.h"

#include <QDir>
#include <QMainWindow>

namespace plib {

ExportMenu::ExportMenu(QMainWindow &window, std::function<Session &()> session)
    : QMenu(tr("&Export"), &window)
    , m_exporter(new Exporter(window))
    , m_session(std::move(session))
{
    addAction(tr("Dictionary as &HTML…"), this, &ExportMenu::exportHtml);
}

void ExportMenu::exportAs(const ExportFormat &format, const Write &write)
{
    Document &document = m_session().document();
    document.finishTyping();
    const QString proposal =
        QFileInfo(document.path()).dir().filePath(QFileInfo(document.displayName()).completeBaseName());
    m_exporter->askAndRun(
        proposal, format,
        [write, comparison = document.comparison(), loaded = document.draft().loaded()](const QString &path,
                                                                                        const Progress &progress) {
            write(path, numbered(comparison, loaded->dictionary(), QDate::currentDate(), Occasion::Saving), progress);
        });
}

void ExportMenu::exportHtml()
{
    const Document &document = m_session().document();
    const DictionaryPageOptions options{document.displayName(), m_session().language(),
                                        figureFolderOf(document.draft().settings(), document.path().isEmpty()
                                                                                        ? document.draft().path()
                                                                                        : document.path())};
    exportAs({tr("Web pages (*.html)"), u"html"_s},
             [options](const QString &path, const Dictionary &dictionary, const Progress &progress) {
                 saveDictionaryAsHtml(path, dictionary, options, progress);
             });
}

} // namespace plib
