#include "authoring/editing.h"
#include "authoring/inputerror.h"
#include "authoring/removing.h"
#include "dictionary/inheritance.h"
#include "dictionary/overlay.h"
#include "parts/combinations.h"
#include "parts/sheetedit.h"
#include "parts/sheetquery.h"
#include "parts/standardupdate.h"
#include "parts/startcatalogue.h"
#include "tests/model/fixtures.h"
#include "tests/support/reopening.h"

using namespace plib;
using namespace plib::test;

/// Starting a catalogue, changing its parts, and following its standard.
class CatalogueTest : public QObject
{
    Q_OBJECT

    static PartSheet sheetOf(const Dictionary &world, ElementId ofClass)
    {
        return {world, ofClass, CatalogueIndex().of(world, ofClass), world.languages().first()};
    }

    static int columnOf(const PartSheet &sheet, const QString &code)
    {
        for (int column = 0; column < sheet.columnCount(); ++column) {
            if (sheet.heading(column).code == code || sheet.heading(column).name == code)
                return column;
        }
        qFatal("No column %s", qPrintable(code));
    }

    static QStringList errorsOf(const Draft &draft, const Dictionary &standard = {})
    {
        const Checker checker(draft.loaded(), draft.dictionary(), {{}, {IdentityIndex(standard)}, {}});
        QStringList errors;
        for (const Finding &finding : checker.findings().all()) {
            if (finding.severity == Severity::Error)
                errors.append(finding.rule + u": "_s + finding.message);
        }
        return errors;
    }

    static Draft started(const Dictionary &standard, const QList<ElementId> &classes, QList<ElementId> &cases)
    {
        Draft draft = Draft::blank(Edition::Of1998);
        Maker maker(draft.dictionary(), {}, {}, QDate(2026, 5, 4));
        cases = startCatalogue(maker, {u"Screws"_s, u"CAT"_s, u"Works"_s, u"WORKS"_s, u"Town"_s, {{u"en"_s}}}, standard,
                               classes);
        return draft;
    }

