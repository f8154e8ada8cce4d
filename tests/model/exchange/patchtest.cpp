#include "tests/model/fixtures.h"

#include <QRandomGenerator>
#include <QStringEncoder>

namespace plib::test {

class PatchTest : public QObject
{
    Q_OBJECT

    static QByteArray saved(const QByteArray &bytes, const std::function<void(Dictionary &)> &change)
    {
        const auto loaded = LoadedFile::read(bytes);
        Dictionary dictionary = loaded->dictionary();
        change(dictionary);
        return patchedBytes(*loaded, dictionary);
    }

    static void rename(Dictionary &dictionary) { setWording(dictionary, "BORE", Attribute::Name, u"Ø"_s); }

    static void redate(Dictionary &dictionary, const char *code)
    {
        edit(dictionary, code, [](Element &element) {
            element.dates = Dates{element.dates->original, element.dates->version, u"2030-01-01"_s};
        });
    }

    static inline const QByteArray oldName = "(LABEL('bore'),", newName = R"((LABEL('\X2\00D8\X0\'),)";
    static inline const QByteArray newDates = "=DATES('2021-05-04','2021-05-04','2030-01-01');";

private slots:
    void changesOnlyTheParameter()
    {
        const QByteArray odd = replaced(smallFile(), "#9=ITEM_NAMES(LABEL('bore'),(),LABEL('bore')",
                                        "#9 = itmnms /* old */ (LABEL('bore'),\n  $, 'b\\X\\6Fre'");
        QCOMPARE(saved(odd, rename), replaced(odd, oldName, newName));
    }

    void keepsBadValuesBesideAnEdit()
    {
        const QByteArray bad = replaced(smallFile(), "(#7,#3,'001',#9,TEXT('inner diameter'),$,$,$,$,()",
                                        "(#7,#77,1,#9,TEXT('inner diameter'),.X.,$,$,$,(#2)");
        QCOMPARE(saved(bad, [](Dictionary &d) { setWording(d, "BORE", Attribute::Definition, u"width"_s); }),
                 replaced(bad, "inner diameter", "width"));
    }

    void copiesASharedInstance()
    {
        QByteArray wanted = replaced(smallFile(), "(#7,#3,", "(#7,#13,");
        wanted = replaced(wanted, "#9=", "#13" + newDates + "\n#9=");
        QCOMPARE(saved(smallFile(), [](Dictionary &d) { redate(d, "BORE"); }), wanted);
        QCOMPARE(saved(smallFile().replace("\n", "\r\n"), [](Dictionary &d) { redate(d, "BORE"); }),
                 QByteArray(wanted).replace("\n", "\r\n"));
        QCOMPARE(saved(smallFile().replace("\n", ""), [](Dictionary &d) { redate(d, "BORE"); }),
                 QByteArray(wanted).replace("\n", ""));
    }

    void dropsWhatNothingUsesAnyMore()
    {
        const auto both = [](Dictionary &d) {
            redate(d, "BORE");
            redate(d, "PIPE");
        };
        const QByteArray unused = "#30=DATES('1999-01-01','1999-01-01',$);";
        const QByteArray result = saved(extended(smallFile(), unused), both);
        QVERIFY(!result.contains("#3=") && !result.contains("\n\n") && result.contains(unused));
        QCOMPARE(result.count(newDates), 2);
        for (const char *user : {"#30=OURS(#3);", "#30=OURS(#3,,);"})
            QVERIFY2(
                saved(extended(smallFile(), user), both).contains("#3=DATES('2021-05-04','2021-05-04','2021-05-04')"),
                user);
    }

    void copiesWhatLiesBelowASharedInstance()
    {
        const QByteArray bytes =
            extended(smallFile(), "#20=PROPERTY_BSU('WALL','001',#4);\n"
                                  "#21=NON_DEPENDENT_P_DET(#20,$,'001',#6,TEXT('x'),$,$,$,$,(),$,$,#10,$);");
        const Dictionary result = LoadedFile::read(saved(bytes, [](Dictionary &d) {
                                      edit(d, "BORE", [](Element &bore) {
                                          DataType type = *bore.dataType();
                                          type.unit = DictionaryUnit{type.unit->structure, MathString{u"millimetre"_s}};
                                          bore.as<Property>()->type = type;
                                      });
                                  }))->dictionary();
        QCOMPARE(symbolOf(*result[idOf(result, "BORE")].dataType()->unit), u"millimetre");
        QCOMPARE(symbolOf(*result[idOf(result, "WALL")].dataType()->unit), u"mm");
    }

    void newNumbersAvoidDanglingReferences()
    {
        QVERIFY(saved(extended(smallFile(), "#13=OURS(#14);"), [](Dictionary &d) {
                    redate(d, "BORE");
                }).contains("#15" + newDates));
    }

