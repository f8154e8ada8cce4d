#include "authoring/inputerror.h"
#include "authoring/removing.h"
#include "tests/views/studio.h"
#include "views/dictionary/description/measuringbox.h"
#include "views/dictionary/tree/elementtree.h"
#include "views/releases/changes/changespanel.h"
#include "views/releases/changes/whypopup.h"
#include "views/releases/release/releasedialog.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/roles.h"
#include "views/shared/dialogs/formdialog.h"
#include "views/shared/widgets/lockbutton.h"

#include <QAbstractItemModelTester>
#include <QDateEdit>
#include <QDockWidget>
#include <QElapsedTimer>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSignalSpy>

using namespace plib;
using namespace plib::test;

namespace {

ElementId changeFormat(Studio &studio, const QString &code = u"PRP010"_s)
{
    const ElementId id = studio.idOf(code);
    studio.document().setValue({id, Attribute::Format}, u"NR2..7.5"_s);
    return id;
}

QTreeView *showChanges(Studio &studio)
{
    auto *dock = studio.window.findChild<QDockWidget *>(u"changes"_s);
    dock->raise();
    QCoreApplication::processEvents();
    return dock->findChild<QTreeView *>();
}

bool click(Studio &studio, const QString &text)
{
    const auto *box = studio.find<QMessageBox>();
    for (QAbstractButton *button : box ? box->buttons() : QList<QAbstractButton *>()) {
        if (button->text().remove(u'&').contains(text)) {
            button->click();
            studio.window.activateWindow();
            return QTest::qWaitForWindowActive(&studio.window);
        }
    }
    return false;
}

void trigger(Studio &studio, const QString &text)
{
    for (QAction *action : studio.window.findChildren<QAction *>()) {
        if (action->text().remove(u'&') == text)
            return action->trigger();
    }
}

QString baselineShown(const Studio &studio)
{
    return studio.find<QLabel>(u"baseline"_s)->text();
}

} // namespace

