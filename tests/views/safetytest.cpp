#include "document/autosaver.h"
#include "tests/views/studio.h"
#include "views/releases/merge/mergedialog.h"
#include "views/releases/release/releasedialog.h"
#include "views/shared/basics/noticebar.h"
#include "views/shared/files/exporter.h"
#include "views/window/frame/recoveryoffer.h"

#include <QLabel>
#include <QProcess>
#include <QPushButton>
#include <QSignalSpy>
#include <QtConcurrentRun>

using namespace plib;
using namespace plib::test;

/// Crashes, and files that others change.
class SafetyTest : public QObject
{
    Q_OBJECT

    static void setNote(Studio &studio, const QString &code, const QString &note)
    {
        QVERIFY(studio.document().setValue({studio.idOf(code), Attribute::Note, {u"en"_s}}, note));
    }

    static QString noteOf(const Dictionary &dictionary, const QString &code)
    {
        return dictionary[findByCode(dictionary, code).first()].note.shown({u"en"_s});
    }

    /// As another program would.
    static QByteArray changeOnDisk(const QString &path, const QString &note = u"theirs"_s)
    {
        Draft draft = Draft::open(path);
        const ElementId id = findByCode(draft.dictionary(), u"PRP011"_s).first();
        draft.dictionary().replace(
            id, withWording(draft.dictionary(), draft.dictionary()[id], Attribute::Note, {u"en"_s}, note));
        draft.save(path, QDate::currentDate());
        return readFile(path);
    }

