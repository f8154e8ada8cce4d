#include "reports/sidebyside.h"
#include "authoring/editing.h"
#include "dictionary/inheritance.h"
#include "reports/outline.h"
#include "tests/model/fixtures.h"
#include "tests/support/reopening.h"

namespace plib::test {
namespace {

QString bracketed(const MarkedText &text)
{
    QString all;
    for (const MarkedText::Run &run : text.runs)
        all += run.isMarked ? u'[' + run.text + u']' : run.text;
    return all;
}

QStringList spelt(const QList<SideRow> &rows)
{
    QStringList lines;
    for (const SideRow &row : rows)
        lines.append(Review::sign(row.difference) + row.label + u": "_s + bracketed(row.older) + u" | "_s
                     + bracketed(row.newer));
    return lines;
}

QList<ListItem> itemsOf(const QString &letters)
{
    QList<ListItem> items;
    for (const QChar letter : letters)
        items.append({letter, letter, letter});
    return items;
}

Review reviewOf(const Dictionary &older, const Dictionary &newer)
{
    return {Comparison(alignedTo(newer, older), newer), u"old"_s, u"new"_s};
}

QStringList treeOf(const Outline &outline, const ReviewFilter &filter)
{
    QStringList lines;
    for (const Outline::Line &line : outline.lines(Outline::Section::Classes, filter)) {
        const QString code = outline.review().codeOf(line.id);
        lines.append(QString(line.depth, u' ') + (line.isInOlder ? code : u"-"_s) + u'|'
                     + (line.isInNewer ? code : u"-"_s));
    }
    return lines;
}

} // namespace

class SideBySideTest : public QObject
{
    Q_OBJECT

private slots:
    void marksWords_data()
    {
        QTest::addColumn<QString>("older");
        QTest::addColumn<QString>("newer");
        const auto pair = [](const char16_t *older, const char16_t *newer) {
            QTest::addRow("%s", qPrintable(QString::fromUtf16(older)))
                << QString::fromUtf16(older) << QString::fromUtf16(newer);
        };
        pair(u"the same", u"the same");
        pair(u"a [short] bolt", u"a [long] bolt");
        pair(u"[Größe] der Mutter[.]", u"[Größen] der Mutter[!]");
        pair(u"[one two] keep [three]", u"[four five six] keep [seven]");
        pair(u"a nut", u"a [thin] nut");
        pair(u"a nut", u"a nut[ ]");
        pair(u"", u"[all new]");
        pair(u"六角[螺]", u"六角[母]");
    }

    void marksWords()
    {
        QFETCH(QString, older);
        QFETCH(QString, newer);
        const auto plain = [](QString text) { return text.remove(u'[').remove(u']'); };
        const auto [before, after] = withChangedWords(plain(older), plain(newer));
        QCOMPARE(bracketed(before), older);
        QCOMPARE(bracketed(after), newer);
    }

