#include "tests/views/studio.h"
#include "views/dictionary/members/constraintsmodel.h"
#include "views/dictionary/members/propertiesmodel.h"
#include "views/dictionary/members/usesmodel.h"
#include "views/dictionary/search/matchesmodel.h"
#include "views/dictionary/tree/elementtree.h"
#include "views/shared/basics/naturalorder.h"
#include "views/shared/basics/roles.h"

#include <QAbstractItemModelTester>

using namespace plib;
using namespace plib::test;

class ItemModelsTest : public QObject
{
    Q_OBJECT

private slots:
    void namesSortNaturally()
    {
        const QStringList sorted{u"Äpfel"_s, u"bolt"_s, u"M1.25"_s, u"M1.5"_s, u"M5"_s, u"m06"_s, u"M10"_s, u"nut"_s};
        for (qsizetype at = 1; at < sorted.size(); ++at)
            QVERIFY2(naturalKey(sorted[at - 1]) < naturalKey(sorted[at]), qPrintable(sorted[at]));
    }

    void treesAndMatchesStayConsistent()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        for (const auto kind : {ElementKind::Class, ElementKind::Property, ElementKind::Type, ElementKind::Document}) {
            const QList<ElementId> ids = studio.session().dictionary().ids(kind);
            ElementTreeModel model(studio.session(), kind);
            const QAbstractItemModelTester tester(&model);
            QCOMPARE(outlineOf(model).size(), ids.size());
            model.setMatches(ids.mid(ids.size() / 2, 2));
            studio.session().setLanguage(studio.session().dictionary().languages()[int(kind) % 2]);
            model.setMatches(std::nullopt);
        }
        MatchesModel matches(studio.session());
        const QAbstractItemModelTester tester(&matches);
        matches.setQuery(u"screw"_s);
        QVERIFY(matches.rowCount() > 1);
    }

    void renamedRowMovesAndIsMarked()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        ElementTreeModel model(studio.session(), ElementKind::Property);
        const QAbstractItemModelTester tester(&model);
        const ElementId id = studio.idOf(u"PRP010"_s);
        const QPersistentModelIndex row = model.indexOf(id);
        studio.document().setWording(id, Attribute::Name, studio.session().language(), QString(71, u'a'));
        QCOMPARE(dataOf<Verdict>(row, VerdictRole), Verdict::Revision);
        QTRY_COMPARE(row.row(), 0);
        QCOMPARE(dataOf<ElementId>(row, ElementRole), id);
        QTRY_VERIFY(row.data(SeverityRole).isValid());
    }

    void everyTableOfEveryElementStaysConsistent()
    {
        for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
            Studio studio;
            QVERIFY(studio.openSample(edition));
            const Session &session = studio.session();
            PropertiesModel properties(session);
            ConstraintsModel constraints(session);
            UsesModel uses(session);
            properties.setListsVisible(true);
            for (PhraseTableModel *model : QList<PhraseTableModel *>{&properties, &constraints, &uses}) {
                const QAbstractItemModelTester tester(model);
                for (const ElementId id : session.dictionary().ids()) {
                    if (!model->appliesTo(id))
                        continue;
                    model->load(id);
                    model->markFindings();
                    for (int column = -1; column < model->columnCount(); ++column)
                        model->sort(column, Qt::DescendingOrder);
                }
            }
            for (const ElementId id : session.dictionary().ids())
                studio.session().open(Location{id});
            QVERIFY(!studio.document().isModified());
        }
    }

    void propertiesTellTheirOrigin()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        PropertiesModel model(studio.session());
        model.load(studio.idOf(u"FST010"_s));
        QCOMPARE(rowNamed(model, u"width across flats"_s).siblingAtColumn(PropertiesModel::Unit).data().toString(),
                 u"mm"_s);
        const auto origin = dataOf<Phrase>(model.index(model.rowCount() - 1, PropertiesModel::From), PhraseRole);
        QVERIFY(lineageOf(studio.session().dictionary(), studio.idOf(u"FST010"_s))
                    .mid(1)
                    .contains(origin.spans().constLast().link));
    }

    void superclassCycleIsShown()
    {
        Studio studio;
        QVERIFY(studio.open(classesWith({2, 0, 1, 1, 4})));
        ElementTreeModel model(studio.session(), ElementKind::Class);
        const QAbstractItemModelTester tester(&model);
        QCOMPARE(outlineOf(model).size(), 5);
        QCOMPARE(model.rowCount(), 2);
        QCOMPARE(dataOf<QString>(model.index(0, 0), DetailRole), u"its own ancestor"_s);
    }

    void classThatIsOnlyReferredToSaysSo()
    {
        Studio studio;
        QVERIFY(studio.open(classesWith({-1}).replace("#10=", "#2=CLASS_BSU('ABSENT','001',#1);#10=")));
        studio.goTo(u"ABSENT"_s);
        QVERIFY(studio.header(u"notice"_s).startsWith(u"Read-only"));
        QVERIFY(!studio.field(Attribute::Name));
        QCOMPARE(dataOf<QString>(studio.find<ElementTree>()->currentIndex(), DetailRole), u"described elsewhere"_s);
    }

    void veryDeepChainIsShown()
    {
        QList<int> superclasses(10'000);
        std::iota(superclasses.begin(), superclasses.end(), -1);
        Studio studio;
        QVERIFY(studio.open(classesWith(superclasses)));
        studio.goTo(u"C9999"_s);
        QCOMPARE(studio.find<ElementTree>()->currentIndex().data().toString(), u"class 9999"_s);
        studio.press(Qt::CTRL | Qt::Key_F);
        studio.type(u"class 9998"_s);
        QCOMPARE(outlineOf(*studio.find<ElementTree>()->model()).size(), ElementTreeModel::deepestLevel + 1);
    }

private:
    /// Class n has the superclass superclasses[n], or none if that is negative.
    static QByteArray classesWith(const QList<int> &superclasses)
    {
        QString text = u"ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
                       "FILE_SCHEMA(('example_schema'));ENDSEC;DATA;\n#1=SUPPLIER_BSU('S',*);\n"_s;
        const auto bsu = [](qsizetype index) { return index < 0 ? u"$"_s : u"#%1"_s.arg(10 + 3 * index); };
        for (qsizetype index = 0; index < superclasses.size(); ++index) {
            text += u"%1=CLASS_BSU('C%2','001',#1);\n#%3=ITEM_NAMES(LABEL('class %2'),(),LABEL('c'),$,$);\n"
                    "#%4=ITEM_CLASS(%1,$,'001',#%3,TEXT('d'),$,$,$,%5,(),(),$,(),(),$);\n"_s.arg(
                        bsu(index), QString::number(index), QString::number(11 + 3 * index),
                        QString::number(12 + 3 * index), bsu(superclasses[index]));
        }
        return text.toLatin1() + "ENDSEC;END-ISO-10303-21;\n";
    }
};

PLIB_TEST_SUITE(ItemModelsTest)

#include "itemmodelstest.moc"
