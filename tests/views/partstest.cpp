#include "dictionary/inheritance.h"
#include "tests/views/studio.h"
#include "views/catalogue/parts/catalogueactions.h"
#include "views/catalogue/parts/partsgrid.h"
#include "views/catalogue/parts/partsmodel.h"
#include "views/catalogue/parts/plotcanvas.h"
#include "views/shared/basics/elementrow.h"
#include "views/shared/basics/noticebar.h"
#include "views/shared/dialogs/formdialog.h"
#include "views/shared/widgets/actionbar.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

using namespace plib;
using namespace plib::test;

/// The parts grid, its plot, and a supplier's way from a standard to a catalogue.
class PartsTest : public QObject
{
    Q_OBJECT

    struct Bench : Studio
    {
        [[nodiscard]] bool showParts(const QString &code = u"FST010"_s)
        {
            if (!window.workbench() && !openSample())
                return false;
            session().open(Location{idOf(code), Attribute::Parts});
            return grid() != nullptr;
        }

        PartsGrid *grid() const { return find<PartsGrid>(); }
        PartsModel &model() const { return *static_cast<PartsModel *>(grid()->model()); }
        QString text(int row, const QString &code) const { return cell(row, code).data(Qt::EditRole).toString(); }
        QString message() const { return find<QLabel>(u"cellMessage"_s)->text(); }

        void goToCell(int row, const QString &code) const
        {
            grid()->selectionModel()->setCurrentIndex(cell(row, code), QItemSelectionModel::ClearAndSelect);
        }

        QModelIndex cell(int row, const QString &code) const
        {
            for (int column = 0; column < model().columnCount(); ++column) {
                if (const ColumnHeading &heading = model().sheet().heading(column);
                    heading.code == code || heading.name == code)
                    return model().index(row, column);
            }
            return {};
        }

        void enter(int row, const QString &code, const QString &typed)
        {
            goToCell(row, code);
            type(typed.left(1));
            type(typed.mid(1));
            press(Qt::Key_Return);
            QTest::qWait(10);
        }

        void run(const QString &command) const
        {
            for (QAction *action : find<ActionBar>()->actions()) {
                if (action->text() == command)
                    action->trigger();
            }
        }

        void fill(const QString &field, const QString &typed) const
        {
            find<QLineEdit>(field, find<FormDialog>())->setText(typed);
        }

        void acceptDialog()
        {
            find<FormDialog>()->accept();
            window.activateWindow();
            QTest::qWait(20);
        }
    };

private slots:
    void typesAndUndoes()
    {
        Bench bench;
        QVERIFY(bench.showParts());
        const QAbstractItemModelTester tester(&bench.model());
        QVERIFY(bench.grid()->frozenColumns() > 0);
        bench.enter(0, u"PRP002"_s, u"0.5 in"_s);
        QCOMPARE(bench.text(0, u"PRP002"_s), u"12.7"_s);
        QCOMPARE(bench.grid()->currentIndex().row(), 1);
        bench.enter(2, u"PRP007/PRP064"_s, u"no"_s);
        QCOMPARE(bench.text(2, u"PRP007/PRP064"_s), u"false"_s);
        QCOMPARE(bench.document().undoStack().count(), 2);

        bench.goToCell(1, u"PRP030"_s);
        bench.press(Qt::Key_F2);
        auto *choice = bench.find<QComboBox>({}, bench.grid());
        QVERIFY(choice && choice->currentText().endsWith(u"(ZN)"));
        choice->setCurrentIndex(choice->findText(u"(PLAIN)"_s, Qt::MatchEndsWith));
        bench.press(Qt::Key_Return);
        QTRY_COMPARE(bench.text(1, u"PRP030"_s), u"PLAIN"_s);

        for (int step = 0; step < 3; ++step)
            bench.document().undoStack().undo();
        QCOMPARE(bench.grid()->currentIndex(), bench.cell(0, u"PRP002"_s));
        QVERIFY(bench.save());
        QCOMPARE(readFile(bench.path()), readFile(samplePath(Edition::Of1998)));
    }

