#include "authoring/editionconversion.h"
#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"
#include "tests/support/reopening.h"

#include <QJsonArray>

namespace plib::test {

class EditionsTest : public QObject
{
    Q_OBJECT

    static Edition otherThan(Edition edition) { return edition == Edition::Of1998 ? Edition::Of2012 : Edition::Of1998; }

    static Converted as2012(const QByteArray &bytes)
    {
        return convertedTo(Edition::Of2012, LoadedFile::read(bytes)->dictionary());
    }

private slots:
    void aValidFileStaysValid_data()
    {
        QTest::addColumn<QString>("path");
        for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
            const QString year = editionYear(edition);
            QTest::newRow(qPrintable(year)) << samplePath(edition);
            for (const QString &name : {u"valid-everything"_s, u"valid-everything-in-two-languages"_s})
                QTest::newRow(qPrintable(year + name)) << sharedPath(u"cases/rules/%1/%2.p21"_s.arg(year, name));
        }
    }

    void aValidFileStaysValid()
    {
        QFETCH(QString, path);
        SKIP_WITHOUT(path);
        Dictionary dictionary = LoadedFile::read(readFile(path))->dictionary();
        for (const Edition edition : {dictionary.edition(), otherThan(dictionary.edition()), dictionary.edition()}) {
            const Converted converted = convertedTo(edition, dictionary);
            QVERIFY(edition == dictionary.edition() || !converted.losses.isEmpty());
            const QByteArray bytes = newFileBytes(converted.dictionary);
            QCOMPARE(differences(converted.dictionary, bytes), QString());
            QCOMPARE(rulesOf(bytes, Severity::Error), QStringList());
            dictionary = LoadedFile::read(bytes)->dictionary();
            QCOMPARE(dictionary.edition(), edition);
        }
    }

    void featuresAndFiguresComeBack()
    {
        const Dictionary there = convertedTo(Edition::Of2012, sample(Edition::Of1998)).dictionary;
        QCOMPARE(there[idOf(there, "FEA001")].as<Class>()->isInstanceSharable, false);
        QCOMPARE(figureOf(there[idOf(there, "FST010")])->files, QStringList{u"hexagon_screw.png"_s});
        const Dictionary back = convertedTo(Edition::Of1998, there).dictionary;
        QCOMPARE(back[idOf(back, "FEA001")].as<Class>()->kind, ClassKind::Feature);
        const ElementId drawing = figureOf(back[idOf(back, "FST010")])->document;
        QCOMPARE(back[drawing].as<DocumentElement>()->files->names, QStringList{u"hexagon_screw.png"_s});
    }

    void allowedValuesWithMeaningsBecomeAValueList()
    {
        Dictionary dictionary = sample(Edition::Of2012);
        ValueList meanings = *dictionary[idOf(dictionary, "PRP004")].dataType()->valueList;
        meanings.values.resize(2);
        meanings.values[0].code = qint64(2);
        meanings.values[1].code = qint64(1);
        const EnumerationConstraint allowed{{u"A"_s, u"B"_s},
                                            DataType{.kind = TypeKind::IntegerList, .valueList = meanings}};
        edit(dictionary, "PRP006",
             [&](Element &element) { element.as<Property>()->type = DataType{.constraints = {{allowed}}}; });
        const QByteArray bytes = newFileBytes(convertedTo(Edition::Of1998, dictionary).dictionary);
        QCOMPARE(rulesOf(bytes, Severity::Error), QStringList());
        const Dictionary converted = LoadedFile::read(bytes)->dictionary();
        const DataType &type = *converted[idOf(converted, "PRP006")].dataType();
        QCOMPARE(type.kind, TypeKind::CodeList);
        QCOMPARE(std::get<QString>(type.valueList->values.first().code), u"B");
        QCOMPARE(type.valueList->values.first().meaning.preferred.shown({}),
                 meanings.values[0].meaning.preferred.shown({}));
    }

