#include "tests/views/studio.h"
#include "views/checking/problems/problemspanel.h"
#include "views/checking/problems/problemstree.h"
#include "views/checking/rules/rulesdialog.h"
#include "views/checking/rules/ruleview.h"
#include "views/dictionary/description/exacttextedit.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QRandomGenerator>
#include <QToolButton>

using namespace plib;
using namespace plib::test;

class ProblemsTest : public QObject
{
    Q_OBJECT

private slots:
    void groupsByRuleOrElement()
    {
        Studio studio;
        QVERIFY(studio.open(faultySample()));
        ProblemsModel &model = studio.problemsModel();
        const QAbstractItemModelTester tester(&model);
        QCOMPARE(model.shownCount(), 4);
        QCOMPARE(model.rowCount(), 2);
        QCOMPARE(model.rowCount(model.index(0, 0)), 2);
        QCOMPARE(model.index(0, 0).data().toString(), u"2 problems"_s);

        auto *grouping = studio.find<QComboBox>(u"grouping"_s);
        grouping->setCurrentIndex(int(Grouping::ByElement));
        QCOMPARE(model.rowCount(), 3);
        grouping->setCurrentIndex(int(Grouping::None));
        QCOMPARE(outlineOf(model).size(), 4);
        for (const Grouping each : {Grouping::None, Grouping::ByRule, Grouping::ByElement}) {
            grouping->setCurrentIndex(int(each));
            QList<Finding> visited;
            for (int step = 0; step < 4; ++step) {
                studio.press(Qt::Key_F8);
                visited.append(model.finding(studio.problems()->selected()));
                QCOMPARE(studio.session().current(), visited.constLast().element);
            }
            QVERIFY(std::ranges::is_permutation(visited, model.shownFindings()));
            studio.press(Qt::SHIFT | Qt::Key_F8);
            QCOMPARE(model.finding(studio.problems()->selected()), visited[2]);
        }
    }

    void filters()
    {
        Studio studio;
        QVERIFY(studio.open(faultySample()));
        ProblemsModel &model = studio.problemsModel();
        const QAbstractItemModelTester tester(&model);
        ProblemsPanel &panel = studio.window.workbench()->problems();
        const auto toggle = [&](const QString &name) { studio.find<QToolButton>(name, &panel)->click(); };

        QCOMPARE(studio.find<QToolButton>(u"errors"_s)->text(), u"2"_s);
        toggle(u"errors"_s);
        QCOMPARE(panel.title(), u"Problems (2 of 4)"_s);
        toggle(u"errors"_s);
        studio.find<QComboBox>(u"rule"_s)->setCurrentIndex(1);
        QCOMPARE(model.shownCount(), 2);
        studio.find<QComboBox>(u"rule"_s)->setCurrentIndex(0);

        auto *text = studio.find<QLineEdit>({}, &panel);
        text->setText(u"FLATS short"_s);
        QCOMPARE(model.shownCount(), 1);
        text->setText(u"nothing like it"_s);
        auto *hint = studio.find<QLabel>(u"hint"_s, &panel);
        QVERIFY(hint->text().contains(u"matches the filter"));
        emit hint->linkActivated({});
        QTRY_COMPARE(model.shownCount(), 4);

        // The hexagon head bolt lists the width across flats, and the bolt is above it.
        studio.goTo(u"FST004"_s);
        toggle(u"onlyBranch"_s);
        QCOMPARE(model.shownCount(), 3);
        studio.goTo(u"FST003"_s);
        for (int step = 0; step < 4; ++step) {
            studio.press(Qt::Key_F8);
            QCOMPARE(model.shownCount(), 4);
        }
        toggle(u"onlyNew"_s);
        QVERIFY(hint->text().contains(u"since the baseline"));
    }

    void newProblemIsSeenAtOnce()
    {
        Studio studio;
        QVERIFY(studio.open(faultySample()));
        ProblemsModel &model = studio.problemsModel();
        studio.goTo(u"PRP011"_s);
        studio.editor(Attribute::ShortName)->setFocus();
        studio.type(QString(31, u'w'));
        QTRY_COMPARE(model.newCount(), 1);
        const QModelIndex added = model.index(0, 0, model.index(0, 0));
        QVERIFY(model.finding(added).isNew);
        QCOMPARE(added.parent().data().toString(), u"1 new problem"_s);
        QVERIFY(added.data(Qt::ToolTipRole).toString().contains(u"PRP011"));
        QVERIFY(studio.problems()->viewport()->rect().contains(studio.problems()->visualRect(added).center()));

        studio.find<QToolButton>(u"errors"_s)->click();
        QVERIFY(studio.find<QLabel>(u"hiddenNew"_s));
    }