    void keepsTextThatIsNoValue()
    {
        Bench bench;
        QVERIFY(bench.showParts());
        for (const QString &code : {u"PRP001"_s, u"PRP005"_s}) {
            bench.enter(3, code, u"heavy"_s);
            QTRY_VERIFY(bench.message().contains(u"“heavy” is not a number"));
            QCOMPARE(bench.grid()->currentIndex().row(), 3);
            QCOMPARE(bench.find<QLineEdit>({}, bench.grid())->text(), u"heavy"_s);
            bench.press(Qt::Key_Escape);
            QTRY_VERIFY(bench.grid()->hasFocus());
        }
        QVERIFY(!bench.document().isModified());
    }

    void marksFaultsInTheirCells()
    {
        Bench bench;
        QVERIFY(bench.showParts());
        bench.enter(4, u"PRP031.min"_s, u"9"_s);
        bench.enter(4, u"PRP031.max"_s, u"5"_s);
        QTRY_VERIFY(bench.cell(4, u"PRP031.min"_s).data(Qt::DecorationRole).isValid());
        QVERIFY(!bench.cell(4, u"PRP005"_s).data(Qt::DecorationRole).isValid());
        bench.goToCell(0, u"PRP001"_s);
        bench.press(Qt::Key_F8);
        QCOMPARE(bench.grid()->currentIndex(), bench.cell(4, u"PRP031.min"_s));
        QVERIFY(bench.message().contains(u"coating thickness"));
        bench.model().setShowsOnlyFaulty(true);
        QCOMPARE(bench.model().entries(), QList{4});
    }

    void changesRowsAndBlocksInOneStepEach()
    {
        Bench bench;
        QVERIFY(bench.showParts());
        const QAbstractItemModelTester tester(&bench.model());
        bench.grid()->selectEntries({1, 3}, 0);
        bench.press(Qt::CTRL | Qt::SHIFT | Qt::Key_D);
        QCOMPARE(bench.grid()->selectedEntries(), (QList{4, 5}));
        QTRY_VERIFY(bench.model().faultyParts() >= 2);
        bench.press(Qt::CTRL | Qt::Key_Minus);
        QCOMPARE(bench.model().rowCount(), 24);

        bench.goToCell(0, u"PRP005"_s);
        bench.grid()->selectionModel()->select({bench.cell(0, u"PRP005"_s), bench.cell(2, u"PRP005"_s)},
                                               QItemSelectionModel::ClearAndSelect);
        bench.press(Qt::CTRL | Qt::Key_D);
        bench.press(Qt::CTRL | Qt::Key_C);
        QCOMPARE(QApplication::clipboard()->text(), u"2.7\n2.7\n2.7\n"_s);

        QApplication::clipboard()->setText(u"20\t1,250\r\n24\t2,5\r\n30\tlong\r\n"_s);
        bench.goToCell(23, u"PRP001"_s);
        bench.press(Qt::CTRL | Qt::Key_V);
        QVERIFY(bench.answer(QMessageBox::Cancel).contains(u"new part 2, nominal length: “long”"));
        QCOMPARE(bench.model().rowCount(), 24);
        bench.press(Qt::CTRL | Qt::Key_V);
        bench.answer(QMessageBox::Apply);
        QCOMPARE(bench.model().rowCount(), 26);
        QCOMPARE(bench.text(23, u"PRP002"_s), u"1.25"_s);
        QCOMPARE(bench.text(25, u"PRP001"_s), u"30"_s);
        QCOMPARE(bench.document().undoStack().count(), 4);
    }

    void editsAnAggregateAsList()
    {
        Bench bench;
        QVERIFY(bench.showParts());
        bench.enter(0, u"PRP019"_s, u"5.3; 5.5; 5.8"_s);
        bench.goToCell(0, u"PRP019"_s);
        bench.grid()->startEditing();
        bench.find<QLineEdit>({}, bench.grid())->actions().constFirst()->trigger();
        auto *lines = bench.find<QPlainTextEdit>({}, bench.find<FormDialog>());
        QCOMPARE(lines->toPlainText(), u"5.3\n5.5\n5.8"_s);
        lines->setPlainText(u"5.3\n5.5\n6\n"_s);
        bench.acceptDialog();
        QCOMPARE(bench.text(0, u"PRP019"_s), u"5.3; 5.5; 6"_s);
    }

