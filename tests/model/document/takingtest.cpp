#include "document/taking.h"
#include "authoring/editing.h"
#include "authoring/inputerror.h"
#include "authoring/removing.h"
#include "tests/model/fixtures.h"
#include "tests/support/randomauthor.h"
#include "tests/support/reopening.h"

namespace plib::test {
namespace {

/// As another file: with other ids, and the origins of its own instances.
Dictionary reread(const Draft &draft)
{
    return LoadedFile::read(bytesOf(draft))->dictionary();
}

void take(Draft &draft, const Dictionary &other, const char *code, Attribute attribute = Attribute::None,
          const AttributeItem &item = {})
{
    const Dictionary before = draft.dictionary(), aligned = alignedToDraft(draft, other);
    takeChange(draft.dictionary(), aligned, {idOf(aligned, code), attribute, item});
    draft.concludeEdit(before);
}

} // namespace

class TakingTest : public QObject
{
    Q_OBJECT

private slots:
    void takesOneWording()
    {
        Draft ours = Draft::open(samplePath(Edition::Of1998)), theirs = ours;
        setWording(theirs.dictionary(), "FST003", Attribute::Name, u"their bolt"_s);
        setWording(theirs.dictionary(), "FST003", Attribute::Name, u"Bolzen"_s, "de");
        const QByteArray before = bytesOf(ours);
        take(ours, reread(theirs), "FST003", Attribute::Name, Language{u"de"_s});
        const Text &name = ours.dictionary()[idOf(ours.dictionary(), "FST003")].names.preferred;
        QCOMPARE(name.at(0), u"bolt"_s);
        QCOMPARE(name.at(1), u"Bolzen"_s);
        QCOMPARE(newLines(before, bytesOf(ours)).size(), 1);
    }

    void takesOneItemOfAList()
    {
        Draft ours = Draft::open(samplePath(Edition::Of1998)), theirs = ours;
        const auto valuesOf = [](const Draft &draft) {
            return ownInnermostType(draft.dictionary()[idOf(draft.dictionary(), "PRP020")]).valueList->values;
        };
        QList<ListedValue> expected = valuesOf(ours);
        ListedValue added = expected.first();
        added.code = u"7.7"_s;
        expected.insert(2, added);
        edit(theirs.dictionary(), "PRP020", [&](Element &element) {
            changeInnermostType(element, [&](DataType &type) {
                changeBox(type.valueList, [&](ValueList &list) { list.values = expected.mid(0, expected.size() - 1); });
            });
        });
        Maker maker(theirs.dictionary(), {}, u"NEW@#"_s, QDate(2030, 1, 1));
        for (const QString &name : {u"first"_s, u"second"_s})
            maker.addProperty(idOf(theirs.dictionary(), "FST030"), PropertyKind::NonDependent, name, {u"en"_s});
        const Dictionary other = reread(theirs);

        take(ours, other, "PRP020", Attribute::Values, added.code);
        QCOMPARE(valuesOf(ours), expected);
        take(ours, other, "PRP020", Attribute::Values, expected.last().code);
        QCOMPARE(valuesOf(ours), valuesOf(theirs));
        take(ours, other, "FST030", Attribute::Properties, idOf(alignedToDraft(ours, other), "NEWP2"));
        const Dictionary &result = ours.dictionary();
        QCOMPARE(result[idOf(result, "FST030")].as<Class>()->properties.last(), idOf(result, "NEWP2"));
        QVERIFY(findByCode(result, u"NEWP1"_s).isEmpty());
        QCOMPARE(differences(result, bytesOf(ours)), QString());
    }

    void bringsAlongWhatIsNeeded()
    {
        Draft ours = Draft::open(samplePath(Edition::Of1998)), theirs = ours;
        Maker maker(theirs.dictionary(), {}, u"NEW@#"_s, QDate(2030, 1, 1));
        const Language english{u"en"_s};
        const ElementId upper =
            maker.addClass(idOf(theirs.dictionary(), "FST050"), ClassKind::Component, u"upper"_s, english);
        const ElementId lower = maker.addClass(upper, ClassKind::Component, u"lower"_s, english);
        maker.addProperty(lower, PropertyKind::NonDependent, u"taper"_s, english);
        maker.addClass(upper, ClassKind::Component, u"not needed"_s, english);
        theirs.concludeEdit(ours.dictionary());

        take(ours, reread(theirs), qPrintable(theirs.dictionary()[lower].code));
        QStringList added;
        for (const ElementId id : ours.comparison().edited())
            added.append(Printer(ours.dictionary(), english).name(id));
        added.sort();
        QCOMPARE(added, (QStringList{u"lower"_s, u"taper"_s, u"upper"_s}));
        QCOMPARE(differences(ours.dictionary(), bytesOf(ours)), QString());
        QCOMPARE(rulesOf(bytesOf(ours), Severity::Error), QStringList());
    }

