#include "tests/views/pagework.h"
#include "views/dictionary/tree/elementtree.h"
#include "views/shared/dialogs/formdialog.h"
#include "views/shared/widgets/gridview.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTableWidget>

using namespace plib;
using namespace plib::test;

/// The rarer parts of the model: what a value list says of itself, meanings of allowed values, markup and icons.
class DetailEditingTest : public QObject, PageWork
{
    Q_OBJECT

    const DataType &type() const { return ownInnermostType(dictionary()[current()]); }
    int steps() const { return m_studio->document().undoStack().count(); }
    bool canAccept() const { return m_studio->find<QDialogButtonBox>()->button(QDialogButtonBox::Ok)->isEnabled(); }

    void openAValueList() const
    {
        const QList<ElementId> all = dictionary().ids(ElementKind::Property);
        const auto hasList = [this](ElementId id) { return bool(ownInnermostType(dictionary()[id]).valueList); };
        m_studio->session().open({*std::ranges::find_if(all, hasList), Attribute::Values});
    }

    void verifySavedWithoutErrors() const
    {
        QVERIFY(m_studio->save());
        const Draft reopened = Draft::open(m_studio->path());
        for (const Finding &finding : Checker(reopened.loaded()).findings().all())
            QVERIFY2(finding.severity != Severity::Error, qPrintable(finding.message));
        QCOMPARE(dictionary().changedSince(alignedTo(dictionary(), reopened.dictionary())), QList<ElementId>());
    }

    void startConstraint(const QString &property, const QString &kind)
    {
        openUnreleased(Edition::Of2012);
        m_studio->goTo(u"FST010"_s);
        QVERIFY(m_studio->showSection(u"Constraints"_s));
        use(u"Add"_s, u"Narrow the Values"_s);
        select(u"Property"_s, property);
        select(u"Kind of constraint"_s, kind);
    }

private slots:
    void init() { m_studio = std::make_unique<Studio>(); }
    void cleanup() { m_studio.reset(); }

    void aValueListDescribesItself_data()
    {
        QTest::addColumn<Edition>("edition");
        QTest::newRow("1998") << Edition::Of1998;
        QTest::newRow("2012") << Edition::Of2012;
    }

    void aValueListDescribesItself()
    {
        QFETCH(Edition, edition);
        openUnreleased(edition);
        openAValueList();
        const int before = steps();
        use(u"About the List…"_s);
        enter(u"Source"_s, u"ISO 898-1"_s);
        if (edition == Edition::Of2012) {
            enter(u"Definition, German"_s, u"übliche Werte"_s);
            enter(u"Icon"_s, u"../list.png"_s);
            QVERIFY(!canAccept());
            enter(u"Icon"_s, u"list.png"_s);
        }
        m_studio->find<QPushButton>(u"add"_s, m_studio->find<FormDialog>())->click();
        QVERIFY(!canAccept());
        const auto *terms = m_studio->find<QTableWidget>();
        terms->item(terms->rowCount() - 1, 1)->setText(u"Güte"_s);
        terms->item(terms->rowCount() - 1, 3)->setText(u"grade; rank"_s);
        accept();
        const ValueList list = *type().valueList;
        QCOMPARE(list.source->identifier.shown({}), u"ISO 898-1");
        QCOMPARE(list.terms.last().preferred.in({u"de"_s}), u"Güte");
        QCOMPARE(list.terms.last().synonyms.size(), 2);
        QCOMPARE(list.definition.isSet(), edition == Edition::Of2012);
        QCOMPARE(bool(list.icon), edition == Edition::Of2012);

        use(u"About the List…"_s);
        accept();
        QCOMPARE(steps(), before + 1);
        verifySavedWithoutErrors();
    }

    void aValueCitesADocument()
    {
        openUnreleased(Edition::Of1998);
        const ElementId document = dictionary().ids(ElementKind::Document).first();
        openAValueList();
        QAbstractItemModel &model = *m_studio->find<GridView>()->model();
        for (const int fromEnd : {1, 2})
            QVERIFY(model.setData(model.index(0, model.columnCount() - fromEnd), dictionary()[document].code));
        const ListedValue value = type().valueList->values.first();
        QCOMPARE(value.source->document, document);
        QCOMPARE(value.meaning.icon->document, document);
        QVERIFY(m_studio->document().setValue({document, Attribute::Locations},
                                              u"https://example.org/en; https://example.org/de"_s));
        QCOMPARE(dictionary()[document].as<DocumentElement>()->locationLanguages->languages.size(), 2);
        verifySavedWithoutErrors();
    }

