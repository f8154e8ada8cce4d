#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"

namespace plib::test {

/// What the language, the locale and the time zone change, and what they must not.
class LanguagesTest : public QObject
{
    Q_OBJECT

    using Variables = QMap<QString, QString>;

    static Variables speaking(const QString &language) { return {{u"PLIB_LANGUAGE"_s, language}}; }

    static void prepare(const Program &plib)
    {
        writeFile(plib.path("a.p21"), readFile(samplePath(Edition::Of1998)));
        plib.run("set a.p21 PRP010 short-name 1234567890123456789012345678901 -o b.p21");
        plib.run("set b.p21 PRP001 format NR2..4.4");
    }

    static void addLanguages()
    {
        QTest::addColumn<QString>("language");
        for (const char *language : {"de", "fr", "ru"})
            QTest::newRow(language) << QString::fromLatin1(language);
    }

private slots:
    void findingsAndReasonsAreTranslated_data() { addLanguages(); }
    void findingsAndReasonsAreTranslated()
    {
        QFETCH(QString, language);
        const Program plib;
        prepare(plib);
        for (const auto &[command, english] :
             {std::pair{"check b.p21", u"characters"}, {"diff a.p21 b.p21", u"its superclass"}}) {
            QVERIFY(plib.run(command).out.contains(QStringView(english)));
            const QString said = plib.run(command, speaking(language)).out;
            QVERIFY2(said.contains(u"PRP010") && !said.contains(QStringView(english)), qPrintable(said));
        }
        QVERIFY(plib.run("check b.p21", speaking(language)).out.contains(u"[short_name_type.WR1]"));
    }

    void jsonStaysTheSame_data() { addLanguages(); }
    void jsonStaysTheSame()
    {
        QFETCH(QString, language);
        const Program plib;
        prepare(plib);
        for (const char *command :
             {"check b.p21 --json", "diff a.p21 b.p21 --json", "show a.p21 FST010 --json", "rules --json"})
            QCOMPARE(plib.run(command, speaking(language)).out, plib.run(command).out);
    }

    void exportsReadInAnyOtherLanguage_data() { addLanguages(); }
    void exportsReadInAnyOtherLanguage()
    {
        QFETCH(QString, language);
        const Program plib;
        writeFile(plib.path("a.p21"), readFile(samplePath(Edition::Of1998)));
        for (const auto &[writer, reader] : {std::pair{language, u"en"_s}, {u"en"_s, language}, {language, u"ru"_s}}) {
            QCOMPARE(plib.run("parts export a.p21 FST010 t.xlsx", speaking(writer)).exit, 0);
            const Program::Result result = plib.run("parts import a.p21 FST010 t.xlsx", speaking(reader));
            QCOMPARE(result.error, QString());
            QCOMPARE(readFile(plib.path("a.p21")), readFile(samplePath(Edition::Of1998)));
        }
    }

    void setTakesAndStoresTheSameWords_data() { addLanguages(); }
    void setTakesAndStoresTheSameWords()
    {
        QFETCH(QString, language);
        const Program plib;
        writeFile(plib.path("a.p21"), readFile(samplePath(Edition::Of2012)));
        for (const QByteArray change :
             {"PRP010 type \"yes or no\"", "PRP010 type \"code from a list\"", "PRP010 kind condition",
              "PRP011 deprecated yes --lang en", "PRP011 deprecated yes --lang de"}) {
            QCOMPARE(plib.run("set a.p21 --unlock -o english.p21 " + change).exit, 0);
            QCOMPARE(plib.run("set a.p21 --unlock -o other.p21 " + change, speaking(language)).exit, 0);
            QVERIFY2(readFile(plib.path("other.p21")) == readFile(plib.path("english.p21")), change);
            QCOMPARE(readFile(plib.path("other.p21")).contains("Not for new use."), change.endsWith("--lang en"));
        }
    }

    void itFollowsTheSystem()
    {
#ifndef Q_OS_LINUX
        QSKIP("The system's language is not set by variables here.");
#endif
        const Program plib;
        const auto helpIn = [&plib](const QString &system) {
            return plib
                .run("--help",
                     {{u"PLIB_LANGUAGE"_s, {}}, {u"XDG_CONFIG_HOME"_s, plib.path(".")}, {u"LANGUAGE"_s, system}})
                .out;
        };
        QCOMPARE(helpIn(u"ja:de_CH"_s), plib.run("--help", speaking(u"de"_s)).out);
        QCOMPARE(helpIn(u"ja"_s), plib.run("--help").out);
        QVERIFY(helpIn(u"de"_s) != helpIn(u"ja"_s));
    }

    void filesAreTheSameEverywhere()
    {
        const auto writtenIn = [](const QString &locale, const QString &zone) {
            const Program plib;
            const Variables place{{u"LC_ALL"_s, locale}, {u"TZ"_s, zone}, {u"PLIB_LANGUAGE"_s, locale}};
            writeFile(plib.path("Wälz lager.p21"), readFile(samplePath(Edition::Of1998)));
            writeFile(plib.path("t.csv"), "Order number,mass\nHS-05010-88-PLAIN,1234.5\n");
            plib.run("parts import \"Wälz lager.p21\" FST010 t.csv", place);
            plib.run("release \"Wälz lager.p21\" --date 2026-03-29 -o Релиз.p21", place);
            return readFile(plib.path("Релиз.p21"));
        };
        const QByteArray plain = writtenIn(u"C.UTF-8"_s, u"UTC"_s);
        QVERIFY(plain.contains("1234.5") && plain.contains("2026-03-29"));
        QCOMPARE(writtenIn(u"de_DE.UTF-8"_s, u"<+14>-14"_s), plain);
        QCOMPARE(writtenIn(u"ar_EG.UTF-8"_s, u"<-11>11"_s), plain);
    }
};

PLIB_TEST_SUITE(LanguagesTest)

} // namespace plib::test

#include "languagestest.moc"
