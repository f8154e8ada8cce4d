#include "document/draft.h"
#include "document/transaction.h"
#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"

#include <QDirIterator>
#include <QScopeGuard>
#include <QStandardPaths>

#include <filesystem>

namespace plib::test {

/// Saves that fail, are killed or meet another, and the names that lead to a draft.
class SavingTest : public QObject
{
    Q_OBJECT

    /// By relative path, hidden files and those in folders included.
    using Contents = QMap<QString, QByteArray>;
    using Operation = std::function<void(const QString &path)>;

    static QByteArray released() { return readFile(samplePath(Edition::Of1998)); }

    static Contents contentsOf(const QString &folder)
    {
        Contents files;
        for (QDirIterator each(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); each.hasNext();) {
            const QString path = each.next();
            files.insert(QDir(folder).relativeFilePath(path), readFile(path));
        }
        return files;
    }

    static void fill(const QTemporaryDir &folder, const Contents &files)
    {
        for (const auto &[name, bytes] : files.asKeyValueRange()) {
            QDir().mkpath(QFileInfo(folder.filePath(name)).path());
            writeFile(folder.filePath(name), bytes);
        }
    }

    /// What a kill at this moment would leave. Its lock file would name a process that has ended; here it would not.
    static Contents leftByAKillIn(const QTemporaryDir &folder)
    {
        Contents files = contentsOf(folder.path());
        files.remove(u".a.saving.lock"_s);
        return files;
    }

    static Contents withoutHidden(Contents files)
    {
        files.removeIf([](const Contents::iterator &file) { return file.key().startsWith(u'.'); });
        return files;
    }

    static Draft withNote(const QString &path, const char *note)
    {
        Draft draft = Draft::open(path);
        setWording(draft.dictionary(), "BORE", Attribute::Note, QString::fromLatin1(note));
        return draft;
    }

    static Operation saving(const char *note)
    {
        return [note](const QString &path) { withNote(path, note).save(path, {2030, 1, 2}); };
    }

    static QString revisionIn(const Program &plib, const QByteArray &name)
    {
        return plib.run("show --json " + name + " PRP010").json()[u"revision"].toString();
    }

    static void start(QProcess &process, const Program &plib, const QString &arguments)
    {
        process.setWorkingDirectory(plib.path("."));
        process.start(QStringLiteral(PLIB_PROGRAM), arguments.split(u' '));
    }

    static Program::Result runInShell(const Program &plib, const QString &setUp, const QString &arguments)
    {
        QProcess shell;
        shell.setWorkingDirectory(plib.path("."));
        shell.start(u"sh"_s, {u"-c"_s, setUp + u"exec \"$0\" "_s + arguments, QStringLiteral(PLIB_PROGRAM)});
        shell.waitForFinished();
        return {shell.exitCode(), {}, QString::fromUtf8(shell.readAllStandardError())};
    }

    static void addOperations()
    {
        const Operation nothing = [](const QString &) {};
        const Operation release = [](const QString &path) { Draft::open(path).release(path, {2030, 5, 6}); };
        const Operation changeBaseline = [](const QString &path) {
            Draft draft = withNote(path, "later");
            draft.setOwnBaseline();
            draft.save(path, {2030, 1, 2});
        };
        const Operation dropBaseline = [](const QString &path) {
            Draft draft = withNote(path, "later");
            draft.setNeverReleased();
            draft.save(path, {2030, 1, 2});
        };
        QTest::addColumn<Operation>("prepare");
        QTest::addColumn<Operation>("operation");
        QTest::newRow("first save") << nothing << saving("first");
        QTest::newRow("later save") << saving("first") << saving("later");
        QTest::newRow("save with another baseline") << saving("first") << changeBaseline;
        QTest::newRow("save without a baseline") << saving("first") << dropBaseline;
        QTest::newRow("release") << saving("first") << release;
        QTest::newRow("release that was never saved") << nothing << Operation([](const QString &path) {
            withNote(path, "first").release(path, {2030, 5, 6});
        });
    }

private slots:
    void cleanup() { Transaction::setStepObserver({}); }