    void listsKeepTheirLayoutAndUnreadableItems()
    {
        const QByteArray bytes = extended(replaced(smallFile(), "(#7),()", "( #7 /* first */,\n #99,\n #20 ),()"),
                                          "#20=PROPERTY_BSU('B','001',#4);#21=PROPERTY_BSU('C','001',#4);");
        const QByteArray result = saved(bytes, [](Dictionary &d) {
            edit(d, "PIPE", [&](Element &pipe) { pipe.as<Class>()->properties.append(idOf(d, "C")); });
        });
        QVERIFY2(result.contains("( #7,\n #20,#21 /* first */,\n #99 )"), result.constData());
    }

    void suppliesWhatWasMissing()
    {
        const QByteArray cut = replaced(smallFile(), "LABEL('pipe'),(),$,$,$", "LABEL('pipe'),()");
        QCOMPARE(saved(cut, [](Dictionary &d) { setWording(d, "PIPE", Attribute::ShortName, u"p"_s); }),
                 replaced(smallFile(), "LABEL('pipe'),(),$", "LABEL('pipe'),(),LABEL('p')"));
        QCOMPARE(rulesOf(saved(replaced(smallFile(), "#9,TEXT", "#90,TEXT"), rename)), QStringList());
    }

    void changesTheEntityAndKeepsTheNumber()
    {
        const QByteArray result = saved(smallFile(), [](Dictionary &d) {
            edit(d, "BORE", [](Element &bore) { bore.as<Property>()->kind = PropertyKind::Condition; });
        });
        QCOMPARE(result, replaced(smallFile(), "NON_DEPENDENT_P_DET", "CONDITION_DET"));
    }

    void removesAnElementWithAllThatIsItsOwn()
    {
        const QByteArray result = saved(smallFile(), [](Dictionary &d) {
            edit(d, "PIPE", [](Element &pipe) { pipe.as<Class>()->properties.clear(); });
            d.replace(idOf(d, "BORE"), {});
        });
        QCOMPARE(result,
                 replaced(smallFile().left(smallFile().indexOf("#7=")), "(#7)", "()") + "ENDSEC;\nEND-ISO-10303-21;\n");
    }

    void keepsTheEncoding()
    {
        const QByteArray legacy = replaced(smallFile(), "hollow", "h\xF6llow");
        QCOMPARE(saved(legacy, rename), replaced(legacy, oldName, newName));
        const auto utf16 = [](const QByteArray &bytes) {
            return QByteArray(
                QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom)(QString::fromLatin1(bytes)));
        };
        QCOMPARE(saved(utf16(legacy), rename), utf16(replaced(legacy, oldName, newName)));
    }

    void randomEditsReadBackEqual_data()
    {
        QTest::addColumn<QString>("path");
        QTest::newRow("1998") << samplePath(Edition::Of1998);
        QTest::newRow("2012") << samplePath(Edition::Of2012);
        QTest::newRow("ISO 13399") << sharedPath(u"corpus/part21/iso13399.p21"_s);
        QTest::newRow("shared instances") << sharedPath(u"corpus/part21/Annex_D_5.spf"_s);
    }

    void randomEditsReadBackEqual()
    {
        QFETCH(QString, path);
        SKIP_WITHOUT(path);
        const QByteArray original = readFile(path);
        const auto loaded = LoadedFile::read(original);
        Dictionary dictionary = loaded->dictionary();
        Checker live(loaded);
        QRandomGenerator random(1);
        const auto pick = [&random](const auto &list) { return list[random.bounded(int(list.size()))]; };
        const QStringList wordings{QString(), u"it's \\ Ø"_s, u"two\nlines"_s, QString(300, u'x')};
        const QList<Attribute> texts{Attribute::Name, Attribute::ShortName, Attribute::Definition, Attribute::Note,
                                     Attribute::Remark};
        const QList<ElementId> ids = dictionary.ids();
        for (int round = 0; round < 600; ++round) {
            const ElementId id = pick(ids);
            const Attribute attribute = pick(texts);
            const Element &element = dictionary[id];
            if (!element.isEditable() || !infoOf(attribute).appliesTo(element))
                continue;
            const Language language = pick(writableLanguages(dictionary, element, attribute));
            dictionary.replace(id, round % 5 == 0
                                       ? withSynonyms(element, language, {pick(wordings), pick(wordings)})
                                       : withWording(dictionary, element, attribute, language, pick(wordings)));
            if (round % 3 == 0)
                live.update(dictionary);
        }
        live.update(dictionary);
        const QByteArray result = patchedBytes(*loaded, dictionary);
        QCOMPARE(contentOf(LoadedFile::read(result)->dictionary()), contentOf(dictionary));
        QCOMPARE(rulesOf(live.findings()), rulesOf(result));

        for (const ElementId id : ids)
            dictionary.replace(id, Element(loaded->dictionary()[id]));
        QVERIFY(patchedBytes(*loaded, dictionary) == original);
    }
};

PLIB_TEST_SUITE(PatchTest)

} // namespace plib::test

#include "patchtest.moc"
