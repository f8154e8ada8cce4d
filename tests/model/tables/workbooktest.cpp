#include "tables/workbook.h"
#include "tests/model/fixtures.h"
#include "tests/model/tables/grids.h"
#include "tests/support/archives.h"

#include <QDataStream>
#include <QStringEncoder>

namespace plib::test {

class WorkbookTest : public QObject
{
    Q_OBJECT

private slots:
    void csvIsReadAsPeopleSaveIt_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("grid");
        const QString text = u"Größe;€\r\n2,5;3,5\r\n"_s, grid = u"Größe|€/2,5|3,5"_s;
        const auto encoded = [&text](QStringConverter::Encoding encoding, QStringConverter::Flag flag) {
            return QByteArray(QStringEncoder(encoding, flag).encode(text));
        };
        using enum QStringConverter::Flag;
        QTest::newRow("UTF-8") << text.toUtf8() << grid;
        QTest::newRow("with a mark") << encoded(QStringConverter::Utf8, WriteBom) << grid;
        QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16LE, WriteBom) << grid;
        QTest::newRow("unmarked UTF-16") << encoded(QStringConverter::Utf16BE, Default) << grid;
        QTest::newRow("Windows-1252") << QByteArray("Gr\xF6\xDF"
                                                    "e;\x80\r2,5;3,5")
                                      << grid;
        QTest::newRow("a stray byte") << replaced(text.toUtf8(), "€", "\x80") << grid;
        QTest::newRow("tabs") << QByteArray("a, b\tc\n1,5\t2;3\n") << u"a, b|c/1,5|2;3"_s;
        QTest::newRow("commas") << QByteArray("a,b\n1,\"2; 3\"\n4,\"5; 6\"\n") << u"a|b/1|2; 3/4|5; 6"_s;
        QTest::newRow("titles") << QByteArray("List, 2026\nBolts, nuts\n\na;b\n1,5;2\n")
                                << u"List, 2026/Bolts, nuts//a|b/1,5|2"_s;
        QTest::newRow("bare lists") << QByteArray("a,b\n1,2; 3\n4,5; 6\n7,8; 9\n") << u"a|b/1|2; 3/4|5; 6/7|8; 9"_s;
        QTest::newRow("one column") << QByteArray("a\n1,5\n2,5\n") << u"a/1,5/2,5"_s;
        QTest::newRow("named separator") << QByteArray("sep=;\na,b;c\n") << u"a,b|c"_s;
        QTest::newRow("quotes") << QByteArray("\"a\"\"b\", \"c\nd\" ,5\" bolt,\"e\" f,=\"007\"")
                                << u"a\"b|c\nd|5\" bolt|\"e\" f|007"_s;
        QTest::newRow("nothing") << QByteArray() << QString();
    }

    void csvIsReadAsPeopleSaveIt()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, grid);
        QCOMPARE(gridOf(readCsv(bytes).sheets.first()), grid);
    }

    void anOpenQuoteIsNamed()
    {
        QVERIFY(failureOf([] { readCsv("a,b\n1,\"2\n3,4\n"); }).startsWith(u"Row 2, column B"));
        QVERIFY(failureOf([] { readCsv("a,b\n1,\"2\n3,\"x\"\n"); }).startsWith(u"Row 2, column B"));
    }

    void textStaysText()
    {
        const SheetRow row{u"=A1"_s,   u"007"_s,  u"'=x"_s,           u"'tis"_s,
                           u"-1; 2"_s, u"a\nb"_s, u"_x0041_ <&> 𝛑"_s, u" x "_s};
        const QByteArray csv = toCsv({.rows = {row, {-2.5, true}}});
        QVERIFY(csv.contains("'=A1,\"007\",''=x,'tis,"));
        QVERIFY(csv.endsWith("\r\n-2.5,true\r\n"));
        QCOMPARE(readCsv(csv).sheets.first().rows.first(), row);
        QCOMPARE(readXlsx(toXlsx({{Sheet{u"a"_s, {row}}}})).sheets.first().rows.first(), row);
    }

    void anyTextSurvivesXlsx()
    {
        const QString half(QChar(0xD800)), otherHalf(QChar(0xDC00)),
            notCharacters = QChar(0xFFFF) + QString(QChar(0xFFFE));
        const SheetRow row{notCharacters, half + u'a' + otherHalf, u"a\0b\1\r\n\x1F"_s, u"_x0041\1"_s, u"_x0x41_"_s,
                           u"\uFEFFa"_s,  u"<r><&</r>"_s};
        // The library writes the texts of a large sheet in another way.
        for (const qsizetype rows : {1, 20'000}) {
            Sheet sheet{notCharacters + half + u"/a"_s, {row}};
            sheet.rows.resize(rows);
            sheet.columns = {{.hint = notCharacters + u'\1'}};
            const Sheet read = readXlsx(toXlsx({{sheet}})).sheets.first();
            QCOMPARE(read.rows.first(), row);
            QCOMPARE(read.name, u"a"_s);
        }
    }

    void noUnreadableCsvIsWritten()
    {
        const auto refusalOf = [](const QList<SheetRow> &rows) { return failureOf([&] { toCsv({.rows = rows}); }); };
        const SheetRow widest(sheetlimits::columns, u"a"_s);
        QCOMPARE(readCsv(toCsv({.rows = {widest}})).sheets.first().rows.first().size(), sheetlimits::columns);
        QVERIFY(refusalOf({widest + SheetRow{1.0}}).contains(u"columns"));
        QVERIFY(refusalOf(QList<SheetRow>(sheetlimits::rows + 1)).startsWith(u"Row 1048577"));
        QVERIFY(refusalOf({{1.0, u"a\0"_s}}).startsWith(u"Row 1, column B"));
    }

    void xlsxKeepsSheetsAndKindsOfCells()
    {
        const QList<SheetRow> rows{
            {-2.5, true, {}, QDate(2026, 2, 28), QDateTime({2026, 3, 1}, {13, 5, 9}, Qt::UTC)}, {}, {1e-9}};
        const Workbook read =
            readXlsx(toXlsx({{Sheet{u"a/b"_s, rows, false, 0, 1, {{.choices = SheetRange{u"A:B"_s, 0, 0, 1}}}},
                              Sheet{u"A:B"_s, {}, true}}}));
        QCOMPARE(read.sheets.size(), 2);
        QCOMPARE(read.sheets[0].name, u"a b"_s);
        QCOMPARE(read.sheets[0].rows, rows);
        QCOMPARE(read.sheets[1].name, u"A B 2"_s);
        QVERIFY(read.sheets[1].isHidden);
        QVERIFY(failureOf([] {
                    toXlsx({{Sheet{u"a"_s, {{1.0, QString(40'000, u'x')}}}}});
                }).startsWith(u"Row 1, column B"));
    }

    void xlsxOfOtherProgramsIsReadAsItIsSeen()
    {
        const Sheet sheet =
            readXlsx(foreignBookOf("<row><c t='inlineStr'><is><r><t>a "
                                   "</t></r><r><t>&#228;</t></r><rPh><t>no</t></rPh></is></c><c><f>1+1</f><v>2</v></c>"
                                   "<c t='str'><f>A1</f><v>a</v></c><c t='e'><v>#N/A</v></c><c><f>A9</f><v/></c></row>"
                                   "<row r='3'><c r='B3' s='1'><v>46081</v></c><c s='2'><v>0.07</v></c><c "
                                   "s='3'><v>7</v></c><c s='4'><v>2.5</v></c></row>"))
                .sheets.first();
        QCOMPARE(sheet.name, u"A & B"_s);
        QCOMPARE(gridOf(sheet), u"a ä|2|a|#N/A|a formula without a result//|2026-02-28|0.07|7|2.5"_s);
        QCOMPARE(sheet.shownAt(2, 2), u"7%"_s);
        QCOMPARE(sheet.shownAt(2, 3), u"007"_s);
        QCOMPARE(sheet.shownAt(2, 4), u"2.5 mm"_s);
        QVERIFY(std::holds_alternative<SheetError>(sheet.at(0, 3)));
    }

    void xlsxTellsOfMergedAndHiddenCells()
    {
        const QByteArray cells = "<c><v>1</v></c><c><v>2</v></c><c><v>3</v></c>";
        ArchiveFiles parts = partsOfForeignBook({});
        parts.last().second =
            "<worksheet><cols><col min='1' max='1' width='9'/><col min='3' max='2000000000' hidden='1'/>"
            "<col min='2' max='2' width='0'/></cols><sheetData><row hidden='0'>"
            + cells + "</row><row hidden='true'>" + cells + "</row><row ht='0'>" + cells
            + "</row><row r='900000' hidden='1'/></sheetData><mergeCells>"
              "<mergeCell ref='A1:B1'/><mergeCell ref='B2:XFD1048576'/><mergeCell "
              "ref='A7:A9'/></mergeCells></worksheet>";
        const Sheet sheet = readXlsx(zipOf(parts)).sheets.first();
        QCOMPARE(sheet.merges, (QList<MergedCells>{{{0, 0}, {0, 1}}, {{1, 1}, {2, 2}}}));
        QCOMPARE(sheet.hiddenRows, (QSet<qsizetype>{1, 2}));
        QCOMPARE(sheet.hiddenColumns, (QSet<qsizetype>{1, 2}));
        QVERIFY(sheet.traits.isEmpty() && sheet.formats.isEmpty());
    }

    void xlsxTellsOfSums()
    {
        const std::pair<QByteArray, bool> formulas[] = {{"<f t='shared' si='0' ref='A5:B5'>SUM(A1:A4)</f>", true},
                                                        {"<f t='shared' si='0'/>", true},
                                                        {"<f>ROUND(SUBTOTAL(9,$C$1:C4)/1000,2)</f>", true},
                                                        {"<f>SUBTOTAL(109,Stock[Mass])</f>", true},
                                                        {"<f>SUM(A5:D5)</f>", false},
                                                        {"<f>SUM(F4+1)</f>", false},
                                                        {"<f>SUM(Other!G1:G4)</f>", false},
                                                        {"<f t='shared' si='1' ref='H5:I5'>AVERAGE($H1:$H4)</f>", true},
                                                        {"<f t='shared' si='1'/>", false},
                                                        {"", false}};
        QByteArray cells;
        for (const auto &[formula, isSum] : formulas)
            cells += "<c>" + formula + "<v>7</v></c>";
        const Sheet sheet = readXlsx(foreignBookOf("<row r='5'>" + cells + "</row>")).sheets.first();
        for (qsizetype column = 0; const auto &[formula, isSum] : formulas) {
            QCOMPARE(sheet.at(4, column), SheetCell(7.0));
            QVERIFY2(sheet.traitsAt(4, column).isSum == isSum, formula);
            ++column;
        }
    }

    void damageAndExcessAreRefused()
    {
        const QByteArray cell = "<row><c><v>12</v></c></row>";
        QVERIFY(failureOf([&] { readXlsx(replaced(foreignBookOf(cell), "<v>12", "<v>13")); }).contains(u"checksum"));
        QVERIFY(failureOf([&] { readXlsx(foreignBookOf(cell, 2'000'000'000)); }).contains(u"limit of 1024 MB"));
        QVERIFY(failureOf([] {
                    readXlsx(foreignBookOf("<row r='2000000'><c><v>1</v></c></row>"));
                }).contains(u"row 2000000"));
        QVERIFY(failureOf([] { readXlsx(foreignBookOf("<row><c t='s'><v>5</v></c></row>")); }).contains(u"column A"));
        QVERIFY(failureOf([] { readXlsx(foreignBookOf("<row><c <")); }).contains(u"damaged"));
        const QByteArray entities = "<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>";
        QVERIFY(failureOf([&] { readXlsx(zipOf({{"_rels/.rels", entities}})); }).contains(u"not well-formed"));
        QVERIFY(failureOf([] { readXlsx(zipOf({{"content.xml", "<a/>"}})); }).contains(u"no XLSX workbook"));
        const QByteArray whole = toXlsx({{Sheet{u"a"_s, {{1.0, u"b"_s}}}}});
        // A small archive ends in four zero bytes, and loses nothing with them.
        for (qsizetype size = 0; size < whole.size() - 4; ++size)
            QVERIFY2(!failureOf([&] { readXlsx(whole.first(size)); }).isEmpty(),
                     QByteArray::number(whole.size() - size));
        for (qsizetype at = 0; at < whole.size(); at += 3) {
            QByteArray changed = whole;
            changed[at] = char(changed[at] ^ 0x11);
            QString grid;
            QVERIFY2(!failureOf([&] { grid = gridOf(readXlsx(changed).sheets.first()); }).isEmpty() || grid == u"1|b",
                     QByteArray::number(at));
        }
    }
};

PLIB_TEST_SUITE(WorkbookTest)

} // namespace plib::test

#include "workbooktest.moc"