    void aKillAtAnyStepLeavesTheOldStateOrTheNew_data() { addOperations(); }
    void aKillAtAnyStepLeavesTheOldStateOrTheNew()
    {
        QFETCH(Operation, prepare);
        QFETCH(Operation, operation);
        const QTemporaryDir folder;
        writeFile(folder.filePath(u"a.p21"_s), smallFile());
        prepare(folder.filePath(u"a.p21"_s));
        const Contents before = contentsOf(folder.path());
        QList<Contents> remains;
        Transaction::setStepObserver([&] { remains.append(leftByAKillIn(folder)); });
        operation(folder.filePath(u"a.p21"_s));
        const Contents after = contentsOf(folder.path());
        QVERIFY(after != before && after == withoutHidden(after));

        // The list grows, since whoever takes a save back may be killed too.
        QList<Contents> outcomes;
        for (qsizetype index = 0; index < remains.size(); ++index) {
            const QTemporaryDir crashed;
            const QString path = crashed.filePath(u"a.p21"_s);
            fill(crashed, remains[index]);
            Transaction::setStepObserver([&] {
                if (const Contents left = leftByAKillIn(crashed); !remains.contains(left))
                    remains.append(left);
            });
            QVERIFY(Draft::open(path).baseline().kind() != Baseline::Kind::Undecided);
            Transaction::setStepObserver({});
            outcomes.append(withoutHidden(contentsOf(crashed.path())));
            QVERIFY2(outcomes.last() == before || outcomes.last() == after, QByteArray::number(index));

            if (outcomes.last() == before)
                operation(path);
            else
                const WriteLock nextWriter(path);
            QVERIFY2(contentsOf(crashed.path()) == after, QByteArray::number(index));
        }
        QVERIFY(outcomes.contains(before) && outcomes.contains(after));
    }

    void anErrorAtAnyStepChangesNoFile_data() { addOperations(); }
    void anErrorAtAnyStepChangesNoFile()
    {
        QFETCH(Operation, prepare);
        QFETCH(Operation, operation);
        const QTemporaryDir model;
        writeFile(model.filePath(u"a.p21"_s), smallFile());
        prepare(model.filePath(u"a.p21"_s));
        const Contents before = contentsOf(model.path());
        int steps = 0;
        Transaction::setStepObserver([&steps] { ++steps; });
        operation(model.filePath(u"a.p21"_s));
        const Contents after = contentsOf(model.path());

        int failures = 0;
        for (int failing = 0; failing < steps; ++failing) {
            const QTemporaryDir folder;
            fill(folder, before);
            Transaction::setStepObserver([step = 0, failing]() mutable {
                if (step++ == failing)
                    throw FileError(u"The disk is full."_s);
            });
            try {
                operation(folder.filePath(u"a.p21"_s));
                // Only the clearing up has failed.
                QVERIFY2(withoutHidden(contentsOf(folder.path())) == after, QByteArray::number(failing));
            } catch (const FileError &error) {
                ++failures;
                QVERIFY2(error.message().startsWith(u"Cannot save") && error.message().endsWith(u"full."),
                         error.what());
                QVERIFY2(contentsOf(folder.path()) == before, QByteArray::number(failing));
            }
        }
        QCOMPARE(failures, steps - 3);
    }

    void aPlanMovesNothingButSideFiles()
    {
        const QTemporaryDir folder;
        const Contents files{{u"a.p21"_s, smallFile()},
                             {u"letter.txt"_s, "mine"},
                             {u".a.saving/draft"_s, {}},
                             {u".a.saving/plan.json"_s,
                              R"({"format": 1, "renames": [{"from": ".a.saving/new-0", "to": "letter.txt"}]})"}};
        fill(folder, files);
        QVERIFY_THROWS_EXCEPTION(FileError, Draft::open(folder.filePath(u"a.p21"_s)));
        QVERIFY(contentsOf(folder.path()) == files);
    }

    void aFullDiskChangesNoFile()
    {
        if (QStandardPaths::findExecutable(u"sh"_s).isEmpty())
            QSKIP("There is no shell to limit the size of files.");
        const Program plib;
        for (const char *name : {"a.p21", "b.p21", "c.p21"})
            writeFile(plib.path(name), released());
        plib.run("set a.p21 PRP010 note first");
        plib.run("set b.p21 PRP012 note other");
        const Contents before = contentsOf(plib.path("."));
        for (const QString &command :
             {u"set a.p21 PRP011 note later"_s, u"set c.p21 PRP010 note first"_s, u"release a.p21"_s,
              u"convert a.baseline.p21 a.p21 --canonical"_s, u"merge a.baseline.p21 a.p21 b.p21 -o a.p21"_s}) {
            for (const int blocks : {0, 20}) {
                const Program::Result result = runInShell(plib, u"trap '' XFSZ; ulimit -f %1; "_s.arg(blocks), command);
                QCOMPARE(result.exit, 2);
                QVERIFY2(result.error.contains(u"Cannot save") && result.error.contains(u"too large"),
                         qPrintable(result.error));
                QVERIFY2(contentsOf(plib.path(".")) == before, qPrintable(command));
            }
        }
    }

