#include "dictionary/inheritance.h"
#include "tests/model/ontoml/ontomlfiles.h"
#include "tests/support/reopening.h"

#include <QStringEncoder>

namespace plib::test {
namespace {

const Element &elementOf(const Converted &read, const char *code)
{
    return read.dictionary[idOf(read.dictionary, code)];
}

QString refusalOf(const QByteArray &xml)
{
    try {
        fromOntoml(xml);
    } catch (const FileError &error) {
        return error.message();
    }
    return {};
}

QByteArray withDocumentType(const QByteArray &declarations, const QByteArray &definition)
{
    return replaced(replaced(pumpsXml(), "<o:ontoml ", "<!DOCTYPE o:ontoml [" + declarations + "]><o:ontoml "),
                    "width of the outlet", definition);
}

/// The second is as ECLASS has them: HTML as the symbol, and a name that was encoded twice.
const char *const unitsXml = R"(<UnitsML><UnitSet>
<Unit dimensionURL="#length"><UnitName>millimetre</UnitName><UnitSymbol>mm</UnitSymbol>
<CodeListValue codeListName="IRDI" unitCodeValue="0999-1#05-MM#001"/></Unit>
<Unit dimensionURL="#length"><UnitName xml:lang="en-US">Âµm</UnitName><UnitSymbol>&amp;micro;m</UnitSymbol>
<CodeListValue codeListName="IRDI" unitCodeValue="0999-1#05-UM#001"/></Unit>
</UnitSet><DimensionSet><Dimension xml:id="length"><Length/></Dimension></DimensionSet></UnitsML>)";

} // namespace

class OntomlReadingTest : public QObject
{
    Q_OBJECT

private slots:
    void readsWhatTheFileSays()
    {
        const Converted read = fromOntoml(pumpsXml());
        const Dictionary &dictionary = read.dictionary;
        const Element &pump = elementOf(read, "PUMP");
        QCOMPARE(dictionary.languages(), (QList<Language>{{u"en"_s}, {u"de"_s}}));
        QCOMPARE(pump.names.preferred.in({u"de"_s}), u"Förderpumpe"_s);
        QCOMPARE(pump.names.synonyms, (QList<Label>{{u"Pumpe"_s, Language{u"de"_s}}}));
        QCOMPARE(pump.definition.in({u"en"_s}), u"moves liquids & gases"_s);
        QCOMPARE(*pump.dates, (Dates{u"2020-01-15"_s, u"2021-02-16"_s}));
        QCOMPARE(pump.administration->translations.first().translator, idOf(dictionary, "0999/1"));
        QCOMPARE(pump.as<Class>()->keywords.first().text, u"fluid"_s);
        QCOMPARE(pump.as<Class>()->drawing->files, QStringList{u"pump.png"_s});
        QCOMPARE(pump.as<Class>()->properties.first(), idOf(dictionary, "BORE"));
        QCOMPARE(elementOf(read, "BORE").version, u"001"_s);
        QCOMPARE(elementOf(read, "BORE").dataType()->levels, (QList{Level::Min, Level::Max}));
        QVERIFY(elementOf(read, "DRYPUMP").isDeprecated());
        QCOMPARE(elementOf(read, "OFFER").scope, idOf(dictionary, "0999/1///SHOP_1_1"));
        QCOMPARE(elementOf(read, "OFFER").as<Class>()->caseOf->properties, QList{idOf(dictionary, "BORE")});
        QCOMPARE(elementOf(read, "MACHINES").as<Class>()->categories, QList{idOf(dictionary, "GOODS")});
        QCOMPARE(elementOf(read, "SEALS").dataType()->valueList->values.last().meaning.preferred.in({u"en"_s}),
                 u"lip"_s);
    }

    void givesValuesTheFormOfTheirTypes()
    {
        const Converted read = fromOntoml(pumpsXml());
        QCOMPARE(elementOf(read, "DRYPUMP").as<Class>()->constants.first().value, Value(u"G"_s));
        QCOMPARE(std::get<RangeConstraint>(elementOf(read, "PUMP").as<Class>()->constraints.first().domain->rule),
                 (RangeConstraint{qint64(1), qint64(12), true, true}));
    }

    void keepsAReferenceAReference()
    {
        const Converted read = fromOntoml(pumpsXml());
        const Element &elsewhere = elementOf(read, "ELSEWHERE");
        QVERIFY(!elsewhere.isDescribed);
        QCOMPARE(elsewhere.version, u"003"_s);
        QCOMPARE(elsewhere.scope, idOf(read.dictionary, "PUMP"));
        VERIFY_LISTED(read.losses, u"definition classes that the file does not tell (1), as in ELSEWHERE: PUMP");
    }

