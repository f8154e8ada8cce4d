#include "authoring/editing.h"
#include "document/document.h"
#include "document/draftmerge.h"
#include "merging/elementmerge.h"
#include "tests/model/fixtures.h"
#include "tests/support/randomauthor.h"
#include "tests/support/reopening.h"

#include <QTemporaryDir>

namespace plib::test {

/// What holds for every merge, on drafts with random edits.
class MergePropertyTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    static Edition editionFor(int seed) { return seed % 2 == 0 ? Edition::Of1998 : Edition::Of2012; }

    /// Removes, moves or changes one item of a value list, or one part.
    static void editItems(Dictionary &dictionary, RandomAuthor &dice)
    {
        const auto editOne = [&dice]<typename T>(QList<T> &items, const auto &change) {
            if (items.size() < 3)
                return;
            // Among the first few, so that the two sides meet.
            const int row = dice.below(3), choice = dice.below(3);
            if (choice == 0)
                items.removeAt(row);
            else if (choice == 1)
                items.move(row, dice.below(items.size()));
            else
                change(items[row]);
        };
        const auto changeNumber = [&dice](Box<Part> &box) {
            changeBox(box, [&dice](Part &part) {
                if (auto *real = std::get_if<double>(&part.values[dice.below(part.values.size())].value))
                    *real += 1 + dice.below(3);
            });
        };
        const auto rename = [&dice](ListedValue &value) {
            const Text &name = value.meaning.preferred;
            value.meaning.preferred = name.with(name.languageAt(0), QString::number(dice.below(9)), name.languages());
        };
        QList<ElementId> ids = dictionary.ids();
        ids.removeIf([&](ElementId id) {
            return !dictionary[id].as<Catalogue>() && !ownInnermostType(dictionary[id]).valueList;
        });
        if (ids.isEmpty())
            return;
        changeElement(dictionary, ids[dice.below(ids.size())], [&](Element &element) {
            if (auto *catalogue = element.as<Catalogue>())
                editOne(catalogue->parts, changeNumber);
            changeInnermostType(element, [&](DataType &type) {
                changeBox(type.valueList, [&](ValueList &list) { editOne(list.values, rename); });
            });
        });
    }

    /// Saves a draft of the sample, and returns its path. Edits for which `isWanted` fails are left out.
    QString draftBy(int seed, const QString &name, int edits, const QString &codePattern = {},
                    const std::function<bool(const Dictionary &, const Dictionary &)> &isWanted = {})
    {
        Document document(readAndCheck(samplePath(editionFor(seed))));
        document.changeDraft({}, [&](Draft &draft) { draft.settings().codePattern = codePattern; });
        connect(&document, &Document::editRefused, &document, &Document::unlockAndApply);
        RandomAuthor author(seed * 2 + (name == u"ours" ? 0 : 1), sample(editionFor(seed / 2)));
        for (int step = 0; step < edits; ++step) {
            const Draft before = document.draft();
            document.edit({}, {}, [&](Maker &maker) {
                step % 5 == 4 ? editItems(maker.dictionary(), author) : author.editOnce(maker);
            });
            if (isWanted && !isWanted(before.dictionary(), document.dictionary()))
                document.changeDraft({}, [&before](Draft &draft) { draft = before; });
        }
        const QString path =
            m_folder.filePath(u"%1-%2-%3.p21"_s.arg(name, QLatin1StringView(QTest::currentTestFunction())).arg(seed));
        document.draft().save(path, {2026, 3, 4});
        return path;
    }

    static std::shared_ptr<const LoadedFile> savedFile(const Draft &draft)
    {
        const Dictionary dated =
            numbered(draft.comparison(), draft.loaded()->dictionary(), {2026, 5, 6}, Occasion::Saving);
        return LoadedFile::read(patchedBytes(*draft.loaded(), dated));
    }

    static QString changesBetween(const Dictionary &one, const Dictionary &other)
    {
        const Comparison comparison(alignedTo(other, one), other);
        QStringList lines;
        for (const ElementId id : comparison.edited()) {
            lines.append(comparison.holderOf(id)[id].code);
            for (const Change &change : comparison.stepOf(id).changes)
                lines.append(change.description());
        }
        return lines.join(u' ');
    }

    static Dictionary mergedCleanly(int seed, const QString &ours, const QString &theirs)
    {
        const DraftMerge merge = DraftMerge::prepare(Draft::open(ours), {samplePath(editionFor(seed)), {}, theirs});
        const MergeResult result = merge.resolved({}, {u"en"_s});
        for (const Conflict &conflict : result.conflicts)
            QTest::qFail(
                qPrintable(u"%1 %2: %3 %4"_s.arg(seed).arg(conflict.code, conflict.subject(), conflict.explanation())),
                __FILE__, __LINE__);
        return savedFile(merge.draftOf(result))->dictionary();
    }

    /// With every conflict resolved for one side. What can only be ours is that.
    static MergeResult resolvedFor(Resolution winner, const DraftMerge &merge)
    {
        for (Resolutions resolutions;;) {
            const MergeResult result = merge.resolved(resolutions, {u"en"_s});
            if (result.openCount() == 0)
                return result;
            for (const Conflict &conflict : result.conflicts)
                resolutions.emplace(conflict.place, conflict.offered.contains(winner) ? winner : Resolution::Ours);
        }
    }

