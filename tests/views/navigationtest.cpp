#include "dictionary/inheritance.h"
#include "tests/views/studio.h"
#include "views/checking/source/sourcepanel.h"
#include "views/dictionary/description/wordingfield.h"
#include "views/dictionary/tree/elementtree.h"
#include "views/shared/basics/labels.h"
#include "views/shared/widgets/phrasetable.h"
#include "views/window/pages/elementpage.h"

#include <QComboBox>
#include <QTextBlock>
#include <QToolBar>

using namespace plib;
using namespace plib::test;

class NavigationTest : public QObject
{
    Q_OBJECT

private slots:
    void longListOfLinksStartsFolded()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        QList<Phrase> links;
        for (const ElementId id : studio.session().dictionary().ids(ElementKind::Property).first(30))
            links.append(studio.session().printer().link(id));
        PhraseLabel label(studio.session());
        label.setPhrase(Phrase::join(links, u", "_s));
        QVERIFY(label.text().contains(u"25 more"));
        emit label.linkActivated(u"more"_s);
        QTRY_COMPARE(label.text().count(u"<a "_s), 30);
        label.setPhrase(Phrase::join(links, u", "_s));
        QCOMPARE(label.text().count(u"<a "_s), 30);
    }

    void goesToByAnyTerm_data()
    {
        QTest::addColumn<QString>("query");
        for (const char *query : {"width across flats", "spanner size", "s", "prp010"})
            QTest::newRow(query) << QString::fromLatin1(query);
    }

    void goesToByAnyTerm()
    {
        QFETCH(QString, query);
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(query);
        QCOMPARE(studio.header(u"name"_s), u"width across flats"_s);
        QCOMPARE(studio.find<ElementTree>()->currentIndex().data().toString(), u"width across flats"_s);
    }

    void filterKeepsAncestorsAndRestoresTheTree()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        const auto *tree = studio.find<ElementTree>();
        const QStringList whole = outlineOf(*tree->model());
        const ElementId screw = studio.idOf(u"FST010"_s);

        studio.press(Qt::CTRL | Qt::Key_F);
        studio.type(u"FST010"_s);
        QCOMPARE(outlineOf(*tree->model()).size(), lineageOf(studio.session().dictionary(), screw).size());
        studio.press(Qt::Key_Return);
        QCOMPARE(studio.session().current(), screw);
        studio.press(Qt::Key_Escape);
        QCOMPARE(outlineOf(*tree->model()), whole);
        QCOMPARE(tree->currentIndex().data().toString(), u"hexagon head screw"_s);
    }

    void filterLeadsToTheTabThatHasTheMatch()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.press(Qt::CTRL | Qt::Key_F);
        studio.type(u"spanner size"_s);
        QVERIFY(!studio.find<ElementTree>());
        studio.press(Qt::Key_Return);
        QCOMPARE(studio.currentName(), u"width across flats"_s);
    }

    void linksLeadOnAndBackReturns()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"FST010"_s);
        QVERIFY(studio.showSection(u"Properties"_s));
        clickLink(*studio.find<PhraseTable>(), u"width across flats"_s, Qt::LeftButton);
        QCOMPARE(studio.currentName(), u"width across flats"_s);

        studio.press(QKeySequence(QKeySequence::Back)[0]);
        QCOMPARE(studio.currentName(), u"hexagon head screw"_s);
        QVERIFY(studio.find<PhraseTable>());
        studio.press(QKeySequence(QKeySequence::Forward)[0]);
        QCOMPARE(studio.currentName(), u"width across flats"_s);

        auto *breadcrumb = studio.find<PhraseLabel>(u"breadcrumb"_s);
        QTest::mouseClick(breadcrumb, Qt::LeftButton, {}, QPoint(8, breadcrumb->height() / 2));
        QTRY_VERIFY(studio.session().dictionary()[studio.session().current()].as<Class>());
    }

    void middleClickOpensAnotherTab()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"FST010"_s);
        QVERIFY(studio.showSection(u"Properties"_s));
        clickLink(*studio.find<PhraseTable>(), u"width across flats"_s, Qt::MiddleButton);
        QCOMPARE(studio.window.findChildren<ElementPage *>().size(), 2);
        QCOMPARE(studio.currentName(), u"width across flats"_s);
        studio.press(Qt::CTRL | Qt::Key_W);
        QCOMPARE(studio.currentName(), u"hexagon head screw"_s);
        studio.press(Qt::CTRL | Qt::Key_W);
        QVERIFY(!studio.session().current());
        studio.goTo(u"PRP020"_s);
        QVERIFY(studio.showSection(u"Values"_s));
        QVERIFY(!studio.showSection(u"Parts"_s));
    }

    void contentLanguageChangesNamesAndColumns()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"FST010"_s);
        const QString english = studio.header(u"name"_s);
        studio.find<QComboBox>({}, studio.find<QToolBar>())->setCurrentIndex(1);
        QVERIFY(studio.header(u"name"_s) != english);
        QCOMPARE(studio.find<ElementTree>()->currentIndex().data().toString(), studio.header(u"name"_s));
        QCOMPARE(studio.field(Attribute::Name)->language(), studio.session().language());
    }

    void markupInANameStaysText()
    {
        const QString hostile = u"<b>a</b> &amp; <a href=\"0\">%1</a><img src=x>"_s;
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"FST010"_s);
        studio.document().setWording(studio.session().current(), Attribute::Name, studio.session().language(), hostile);
        QCOMPARE(studio.header(u"name"_s), hostile);

        const QModelIndex row = studio.find<ElementTree>()->currentIndex();
        QCOMPARE(row.data().toString(), hostile);
        QTextDocument toolTip;
        toolTip.setHtml(row.data(Qt::ToolTipRole).toString());
        QVERIFY(toolTip.toPlainText().startsWith(hostile));
        for (const QLabel *label : studio.find<ElementPage>()->findChildren<QLabel *>())
            QVERIFY(label->textFormat() != Qt::AutoText || label->text().isEmpty());
    }

    void syntaxErrorLeadsToItsLine()
    {
        QByteArray bytes = readFile(samplePath(Edition::Of1998));
        bytes.insert(bytes.lastIndexOf("ENDSEC;"), "#999999=BROKEN(,;\n");
        Studio studio;
        QVERIFY(studio.open(bytes));
        studio.press(Qt::Key_F8);
        const auto *source = studio.find<SourcePanel>();
        QTest::qWait(200);
        QVERIFY(!source->visibleRegion().isEmpty());
        QVERIFY(source->textCursor().block().text().contains(u"BROKEN"));

        studio.goTo(u"PRP010"_s);
        QTRY_VERIFY(source->toPlainText().contains(u"'width across flats'"));
    }

private:
    static void clickLink(PhraseTable &table, const QString &name, Qt::MouseButton button)
    {
        const QModelIndex index = rowNamed(*table.model(), name);
        table.scrollTo(index);
        const QRect cell = table.visualRect(index);
        QTest::mouseClick(table.viewport(), button, {}, QPoint(cell.left() + 20, cell.center().y()));
    }
};

PLIB_TEST_SUITE(NavigationTest)

#include "navigationtest.moc"
