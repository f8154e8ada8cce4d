#include "dictionary/unitparser.h"
#include "authoring/inputerror.h"
#include "authoring/types.h"
#include "tests/model/fixtures.h"
#include "versioning/likeness.h"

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
        row("rpm", "1/min", "1/s", 1.0 / 60);
        row("r/min", "1/min", "1/s", 1.0 / 60);
        row("V/rpm", "V·min", "m²·kg/(s²·A)", 60);
        row("deg C", "°C", "K", 1);
        row("kVAh", "kV·A·h", "m²·kg/s²", 3.6e6);
        row("mPas", "mPa·s", "kg/(m·s)", 1e-3);
        row("Nm2", "N·m²", "m³·kg/s²", 1);
        row("m s-1", "m/s", "m/s", 1);
        row("picohenry", "pH", "m²·kg/(s²·A²)", 1e-12);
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

    void isCertainOfOrdinaryUnits()
    {
        const QString ordinary = u"pF nF µF mH µH nH mΩ kΩ MΩ mS kN daN MPa GPa hPa kW MW mA kV MHz cm dm km µm mg ms "
                                 u"mT mK mSv kBq MS/m µS/cm V/ms K/W mm⁴ m/s² mm/r ppm/K dB/m A²·s kg·cm²"_s;
        for (const QString &symbol : ordinary.split(u' ')) {
            const Box<Unit> unit = parseUnit(symbol);
            QVERIFY2(unit, qPrintable(symbol));
            QCOMPARE(symbolOf(*unit), symbol);
        }
    }

    void keepsByNameWhatOnlyLooksLikeSi()
    {
        const QString doubtful = u"pH|PS|EA|PC|dH|Nm3/h|Nm³/h|Sm3|PN|MT|PA|MA|Mm|MF|dT|kS/s|W/mK|ms-1|Nm-1|C/W|ppm/C"
                                 u"|L/H|A4|H7|bar g|dB A|deg F|m rad|lb·ft|mV/g|MOHM|NA|pcs|°dH|dB(A)|HRC"_s;
        const Dictionary dictionary = LoadedFile::read(smallFile())->dictionary();
        for (const QString &text : doubtful.split(u'|')) {
            QVERIFY2(!parseUnit(text) && looksLikeUnit(text), qPrintable(text));
            QCOMPARE(unitSpelt(dictionary, text), (DictionaryUnit{unitByName(text), MathString{text}}));
        }
        for (const QString &mistake : {u"mmm"_s, u"m/"_s, u"kg/(m"_s, u"12"_s})
            QVERIFY_THROWS_EXCEPTION(InputError, unitSpelt(dictionary, mistake));
    }

    void aPicohenryInTheDictionaryDoesNotSpread()
    {
        const QByteArray bytes = replaced(smallFile(), ".MILLI.,.METRE.", ".PICO.,.HENRY.");
        QCOMPARE(unitSpelt(LoadedFile::read(bytes)->dictionary(), u"pH"_s).structure, unitByName(u"pH"_s));
    }

    void tellsApartWhatHasTheSameDimensions()
    {
        for (const auto &[one, other] : {std::pair(u"Sv"_s, u"Gy"_s), std::pair(u"mSv/h"_s, u"mGy/h"_s),
                                         std::pair(u"Bq"_s, u"Hz"_s), std::pair(u"lx"_s, u"cd/m²"_s)}) {
            const Unit a = *parseUnit(one), b = *parseUnit(other);
            QVERIFY2(areDifferentUnits(a, b) && !areSameUnit(a, b) && !factorBetween(a, b), qPrintable(one));
        }
        QVERIFY(!areDifferentUnits(*parseUnit(u"Hz"_s), *parseUnit(u"1/s"_s)));
        QVERIFY(!areDifferentUnits(*parseUnit(u"lm"_s), *parseUnit(u"cd·sr"_s)));
        QVERIFY(!areDifferentUnits(*parseUnit(u"rpm"_s), *parseUnitLiterally(u"r/min"_s)));
    }

    void givesAFactorOnlyWhereOneConverts()
    {
        const auto factor = [](const QString &from, const QString &to) {
            return factorBetween(*parseUnit(from), *parseUnit(to)).value_or(0);
        };
        QCOMPARE(factor(u"in"_s, u"mm"_s), 25.4);
        QCOMPARE(factor(u"Hz"_s, u"rpm"_s), 60.0);
        QCOMPARE(factor(u"°C"_s, u"K"_s), 0.0);
        QCOMPARE(factor(u"rad/s"_s, u"Hz"_s), 0.0);
        QCOMPARE(factor(u"g"_s, u"mm"_s), 0.0);
    }
};

PLIB_TEST_SUITE(UnitParserTest)

} // namespace plib::test

#include "unitparsertest.moc"
