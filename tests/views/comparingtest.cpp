#include "authoring/setting.h"
#include "tests/support/reopening.h"
#include "tests/views/studio.h"
#include "views/releases/compare/compareview.h"
#include "views/releases/compare/comparewindow.h"
#include "views/releases/compare/outlineview.h"
#include "views/releases/compare/sidespane.h"
#include "views/releases/compare/verdictplot.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QPushButton>
#include <QTextBlock>

namespace plib::test {
namespace {

/// The sample with a new name (R), a new format (V, with followers), a new unit (X) and a new class; none numbered.
QByteArray editedSample()
{
    Draft draft = Draft::open(samplePath(Edition::Of1998));
    Dictionary &dictionary = draft.dictionary();
    const Dictionary before = dictionary;
    const Language english = dictionary.languages().first();
    const auto set = [&](const QString &code, Attribute attribute, const QString &text) {
        const ElementId id = findByCode(dictionary, code).first();
        dictionary.replace(id, withValue(dictionary, dictionary[id], attribute, english, text));
    };
    set(u"MAT002"_s, Attribute::Name, u"<b>mild</b> steel"_s);
    set(u"PRP041"_s, Attribute::Format, u"NR2..7.7"_s);
    set(u"PRP047"_s, Attribute::Unit, u"cm"_s);
    Maker(dictionary, before, {}, QDate(2030, 1, 1))
        .addClass(findByCode(dictionary, u"FST050"_s).first(), ClassKind::Component, u"taper pin"_s, english);
    draft.concludeEdit(before);
    return bytesOf(draft);
}

QAction *actionOf(const QWidget &window, const QString &text)
{
    for (QAction *action : window.findChildren<QAction *>()) {
        if (action->text().remove(u'&') == text)
            return action;
    }
    qFatal("There is no action “%s”.", qPrintable(text));
}

CompareWindow *openCompareWindow()
{
    for (QWidget *widget : QApplication::topLevelWidgets()) {
        if (auto *window = qobject_cast<CompareWindow *>(widget); window && window->isVisible())
            return window;
    }
    return nullptr;
}

void answerFileDialog(const QWidget &window, const QString &path)
{
    QDialog *dialog = window.findChildren<QFileDialog *>().last();
    dialog->findChild<QLineEdit *>(u"fileNameEdit"_s)->setText(path);
    dialog->accept();
    QCoreApplication::processEvents();
}

bool settles(const CompareWindow &window)
{
    return QTest::qWaitFor([&window] { return !window.isBusy(); });
}

QStringList codesOf(const CompareWindow &window)
{
    QStringList codes;
    for (const ElementId id : window.view().outline()->matches(window.view().filter()))
        codes.append(window.view().outline()->review().codeOf(id));
    codes.sort();
    return codes;
}

QString sidesOf(const CompareWindow &window)
{
    return window.findChild<SidesPane *>()->toPlainText();
}

/// Clicks the link with this text in the attributes, once they show it.
bool clickLink(const CompareWindow &window, const QString &text)
{
    auto *pane = window.findChild<SidesPane *>();
    return QTest::qWaitFor([&] {
        for (QTextBlock block = pane->document()->begin(); block.isValid(); block = block.next()) {
            for (auto piece = block.begin(); !piece.atEnd(); ++piece) {
                if (piece.fragment().text() == text && piece.fragment().charFormat().isAnchor()) {
                    QTextCursor cursor(block);
                    cursor.setPosition(piece.fragment().position() + 2);
                    QTest::mouseClick(pane->viewport(), Qt::LeftButton, {}, pane->cursorRect(cursor).center());
                    return true;
                }
            }
        }
        return false;
    });
}

} // namespace

class ComparingTest : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { delete openCompareWindow(); }

