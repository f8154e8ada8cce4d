#include "authoring/editing.h"
#include "authoring/maker.h"
#include "authoring/members.h"
#include "authoring/setting.h"
#include "authoring/types.h"
#include "exchange/canonical.h"
#include "tests/model/fixtures.h"
#include "tests/model/randomeditor.h"
#include "tests/support/reopening.h"
#include "versioning/locks.h"
#include "versioning/numbering.h"

namespace plib::test {
namespace {

using Spoil = std::function<void(Dictionary &)>;

void set(Dictionary &dictionary, const char *code, Attribute attribute, const QString &text)
{
    edit(dictionary, code, [&](Element &element) {
        element = withValue(dictionary, element, attribute, dictionary.languages().first(), text);
    });
}

QList<Step> stepsOf(const Comparison &comparison)
{
    QList<Step> steps;
    for (const ElementId id : comparison.affected())
        steps.append(comparison.stepOf(id));
    return steps;
}

} // namespace

class ComparisonTest : public QObject
{
    Q_OBJECT

private slots:
    void verdicts_data()
    {
        QTest::addColumn<Spoil>("prepare");
        QTest::addColumn<Spoil>("change");
        QTest::addColumn<Verdict>("verdict");
        using enum Verdict;
        using A = Attribute;
        const auto line = [](A attribute, const char *from, const char *to, Verdict verdict) {
            const auto setting = [attribute](const char *text) {
                return Spoil(
                    [=](Dictionary &dictionary) { set(dictionary, "PRP010", attribute, QString::fromUtf8(text)); });
            };
            QTest::addRow("%s: %s to %s", infoOf(attribute).id.data(), from, to)
                << setting(from) << setting(to) << verdict;
        };
        line(A::Name, "a", "b", Revision);
        line(A::Name, "a", "", Forbidden);
        line(A::ShortName, "", "b", Revision);
        line(A::Synonyms, "a; b", "b; a", None);
        line(A::Symbol, "s", "", Forbidden);
        line(A::Format, "NR2..3.3", "NR2..4.3", Version);
        line(A::Unit, "mm", "cm", Forbidden);
        line(A::Unit, "MPa", "N/mm²", Revision);
        line(A::Unit, "K", "°C", Forbidden);
        line(A::DataType, "real measure", "integer measure", Forbidden);
        line(A::Deprecation, "no", "yes", Version);
        line(A::Deprecation, "use A", "use B", Revision);
        line(A::Status, "draft", "standard", Revision);
        line(A::OriginalDate, "2020-01-01", "2020-01-02", Forbidden);
        line(A::Version, "005", "004", Forbidden);
        line(A::Version, "005", "5", None);
        line(A::Version, "005", "009", Version);

        const auto bounded = [](double max) {
            return Spoil([max](Dictionary &dictionary) {
                edit(dictionary, "PRP010", [max](Element &element) {
                    changeInnermostType(element, [max](DataType &type) {
                        type.constraints = {{RangeConstraint{{}, max, {}, true}}};
                    });
                });
            });
        };
        QTest::newRow("range loosened") << bounded(10) << bounded(20) << Version;
        QTest::newRow("range tightened") << bounded(20) << bounded(10) << Forbidden;
        const auto dated = [](const char *day) {
            return Spoil([day](Dictionary &dictionary) {
                edit(dictionary, "PRP010", [day](Element &element) {
                    element.dates = Dates{QString::fromLatin1(day), u"2025-01-01"_s};
                });
            });
        };
        QTest::newRow("date respelt") << dated("06-02-2024") << dated("2024-02-06") << Revision;
        QTest::newRow("date replaced") << dated("06-02-2024") << dated("2024-02-07") << Forbidden;
        QTest::newRow("revisions used up")
            << Spoil([](Dictionary &each) { set(each, "PRP010", A::Revision, u"999"_s); })
            << Spoil([](Dictionary &each) { set(each, "PRP010", A::Note, u"new"_s); }) << Version;
    }

    void verdicts()
    {
        QFETCH(Spoil, prepare);
        QFETCH(Spoil, change);
        Dictionary baseline = sample(Edition::Of2012);
        prepare(baseline);
        Dictionary draft = baseline;
        change(draft);
        QTEST(Comparison(baseline, draft).verdictOf(idOf(draft, "PRP010")), "verdict");
    }

    void aVersionSpreadsAndKeepsItsCauses()
    {
        const Dictionary baseline = sample(Edition::Of1998);
        Dictionary draft = baseline;
        set(draft, "PRP001", Attribute::Format, u"NR2..4.4"_s);
        const Comparison comparison(baseline, draft);
        const ElementId leaf = idOf(draft, "FST010");
        QCOMPARE(comparison.stepOf(leaf).next, (Numbers{u"002"_s, u"001"_s}));
        const QString chain = Phrase::join(comparison.chainOf(leaf, {u"en"_s}), u" ← "_s).toString();
        QVERIFY2(
            chain.endsWith(u"its superclass fastener ← its property or type nominal diameter ← Value format changed"),
            qPrintable(chain));
        QCOMPARE(comparison.edited(), QList{idOf(draft, "PRP001")});
        QVERIFY(comparison.followers().value(idOf(draft, "PRP001")).contains(leaf));
    }