    void aRecordThatCannotBeWrittenChangesNoFile()
    {
        const Program plib;
        writeFile(plib.path("a.p21"), released());
        QVERIFY(QDir().mkdir(plib.path("out.draft.json")));
        const Program::Result result = plib.run("set a.p21 PRP010 note first -o out.p21");
        QCOMPARE(result.exit, 2);
        QVERIFY(result.error.contains(u"out.draft.json: It is a folder."));
        QCOMPARE(contentsOf(plib.path(".")).keys(), QStringList{u"a.p21"_s});
    }

    void outputThatCannotBeWrittenIsAnError()
    {
        if (!QFile::exists(u"/dev/full"_s))
            QSKIP("There is no device that is always full.");
        const Program plib;
        writeFile(plib.path("a.p21"), released());
        for (const QString &command : {u"info a.p21 --json"_s, u"rules"_s, u"--version"_s, u"set --help"_s})
            QCOMPARE(runInShell(plib, {}, command + u" >/dev/full"_s).exit, 2);
    }

    void writersAtOnceLoseNoEdit()
    {
        const Program plib;
        writeFile(plib.path("a.p21"), released());
        std::array<QProcess, 6> writers;
        for (size_t index = 0; index < writers.size(); ++index)
            start(writers[index], plib, u"set a.p21 PRP00%1 remark writer%1"_s.arg(index + 1));
        for (QProcess &writer : writers)
            QVERIFY(writer.waitForFinished() && writer.exitCode() == 0);
        QCOMPARE(readFile(plib.path("a.p21")).count("'writer"), qsizetype(writers.size()));
        QCOMPARE(readFile(plib.path("a.baseline.p21")), released());
        QCOMPARE(contentsOf(plib.path(".")).size(), 3);
    }

    void theLockOfAKilledWriterBlocksNobody()
    {
        if (!QFile::exists(u"/dev/stdin"_s))
            QSKIP("The standard input has no name here.");
        const Program plib;
        writeFile(plib.path("a.p21"), released());
        // It takes the lock, and then waits for its input.
        QProcess victim;
        start(victim, plib, u"set /dev/stdin PRP010 note never -o a.p21"_s);
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo(plib.path(".a.saving.lock")).size() > 0, 30'000);
        victim.kill();
        QVERIFY(victim.waitForFinished());
        QCOMPARE(plib.run("set a.p21 PRP010 note first").exit, 0);
        QVERIFY(!QFile::exists(plib.path(".a.saving.lock")));
    }

    void noOutputReplacesASideFile()
    {
        const Program plib;
        writeFile(plib.path("a.p21"), released());
        for (const char *command : {"set a.p21 PRP010 note first", "release a.p21", "set a.p21 PRP010 note later"})
            QCOMPARE(plib.run(command).exit, 0);
        QByteArrayList commands{"convert a.p21 a.baseline.p21",
                                "convert a.p21 a.previous-1.p21 --edition 2012",
                                "set a.p21 PRP011 note x -o a.draft.json",
                                "set a.baseline.p21 PRP011 note x",
                                "release a.p21 -o a.baseline.p21",
                                "merge a.baseline.p21 a.p21 a.p21 -o a.baseline.p21 --as a.p21"};
#ifndef Q_OS_WIN
        QVERIFY(QFile::link(u"a.baseline.p21"_s, plib.path("link.csv")));
        commands += {"parts export a.p21 FST010 link.csv", "diff a.baseline.p21 a.p21 -o link.csv"};
#endif
        const Contents before = contentsOf(plib.path("."));
        for (const QByteArray &command : std::as_const(commands)) {
            const Program::Result result = plib.run(command);
            QVERIFY2(result.exit == 2 && result.error.contains(u"kept for the baseline"), command);
        }
        QVERIFY(contentsOf(plib.path(".")) == before);
        QCOMPARE(plib.run("convert a.p21 of-no-draft.baseline.p21").exit, 0);
    }

