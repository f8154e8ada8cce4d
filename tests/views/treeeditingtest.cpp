#include "authoring/members.h"
#include "tests/views/studio.h"
#include "views/checking/problems/problemspanel.h"
#include "views/dictionary/description/contentsdialog.h"
#include "views/dictionary/description/detaildialogs.h"
#include "views/dictionary/tree/elementtree.h"
#include "views/dictionary/tree/navigator.h"
#include "views/dictionary/tree/treeeditor.h"
#include "views/shared/dialogs/elementpicker.h"
#include "views/shared/widgets/recordtable.h"
#include "views/window/pages/elementpage.h"
#include "views/window/pages/pagetabs.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QTabWidget>
#include <QTableWidget>

using namespace plib;
using namespace plib::test;

class TreeEditingTest : public QObject
{
    Q_OBJECT

    static void activate(QWidget &window)
    {
        // A dialog that was answered at once is still waiting to become active.
        QTest::qWait(1);
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    static void select(Studio &studio, ElementId id)
    {
        activate(studio.window);
        studio.session().open(Location{id});
        studio.window.workbench()->focusNavigator();
    }

    static void fill(Studio &studio, const char *name, const QString &text)
    {
        studio.find<QLineEdit>(QLatin1StringView(name), studio.find<FormDialog>())->setText(text);
    }

    static bool accept(Studio &studio, QDialog *dialog = nullptr)
    {
        dialog = dialog ? dialog : studio.find<FormDialog>();
        dialog->findChild<QDialogButtonBox *>({}, Qt::FindDirectChildrenOnly)->button(QDialogButtonBox::Ok)->click();
        const bool isClosed = !dialog->isVisible();
        if (isClosed && !studio.find<QDialog>())
            activate(studio.window);
        return isClosed;
    }

    static void pick(Studio &studio, const QString &code)
    {
        auto *picker = studio.find<ElementPicker>();
        QVERIFY(picker);
        activate(*picker);
        picker->findChild<QLineEdit *>()->setText(code);
        QVERIFY(accept(studio, picker));
    }

    static void name(Studio &studio, const QString &text)
    {
        // The checks of the new element arrive while its name is being typed.
        studio.type(text.first(1));
        QTRY_VERIFY(!studio.document().isChecking());
        studio.type(text.sliced(1));
        studio.press(Qt::Key_Return);
        QTRY_COMPARE(studio.currentName(), text);
    }

    static QAction *command(Studio &studio, const QString &text)
    {
        for (QAction *action : studio.window.findChildren<QAction *>()) {
            if (action->text().remove(u'&') == text && qobject_cast<QMenu *>(action->parent()))
                return action;
        }
        return nullptr;
    }

    static void create(Studio &studio, Edition edition)
    {
        studio.window.files().create(edition);
        QVERIFY(!accept(studio));
        if (edition == Edition::Of1998)
            fill(studio, "name", u"Tools"_s);
        fill(studio, "code", u"TOOLS"_s);
        fill(studio, "supplierName", u"Acme"_s);
        fill(studio, "supplierCode", u"AC ME"_s);
        fill(studio, "supplierTown", u"Lund"_s);
        QVERIFY(studio.find<QLabel>(u"fault"_s)->text().contains(u"space"));
        fill(studio, "supplierCode", u"ACME"_s);
        fill(studio, "pattern", u"T#-#"_s);
        QVERIFY(!accept(studio));
        fill(studio, "pattern", u"T@##"_s);
        QCOMPARE(studio.find<QLabel>(u"example"_s)->text(), u"class TC01, property TP01"_s);
        studio.find<QListWidget>(u"translations"_s)
            ->findItems(u"German"_s, Qt::MatchExactly)
            .first()
            ->setCheckState(Qt::Checked);
        QVERIFY(accept(studio));
    }

    static QStringList errorsOf(Studio &studio)
    {
        QStringList errors;
        if (!QTest::qWaitFor([&studio] { return !studio.document().isChecking(); }))
            errors.append(u"still checking"_s);
        for (const Finding &finding : studio.document().findings().all()) {
            if (finding.severity == Severity::Error)
                errors.append(finding.message);
        }
        return errors;
    }

    static ElementId parentOf(Studio &studio, ElementId id)
    {
        return studio.session().dictionary()[id].as<Class>()->superclass;
    }

    static QTableWidget *addRecord(Studio &studio)
    {
        auto *records = studio.find<RecordTable>();
        records->findChild<QPushButton *>(u"add"_s)->click();
        return records->findChild<QTableWidget *>();
    }

private slots:
    void cleanup() { QGuiApplication::clipboard()->clear(); }

    void buildsATreeFromNothing_data()
    {
        QTest::addColumn<Edition>("edition");
        QTest::newRow("1998") << Edition::Of1998;
        QTest::newRow("2012") << Edition::Of2012;
    }

    void buildsATreeFromNothing()
    {
        QFETCH(Edition, edition);
        Studio studio;
        create(studio, edition);
        const Dictionary &dictionary = studio.session().dictionary();
        QCOMPARE(dictionary.languages(), (QList<Language>{{u"en"_s}, {u"de"_s}}));
        QCOMPARE(command(studio, u"Document"_s)->isVisible(), edition == Edition::Of1998);
        QCOMPARE(command(studio, u"Categorization Class"_s)->isVisible(), edition == Edition::Of2012);

        auto *hint = studio.find<QLabel>({}, &studio.window.workbench()->navigator());
        QVERIFY(hint->text().contains(u"Add the first class"));
        emit hint->linkActivated(u"class"_s);
        name(studio, u"tool"_s);
        QAbstractItemModel *model = studio.find<ElementTree>()->model();
        const QAbstractItemModelTester tester(model);
        studio.press(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
        name(studio, u"drill"_s);
        studio.press(Qt::CTRL | Qt::SHIFT | Qt::Key_P);
        name(studio, u"coating"_s);
        QCOMPARE(dictionary[studio.idOf(u"TP01"_s)].scope, studio.idOf(u"TC02"_s));
        command(studio, u"Named Type"_s)->trigger();
        pick(studio, u"TC01"_s);
        name(studio, u"label"_s);
        QCOMPARE(outlineOf(*model), (QStringList{u"tool"_s, u" drill"_s}));

        TreeEditor &editor = studio.window.workbench()->navigator().editor();
        for (const ClassKind above : classKindsOf(edition)) {
            editor.addRootClass(above);
            const ElementId root = studio.session().current();
            for (const ClassKind kind : classKindsOf(edition)) {
                if (editor.takes(root, kind))
                    editor.addSubclass(root, kind);
            }
        }
        QCOMPARE(errorsOf(studio), QStringList());
    }

    void f6GoesRoundThePanes()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        const Workbench &workbench = *studio.window.workbench();
        workbench.focusNavigator();
        const QWidget *tree = QApplication::focusWidget();
        studio.press(Qt::Key_F6);
        QVERIFY(workbench.pages().isAncestorOf(QApplication::focusWidget()));
        studio.press(Qt::Key_F6);
        QVERIFY(workbench.problems().isAncestorOf(QApplication::focusWidget()));
        studio.press(Qt::Key_F6);
        QCOMPARE(QApplication::focusWidget(), tree);
    }

    void arrowKeysPassOverHiddenTabs()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"PRP010"_s);
        auto *tabs = studio.find<QTabBar>({}, studio.window.workbench()->pages().currentPage());
        for (const QStringView title : {QStringView(u"Type"), QStringView(u"Used by")}) {
            QTest::keyClick(tabs, Qt::Key_Right);
            QVERIFY(tabs->tabText(tabs->currentIndex()).startsWith(title));
        }
    }

    void renamesInPlace()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        select(studio, studio.idOf(u"FST004"_s));
        const QString former = studio.currentName();
        studio.press(Qt::Key_F2);
        studio.press(Qt::Key_Delete);
        studio.press(Qt::Key_Return);
        QCOMPARE(studio.document().undoStack().count(), 0);
        studio.press(Qt::Key_F2);
        name(studio, u"<b>bolt"_s);
        QCOMPARE(studio.document().undoStack().count(), 1);
        studio.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(studio.currentName(), former);
    }

    void leavesKeysToTextFields()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        const ElementId id = studio.idOf(u"FST004"_s);
        select(studio, id);
        const QString former = studio.currentName();
        studio.press(Qt::Key_Return);
        studio.press(Qt::CTRL | Qt::Key_A);
        command(studio, u"Copy"_s)->trigger();
        QVERIFY(!TreeEditor::clipboard());
        QCOMPARE(QGuiApplication::clipboard()->text(), former);
        studio.press(Qt::Key_Home);
        studio.press(Qt::Key_Delete);
        QCOMPARE(studio.session().printer().name(id), former.sliced(1));
    }

    void asksBeforeDeletingOnlyIfThereIsSomethingToSay()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.document().chooseNeverReleased();
        const Dictionary &dictionary = studio.session().dictionary();
        const ElementId branch = studio.idOf(u"FST003"_s);
        select(studio, branch);
        studio.press(Qt::CTRL | Qt::Key_D);
        name(studio, u"twin"_s);
        const ElementId twin = studio.session().current();
        QCOMPARE(branchOf(dictionary, twin).size(), 1);
        studio.press(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
        name(studio, u"leaf"_s);
        studio.press(Qt::Key_Delete);
        QVERIFY(!studio.find<QMessageBox>());
        QCOMPARE(studio.currentName(), u"twin"_s);

        select(studio, branch);
        studio.press(Qt::CTRL | Qt::SHIFT | Qt::Key_D);
        name(studio, u"grove"_s);
        const ElementId grove = studio.session().current();
        QCOMPARE(branchOf(dictionary, grove).size(), branchOf(dictionary, branch).size());
        studio.press(Qt::Key_Delete);
        QVERIFY(studio.answer(QMessageBox::Cancel).contains(u"also deletes"));
        QVERIFY(dictionary.find(grove));
        select(studio, grove);
        studio.press(Qt::Key_Delete);
        QVERIFY(!studio.answer(QMessageBox::Yes).isEmpty());
        QVERIFY(!dictionary.find(grove));
        studio.document().undoStack().undo();
        QCOMPARE(studio.currentName(), u"grove"_s);
        studio.document().undoStack().redo();
        QVERIFY(!dictionary.find(grove));
    }

    void movesByDropDialogAndClipboard()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        const ElementId first = studio.idOf(u"FST002"_s), second = studio.idOf(u"FST010"_s);
        select(studio, first);
        studio.press(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
        name(studio, u"rover"_s);
        const ElementId id = studio.session().current();
        const auto agree = [&studio] {
            QCoreApplication::processEvents();
            if (studio.find<QMessageBox>())
                studio.answer(QMessageBox::Yes);
        };

        QAbstractItemModel &model = *studio.find<ElementTree>()->model();
        const auto rowOf = [&](ElementId each) { return rowNamed(model, studio.session().printer().name(each)); };
        const std::unique_ptr<QMimeData> above(model.mimeData({rowOf(first)})), dragged(model.mimeData({rowOf(id)}));
        QVERIFY(!model.canDropMimeData(above.get(), Qt::MoveAction, -1, -1, rowOf(id)));
        QVERIFY(model.dropMimeData(dragged.get(), Qt::MoveAction, -1, -1, rowOf(second)));
        agree();
        QCOMPARE(parentOf(studio, id), second);

        select(studio, id);
        studio.press(Qt::CTRL | Qt::SHIFT | Qt::Key_M);
        pick(studio, u"FST002"_s);
        agree();
        QCOMPARE(parentOf(studio, id), first);

        select(studio, id);
        studio.press(Qt::CTRL | Qt::Key_X);
        select(studio, second);
        studio.press(Qt::CTRL | Qt::Key_V);
        agree();
        QCOMPARE(parentOf(studio, id), second);
        select(studio, first);
        studio.press(Qt::CTRL | Qt::Key_V);
        QVERIFY(studio.session().current() != id && studio.currentName() == u"rover");
        QCOMPARE(errorsOf(studio), QStringList());
    }

    void movesAPropertyToAnotherClass()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        const ElementId from = studio.idOf(u"FST004"_s), to = studio.idOf(u"FST010"_s);
        select(studio, from);
        studio.press(Qt::CTRL | Qt::SHIFT | Qt::Key_P);
        name(studio, u"stray"_s);
        const ElementId id = studio.session().current();
        studio.press(Qt::CTRL | Qt::SHIFT | Qt::Key_M);
        pick(studio, u"FST010"_s);
        QVERIFY(studio.answer(QMessageBox::Yes).contains(u"raises the version"));
        QCOMPARE(studio.session().dictionary()[id].scope, to);
        QCOMPARE(studio.session().dictionary().usersOf(id, Relation::Applicable), QList{to});
        QCOMPARE(errorsOf(studio), QStringList());
    }

    void cutLeavesOneDictionaryWhenPastedIntoAnother()
    {
        Studio source;
        QVERIFY(source.openSample());
        select(source, source.idOf(u"FST004"_s));
        source.press(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
        name(source, u"emigrant"_s);
        const ElementId id = source.session().current();
        source.press(Qt::CTRL | Qt::Key_X);
        QVERIFY(source.session().dictionary().find(id));

        Studio studio;
        create(studio, Edition::Of2012);
        studio.press(Qt::CTRL | Qt::Key_V);
        QCOMPARE(studio.currentName(), u"emigrant"_s);
        QVERIFY(!source.session().dictionary().find(id));
    }

    void contextMenuActsOnTheRowUnderIt()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        select(studio, studio.idOf(u"FST004"_s));
        auto *tree = studio.find<ElementTree>();
        const QModelIndex other = tree->currentIndex().parent();
        const QPoint place = tree->visualRect(other).center();
        QContextMenuEvent click(QContextMenuEvent::Mouse, place, tree->viewport()->mapToGlobal(place));
        QApplication::sendEvent(tree->viewport(), &click);
        QVERIFY(studio.choose(u"&Copy"_s));
        QCOMPARE(QGuiApplication::clipboard()->text(), other.data().toString());
    }

    void pastesIntoAnotherDictionaryAfterTheFirstIsClosed()
    {
        Studio source;
        QVERIFY(source.openSample(Edition::Of2012));
        select(source, source.idOf(u"FST001"_s));
        const QString copied = source.currentName();
        source.press(Qt::CTRL | Qt::Key_X);
        source.window.files().close();

        Studio studio;
        create(studio, Edition::Of1998);
        studio.press(Qt::CTRL | Qt::Key_V);
        QCOMPARE(studio.currentName(), copied);
        QVERIFY(studio.find<QLabel>(u"message"_s)->text().contains(u"came with"));
        QCOMPARE(studio.document().undoStack().count(), 1);
    }

    void untouchedDetailDialogsChangeNothing()
    {
        for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
            Studio studio;
            QVERIFY(studio.openSample(edition));
            const Dictionary &dictionary = studio.session().dictionary();
            for (const ElementId id : dictionary.ids()) {
                for (const AttributeInfo &info : attributes()) {
                    if (!hasDetailDialog(dictionary[id], info.attribute, edition)
                        || (info.attribute == Attribute::Translations && !dictionary[id].administration))
                        continue;
                    openDetailDialog(&studio.window, studio.session(), id, info.attribute);
                    QVERIFY(accept(studio));
                }
            }
            QCOMPARE(studio.document().undoStack().count(), 0);
        }
    }

    void recordsATranslation()
    {
        Studio studio;
        create(studio, Edition::Of2012);
        studio.window.workbench()->navigator().editor().addRootClass(ClassKind::Item);
        const ElementId id = studio.session().current();
        openDetailDialog(&studio.window, studio.session(), id, Attribute::Translations);
        QTableWidget *table = addRecord(studio);
        table->item(0, 3)->setText(u"yesterday"_s);
        QVERIFY(!accept(studio));
        table->item(0, 3)->setText({});
        QVERIFY(accept(studio));
        QCOMPARE(studio.session().dictionary()[id].administration->translations.first().language.code, u"de"_s);
        QCOMPARE(errorsOf(studio), QStringList());
    }

    void editsTheHeaderAndAuthorsSoThatTheyReopen()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        const Dictionary &dictionary = studio.session().dictionary();
        const ElementId header = dictionary.ids(ElementKind::Dictionary).first();
        const ElementId document = dictionary.ids(ElementKind::Document).first();
        openDetailDialog(&studio.window, studio.session(), document, Attribute::Authors);
        QTableWidget *authors = addRecord(studio);
        QVERIFY(!accept(studio));
        authors->item(authors->rowCount() - 1, 1)->setText(u"Ada"_s);
        QVERIFY(accept(studio));

        openDetailDialog(&studio.window, studio.session(), header, Attribute::Contents);
        auto *dialog = studio.find<ContentsDialog>();
        dialog->findChild<QTabWidget *>()->setCurrentIndex(1);
        QTableWidget *references = addRecord(studio);
        references->item(references->rowCount() - 1, 0)->setText(u"OTHER"_s);
        dialog->findChild<QTabWidget *>()->setCurrentIndex(2);
        studio.find<QPushButton>(u"add"_s, dialog)->click();
        pick(studio, u"FST004"_s);
        pick(studio, u"FST005"_s);
        addRecord(studio);
        QVERIFY(accept(studio, studio.find<FormDialog>({}, dialog)));
        QVERIFY(accept(studio, dialog));
        QCOMPARE(studio.document().undoStack().count(), 2);

        QVERIFY(studio.save());
        const Dictionary saved = Draft::openAlone(studio.path()).dictionary();
        const DictionaryContents &contents = *saved[header].as<DictionaryHeader>()->contents;
        QCOMPARE(contents.referenced.last().code, u"OTHER"_s);
        QCOMPARE(saved[contents.mappings.last().target].code, u"FST005"_s);
        QCOMPARE(contents.mappings.last().pairs.size(), 1);
        QCOMPARE(saved[document].as<DocumentElement>()->authors.last().firstName, u"Ada"_s);
    }

    void addsASupplierAndChangesThePattern()
    {
        Studio studio;
        create(studio, Edition::Of1998);
        command(studio, u"Add Supplier…"_s)->trigger();
        fill(studio, "supplierName", u"Other"_s);
        fill(studio, "supplierTown", u"Graz"_s);
        fill(studio, "supplierCode", u"ACME"_s);
        QVERIFY(!accept(studio));
        fill(studio, "supplierCode", u"OTHER"_s);
        QVERIFY(accept(studio));
        QCOMPARE(studio.currentName(), u"Other"_s);
        command(studio, u"Codes of New Elements…"_s)->trigger();
        fill(studio, "pattern", u"X###"_s);
        QVERIFY(accept(studio));
        studio.window.workbench()->navigator().editor().addRootClass(ClassKind::Item);
        QVERIFY(studio.idOf(u"X001"_s));
        QCOMPARE(errorsOf(studio), QStringList());
    }
};

PLIB_TEST_SUITE(TreeEditingTest)

#include "treeeditingtest.moc"