    void sortedAndFilteredRowsStayPut()
    {
        Bench bench;
        QVERIFY(bench.showParts());
        const QAbstractItemModelTester tester(&bench.model());
        bench.model().setFilter({bench.model().sheet().column(0), 5, 5});
        bench.grid()->sortBy(1, Qt::DescendingOrder);
        QCOMPARE(bench.model().entries(), (QList{3, 2, 1, 0}));
        bench.enter(0, u"PRP001"_s, u"7"_s);
        QCOMPARE(bench.model().entries(), (QList{3, 2, 1, 0}));
        bench.goToCell(1, u"PRP001"_s);
        bench.run(u"Delete"_s);
        QCOMPARE(bench.model().entries(), (QList{2, 1, 0}));
        QCOMPARE(bench.text(0, u"PRP001"_s), u"7"_s);
        QVERIFY(bench.find<QLabel>(u"counts"_s)->text().startsWith(u"3 of 23"));
    }

    void firstPartAsksForKeyAndSuperclassShowsAll()
    {
        Bench bench;
        QVERIFY(bench.openSample());
        QVERIFY(!bench.showParts(u"FST004"_s));
        bench.find<QPushButton>(u"addFirstPart"_s)->click();
        bench.acceptDialog();
        QCOMPARE(bench.document().undoStack().count(), 1);
        bench.run(u"Generate…"_s);
        bench.fill(bench.model().sheet().heading(0).code, u"B{PRP001}x{PRP002}"_s);
        bench.fill(u"PRP001"_s, u"8; 10"_s);
        bench.fill(u"PRP002"_s, u"40..60 step 10"_s);
        QVERIFY(bench.find<QLabel>(u"preview"_s)->text().contains(u"“B10x60”"));
        bench.acceptDialog();
        QCOMPARE(bench.model().rowCount(), 6);
        QTRY_VERIFY(!bench.document().isChecking());
        QCOMPARE(bench.document().findings().count(Severity::Error), 0);

        QVERIFY(bench.showParts(u"FST001"_s));
        QCOMPARE(bench.model().rowCount(), 30);
        QCOMPARE(bench.cell(29, u"Class"_s).data().toString(), u"hexagon head bolt"_s);
        QVERIFY(!bench.cell(0, u"article number"_s).flags().testFlag(Qt::ItemIsEditable));
        bench.enter(29, u"PRP005"_s, u"44"_s);
        QVERIFY(bench.showParts(u"FST004"_s));
        QCOMPARE(bench.text(5, u"PRP005"_s), u"44"_s);
    }

    void plotAndGridShareTheSelection()
    {
        Bench bench;
        QVERIFY(bench.showParts());
        bench.enter(7, u"PRP002"_s, u"2500"_s);
        bench.run(u"Plot"_s);
        QTRY_VERIFY(bench.find<PlotCanvas>() && !bench.find<PlotCanvas>()->plotted().x.title.isEmpty());
        auto *canvas = bench.find<PlotCanvas>();
        QCOMPARE(canvas->plotted().x.title, u"nominal diameter [mm]"_s);
        QTest::qWait(30);
        QTest::mouseClick(canvas, Qt::LeftButton, {}, canvas->placeOf(0));
        QCOMPARE(bench.grid()->selectedEntries(), (QList{0, 1, 2, 3}));

        bench.find<QComboBox>(u"plotY"_s)->setCurrentText(u"nominal length [mm]"_s);
        bench.find<QComboBox>(u"plotColour"_s)->setCurrentText(u"property class"_s);
        QVERIFY(bench.find<QLabel>(u"legend"_s)->text().contains(u"8.8"));
        QTest::qWait(30);
        QTest::mouseClick(canvas, Qt::LeftButton, {}, canvas->placeOf(7) + QPoint(3, 2));
        QCOMPARE(bench.grid()->selectedEntries(), QList{7});
        QCOMPARE(bench.grid()->currentIndex(), bench.cell(7, u"PRP002"_s));
        bench.goToCell(11, u"PRP001"_s);
        QTRY_VERIFY(canvas->selected()[11] && !canvas->selected()[7]);
    }

