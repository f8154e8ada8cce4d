#include "tests/views/studio.h"
#include "views/shared/files/recentfiles.h"
#include "views/window/start/samples.h"
#include "views/window/start/startscreen.h"

#include <QDockWidget>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>
#include <QThreadPool>

using namespace plib;
using namespace plib::test;

class FilesTest : public QObject
{
    Q_OBJECT

private slots:
    void startsWithTheStartScreenAndReturnsToIt()
    {
        Studio studio;
        QVERIFY(studio.find<StartScreen>() && !studio.find<QDockWidget>());
        QVERIFY(studio.openSample(Edition::Of2012));
        QCOMPARE(studio.session().dictionary().edition(), Edition::Of2012);
        QVERIFY(!studio.find<StartScreen>() && studio.find<QDockWidget>());
        studio.goTo(u"nothing"_s);
        studio.window.files().close();
        QVERIFY(studio.find<StartScreen>() && !studio.find<QDockWidget>());
    }

    void refusedFileLeavesTheOpenOne()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        writeFile(studio.path(u"page.p21"_s), "<html><body>Not found</body></html>");
        studio.window.files().open(studio.path(u"page.p21"_s));
        QVERIFY(studio.answer(QMessageBox::Ok).contains(u"page.p21"));
        QCOMPARE(studio.document().path(), studio.path());
        QCOMPARE(recentFiles(), QStringList{studio.path()});
    }

    void droppedFileOpensAfterTheQuestion()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        edit(studio);
        const QString dropped = studio.path(u"dropped.p21"_s);
        writeFile(dropped, readFile(samplePath(Edition::Of2012)));
        QMimeData mime;
        mime.setUrls({QUrl::fromLocalFile(dropped)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&studio.window, &enter);
        QVERIFY(enter.isAccepted());
        QDropEvent drop({9, 9}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&studio.window, &drop);

        QVERIFY(studio.answer(QMessageBox::Discard).contains(u"dictionary.p21"));
        QTRY_COMPARE(studio.document().path(), dropped);
        QVERIFY(readFile(studio.path()) == readFile(samplePath(Edition::Of1998)));
    }

    void closingAsksAndWaitsForTheSave()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        edit(studio);
        studio.window.close();
        QVERIFY(!studio.answer(QMessageBox::Cancel).isEmpty());
        QVERIFY(studio.window.isVisible() && studio.document().isModified());

        studio.window.close();
        QVERIFY(!studio.answer(QMessageBox::Save).isEmpty());
        QTRY_VERIFY(!studio.window.isVisible());
        QVERIFY(readFile(studio.path()).contains("an edited note"));
    }

    void failedSaveDiscardsNothing()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        edit(studio);
        QVERIFY(QFile::remove(studio.path()) && QDir().mkdir(studio.path()));
        studio.window.files().close();
        QVERIFY(!studio.answer(QMessageBox::Save).isEmpty());
        QVERIFY(!studio.answer(QMessageBox::Ok).isEmpty());
        QVERIFY(studio.window.workbench() && studio.document().isModified());
    }

    void editDuringOpeningIsAskedAbout()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.window.files().open(sampleResource(Edition::Of2012));
        edit(studio);
        QVERIFY(!studio.answer(QMessageBox::Cancel).isEmpty());
        QCOMPARE(studio.document().path(), studio.path());
    }

    void cancelledOpeningChangesNothing()
    {
        Studio studio;
        connect(&studio.window.files(), &FileController::openingStarted, this,
                [](const QString &, QFuture<void> job) { job.cancel(); });
        studio.window.files().open(sampleResource(Edition::Of1998));
        QThreadPool::globalInstance()->waitForDone();
        QTest::qWait(20);
        QVERIFY(studio.find<StartScreen>() && !studio.find<QMessageBox>());
    }

    void closingDuringOpeningIsSafe()
    {
        QFuture<void> opening;
        {
            Studio studio;
            connect(&studio.window.files(), &FileController::openingStarted, this,
                    [&opening](const QString &, const QFuture<void> &job) { opening = job; });
            studio.window.files().open(sampleResource(Edition::Of1998));
            QVERIFY(opening.isValid() && studio.window.close());
        }
        QTRY_VERIFY(opening.isFinished());
        QVERIFY(opening.isCanceled());
    }

    void savingASampleAsksForAName()
    {
        Studio studio;
        studio.window.files().open(sampleResource(Edition::Of1998));
        QTRY_VERIFY(studio.window.workbench());
        edit(studio);
        studio.press(Qt::CTRL | Qt::Key_S);
        auto *dialog = studio.find<QFileDialog>();
        QVERIFY(dialog);
        studio.find<QLineEdit>({}, dialog)->setText(studio.path(u"mine"_s));
        static_cast<QDialog *>(dialog)->accept();
        QTRY_COMPARE(studio.document().path(), studio.path(u"mine.p21"_s));
        QTRY_VERIFY(!studio.window.isWindowModified());
        QVERIFY(studio.window.windowTitle().startsWith(u"mine.p21"));
    }

    void layoutIsRemembered()
    {
        Studio first;
        QVERIFY(first.openSample());
        first.find<QDockWidget>(u"navigator"_s)->close();
        first.window.files().close();
        first.window.close();

        Studio second;
        QVERIFY(second.openSample());
        QVERIFY(!second.find<QDockWidget>(u"navigator"_s));
        QVERIFY(second.find<QDockWidget>(u"problems"_s));
    }

private:
    static void edit(Studio &studio)
    {
        studio.document().setWording(studio.idOf(u"PRP010"_s), Attribute::Note, studio.session().language(),
                                     u"an edited note"_s);
    }
};

PLIB_TEST_SUITE(FilesTest)

#include "filestest.moc"
