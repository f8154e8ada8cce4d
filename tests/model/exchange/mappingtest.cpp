#include "dictionary/rewriter.h"
#include "dictionary/summary.h"
#include "exchange/canonical.h"
#include "tests/model/fixtures.h"

#include <QDir>
#include <QRandomGenerator>

namespace plib::test {

class MappingTest : public QObject
{
    Q_OBJECT

    static QString printed(const QByteArray &bytes, Attribute attribute)
    {
        const Dictionary dictionary = LoadedFile::read(bytes)->dictionary();
        return infoOf(attribute).print(Printer(dictionary, {}), dictionary[idOf(dictionary, "BORE")]).toString();
    }

    static void addFiles()
    {
        QTest::addColumn<QString>("path");
        for (const QString &path :
             {samplePath(Edition::Of1998), samplePath(Edition::Of2012),
              sharedPath(u"cases/rules/1998/valid-everything-in-two-languages.p21"_s),
              sharedPath(u"cases/rules/2012/valid-everything-in-two-languages.p21"_s),
              sharedPath(u"cases/rules/1998/valid-everything.p21"_s), sharedPath(u"corpus/part21/Annex_D_5.spf"_s)})
            QTest::newRow(qPrintable(path.section(u'/', -2))) << path;
    }

private slots:
    void tellsTheEditionByParameterCounts()
    {
        for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
            const QByteArray bytes =
                readFile(samplePath(edition)).replace(Schema::of(edition).name().toLatin1(), "example_schema");
            QCOMPARE(LoadedFile::read(bytes)->dictionary().edition(), edition);
            QCOMPARE(LoadedFile::read(LoadedFile::emptyFile(edition))->dictionary().edition(), edition);
        }
    }

    void readsUnits_data()
    {
        QTest::addColumn<QByteArray>("instances");
        QTest::addColumn<QString>("unit");
        const QByteArray length = "#20=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);";
        QTest::newRow("complex") << QByteArray("#12=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MICRO.,.METRE.));") << u"µm"_s;
        QTest::newRow("short name") << "#12=NNSUN(#20,'thou');" + length << u"thou"_s;
        QTest::newRow("context") << "#12=CONTEXT_DEPENDENT_UNIT(#20,'pitches');" + length << u"pitches"_s;
        QTest::newRow("derived") << QByteArray(
            "#12=DERIVED_UNIT((#13,#14));#13=DERIVED_UNIT_ELEMENT(#15,1.);#14=DERIVED_UNIT_ELEMENT(#16,-3.);"
            "#15=SI_UNIT(*,.KILO.,.GRAM.);#16=SI_UNIT(*,$,.METRE.);")
                                 << u"kg/m³"_s;
        QTest::newRow("conversion")
            << "#12=CONVERSION_BASED_UNIT(#20,'inch',#13);#13=MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#14);"
               "#14=SI_UNIT(*,.MILLI.,.METRE.);"
                   + length
            << u"inch (= 25.4 mm)"_s;
        QTest::newRow("cycle")
            << "#12=CONVERSION_BASED_UNIT(#20,'ell',#13);#13=MEASURE_WITH_UNIT(LENGTH_MEASURE(2.),#12);" + length
            << u"ell"_s;
    }

    void readsUnits()
    {
        QFETCH(QByteArray, instances);
        QFETCH(QString, unit);
        QCOMPARE(printed(replaced(smallFile(), "#12=SI_UNIT(*,.MILLI.,.METRE.);", instances), Attribute::Unit), unit);
    }

    void readsTypes_data()
    {
        QTest::addColumn<QByteArray>("instances");
        QTest::addColumn<QString>("type");
        const auto row = [](const char *instances, const QString &type) {
            QTest::newRow(qPrintable(type)) << QByteArray(instances) << type;
        };
        row("#10=BOOLEAN_TYPE('B 1');", u"yes or no"_s);
        row("#10=REAL_CURRENCY_TYPE('NR2..3.2','CHF');", u"amount of money"_s);
        row("#10=LEVEL_TYPE((.MIN.,.MAX.),#13);#13=INT_MEASURE_TYPE('NR1..2',#11);", u"min, max of integer measure"_s);
        row("#10=CLASS_INSTANCE_TYPE(#4);", u"instance of pipe"_s);
        row("#10=ENTITY_INSTANCE_TYPE(('S.CALENDAR_DATE'));", u"entity instance (calendar date)"_s);
        row("#10=EITFA(('S.AGGREGATE_TYPE'),#13);#13=ARRAY_TYPE(1,3,#14,.T.,.F.);#14=REAL_TYPE('NR2..1.1');",
            u"array of real number (index 1 to 3, no repeats)"_s);
        row("#10=EITFA(('S.AGGREGATE_TYPE'),#13);#13=SET_TYPE(1,$,#10);", u"set of  (at least 1)"_s);
    }

    void readsTypes()
    {
        QFETCH(QByteArray, instances);
        QFETCH(QString, type);
        QCOMPARE(
            printed(replaced(smallFile(), "#10=REAL_MEASURE_TYPE('NR2..3.3',#11);", instances), Attribute::DataType),
            type);
    }

