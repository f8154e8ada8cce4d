#include "document/draft.h"
#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"

#include <QDir>
#include <QElapsedTimer>
#include <QStandardPaths>
#include <QThread>

namespace plib::test {

/// What a save that fails or is killed leaves behind.
class SavingTest : public QObject
{
    Q_OBJECT

    static QStringList commands()
    {
        return {u"set a.p21 PRP011 note later"_s, u"release a.p21"_s, u"convert a.baseline.p21 a.p21 --canonical"_s,
                u"merge a.baseline.p21 a.p21 b.p21 -o a.p21"_s};
    }

    /// The draft a.p21 with its side files, and b.p21, which is another.
    static void prepare(const Program &plib)
    {
        for (const char *name : {"a.p21", "b.p21"})
            writeFile(plib.path(name), readFile(samplePath(Edition::Of1998)));
        plib.run("set a.p21 PRP010 note first");
        plib.run("set b.p21 PRP012 note other");
    }

    static QMap<QString, QByteArray> contentsOf(const Program &plib)
    {
        QMap<QString, QByteArray> files;
        for (const QFileInfo &file : QDir(plib.path(".")).entryInfoList(QDir::Files | QDir::Hidden))
            files.insert(file.fileName(), readFile(file.filePath()));
        return files;
    }

private slots:
    void aFullDiskChangesNoFile()
    {
        if (QStandardPaths::findExecutable(u"sh"_s).isEmpty())
            QSKIP("There is no shell to limit the size of files.");
        const Program plib;
        prepare(plib);
        const QMap<QString, QByteArray> before = contentsOf(plib);
        for (const QString &command : commands() + QStringList{u"set b.baseline.p21 PRP010 note first"_s}) {
            QProcess shell;
            shell.setWorkingDirectory(plib.path("."));
            shell.start(u"sh"_s, {u"-c"_s, u"trap '' XFSZ; ulimit -f 20; exec \"$0\" "_s + command,
                                  QStringLiteral(PLIB_PROGRAM)});
            QVERIFY(shell.waitForFinished());
            QCOMPARE(shell.exitCode(), 2);
            QVERIFY(shell.readAllStandardError().contains("Cannot save"));
            QVERIFY2(contentsOf(plib) == before, qPrintable(command));
        }
    }

    void aKillLeavesEachFileWhole()
    {
        const QByteArray released = readFile(samplePath(Edition::Of1998));
        const Program model;
        prepare(model);
        const QMap<QString, QByteArray> before = contentsOf(model);
        for (const QString &command : commands()) {
            QByteArray finished;
            qint64 duration = 0;
            constexpr int moments = 25;
            for (int moment = moments; moment >= 0; --moment) {
                const Program plib;
                for (auto file = before.cbegin(); file != before.cend(); ++file)
                    writeFile(plib.path(file.key().toUtf8()), *file);
                QProcess process;
                process.setWorkingDirectory(plib.path("."));
                QElapsedTimer clock;
                clock.start();
                process.start(QStringLiteral(PLIB_PROGRAM), command.split(u' '));
                if (moment < moments) {
                    QThread::usleep(duration * (moments + moment) / moments / 2);
                    process.kill();
                }
                process.waitForFinished();
                const QMap<QString, QByteArray> after = contentsOf(plib);
                if (moment == moments) {
                    duration = clock.nsecsElapsed() / 1000;
                    finished = after[u"a.p21"_s];
                }
                QVERIFY(after[u"a.p21"_s] == before[u"a.p21"_s] || after[u"a.p21"_s] == finished);
                QVERIFY(after.value(u"a.baseline.p21"_s, after[u"a.previous-1.p21"_s]) == released);
                QVERIFY(Draft::open(plib.path("a.p21")).dictionary().idLimit() > 0);
            }
        }
    }

    void permissionsAndLinksSurvive()
    {
#ifdef Q_OS_WIN
        QSKIP("QFile::link() makes shortcuts here.");
#endif
        const Program plib;
        writeFile(plib.path("real.p21"), readFile(samplePath(Edition::Of1998)));
        QVERIFY(QFile::setPermissions(plib.path("real.p21"), QFile::ReadOwner | QFile::WriteOwner | QFile::WriteGroup));
        const QFile::Permissions permissions = QFile::permissions(plib.path("real.p21"));
        QVERIFY(QFile::link(u"real.p21"_s, plib.path("link.p21")));
        QCOMPARE(plib.run("set link.p21 PRP010 note linked").exit, 0);
        QVERIFY(QFileInfo(plib.path("link.p21")).isSymLink());
        QVERIFY(readFile(plib.path("real.p21")).contains("'linked'"));
        QCOMPARE(QFile::permissions(plib.path("real.p21")), permissions);
    }
};

PLIB_TEST_SUITE(SavingTest)

} // namespace plib::test

#include "savingtest.moc"