    /// Returns the question; empty if none came, or it has no such button.
    static QString reply(Studio &studio, const QString &label)
    {
        if (!QTest::qWaitFor([&] { return studio.find<QMessageBox>() != nullptr; }, 10'000))
            return {};
        const auto *box = studio.find<QMessageBox>();
        const QString text = box->text();
        for (QAbstractButton *button : box->buttons()) {
            if (button->text().remove(u'&').startsWith(label)) {
                button->click();
                studio.window.activateWindow();
                QTest::qWait(10);
                return text;
            }
        }
        return {};
    }

    /// Has another process edit the file in its window, and kills it once the edit is in a recovery file.
    static bool crashWhileEditing(const QString &path)
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(u"PLIB_TEST_VICTIM"_s, path);
        QProcess victim;
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), {u"SafetyTest"_s, u"editsUntilItIsKilled"_s});
        const bool isKept = QTest::qWaitFor([&path] { return QFile::exists(path + u".kept"_s); }, 30'000);
        const bool wasOffered = !Recovery::abandoned().isEmpty();
        victim.kill();
        return victim.waitForFinished() && isKept && !wasOffered;
    }

private slots:
    void editsUntilItIsKilled()
    {
        const QString path = qEnvironmentVariable("PLIB_TEST_VICTIM");
        if (path.isEmpty())
            QSKIP("This is the other process of the next tests.");
        Studio studio;
        studio.window.files().open(path);
        QTRY_VERIFY(studio.window.workbench());
        setNote(studio, u"PRP010"_s, u"unsaved"_s);
        QVERIFY(QSignalSpy(studio.window.files().autosaver(), &Autosaver::written).wait(20'000));
        writeFile(path + u".kept"_s, {});
        QTest::qWait(60'000);
    }

    void editsSurviveAKill()
    {
        Studio studio;
        const QByteArray released = readFile(samplePath(Edition::Of1998));
        const QString path = studio.path(u"Wälzlager 2026.p21"_s);
        writeFile(path, released);
        QVERIFY(crashWhileEditing(path));
        QCOMPARE(readFile(path), released);

        offerRecoveries(studio.window);
        QVERIFY(reply(studio, u"Later"_s).contains(u"Wälzlager 2026.p21"));
        QTRY_COMPARE(Recovery::abandoned().size(), 1);
        offerRecoveries(studio.window);
        QVERIFY(!reply(studio, u"Recover"_s).isEmpty());
        QTRY_VERIFY(studio.window.workbench());
        QVERIFY(studio.document().isModified());
        QCOMPARE(studio.document().draft().baseline().bytes(), released);
        QVERIFY(studio.save());
        const Draft saved = Draft::open(path);
        QCOMPARE(noteOf(saved.dictionary(), u"PRP010"_s), u"unsaved");
        QCOMPARE(saved.baseline().bytes(), released);
        QCOMPARE(saved.comparison().count(Verdict::Revision), 1);
        studio.window.files().close();
        QVERIFY(Recovery::abandoned().isEmpty());
    }

    void recoveredWorkDoesNotOverwriteLaterWork()
    {
        Studio studio;
        writeFile(studio.path(), readFile(samplePath(Edition::Of2012)));
        QVERIFY(crashWhileEditing(studio.path()));
        const QByteArray theirs = changeOnDisk(studio.path());
        offerRecoveries(studio.window);
        QVERIFY(!reply(studio, u"Recover"_s).isEmpty());
        QVERIFY(reply(studio, u"Merge"_s).contains(u"on disk"));
        QTRY_VERIFY(studio.find<QPushButton>(u"merge"_s) && studio.find<QPushButton>(u"merge"_s)->isEnabled());
        studio.find<QPushButton>(u"merge"_s)->click();
        QCOMPARE(noteOf(studio.document().dictionary(), u"PRP010"_s), u"unsaved");
        QCOMPARE(noteOf(studio.document().dictionary(), u"PRP011"_s), u"theirs");
        QCOMPARE(readFile(studio.path()), theirs);
    }

    void recoveredWorkDoesNotBringBackWhatWasDeleted()
    {
        Studio studio;
        writeFile(studio.path(), readFile(samplePath(Edition::Of1998)));
        changeOnDisk(studio.path());
        QVERIFY(crashWhileEditing(studio.path()));
        changeOnDisk(studio.path(), {});
        offerRecoveries(studio.window);
        QVERIFY(!reply(studio, u"Recover"_s).isEmpty());
        QVERIFY(reply(studio, u"Merge"_s).contains(u"on disk"));
        QTRY_VERIFY(studio.find<QPushButton>(u"merge"_s) && studio.find<QPushButton>(u"merge"_s)->isEnabled());
        studio.find<QPushButton>(u"merge"_s)->click();
        studio.window.files().save();
        QTRY_VERIFY(!studio.document().isModified());
        const Dictionary saved = Draft::open(studio.path()).dictionary();
        QCOMPARE(noteOf(saved, u"PRP010"_s), u"unsaved");
        QCOMPARE(noteOf(saved, u"PRP011"_s), QString());
    }

    void aChangedFileIsNeverOverwrittenUnasked()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        setNote(studio, u"PRP010"_s, u"saved"_s);
        QVERIFY(studio.save());
        setNote(studio, u"PRP010"_s, u"ours"_s);
        const QByteArray theirs = changeOnDisk(studio.path());
        QTRY_VERIFY_WITH_TIMEOUT(studio.find<QMessageBox>(), 10'000);
        QTest::keyClicks(studio.find<QMessageBox>(), u"word"_s);
        QTest::qWait(300); // A button that a letter presses acts after its animation.
        QVERIFY(reply(studio, u"Later"_s).contains(u"on disk"));
        studio.window.files().save();
        QVERIFY(reply(studio, u"Merge"_s).contains(u"not saved"));
        QCOMPARE(readFile(studio.path()), theirs);
        QTRY_VERIFY(studio.find<QPushButton>(u"merge"_s) && studio.find<QPushButton>(u"merge"_s)->isEnabled());
        studio.find<QPushButton>(u"merge"_s)->click();
        studio.window.files().save();
        QTRY_VERIFY(!studio.document().isModified());

        const Dictionary saved = Draft::open(studio.path()).dictionary();
        QCOMPARE(noteOf(saved, u"PRP010"_s), u"ours");
        QCOMPARE(noteOf(saved, u"PRP011"_s), u"theirs");
        QCOMPARE(saved[findByCode(saved, u"PRP010"_s).first()].revision, u"002");
    }

    void aReleaseMadeElsewhereBecomesTheBaseline()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        setNote(studio, u"PRP010"_s, u"released"_s);
        QVERIFY(studio.save());
        Draft::open(studio.path()).release(studio.path(), {2031, 2, 3});
        QTRY_VERIFY_WITH_TIMEOUT(studio.find<QLabel>(u"baseline"_s)->text().contains(u"2031-02-03"), 10'000);
        QVERIFY(studio.find<QLabel>(u"message"_s)->text().contains(u"has released"));
        setNote(studio, u"PRP010"_s, u"later"_s);
        QVERIFY(studio.save());
        const Dictionary saved = Draft::open(studio.path()).dictionary();
        QCOMPARE(saved[findByCode(saved, u"PRP010"_s).first()].revision, u"003");
    }

    void aFileThatIsCutShortIsNamedAndNotReleased()
    {
        Studio studio;
        const QByteArray whole = readFile(samplePath(Edition::Of1998));
        QVERIFY(studio.open(whole.left(whole.size() * 9 / 10)));
        QVERIFY(studio.find<QLabel>(u"message"_s)->text().contains(u"is cut short"));
        const ReleaseDialog dialog(studio.session(), &studio.window);
        QVERIFY(!dialog.findChild<QPushButton *>(u"release"_s)->isEnabled());
    }

    void aTruncatedOrDeletedFileCanBeWrittenAgain()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        const QByteArray whole = readFile(studio.path());
        QVERIFY(QFile::resize(studio.path(), 100));
        QVERIFY(!reply(studio, u"Overwrite"_s).isEmpty());
        QTRY_VERIFY(readFile(studio.path()) == whole && !studio.document().isSaving());

        QVERIFY(QFile::remove(studio.path()));
        QTRY_VERIFY(studio.document().isModified());
        QVERIFY(studio.save());
        changeOnDisk(studio.path());
        QSignalSpy replaced(&studio.window.files(), &FileController::documentReplaced);
        QVERIFY(!reply(studio, u"Reload"_s).isEmpty());
        QTRY_COMPARE(replaced.size(), 1);
        QCOMPARE(noteOf(studio.document().dictionary(), u"PRP011"_s), u"theirs");
    }

    void aLackOfMemoryIsAMessage()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        Exporter exporter(studio.window);
        exporter.askAndRun(studio.path(u"out"_s), {u"CSV (*.csv)"_s, u"csv"_s},
                           [](const QString &, const Progress &) { throw std::bad_alloc(); });
        studio.chooseFile(studio.path(u"out.csv"_s));
        QCOMPARE(reply(studio, u"OK"_s), u"There is not enough memory.");

        // As the jobs do that have no failure of their own to tell.
        QFutureWatcher<int> watcher;
        connect(&watcher, &QFutureWatcherBase::finished, [&watcher] { watcher.result(); });
        watcher.setFuture(QtConcurrent::run([]() -> int { throw std::bad_alloc(); }));
        QVERIFY(reply(studio, u"OK"_s).contains(u"save your work"));
        setNote(studio, u"PRP010"_s, u"still here"_s);
        QVERIFY(studio.save());
    }

    void aSecondWindowIsTold()
    {
        Studio first, second;
        QVERIFY(first.openSample());
        QVERIFY(!first.find<NoticeBar>());
        second.window.files().open(first.path());
        QTRY_VERIFY(second.find<NoticeBar>());
        QVERIFY(second.find<QLabel>(u"message"_s, second.find<NoticeBar>())->text().contains(u"also open"));
    }
};

PLIB_TEST_SUITE(SafetyTest)

#include "safetytest.moc"
