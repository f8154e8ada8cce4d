#include "dictionary/unitparser.h"
#include "tests/model/fixtures.h"

namespace plib::test {

class UnitParserTest : public QObject
{
    Q_OBJECT

private slots:
    void reads_data()
    {
        QTest::addColumn<QString>("symbol");
        QTest::addColumn<QString>("dimension");
        QTest::addColumn<double>("scale");
        const auto row = [](const char *typed, const char *symbol, const char *dimension, double scale) {
            QTest::newRow(typed) << QString::fromUtf8(symbol) << QString::fromUtf8(dimension) << scale;
        };
        row("mm", "mm", "m", 1e-3);
        row("um", "µm", "m", 1e-6);
        row("N·m", "N·m", "m²·kg/s²", 1);
        row("Nm", "N·m", "m²·kg/s²", 1);
        row("nm", "nm", "m", 1e-9);
        row("kWh", "kW·h", "m²·kg/s²", 3.6e6);
        row("kg/m^3", "kg/m³", "kg/m³", 1);
        row("g cm-3", "g/cm³", "kg/m³", 1e3);
        row("N/mm²", "N/mm²", "kg/(m·s²)", 1e6);
        row("W/(m*K)", "W/(m·K)", "m·kg/(s³·K)", 1);
        row("°C", "°C", "K", 1);
        row("1/min", "1/min", "1/s", 1.0 / 60);
        row("%", "%", "1", 0);
        row("inch", "inch", "m", 0.0254);
        row("kOhm", "kΩ", "m²·kg/(s³·A²)", 1e3);
    }

    void reads()
    {
        const Box<Unit> unit = parseUnit(QString::fromUtf8(QTest::currentDataTag()));
        QVERIFY(unit);
        QTEST(symbolOf(*unit), "symbol");
        QTEST(symbolOf(dimensionsOf(*unit).value_or(Dimensions{{9}})), "dimension");
        QTEST(scaleOf(*unit).value_or(0), "scale");
    }

    void refusesWhatItDoesNotKnow()
    {
        for (const char *text : {"", "1", "furlong", "m/", "m^", "kg/(m"})
            QVERIFY2(!parseUnit(QString::fromUtf8(text)), text);
    }
};

PLIB_TEST_SUITE(UnitParserTest)

} // namespace plib::test

#include "unitparsertest.moc"