    void refusesValuesThatUnfoldWithoutBound()
    {
        QByteArray instances = "#20=DIC_COMPONENT_INSTANCE(#4,(#21),());#21=PROPERTY_VALUE(#100,#7);";
        for (int level = 0; level < 20; ++level) {
            const QByteArray next = '#' + QByteArray::number(102 + 2 * level);
            instances += '#' + QByteArray::number(100 + 2 * level) + "=AEIV(#" + QByteArray::number(101 + 2 * level)
                         + ");#" + QByteArray::number(101 + 2 * level) + "=LIST_VALUE((" + (next + ',').repeated(9)
                         + next + "));";
        }
        QVERIFY_THROWS_EXCEPTION(FileError, LoadedFile::read(extended(smallFile(), instances)));
    }

    void listsFunctionalModelsReadOnly()
    {
        const Dictionary dictionary =
            LoadedFile::read(extended(smallFile(),
                                      "#20=CLASS_BSU('VIEW','001',#2);"
                                      "#21=FUNCTIONAL_VIEW_CLASS(#20,$,'001',#6,TEXT('a view'),$,$,$,$,*,(),$,(),());"))
                ->dictionary();
        QCOMPARE(countsOf(dictionary).classes, 2);
        QVERIFY(!dictionary[idOf(dictionary, "VIEW")].isEditable());
    }

    void locksAnElementWhoseParametersAreOutOfStep()
    {
        const auto isEditable = [](const QByteArray &from, const QByteArray &to) {
            const Dictionary dictionary = LoadedFile::read(replaced(smallFile(), from, to))->dictionary();
            return dictionary[idOf(dictionary, "BORE")].isEditable();
        };
        QVERIFY(!isEditable("(#7,#3,'001'", "(#7,'001'"));
        QVERIFY(isEditable("'T03',#10,$)", "'T03',#10)"));
    }

    void modelWrittenAnewReadsBackEqual_data() { addFiles(); }

    void modelWrittenAnewReadsBackEqual()
    {
        QFETCH(QString, path);
        SKIP_WITHOUT(path);
        const auto loaded = LoadedFile::read(readFile(path));
        Dictionary copy = loaded->dictionary();
        for (const ElementId id : copy.ids())
            copy.replace(id, detached(copy[id]));
        const QByteArray anew = patchedBytes(*LoadedFile::read(LoadedFile::emptyFile(copy.edition())), copy);
        const auto again = LoadedFile::read(anew);
        QCOMPARE(contentOf(again->dictionary()), contentOf(loaded->dictionary()));
        QStringList errors = rulesOf(anew, Severity::Error);
        // The new file names ISO 13584-25, which asks for a language.
        if (loaded->dictionary().languages().first().code.isEmpty())
            errors.removeOne(u"allowed_language_assignment_rule.WR1"_s);
        QCOMPARE(errors, QStringList());
        // Identifiers are written in the order of their ids, so here the elements themselves can be compared.
        for (const ElementId id : loaded->dictionary().ids())
            QVERIFY2(again->dictionary()[id] == loaded->dictionary()[id], qPrintable(loaded->dictionary()[id].code));
    }

    void canonicalFormDependsOnContentAlone_data() { addFiles(); }

    void canonicalFormDependsOnContentAlone()
    {
        QFETCH(QString, path);
        SKIP_WITHOUT(path);
        const auto loaded = LoadedFile::read(readFile(path));
        const QByteArray canonical = canonicalBytes(loaded->source());
        QCOMPARE(LoadedFile::read(canonical)->source().size(), loaded->source().size());
        QCOMPARE(countsOf(LoadedFile::read(canonical)->dictionary()).values, countsOf(loaded->dictionary()).values);

        QByteArrayList lines = canonical.split('\n');
        QRandomGenerator random(7);
        std::shuffle(lines.begin() + lines.indexOf("DATA;") + 1, lines.end() - 3, random);
        const QByteArray shuffled = lines.join('\n').replace("\n#", "\n#1").replace("(#", "( #1").replace(",#", ", #1");
        QCOMPARE(canonicalBytes(LoadedFile::read(shuffled)->source()), canonical);
    }

    void canonicalFormMendsDeviationsAndKeepsFaults()
    {
        QByteArray odd = replaced(smallFile(), "ITEM_NAMES(LABEL('pipe'),()", "itmnms('pi\\X\\70e',$");
        QCOMPARE(canonicalBytes(LoadedFile::read(odd)->source()),
                 canonicalBytes(LoadedFile::read(smallFile())->source()));

        odd = extended(replaced(smallFile(), "DIC_UNIT(#12", "DIC_UNIT(#14"), "#20=OURS(#21,1.50);#21=OURS(#20);");
        const QByteArray canonical = canonicalBytes(LoadedFile::read(odd)->source());
        QCOMPARE(rulesOf(canonical), rulesOf(odd));
        QCOMPARE(canonicalBytes(LoadedFile::read(canonical)->source()), canonical);
        QVERIFY_THROWS_EXCEPTION(FileError,
                                 canonicalBytes(LoadedFile::read(extended(smallFile(), "#20=A(,);"))->source()));
    }
};

PLIB_TEST_SUITE(MappingTest)

} // namespace plib::test

#include "mappingtest.moc"
