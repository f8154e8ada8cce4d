#include "parts/partediting.h"
#include "parts/partexport.h"
#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"
#include "tests/model/parts/valvefile.h"

#include <QJsonArray>
#include <QRandomGenerator>
#include <QStandardPaths>
#include <QUrl>

namespace plib::test {

/// Through the real `plib parts`.
class PartImportTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Program> m_plib;

    QByteArray file(const char *name = "a.p21") const { return readFile(m_plib->path(name)); }

    Program::Result import(const QByteArray &table, const QByteArray &options = {}) const
    {
        writeFile(m_plib->path("t.csv"), table);
        return m_plib->run("parts import a.p21 VALVE t.csv " + options);
    }

    QList<Box<Part>> partsIn(const char *name, const char *ofClass = "VALVE") const
    {
        const Dictionary dictionary = LoadedFile::read(file(name))->dictionary();
        const Catalogue *catalogue = partsOf(dictionary, idOf(dictionary, ofClass));
        return catalogue ? catalogue->parts : QList<Box<Part>>();
    }

    /// "new changed unchanged faulty".
    static QString countsOf(const Program::Result &result)
    {
        QStringList counts;
        for (const QString &name : {u"new"_s, u"changed"_s, u"unchanged"_s, u"faulty"_s})
            counts.append(QString::number(result.json()[name].toInt(-1)));
        return counts.join(u' ');
    }

    void fillWithEveryType() const
    {
        const Program::Result result =
            import("MARK;Order number;Designation de;BORE;TURNS;FINISH;SHUT;WALL min;WALL "
                   "max;FLOW;FLOW@HEAT;HOLES;NOTES;MAIN/class;MAIN/TURNS;SPARES\n"
                   "007;=A1;\"Ventil\nmit "
                   "Hebel\";1,125;-3;plain;ja;1;2,5;4;-20;\"1;?;3\";\"a;\"\"b;c\"\"\";RING;2;(BORE=1 in)\n"
                   "+1;1e3;;0,12345678901234567;9007199254740993;zinc;nein;;;;;;[];;;\n",
                   "--key MARK");
        QVERIFY2(result.exit == 0, qPrintable(result.error));
    }

    void verifyRoundTrips(const QByteArray &ofClass) const
    {
        for (const QByteArray table : {"r.csv", "Größe.xlsx"}) {
            QCOMPARE(m_plib->run("parts export a.p21 " + ofClass + ' ' + table).exit, 0);
            const Program::Result result = m_plib->run("parts import a.p21 " + ofClass + ' ' + table + " -o b.p21");
            QCOMPARE(result.error, QString());
            QCOMPARE(file("b.p21"), file());
        }
    }

private slots:
    void init()
    {
        m_plib = std::make_unique<Program>();
        writeFile(m_plib->path("a.p21"), valveFile());
    }

    void exportThenImportChangesNothing()
    {
        fillWithEveryType();
        QCOMPARE(rulesOf(file(), Severity::Error), rulesOf(valveFile(), Severity::Error));
        verifyRoundTrips("VALVE");
        // And the table alone is enough to make the same parts again.
        writeFile(m_plib->path("empty.p21"), valveFile());
        QCOMPARE(m_plib->run("parts import empty.p21 VALVE r.csv --key MARK").exit, 0);
        QVERIFY(partsIn("empty.p21") == partsIn("a.p21"));

        writeFile(m_plib->path("a.p21"), readFile(samplePath(Edition::Of1998)));
        QFile::remove(m_plib->path("a.draft.json"));
        QFile::remove(m_plib->path("a.baseline.p21"));
        verifyRoundTrips("FST010");
    }

    void theReferenceFileSurvivesToo()
    {
        const QString path = sharedPath(u"cases/rules/1998/valid-everything.p21"_s);
        SKIP_WITHOUT(path);
        writeFile(m_plib->path("a.p21"), readFile(path));
        verifyRoundTrips("HEXAGON");
    }

    void soDoesAWorkbookThatLibreOfficeHasSaved()
    {
        const QString office = QStandardPaths::findExecutable(u"soffice"_s);
        if (office.isEmpty())
            QSKIP("LibreOffice is not installed.");
        fillWithEveryType();
        QCOMPARE(m_plib->run("parts export a.p21 VALVE t.xlsx").exit, 0);
        QCOMPARE(QProcess::execute(
                     office, {u"-env:UserInstallation="_s + QUrl::fromLocalFile(m_plib->path("profile")).toString(),
                              u"--headless"_s, u"--convert-to"_s, u"xlsx"_s, u"--outdir"_s, m_plib->path("saved"),
                              m_plib->path("t.xlsx")}),
                 0);
        QCOMPARE(countsOf(m_plib->run("parts import a.p21 VALVE saved/t.xlsx --json")), u"0 0 2 0"_s);
    }