    void namesakesKeepTheirOwnSideFiles()
    {
        const Program plib;
        for (const char *name : {"a.p21", "a.stp"})
            writeFile(plib.path(name), released());
        for (const char *command : {"set a.stp PRP010 note first", "set a.p21 PRP010 note first", "release a.p21",
                                    "set a.stp PRP010 note later", "set a.p21 PRP010 note later"})
            QCOMPARE(plib.run(command).exit, 0);
        QCOMPARE(revisionIn(plib, "a.stp"), u"002");
        QCOMPARE(revisionIn(plib, "a.p21"), u"003");

        // A record names its draft, but the three may be renamed together.
        for (const QByteArray ending : {".stp", ".baseline.p21", ".draft.json"})
            QVERIFY(QFile::rename(plib.path("a" + ending), plib.path("b" + ending)));
        QCOMPARE(plib.run("set b.stp PRP010 note renamed").exit, 0);
        QCOMPARE(revisionIn(plib, "b.stp"), u"002");
    }

    void linksLeadToOneBaseline()
    {
        const Program plib;
        writeFile(plib.path("real.p21"), released());
#ifndef Q_OS_WIN // QFile::link() makes shortcuts there.
        QVERIFY(QDir().mkdir(plib.path("other")) && QFile::link(u"../real.p21"_s, plib.path("other/link.p21")));
        QCOMPARE(plib.run("set other/link.p21 PRP010 note linked").exit, 0);
        QVERIFY(QFileInfo(plib.path("other/link.p21")).isSymLink());
        QVERIFY(readFile(plib.path("real.p21")).contains("'linked'"));
#endif
        QCOMPARE(plib.run("set real.p21 PRP010 note direct").exit, 0);
        QCOMPARE(revisionIn(plib, "real.p21"), u"002");
        std::filesystem::create_hard_link(QFileInfo(plib.path("real.p21")).filesystemFilePath(),
                                          QFileInfo(plib.path("hard.p21")).filesystemFilePath());
        QCOMPARE(plib.run("set hard.p21 PRP010 note hard").exit, 0);
        QCOMPARE(revisionIn(plib, "hard.p21"), u"002");
    }

    void sideFilesAreNoMoreReadableThanTheDraft()
    {
#ifdef Q_OS_WIN
        QSKIP("Files take the access list of their folder here.");
#endif
        const Program plib;
        writeFile(plib.path("a.p21"), released());
        const QFile::Permissions ofOwner = QFile::ReadOwner | QFile::WriteOwner;
        for (const auto &[permissions, command] :
             {std::pair{ofOwner | QFile::ReadGroup | QFile::WriteGroup, "set a.p21 PRP010 note first"},
              {ofOwner | QFile::ReadGroup, "release a.p21"},
              {ofOwner, "set a.p21 PRP010 note later"}}) {
            QVERIFY(QFile::setPermissions(plib.path("a.p21"), permissions));
            const QFile::Permissions ofDraft = QFile::permissions(plib.path("a.p21"));
            QCOMPARE(plib.run(command).exit, 0);
            for (const QFileInfo &file : QDir(plib.path(".")).entryInfoList(QDir::Files))
                QVERIFY2(file.permissions() == ofDraft, qPrintable(file.fileName()));
        }
    }

    void everyCommandSaysThatAFileIsCutShort()
    {
        const Program plib;
        const QByteArray whole = released();
        writeFile(plib.path("a.p21"), whole);
        // At the end of a line, and within one.
        const qsizetype lineEnd = whole.indexOf('\n', whole.size() * 9 / 10) + 1;
        for (const qsizetype size : {lineEnd, lineEnd + 12}) {
            writeFile(plib.path("cut.p21"), whole.left(size));
            for (const char *command :
                 {"info cut.p21", "show cut.p21 PRP010", "parts export cut.p21 FST010 t.csv", "convert cut.p21 o.xml",
                  "convert cut.p21 o.p21", "diff cut.p21 a.p21", "set cut.p21 PRP010 note x -o set.p21",
                  "merge cut.p21 a.p21 a.p21 -o m.p21", "set a.p21 PRP010 note x --baseline cut.p21 -o set.p21"})
                QVERIFY2(plib.run(command).error.contains(u"cut.p21 is cut short"), command);
            QVERIFY(plib.run("info cut.p21 --json").json()[u"cutShort"].toBool());
            QCOMPARE(plib.run("release cut.p21 --force -o out.p21").exit, 1);
            QCOMPARE(plib.run("release set.p21 --force -o out.p21").exit, 1);
            QVERIFY_THROWS_EXCEPTION(FileError,
                                     Draft::open(plib.path("cut.p21")).release(plib.path("out.p21"), {2030, 1, 2}));
            QVERIFY(!QFile::exists(plib.path("out.p21")));
        }
        QCOMPARE(plib.run("info a.p21").error, QString());
    }
};

PLIB_TEST_SUITE(SavingTest)

} // namespace plib::test

#include "savingtest.moc"