    void keepsHugeTextsWhole()
    {
        const QString older = u"start "_s + u"a b "_s.repeated(20'000) + u"end"_s,
                      newer = u"start "_s + u"b c "_s.repeated(20'000) + u"end"_s;
        const auto [before, after] = withChangedWords(older, newer);
        QCOMPARE(before.toString(), older);
        QCOMPARE(after.toString(), newer);
        QVERIFY(!after.runs.first().isMarked && after.runs[1].isMarked && !after.runs.last().isMarked);
    }

    void alignsLists()
    {
        QCOMPARE(spelt(alignedRows(itemsOf(u"abcd"_s), itemsOf(u"acxd"_s), ListOrder::Significant)),
                 (QStringList{u"a: a | a"_s, u"−b: [b] | "_s, u"c: c | c"_s, u"+x:  | [x]"_s, u"d: d | d"_s}));
        QCOMPARE(spelt(alignedRows(itemsOf(u"abc"_s), itemsOf(u"bca"_s), ListOrder::Significant)),
                 (QStringList{u"b: b | b"_s, u"c: c | c"_s, u"↔a: a [(place 1)] | a [(place 3)]"_s}));
        QCOMPARE(spelt(alignedRows(itemsOf(u"ab"_s), itemsOf(u"ba"_s), ListOrder::Meaningless)),
                 (QStringList{u"b: b | b"_s, u"a: a | a"_s}));
        QCOMPARE(spelt(alignedRows(itemsOf(u"aa"_s), itemsOf(u"a"_s), ListOrder::Significant)),
                 (QStringList{u"a: a | a"_s, u"−a: [a] | "_s}));
    }

    void showsEachLanguageOfAText()
    {
        const Dictionary older = sample(Edition::Of1998);
        Dictionary newer = older;
        setWording(newer, "FST003", Attribute::Name, u"Bolzen"_s, "de");
        const Outline outline(reviewOf(older, newer), {u"en"_s});
        const QList<AttributeSides> sides = sideBySide(outline.review(), idOf(newer, "FST003"), {});
        QCOMPARE(sides.size(), 1);
        QCOMPARE(sides[0].changes.first().verdict(), Verdict::Revision);
        QCOMPARE(sides[0].rows.size(), 1);
        QCOMPARE(sides[0].rows[0].label, u"de"_s);
        QCOMPARE(sides[0].rows[0].newer.toString(), u"Bolzen"_s);
        QCOMPARE(outline.matches({.language = Language{u"de"_s}}), QList{idOf(newer, "FST003")});
        QCOMPARE(outline.matches({.language = Language{u"en"_s}}), QList<ElementId>());

        QCOMPARE(outline.matches({.isWronglyNumberedOnly = true}), QList{idOf(newer, "FST003")});
        QCOMPARE(outline.review().statedNumbers(idOf(newer, "FST003")), u"v001 r001"_s);
        QCOMPARE(outline.review().neededNumbers(idOf(newer, "FST003")), u"v001 r002"_s);
        edit(newer, "FST003", [](Element &element) { element.revision = u"002"_s; });
        QVERIFY(reviewOf(older, newer).faulty().isEmpty());
    }

    void matchesPartsByKey()
    {
        const Dictionary older = sample(Edition::Of1998);
        Dictionary newer = older;
        const ElementId id = catalogueOf(newer, idOf(newer, "FST010"));
        qsizetype count = 0;
        changeDetails<Catalogue>(newer, id, [&](Catalogue &catalogue) {
            count = catalogue.parts.size();
            catalogue.parts.removeFirst();
            std::ranges::reverse(catalogue.parts);
            changeBox(catalogue.parts[2], [&](Part &part) {
                std::ranges::find(part.values, idOf(newer, "PRP005"), &PropertyValue::property)->value = 1234.5;
            });
        });
        const AttributeSides parts = sideBySide(reviewOf(older, newer), id, {}).first();
        QCOMPARE(parts.rows.size(), 2);
        QCOMPARE(parts.rows[0].difference, Difference::Changed);
        QCOMPARE(bracketed(parts.rows[0].newer), u"mass = [1234.5]"_s);
        QCOMPARE(parts.rows[1].difference, Difference::Removed);
        QCOMPARE(parts.unchangedLeftOut, count - 2);
        QCOMPARE(sideBySide(reviewOf(older, newer), id, {.mostRows = 1}).first().furtherLeftOut, 1);
    }

    void showsAMovedClassAtBothPlaces()
    {
        const Dictionary older = sample(Edition::Of1998);
        Dictionary newer = older;
        edit(newer, "FST052", [&](Element &element) { element.as<Class>()->superclass = idOf(newer, "FST051"); });
        const Outline outline(reviewOf(older, newer), {u"en"_s});
        QCOMPARE(treeOf(outline, {.difference = Difference::Moved}),
                 (QStringList{u"FST001|FST001"_s, u" FST050|FST050"_s, u"  FST051|FST051"_s, u"   -|FST052"_s,
                              u"  FST052|-"_s}));
        QCOMPARE(treeOf(outline, {}).size(), newer.ids(ElementKind::Class).size() + 1);
        QCOMPARE(outline.branchOf(idOf(newer, "FST052")), idOf(newer, "FST050"));
        QCOMPARE(outline.tallyOf(outline.matches({})).first().counts, (std::array{0, 0, 1, 0}));
    }

    void keepsEveryClassOfACycle()
    {
        const Dictionary older = sample(Edition::Of1998);
        Dictionary newer = older;
        edit(newer, "FST050", [&](Element &element) { element.as<Class>()->superclass = idOf(newer, "FST051"); });
        const Outline outline(reviewOf(older, newer), {u"en"_s});
        QCOMPARE(outline.matches({}).size(), outline.review().comparison().affected().size());
    }

    void comparesEditionsByMeaning()
    {
        const Dictionary of1998 = sample(Edition::Of1998), of2012 = sample(Edition::Of2012);
        // What only one of the two samples says.
        const QSet<Attribute> expected{Attribute::None,        Attribute::Keywords,        Attribute::Documents,
                                       Attribute::Constraints, Attribute::TypeConstraints, Attribute::Imports};
        for (const Review &review : {reviewOf(of1998, of2012), reviewOf(of2012, of1998)}) {
            QSet<Attribute> found;
            for (const ElementId id : review.comparison().edited()) {
                QVERIFY(!review.holderOf(id)[id].as<DictionaryHeader>());
                for (const Change &change : review.comparison().stepOf(id).changes)
                    found.insert(change.attribute);
            }
            QCOMPARE(found, expected);
            QVERIFY(!review.areUnrelated());
            QVERIFY(review.notices().value(0).contains(u"different editions"));
        }
        Dictionary changed = of2012;
        edit(changed, "PRP010", [](Element &element) {
            changeInnermostType(element, [](DataType &type) { type.format = u"NR2..9.9"_s; });
        });
        QCOMPARE(reviewOf(of1998, changed).standingOf(idOf(changed, "PRP010")).difference, Difference::Changed);
    }
};

PLIB_TEST_SUITE(SideBySideTest)

} // namespace plib::test

#include "sidebysidetest.moc"
