#include "authoring/editing.h"
#include "authoring/setting.h"
#include "tests/views/studio.h"
#include "views/dictionary/bulk/bulktable.h"
#include "views/dictionary/bulk/replacedialog.h"
#include "views/dictionary/languages/languagesdialog.h"
#include "views/dictionary/languages/wordingcount.h"
#include "views/dictionary/overview/barmembersmodel.h"
#include "views/dictionary/overview/barplot.h"
#include "views/dictionary/overview/overview.h"
#include "views/window/pages/pagetabs.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

using namespace plib;
using namespace plib::test;

/// Many elements at once: tables, find and replace, the overview and languages.
class BulkTest : public QObject
{
    Q_OBJECT

    enum ClassColumn { NameEn, NameDe, Code, Superclass, DefinitionEn };
    const Language en{u"en"_s}, de{u"de"_s}, fr{u"fr"_s};

    static void run(const QWidget &within, const QString &text)
    {
        for (QAction *action : within.findChildren<QAction *>()) {
            if (action->text().remove(u'&').startsWith(text))
                return action->trigger();
        }
        QFAIL(qPrintable(text));
    }

    static QString nameOf(Studio &studio, const QString &code, const Language &language)
    {
        return studio.document().dictionary()[studio.idOf(code)].names.preferred.in(language);
    }

    static BulkModel &classTable(Studio &studio)
    {
        run(studio.window, u"Table of All Classes"_s);
        BulkModel &model = studio.find<BulkTable>()->model();
        new QAbstractItemModelTester(&model, &model);
        return model;
    }

    static void pasteAt(Studio &studio, int row, int column, const QString &text)
    {
        auto *grid = studio.find<GridView>();
        grid->setCurrentIndex(grid->model()->index(row, column));
        QApplication::clipboard()->setText(text);
        grid->paste();
    }

    static void giveLanguages(Studio &studio, const QList<Language> &languages)
    {
        studio.document().edit({}, {}, [&](Maker &maker) { setLanguages(maker.dictionary(), languages); });
    }

private slots:
    void editsSortsFiltersAndOpens()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        BulkModel &model = classTable(studio);
        auto *grid = studio.find<GridView>();
        grid->setCurrentIndex(model.index(2, NameDe));
        studio.press(Qt::Key_F2);
        studio.type(u"Bolzen"_s);
        studio.press(Qt::Key_Return);
        QTRY_COMPARE(nameOf(studio, u"FST003"_s, de), u"Bolzen"_s);
        QCOMPARE(grid->currentIndex().row(), 3);
        grid->setCurrentIndex(model.index(2, NameDe));
        studio.document().undoStack().undo();
        QVERIFY(grid->isVisible() && !studio.document().isModified());

