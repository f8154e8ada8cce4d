#include "tests/model/fixtures.h"

namespace plib::test {

class StructureTest : public QObject
{
    Q_OBJECT

private slots:
    void validFilesHaveNoFindings()
    {
        QCOMPARE(rulesOf(smallFile()), QStringList());
        QCOMPARE(rulesOf(readFile(samplePath(Edition::Of1998)), Severity::Note), QStringList());
        QCOMPARE(rulesOf(readFile(samplePath(Edition::Of2012)), Severity::Note), QStringList());
    }

    void oneFaultGivesOneFinding_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("wanted");
        const auto row = [](const char *from, const char *to, const char *wanted) {
            QTest::newRow(QByteArray(to).simplified().constData())
                << replaced(smallFile(), from, to) << QString::fromLatin1(wanted);
        };
        row("#11=DIC_UNIT(#12,$);", "#11=DIC_UNIT(#12 $);", "syntax.error error 18 BORE unit");
        row("#12=", "#2=SI_UNIT(*,$,.METRE.);#12=", "syntax.duplicate_number error 19");
        row("hollow", "h\xF6llow", "syntax.encoding warning 12");
        row("hollow", "hol\\low", "syntax.backslash warning 12 PIPE");
        row("END-ISO-10303-21;\n", "END-ISO-10303-21;\nregards", "syntax.extra_text warning 22");
        row("ISO13584_25_IEC61360_5_LIBRARY_IMPLICIT_SCHEMA", "example_schema", "structure.schema_name warning 5");
        row("SI_UNIT(*,.MILLI.,.METRE.)", "OUR_UNIT(1)", "structure.unknown_entity warning 19 BORE unit");
        row("REAL_MEASURE_TYPE('NR2..3.3',#11)", "SIMPLE_TYPE('NR2..3.3')", "structure.abstract error 17 BORE type");
        row("SI_UNIT(*,.MILLI.,.METRE.)", "(SI_UNIT(.MILLI.,.METRE.)NAMED_UNIT(*))",
            "structure.complex error 19 BORE unit");
        row("SI_UNIT(*,.MILLI.,.METRE.)", "(NAMED_UNIT(*)SI_UNIT(.METRE.))",
            "structure.attribute_count error 19 BORE unit");
        row("DIC_UNIT(#12,$)", "DIC_UNIT(#12,$,$)", "structure.attribute_count error 18 BORE unit");
        row("TEXT('inner diameter')", "$ ", "structure.missing error 15 BORE definition");
        row("LABEL('pipe'),()", "LABEL('pipe'),$", "structure.missing warning 13 PIPE synonyms");
        row("'PIPE','001',#2", "'PIPE','001',*,#2", "structure.derived warning 11 PIPE");
        row("TEST',*", "TEST','001'", "structure.derived error 9 0999/1///TEST version");
        row("#3,'001',#9", "#3,1,#9", "structure.type error 15 BORE revision");
        row("'T03',#10", "'T03',#11", "structure.type error 15 BORE type");
        row("(),LABEL('bore')", "(),'bore'", "structure.select warning 16 BORE short-name");
        row("(),LABEL('bore')", "(),TEXT('bore')", "structure.select error 16 BORE short-name");
        row(".MILLI.", ".MINI.", "structure.enumeration error 19 BORE unit");
        row(",'2021-05-04');", ",'21-5-4');", "structure.width error 10 PIPE revision-date");
        row("SI_UNIT(*,.MILLI.,.METRE.)", "DERIVED_UNIT(())", "structure.bounds error 19 BORE unit");
        row("(#7),()", "(#7,#7),()", "structure.duplicate error 12 PIPE properties");
        row("DIC_UNIT(#12", "DIC_UNIT(#13", "structure.dangling error 18 BORE unit");
        row("#9=", "#20=CONDITION_DET(#7,$,'1',#9,TEXT('x'),$,$,$,$,(),$,$,#10,$);#9=",
            "structure.inverse error 14 BORE");
        row("REAL_MEASURE_TYPE('NR2..3.3',#11);",
            "EITFA(('ISO13584_25_IEC61360_5_LIBRARY_IMPLICIT_SCHEMA.AGGREGATE_TYPE'),#20);#20=BAG_TYPE($,$,#10);",
            "structure.nesting error 17 BORE type");
        row("(),LABEL('bore')", "(),LABEL('1234567890123456789012345678901')",
            "short_name_type.WR1 error 16 BORE short-name");
    }

    void oneFaultGivesOneFinding()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, wanted);
        const auto loaded = LoadedFile::read(bytes);
        QStringList found;
        for (const Finding &finding : Checker(loaded).findings().all()) {
            if (finding.severity == Severity::Note)
                continue;
            found << finding.rule << (finding.severity == Severity::Error ? u"error"_s : u"warning"_s)
                  << QString::number(finding.line);
            if (finding.element)
                found << loaded->dictionary()[finding.element].code;
            if (finding.attribute != Attribute::None)
                found << infoOf(finding.attribute).id;
        }
        QCOMPARE(found.join(u' '), wanted);
        QVERIFY(patchedBytes(*loaded, loaded->dictionary()) == bytes);
    }

    void anEditMendsOnlyWhatItRewrites()
    {
        const auto loaded = LoadedFile::read(replaced(smallFile(), "'001',#9,TEXT('inner diameter')", "1,#9,$"));
        Checker checker(loaded);
        QCOMPARE(rulesOf(checker.findings()), (QStringList{u"structure.missing"_s, u"structure.type"_s}));
        Dictionary dictionary = loaded->dictionary();
        setWording(dictionary, "BORE", Attribute::Definition, u"inner diameter"_s);
        checker.update(dictionary);
        QCOMPARE(rulesOf(checker.findings()), QStringList{u"structure.type"_s});
        checker.update(loaded->dictionary());
        QCOMPARE(checker.findings().count(Severity::Error), 2);
    }

    void lengthsAreCheckedInEachLanguage()
    {
        const auto loaded = LoadedFile::read(readFile(samplePath(Edition::Of2012)));
        Checker checker(loaded);
        Dictionary dictionary = loaded->dictionary();
        setWording(dictionary, "PRP010", Attribute::ShortName, u"🔩"_s.repeated(30));
        setWording(dictionary, "PRP010", Attribute::ShortName, QString(31, u'ü'), "de");
        checker.update(dictionary);
        const QList<Finding> findings = checker.findings().all();
        QCOMPARE(findings.size(), 1);
        QCOMPARE(findings.first().message, u"Short name in German has 31 characters; the limit is 30.");
        QCOMPARE(findings.first().language.code, u"de");
    }
};

PLIB_TEST_SUITE(StructureTest)

} // namespace plib::test

#include "structuretest.moc"