    void becomesPart21WithoutAnError()
    {
        const Dictionary dictionary = fromOntoml(pumpsXml()).dictionary;
        const QByteArray bytes = newFileBytes(dictionary);
        QCOMPARE(differences(dictionary, bytes), QString());
        QCOMPARE(rulesOf(bytes, Severity::Error), QStringList());
    }

    void listsWhatItPassesOver()
    {
        QByteArray xml = replaced(pumpsXml(), "<value_format>NR1..2</value_format>", "<colour shade='x'>red</colour>");
        xml = replaced(xml, "<max_value>12<", "<max_value>a dozen<");
        xml = replaced(xml, "</dictionary>",
                       "</dictionary><library><contained_class_extensions><class_extension/><class_extension/>"
                       "</contained_class_extensions></library>");
        const Losses losses = fromOntoml(xml).losses;
        VERIFY_LISTED(losses, u"“colour” (1), as in STAGES, line 88");
        VERIFY_LISTED(losses, u"“max_value” (1)");
        VERIFY_LISTED(losses, u"catalogues of parts (2)");
        VERIFY_LISTED(losses, u"only a suggestion (1)");
        VERIFY_LISTED(losses, u"symbols of units");
    }

    void makesOneLanguagePlain()
    {
        QByteArray xml = replaced(pumpsXml(), R"(<label language_code="de">Förderpumpe</label>)", "");
        xml = replaced(xml, R"("de">Pumpe)", R"("en">mover)").replace(R"("en">)", R"("en" country_code="US">)");
        const Converted read = fromOntoml(xml);
        QCOMPARE(read.dictionary.languages(), QList<Language>{{u"en"_s}});
        QCOMPARE(elementOf(read, "PUMP").names.preferred, Text(u"pump"));
        VERIFY_LISTED(read.losses, u"en-US, now en");
    }

    void makesRoomForALanguageThatComesLate()
    {
        QByteArray xml = replaced(pumpsXml(), "all that has a drive", QByteArray(1 << 20, 'x'));
        xml = replaced(xml, ">seals</label>", R"(>seals</label><label language_code="ja">シール</label>)");
        const Converted read = fromOntoml(xml);
        QCOMPARE(elementOf(read, "SEALS").names.preferred.in({u"ja"_s}), u"シール"_s);
        QCOMPARE(elementOf(read, "PUMP").names.languages, read.dictionary.mainLanguageList());
        QCOMPARE(read.dictionary.languages().size(), 3);
    }

    void findsUnitsBesideTheFileOrWhereTold()
    {
        const QTemporaryDir folder, other;
        const QString path = folder.filePath(u"a.xml"_s), units = other.filePath(u"units.xml"_s);
        writeFile(path, pumpsXml());
        writeFile(units, unitsXml);
        QVERIFY(isUnitsFile(units) && !isUnitsFile(path));
        QVERIFY(!ownInnermostType(elementOf(readOntoml(path, {}, {}), "BORE")).unit);

        const Converted told = readOntoml(path, {units}, {});
        const DataType &type = ownInnermostType(elementOf(told, "BORE"));
        QCOMPARE(symbolOf(*type.unit->structure), u"mm"_s);
        QCOMPARE(type.unitOptions->identifier, u"0999-1#05-MM#001"_s);
        QCOMPARE(symbolOf(type.unitOptions->alternatives.first()), u"µm"_s);

        writeFile(folder.filePath(u"units.xml"_s), unitsXml);
        QCOMPARE(elementOf(readOntoml(path, {}, {}), "BORE"), elementOf(told, "BORE"));
        writeFile(folder.filePath(u"units.xml"_s), QByteArray(unitsXml).left(100));
        VERIFY_LISTED(readOntoml(path, {}, {}).losses, u"damaged file of units units.xml");
    }