    void restoresARemovedElementAsItself()
    {
        Draft ours = Draft::open(samplePath(Edition::Of2012));
        const Dictionary released = reread(ours);
        removeElements(ours.dictionary(), {idOf(ours.dictionary(), "FST052")});
        take(ours, released, "FST052");
        QCOMPARE(ours.comparison().affected(), QList<ElementId>());
    }

    void refusesACycle()
    {
        Draft ours = Draft::open(samplePath(Edition::Of1998)), theirs = ours;
        Dictionary &turned = theirs.dictionary();
        edit(turned, "FST051", [&](Element &element) { element.as<Class>()->superclass = idOf(turned, "FST001"); });
        edit(turned, "FST050", [&](Element &element) { element.as<Class>()->superclass = idOf(turned, "FST051"); });
        QVERIFY_THROWS_EXCEPTION(InputError, take(ours, reread(theirs), "FST050"));
    }

    void takesFromTheOtherEdition()
    {
        Draft ours = Draft::open(samplePath(Edition::Of1998));
        take(ours, sample(Edition::Of2012), "PRP090");
        QCOMPARE(ours.comparison().statusOf(idOf(ours.dictionary(), "PRP090")), Status::Added);
        QCOMPARE(differences(ours.dictionary(), bytesOf(ours)), QString());
        QVERIFY_THROWS_EXCEPTION(InputError, take(ours, sample(Edition::Of2012), "FST001", Attribute::Keywords));
    }

    void takingAllGivesTheOtherFile()
    {
        for (quint32 seed = 0; seed < 40; ++seed) {
            const Edition edition = seed % 2 == 0 ? Edition::Of1998 : Edition::Of2012;
            Draft ours = Draft::open(samplePath(edition)), theirs = ours;
            RandomAuthor author(seed, ours.dictionary());
            for (int count = 0; count < 8; ++count) {
                Draft next = theirs;
                Maker maker(next.dictionary(), ours.dictionary(), {}, QDate(2030, 1, 1));
                try {
                    author.editOnce(maker);
                } catch (const InputError &) {
                    continue;
                }
                next.concludeEdit(theirs.dictionary());
                theirs = next;
            }
            const Dictionary other = reread(theirs);
            if (other.languages() != ours.dictionary().languages())
                continue;
            const auto differing = [&] {
                const Comparison comparison(ours.dictionary(), alignedToDraft(ours, other));
                QList<ElementId> ids = comparison.edited();
                ids.removeIf([&](ElementId id) {
                    const Step step = comparison.stepOf(id);
                    return step.status == Status::Changed
                           && std::ranges::all_of(step.changes, [](const Change &change) {
                                  return change.attribute == Attribute::Version
                                         || change.attribute == Attribute::Revision;
                              });
                });
                return ids;
            };
            // One may have to wait for another, as a user would find.
            for (int turn = 0; turn < 400 && !differing().isEmpty(); ++turn) {
                const QList<ElementId> ids = differing();
                Draft next = ours;
                try {
                    takeChange(next.dictionary(), alignedToDraft(ours, other), {ids[author.below(ids.size())]});
                } catch (const InputError &) {
                    continue;
                }
                next.concludeEdit(ours.dictionary());
                ours = next;
            }
            QVERIFY2(differing().isEmpty(), qPrintable(u"seed %1"_s.arg(seed)));
            const QString lost = differences(ours.dictionary(), bytesOf(ours));
            QVERIFY2(lost.isEmpty(), qPrintable(u"seed %1: %2"_s.arg(seed).arg(lost)));
        }
    }
};

PLIB_TEST_SUITE(TakingTest)

} // namespace plib::test

#include "takingtest.moc"
