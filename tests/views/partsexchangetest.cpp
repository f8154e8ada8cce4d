#include "views/catalogue/exchange/partsexchange.h"
#include "parts/partediting.h"
#include "tests/views/studio.h"
#include "views/catalogue/exchange/importdialog.h"
#include "views/catalogue/exchange/mappingmodel.h"
#include "views/catalogue/exchange/previewmodel.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QTabBar>
#include <QTableView>

namespace plib::test {

class PartsExchangeTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Studio> m_studio;
    QPointer<ImportDialog> m_dialog;

    template<typename Widget>
    Widget *child(const char *name = nullptr) const
    {
        return m_dialog->findChild<Widget *>(QString::fromLatin1(name));
    }

    [[nodiscard]] bool settles() const
    {
        return QTest::qWaitFor([this] { return !m_dialog->isBusy(); });
    }

    [[nodiscard]] bool startImport(const QString &ofClass, const QByteArray &table)
    {
        writeFile(m_studio->path(u"table.csv"_s), table);
        importParts(m_studio->session(), m_studio->idOf(ofClass), &m_studio->window);
        m_studio->chooseFile(m_studio->path(u"table.csv"_s));
        if (!QTest::qWaitFor([this] { return bool(m_dialog = m_studio->find<ImportDialog>()); }))
            return false;
        new QAbstractItemModelTester(child<MappingModel>(), m_dialog);
        new QAbstractItemModelTester(child<PreviewModel>(), m_dialog);
        return settles();
    }

    QString tabs() const
    {
        QStringList texts;
        for (int tab = 0; tab < child<QTabBar>()->count(); ++tab) {
            if (child<QTabBar>()->isTabVisible(tab))
                texts.append(child<QTabBar>()->tabText(tab));
        }
        return texts.join(u' ');
    }

    const Catalogue *catalogue(const QString &ofClass) const
    {
        return partsOf(m_studio->document().dictionary(), m_studio->idOf(ofClass));
    }

private slots:
    void init()
    {
        m_studio = std::make_unique<Studio>();
        QVERIFY(m_studio->openSample());
    }

    void cleanup() { m_studio.reset(); }

    void thePreviewShowsWhatHappensAndTakesCorrections()
    {
        QVERIFY(startImport(u"FST010"_s,
                            "PRP001;PRP002;PRP020;PRP030;mass;<b>Weight</"
                            "b>\n5;10;8.8;PLAIN;2,7;1\n5;16;8.8;ZN;3,6;1\n5;11;8.8;ZN;2;1\n5;12;8.8;gold;3;1\n"));
        QCOMPARE(tabs(), u"All (4) New (1) Changed (1) Unchanged (1) Faulty (1)"_s);
        QVERIFY(child<QPlainTextEdit>()->toPlainText().startsWith(u"Row 5, PRP030: “gold” is not in the value list"));
        QVERIFY(child<QLabel>("importState")->text().contains(u"1 faulty row"));

        auto *preview = child<PreviewModel>();
        QVERIFY(preview->setData(child<QTableView>("preview")->currentIndex(), u"zn"_s, Qt::EditRole));
        QVERIFY(settles());
        QCOMPARE(tabs(), u"All (4) New (2) Changed (1) Unchanged (1) Faulty (0)"_s);
        QCOMPARE(preview->index(1, 5).data(), u"3.5 → 3.6"_s);

        child<QPushButton>("import")->click();
        QCOMPARE(catalogue(u"FST010"_s)->parts.size(), 26);
        QCOMPARE(m_studio->document().undoStack().count(), 1);
        m_studio->document().undoStack().undo();
        QCOMPARE(catalogue(u"FST010"_s)->parts.size(), 24);
    }

