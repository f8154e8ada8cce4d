#include "app/startup.h"
#include "views/window/mainwindow.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QLibraryInfo>
#include <QTranslator>

using namespace Qt::StringLiterals;

namespace {

/// Answers --help and --version, and ends the program on those or on wrong usage.
QString fileToOpen()
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        QCoreApplication::translate("main", "Edits ISO 13584 and IEC 61360 product dictionaries."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(u"FILE"_s, QCoreApplication::translate("main", "The dictionary to open."),
                                 u"[FILE]"_s);
    parser.process(QCoreApplication::arguments());
    if (parser.positionalArguments().size() > 1)
        parser.showHelp(2);
    return parser.positionalArguments().value(0);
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
    QCoreApplication::setOrganizationName(u"plib-studio"_s);
    QCoreApplication::setApplicationName(u"plib-studio"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(PLIB_VERSION));

    // These must work where there is no display.
    if (onlyAsksForText(std::span(argv, argc))) {
        const QCoreApplication console(argc, argv);
        fileToOpen();
        return 0;
    }

    const QApplication application(argc, argv);
    plib::installTranslations();
    QTranslator qtTranslator;
    if (qtTranslator.load(QLocale(), u"qtbase"_s, u"_"_s, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&qtTranslator);
    const QString file = fileToOpen();

    keepHintsLegible();
    plib::MainWindow window;
    // The file is read while the window comes up.
    if (!file.isEmpty())
        window.files().open(file);
    window.show();
    return QApplication::exec();
}