class ReleasingTest : public QObject
{
    Q_OBJECT

private slots:
    void headerAndTreeFollowAnotherElementsChange()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"FST004"_s);
        QVERIFY(!studio.find<QLabel>(u"why"_s));
        const ElementId property = changeFormat(studio);
        QVERIFY(studio.header(u"numbers"_s).contains(u"→ v002"));
        QCOMPARE(dataOf<Verdict>(studio.find<ElementTree>()->currentIndex(), VerdictRole), Verdict::Version);

        emit studio.find<QLabel>(u"why"_s)->linkActivated({});
        studio.press(Qt::Key_Escape);
        QVERIFY(!studio.find<WhyPopup>());
        emit studio.find<QLabel>(u"why"_s)->linkActivated({});
        const QString href = QString::number(property.index());
        const QList<PhraseLabel *> steps = studio.find<WhyPopup>()->findChildren<PhraseLabel *>();
        const auto step = std::ranges::find_if(
            steps, [&href](const QLabel *each) { return each->text().contains(u"href=\"%1\""_s.arg(href)); });
        QVERIFY(step != steps.end());
        emit(*step)->linkActivated(href);
        QTRY_COMPARE(studio.session().current(), property);
        QVERIFY(!studio.find<WhyPopup>());
    }

    void changesKeepTheirPlaceAndRevert()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        QTreeView *tree = showChanges(studio);
        QAbstractItemModel &model = *tree->model();
        const QAbstractItemModelTester tester(&model);
        const ElementId id = changeFormat(studio);
        QTRY_COMPARE(model.rowCount(), 1);
        QVERIFY(studio.find<ChangesPanel>()->title().endsWith(u"(1)"));
        const QPersistentModelIndex element = model.index(0, 0), followers = model.index(0, 0, element);
        QVERIFY(followers.data().toString().contains(u"more element"));
        tree->expand(followers);
        QTRY_COMPARE(model.rowCount(followers), studio.document().comparison().followers().value(id).size());
        tree->setCurrentIndex(followers);

        studio.document().setWording(id, Attribute::Note, studio.session().language(), u"<b>note"_s);
        QTRY_COMPARE(model.rowCount(element), 3);
        QVERIFY(followers == tree->currentIndex() && tree->isExpanded(followers));
        emit tree->activated(model.index(0, 1, element));
        QCOMPARE(studio.session().current(), id);

        auto *revert = studio.find<QToolButton>(u"revert"_s);
        tree->setCurrentIndex(rowNamed(model, infoOf(Attribute::Format).label()));
        revert->click();
        QCOMPARE(studio.document().stepOf(id).verdict, Verdict::Revision);
        QTRY_COMPARE(model.rowCount(element), 0);
        tree->setCurrentIndex(element);
        revert->click();
        QTRY_COMPARE(model.rowCount(), 0);
    }

    void removedElementComesBack()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        QTreeView *tree = showChanges(studio);
        const ElementId id = studio.idOf(u"FST062"_s);
        const QString name = studio.session().printer().name(id);
        studio.document().edit(name, {}, [id](Maker &maker) { removeElements(maker.dictionary(), {id}); });
        QVERIFY(click(studio, u"Unlock"_s));
        QVERIFY(!studio.session().dictionary().find(id));
        QTRY_VERIFY(rowNamed(*tree->model(), name).isValid());
        tree->setCurrentIndex(rowNamed(*tree->model(), name));
        studio.find<QToolButton>(u"revert"_s)->click();
        QVERIFY(studio.session().dictionary().find(id));
    }

    void offersTheNarrowPolicy()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        showChanges(studio);
        changeFormat(studio);
        QTRY_VERIFY(studio.find<QLabel>(u"advice"_s));
        emit studio.find<QLabel>(u"advice"_s)->linkActivated({});
        QCOMPARE(studio.document().comparison().choices().policy, Policy::Narrow);
        QVERIFY(!studio.find<QLabel>(u"advice"_s));
    }

    void refusalOffersReplacing()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        const ElementId id = studio.idOf(u"PRP010"_s);
        QVERIFY(!studio.document().setValue({id, Attribute::Unit}, u"m"_s));
        QVERIFY(click(studio, u"Replace"_s));
        QCOMPARE(studio.document().stepOf(studio.session().current()).status, Status::Added);
        QVERIFY(studio.header(u"numbers"_s).contains(u"new"));
        QVERIFY(!studio.find<LockButton>());
        studio.document().undoStack().undo();
        QCOMPARE(studio.session().current(), id);

        studio.document().edit({}, {}, [](Maker &) { throw InputError{u"<b>No."_s}; });
        QCOMPARE(studio.answer(QMessageBox::Ok), u"<b>No."_s);
    }

    void unlocksAndLocksAgain()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"PRP010"_s);
        auto *lock = studio.find<LockButton>(u"lock-code"_s);
        QVERIFY(lock && lock->toolTip().contains(u"Table 1"));
        lock->click();
        QVERIFY(studio.choose(u"Unlock"_s));
        QTRY_COMPARE(lock->text(), u"unlocked"_s);
        lock->click();
        QVERIFY(studio.choose(u"Lock Again"_s));
        QTRY_COMPARE(lock->text(), u"released"_s);
    }

    void measuringProcessMakesAVersion()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        studio.goTo(u"PRP010"_s);
        QVERIFY(!studio.find<MeasuringBox>());
        studio.document().setWording(studio.session().current(), Attribute::Definition, studio.session().language(),
                                     u"measured otherwise"_s);
        studio.find<MeasuringBox>()->click();
        QVERIFY(studio.header(u"numbers"_s).contains(u"→ v002"));
    }

    void releasesOnlyByForceAndReopens()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        const ElementId id = changeFormat(studio);
        QVERIFY(!studio.document().setValue({id, Attribute::Unit}, u"m"_s));
        QVERIFY(click(studio, u"Unlock"_s));
        trigger(studio, u"Release…"_s);
        auto *dialog = studio.find<ReleaseDialog>();
        new QAbstractItemModelTester(studio.find<QTableView>({}, dialog)->model(), dialog);
        QTRY_VERIFY(studio.find<QCheckBox>({}, dialog));
        auto *release = studio.find<QPushButton>(u"release"_s);
        QVERIFY(!release->isEnabled());
        studio.find<QCheckBox>({}, dialog)->click();
        dialog->findChild<QDateEdit *>()->setDate({2031, 5, 4});
        QSignalSpy released(&studio.window.files(), &FileController::released);
        release->click();
        QVERIFY(released.wait());
        QVERIFY(baselineShown(studio).contains(u"2031-05-04"));
        QVERIFY(studio.document().comparison().affected().isEmpty() && !studio.document().isReadOnly());
        QCOMPARE(studio.session().dictionary()[studio.idOf(u"PRP010"_s)].version, u"002"_s);
    }

    void releaseOfANewDictionaryAsksForAPath()
    {
        Studio studio;
        studio.window.files().create(Edition::Of2012);
        auto *plan = studio.find<FormDialog>();
        for (const char *field : {"code", "supplierName", "supplierCode", "supplierTown"})
            plan->findChild<QLineEdit *>(QLatin1StringView(field))->setText(u"ACME"_s);
        plan->accept();
        QVERIFY(baselineShown(studio).contains(u"never released"));
        trigger(studio, u"Release…"_s);
        studio.find<ReleaseDialog>()->accept();
        QSignalSpy released(&studio.window.files(), &FileController::released);
        studio.chooseFile(studio.path());
        QVERIFY(released.wait());
        QCOMPARE(studio.document().path(), studio.path());
    }

    void tellsOfTheBaselineAndAsksWhenItIsLost()
    {
        Studio studio;
        QVERIFY(studio.openSample());
        changeFormat(studio);
        QVERIFY(studio.save());
        QVERIFY(studio.find<QLabel>(u"message"_s)->text().contains(u"dictionary.baseline.p21"));
        QVERIFY(QFile::rename(studio.path(u"dictionary.baseline.p21"_s), studio.path(u"old.p21"_s)));
        QVERIFY(studio.open(readFile(studio.path())));
        QVERIFY(studio.find<QMessageBox>()->text().contains(u"is missing"));
        QVERIFY(baselineShown(studio).contains(u"to be chosen"));
        click(studio, u"Choose a File"_s);
        QTRY_VERIFY(studio.find<QFileDialog>());
        studio.chooseFile(studio.path(u"old.p21"_s));
        QTRY_VERIFY(baselineShown(studio).contains(u"release of"));
        QCOMPARE(studio.document().comparison().edited().size(), 1);
    }

    void reportsTheTimeToFollowAnEdit()
    {
        const QString file = qEnvironmentVariable("PLIB_LARGE_DICTIONARY");
        SKIP_WITHOUT(file);
        Studio studio;
        QVERIFY(studio.open(readFile(file)));
        QSignalSpy updated(static_cast<ChangesModel *>(showChanges(studio)->model()), &ChangesModel::updated);
        const auto time = [&](const char *what, const std::function<void()> &edit) {
            QTest::qWait(700);
            QElapsedTimer clock;
            clock.start();
            edit();
            const qint64 busy = clock.elapsed();
            QVERIFY(updated.wait());
            qInfo("%s: busy %lld ms, listed after %lld ms, %lld versions", what, busy, clock.elapsed(),
                  qint64(studio.document().comparison().count(Verdict::Version)));
        };
        Document &document = studio.document();
        const ElementId property = document.dictionary().ids(ElementKind::Property).first();
        const ElementId parent = document.dictionary().ids(ElementKind::Class).last();
        const Language language = studio.session().language();
        time("note", [&] { document.setWording(property, Attribute::Note, language, u"a"_s); });
        time("format", [&] { document.setValue({property, Attribute::Format}, u"NR2..7.5"_s); });
        time("new class", [&] {
            document.edit({}, {}, [&](Maker &maker) { maker.addClass(parent, ClassKind::Item, u"a"_s, language); });
        });
        time("undo", [&] { document.undoStack().undo(); });
    }
};

PLIB_TEST_SUITE(ReleasingTest)

#include "releasingtest.moc"
