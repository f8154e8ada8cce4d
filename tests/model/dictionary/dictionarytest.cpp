#include "dictionary/inheritance.h"
#include "dictionary/summary.h"
#include "tests/model/fixtures.h"

namespace plib::test {

class DictionaryTest : public QObject
{
    Q_OBJECT

    static Dictionary sample(Edition edition = Edition::Of1998)
    {
        return LoadedFile::read(readFile(samplePath(edition)))->dictionary();
    }

    static QStringList codes(const Dictionary &dictionary, const QList<ElementId> &ids)
    {
        QStringList all;
        for (const ElementId id : ids)
            all.append(dictionary[id].code);
        return all;
    }

private slots:
    void textKeepsOtherWordings()
    {
        const Language en{u"en"_s}, de{u"de"_s}, fr{u"fr"_s};
        const Box<LanguageList> list = LanguageList{{en, de}};
        const Text text = Text().with(de, u"Rohr"_s, list);
        QCOMPARE(text.count(), 2);
        QCOMPARE(text.in(en), u"");
        QCOMPARE(text.shown(en), u"Rohr");
        const Text wider = text.with(fr, u"tube"_s, list);
        QCOMPARE(wider.languages()->languages, (QList{en, de, fr}));
        QCOMPARE(wider.in(de), u"Rohr");

        const QStringView surplus[] = {u"a", u"b", u"c"};
        QCOMPARE(Text(surplus, list).with(en, u"x"_s, list).at(2), u"c");
        QCOMPARE(Text(QString(70'000, u'x')).at(0).size(), 70'000);
    }

    void lengthsAreInCharacters() { QCOMPARE(characterCount(u"ü🔩"), 2); }

    void snapshotsAreIndependent()
    {
        const Dictionary before = sample();
        Dictionary after = before;
        setWording(after, "PRP010", Attribute::Name, u"key size"_s);
        const ElementId id = idOf(before, "PRP010");
        QCOMPARE(after.changedSince(before), QList{id});
        QCOMPARE(before[id].names.preferred.at(0), u"width across flats");
    }

    void whereUsedFollowsEdits()
    {
        Dictionary dictionary = sample();
        const ElementId flats = idOf(dictionary, "PRP010");
        const auto users = [&] { return codes(dictionary, dictionary.usersOf(flats, Relation::Applicable)); };
        QVERIFY(users().contains(u"FST010") && !users().contains(u"FST001"));
        edit(dictionary, "FST010", [&](Element &screw) { screw.as<Class>()->properties.removeOne(flats); });
        edit(dictionary, "FST001", [&](Element &root) { root.as<Class>()->properties.append(flats); });
        QVERIFY(!users().contains(u"FST010") && users().contains(u"FST001"));
    }

    void propertiesAreInherited()
    {
        const Dictionary dictionary = sample();
        const ElementId screw = idOf(dictionary, "FST010"), flats = idOf(dictionary, "PRP010"),
                        root = idOf(dictionary, "FST001");
        QCOMPARE(codes(dictionary, lineageOf(dictionary, screw)).join(u' '), u"FST010 FST006 FST002 FST001");
        const QList<Member> applicable = applicableMembers(dictionary, screw, ElementKind::Property);
        QVERIFY(applicable.contains(Member{flats, screw}));
        QVERIFY(applicable.contains(Member{idOf(dictionary, "PRP001"), root}));
        QVERIFY(visibleMembers(dictionary, screw, ElementKind::Property).contains(Member{flats, root}));
        const ElementId stock = idOf(dictionary, "STK001");
        QVERIFY(applicableMembers(dictionary, stock, ElementKind::Property)
                    .contains(Member{idOf(dictionary, "PRP001"), stock, true}));
    }

    void superclassCyclesEnd()
    {
        Dictionary dictionary = sample();
        edit(dictionary, "FST001", [&](Element &root) { root.as<Class>()->superclass = idOf(dictionary, "FST010"); });
        QCOMPARE(lineageOf(dictionary, idOf(dictionary, "FST010")).size(), 4);
    }

    void searchFindsEveryKindOfTerm()
    {
        const Dictionary dictionary = sample();
        const SearchIndex index(dictionary);
        for (const char *query : {"width across flats", "FLATS width", "spanner", "schlusselweite", "prp010", "s"})
            QVERIFY2(codes(dictionary, index.best(QString::fromUtf8(query), 3)).contains(u"PRP010"), query);
        QVERIFY(index.matching(u"no such thing"_s).isEmpty());
    }

    void identifiersFollowTheEdition()
    {
        QCOMPARE(findByCode(sample(), u"0999/1///PLIB_STUDIO.FST001-001.PRP010-001"_s).size(), 1);
        QCOMPARE(findByCode(sample(Edition::Of2012), u"0999/1///PLIB_STUDIO#PRP010#001"_s).size(), 1);
    }

    void countsWhatIsDescribed()
    {
        const Counts counts = countsOf(sample());
        QCOMPARE(std::tuple(counts.classes, counts.properties, counts.types, counts.values, counts.parts),
                 std::tuple(26, 48, 1, 59, 24));
    }

    void attributesAreInOrder()
    {
        QCOMPARE(attributes().size(), size_t(Attribute::RevisionDate));
        for (const AttributeInfo &info : attributes()) {
            QCOMPARE(&infoOf(info.attribute), &info);
            QCOMPARE(findAttribute(QString(info.id)), &info);
        }
    }

    void synonymsKeepTheirPlace()
    {
        const Language en{u"en"_s}, de{u"de"_s};
        Element element;
        element.names.languages = LanguageList{{en, de}};
        element.names.synonyms = {{u"a"_s, en}, {u"x"_s, de}, {u"b"_s, en}};
        element = withSynonyms(element, en, {u"c"_s, u"b"_s, u"d"_s, u"b"_s});
        QCOMPARE(element.names.synonyms, (QList<Label>{{u"c"_s, en}, {u"x"_s, de}, {u"b"_s, en}, {u"d"_s, en}}));
    }
};

PLIB_TEST_SUITE(DictionaryTest)

} // namespace plib::test

#include "dictionarytest.moc"
