#include "app/allocator.h"
#include "app/startup.h"
#include "document/interfacelanguage.h"
#include "views/releases/compare/comparewindow.h"
#include "views/releases/merge/mergestart.h"
#include "views/window/frame/application.h"
#include "views/window/frame/mainwindow.h"
#include "views/window/frame/recoveryoffer.h"

#include <QCommandLineParser>

using namespace Qt::StringLiterals;

namespace {

struct Arguments
{
    QStringList files; ///< The one to open, if any, or the two to compare.
    QString theirs, base;
};

/// Answers --help and --version, and ends the program on those or on wrong usage.
Arguments parsedArguments()
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        QCoreApplication::translate("main", "Edits ISO 13584 and IEC 61360 product dictionaries."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(u"FILE"_s, QCoreApplication::translate("main", "The dictionary to open."),
                                 u"[FILE]"_s);
    const QCommandLineOption compare(
        u"compare"_s, QCoreApplication::translate("main", "Show what changed between two files, given as OLD NEW."));
    const QCommandLineOption merge(u"merge"_s, QCoreApplication::translate("main", "Merge this draft into FILE."),
                                   u"THEIRS"_s);
    const QCommandLineOption base(u"base"_s, QCoreApplication::translate("main", "What both drafts started from."),
                                  u"BASE"_s);
    parser.addOptions({compare, merge, base});
    parser.process(QCoreApplication::arguments());
    const qsizetype count = parser.positionalArguments().size();
    if ((parser.isSet(compare) ? count != 2 : count > 1) || parser.isSet(merge) != parser.isSet(base)
        || (parser.isSet(merge) && count != 1))
        parser.showHelp(2);
    return {parser.positionalArguments(), parser.value(merge), parser.value(base)};
}

bool onlyAsksForText(std::span<char *> arguments)
{
    return std::ranges::any_of(arguments, [](std::string_view argument) {
        return argument == "-h" || argument == "--help" || argument == "-v" || argument == "--version";
    });
}

/// Some desktops leave hints black when they make all else dark.
void keepHintsLegible()
{
    QPalette palette = QApplication::palette();
    const auto isDark = [&palette](QPalette::ColorRole role) { return palette.color(role).lightnessF() < 0.3F; };
    if (!isDark(QPalette::Base) || !isDark(QPalette::PlaceholderText))
        return;
    QColor hint = palette.color(QPalette::Text);
    hint.setAlphaF(0.55F);
    palette.setColor(QPalette::PlaceholderText, hint);
    QApplication::setPalette(palette);
}

} // namespace

int main(int argc, char **argv)
{
    plib::tuneAllocator();
    plib::nameApplication();

    // These must work where there is no display.
    if (onlyAsksForText(std::span(argv, argc))) {
        const QCoreApplication console(argc, argv);
        plib::installTranslations(plib::interfaceLanguage());
        parsedArguments();
        return 0;
    }

    const plib::Application application(argc, argv);
    QGuiApplication::setDesktopFileName(u"org.plibstudio.PlibStudio"_s);
    QGuiApplication::setWindowIcon(QIcon(u":/icons/plib-studio.png"_s));
    plib::installTranslations(plib::interfaceLanguage());
    const Arguments arguments = parsedArguments();
    const QStringList &files = arguments.files;

    keepHintsLegible();
    if (files.size() == 2) {
        plib::CompareWindow::compare(files[0], files[1]);
        return QApplication::exec();
    }
    plib::MainWindow window;
    // The file is read while the window comes up.
    if (!files.value(0).isEmpty())
        window.files().open(files.first());
    if (!arguments.theirs.isEmpty()) {
        const auto merge = [&] {
            plib::MergeStart::read(window.workbench()->session(),
                                   {.basePath = arguments.base, .theirPath = arguments.theirs}, &window);
        };
        QObject::connect(&window.files(), &plib::FileController::documentReplaced, &window, merge,
                         Qt::SingleShotConnection);
    }
    QObject::connect(&application, &plib::Application::openRequested, &window.files(), &plib::FileController::open);
    window.show();
    plib::offerRecoveries(window);
    return QApplication::exec();
}
