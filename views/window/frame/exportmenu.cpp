#include "views/window/frame/exportmenu.h"

#include "document/figures.h"
#include "reports/dictionaryhtml.h"
#include "views/shared/basics/session.h"
#include "views/shared/dialogs/lossesdialog.h"

#include <QDir>
#include <QMainWindow>

namespace plib {

ExportMenu::ExportMenu(QMainWindow &window, std::function<Session &()> session)
    : QMenu(tr("&Export"), &window)
    , m_exporter(new Exporter(window))
    , m_session(std::move(session))
{
    for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
        QAction *action = addAction(tr("Part 21 in the &%1 Edition…").arg(editionYear(edition)), this,
                                    [this, edition] { convert(part21Format(), edition); });
        connect(this, &QMenu::aboutToShow, action,
                [this, action, edition] { action->setVisible(m_session().dictionary().edition() != edition); });
    }
    for (const Format *format : foreignFormats()) {
        if (format->write)
            addAction(QCoreApplication::translate("Format", format->exportCommand), this,
                      [this, format] { convert(*format); });
    }
    addAction(tr("Dictionary as &HTML…"), this, &ExportMenu::exportHtml);
}

void ExportMenu::convert(const Format &format, Edition edition)
{
    const Document &document = m_session().document();
    // Written on the other thread before the export ends, and read on this one after it.
    const auto losses = std::make_shared<std::optional<Losses>>();
    disconnect(m_exporter, &Exporter::exported, this, nullptr);
    connect(m_exporter, &Exporter::exported, this, [this, losses](const QString &path) {
        if (const std::optional<Losses> lost = std::exchange(*losses, {}))
            (new LossesDialog(tr("Export"), tr("“%1” is written.").arg(QFileInfo(path).fileName()), *lost,
                              parentWidget()))
                ->open();
    });
    exportAs(
        {format.writingFilter(), format.writtenSuffixes.first()},
        [=, &format, loaded = document.draft().loaded(), own = QStringList{document.path(), document.draft().path()}](
            const QString &path, const Dictionary &dictionary, const Progress &progress) {
            if (QFileInfo::exists(path) && std::ranges::any_of(own, [&path](const QString &each) {
                    return QFileInfo(each) == QFileInfo(path);
                }))
                throw FileError(
                    tr("An export may lose something, so it does not overwrite the open file. Choose another name."));
            *losses = exportDictionary({path, &format, edition}, loaded, dictionary, progress);
        },
        &format == &part21Format()      ? u'-' + editionYear(edition)
        : document.draft().isImported() ? u"-export"_s
                                        : QString());
}

void ExportMenu::exportAs(const ExportFormat &format, const Write &write, const QString &nameSuffix)
{
    Document &document = m_session().document();
    document.finishTyping();
    const QString proposal = QFileInfo(document.draft().isImported() ? document.draft().path() : document.path())
                                 .dir()
                                 .filePath(QFileInfo(document.displayName()).completeBaseName() + nameSuffix);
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
