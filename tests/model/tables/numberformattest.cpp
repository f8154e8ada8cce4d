#include "tables/numberformat.h"
#include "tests/support/testsuite.h"

#include <QTest>

namespace plib::test {

class NumberFormatTest : public QObject
{
    Q_OBJECT

private slots:
    void aNumberIsShownAsInExcel_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<double>("number");
        QTest::addColumn<QString>("shown");
        const std::tuple<const char *, double, const char *> cases[] = {
            {"General", 0.1 + 0.2, "0.3"},
            {"General\" mm\"", -2.5, "-2.5 mm"},
            {"@", 1.1, "1.1"},
            {"0.00", 1.005, "1.01"},
            {"0", -2.5, "-3"},
            {"0.0", -0.04, "0.0"},
            {"0.00", 9.999, "10.00"},
            {"0", 1234567890123456789.0, "1234567890123460000"},
            {"#.##", 0.5, ".5"},
            {"0.0#", 3, "3.0"},
            {"??0.0??", 3.25, "3.25"},
            {".00", 12.5, "12.50"},
            {"#,##0.00", 1234567.891, "1,234,567.89"},
            {"0,\" kg\"", 2500, "3 kg"},
            {"0.0,,\"M\"", 12'340'000, "12.3M"},
            {"\"B-\"0000", 12, "B-0012"},
            {"000\\-000", 12345, "012-345"},
            {"00-00", 123456, "1234-56"},
            {"00\\.00\\.00", 10203, "01.02.03"},
            {"0.0 mm", 2, "2.0 mm"},
            {"0.000%", 0.01125, "1.125%"},
            {"0\"%\"", 5, "5%"},
            {"0.00E+00", 12345, "1.23E+04"},
            {"0.00E+00", 0.0009999, "1.00E-03"},
            {"0.0E-0", 0, "0.0E0"},
            {"##0.0E+0", 0.047, "47.0E-3"},
            {"# ?/?", 0.5, "1/2"},
            {"# ?/?", 0, "0"},
            {"# ? / ?", 12.3, "12 1/3"},
            {"# ?/?\\\"", 1.25, "1 1/4\""},
            {"# ?/?\\\"", 1.99, "2\""},
            {"#-?\?/16", 1.5, "1-8/16"},
            {"# ?\?/?\?", -3.14159, "-3 1/7"},
            {"?/?", 1.5, "3/2"},
            {"0.0;[Red](0.0);\"none\"", -2, "(2.0)"},
            {"0.0;[Red](0.0);\"none\"", 0, "none"},
            {"0;;", -1, ""},
            {"0;@", -1, "-1"},
            {"[>=1000]0.0,\" kg\";0\" g\"", 1500, "1.5 kg"},
            {"[>=1000]0.0,\" kg\";0\" g\"", -15, "-15 g"},
            {"[=1]\"one\";[=2]\"two\";General", 3, "3"},
            {"#,##0.00\\ [$€-407]", 1200, "1,200.00 €"},
            {"_-* #,##0_-;\\-* #,##0_-;_-* \"-\"_-;_-@_-", -1200, "-1,200"},
            {"d-mmm", 46085, "4-Mar"},
            {"[$-407]dd.mm.yyyy hh:mm", 46085.5, "04.03.2026 12:00"},
            {"dddd, mmmm d", 46085, "Wednesday, March 4"},
            {"h:mm AM/PM", 0.75, "6:00 PM"},
            {"[h]:mm", 1.5, "36:00"},
            {"mm:ss.0", 61.26 / 86400, "01:01.3"},
            {"yyyy\"年\"m\"月\"d\"日\"", 1, "1900年1月1日"},
        };
        for (const auto &[code, number, shown] : cases)
            QTest::addRow("%s of %g", code, number) << QString::fromUtf8(code) << number << QString::fromUtf8(shown);
    }

    void aNumberIsShownAsInExcel()
    {
        QFETCH(QString, code);
        QFETCH(double, number);
        QFETCH(QString, shown);
        QCOMPARE(NumberFormat(code).shown(number), shown);
    }

    void whatAFormatMeansIsKnown()
    {
        const auto format = [](const char *code) { return NumberFormat(QString::fromUtf8(code)); };
        const auto affixes = [&format](const char *code, double number) {
            return (format(code).prefix(number) + u'|' + format(code).suffix(number)).toUtf8();
        };
        QVERIFY(format("General").isGeneral() && format("@").isGeneral() && !format("0").isGeneral());
        QVERIFY(format("0%").isPercent(1) && !format("0\\%").isPercent(1));
        QCOMPARE(affixes("0%", 1), "|");
        QCOMPARE(affixes("0\"%\"", 1), "|%");
        QCOMPARE(affixes("\"Ø \"0.0\" in\"", 1), "Ø|in");
        QCOMPARE(affixes("# ?/?\\\"", 1), "|\"");
        QCOMPARE(affixes("\"B-\"0000", 1), "B-|");
        QCOMPARE(affixes("$0;($0)", -1), "$|");
        QCOMPARE(affixes("+0\" K\";-0\" K\"", -1), "|K");
        QCOMPARE(affixes("+0\" K\";-0\" K\"", 1), "|K");
        QCOMPARE(format("[>=1000]0.0,\" kg\";0\" g\"").divisor(1500), 1000.0);
        QCOMPARE(format("[>=1000]0.0,\" kg\";0\" g\"").divisor(15), 1.0);
        QCOMPARE(format("@\" in\"").shown(QStringLiteral("1/2")).toUtf8(), "1/2 in");
        QCOMPARE(format("m-d").shown(QDate(2026, 3, 4).startOfDay(Qt::UTC)).toUtf8(), "3-4");
        for (const int id : {14, 22, 27, 31, 33, 36, 46, 50, 58, 71})
            QVERIFY2(NumberFormat::builtIn(id).isDateOrTime(1), QByteArray::number(id));
        QVERIFY(NumberFormat::builtIn(49).isGeneral() && NumberFormat::builtIn(10).isPercent(1));
    }
};

PLIB_TEST_SUITE(NumberFormatTest)

} // namespace plib::test

#include "numberformattest.moc"