    void anEmptyClassGivesATemplate()
    {
        const Dictionary world = LoadedFile::read(valveFile())->dictionary();
        const Workbook workbook = workbookOfParts(world, idOf(world, "VALVE"), world.languages().last());
        const Sheet &sheet = workbook.sheets.first();
        QCOMPARE(sheet.rows.size(), 1);
        QCOMPARE(toText(sheet.at(0, 4)), u"Innenmaß (BORE) [mm]"_s);
        QVERIFY(sheet.columns[3].isText && !sheet.columns[4].isText);
        const SheetRange choices = sheet.columns[7].choices.value_or(SheetRange());
        QCOMPARE(toText(workbook.sheets.last().at(choices.lastRow, choices.column)), u"01"_s);
        QCOMPARE(sheet.columns[7].hint, u"ZN: verzinkt\n01: plain"_s);
    }

    void addsAndUpdatesByKey()
    {
        QCOMPARE(import("mark,bore\nA,1\n").exit, 2);
        QCOMPARE(countsOf(import("mark,bore,turns,order number\nA,1,5,N1\nB,2,6,N2\n", "--key mark --json")),
                 u"2 0 0 0"_s);
        const Program::Result result =
            import("Price list\n\nPrice;d [in];mark;turns\n\n9; 1 ;B;\n9;1 mm;A;5\n9;0,5;C;\n", "--json");
        QCOMPARE(countsOf(result), u"1 1 1 0"_s);
        QVERIFY(result.error.contains(u"Column A “Price” is not used"));
        QCOMPARE(countsOf(import("order number,outer\n,mm\nN1,7\n", "--json")), u"0 1 0 0"_s);
        m_plib->run("parts export a.p21 VALVE r.csv");
        QVERIFY(file("r.csv").contains("\nA,N1,,,1,7,5,"));
        QVERIFY(file("r.csv").contains("\nB,N2,,,25.4,,,"));
        QVERIFY(file("r.csv").contains("\nC,,,,12.7,,,"));
    }

    void aFaultyRowChangesNothing()
    {
        const Program::Result result =
            import("mark,bore,finish,wall min,wall "
                   "max,flow\nA,1\nB,wide\nC,1,gold\nA,2\n,1\nD,1,,3,2\nE,1,,,,4\nF,1,5,,,,\nG,1,ZN,1,2,,5\n",
                   "--key MARK --json");
        QCOMPARE(result.exit, 1);
        QStringList places;
        for (const QJsonValue fault : result.json()[u"faults"].toArray())
            places.append(fault[u"column"].toString() + QString::number(fault[u"row"].toInt()));
        QCOMPARE(places.join(u' '), u"B3 C4 A5 A6 D7 8 C9 G10"_s);
        QVERIFY(result.error.contains(u"row 3, column B “bore”: “wide” is not a number."));
        QCOMPARE(file(), valveFile());
        QVERIFY(!QFile::exists(m_plib->path("a.draft.json")));
        QVERIFY(import("mark,bore [kg]\nA,1\n", "--key MARK")
                    .error.contains(u"column B (bore [kg]): “kg” cannot be converted"));
    }

    void ambiguousNumbersAreRefusedUnlessTheTableTells_data()
    {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QByteArray>("options");
        QTest::addColumn<double>("expected"); // 0 for a refusal.
        const auto row = [](const char *rows, const char *options, double expected) {
            QTest::newRow(QByteArray(rows).replace('\n', ' ') + options)
                << QByteArray(rows) << QByteArray(options) << expected;
        };
        row("mark;bore\nA;1,250\n", "", 0);
        row("mark;bore\nA;1.250\n", "", 0);
        row("mark,bore\nA,1.250\n", "", 1.25);
        row("mark,bore\nA,\"1,250\"\nB,2.5\n", "", 0);
        row("mark,bore\nA,\"1,250\"\nB,\"2,000.5\"\n", "", 1250);
        row("mark;bore\nA;1,250\nB;2,5\n", "", 1.25);
        row("mark;bore\nA;1,250\nB;2,5\nC;2.5\n", "", 0);
        row("mark;bore\nA;1.250\nB;1.000,5\n", "", 1250);
        row("mark;bore\nA;1,250\n", "--decimal comma", 1.25);
        row("mark;bore\nA;1,250\n", "--decimal point", 1250);
    }

