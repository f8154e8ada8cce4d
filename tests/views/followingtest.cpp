#include "authoring/languages.h"
#include "dictionary/summary.h"
#include "tests/support/randomauthor.h"
#include "tests/support/reopening.h"
#include "tests/views/studio.h"
#include "views/dictionary/tree/elementtree.h"
#include "views/shared/basics/roles.h"
#include "views/window/pages/elementpage.h"
#include "views/window/pages/pagetabs.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QStatusBar>
#include <QTabWidget>

using namespace plib;
using namespace plib::test;

namespace {

/// Pages make their models as they are shown.
void attachTesters(const QWidget &window)
{
    for (const QAbstractItemView *view : window.findChildren<QAbstractItemView *>()) {
        QAbstractItemModel *model = view->model();
        if (model && QByteArray(model->metaObject()->className()).startsWith("plib")
            && !model->findChild<QAbstractItemModelTester *>())
            new QAbstractItemModelTester(model, model);
    }
}

QStringList freshOutline(const Session &session, const ElementTree &tree)
{
    return outlineOf(
        ElementTreeModel(session, tree.accessibleName() == u"Classes" ? ElementKind::Class : ElementKind::Property));
}

QStringList sorted(QStringList lines)
{
    lines.sort();
    return lines;
}

void browse(Studio &studio, RandomAuthor &author)
{
    // The newest are the ones that undo takes away.
    const QList<ElementId> ids = studio.session().dictionary().ids();
    studio.session().open(Location{author.below(2) ? ids.last() : ids[author.below(ids.size())]},
                          author.below(20) ? OpenIn::CurrentTab : OpenIn::NewTab);
    if (auto *sections = studio.find<QTabWidget>({}, studio.find<ElementPage>())) {
        if (const int index = author.below(sections->count()); sections->isTabVisible(index))
            sections->setCurrentIndex(index);
    }
    QTest::qWait(1);
}

ElementId addClass(Studio &studio, ElementId parent, const QString &name)
{
    ElementId added;
    studio.document().edit(name, {}, [&](Maker &maker) {
        added = maker.addClass(parent, ClassKind::Item, name, studio.session().language());
    });
    return added;
}

} // namespace