    void aCellThatIsStillBeingCorrectedIsImported()
    {
        QVERIFY(startImport(u"FST010"_s, "PRP001;PRP002;PRP020;PRP030\n5;11;8.8;ZN\n5;1O;8.8;ZN\n5;13;8.8;gold\n"));
        auto *rows = child<QTableView>("preview");
        rows->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(rows->window()));
        rows->setFocus();
        rows->edit(rows->currentIndex());
        m_studio->type(u"14"_s);
        child<QPushButton>("import")->click();
        QTRY_COMPARE(catalogue(u"FST010"_s)->parts.size(), 26);
    }

    void columnsAndTheDecimalMarkCanBeChosen()
    {
        QVERIFY(startImport(u"FST010"_s, "PRP001;PRP002;PRP020;PRP030;Weight (kg)\n5;10;8;PLAIN;1,250\n"));
        auto *mapping = child<MappingModel>();
        const qsizetype mass = mapping->targetNames().indexOf(QRegularExpression(u"mass.*"_s));
        QVERIFY(mapping->setData(mapping->index(4, MappingModel::Target), int(mass), Qt::EditRole));
        QVERIFY(settles());
        QCOMPARE(mapping->index(4, MappingModel::Unit).data(), u"kg"_s);
        QVERIFY(child<QLabel>("importState")->text().contains(u"answer 1 question"));
        QVERIFY(!child<QPushButton>("import")->isEnabled());

        auto *preview = child<PreviewModel>();
        preview->setData(preview->index(0, 3), u"8.8"_s, Qt::EditRole);
        child<QComboBox>("decimalMark")->setCurrentIndex(2);
        QVERIFY(settles());
        QCOMPARE(preview->index(0, 5).data(), u"2.7 → 1250 [1,250 kg]"_s);
    }

    void aWordThatIsNotListedIsCorrectedOnce()
    {
        QVERIFY(startImport(u"FST010"_s, "PRP001;PRP002;PRP020;PRP030\n5;11;8.8;galv\n5;13;8.8;gold\n5;14;8.8;galv\n"));
        QVERIFY(child<PreviewModel>()->setData(child<QTableView>("preview")->currentIndex(), u"ZN"_s, Qt::EditRole));
        QVERIFY(settles());
        QCOMPARE(tabs(), u"All (3) New (2) Changed (0) Unchanged (0) Faulty (1)"_s);
    }

    void aDoubtIsOneQuestionThatShowsBothResults()
    {
        QVERIFY(startImport(u"FST010"_s, "PRP001;PRP002;PRP020;PRP030\n5;1/2;8.8;ZN\n5;3/4;8.8;ZN\n"));
        QCOMPARE(m_dialog->findChildren<QRadioButton *>().size(), 2);
        QCOMPARE(child<QRadioButton>("inch 1")->text(), u"Inches: 12.7 mm"_s);
        QCOMPARE(child<QRadioButton>("no-inch 1")->text(), u"The unit of the column: 0.5 mm"_s);
        QVERIFY(!child<QPushButton>("import")->isEnabled());
        child<QRadioButton>("inch 1")->click();
        QVERIFY(settles());
        QCOMPARE(tabs(), u"All (2) New (2) Changed (0) Unchanged (0) Faulty (0)"_s);
        QCOMPARE(child<PreviewModel>()->index(1, 2).data(), u"19.05 [3/4 inch]"_s);
    }

    void theEncodingIsShownAndCanBeChanged()
    {
        QVERIFY(startImport(u"FST003"_s, "Article number,mass\nGr\xF6\xDF"
                                         "e 1,2\n"));
        auto *encoding = child<QComboBox>("encoding");
        QCOMPARE(encoding->currentData(), u"Windows-1252"_s);
        encoding->setCurrentIndex(encoding->findData(u"Windows-1251"_s));
        emit encoding->activated(encoding->currentIndex());
        QVERIFY(settles());
        QCOMPARE(child<PreviewModel>()->index(0, 1).data(), u"GrцЯe 1"_s);
    }

    void rowsCanBeChosenByAColumn()
    {
        QVERIFY(startImport(u"FST003"_s, "Article number,Family,mass\nA-1,Bolt,2\nA-2,Nut,2\nA-3,bolt,2\nTotal,,6\n"));
        QMenu *menu = child<QPushButton>("rowChoice")->menu();
        emit menu->aboutToShow();
        QAction *bolts = menu->actions().last()->menu()->actions().first();
        QVERIFY(bolts->text().startsWith(u"Bolt\t2 row"));
        bolts->trigger();
        QVERIFY(settles());
        QCOMPARE(tabs(), u"All (4) New (2) Changed (0) Unchanged (0) Faulty (0) Left out (2)"_s);
        child<QPushButton>("import")->click();
        QCOMPARE(catalogue(u"FST003"_s)->parts.size(), 2);
    }

    void theFirstPartsBringTheirKey()
    {
        const qsizetype properties = m_studio->document().dictionary().ids(ElementKind::Property).size();
        QVERIFY(startImport(u"FST003"_s, "Article number,mass\nA-1,2\nA-2,2\n"));
        auto *mapping = child<MappingModel>();
        const QModelIndex key = mapping->index(0, MappingModel::Key);
        QCOMPARE(key.data(Qt::CheckStateRole), Qt::Checked);
        mapping->setData(key, Qt::Unchecked, Qt::CheckStateRole);
        QVERIFY(settles());
        QVERIFY(child<QLabel>("importState")->text().contains(u"Choose its key"));
        mapping->setData(key, Qt::Checked, Qt::CheckStateRole);
        QVERIFY(settles());
        child<QPushButton>("import")->click();
        QCOMPARE(catalogue(u"FST003"_s)->parts.size(), 2);
        QCOMPARE(m_studio->session().printer().name(catalogue(u"FST003"_s)->keys.first()), u"article number"_s);
        QCOMPARE(m_studio->document().dictionary().ids(ElementKind::Property).size(), properties + 1);
    }

    void anExportComesBackUnchanged()
    {
        exportParts(m_studio->session(), m_studio->idOf(u"FST010"_s), &m_studio->window);
        m_studio->chooseFile(m_studio->path(u"out.xlsx"_s));
        QTRY_VERIFY(QFile::exists(m_studio->path(u"out.xlsx"_s)));
        QVERIFY(startImport(u"FST010"_s, readFile(m_studio->path(u"out.xlsx"_s))));
        QCOMPARE(tabs(), u"All (24) New (0) Changed (0) Unchanged (24) Faulty (0)"_s);
        QVERIFY(!child<QPushButton>("import")->isEnabled());
    }

    void anUnreadableTableSaysWhy()
    {
        QVERIFY(startImport(u"FST010"_s, "PK\3\4 and nothing else"));
        QVERIFY(child<QLabel>("importState")->text().startsWith(u"Cannot read table.csv: "));
    }
};

PLIB_TEST_SUITE(PartsExchangeTest)

} // namespace plib::test

#include "partsexchangetest.moc"