    void selectionAndOpenGroupsOutlastEditsAndFilters()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        ProblemsModel &model = studio.problemsModel();
        ProblemsTree &tree = *studio.problems();
        const auto lengthen = [&](ElementId id, int length) {
            studio.document().setWording(id, Attribute::ShortName, studio.session().language(),
                                         QString::number(id.index()).leftJustified(length, u'x'));
        };
        const QList<ElementId> ids = studio.session().dictionary().ids(ElementKind::Property);
        lengthen(ids[20], 31);
        QTRY_COMPARE(model.newCount(), 1);
        tree.selectNext(1);
        for (const ElementId id : ids.first(15))
            lengthen(id, 31);
        lengthen(ids[20], 32);
        QTRY_VERIFY(model.finding(tree.selected()).message.contains(u"32"));
        QCOMPARE(studio.window.workbench()->problems().title(), u"Problems (16, 16 new)"_s);

        studio.find<QToolButton>(u"errors"_s)->click();
        studio.find<QToolButton>(u"errors"_s)->click();
        QCOMPARE(model.finding(tree.selected()).element, ids[20]);
        QVERIFY(tree.isExpanded(model.index(0, 0)));
    }

    void updatedListEqualsFreshOne()
    {
        Studio studio;
        QVERIFY(studio.open(faultySample()));
        const QStringList texts{u"plain"_s, u"spaced "_s, QString(80, u'x'), QString(80, u'y') + u' '};
        const QStringList codes{u"FST003"_s, u"FST004"_s, u"PRP010"_s};
        QRandomGenerator random(7);
        for (const Grouping grouping : {Grouping::ByRule, Grouping::ByElement, Grouping::None}) {
            ProblemsModel &model = studio.problemsModel();
            model.arrange({}, grouping);
            const QAbstractItemModelTester tester(&model);
            for (int edit = 0; edit < 25; ++edit) {
                studio.document().setWording(studio.idOf(codes[random.bounded(3)]),
                                             random.bounded(2) ? Attribute::Name : Attribute::ShortName,
                                             studio.session().language(), texts[random.bounded(4)]);
                QTest::qWait(3);
                ProblemsModel fresh(studio.session());
                fresh.arrange({}, grouping);
                QCOMPARE(outlineOf(model), outlineOf(fresh));
                QVERIFY(model.shownFindings() == fresh.shownFindings());
                QCOMPARE(model.shownCount(), fresh.shownCount());
                QCOMPARE(model.shownNewCount(), fresh.newCount());
            }
        }
    }

    void ruleIsExplainedAndTurnedOffAndOn()
    {
        Studio studio;
        QVERIFY(studio.open(faultySample()));
        ProblemsModel &model = studio.problemsModel();
        studio.problems()->selectNext(1);
        const RuleInfo *rule = findRule(model.finding(studio.problems()->selected()).rule, Edition::Of1998);
        QVERIFY(rule);
        QVERIFY(studio.find<RuleView>()->toPlainText().contains(rule->explanation()));
        QVERIFY(studio.find<RuleView>()->toPlainText().contains(QString::fromUtf8(rule->clause)));
        QVERIFY(studio.find<RuleView>()->toPlainText().contains(model.finding(studio.problems()->selected()).message));

        emit studio.problems()->customContextMenuRequested({});
        QVERIFY(studio.choose(u"Off for This File"_s));
        QTRY_COMPARE(model.totalCount(), 2);
        studio.find<QToolButton>(u"rulesOff"_s)->click();
        auto *dialog = studio.find<RulesDialog>();
        auto *list = dialog->findChild<QTreeView *>();
        const QAbstractItemModelTester tester(list->model());
        dialog->findChild<QLineEdit *>()->setText(QLatin1StringView(rule->id));
        QCOMPARE(list->model()->rowCount(), 1);
        QTest::keyClick(list, Qt::Key_Space);
        QTRY_COMPARE(model.totalCount(), 4);
        QVERIFY(!studio.find<QToolButton>(u"rulesOff"_s));

        dialog->findChild<QLineEdit *>()->clear();
        dialog->findChild<QComboBox *>()->setCurrentIndex(int(RuleScope::NotChecked));
        QVERIFY(dialog->findChild<RuleView *>()->toPlainText().contains(u"Not checked"));
        QVERIFY(!list->currentIndex().flags().testFlag(Qt::ItemIsUserCheckable));
    }

    void exportsWhatIsShown()
    {
        Studio studio;
        QVERIFY(studio.open(faultySample().replace("(('width across flats',", "(('=1+1, \"x\"',")));
        studio.find<QLineEdit>({}, &studio.window.workbench()->problems())->setText(u"PRP010"_s);
        studio.find<QToolButton>(u"export"_s)->click();
        studio.chooseFile(studio.path(u"out.csv"_s));
        QTRY_VERIFY(QFile::exists(studio.path(u"out.csv"_s)));
        const QByteArray csv = readFile(studio.path(u"out.csv"_s));
        QVERIFY(csv.startsWith("\xEF\xBB\xBFSeverity,"));
        QCOMPARE(csv.count("\r\n"), 2);
        QVERIFY2(csv.contains("\r\nError,no,\"'=1+1, \"\"x\"\"\",PRP010,"), csv);
    }
};

PLIB_TEST_SUITE(ProblemsTest)

#include "problemstest.moc"
