#include "document/document.h"
#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"

#include <QSignalSpy>
#include <QStandardPaths>

namespace plib::test {

/// Releases and edits that reach a draft from elsewhere: through git, or while a window has it open.
class ForeignReleaseTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Program> m_plib;

    QString path() const { return m_plib->path("a.p21"); }
    void run(const QByteArray &command) const { QCOMPARE(m_plib->run(command).error, QString()); }
    QString shown(const char *field) const
    {
        return m_plib->run("show a.p21 PRP010 --json").json()[QLatin1StringView(field)].toString();
    }

    std::unique_ptr<Document> open() const { return std::make_unique<Document>(readAndCheck(path())); }

    static void rename(Document &document)
    {
        document.setWording(idOf(document.dictionary(), "PRP010"), Attribute::Name, {u"en"_s}, u"size"_s);
        document.finishTyping();
    }

    bool save(Document &document) const
    {
        QSignalSpy finished(&document, &Document::saveFinished);
        document.save(path());
        return finished.wait(30'000) && finished.first().first().toBool();
    }

    /// Runs the script in a repository that is set up as users have it. `commit` commits all that is there.
    QString inGit(const QString &script) const
    {
        return m_plib->shell(uR"(
            git init -qb main; git config user.name test; git config user.email test@example.org
            printf '%s\n' '*.p21 diff=plib merge=plib -text' '*.draft.json merge=keep' >> .gitattributes
            git config diff.plib.command 'f() { echo "$1"; plib diff "$2" "$5" || true; }; f'
            git config merge.plib.driver 'plib merge %O %A %B -o %A --as %P'
            git config merge.keep.driver true
            commit() { git add -A; git commit -qm step; }
            )"_s + script);
    }

    static bool hasGit()
    {
        return !QStandardPaths::findExecutable(u"git"_s).isEmpty()
               && !QStandardPaths::findExecutable(u"sh"_s).isEmpty();
    }

private slots:
    void init()
    {
        m_plib = std::make_unique<Program>();
        writeFile(path(), readFile(samplePath(Edition::Of1998)));
    }

    void aReleaseToAnotherNameSaysHowToGoOn()
    {
        run("set a.p21 PRP010 note first");
        QVERIFY(m_plib->run("release a.p21 -o out.p21").out.contains(u"give --baseline out.p21"));
        QVERIFY(m_plib->run("set a.p21 PRP010 note second --baseline out.p21").out.contains(u"→ v001 r003"));
        QVERIFY(!m_plib->run("release a.p21").out.contains(u"--baseline"));
    }

    void aSaveTakesAReleaseAsItsBaseline_data()
    {
        QTest::addColumn<QByteArray>("options");
        QTest::addColumn<bool>("keepsCopy");
        QTest::newRow("on the same day") << QByteArray() << true;
        QTest::newRow("on another day") << QByteArray(" --date 2031-02-03") << true;
        QTest::newRow("by a program that keeps no copy") << QByteArray() << false;
    }

    void aSaveTakesAReleaseAsItsBaseline()
    {
        QFETCH(QByteArray, options);
        QFETCH(bool, keepsCopy);
        run("set a.p21 PRP010 note first");
        run("set a.p21 PRP001 format NR2..4.4");
        const auto document = open();
        run("release a.p21" + options);
        if (!keepsCopy)
            QVERIFY(QFile::remove(m_plib->path("a.baseline.p21")) && QFile::remove(m_plib->path("a.draft.json")));
        const QByteArray release = readFile(path());
        rename(*document);
        QVERIFY(save(*document));
        QVERIFY(!document->isModified());
        QCOMPARE(readFile(m_plib->path("a.baseline.p21")), release);
        QCOMPARE(Draft::open(path()).comparison().count(Verdict::Version), 0);
        QCOMPARE(shown("revision"), u"003");

        document->undoStack().undo();
        QCOMPARE(document->draft().baseline().bytes(), release);
        QCOMPARE(document->comparison().affected(), QList<ElementId>());
    }

    void editsThatWereSavedHereAndReleasedThereAreNoChanges()
    {
        const auto document = open();
        rename(*document);
        QVERIFY(save(*document));
        run("release a.p21 --date 2031-02-03");
        QSignalSpy followed(document.get(), &Document::releaseFollowed);
        QSignalSpy asked(document.get(), &Document::changedOnDisk);
        document->lookAtDisk();
        QVERIFY(followed.wait(30'000));
        QVERIFY(asked.isEmpty() && !document->isModified());
        QCOMPARE(document->comparison().affected(), QList<ElementId>());
        document->undoStack().undo();
        QVERIFY(save(*document));
        QCOMPARE(shown("revision"), u"003");
    }

    void overwritingDoesNotUndoARelease()
    {
        const auto document = open();
        run("set a.p21 PRP010 note theirs");
        run("release a.p21");
        rename(*document);
        DiskState seen;
        connect(document.get(), &Document::changedOnDisk, this, [&seen](const DiskState &state) { seen = state; });
        QVERIFY(!save(*document));
        document->takeAsSeen(seen);
        QVERIFY(save(*document));
        QCOMPARE(shown("revision"), u"003");
    }

    void aReleaseStopsIfAnotherCameFirst()
    {
        run("set a.p21 PRP010 note first");
        const auto document = open();
        rename(*document);
        run("release a.p21");
        const QByteArray release = readFile(path());
        QSignalSpy finished(document.get(), &Document::saveFinished);
        document->release(path(), QDate::currentDate());
        QVERIFY(finished.wait(30'000) && !finished.first().first().toBool());
        QCOMPARE(readFile(path()), release);
        QCOMPARE(document->stepOf(idOf(document->dictionary(), "PRP010")).next.revision, u"003");
    }

    void aChoiceInTheRecordIsNotOverwrittenUnasked()
    {
        run("set a.p21 PRP010 note first");
        const auto document = open();
        run("set a.p21 PRP010 note first --policy narrow");
        rename(*document);
        QVERIFY(!save(*document));
    }

    void aMergeNumbersFromTheirRelease()
    {
        run("set a.p21 PRP010 note first -o base.p21");
        run("set base.p21 PRP010 name size -o a.p21");
        run("set base.p21 PRP011 note theirs -o theirs.p21");
        run("release theirs.p21");
        run("merge base.p21 a.p21 theirs.p21 -o a.p21");
        QCOMPARE(shown("revision"), u"003");
        QCOMPARE(readFile(m_plib->path("a.baseline.p21")), readFile(m_plib->path("theirs.p21")));
    }

    void aFileThatGotHigherNumbersSinceItsReleaseIsAskedAbout()
    {
        run("release a.p21");
        run("set a.p21 PRP010 note first -o later.p21");
        writeFile(path(), readFile(m_plib->path("later.p21")));
        QVERIFY(m_plib->run("set a.p21 PRP010 name size").error.contains(u"--baseline"));
        run("set a.p21 PRP010 name size --baseline a.p21");
        QCOMPARE(shown("revision"), u"003");
    }

    void gitDoesNotUndoARelease_data()
    {
        QTest::addColumn<QString>("both");
        QTest::addColumn<QString>("theirs");
        QTest::addColumn<QString>("ours");
        const QString note = u"plib set a.p21 PRP010 note first;"_s;
        const QString release = u"plib release a.p21;"_s;
        const QString editOn = u"commit; plib set a.p21 PRP010 remark later;"_s;
        const QString other = u"plib set a.p21 PRP011 note ours;"_s;
        QTest::newRow("on the same day") << note << release << QString();
        QTest::newRow("on another day") << note << u"plib release a.p21 --date 2031-02-03;"_s << QString();
        QTest::newRow("and our record has changed") << note << release << other;
        QTest::newRow("and edited on") << note << QString(release + editOn) << QString();
        QTest::newRow("and both records have changed") << note << QString(release + editOn) << other;
        QTest::newRow("from a base without side files") << QString() << QString(note + release) << QString();
    }

    void gitDoesNotUndoARelease()
    {
        if (!hasGit())
            QSKIP("There is no git, or no shell.");
        QFETCH(QString, both);
        QFETCH(QString, theirs);
        QFETCH(QString, ours);
        const QString said = inGit(both + u"commit; git checkout -qb other;"_s + theirs
                                   + u"commit; git checkout -q main; plib set a.p21 PRP010 name size;"_s + ours
                                   + u"commit; git merge --no-edit other; plib release a.p21;"
                                     "git show other:a.baseline.p21 >theirs.p21; plib diff theirs.p21 a.p21 --check"_s);
        QVERIFY2(said.startsWith(u"done: "), qPrintable(said));
        QCOMPARE(shown("name"), u"size");
        QCOMPARE(shown("revision"), u"003");
    }

    void twoReleasesOfOneNumberConflictInGit()
    {
        if (!hasGit())
            QSKIP("There is no git, or no shell.");
        const QString said = inGit(u"commit; git checkout -qb other; plib set a.p21 PRP010 note first;"
                                   "plib release a.p21; commit; git checkout -q main; plib set a.p21 PRP010 name size;"
                                   "plib release a.p21; commit; git merge --no-edit other"_s);
        QVERIFY2(said.startsWith(u"failed: ") && said.contains(u"Each branch has a different release"),
                 qPrintable(said));
    }

    void gitShowsAFileAsAddedOrRemoved()
    {
        if (!hasGit())
            QSKIP("There is no git, or no shell.");
        const QString said = inGit(u"git add -A; git diff --cached; commit; git rm -q a.p21; git diff --cached"_s);
        QVERIFY2(said.contains(u"was added") && said.contains(u"+ property width across flats")
                     && said.contains(u"was removed"),
                 qPrintable(said));
    }
};

PLIB_TEST_SUITE(ForeignReleaseTest)

} // namespace plib::test

#include "foreignreleasetest.moc"
