#include "tests/views/studio.h"
#include "views/checking/problems/problemstree.h"
#include "views/checking/source/sourcepanel.h"
#include "views/dictionary/description/exacttextedit.h"
#include "views/dictionary/description/wordingfield.h"
#include "views/dictionary/tree/elementtree.h"
#include "views/dictionary/tree/navigator.h"
#include "views/shared/basics/roles.h"
#include "views/window/pages/elementpage.h"
#include "views/window/pages/pagetabs.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QTabBar>
#include <QTableView>
#include <QTextBlock>
#include <QToolButton>

using namespace plib;
using namespace plib::test;

/// Where faults are marked, and mending them.
class FixesTest : public QObject
{
    Q_OBJECT

private slots:
    void fixesOneOrAllInOneStep()
    {
        Studio studio;
        QVERIFY(studio.open(faultySample()));
        ProblemsModel &model = studio.problemsModel();
        const QAbstractItemModelTester tester(&model);
        const auto selectDate = [&] {
            studio.problems()->setFocus();
            studio.problems()->setCurrentIndex(model.index(0, 0, model.index(1, 0)));
        };
        selectDate();
        studio.press(Qt::CTRL | Qt::Key_Period);
        QVERIFY(studio.choose(u"2026-01-15"_s));
        QTRY_COMPARE(model.totalCount(), 3);
        studio.document().undoStack().undo();
        QTRY_COMPARE(model.totalCount(), 4);

        studio.goTo(u"FST004"_s);
        QVERIFY(studio.pageText().contains(u"15-01-2026"));
        selectDate();
        emit studio.problems()->customContextMenuRequested({});
        QVERIFY(studio.choose(u"all 2"_s));
        QTRY_COMPARE(model.totalCount(), 2);
        QCOMPARE(studio.document().undoStack().count(), 1);
        QVERIFY(!studio.pageText().contains(u"15-01-2026"));
    }

    void fixesAtTheField()
    {
        Studio studio;
        QVERIFY(studio.open(readFile(samplePath(Edition::Of1998))
                                .replace("#31=TRANSLATED_LABEL(('bolt'", "#31=TRANSLATED_LABEL(('bolt '")));
        studio.goTo(u"FST003"_s);
        QVERIFY(studio.find<QToolButton>(u"fix"_s, studio.field(Attribute::Name)));
        studio.editor(Attribute::Name)->setFocus();
        studio.press(Qt::CTRL | Qt::Key_Period);
        QVERIFY(studio.choose({}));
        QCOMPARE(studio.editor(Attribute::Name)->exactText(), u"bolt"_s);
        QTRY_VERIFY(studio.field(Attribute::Name)->findings().isHidden());
    }

    void marksRollUpAndShowOnTabs()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        QAbstractItemModel &classes = *studio.find<ElementTree>()->model();
        const QAbstractItemModelTester tester(&classes);
        studio.goTo(u"FST004"_s);
        const auto markedCount = [&] {
            const std::array bars{studio.find<QTabBar>({}, studio.find<Navigator>()),
                                  studio.find<QTabWidget>({}, studio.find<PageTabs>())->tabBar(),
                                  studio.find<QTabBar>({}, studio.find<ElementPage>())};
            return std::ranges::count_if(bars, [](const QTabBar *bar) {
                return !bar->tabIcon(0).isNull() && bar->accessibleTabName(0).endsWith(u"Error");
            });
        };
        QCOMPARE(markedCount(), 0);
        studio.document().setWording(studio.idOf(u"FST004"_s), Attribute::ShortName, studio.session().language(),
                                     QString(31, u'x'));
        QTRY_COMPARE(markedCount(), 3);
        QVERIFY(rowNamed(classes, u"fastener"_s).data(SeverityBelowRole).isValid());
        QVERIFY(!rowNamed(classes, u"fastener"_s).data(SeverityRole).isValid());
        QVERIFY(!rowNamed(classes, u"nut"_s).data(SeverityBelowRole).isValid());
        studio.press(Qt::CTRL | Qt::Key_Z);
        QTRY_COMPARE(markedCount(), 0);
        QVERIFY(!rowNamed(classes, u"fastener"_s).data(SeverityBelowRole).isValid());
    }

    void faultOfPartIsOnItsClass()
    {
        Studio studio;
        QVERIFY(studio.open(
            readFile(samplePath(Edition::Of1998))
                .replace("#1029=PROPERTY_VALUE(REAL_VALUE(0.8)", "#1029=PROPERTY_VALUE(STRING_VALUE('x')")));
        studio.press(Qt::Key_F8);
        QCOMPARE(studio.session().current(), studio.idOf(u"FST010"_s));
        const auto *sections = studio.find<QTabWidget>({}, studio.find<ElementPage>());
        QVERIFY(sections->tabText(sections->currentIndex()).startsWith(u"Parts"));
        QVERIFY(!sections->tabIcon(sections->currentIndex()).isNull());
        QCOMPARE(studio.find<QTableView>({}, sections)->currentIndex().row(), 0);
    }

    void syntaxErrorGoesToItsLine()
    {
        Studio studio;
        QVERIFY(studio.open(readFile(samplePath(Edition::Of1998)).replace("('ISO 4014');", "('ISO 4014' ?);")));
        const QList<Finding> findings = studio.problemsModel().shownFindings();
        const auto syntax =
            std::ranges::find_if(findings, [](const Finding &each) { return each.rule.startsWith("syntax."_L1); });
        QVERIFY(syntax != findings.end());
        studio.problems()->setFocus();
        studio.problems()->setCurrentIndex(studio.problemsModel().indexOf(*syntax));
        studio.press(Qt::Key_Return);
        QVERIFY(studio.find<SourcePanel>()->hasFocus());
        QVERIFY(studio.find<SourcePanel>()->textCursor().block().text().contains(u"'ISO 4014' ?"));
    }

    void faultInThirdLanguageComesIntoSight()
    {
        Studio studio;
        QString text = QString::fromLatin1(readFile(samplePath(Edition::Of1998)));
        text.replace(u"('en','de')"_s, u"('en','de','fr')"_s);
        text.replace(QRegularExpression(uR"((#(\d+)=TRANSLATED_\w+\(.*')\),#1\);)"_s), uR"(\1,'mot \2'),#1);)"_s);
        QVERIFY(studio.open(text.replace(u"'mot 32'"_s, u'\'' + QString(31, u'x') + u'\'').toLatin1()));
        studio.goTo(u"FST003"_s);
        QVERIFY(studio.field(Attribute::ShortName, 0)->findings().isHidden());
        studio.press(Qt::Key_F8);
        QVERIFY(studio.editor(Attribute::ShortName, 1)->hasFocus());
        QCOMPARE(studio.editor(Attribute::Name, 1)->exactText(), u"mot 31"_s);
        QVERIFY(!studio.field(Attribute::ShortName, 1)->findings().isHidden());
    }

    void misalignedElementIsReadOnly()
    {
        Studio studio;
        QVERIFY(
            studio.open(faultySample().replace("(#38,#39,'001',#42,#43,#44,$,$,", "(#38,#39,'001',#42,#43,#44,$,")));
        studio.goTo(u"FST004"_s);
        QVERIFY(studio.header(u"notice"_s).contains(u"too few parameters"));
        QVERIFY(studio.editor(Attribute::Name)->isReadOnly());
        QVERIFY(!studio.find<QToolButton>(u"fix"_s, studio.find<ElementPage>()));
    }
};

PLIB_TEST_SUITE(FixesTest)

#include "fixestest.moc"
