#include "tests/views/studio.h"
#include "views/releases/update/updatedialog.h"

#include <QPushButton>
#include <QTreeView>

using namespace plib;
using namespace plib::test;

class UpdateTest : public QObject
{
    Q_OBJECT

private slots:
    void whatIsTickedIsOneNumberedStep()
    {
        Studio studio;
        QVERIFY(studio.openSample(Edition::Of2012));
        writeFile(studio.path(u"edited.csv"_s),
                  "#PROPERTY_ID,MDC_P001_6,MDC_P004_1.de,MDC_P023\n,PRP005,Stückmasse,mm\n,PRP010,Schlüsselmaß\n");
        UpdateDialog::start(studio.session(), &studio.window);
        studio.chooseFile(studio.path(u"edited.csv"_s));
        QTRY_VERIFY(studio.find<UpdateDialog>());
        const auto *dialog = studio.find<UpdateDialog>();
        const QAbstractItemModel &changes = *studio.find<QTreeView>({}, dialog)->model();
        QStringList rows;
        for (int row = 0; row < changes.rowCount(); ++row) {
            rows.append(changes.index(row, UpdateModel::After).data().toString() + u' '
                        + changes.index(row, UpdateModel::Requires).data().toString());
        }
        QCOMPARE(rows, (QStringList{u"Stückmasse Revision"_s, u"mm Locked"_s, u"Schlüsselmaß Revision"_s}));
        studio.find<QPushButton>(u"update"_s, dialog)->click();

        Document &document = studio.document();
        const ElementId mass = studio.idOf(u"PRP005"_s);
        QCOMPARE(document.undoStack().count(), 1);
        QCOMPARE(document.dictionary()[mass].names.preferred.in({u"de"_s}), u"Stückmasse");
        QCOMPARE(document.stepOf(mass).changes.size(), 1);
        QCOMPARE(document.stepOf(mass).changes.first().verdict(), Verdict::Revision);
        document.undoStack().undo();
        QCOMPARE(document.dictionary()[mass].names.preferred.in({u"de"_s}), u"Masse");
    }
};

PLIB_TEST_SUITE(UpdateTest)

#include "updatetest.moc"
