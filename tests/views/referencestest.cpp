#include "tests/views/studio.h"
#include "views/dictionary/description/exacttextedit.h"
#include "views/dictionary/references/referencesdialog.h"
#include "views/window/pages/elementpage.h"

#include <QApplication>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

using namespace plib;
using namespace plib::test;

class ReferencesTest : public QObject
{
    Q_OBJECT

private slots:
    void addsOpensAndRemoves()
    {
        Studio studio;
        const QByteArray whole = readFile(samplePath(Edition::Of1998));
        const QString other = studio.path(u"other.p21"_s);
        writeFile(other, whole);
        QByteArray referring = whole;
        const qsizetype description = referring.indexOf("#404=");
        QVERIFY(studio.open(referring.remove(description, referring.indexOf('\n', description) - description)));
        studio.goTo(u"PRP010"_s);
        QVERIFY(studio.header(u"notice"_s).contains(u"Add a referenced dictionary"));

        QLabel *notice = studio.find<QLabel>(u"notice"_s);
        emit notice->linkActivated({});
        studio.find<QPushButton>(u"add"_s)->click();
        studio.chooseFile(other);
        QTRY_VERIFY(studio.header(u"notice"_s).contains(u"other.p21"));
        QCOMPARE(studio.find<QListWidget>({}, studio.find<ReferencesDialog>())->count(), 1);
        studio.find<ReferencesDialog>()->reject();

        emit notice->linkActivated({});
        emit notice->linkActivated({});
        QCOMPARE(readOnlyWindows().size(), 1);
        MainWindow *second = readOnlyWindows().constFirst();
        QTRY_VERIFY(second->workbench());
        const Session &there = second->workbench()->session();
        QCOMPARE(there.printer().name(there.current()), u"width across flats"_s);
        QVERIFY(second->windowTitle().contains(u"read-only"));
        QTRY_VERIFY(studio.find<ExactTextEdit>({}, second));
        QVERIFY(studio.find<ExactTextEdit>({}, second)->isReadOnly());
        for (const QAction *action : second->findChildren<QAction *>())
            QVERIFY(!action->text().contains(u"Save"));

        studio.window.workbench()->showReferences();
        studio.find<QPushButton>(u"remove"_s)->click();
        QVERIFY(studio.document().referencedPaths().isEmpty());
        QTRY_VERIFY(studio.header(u"notice"_s).contains(u"Add a referenced dictionary"));
    }

    void missingFileIsReportedAndLeavesNoWindow()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.document().setReferencedPaths({studio.path(u"gone.p21"_s)});
        studio.window.workbench()->showReferences();
        QTRY_VERIFY(studio.find<QLabel>(u"coverage"_s)->text().contains(u"gone.p21"));
        studio.find<QPushButton>(u"open"_s)->click();
        const MainWindow *second = readOnlyWindows().constFirst();
        QTRY_VERIFY(studio.find<QMessageBox>({}, second));
        studio.find<QMessageBox>({}, second)->accept();
        QTRY_VERIFY(readOnlyWindows().isEmpty());
    }

private:
    static QList<MainWindow *> readOnlyWindows()
    {
        QList<MainWindow *> windows;
        for (QWidget *widget : QApplication::topLevelWidgets()) {
            if (auto *window = qobject_cast<MainWindow *>(widget); window && window->files().isReadOnly())
                windows.append(window);
        }
        return windows;
    }
};

PLIB_TEST_SUITE(ReferencesTest)

#include "referencestest.moc"
