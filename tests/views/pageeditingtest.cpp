#include "authoring/editing.h"
#include "document/figures.h"
#include "tests/views/pagework.h"
#include "views/dictionary/description/exacttextedit.h"
#include "views/dictionary/description/figurerow.h"
#include "views/dictionary/tree/navigator.h"
#include "views/dictionary/types/constraintdialog.h"
#include "views/shared/dialogs/elementpicker.h"
#include "views/shared/dialogs/formdialog.h"
#include "views/shared/widgets/actionbar.h"
#include "views/shared/widgets/gridview.h"
#include "views/shared/widgets/linefield.h"
#include "views/window/frame/workbench.h"
#include "views/window/pages/elementpage.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QInputDialog>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

using namespace plib;
using namespace plib::test;

/// Authoring on an element's page, through its real widgets.
class PageEditingTest : public QObject, PageWork
{
    Q_OBJECT

    void describe(const QString &german) const
    {
        QVERIFY(m_studio->showSection(u"Description"_s));
        for (const auto &[attribute, column, text] :
             {std::tuple(Attribute::Name, 1, german), std::tuple(Attribute::Definition, 0, u"what it is"_s),
              std::tuple(Attribute::Definition, 1, u"was es ist"_s)}) {
            m_studio->editor(attribute, column)->setFocus();
            m_studio->type(text);
        }
    }

    void nameNewClass(const QString &english, const QString &german) const
    {
        m_studio->type(english);
        m_studio->press(Qt::Key_Return);
        QTRY_COMPARE(m_studio->currentName(), english);
        describe(german);
    }

    void addProperty(const QString &ofClass, const QString &kind, const QString &english, const QString &german) const
    {
        m_studio->goTo(ofClass);
        QVERIFY(m_studio->showSection(u"Properties"_s));
        use(u"Add"_s, kind);
        m_studio->find<QInputDialog>()->setTextValue(english);
        accept();
        describe(german);
        QVERIFY(m_studio->showSection(u"Type"_s));
    }

    void selectRow(const QString &name) const
    {
        auto *table = m_studio->find<QTableView>({}, m_studio->find<ElementPage>());
        table->selectRow(rowNamed(*table->model(), name).row());
    }

private slots:
    void init() { m_studio = std::make_unique<Studio>(); }
    void cleanup() { m_studio.reset(); }

    void buildsADictionary_data()
    {
        QTest::addColumn<Edition>("edition");
        QTest::newRow("1998") << Edition::Of1998;
        QTest::newRow("2012") << Edition::Of2012;
    }