    void aDateIsOnlyRespeltIfItsMeaningIsKnown_data()
    {
        QTest::addColumn<QString>("other");
        QTest::addColumn<QString>("spelt");
        QTest::newRow("day first") << u"17-01-2024"_s << u"2024-02-06"_s;
        QTest::newRow("month first") << u"01-17-2024"_s << u"2024-06-02"_s;
        QTest::newRow("no telling") << u"2024-01-17"_s << u"06-02-2024"_s;
    }

    void aDateIsOnlyRespeltIfItsMeaningIsKnown()
    {
        QFETCH(QString, other);
        QFETCH(QString, spelt);
        Dictionary dictionary = sample(Edition::Of1998);
        edit(dictionary, "PRP001", [&](Element &element) { element.dates = Dates{other, u"06-02-2024"_s}; });
        const Dictionary converted = convertedTo(Edition::Of2012, dictionary).dictionary;
        QCOMPARE(converted[idOf(converted, "PRP001")].dates->version, spelt);
    }

    void languagesGetTheirCountry()
    {
        const QByteArray bytes =
            QByteArray(readFile(samplePath(Edition::Of1998))).replace("'de'", "'de_CH'").replace("'en'", "'English'");
        const Dictionary there = LoadedFile::read(newFileBytes(as2012(bytes).dictionary))->dictionary();
        const Language swiss{u"de"_s, u"CH"_s};
        QCOMPARE(there.languages(), (QList<Language>{{u"en"_s}, swiss}));
        QCOMPARE(there[idOf(there, "FST010")].names.preferred.in(swiss), u"Sechskantschraube");
        QCOMPARE(convertedTo(Edition::Of1998, there).dictionary.languages(), (QList<Language>{{u"en"_s}, {u"de"_s}}));
    }

    void theCommandListsWhatIsLost()
    {
        const Program plib;
        writeFile(plib.path("a.p21"), extended(readFile(samplePath(Edition::Of2012)).replace("'PRP010'", "'PRP-010'"),
                                               "#99999=OWN_ENTITY();\n"));
        const Program::Result result = plib.run("convert a.p21 b.p21 --edition 1998 --json");
        QCOMPARE(result.exit, 0);
        for (const char *words : {"Left out: constraints (8)", "OWN_ENTITY", "[code_type.WR2] (1), as in PRP-010"})
            QVERIFY2(result.error.contains(QLatin1StringView(words)), qPrintable(result.error));
        QCOMPARE(result.json()[u"losses"].toArray().size(), result.error.count(u'\n'));
        QCOMPARE(plib.run("info b.p21 --json").json()[u"edition"].toString(), u"1998");
        QCOMPARE(plib.run("convert a.p21 a.p21 --edition 1998").exit, 2);
        QCOMPARE(plib.run("convert a.p21 c.p21 --edition 2000").exit, 2);
    }

    void iso13399In2012Form()
    {
        const QString path = sharedPath(u"corpus/part21/iso13399.p21"_s);
        SKIP_WITHOUT(path);
        const QByteArray bytes = newFileBytes(as2012(readFile(path)).dictionary);
        // Only the 2012 edition demands that a property's conditions apply wherever it does.
        QCOMPARE(rulesOf(bytes, Severity::Error), QStringList(57, u"class.WR5"_s));
        const Dictionary older = LoadedFile::read(readFile(path))->dictionary(),
                         newer = LoadedFile::read(bytes)->dictionary();
        const Comparison comparison(alignedTo(newer, older), newer);
        for (const ElementId id : comparison.edited()) {
            const Element &element = comparison.holderOf(id)[id];
            for (const Change &change :
                 element.kind() >= ElementKind::Document ? QList<Change>() : comparison.stepOf(id).changes)
                QVERIFY2(change.attribute == Attribute::Documents || change.attribute >= Attribute::OriginalDate,
                         qPrintable(element.code));
        }
    }
};

PLIB_TEST_SUITE(EditionsTest)

} // namespace plib::test

#include "editionstest.moc"