        grid->sortByColumn(NameEn, Qt::AscendingOrder);
        QCOMPARE(model.index(0, NameEn).data().toString(), u"blind rivet"_s);
        QCOMPARE(grid->currentIndex(), model.index(1, NameDe));
        studio.find<QLineEdit>(u"tableFilter"_s)->setText(u"WASHER conical"_s);
        QCOMPARE(model.rowCount(), 1);
        emit grid->verticalHeader()->sectionDoubleClicked(0);
        QCOMPARE(studio.currentName(), u"conical spring washer"_s);
        QCOMPARE(&classTable(studio), &model);
        studio.window.workbench()->pages().closeCurrentPage();
        QVERIFY(!studio.window.findChild<BulkTable *>());
    }

    void pastesWholeOrNotAtAll()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        const BulkModel &model = classTable(studio);
        const QUndoStack &steps = studio.document().undoStack();
        pasteAt(studio, 2, NameEn, u"a\tb\tFST003\nc\td\tFST004\n"_s);
        QCOMPARE(steps.count(), 1);
        QCOMPARE(nameOf(studio, u"FST004"_s, de), u"d"_s);

        QVERIFY(!model.index(2, Code).flags().testFlag(Qt::ItemIsEditable));
        pasteAt(studio, 2, NameDe, u"x\tFST003\ny\tOTHER\n"_s);
        QVERIFY(studio.answer(QMessageBox::Ok).startsWith(u"Row 4 (“c”), column “Code”"_s));
        studio.find<GridView>()->setCurrentIndex(model.index(2, Code));
        QVERIFY(studio.find<QLabel>(u"cellStatus"_s)->text().contains(u"released"_s));
        pasteAt(studio, model.rowCount() - 1, NameEn, u"x\ny\n"_s);
        QVERIFY(studio.answer(QMessageBox::Ok).contains(u"last row"_s));
        QCOMPARE(steps.count(), 1);
    }

    void pastingWhatWasCopiedChangesNothing()
    {
        for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
            Studio studio;
            QVERIFY(studio.openSample(edition));
            for (const ElementKind kind : {ElementKind::Class, ElementKind::Property}) {
                ColumnChoice choice(kind);
                for (const Attribute attribute : choice.offered(edition))
                    choice.setShown(attribute, true);
                run(studio.window, kind == ElementKind::Class ? u"Table of All C"_s : u"Table of All P"_s);
                auto *grid = studio.find<GridView>();
                QVERIFY(grid->model()->columnCount() > 20);
                grid->selectAll();
                grid->copy();
                grid->paste();
                QVERIFY(!studio.document().isModified() && !studio.find<QMessageBox>());
            }
        }
    }

    void followsElementsAndLanguages()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        const BulkModel &model = classTable(studio);
        const int rows = model.rowCount(), columns = model.columnCount();
        Element added = studio.document().dictionary()[studio.idOf(u"FST060"_s)];
        added.code = u"NEW001"_s;
        QVERIFY(studio.document().edit({}, {}, [&](Maker &maker) { maker.dictionary().add(added); }));
        QCOMPARE(model.index(rows, Code).data().toString(), added.code);
        giveLanguages(studio, {en, de, fr});
        QCOMPARE(model.columnCount(), columns + 2);
        studio.document().undoStack().setIndex(0);
        QCOMPARE(model.rowCount(), rows);
        QCOMPARE(model.columnCount(), columns);
    }

    void remembersColumnsAndExportsThem()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        classTable(studio);
        auto *menu = studio.find<QPushButton>(u"columns"_s)->menu();
        for (const QString &item : {u"Definition"_s, u"Texts in German"_s}) {
            emit menu->aboutToShow();
            run(*menu, item);
        }
        studio.window.workbench()->pages().closeCurrentPage();
        BulkModel &model = classTable(studio);
        QVERIFY(model.setData(model.index(2, NameEn), u"=1,2"_s, Qt::EditRole));
        model.setFilter(u"FST003"_s);
        studio.find<QPushButton>(u"exportTable"_s)->click();
        studio.chooseFile(studio.path(u"t.csv"_s));
        QTRY_VERIFY(QFile::exists(studio.path(u"t.csv"_s)));
        QCOMPARE(readFile(studio.path(u"t.csv"_s)).mid(3),
                 "Preferred name (en),Code,Superclass\r\n\"'=1,2\",FST003,FST002\r\n");
    }

    void findsByLanguageCaseAndWord()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        Dictionary dictionary = studio.document().dictionary();
        const ElementId id = studio.idOf(u"FST003"_s);
        changeElement(dictionary, id, [&](Element &element) {
            element =
                withSynonyms(withValue(dictionary, element, Attribute::Note, de, u"Öq. öq.x öq."_s), en, {u"öq."_s});
        });
        const auto after = [&](const ReplaceQuery &query) {
            QStringList texts;
            for (const Replacement &each : findReplacements(dictionary, query))
                texts.append(each.after);
            return texts.join(u'|');
        };
        QCOMPARE(after({u"öq."_s, u"\\1"_s}), u"\\1 \\1x \\1|\\1"_s);
        QCOMPARE(after({u"öq."_s, u"z"_s, de, true}), u"Öq. zx z"_s);
        QCOMPARE(after({u"öq."_s, u"z"_s, de, false, true}), u"z öq.x z"_s);
        applyReplacements(dictionary, findReplacements(dictionary, {u"öq."_s, {}, en}));
        QVERIFY(synonymsIn(dictionary[id].names, en).isEmpty());

        const QList<Replacement> all = findReplacements(dictionary, {u"e"_s, u"3"_s});
        QVERIFY(std::ranges::any_of(all,
                                    [](const Replacement &each) { return each.place.attribute == Attribute::Values; }));
        applyReplacements(dictionary, all);
        QVERIFY(findReplacements(dictionary, {u"e"_s}).isEmpty());
    }

    void replacesWhatIsTickedInOneStep()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        run(studio.window, u"Find and Replace"_s);
        auto *model = studio.find<ReplaceDialog>()->findChild<ReplaceModel *>();
        new QAbstractItemModelTester(model, model);
        studio.find<QLineEdit>(u"wanted"_s)->setText(u"washer"_s);
        studio.find<QLineEdit>(u"replacement"_s)->setText(u"disc"_s);
        auto *replace = studio.find<QPushButton>(u"replace"_s);
        QTRY_VERIFY(replace->isEnabled());
        QVERIFY(model->setData(model->index(0, 0), Qt::Unchecked, Qt::CheckStateRole));
        replace->click();
        QCOMPARE(nameOf(studio, u"FST041"_s, en), u"plain disc"_s);
        QCOMPARE(studio.document().undoStack().count(), 1);
        QTRY_COMPARE(model->rowCount(), 1);
        QVERIFY(!replace->isEnabled());
    }

    void plotsFollowEditsOnlyWhileShown()
    {
        Studio studio;
        QVERIFY(studio.open(faultySample()));
        run(studio.window, u"Overview"_s);
        const auto *overview = studio.find<Overview>();
        auto *plot = overview->findChild<BarPlot *>();
        auto *list = studio.find<QListView>({}, overview);
        new QAbstractItemModelTester(list->model(), list->model());
        for (const ChartKind kind : Charts::kinds) {
            studio.find<QComboBox>(u"plot"_s)->setCurrentIndex(int(kind));
            QTRY_COMPARE(plot->chart().title, Charts::title(kind));
            QVERIFY(!plot->chart().bars.isEmpty());
            QTest::keyClick(plot, Qt::Key_End);
            QCOMPARE(list->model()->rowCount(), plot->chart().bars.constLast().members.size());
        }
        plot->savePng(studio.path(u"p.png"_s));
        plot->savePdf(studio.path(u"p.pdf"_s));
        QCOMPARE(QImage(studio.path(u"p.png"_s)).width(), 1600);
        QVERIFY(readFile(studio.path(u"p.pdf"_s)).trimmed().endsWith("%%EOF"));

        studio.find<QComboBox>(u"plot"_s)->setCurrentIndex(int(ChartKind::Translations));
        giveLanguages(studio, {en, de, fr});
        QTRY_VERIFY(plot->chart().isPercentage && plot->chart().bars.size() == 3);
        QCOMPARE(plot->chart().bars[2].length, 0.0);
        plot->grab();
        QTest::mouseClick(plot, Qt::LeftButton, {}, {5, plot->middleOf(2)});
        list->setCurrentIndex(list->model()->index(0, 0));
        QTest::keyClick(list, Qt::Key_Return);
        QCOMPARE(studio.session().current(), plot->chart().bars[2].members.constFirst().element);

        studio.document().undoStack().undo();
        QTest::qWait(150);
        QCOMPARE(plot->chart().bars.size(), 3);
        run(studio.window, u"Overview"_s);
        QTRY_COMPARE(plot->chart().bars.size(), 2);
    }

    void changesLanguagesInOneStep()
    {
        for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
            Studio studio;
            QVERIFY(studio.openSample(edition));
            const Dictionary &dictionary = studio.document().dictionary();
            run(studio.window, u"Languages"_s);
            auto *dialog = studio.find<LanguagesDialog>();
            auto *language = studio.find<QComboBox>(u"newLanguage"_s), *country = studio.find<QComboBox>(u"country"_s);
            QCOMPARE(country != nullptr, edition == Edition::Of2012);
            language->setCurrentText(u"French (fr)"_s);
            if (country)
                country->setCurrentText(u"Canada (CA)"_s);
            studio.find<QPushButton>(u"add"_s, dialog)->click();
            studio.find<QListWidget>({}, dialog)->setCurrentRow(1);
            studio.find<QPushButton>(u"remove"_s, dialog)->click();
            const qsizetype wordings = countWordings(dictionary, de);
            QVERIFY(wordings > 50);
            QVERIFY(
                studio.find<QLabel>(u"consequences"_s)->text().contains(u"German deletes %1 wordings"_s.arg(wordings)));
            dialog->accept();
            QCOMPARE(dictionary.languages(), (QList{en, Language{u"fr"_s, country ? u"CA"_s : QString()}}));
            QCOMPARE(countWordings(dictionary, de), 0);
            QCOMPARE(studio.document().undoStack().count(), 1);
        }
    }

    void leadsThroughMissingTranslations()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        for (const QString &code : {u"FST004"_s, u"FST030"_s})
            QVERIFY(studio.document().setValue({studio.idOf(code), Attribute::Definition, de}, {}));
        for (const QString &code : {u"FST004"_s, u"FST030"_s}) {
            studio.press(Qt::Key_F7);
            QCOMPARE(studio.session().current(), studio.idOf(code));
            studio.type(u"neu"_s);
            QCOMPARE(studio.document().dictionary()[studio.idOf(code)].definition.in(de), u"neu"_s);
        }
        studio.press(Qt::Key_F7);
        QVERIFY(studio.answer(QMessageBox::Ok).startsWith(u"Every text"_s));
    }
};

PLIB_TEST_SUITE(BulkTest)

#include "bulktest.moc"