    void newerEditionOffersASeparateCatalogueThatFindsItsStandard()
    {
        Bench bench;
        QVERIFY(bench.openSample(Edition::Of2012));
        const QByteArray standard = readFile(bench.path());
        QVERIFY(!bench.showParts(u"FST004"_s));
        QVERIFY(bench.pageText().contains(u"2012 edition has no catalogues"));
        bench.find<QPushButton>(u"newCatalogue"_s)->click();
        QTRY_VERIFY(bench.find<FormDialog>());
        for (const QString &field : {u"supplierName"_s, u"supplierCode"_s, u"supplierTown"_s})
            bench.fill(field, u"WORKS"_s);
        QCOMPARE(bench.find<QLabel>(u"fault"_s)->text(), QString());
        bench.acceptDialog();
        QTRY_VERIFY(bench.find<QPushButton>(u"addFirstPart"_s));
        QVERIFY(bench.document().isModified());
        bench.find<QPushButton>(u"addFirstPart"_s)->click();
        bench.acceptDialog();
        bench.press(Qt::Key_Escape);
        bench.enter(0, u"article number"_s, u"A-1"_s);
        bench.enter(0, u"PRP001"_s, u"8"_s);

        const QString catalogue = bench.path(u"catalogue.p21"_s), moved = bench.path(u"moved.p21"_s);
        bench.press(Qt::CTRL | Qt::Key_S);
        bench.chooseFile(catalogue);
        QTRY_VERIFY(!bench.document().isModified());
        QCOMPARE(readFile(bench.path()), standard);
        const auto reopen = [&] {
            bench.window.files().close();
            bench.window.files().open(catalogue);
            return QTest::qWaitFor([&] { return bench.window.workbench(); }) && bench.showParts(u"C0001"_s);
        };
        QVERIFY(reopen());
        QCOMPARE(bench.text(0, u"nominal diameter"_s), u"8"_s);
        QCOMPARE(bench.document().findings().count(Severity::Error), 0);
        QVERIFY(!bench.find<NoticeBar>());
        QCOMPARE(ElementRow::data(bench.session(), bench.idOf(u"PRP001"_s), Qt::DisplayRole).toString(),
                 u"nominal diameter"_s);

        QVERIFY(QFile::rename(bench.path(), moved));
        QVERIFY(reopen());
        QTRY_VERIFY(bench.find<QLabel>(u"message"_s)->text().contains(u"moved.p21"));
        for (QToolButton *button : bench.find<NoticeBar>()->findChildren<QToolButton *>()) {
            if (button->text() == u"Use It")
                button->click();
        }
        QTRY_COMPARE(bench.text(0, u"nominal diameter"_s), u"8"_s);
        QVERIFY(!bench.find<NoticeBar>());

        // Its next release takes its place while the catalogue is open.
        Draft next = Draft::open(moved);
        const ElementId id = IdentityIndex(next.dictionary())
                                 .find(Identity::of(bench.session().dictionary(), bench.idOf(u"PRP001"_s)))
                                 .first();
        Element diameter = next.dictionary()[id];
        changeInnermostType(diameter, [](DataType &type) { type.format = u"NR2..5.5"_s; });
        next.dictionary().replace(id, diameter);
        next.release(moved, QDate::currentDate());
        bench.window.findChild<CatalogueActions *>()->reviewRelease(moved);
        QTRY_VERIFY(bench.find<FormDialog>());
        const int steps = bench.document().undoStack().count();
        bench.acceptDialog();
        QCOMPARE(bench.document().undoStack().count(), steps + 1);
        QCOMPARE(bench.session().dictionary()[bench.idOf(u"PRP001"_s)].version, u"002"_s);
        QTRY_VERIFY(!bench.document().isChecking());
        QCOMPARE(bench.text(0, u"nominal diameter"_s), u"8"_s);
    }
};

PLIB_TEST_SUITE(PartsTest)

#include "partstest.moc"
