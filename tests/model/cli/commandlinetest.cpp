#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"

#include <QJsonArray>

namespace plib::test {

class CommandLineTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Program> m_plib;

private slots:
    void init()
    {
        m_plib = std::make_unique<Program>();
        writeFile(m_plib->path("a.p21"), readFile(samplePath(Edition::Of1998)));
    }

    void helpAndVersion()
    {
        QVERIFY(m_plib->run("--help").out.contains(u"convert"));
        QVERIFY(m_plib->run("set --help").out.startsWith(u"Usage: plib set FILE CODE ATTRIBUTE VALUE"));
        QVERIFY(m_plib->run("--version").out.startsWith(u"plib 0."));
    }

    void info()
    {
        const QJsonObject json = m_plib->run("info a.p21 --json").json();
        QCOMPARE(json[u"edition"], u"1998"_s);
        QCOMPARE(json[u"classes"], 26);
        QCOMPARE(json[u"parts"], 24);
        QCOMPARE(json[u"languages"], (QJsonArray{u"en"_s, u"de"_s}));
    }

    void infoOfIso13399()
    {
        const QString path = sharedPath(u"corpus/part21/iso13399.p21"_s);
        SKIP_WITHOUT(path);
        writeFile(m_plib->path("iso.p21"), readFile(path));
        const QJsonObject json = m_plib->run("info iso.p21 --json").json();
        QCOMPARE(json[u"classes"], 603);
        QCOMPARE(json[u"properties"], 594);
        QCOMPARE(json[u"values"], 838);
    }

    void show()
    {
        const QJsonObject json = m_plib->run("show a.p21 PRP010 --lang DE --json").json();
        QCOMPARE(json[u"kind"], u"property"_s);
        QCOMPARE(json[u"name"], u"Schlüsselweite"_s);
        QVERIFY(m_plib->run("show a.p21 FST010")
                    .out.contains(u"nominal diameter (PRP001): real measure, mm, from fastener"));
    }

    void setThenCheck()
    {
        QCOMPARE(m_plib->run("check a.p21").exit, 0);
        QCOMPARE(m_plib->run("set a.p21 PRP010 short-name 1234567890123456789012345678901 -o b.p21").out,
                 u"PRP010: v001 r001 → v001 r002\n");
        QCOMPARE(readFile(m_plib->path("a.p21")), readFile(samplePath(Edition::Of1998)));
        QCOMPARE(newLines(readFile(m_plib->path("a.p21")), readFile(m_plib->path("b.p21"))).size(), 3);

        const Program::Result result = m_plib->run("check b.p21 --json");
        QCOMPARE(result.exit, 1);
        const QJsonObject finding = result.json()[u"findings"][0].toObject();
        QCOMPARE(finding[u"rule"], u"short_name_type.WR1"_s);
        QCOMPARE(finding[u"element"], u"PRP010"_s);
        const QByteArray line = readFile(m_plib->path("b.p21")).split('\n').at(finding[u"line"].toInt() - 1);
        QVERIFY(line.startsWith('#' + QByteArray::number(finding[u"instance"].toInt()) + "=ITEM_NAMES"));
        QCOMPARE(m_plib->run("check b.p21 --ignore short_name_type.WR1").exit, 0);
    }

    void baselineLeavesOutOldFindings()
    {
        QCOMPARE(m_plib->run("set a.p21 PRP010 short-name 1234567890123456789012345678901 -o b.p21").exit, 0);
        QCOMPARE(m_plib->run("check b.p21 --baseline a.p21").exit, 1);
        QCOMPARE(m_plib->run("convert b.p21 c.p21 --canonical").exit, 0);
        QCOMPARE(m_plib->run("check c.p21 --baseline b.p21").out, u"Errors: 0, warnings: 0, notes: 0\n");
        QCOMPARE(m_plib->run("check c.p21 --baseline absent.p21").exit, 2);
        QCOMPARE(m_plib->run("check c.p21 --with absent.p21").exit, 2);
    }

    void explainsRules()
    {
        QVERIFY(m_plib->run("rules CLASS.wr2").out.contains(u"ISO 13584-42"));
        QVERIFY(m_plib->run("rules").out.contains(u"not checked"));
        QCOMPARE(m_plib->run("rules syntax --json").json()[u"rules"].toArray().size(), 5);
        QCOMPARE(m_plib->run("rules class.WR99").exit, 2);
        QCOMPARE(m_plib->run("check a.p21 --ignore class.WR99").exit, 2);
    }

    void strictFailsOnWarnings()
    {
        writeFile(m_plib->path("w.p21"), extended(smallFile(), "#20=OURS();"));
        QCOMPARE(m_plib->run("check w.p21").exit, 0);
        const Program::Result result = m_plib->run("check w.p21 --strict");
        QCOMPARE(result.exit, 1);
        QVERIFY(result.out.contains(u"w.p21:20: warning: "));
    }

    void convertGivesTheSameBytes()
    {
        QCOMPARE(m_plib->run("convert a.p21 \"Größe 1.SPF\"").exit, 0);
        QCOMPARE(readFile(m_plib->path("Größe 1.SPF")), readFile(m_plib->path("a.p21")));
    }

    void aFailedCommandSaysWhyAndWritesNothing_data()
    {
        QTest::addColumn<int>("exit");
        QTest::addColumn<QString>("cause");
        QTest::newRow("frobnicate") << 2 << u"no command"_s;
        QTest::newRow("info") << 2 << u"FILE is missing"_s;
        QTest::newRow("info a.p21 --what") << 2 << u"what"_s;
        QTest::newRow("info none.p21 --json") << 2 << u"none.p21: There is no such file"_s;
        QTest::newRow("info .") << 2 << u"folder"_s;
        QTest::newRow("show a.p21 spanner") << 2 << u"PRP010"_s;
        QTest::newRow("show a.p21 PRP010 --lang fr") << 2 << u"en, de"_s;
        QTest::newRow("set a.p21 PRP010 colour red -o b.p21") << 2 << u"short-name"_s;
        QTest::newRow("set a.p21 PRP010 name '' -o b.p21") << 1 << u"released"_s;
        QTest::newRow("set a.p21 PRP010 note x -o no/b.p21") << 2 << u"Cannot save"_s;
        QTest::newRow("convert a.p21 b.doc") << 2 << u".p21"_s;
    }

    void aFailedCommandSaysWhyAndWritesNothing()
    {
        QFETCH(int, exit);
        QFETCH(QString, cause);
        const Program::Result result = m_plib->run(QTest::currentDataTag());
        QCOMPARE(result.exit, exit);
        QVERIFY2(result.error.contains(cause), qPrintable(result.error));
        QCOMPARE(result.out, u"");
        QCOMPARE(QDir(m_plib->path(".")).entryList(QDir::Files), QStringList{u"a.p21"_s});
    }
};

PLIB_TEST_SUITE(CommandLineTest)

} // namespace plib::test

#include "commandlinetest.moc"