    void comparesTwoFilesWithNoDocumentOpen()
    {
        Studio studio;
        writeFile(studio.path(), editedSample());
        QVERIFY(!actionOf(studio.window, u"With the Baseline"_s)->isEnabled());
        QVERIFY(std::ranges::any_of(studio.window.menuBar()->actions(), [](const QAction *menu) {
            return menu->text() == u"&Release" && menu->isEnabled();
        }));
        actionOf(studio.window, u"Two Files…"_s)->trigger();
        CompareWindow &window = *openCompareWindow();
        for (const OutlineView *view : window.findChildren<OutlineView *>())
            new QAbstractItemModelTester(view->model(), view->model());
        answerFileDialog(window, samplePath(Edition::Of1998));
        answerFileDialog(window, studio.path());
        QVERIFY(settles(window));
        QVERIFY(window.findChild<QLabel *>(u"conclusion"_s)->text().startsWith(u"4 elements with own changes."));

        const QStringList all = codesOf(window);
        QStringList visited;
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        const ElementId first = window.view().current();
        for (qsizetype count = 0; count < all.size(); ++count) {
            studio.press(Qt::Key_F8);
            visited.append(window.view().outline()->review().codeOf(window.view().current()));
        }
        visited.sort();
        QCOMPARE(visited, all);
        studio.press(Qt::Key_F8);
        studio.press(Qt::SHIFT | Qt::Key_F8);
        QCOMPARE(window.view().current(), first);
    }

    void filters()
    {
        const Studio studio;
        writeFile(studio.path(), editedSample());
        CompareWindow &window = *CompareWindow::compare(samplePath(Edition::Of1998), studio.path());
        QVERIFY(settles(window));
        const QStringList all = codesOf(window);
        window.findChild<QCheckBox *>(u"ownOnly"_s)->click();
        QCOMPARE(codesOf(window).size(), 4);
        QVERIFY(all.size() > 4);

        auto *verdict = window.findChild<QComboBox *>(u"verdict"_s);
        verdict->setCurrentText(u"Forbidden"_s);
        QCOMPARE(codesOf(window), QStringList{u"PRP047"_s});
        QTRY_VERIFY(sidesOf(window).contains(u"Unit changed (ISO 13584-42, Table 1)"));
        QVERIFY(sidesOf(window).contains(u"needs v002 r001"));
        verdict->setCurrentText(u"Revision"_s);
        QTRY_VERIFY(sidesOf(window).contains(u"<b>mild</b> steel"));
        verdict->setCurrentIndex(0);
        window.findChild<QCheckBox *>(u"wronglyNumbered"_s)->click();
        QCOMPARE(codesOf(window), (QStringList{u"MAT002"_s, u"PRP041"_s, u"PRP047"_s}));
        window.findChild<QComboBox *>(u"kind"_s)->setCurrentText(u"Classes"_s);
        QCOMPARE(codesOf(window), QStringList{u"MAT002"_s});
        window.findChild<QComboBox *>(u"language"_s)->setCurrentText(u"German"_s);
        QCOMPARE(codesOf(window), QStringList());
    }

    void filtersByThePlot()
    {
        const Studio studio;
        writeFile(studio.path(), editedSample());
        CompareWindow &window = *CompareWindow::compare(samplePath(Edition::Of1998), studio.path());
        QVERIFY(settles(window));
        QTest::qWait(50); // The plot lays itself out when it is next drawn.
        auto *plot = window.findChild<VerdictPlot *>();
        const Outline &outline = *window.view().outline();
        const Outline::BranchTally most = outline.tallyOf(outline.matches({})).first();
        QTest::mouseClick(plot, Qt::LeftButton, {}, plot->middleOf(0, Verdict::Version));
        QCOMPARE(window.view().filter(), (ReviewFilter{.verdict = Verdict::Version, .branch = most.branch}));
        QCOMPARE(codesOf(window).size(), most.counts[size_t(Verdict::Version)]);
        QTest::mouseClick(plot, Qt::LeftButton, {}, plot->middleOf(0, Verdict::Version));
        QCOMPARE(window.view().filter(), ReviewFilter());
    }

    void followsTheDraftAndReverts()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        actionOf(studio.window, u"With the Baseline"_s)->trigger();
        const QPointer window = openCompareWindow();
        QVERIFY(settles(*window));
        QCOMPARE(codesOf(*window), QStringList());
        studio.document().setValue({studio.idOf(u"MAT002"_s), Attribute::Name, {u"en"_s}}, u"iron"_s);
        QVERIFY(settles(*window));
        QCOMPARE(codesOf(*window), QStringList{u"MAT002"_s});
        QVERIFY(window->view().outline()->review().faulty().isEmpty());
        QVERIFY(clickLink(*window, u"Revert"_s));
        QVERIFY(settles(*window));
        QCOMPARE(codesOf(*window), QStringList());