    void readsAnyEncoding_data()
    {
        QTest::addColumn<QByteArray>("xml");
        QTest::addColumn<QString>("name");
        const auto declared = [](const char *encoding, const char *name) {
            return replaced(replaced(pumpsXml(), "UTF-8", encoding), "Förderpumpe", name);
        };
        const auto encoded = [](QStringConverter::Encoding encoding, QStringConverter::Flag flag) {
            return QByteArray(QStringEncoder(encoding, flag).encode(QString::fromUtf8(pumpsXml())));
        };
        const QString name = u"Förderpumpe"_s;
        QTest::newRow("UTF-8 with a mark") << encoded(QStringConverter::Utf8, QStringConverter::Flag::WriteBom) << name;
        QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom) << name;
        QTest::newRow("UTF-16 without a mark")
            << encoded(QStringConverter::Utf16BE, QStringConverter::Flag::Default) << name;
        QTest::newRow("UTF-32") << encoded(QStringConverter::Utf32LE, QStringConverter::Flag::WriteBom) << name;
        QTest::newRow("Windows-1252") << declared("windows-1252", "\x80 \xF6") << u"€ ö"_s;
        QTest::newRow("ISO 8859-15") << declared("ISO-8859-15", "\xA4") << u"€"_s;
        QTest::newRow("ISO 8859-5") << declared("iso-8859-5", "\xB6") << u"Ж"_s;
        QTest::newRow("not as declared") << declared("utf-8", "F\xF6rderpumpe") << name;
        QTest::newRow("a blank line first") << "\r\n" + pumpsXml() << name;
    }

    void readsAnyEncoding()
    {
        QFETCH(QByteArray, xml);
        QTEST(elementOf(fromOntoml(xml), "PUMP").names.preferred.in({u"de"_s}), "name");
    }

    void loadsNoExternalEntity()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"other.txt"_s);
        writeFile(path, "from outside");
        const Converted read = fromOntoml(withDocumentType("<!ENTITY own 'own'><!ENTITY other SYSTEM '"
                                                               + QUrl::fromLocalFile(path).toEncoded() + "'>",
                                                           "&own;&other;"));
        QCOMPARE(elementOf(read, "BORE").definition.at(0), u"own"_s);
        VERIFY_LISTED(read.losses, u"external entities");
    }

    void refuses_data()
    {
        QTest::addColumn<QByteArray>("xml");
        QTest::addColumn<QString>("words");
        QByteArray nested = "<!ENTITY e0 'ha'>";
        for (int level = 1; level <= 9; ++level)
            nested += "<!ENTITY e" + QByteArray::number(level) + " '"
                      + ("&e" + QByteArray::number(level - 1) + ';').repeated(10) + "'>";
        QTest::newRow("nested entities") << withDocumentType(nested, "&e9;") << u"Line 74"_s;
        QTest::newRow("many entities") << withDocumentType("<!ENTITY e '" + QByteArray(4000, 'x') + "'>",
                                                           QByteArray("&e;").repeated(100'000))
                                       << u"would expand"_s;
        QTest::newRow("deep") << withDocumentType("", QByteArray("<a>").repeated(100'000)) << u"nested more than"_s;
        QTest::newRow("cut short") << pumpsXml().left(3000) << u"cut short"_s;
        QTest::newRow("wrong tag") << replaced(pumpsXml(), "</town>", "</city>") << u"Line 67, column"_s;
        QTest::newRow("another kind") << QByteArray("<svg/>") << u"“svg”"_s;
        QTest::newRow("units") << QByteArray(unitsXml) << u"only units"_s;
        QTest::newRow("no IRDI") << replaced(pumpsXml(), "0999-1#01-GOODS#001", "GOODS")
                                 << u"Line 62: the class_ref “GOODS”"_s;
        QTest::newRow("no id") << replaced(pumpsXml(), R"( id="0999-1")", "") << u"Line 67: this supplier"_s;
        QTest::newRow("unknown encoding") << replaced(pumpsXml(), "UTF-8", "runes") << u"“runes”"_s;
    }

    void refuses()
    {
        QFETCH(QByteArray, xml);
        QFETCH(QString, words);
        const QString message = refusalOf(xml);
        QVERIFY2(message.contains(words), qPrintable(message));
    }

    void canBeCancelled()
    {
        const Progress cancel([](double) { throw Cancelled(); });
        QVERIFY_THROWS_EXCEPTION(Cancelled, readOntoml(testDataPath(u"model/ontoml/pumps.xml"_s), {}, cancel));
    }

    void readsEclass()
    {
        const QString path = sharedPath(u"corpus/ontoml/eClass9_1_BASIC_EN_SG_27_cleaned.xml"_s);
        SKIP_WITHOUT(path);
        const Dictionary dictionary = readOntoml(path, {}, {}).dictionary;
        QMap<ElementKind, int> counts;
        QSet<QString> symbols;
        for (const ElementId id : dictionary.ids()) {
            counts[dictionary[id].kind()] += dictionary[id].isDescribed;
            if (const DataType &type = ownInnermostType(dictionary[id]); isMeasure(type.kind))
                symbols.insert(symbolOf(type.unit.valueOrDefault()));
        }
        QCOMPARE((QList{counts[ElementKind::Class], counts[ElementKind::Property], counts[ElementKind::Type]}),
                 (QList{19, 100, 26}));
        QVERIFY(symbols.contains({u"mm"_s, u"°C"_s}) && !symbols.contains(QString()));
        const QByteArray bytes = newFileBytes(dictionary);
        QCOMPARE(differences(dictionary, bytes), QString());
        QCOMPARE(rulesOf(bytes).filter(u"structure."_s), QStringList());
    }
};

PLIB_TEST_SUITE(OntomlReadingTest)

} // namespace plib::test

#include "ontomlreadingtest.moc"