    void buildsADictionary()
    {
        QFETCH(Edition, edition);
        Studio &studio = *m_studio;
        studio.window.files().create(edition);
        for (const char *field : {"name", "code", "supplierName", "supplierCode", "supplierTown"}) {
            if (auto *line = studio.find<QLineEdit>(QLatin1StringView(field), studio.find<FormDialog>()))
                line->setText(u"PIPES"_s);
        }
        studio.find<QListWidget>(u"translations"_s)
            ->findItems(u"German"_s, Qt::MatchExactly)
            .first()
            ->setCheckState(Qt::Checked);
        accept();
        if (edition == Edition::Of1998) {
            studio.session().open({dictionary().ids(ElementKind::Dictionary).first(), Attribute::Name, {u"de"_s}});
            studio.type(u"Rohre"_s);
        }

        emit studio.find<QLabel>({}, &studio.window.workbench()->navigator())->linkActivated(u"class"_s);
        nameNewClass(u"fitting"_s, u"Armatur"_s);
        for (const auto &[english, german] : {std::pair(u"pipe"_s, u"Rohr"_s), std::pair(u"valve"_s, u"Ventil"_s)}) {
            studio.goTo(u"fitting"_s);
            studio.window.workbench()->focusNavigator();
            studio.press(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
            nameNewClass(english, german);
        }

        addProperty(u"pipe"_s, u"New Condition"_s, u"heat"_s, u"Hitze"_s);
        select(u"Kind of type"_s, u"real measure"_s);
        enter(u"Unit"_s, u"°C"_s);
        addProperty(u"pipe"_s, u"New Property"_s, u"flow"_s, u"Durchfluss"_s);
        select(u"Kind of type"_s, u"real measure"_s);
        enter(u"Unit"_s, u"m^3/h"_s);
        enter(u"Value format"_s, u"NR2..5.1"_s);
        QVERIFY(studio.pageText().contains(u"dimension m³/s") && studio.pageText().contains(u"12345.4"));
        QVERIFY(studio.showSection(u"Description"_s));
        named<QPushButton>(u"Change Conditions"_s)->click();
        pick(u"heat"_s);
        QCOMPARE(shown(Attribute::Kind), u"dependent property");

        addProperty(u"fitting"_s, u"New Property"_s, u"colour"_s, u"Farbe"_s);
        select(u"Kind of type"_s, u"code from a list"_s);
        QVERIFY(studio.showSection(u"Values"_s));
        auto *grid = studio.find<GridView>();
        const QAbstractItemModelTester tester(grid->model());
        grid->setCurrentIndex(grid->model()->index(0, 0));
        grid->setFocus();
        QApplication::clipboard()->setText(
            u"Code\tEnglish\tGerman\r\nRED\tred\trot\r\nBLUE\t\"\"\"sky\"\" blue\"\tblau\r\n"_s);
        studio.press(Qt::CTRL | Qt::Key_V);
        QCOMPARE(shown(Attribute::Values), u"RED = red\nBLUE = \"sky\" blue");

        studio.goTo(u"valve"_s);
        QVERIFY(studio.showSection(u"Properties"_s));
        use(u"Case Of"_s, u"A Class of This"_s);
        pick(u"pipe"_s);
        pick(u"flow"_s);
        QCOMPARE(shown(Attribute::Imports), u"flow, heat");

        studio.press(Qt::CTRL | Qt::Key_S);
        studio.chooseFile(studio.path());
        QTRY_VERIFY(!studio.document().isModified());
        const Draft reopened = Draft::open(studio.path());
        for (const Finding &finding : Checker(reopened.loaded()).findings().all())
            QFAIL(qPrintable(finding.message));
        QCOMPARE(dictionary().changedSince(alignedTo(dictionary(), reopened.dictionary())), QList<ElementId>());
        QCOMPARE(reopened.baseline().kind(), Baseline::Kind::NeverReleased);
    }

    void nestsTypesAndNamesThem()
    {
        openUnreleased(Edition::Of2012);
        m_studio->goTo(u"PRP010"_s);
        QVERIFY(m_studio->showSection(u"Type"_s));
        select(u"Kind of type"_s, Printer::typeName(TypeKind::Aggregate));
        select(u"Kind of inner type"_s, Printer::typeName(TypeKind::Levels));
        enter(u"Upper bound"_s, u"4"_s);
        enter(u"Other units"_s, u"cm; inch"_s);
        const DataType type = *dictionary()[current()].dataType();
        QCOMPARE(type.aggregate->upper, 4);
        QCOMPARE(type.item->levels.size(), 3);
        QCOMPARE(type.item->item->unitOptions->alternatives.size(), 2);

        enter(u"Unit"_s, u"furlong"_s);
        QVERIFY(m_studio->answer(QMessageBox::Ok).contains(u"furlong"));
        QCOMPARE(named<QLineEdit>(u"Unit"_s)->text(), u"mm");
        enter(u"Unit"_s, u"pH"_s);
        QCOMPARE(ownInnermostType(dictionary()[current()]).unit->structure->kind, UnitKind::NonSi);
        enter(u"Unit"_s, u"mm"_s);

        activate();
        for (QPushButton *button : m_studio->window.findChildren<QPushButton *>()) {
            if (button->isVisible() && button->text().contains(u"Named Type"))
                button->click();
        }
        accept();
        QVERIFY(*dictionary()[dictionary()[current()].dataType()->target].dataType() == type);
    }

    void aReleasedTypeIsLockedButItsFormatIsNot()
    {
        QVERIFY(m_studio->openSample());
        m_studio->goTo(u"PRP010"_s);
        QVERIFY(named<QLineEdit>(u"Code"_s)->isReadOnly());
        QVERIFY(m_studio->showSection(u"Type"_s));
        QVERIFY(!named<QComboBox>(u"Kind of type"_s)->isEnabled() && named<QLineEdit>(u"Unit"_s)->isReadOnly());
        enter(u"Value format"_s, u"NR2..9.9"_s);
        QCOMPARE(m_studio->document().stepOf(current()).verdict, Verdict::Version);
        m_studio->press(Qt::CTRL | Qt::Key_Z);
        QVERIFY(!m_studio->document().isModified());
    }

    void valuesAreAddedMovedAndCopiedBack()
    {
        openUnreleased(Edition::Of2012);
        const QList<ElementId> properties = dictionary().ids(ElementKind::Property);
        m_studio->session().open({*std::ranges::find_if(properties,
                                                        [this](ElementId id) {
                                                            return ownInnermostType(dictionary()[id]).kind
                                                                   == TypeKind::CodeList;
                                                        }),
                                  Attribute::Values});
        auto *grid = m_studio->find<GridView>();
        const QAbstractItemModelTester tester(grid->model());
        const int count = grid->model()->rowCount();
        use(u"Add"_s);
        m_studio->type(u"=NEW"_s);
        m_studio->press(Qt::Key_Return);
        QTRY_COMPARE(grid->model()->index(count, 0).data().toString(), u"=NEW");
        use(u"Up"_s);
        QCOMPARE(grid->model()->index(count - 1, 0).data().toString(), u"=NEW");

        use(u"Copy All"_s);
        QVERIFY(QApplication::clipboard()->text().contains(u"\n'=NEW\t"));
        const int steps = m_studio->document().undoStack().count();
        grid->setCurrentIndex(grid->model()->index(0, 0));
        grid->paste();
        QCOMPARE(m_studio->document().undoStack().count(), steps);
        use(u"Paste as New Rows"_s);
        QCOMPARE(grid->model()->rowCount(), 2 * (count + 1));
        use(u"Remove"_s);
        QCOMPARE(grid->model()->rowCount(), 2 * count + 1);
    }

    void constraintsAreMadeAndChanged()
    {
        openUnreleased(Edition::Of2012);
        m_studio->goTo(u"FST010"_s);
        const qsizetype count = dictionary()[current()].as<Class>()->constraints.size();
        QVERIFY(m_studio->showSection(u"Constraints"_s));
        use(u"Add"_s, u"Narrow the Values"_s);
        select(u"Property"_s, u"nominal diameter"_s);
        enter(u"Minimum"_s, u"70"_s);
        enter(u"Maximum"_s, u"64,5"_s);
        QVERIFY(!m_studio->find<QDialogButtonBox>()->button(QDialogButtonBox::Ok)->isEnabled());
        enter(u"Minimum"_s, u"3"_s);
        accept();
        QVERIFY(dictionary()[current()].as<Class>()->constraints.last().domain->rule
                == DomainConstraint({RangeConstraint{3.0, 64.5, true, true}}).rule);
        use(u"Add"_s, u"Configuration"_s);
        accept();
        QCOMPARE(dictionary()[current()].as<Class>()->constraints.last().postcondition.size(), 1);

        // To open a constraint and close it again changes nothing.
        const int steps = m_studio->document().undoStack().count();
        auto *table = m_studio->find<QTableView>({}, m_studio->find<ElementPage>());
        for (int row = 0; row < count + 2; ++row) {
            table->selectRow(row);
            use(u"Change…"_s);
            accept();
        }
        QCOMPARE(m_studio->document().undoStack().count(), steps);
        use(u"Remove"_s);
        QCOMPARE(dictionary()[current()].as<Class>()->constraints.size(), count + 1);
        QTRY_VERIFY(!m_studio->document().isChecking());
        QCOMPARE(m_studio->document().findings().count(Severity::Error), 0);
    }

    void propertiesMoveAndTakeClassValues()
    {
        openUnreleased(Edition::Of1998);
        addProperty(u"FST004"_s, u"New Property"_s, u"tint"_s, u"Ton"_s);
        select(u"Kind of type"_s, u"code from a list"_s);
        const ElementId tint = current(), bolt = m_studio->idOf(u"FST003"_s);
        m_studio->goTo(u"FST004"_s);
        QVERIFY(m_studio->showSection(u"Properties"_s));
        selectRow(u"tint"_s);
        use(u"Class Value"_s, u"Class-Valued"_s);
        use(u"Class Value"_s, u"Set This"_s);
        accept();
        QVERIFY(shown(Attribute::Constants).contains(u"first value"));
        use(u"Move To"_s, u"Up to “bolt"_s);
        QCOMPARE(dictionary().usersOf(tint, Relation::Selector), QList{bolt});
        QCOMPARE(dictionary()[tint].scope, bolt);
        QTRY_VERIFY(!m_studio->document().isChecking());
        QCOMPARE(m_studio->document().findings().count(Severity::Error), 0);
    }

    void importsFromAReferencedDictionary()
    {
        QVERIFY(m_studio->open(readFile(samplePath(Edition::Of2012)).replace("PLIB_STUDIO", "OTHERS")));
        Document &document = m_studio->document();
        document.chooseNeverReleased();
        document.setReferencedPaths({samplePath(Edition::Of2012)});
        ElementId id;
        document.edit({}, {}, [&id](Maker &maker) { id = maker.addClass({}, ClassKind::Item, u"ours"_s, {u"en"_s}); });
        QTRY_VERIFY(!document.isChecking());
        const qsizetype elements = dictionary().ids().size();
        m_studio->session().open({id, Attribute::Properties});
        use(u"Case Of"_s, u"A Class of fasteners"_s);
        pick(u"FST010"_s);
        pick(u"PRP001"_s);
        const CaseOf caseOf = dictionary()[id].as<Class>()->caseOf.valueOrDefault();
        QVERIFY(caseOf.properties.size() == 1 && !dictionary()[caseOf.properties.first()].isDescribed);
        QTRY_VERIFY(!document.isChecking());
        QCOMPARE(document.findings().count(Severity::Error), 0);
        use(u"Case Of"_s, u"No Longer"_s);
        QCOMPARE(dictionary().ids().size(), elements);
    }

    void figuresAreAttachedShownAndMissed_data() { buildsADictionary_data(); }

    void figuresAreAttachedShownAndMissed()
    {
        QFETCH(Edition, edition);
        QVERIFY(m_studio->openSample(edition));
        const QTemporaryDir elsewhere;
        QImage drawing(40, 30, QImage::Format_RGB32);
        drawing.fill(Qt::blue);
        QVERIFY(drawing.save(elsewhere.filePath(u"my drawing.png"_s)));
        m_studio->goTo(u"PRP010"_s);
        m_studio->find<QPushButton>({}, m_studio->find<FigureRow>())->click();
        m_studio->chooseFile(elsewhere.filePath(u"my drawing.png"_s));
        activate();
        QCOMPARE(named<QLabel>(u"Figure"_s)->pixmap().size(), drawing.size());
        QCOMPARE(m_studio->document().stepOf(current()).verdict, Verdict::Revision);
        QVERIFY(m_studio->save());

        const Draft reopened = Draft::open(m_studio->path());
        QCOMPARE(Checker(reopened.loaded()).findings().count(Severity::Error), 0);
        QCOMPARE(findFigure(reopened.dictionary(), findByCode(reopened.dictionary(), u"PRP010"_s).first(),
                            m_studio->path({}))
                     .name,
                 u"my_drawing.png");
        QVERIFY(QFile::remove(m_studio->path(u"my_drawing.png"_s)));
        m_studio->goTo(u"PRP001"_s);
        m_studio->goTo(u"PRP010"_s);
        QVERIFY(m_studio->pageText().contains(u"my_drawing.png, is missing"));
    }
};

PLIB_TEST_SUITE(PageEditingTest)

#include "pageeditingtest.moc"