    void onlyStrictCountsWhatIsMerelyVisible()
    {
        const Dictionary baseline = sample(Edition::Of2012);
        Dictionary draft = baseline;
        const ElementId root = idOf(draft, "FST001");
        const ElementId added =
            Maker(draft, baseline, {}, {2026, 1, 1}).addProperty(root, PropertyKind::NonDependent, u"new"_s, {u"en"_s});
        dropMember(draft, root, added);
        QCOMPARE(Comparison(baseline, draft).verdictOf(idOf(draft, "FST010")), Verdict::Version);
        QCOMPARE(Comparison(baseline, draft, {Policy::Narrow}).affected(), QList{added});
    }

    void aChangedPartRaisesItsCatalogueAndClass()
    {
        const Dictionary baseline = sample(Edition::Of1998);
        const ElementId ofClass = idOf(baseline, "FST010"), catalogue = baseline.ids(ElementKind::Catalogue).first();
        Dictionary draft = baseline;
        changeDetails<Catalogue>(draft, catalogue, [](Catalogue &each) { each.parts.swapItemsAt(0, 1); });
        QCOMPARE(Comparison(baseline, draft).verdictOf(catalogue), Verdict::Revision);
        QCOMPARE(Comparison(baseline, draft).verdictOf(ofClass), Verdict::None);
        changeDetails<Catalogue>(draft, catalogue, [](Catalogue &each) { each.parts.removeLast(); });
        QCOMPARE(Comparison(baseline, draft).verdictOf(ofClass), Verdict::Version);
    }

    void aLockRefusesMoreButNotLessOfAForbiddenChange()
    {
        const Dictionary baseline = sample(Edition::Of1998);
        const auto withoutFirst = [&baseline](qsizetype count) {
            Dictionary draft = baseline;
            edit(draft, "FST001", [count](Element &element) { element.as<Class>()->properties.remove(0, count); });
            return draft;
        };
        const auto breaks = [&](qsizetype from, qsizetype to) {
            const Comparison before(baseline, withoutFirst(from));
            Comparison after = before;
            const QList<ElementId> touched = after.update(withoutFirst(to), {});
            return !brokenLocks(before, after, touched).isEmpty();
        };
        QVERIFY(breaks(0, 1));
        QVERIFY(breaks(1, 2));
        QVERIFY(!breaks(2, 1));
    }

    void aFileHasNoChangesToItsCanonicalForm_data()
    {
        QTest::addColumn<QString>("path");
        QTest::newRow("1998") << samplePath(Edition::Of1998);
        QTest::newRow("2012") << samplePath(Edition::Of2012);
        for (const char *file :
             {"corpus/part21/iso13399.p21", "corpus/part21/GM_Model_P25_IS.p21", "corpus/part21/FM_model_P25_IS.p21",
              "cases/rules/1998/valid-everything-in-two-languages.p21",
              "cases/rules/2012/valid-everything-in-two-languages.p21"})
            QTest::newRow(file) << sharedPath(QString::fromLatin1(file));
    }

    void aFileHasNoChangesToItsCanonicalForm()
    {
        QFETCH(QString, path);
        SKIP_WITHOUT(path);
        const auto loaded = LoadedFile::read(readFile(path));
        RandomEditor editor(1);
        Dictionary dictionary = loaded->dictionary();
        for (int round = 0; round < 3; ++round) {
            const auto saved = LoadedFile::read(patchedBytes(*loaded, dictionary));
            for (const QByteArray &bytes : {saved->file().textBytes(), canonicalBytes(saved->source())}) {
                const Comparison comparison(alignedTo(saved->dictionary(), LoadedFile::read(bytes)->dictionary()),
                                            saved->dictionary());
                QCOMPARE(comparison.affected(), QList<ElementId>());
            }
            for (int step = 0; step < 10 && path.startsWith(samplePath(Edition::Of1998).chopped(8)); ++step)
                editor.editOnce(dictionary);
        }
    }

    void liveStepsEqualAFullComparison()
    {
        for (int seed = 0; seed < 20; ++seed) {
            const Dictionary baseline = sample(seed % 2 == 0 ? Edition::Of1998 : Edition::Of2012);
            RandomEditor editor(seed);
            Choices choices;
            QList<Dictionary> history{baseline};
            Comparison live(baseline, baseline);
            for (int step = 0; step < 60; ++step) {
                Dictionary draft = history[editor.below(8) == 0 ? editor.below(history.size()) : history.size() - 1];
                editor.editOnce(draft);
                history.append(draft);
                if (editor.below(10) == 0)
                    choices.policy = Policy(editor.below(2));
                const Comparison before = live, full(baseline, draft, choices);
                const QList<ElementId> touched = live.update(draft, choices);
                QCOMPARE(live.affected(), full.affected());
                QVERIFY(stepsOf(live) == stepsOf(full));
                for (const ElementId id : draft.ids())
                    QVERIFY(touched.contains(id) || before.verdictOf(id) == live.verdictOf(id));
                for (const ElementId id : live.affected())
                    QVERIFY(live.chainOf(id, {}).size() > 1);
            }
        }
    }
};

PLIB_TEST_SUITE(ComparisonTest)

} // namespace plib::test

#include "comparisontest.moc"