    void ambiguousNumbersAreRefusedUnlessTheTableTells()
    {
        QFETCH(QByteArray, table);
        QFETCH(QByteArray, options);
        QFETCH(double, expected);
        const Program::Result result = import(table, "--key MARK " + options);
        QCOMPARE(result.error.contains(u"is ambiguous") && result.error.contains(u"--decimal"), expected == 0);
        const QList<Box<Part>> parts = partsIn("a.p21");
        QCOMPARE(parts.isEmpty() ? 0 : std::get<double>(parts.first()->values.last().value), expected);
    }

    void aRefusalNamesTheCellAndTheOptionThatSettlesIt()
    {
        const QByteArray table = "mark,bore\nA,1/4\nB,1/2\n";
        const Program::Result refused = import(table, "--key MARK --json");
        QCOMPARE(refused.exit, 1);
        QCOMPARE(refused.error.count(u"has no unit"_s), 1);
        QVERIFY2(refused.error.contains(u"row 2, column B “bore”")
                     && refused.error.contains(u"--assume B=inch (Inches: 6.35 mm)"),
                 qPrintable(refused.error));
        QCOMPARE(refused.json()[u"questions"][0][u"choices"][1][u"result"].toString(), u"0.25 mm"_s);
        QCOMPARE(file(), valveFile());
        QCOMPARE(import(table, "--key MARK --assume B=yards").exit, 2);
        QCOMPARE(import(table, "--key MARK --assume Z=inch").exit, 2);
        QCOMPARE(import(table, "--key MARK --assume bore=inch").error, QString());
        QCOMPARE(std::get<double>(partsIn("a.p21").first()->values.last().value), 6.35);
    }

    void aQuestionAboutTheFileKeepsAllRowsOut()
    {
        const QByteArray table = "mark,order number,bore\nA,N1,1\nB,\",2\nC,N3,3\nD,\",4\n";
        const Program::Result refused = import(table, "--key MARK");
        QCOMPARE(refused.exit, 1);
        QVERIFY2(refused.error.contains(u"cell B3") && refused.error.contains(u"--assume quotes-are-text"),
                 qPrintable(refused.error));
        QCOMPARE(file(), valveFile());
        QCOMPARE(countsOf(import(table, "--key MARK --assume quotes-are-text --json")), u"4 0 0 0"_s);
    }

    void theEncodingIsNamedAndCanBeChosen()
    {
        const QByteArray table =
            "mark,bore\n\xCA\xEB\xE0\xEF\xE0\xED \xEE\xE1\xF0\xE0\xF2\xED\xFB\xE9 \xEB\xE0\xF2\xF3\xED\xED\xFB\xE9,1\n";
        const Program::Result detected = import(table, "--key MARK --json --dry-run");
        QCOMPARE(detected.json()[u"encoding"].toString(), u"Windows-1251"_s);
        QVERIFY(detected.error.contains(u"--encoding"));
        QCOMPARE(import(table, "--key MARK --encoding windows-1252").error, QString());
        QVERIFY(std::get<QString>(partsIn("a.p21").first()->values.first().value).startsWith(u"Êëàïàí"));
    }

    void columnsUnitsAndRowsCanBeChosen()
    {
        const Program::Result result =
            import("mark,family,width,outer\nA,tap,2,9\nB,pump,3,9\n",
                   "--key MARK --only family=Tap --column width=BORE --unit C=inch --column D= --json");
        QCOMPARE(result.error, QString());
        QCOMPARE(result.json()[u"skipped"].toInt(), 1);
        m_plib->run("parts export a.p21 VALVE r.csv");
        QVERIFY(file("r.csv").contains("\nA,,,,50.8,,"));
    }

    void droppedZerosAreNoticed()
    {
        import("mark,order number\n007,0815\n", "--key MARK");
        QVERIFY(import("mark\n7\n", "--dry-run").error.contains(u"The catalogue has “007”"));
        QVERIFY(import("mark,order number\n007,815\n", "--dry-run").error.contains(u"The catalogue has “0815”"));
        QCOMPARE(partsIn("a.p21").size(), 1);
    }

    void anArticleNumberCanBeAdded()
    {
        QCOMPARE(countsOf(import("Article number,bore\nV-1,1\n", "--article-number --json")), u"1 0 0 0"_s);
        QCOMPARE(countsOf(import("Article number,bore\nV-1,2\n", "--json")), u"0 1 0 0"_s);
    }

