#include "authoring/setting.h"
#include "tests/views/studio.h"
#include "views/releases/merge/mergedialog.h"
#include "views/releases/merge/mergestart.h"

#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

using namespace plib;
using namespace plib::test;

class MergingTest : public QObject
{
    Q_OBJECT

    static void rename(Maker &maker, ElementId id, const QString &name)
    {
        Dictionary &dictionary = maker.dictionary();
        dictionary.replace(id, withValue(dictionary, dictionary[id], Attribute::Name, {u"en"_s}, name));
    }

    static bool click(const Studio &studio, const QString &text)
    {
        for (QPushButton *button : studio.find<MergeDialog>()->findChildren<QPushButton *>()) {
            if (button->text().contains(text) && button->isVisible()) {
                button->click();
                return true;
            }
        }
        return false;
    }

private slots:
    void conflictsAreResolvedOneByOneAndUndoneAtOnce()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        Document &document = studio.document();
        const ElementId width = studio.idOf(u"PRP010"_s), bolt = studio.idOf(u"FST004"_s);
        for (const QString &side : {u"theirs"_s, u"ours"_s}) {
            document.undoStack().setIndex(0);
            QVERIFY(document.edit(side, {}, [&](Maker &maker) {
                rename(maker, width, side + u" <b>width"_s);
                maker.addClass(bolt, ClassKind::Component, side + u" bolt"_s, {u"en"_s});
            }));
            if (side == u"theirs")
                document.draft().save(studio.path(u"theirs.p21"_s), QDate::currentDate());
        }
        const Draft before = document.draft();

        MergeStart::askForFiles(studio.session(), &studio.window);
        studio.find<QLineEdit>(u"theirs"_s)->setText(u"theirs.p21"_s);
        studio.find<QDialog>()->accept();
        QTRY_VERIFY(studio.find<MergeDialog>());
        const auto *conflicts = studio.find<QTreeWidget>({}, studio.find<MergeDialog>());
        QPushButton *merge = studio.find<QPushButton>(u"merge"_s);
        QTRY_COMPARE(conflicts->topLevelItemCount(), 2);
        QVERIFY(!click(studio, u"Both"_s));
        QVERIFY(click(studio, u"Take &Theirs"_s));
        QVERIFY(!merge->isEnabled());
        QVERIFY(click(studio, u"Both"_s));
        QTRY_VERIFY(merge->isEnabled());
        merge->click();

        QCOMPARE(studio.session().printer().name(width), u"theirs <b>width");
        QCOMPARE(document.stepOf(width).next.revision, u"002");
        QCOMPARE(document.dictionary().usersOf(bolt, Relation::Superclass).size(), 2);
        document.undoStack().undo();
        QVERIFY(document.draft().saysTheSameAs(before));
    }

    void anErrorThatTheMergeBringsIsShownBeforehand()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        Document &document = studio.document();
        const ElementId width = studio.idOf(u"PRP010"_s);
        QVERIFY(document.edit({}, {}, [&](Maker &maker) { rename(maker, width, QString(300, u'x')); }));
        document.draft().save(studio.path(u"theirs.p21"_s), QDate::currentDate());
        document.undoStack().undo();

        MergeStart::read(studio.session(), {.theirPath = studio.path(u"theirs.p21"_s)}, &studio.window);
        QTRY_VERIFY(studio.find<MergeDialog>());
        QTRY_VERIFY(studio.find<QLabel>(u"state"_s, studio.find<MergeDialog>())->text().contains(u"brings 1 error"));
        const auto *tabs = studio.find<QTabWidget>({}, studio.find<MergeDialog>());
        const QAbstractItemModel *errors = qobject_cast<QListView *>(tabs->currentWidget())->model();
        QVERIFY(errors->index(0, 0).data().toString().contains(u"300 characters"));
    }

    void aFileThatCannotBeMergedIsNamed()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        MergeStart::read(studio.session(), {.theirPath = samplePath(Edition::Of2012)}, &studio.window);
        QVERIFY(studio.answer(QMessageBox::Ok).contains(u"2012 edition"));
        QVERIFY(!studio.document().isModified());
    }
};

PLIB_TEST_SUITE(MergingTest)

#include "mergingtest.moc"