    static QSet<QString> codesDescribedIn(const Dictionary &dictionary)
    {
        QSet<QString> codes;
        for (const ElementId id : dictionary.ids()) {
            if (dictionary[id].isDescribed)
                codes.insert(dictionary[id].code);
        }
        return codes;
    }

    static QSet<QString> errorRulesOf(const std::shared_ptr<const LoadedFile> &file)
    {
        const QStringList rules = rulesOf(Checker(file).findings(), Severity::Error);
        return {rules.cbegin(), rules.cend()};
    }

private slots:
    void cleanup()
    {
        if (!QTest::currentTestFailed())
            return;
        m_folder.setAutoRemove(false);
        qInfo() << "The drafts are kept in" << m_folder.path();
    }

    /// PLIB_MERGE_SEEDS=FIRST-LAST runs other seeds.
    void resolvedConflictsGiveASoundResult_data()
    {
        QTest::addColumn<int>("seed");
        const QStringList range = qEnvironmentVariable("PLIB_MERGE_SEEDS", u"0-49"_s).split(u'-');
        for (int seed = range.first().toInt(); seed <= range.last().toInt(); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void resolvedConflictsGiveASoundResult()
    {
        QFETCH(int, seed);
        const QString base = samplePath(editionFor(seed));
        const int edits = 10 + 15 * (seed / 2 % 3);
        const Draft one = Draft::open(draftBy(seed, u"ours"_s, edits));
        const Draft other = Draft::open(draftBy(seed, u"theirs"_s, edits, seed % 5 == 0 ? QString() : u"B@###"_s));
        const QSet<QString> deletedByBoth = codesDescribedIn(sample(editionFor(seed)))
                                            - codesDescribedIn(one.dictionary()) - codesDescribedIn(other.dictionary());
        QList<Dictionary> results;
        for (const Resolution winner : {Resolution::Ours, Resolution::Theirs}) {
            const Draft &ours = winner == Resolution::Ours ? one : other;
            const Draft &theirs = winner == Resolution::Ours ? other : one;
            const DraftMerge merge = DraftMerge::prepare(ours, {base, {}, theirs.path()});
            const MergeResult result = resolvedFor(winner, merge);
            const std::shared_ptr<const LoadedFile> saved = savedFile(merge.draftOf(result));
            QCOMPARE((codesDescribedIn(saved->dictionary()) & deletedByBoth).values().join(u' '), QString());

            QSet<QString> unannounced = errorRulesOf(saved) - errorRulesOf(ours.loaded());
            for (const Finding &error : merge.newErrorsOf(result))
                unannounced.remove(error.rule);
            QCOMPARE(unannounced.values().join(u' '), QString());

            if (std::ranges::count(result.conflicts, Conflict::Kind::Untransferable, &Conflict::kind) == 0)
                results.append(saved->dictionary());
        }
        if (results.size() == 2)
            QCOMPARE(changesBetween(results.first(), results.last()), QString());
    }

    void anUnchangedSideGivesTheOther()
    {
        for (int seed = 0; seed < 30; ++seed) {
            const QString base = samplePath(editionFor(seed)), edited = draftBy(seed, u"theirs"_s, 30);
            const Dictionary wanted = readDictionaryFile(edited)->dictionary();
            const QString tag = QString::number(seed);
            QCOMPARE(tag + changesBetween(mergedCleanly(seed, base, edited), wanted), tag);

            const DraftMerge nothing = DraftMerge::prepare(Draft::open(edited), {base, {}, base});
            const Draft same = nothing.draftOf(nothing.resolved({}, {}));
            QVERIFY2(same.saysTheSameAs(nothing.draftOf({wanted, same.choices()})), qPrintable(tag));
        }
    }

    void editsToDifferentElementsMergeInEitherOrder()
    {
        // Each side gets the elements with odd or even ids, and new codes of its own. Nothing is deleted or moved.
        const auto within = [](int parity) {
            return [parity](const Dictionary &before, const Dictionary &after) {
                const qsizetype sampleSize = sample(before.edition()).idLimit();
                const auto parentIn = [](const Dictionary &dictionary, ElementId id) {
                    return dictionary.described<Class>(id) ? dictionary[id].as<Class>()->superclass : ElementId();
                };
                return before.languages() == after.languages()
                       && std::ranges::all_of(after.changedSince(before), [&](ElementId id) {
                              return after.find(id)
                                     && (id.index() >= sampleSize
                                             ? after[id].isDescribed
                                             : after[id].as<DictionaryHeader>()
                                                   || (id.index() % 2 == parity
                                                       && parentIn(before, id) == parentIn(after, id)));
                          });
            };
        };
        for (int seed = 0; seed < 12; ++seed) {
            const QString ours = draftBy(seed, u"ours"_s, 40, u"A@###"_s, within(0));
            const QString theirs = draftBy(seed, u"theirs"_s, 40, u"B@###"_s, within(1));
            const Dictionary one = mergedCleanly(seed, ours, theirs), other = mergedCleanly(seed, theirs, ours);
            QVERIFY(!changesBetween(one, readDictionaryFile(ours)->dictionary()).isEmpty());
            QCOMPARE(QString::number(seed) + changesBetween(one, other), QString::number(seed));
        }
    }

    void noEditIsDroppedWithoutAConflict()
    {
        qsizetype checked = 0, conflicts = 0;
        for (int seed = 0; seed < 60; ++seed) {
            const QString base = samplePath(editionFor(seed));
            const QString theirPath = draftBy(seed, u"theirs"_s, 25, seed % 3 == 0 ? QString() : u"B@###"_s);
            const Draft ours = Draft::open(draftBy(seed, u"ours"_s, 25));
            const Three<Dictionary> sides =
                alignedForMerge(readDictionaryFile(base)->dictionary(), ours.dictionary(),
                                readDictionaryFile(theirPath)->dictionary(), ours.baseline().dictionary());
            const DraftMerge merge = DraftMerge::prepare(ours, {base, {}, theirPath});

            // Resolved so that nothing is deleted or given up, where there is such a way.
            RandomAuthor dice(seed, {});
            Resolutions keeping, anyhow;
            MergeResult result = merge.resolved({}, {u"en"_s});
            for (int round = 0; round < 5; ++round) {
                for (const Conflict &conflict : std::as_const(result.conflicts)) {
                    const bool weRemoved =
                        conflict.wordings.ours == u"(deleted)" || conflict.wordings.ours == u"(removed)";
                    keeping.emplace(conflict.place, conflict.offered.contains(Resolution::Both) ? Resolution::Both
                                                    : weRemoved                                 ? Resolution::Theirs
                                                                                                : Resolution::Ours);
                    anyhow.emplace(conflict.place, conflict.offered[dice.below(conflict.offered.size())]);
                }
                result = merge.resolved(keeping, {u"en"_s});
            }
            QCOMPARE(result.openCount(), 0);
            conflicts += result.conflicts.size();
            for (const MergeResult &each : {result, merge.resolved(anyhow, {u"en"_s})}) {
                for (const ElementId id : each.dictionary.ids()) {
                    for (const Link &link : referencesOf(each.dictionary[id]))
                        QVERIFY2(each.dictionary.find(link.element), qPrintable(QString::number(seed)));
                }
                QCOMPARE(QString::number(seed) + differences(each.dictionary, bytesOf(merge.draftOf(each))),
                         QString::number(seed));
            }
            if (sides.ours.languages() != sides.base.languages() || sides.theirs.languages() != sides.base.languages())
                continue;
            for (const Dictionary *side : {&sides.ours, &sides.theirs})
                QCOMPARE(QString::number(seed) + droppedEdits(sides, *side, result, checked), QString::number(seed));
        }
        QVERIFY(checked > 1000 && conflicts > 50);
    }

private:
    /// An edit is dropped if what it added is not there, or what it changed is as before, or not as its only editor has
    /// it.
    static QString droppedEdits(const Three<Dictionary> &sides, const Dictionary &side, const MergeResult &result,
                                qsizetype &checked)
    {
        const Dictionary &merged = result.dictionary, &other = &side == &sides.ours ? sides.theirs : sides.ours;
        const auto describes = [](const Dictionary &dictionary, ElementId id) {
            return dictionary.find(id) && dictionary[id].isDescribed;
        };
        const bool hasRescues = std::ranges::any_of(result.conflicts, [](const Conflict &each) {
            return each.kind == Conflict::Kind::DeletedAndChanged || each.kind == Conflict::Kind::DeletedAndUsed;
        });
        Judge edits(sides.base, side), sinceBase(sides.base, merged), sinceSide(side, merged);
        QStringList dropped;
        for (const ElementId id : side.changedSince(sides.base)) {
            const auto isAboutIt = [id](const Conflict &each) {
                return each.place.element == id || each.kind == Conflict::Kind::Cycle;
            };
            if (std::ranges::any_of(result.conflicts, isAboutIt))
                continue;
            if (!describes(sides.base, id) || !describes(side, id)) {
                ++checked;
                if (describes(merged, id) != describes(side, id) && (describes(side, id) || result.conflicts.isEmpty()))
                    dropped.append((side.find(id) ? side : sides.base)[id].code);
                continue;
            }
            for (const Attribute attribute : changedAttributes(edits, id)) {
                // A rescued element takes its places in types and lists again.
                if (hasRescues && attribute >= Attribute::DataType && attribute <= Attribute::Imports)
                    continue;
                ++checked;
                const bool isOnlySide = describes(other, id) && infoOf(attribute).same(sides.base[id], other[id]);
                if (!describes(merged, id) || !changedAttributes(sinceBase, id).contains(attribute)
                    || (isOnlySide && result.recoded.isEmpty() && changedAttributes(sinceSide, id).contains(attribute)))
                    dropped.append(side[id].code + u' ' + infoOf(attribute).id);
            }
        }
        return dropped.join(u", ");
    }
};

PLIB_TEST_SUITE(MergePropertyTest)

} // namespace plib::test

#include "mergepropertytest.moc"
