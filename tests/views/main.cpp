#include "app/startup.h"
#include "tests/support/testsuite.h"
#include "views/window/frame/application.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QThreadPool>

using namespace Qt::StringLiterals;

int main(int argc, char **argv)
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const plib::Application application(argc, argv);
    plib::installTranslations(QLocale::English);
    QCoreApplication::setOrganizationName(u"plib-tests"_s);
    QLocale::setDefault(QLocale::c());

    const QTemporaryDir settings;
    // Recovery files go into a folder for this run, which a process that a test starts shares.
    if (qEnvironmentVariableIsEmpty("PLIB_TEST_RUN"))
        qputenv("PLIB_TEST_RUN", QFileInfo(settings.path()).fileName().toUtf8());
    QCoreApplication::setApplicationName(qEnvironmentVariable("PLIB_TEST_RUN"));
    QStandardPaths::setTestModeEnabled(true);
    const auto tidyUp = qScopeGuard(
        [] { QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)).removeRecursively(); });
    QSettings::setDefaultFormat(QSettings::IniFormat);
    for (const auto format : {QSettings::IniFormat, QSettings::NativeFormat})
        QSettings::setPath(format, QSettings::UserScope, settings.path());
    const int failures = plib::test::runSuites(argc, argv);
    QThreadPool::globalInstance()->waitForDone();
    return failures;
}
