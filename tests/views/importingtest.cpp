#include "tests/views/studio.h"
#include "views/dictionary/tree/elementtree.h"
#include "views/dictionary/tree/navigator.h"
#include "views/shared/dialogs/lossesdialog.h"
#include "views/window/frame/exportmenu.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QTableWidget>

using namespace plib;
using namespace plib::test;

class ImportingTest : public QObject
{
    Q_OBJECT

    static QByteArray pumps() { return readFile(testDataPath(u"model/ontoml/pumps.xml"_s)); }

private slots:
    void listsLossesAndSavesUnderAnotherName()
    {
        Studio studio;
        QVERIFY(studio.open(pumps()));
        QVERIFY(!studio.find<LossesDialog>()
                     ->findChild<QTableWidget *>()
                     ->findItems(u"symbols of units"_s, Qt::MatchStartsWith)
                     .isEmpty());
        studio.find<LossesDialog>()->accept();

        studio.window.files().save();
        studio.chooseFile(studio.path(u"saved.p21"_s));
        QTRY_COMPARE(studio.document().path(), studio.path(u"saved.p21"_s));
        QVERIFY(readFile(studio.document().path()).startsWith("ISO-10303-21;"));
        QCOMPARE(readFile(studio.path()), pumps());

        QVERIFY(studio.document().setValue({studio.idOf(u"PUMP"_s), Attribute::Name, {u"en"_s}}, u"unsaved"_s));
        const QList<QAction *> formats = studio.window.findChild<ExportMenu *>()->actions();
        (*std::ranges::find(formats, u"&OntoML…"_s, &QAction::text))->trigger();
        studio.chooseFile(studio.path(u"out.xml"_s));
        QTRY_VERIFY(studio.find<LossesDialog>());
        QVERIFY(readFile(studio.path(u"out.xml"_s)).contains(">unsaved<"));
    }

    void showsClassesUnderTheirCategories()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        const Navigator *navigator = &studio.window.workbench()->navigator();
        QVERIFY(!studio.find<QCheckBox>({}, navigator));

        QByteArray xml = pumps();
        xml.replace("<is_case_of>", "<is_case_of><class class_ref='0999-1#01-MACHINES#001'/>");
        QVERIFY(studio.open(xml));
        navigator = &studio.window.workbench()->navigator();
        auto *model = static_cast<ElementTreeModel *>(studio.find<ElementTree>({}, navigator)->model());
        const QAbstractItemModelTester tester(model);
        const ElementId offer = studio.idOf(u"OFFER"_s);
        const auto isUnder = [&](ElementId parent) { return model->indexOf(offer).parent() == model->indexOf(parent); };
        QVERIFY(isUnder(studio.idOf(u"MACHINES"_s)));
        studio.find<QCheckBox>({}, navigator)->click();
        QVERIFY(isUnder(studio.session().dictionary()[offer].as<Class>()->superclass));
        studio.find<QCheckBox>({}, navigator)->click();
        QVERIFY(isUnder(studio.idOf(u"MACHINES"_s)));
    }
};

PLIB_TEST_SUITE(ImportingTest)

#include "importingtest.moc"