        studio.document().undoStack().setClean();
        studio.window.files().close();
        QTRY_VERIFY(!window);
    }

    void takesChangesAndObeysLocks()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        writeFile(studio.path(u"theirs.p21"_s), editedSample());
        CompareWindow &window = *CompareWindow::compare(studio.session(), studio.path(u"theirs.p21"_s));
        QVERIFY(settles(window));
        const ElementId steel = studio.idOf(u"MAT002"_s);
        window.view().select(steel);
        QTRY_VERIFY(sidesOf(window).contains(u"mild"));
        QVERIFY(clickLink(window, u"Take"_s));
        QCOMPARE(studio.session().printer().name(steel), u"<b>mild</b> steel"_s);
        QCOMPARE(studio.document().undoStack().count(), 1);
        QVERIFY(settles(window));
        QVERIFY(!codesOf(window).contains(u"MAT002"));
        actionOf(window, u"Undo "_s + studio.document().undoStack().undoText())->trigger();
        QCOMPARE(studio.session().printer().name(steel), u"steel"_s);

        QVERIFY(settles(window));
        window.view().select(window.view().outline()->matches({.difference = Difference::Removed}).first());
        actionOf(window, u"Take Element into the Draft"_s)->trigger();
        QCOMPARE(studio.document().searchIndex().matching(u"taper pin"_s).size(), 1);

        QVERIFY(settles(window));
        window.view().select(studio.idOf(u"PRP047"_s));
        actionOf(window, u"Take Element into the Draft"_s)->trigger();
        QVERIFY(studio.answer(QMessageBox::Cancel).contains(u"Table 1"));
        QCOMPARE(studio.document().undoStack().count(), 1);
    }

    void saysWhyItCannotCompare()
    {
        const Studio studio;
        writeFile(studio.path(), "no dictionary");
        CompareWindow &window = *CompareWindow::compare(studio.path(), samplePath(Edition::Of1998));
        QVERIFY(settles(window));
        QVERIFY(window.findChild<QLabel *>(u"hint"_s)->text().contains(u"dictionary.p21"));
        QVERIFY(!actionOf(window, u"Export"_s)->isEnabled());

        writeFile(studio.path(), editedSample().replace("PLIB_STUDIO", "SOMEONE_ELSE"));
        actionOf(window, u"Read Files Again"_s)->trigger();
        QVERIFY(settles(window));
        QVERIFY(window.findChild<QLabel *>(u"conclusion"_s)->text().contains(u"Unrelated"));
    }

    void exports()
    {
        Studio studio;
        QVERIFY(studio.open(editedSample()));
        actionOf(studio.window, u"Dictionary as HTML…"_s)->trigger();
        answerFileDialog(studio.window, studio.path(u"all.html"_s));
        QTRY_VERIFY(QFile::exists(studio.path(u"all.html"_s)));
        QVERIFY(readFile(studio.path(u"all.html"_s)).contains("taper pin"));

        CompareWindow &window = *CompareWindow::compare(samplePath(Edition::Of1998), studio.path());
        QVERIFY(settles(window));
        window.findChild<QComboBox *>(u"verdict"_s)->setCurrentText(u"Forbidden"_s);
        for (const auto &[item, name, content] : {std::tuple(u"Report as HTML…"_s, u"r.html"_s, "verdict: Forbidden"),
                                                  std::tuple(u"Table as CSV…"_s, u"r.csv"_s, ",Unit,,mm,cm,"),
                                                  std::tuple(u"Report as PDF…"_s, u"r.pdf"_s, "%%EOF")}) {
            actionOf(window, item)->trigger();
            answerFileDialog(window, studio.path(name));
            QTRY_VERIFY(QFile::exists(studio.path(name)));
            QVERIFY(readFile(studio.path(name)).contains(content));
            QVERIFY(!readFile(studio.path(name)).contains("mild"));
        }
    }
};

PLIB_TEST_SUITE(ComparingTest)

} // namespace plib::test

#include "comparingtest.moc"