    static void addFirstPart(Draft &draft, ElementId ofClass, const Dictionary &standard, const QString &number)
    {
        const Dictionary before = draft.dictionary();
        Maker maker(draft.dictionary(), {}, {}, QDate(2026, 5, 4));
        const ElementId key = addArticleNumber(maker, ofClass);
        Part part = blankPart(draft.dictionary(), ofClass);
        part.values = {{number, key}};
        changeParts(draft.dictionary(), overlaid(draft.dictionary(), {IdentityIndex(standard)}), ofClass,
                    {.added = {part}, .keys = {key}});
        draft.concludeEdit(before);
    }

private slots:
    void startsValidFromEitherEdition()
    {
        for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
            const Dictionary standard = sample(edition);
            QList<ElementId> cases;
            Draft draft = started(standard, standardClassesOf(standard), cases);
            for (const ElementId id : std::as_const(cases))
                addFirstPart(draft, id, standard, u"A-1"_s);
            QCOMPARE(errorsOf(draft, standard), QStringList());
            QCOMPARE(rulesOf(bytesOf(draft), Severity::Error), QStringList());
            QCOMPARE(differences(draft.dictionary(), bytesOf(draft)), QString());
            QVERIFY(unresolvedImports(draft.dictionary(), {IdentityIndex(standard)}).isEmpty());
            QVERIFY(!draft.dictionary()[idOf(draft.dictionary(), "PRP010")].isDescribed);
            QCOMPARE(sheetOf(draft.dictionary(), draft.dictionary()[cases.first()].as<Class>()->superclass).size(),
                     cases.size());
        }
    }

    void nestedFeatureOfTheStandardBecomesReference()
    {
        const Dictionary standard = sample(Edition::Of1998);
        QList<ElementId> cases;
        Draft draft = started(standard, {idOf(standard, "FST010")}, cases);
        addFirstPart(draft, cases.first(), standard, u"A-1"_s);
        const PartSheet sheet = sheetOf(overlaid(draft.dictionary(), {IdentityIndex(standard)}), cases.first());
        SheetEdit edit(sheet);
        edit.setText(0, columnOf(sheet, u"PRP007/PRP061"_s), u"4.48"_s);
        edit.applyTo(draft.dictionary());

        QVERIFY(idOf(draft.dictionary(), "PRP061"));
        QCOMPARE(errorsOf(draft, standard), QStringList());
        QCOMPARE(differences(draft.dictionary(), bytesOf(draft)), QString());
        const PartSheet after = sheetOf(overlaid(draft.dictionary(), {IdentityIndex(standard)}), cases.first());
        QCOMPARE(after.shown(0, columnOf(after, u"PRP007/PRP061"_s)), u"4.48"_s);
    }

    void catalogueComesAndGoesWithItsParts()
    {
        Draft draft = Draft::open(samplePath(Edition::Of1998));
        Dictionary &dictionary = draft.dictionary();
        const ElementId ofClass = idOf(dictionary, "FST004"), header = dictionary.ids(ElementKind::Dictionary).first();
        changeDetails<DictionaryHeader>(dictionary, header, [](DictionaryHeader &details) {
            changeBox(details.contents, [](DictionaryContents &contents) {
                changeBox(contents.conformance,
                          [](Conformance &conformance) { conformance.conformanceClass = u"3"_s; });
            });
        });
        const Part blank = blankPart(dictionary, ofClass);
        QVERIFY_THROWS_EXCEPTION(InputError, changeParts(dictionary, dictionary, ofClass, {.added = {blank}}));
        QVERIFY_THROWS_EXCEPTION(InputError, changeParts(dictionary, dictionary, ofClass,
                                                         {.added = {blank}, .keys = {idOf(dictionary, "PRP061")}}));
        addFirstPart(draft, ofClass, {}, u"B-1"_s);
        QCOMPARE(dictionary[header].as<DictionaryHeader>()->contents->conformance->conformanceClass, u"6"_s);
        QCOMPARE(rulesOf(bytesOf(draft), Severity::Error), QStringList());
        changeParts(dictionary, dictionary, ofClass, {.removed = {0}});
        QVERIFY(!partsOf(dictionary, ofClass));
        QCOMPARE(rulesOf(bytesOf(draft), Severity::Error), QStringList());

        const Dictionary newer = sample(Edition::Of2012);
        QVERIFY(obstacleToParts(newer, idOf(newer, "FST004")).contains(u"2012"));
    }

    void tableStaysOneAndOnlyTheEditIsWritten()
    {
        Draft draft = Draft::open(samplePath(Edition::Of1998));
        Dictionary &dictionary = draft.dictionary();
        const ElementId screw = idOf(dictionary, "FST010");
        const auto set = [&](const QString &code, const QString &text) {
            const PartSheet sheet = sheetOf(dictionary, screw);
            SheetEdit edit(sheet);
            edit.setText(1, columnOf(sheet, code), text);
            edit.applyTo(dictionary);
        };
        set(u"PRP005"_s, u"3,6"_s);
        QCOMPARE(newLines(readFile(samplePath(Edition::Of1998)), bytesOf(draft)).size(), 1);
        set(u"PRP025"_s, u"6"_s);
        set(u"PRP024@PRP023"_s, u"200"_s);
        set(u"PRP024"_s, u"540"_s);
        QVERIFY(partsOf(dictionary, screw)->isTableLike);
        QCOMPARE(rulesOf(bytesOf(draft), Severity::Error), QStringList());
        QCOMPARE(differences(dictionary, bytesOf(draft)), QString());
        QVERIFY(dictionary.usersOf(idOf(dictionary, "PRP025"), Relation::PartValue)
                    .contains(catalogueOf(dictionary, screw)));

        // Without its condition, a value is the fault of its own part, and only until it is taken out again.
        draft = Draft::open(samplePath(Edition::Of1998));
        set(u"PRP024"_s, u"540"_s);
        QCOMPARE(rulesOf(bytesOf(draft), Severity::Error).size(), 1);
        set(u"PRP024"_s, {});
        QCOMPARE(rulesOf(bytesOf(draft), Severity::Error), QStringList());
    }

    void usesFollowTheOnlyPartThatHasAProperty()
    {
        Dictionary dictionary = sample(Edition::Of1998);
        const ElementId screw = idOf(dictionary, "FST010"), torque = idOf(dictionary, "PRP025");
        changeDetails<Catalogue>(dictionary, catalogueOf(dictionary, screw),
                                 [](Catalogue &details) { details.isTableLike = false; });
        Part part = *partsOf(dictionary, screw)->parts[5];
        part.values.append({6.0, torque});
        changeParts(dictionary, dictionary, screw, {.replaced = {{5, part}}});
        QCOMPARE(dictionary.usersOf(torque, Relation::PartValue).size(), 1);
        changeParts(dictionary, dictionary, screw, {.removed = {5}});
        QCOMPARE(dictionary.usersOf(torque, Relation::PartValue).size(), 0);
    }

    void sortsFiltersAndBins()
    {
        const Dictionary dictionary = sample(Edition::Of1998);
        const PartSheet sheet = sheetOf(dictionary, idOf(dictionary, "FST010"));
        const int length = columnOf(sheet, u"PRP002"_s);
        const SortKey plain = [](QStringView text) { return text.toString(); };
        QList<int> entries = filteredEntries(sheet, {{sheet.column(length), 10, 16}});
        sortEntries(sheet, entries, length, Qt::DescendingOrder, plain);
        QCOMPARE(sheet.shown(entries.first(), length), u"16"_s);
        QCOMPARE(sheet.shown(entries.last(), length), u"10"_s);
        QCOMPARE(filteredEntries(
                     sheet, {{.column = sheet.column(columnOf(sheet, u"Order number"_s)), .contained = u"hs-05"_s}})
                     .size(),
                 4);

        for (const std::vector<double> &positions : {std::vector{0.1, 0.3, 1.7}, {-5.5, 1e6}, {2.5}, {1e-9, 3e-9}}) {
            const Bins bins = Bins::of({positions, {}, false});
            QVERIFY(bins.count <= 42);
            QCOMPARE(bins.indexOf(positions.front()), 0);
            QCOMPARE(bins.indexOf(positions.back()), bins.count - 1);
        }
        QCOMPARE(Bins::of({{qQNaN()}}).count, 0);
    }

    void generatesCombinations()
    {
        const Dictionary dictionary = sample(Edition::Of1998);
        const PartSheet sheet = sheetOf(dictionary, idOf(dictionary, "FST010"));
        const int number = columnOf(sheet, u"Order number"_s);
        QStringList lines(sheet.columnCount());
        lines[0] = u"5; 0.1..0.3 step 0.1"_s;
        lines[1] = u"10; 11"_s;
        lines[2] = u"8.8"_s;
        lines[3] = u"PLAIN"_s;
        lines[number] = u"M{PRP001}x{nominal length}-{#}"_s;
        const Combinations all(sheet, lines);
        QCOMPARE(all.fault(), QString());
        QCOMPARE(all.count(), 8);
        QCOMPARE(cellOf(all.part(7, {}), sheet.column(number)), Value(u"M0.3x11-8"_s));
        // The sample has M5 x 10 already.
        QCOMPARE(all.newPartsFor(sheet.groups().first(), blankPart(dictionary, sheet.ofClass())).size(), 7);
        for (const QString &faulty : {u"ten"_s, u"5..1"_s, u"1..9 step 0"_s, u"1..99999"_s}) {
            lines[1] = faulty;
            QVERIFY(!Combinations(sheet, lines).fault().isEmpty());
        }
    }

    void followsANewReleaseOfTheStandard()
    {
        const Dictionary standard = sample(Edition::Of1998);
        QList<ElementId> cases;
        Draft draft = started(standard, {idOf(standard, "FST010")}, cases);
        addFirstPart(draft, cases.first(), standard, u"A-1"_s);

        Dictionary edited = standard;
        edit(edited, "PRP010", [](Element &element) {
            changeInnermostType(element, [](DataType &type) { type.format = u"NR2..4.4"_s; });
        });
        setWording(edited, "FST004", Attribute::Note, u"Not used by the catalogue."_s);
        Maker(edited, standard, {}, QDate(2027, 1, 1))
            .addProperty(idOf(edited, "FST010"), PropertyKind::NonDependent, u"washer face"_s, {u"en"_s});
        const Dictionary release =
            numbered(Comparison(standard, edited), standard, QDate(2027, 1, 1), Occasion::Releasing);

        const StandardUpdate update(draft.dictionary(), standard, release, {u"en"_s});
        const auto width = std::ranges::find(update.items(), u"PRP010"_s, &StandardUpdate::Item::code);
        QVERIFY(width != update.items().end());
        QCOMPARE(width->newVersion, u"002"_s);
        QVERIFY(width->changes.join(u' ').contains(u"format"));
        QCOMPARE(std::ranges::count(update.items(), u"FST004"_s, &StandardUpdate::Item::code), 0);
        QCOMPARE(update.newProperties(), QStringList{u"washer face"_s});
        QVERIFY(outdatedReferences(draft.dictionary(), IdentityIndex(release)) > 0);

        const Dictionary before = draft.dictionary();
        update.applyTo(draft.dictionary(), StandardUpdate::NewProperties::Import);
        QCOMPARE(outdatedReferences(draft.dictionary(), IdentityIndex(release)), 0);
        QCOMPARE(errorsOf(draft, release), QStringList());
        QCOMPARE(applicableMembers(draft.dictionary(), cases.first(), ElementKind::Property).size(),
                 applicableMembers(before, cases.first(), ElementKind::Property).size() + 1);
        QCOMPARE(Comparison(before, draft.dictionary()).verdictOf(cases.first()), Verdict::Version);
        QCOMPARE(Comparison(before, draft.dictionary()).count(Verdict::Forbidden), 0);

        Dictionary poorer = standard;
        removeElements(poorer, {idOf(poorer, "PRP012")});
        const StandardUpdate loss(before, standard, poorer, {u"en"_s});
        QVERIFY(
            std::ranges::any_of(loss.items(), [](const auto &item) { return item.isGone && item.code == u"PRP012"; }));
    }
};

PLIB_TEST_SUITE(CatalogueTest)

#include "cataloguetest.moc"