    void aFaultyPatternIsRefused()
    {
        startConstraint(u"product standard"_s, u"matches a pattern"_s);
        enter(u"Allowed"_s, u"(?i)iso.*"_s);
        QVERIFY(!canAccept());
        enter(u"Allowed"_s, u"[A-Z-[X]]+ .*"_s);
        QVERIFY(canAccept());
        accept();
    }

    void meaningsFollowTheirValues()
    {
        startConstraint(u"nominal diameter"_s, u"is one of"_s);
        enter(u"Allowed"_s, u"4; 8"_s);
        enter(u"Meanings"_s, u"thin"_s);
        QVERIFY(!canAccept());
        enter(u"Meanings"_s, u"thin; thick"_s);
        accept();
        const auto change = [this](const QString &language, const QString &values, const QString &meanings) {
            m_studio->session().setLanguage({language});
            auto *table = m_studio->find<QTableView>({}, m_studio->find<ActionBar>()->parentWidget());
            table->clearSelection();
            table->selectRow(int(dictionary()[current()].as<Class>()->constraints.size()) - 1);
            use(u"Change…"_s);
            enter(u"Allowed"_s, values);
            enter(u"Meanings"_s, meanings);
            accept();
        };
        const auto meanings = [this] {
            const Constraint &last = dictionary()[current()].as<Class>()->constraints.last();
            return std::get<EnumerationConstraint>(last.domain->rule).meanings;
        };
        change(u"de"_s, u"6; 8"_s, u"mittel; dick"_s);
        const ListedValue second = meanings()->valueList->values.last();
        QCOMPARE(second.meaning.preferred.in({u"en"_s}), u"thick");
        QCOMPARE(second.meaning.preferred.in({u"de"_s}), u"dick");
        verifySavedWithoutErrors();
        change(u"de"_s, u"6; 8"_s, {});
        QVERIFY(!meanings());
    }

    void symbolsAndUnitsTakeMarkup_data() { aValueListDescribesItself_data(); }

    void symbolsAndUnitsTakeMarkup()
    {
        QFETCH(Edition, edition);
        openUnreleased(edition);
        m_studio->goTo(u"PRP010"_s);
        enter(u"Symbol"_s, u"d_1"_s);
        const auto markUp = [this](const QString &markup) {
            m_studio->find<QPlainTextEdit>(u"markup"_s)->setPlainText(markup);
            accept();
        };
        named<QPushButton>(u"Markup of Symbol"_s)->click();
        markUp(u"d<sub>1</sub>"_s);
        QCOMPARE(dictionary()[current()].as<Property>()->symbol->markup, u"d<sub>1</sub>"_s);

        QVERIFY(m_studio->showSection(u"Type"_s));
        m_studio->find<QPushButton>(u"spelling"_s)->click();
        markUp(u"<i>mm</i>"_s);
        QCOMPARE(type().unit->spelling->markup, u"<i>mm</i>"_s);
        if (edition == Edition::Of2012) {
            enter(u"Other units"_s, u"cm"_s);
            enter(u"Identifiers of other units"_s, u"0112-1#05-UAA375#1"_s);
            QCOMPARE(type().unitOptions->alternativeIdentifiers.size(), 1);
            QVERIFY(m_studio->document().setValue({current(), Attribute::Icon}, u"icon.png"_s));
            QCOMPARE(dictionary()[current()].names.icon->files, QStringList{u"icon.png"_s});
        }
        verifySavedWithoutErrors();
    }

    void theKeyForASubclassAlsoMakesTheFirstClass()
    {
        m_studio->window.files().create(Edition::Of2012);
        for (const char *field : {"code", "supplierName", "supplierCode", "supplierTown"})
            m_studio->find<QLineEdit>(QLatin1StringView(field), m_studio->find<FormDialog>())->setText(u"PUMPS"_s);
        accept();
        m_studio->press(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
        QCOMPARE(m_studio->currentName(), u"new class");
        const QAbstractItemModelTester tester(m_studio->find<ElementTree>()->model());
        m_studio->press(Qt::Key_Escape);
        m_studio->press(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
        QCOMPARE(tester.model()->rowCount(), 1);
        QCOMPARE(tester.model()->rowCount(tester.model()->index(0, 0)), 1);
    }
};

PLIB_TEST_SUITE(DetailEditingTest)

#include "detaileditingtest.moc"
