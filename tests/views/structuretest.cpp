#include "authoring/copying.h"
#include "authoring/languages.h"
#include "authoring/members.h"
#include "authoring/removing.h"
#include "dictionary/summary.h"
#include "tests/views/studio.h"
#include "views/common/roles.h"
#include "views/navigator/elementtree.h"
#include "views/page/elementpage.h"
#include "views/page/pagetabs.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QRandomGenerator>
#include <QStatusBar>
#include <QTabWidget>

using namespace plib;
using namespace plib::test;

namespace {

ElementId anyOf(const QList<ElementId> &ids, QRandomGenerator &random)
{
    return ids.isEmpty() ? ElementId() : ids[random.bounded(ids.size())];
}

void editAtRandom(Maker &maker, QRandomGenerator &random)
{
    Dictionary &dictionary = maker.dictionary();
    const Language language = dictionary.languages().first();
    const QString name = u"%1 thing"_s.arg(QChar(u'a' + random.bounded(26)));
    const ElementId one = anyOf(dictionary.ids(ElementKind::Class), random);
    const ElementId other = anyOf(dictionary.ids(ElementKind::Class), random);
    const ElementId property = anyOf(dictionary.ids(ElementKind::Property), random);
    const Class *details = dictionary.described<Class>(one);
    switch (details ? random.bounded(7) : 0) {
    case 0:
        maker.addClass(details ? one : ElementId(), details ? details->kind : ClassKind::Item, name, language);
        break;
    case 1:
        maker.addProperty(one, PropertyKind::NonDependent, name, language);
        break;
    case 2:
        removeElements(dictionary, {one});
        break;
    case 3:
        if (property)
            removeElements(dictionary, {property});
        break;
    case 4:
        duplicate(maker, one, Reach::ElementOnly);
        break;
    default:
        if (canMoveClass(dictionary, one, other))
            moveClass(dictionary, one, other);
    }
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

class StructureTest : public QObject
{
    Q_OBJECT

private slots:
    void viewsFollowRandomEdits_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 0; seed < 4; ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void viewsFollowRandomEdits()
    {
        QFETCH(int, seed);
        QRandomGenerator random(seed);
        Studio studio;
        QVERIFY(studio.openSample(seed % 2 ? Edition::Of2012 : Edition::Of1998));
        Document &document = studio.document();
        Session &session = studio.session();
        document.chooseNeverReleased();
        for (const ElementId id : {studio.idOf(u"PRP010"_s), studio.idOf(u"FST001"_s)})
            session.open(Location{id});
        const QList<ElementTree *> trees = studio.window.findChildren<ElementTree *>();
        QCOMPARE(trees.size(), 2);
        for (ElementTree *tree : trees)
            new QAbstractItemModelTester(tree->model(), tree);
        if (seed == 3) {
            studio.press(Qt::CTRL | Qt::Key_F);
            studio.type(u"thing"_s);
        }

        for (int step = 0; step < 70; ++step) {
            if (const int action = random.bounded(10); action < 6)
                document.edit(u"edit"_s, {}, [&random](Maker &maker) { editAtRandom(maker, random); });
            else if (action < 9 && document.undoStack().index() > 1)
                document.undoStack().undo();
            else
                document.undoStack().redo();

            for (int at = 0; seed != 3 && at < trees.size(); ++at) {
                const ElementTreeModel fresh(
                    session, trees[at]->accessibleName() == u"Classes" ? ElementKind::Class : ElementKind::Property);
                QCOMPARE(outlineOf(*trees[at]->model()), outlineOf(fresh));
            }
            for (ElementPage *page : studio.window.findChildren<ElementPage *>()) {
                page->goBack();
                QVERIFY(session.dictionary().find(page->element()));
            }
            QVERIFY(!session.current() || session.dictionary().find(session.current()));
            // The newest are the ones that undo takes away.
            const QList<ElementId> ids = session.dictionary().ids();
            session.open(Location{step % 2 ? ids.last() : anyOf(ids, random)},
                         step % 9 ? OpenIn::CurrentTab : OpenIn::NewTab);
            if (auto *sections = studio.find<QTabWidget>({}, studio.find<ElementPage>())) {
                if (const int index = random.bounded(sections->count()); sections->isTabVisible(index))
                    sections->setCurrentIndex(index);
            }
            if (step % 3 == 0)
                QTest::qWait(1);
        }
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

PLIB_TEST_SUITE(StructureTest)

#include "structuretest.moc"