    void typesAndConstraintsComeFromTheReferencedDictionary()
    {
        writeFile(
            m_plib->path("standard.p21"),
            valveFile(
                Edition::Of2012,
                {u"valve.def constraints=({INTEGRITY_CONSTRAINT $ #bore {RANGE_CONSTRAINT 1.0 9.0 .T. .T.}})"_s}));
        writeFile(m_plib->path("a.p21"),
                  fileOf("#1=GLOBAL_LANGUAGE_ASSIGNMENT('en');\n#2=SUPPLIER_BSU('0999/1///"
                         "VALVES',*);\n#3=CLASS_BSU('ROOT','001',#2);\n"
                         "#4=CLASS_BSU('VALVE','001',#2);\n#5=PROPERTY_BSU('BORE','001',#3);\n#6=PROPERTY_BSU('FLOW','"
                         "001',#3);\n"
                         "#7=SUPPLIER_BSU('0999/1///"
                         "OURS',*);\n#8=CLASS_BSU('TAP','001',#7);\n#9=ITEM_NAMES(LABEL('tap'),(),$,$,$);\n"
                         "#10=ITEM_CLASS_CASE_OF(#8,$,'01',#9,TEXT('our "
                         "valve'),$,$,$,$,(),(),$,(),(),$,*,*,*,*,*,(#4),(#5,#6),(),(),());\n"));
        writeFile(m_plib->path("t.csv"), "inner size [cm],flow,flow at heat\n0.5,3,20\n1,,\n");
        QVERIFY(m_plib->run("parts import a.p21 TAP t.csv --key BORE").error.contains(u"--with"));
        const Program::Result refused =
            m_plib->run("parts import a.p21 TAP t.csv --key BORE --with standard.p21 --json");
        QCOMPARE(countsOf(refused), u"1 0 0 1"_s);
        QVERIFY2(refused.error.contains(u"row 3, column A") && refused.error.contains(u"cannot be 10"),
                 qPrintable(refused.error));

        writeFile(m_plib->path("t.csv"), "inner size [cm],flow,flow at heat\n0.5,3,20\n");
        QCOMPARE(m_plib->run("parts import a.p21 TAP t.csv --key BORE --with standard.p21").exit, 0);
        QVERIFY(file().contains("PROPERTY_BSU('HEAT'"));
        writeFile(m_plib->path("b.p21"), replaced(file(), "REAL_VALUE(5.0)", "REAL_VALUE(50.0)"));
        QVERIFY(!m_plib->run("check b.p21").out.contains(u"value.range"));
        QVERIFY(m_plib->run("check b.p21 --with standard.p21").out.contains(u"value.range"));
    }

    void liveFindingsFollowEveryChangeOfParts()
    {
        QByteArray table = "turns,bore\n";
        for (int row = 0; row < 1200; ++row)
            table += QByteArray::number(row) + (row % 7 == 0 ? ",1.23456\n" : ",1\n");
        QCOMPARE(import(table, "--key TURNS").exit, 0);
        const std::shared_ptr<const LoadedFile> loaded = LoadedFile::read(file());
        Dictionary dictionary = loaded->dictionary();
        const ElementId valve = idOf(dictionary, "VALVE");
        Checker live(loaded);
        QRandomGenerator random(7);
        for (int step = 0; step < 60; ++step) {
            const QList<Box<Part>> parts = partsOf(dictionary, valve)->parts;
            const qsizetype row = step % 5 == 0 ? 0 : random.bounded(parts.size());
            Part part = copyOfPart(*parts[random.bounded(parts.size())]);
            if (step % 4 == 1)
                part.values.append({step % 8 == 1 ? Value(true) : Value(1.5), idOf(dictionary, "SHUT")});
            const PartChanges changes[] = {
                {.replaced = {{row, part}}}, {.removed = {row}}, {.added = {part}, .addBefore = row}};
            changeParts(dictionary, Dictionary(dictionary), valve, changes[step % 3]);
            live.update(dictionary);
            QVERIFY2(live.findings().all() == Checker(loaded, dictionary).findings().all(), QByteArray::number(step));
        }
        QVERIFY(rulesOf(live.findings()).contains(u"value.key_repeated"));
    }
};

PLIB_TEST_SUITE(PartImportTest)

} // namespace plib::test

#include "partimporttest.moc"