/// The views follow edits that change the structure.
class FollowingTest : public QObject
{
    Q_OBJECT

private slots:
    void viewsFollowRandomEdits_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<int>("seed");
        QTest::addColumn<int>("steps");
        for (int seed = 0; seed < 8; ++seed)
            QTest::addRow("%d", seed) << samplePath(seed % 2 ? Edition::Of2012 : Edition::Of1998) << seed << 300;
        QTest::newRow("ISO 13399") << sharedPath(u"corpus/part21/iso13399.p21"_s) << 0 << 60;
    }

    void viewsFollowRandomEdits()
    {
        QFETCH(QString, path);
        QFETCH(int, seed);
        QFETCH(int, steps);
        SKIP_WITHOUT(path);
        RandomAuthor author(seed, sample(seed / 2 % 2 ? Edition::Of2012 : Edition::Of1998));
        Studio studio;
        QVERIFY(studio.open(readFile(path)));
        Document &document = studio.document();
        Session &session = studio.session();
        document.chooseNeverReleased();
        // What cannot be done would be told in a message box.
        QObject::disconnect(&document, &Document::editFailed, nullptr, nullptr);
        for (const ElementKind kind : {ElementKind::Property, ElementKind::Class})
            session.open(Location{session.dictionary().ids(kind).first()});
        const QList<ElementTree *> trees = studio.window.findChildren<ElementTree *>();
        QCOMPARE(trees.size(), 2);
        const QList<ElementTree *> unfiltered = seed == 3 ? QList<ElementTree *>() : trees;
        if (unfiltered.isEmpty()) {
            studio.press(Qt::CTRL | Qt::Key_F);
            studio.type(u"rd"_s);
        }

        for (int step = 0; step < steps; ++step) {
            attachTesters(studio.window);
            if (const int action = author.below(20); action < 17)
                document.edit(u"edit"_s, {}, [&author](Maker &maker) { author.editOnce(maker); });
            else if (action < 19 && document.undoStack().index() > 1)
                document.undoStack().undo();
            else
                document.undoStack().redo();

            // A renamed row moves only after a pause.
            for (const ElementTree *tree : unfiltered)
                QCOMPARE(sorted(outlineOf(*tree->model())), sorted(freshOutline(session, *tree)));
            for (ElementPage *page : studio.window.findChildren<ElementPage *>()) {
                page->goBack();
                QVERIFY(session.dictionary().find(page->element()));
            }
            QVERIFY(!session.current() || session.dictionary().find(session.current()));
            if (step % 4 == 0)
                browse(studio, author);
        }
        for (const ElementTree *tree : unfiltered)
            QTRY_COMPARE(outlineOf(*tree->model()), freshOutline(session, *tree));
        QVERIFY(document.undoStack().count() > steps / 4);
        QCOMPARE(differences(document.dictionary(), bytesOf(document.draft())), QString());
        document.undoStack().setIndex(0);
        QVERIFY(studio.save());
        QVERIFY(readFile(studio.path()) == readFile(path));
    }

    void smallChangesKeepExpansionAndSelection()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"FST004"_s);
        const auto *tree = studio.find<ElementTree>();
        const QPersistentModelIndex selected = tree->currentIndex();
        const ElementId shown = studio.session().current();
        const ElementId added = addClass(studio, studio.idOf(u"FST001"_s), u"aaa"_s);
        QVERIFY(dataOf<bool>(rowNamed(*tree->model(), u"aaa"_s), IsNewRole));
        QVERIFY(selected.isValid() && selected == tree->currentIndex() && tree->isExpanded(selected.parent()));
        const QString count = u"%1 classes"_s.arg(countsOf(studio.session().dictionary()).classes);
        QTRY_VERIFY(studio.window.statusBar()->findChild<QLabel *>(u"summary"_s)->text().contains(count));

        studio.session().open(Location{added});
        studio.session().open(Location{shown});
        studio.session().open(Location{added}, OpenIn::NewTab);
        studio.document().undoStack().undo();
        QCOMPARE(studio.session().current(), shown);
        QCOMPARE(addClass(studio, {}, u"with the same id"_s), added);
        studio.window.workbench()->pages().currentPage()->goBack();
        QVERIFY(studio.session().current() != added);
    }

    void aResetKeepsExpansionAndSelection()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"FST004"_s);
        const auto *tree = studio.find<ElementTree>();
        const ElementId shown = studio.session().current();
        const QStringList before = outlineOf(*tree->model());
        studio.document().edit(u"many"_s, {}, [&](Maker &maker) {
            for (int count = 0; count < 400; ++count)
                maker.addClass(shown, ClassKind::Item, QString::number(count), studio.session().language());
        });
        QCOMPARE(dataOf<ElementId>(tree->currentIndex(), ElementRole), shown);
        QCOMPARE(tree->model()->rowCount(tree->currentIndex()), 400);
        studio.document().undoStack().undo();
        QCOMPARE(outlineOf(*tree->model()), before);
        QVERIFY(tree->isExpanded(tree->currentIndex().parent()));
    }

    void sectionsComeAndGo()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.document().chooseNeverReleased();
        studio.goTo(u"PRP010"_s);
        QVERIFY(!studio.showSection(u"Values"_s));
        const DataType listed = *studio.session().dictionary()[studio.idOf(u"TYP001"_s)].dataType();
        QVERIFY(studio.document().editElement({studio.session().current()},
                                              [&listed](Element &element) { element.setDataType(listed); }));
        QVERIFY(studio.showSection(u"Values"_s));
        studio.document().undoStack().undo();
        QVERIFY(!studio.showSection(u"Values"_s));
        QVERIFY(studio.field(Attribute::Name));
    }

    void languagesAreFollowed()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.document().chooseNeverReleased();
        const QList<Language> languages = studio.session().dictionary().languages();
        studio.session().setLanguage(languages[1]);
        QVERIFY(studio.document().edit(u"one"_s, {},
                                       [&](Maker &maker) { setLanguages(maker.dictionary(), {languages[0]}); }));
        QCOMPARE(studio.session().language(), languages[0]);
        QTRY_VERIFY(!studio.field(Attribute::Name, 1));
        QCOMPARE(studio.find<QComboBox>(u"language"_s)->count(), 1);
        studio.document().undoStack().undo();
        QCOMPARE(studio.find<QComboBox>(u"language"_s)->count(), languages.size());
    }
};

PLIB_TEST_SUITE(FollowingTest)

#include "followingtest.moc"
