#include "tests/model/cli/program.h"
#include "tests/model/ontoml/ontomlfiles.h"

#include <QJsonArray>

namespace plib::test {

class FormatsTest : public QObject
{
    Q_OBJECT

private slots:
    void commandsReadAnImportedFileAndNeverOverwriteIt()
    {
        const Program plib;
        const QByteArray xml = replaced(pumpsXml(), "width of the outlet", "");
        writeFile(plib.path("a.xml"), xml);
        writeFile(plib.path("xml.p21"), xml);
        const Program::Result info = plib.run("info a.xml --json");
        QCOMPARE(info.json()[u"edition"].toString(), u"2012"_s);
        QVERIFY2(info.error.contains(u"a.xml: Left out: symbols of units"), qPrintable(info.error));

        const QJsonArray findings = plib.run("check a.xml --json").json()[u"findings"].toArray();
        QVERIFY(!findings.isEmpty());
        for (const QJsonValue finding : findings)
            QVERIFY(finding[u"line"].isNull() && finding[u"instance"].isNull());

        QCOMPARE(plib.run("set a.xml PUMP note new -o b.p21").exit, 0);
        QCOMPARE(plib.run("merge a.xml a.xml b.p21 -o c.p21").exit, 0);
        // The class, and the dictionary with it.
        QVERIFY(plib.run("diff a.xml c.p21").out.contains(u"revisions: 2, versions: 0"));
        for (const char *command : {"set a.xml PUMP note new", "set xml.p21 PUMP note new", "release a.xml --force",
                                    "set b.p21 PUMP note newer -o xml.p21", "convert a.xml a.xml",
                                    "convert xml.p21 xml.p21", "merge a.xml a.xml b.p21 -o a.xml --as b.p21"})
            QVERIFY2(plib.run(command).exit == 2, command);
        QCOMPARE(readFile(plib.path("a.xml")), xml);
        QCOMPARE(readFile(plib.path("xml.p21")), xml);
    }

    void convertsAndListsTheLosses()
    {
        const Program plib;
        writeFile(plib.path("old.p21"), readFile(samplePath(Edition::Of1998)));
        const Program::Result result = plib.run("convert old.p21 new.p21 --edition 2012 --json");
        const QJsonObject loss = result.json()[u"losses"][0].toObject();
        QCOMPARE(loss[u"fate"].toString(), u"left-out"_s);
        QVERIFY(loss[u"count"].toInt() > 0 && result.error.contains(loss[u"what"].toString()));
        QCOMPARE(plib.run("check new.p21").exit, 0);

        QCOMPARE(plib.run("convert old.p21 new.xml").exit, 0);
        QCOMPARE(plib.run("convert new.xml back.p21 --edition 1998").exit, 0);
        QCOMPARE(plib.run("info back.p21 --json").json()[u"edition"].toString(), u"1998"_s);
        QCOMPARE(plib.run("check back.p21").exit, 0);
        QCOMPARE(plib.run("convert new.p21 x.xml --edition 1998").exit, 2);
    }
};

PLIB_TEST_SUITE(FormatsTest)

} // namespace plib::test

#include "formatstest.moc"
