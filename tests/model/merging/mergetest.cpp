#include "authoring/editing.h"
#include "authoring/languages.h"
#include "authoring/maker.h"
#include "authoring/members.h"
#include "authoring/removing.h"
#include "document/draftmerge.h"
#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"

#include <QDir>
#include <QJsonArray>
#include <QStandardPaths>

namespace plib::test {

/// Each kind of conflict, the numbers, and git: through the command line.
class MergeTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Program> m_plib;
    const Language m_english{u"en"_s}, m_german{u"de"_s};

    QString path(const char *name) const { return m_plib->path(name); }
    Dictionary read(const char *name) const { return readDictionaryFile(path(name))->dictionary(); }
    void set(const QByteArray &arguments) const { QCOMPARE(m_plib->run("set " + arguments).error, QString()); }
    QString shown(const char *code, const char *field, const QByteArray &options = {}) const
    {
        return m_plib->run("show out.p21 --json " + QByteArray(code) + ' ' + options)
            .json()[QLatin1StringView(field)]
            .toString();
    }

    void change(const char *name, const std::function<void(Maker &, Dictionary &)> &how) const
    {
        Draft draft = Draft::open(path(name));
        const Dictionary before = draft.dictionary();
        Maker maker(draft.dictionary(), draft.baseline().dictionary(), {}, {2026, 3, 4});
        how(maker, draft.dictionary());
        draft.concludeEdit(before);
        draft.save(path(name), {2026, 3, 4});
    }

    Program::Result merge(const QByteArray &options = {}) const
    {
        return m_plib->run("merge base.p21 ours.p21 theirs.p21 -o out.p21 --json " + options);
    }

    /// "edits PRP010", for each conflict of a merge that has to fail.
    QStringList conflicts() const
    {
        const Program::Result result = merge();
        QStringList all;
        for (const auto &each : result.json()[u"conflicts"].toArray())
            all.append(
                u"%1 %2"_s.arg(each.toObject()[u"kind"].toString(), each.toObject()[u"code"].toString()).trimmed());
        return result.exit == 1 && !QFile::exists(path("out.p21")) ? all : QStringList{result.error};
    }

    void remove(const char *name, const char *code) const
    {
        change(name, [code](Maker &, Dictionary &each) { removeElements(each, {idOf(each, code)}); });
    }

    void move(const char *name, const char *code, const char *parent) const
    {
        change(name, [=](Maker &, Dictionary &each) { moveClass(each, idOf(each, code), idOf(each, parent)); });
    }

    /// The result in which our draft wins every conflict, once as OURS and once as THEIRS.
    QList<Dictionary> mergedEitherWay() const
    {
        QList<Dictionary> results;
        for (const char *how : {"ours.p21 theirs.p21 --resolve ours", "theirs.p21 ours.p21 --resolve theirs"}) {
            const Program::Result result = m_plib->run("merge base.p21 " + QByteArray(how) + " -o out.p21");
            if (result.exit != 0 || m_plib->run("check out.p21").exit != 0)
                QTest::qFail(qPrintable(result.out + result.error), __FILE__, __LINE__);
            results.append(read("out.p21"));
        }
        return results;
    }

    QString shell(const QString &script) const { return m_plib->shell(script); }

private slots:
    void init()
    {
        m_plib = std::make_unique<Program>();
        for (const char *name : {"base.p21", "ours.p21", "theirs.p21"})
            writeFile(path(name), readFile(samplePath(Edition::Of1998)));
    }

    void oneElementChangedByBothRisesOnceAndKeepsOurBytes()
    {
        set("ours.p21 PRP010 name \"spanner size\"");
        set("theirs.p21 PRP010 name Maulweite --lang de");
        set("theirs.p21 PRP010 note \"measured at mid height\"");
        QCOMPARE(m_plib->run("convert theirs.p21 theirs.p21 --canonical").exit, 0);
        QCOMPARE(merge().exit, 0);
        QCOMPARE(shown("PRP010", "name"), u"spanner size");
        QCOMPARE(shown("PRP010", "name", "--lang de"), u"Maulweite");
        QCOMPARE(shown("PRP010", "revision"), u"002");
        QVERIFY(newLines(readFile(path("ours.p21")), readFile(path("out.p21"))).size() <= 3);
        QCOMPARE(m_plib->run("diff base.p21 out.p21 --check").exit, 0);
    }

    void aRewrittenCopyChangesNoByte()
    {
        for (const QString &file : {samplePath(Edition::Of2012), sharedPath(u"corpus/part21/iso13399.p21"_s)}) {
            SKIP_WITHOUT(file);
            for (const char *name : {"base.p21", "ours.p21"})
                writeFile(path(name), readFile(file));
            QCOMPARE(m_plib->run("convert base.p21 theirs.p21 --canonical").exit, 0);
            QCOMPARE(merge().error, QString());
            QVERIFY(readFile(path("out.p21")) == readFile(file));
        }
    }

    void aBaseThatIsADraftDoesNotRaiseTwice()
    {
        set("base.p21 PRP010 note first");
        for (const char *suffix : {".p21", ".baseline.p21", ".draft.json"})
            writeFile(path("ours" + QByteArray(suffix)), readFile(path("base" + QByteArray(suffix))));
        writeFile(path("theirs.p21"), readFile(path("base.p21")));
        set("theirs.p21 PRP010 remark second");
        QCOMPARE(merge().exit, 0);
        QCOMPARE(shown("PRP010", "revision"), u"002");
    }

    void raisesByHandAreKept()
    {
        set("ours.p21 PRP010 version 004");
        set("theirs.p21 PRP010 format NR2..4.4");
        set("theirs.p21 PRP011 version 007");
        QCOMPARE(merge().exit, 0);
        QCOMPARE(shown("PRP010", "version"), u"004");
        QCOMPARE(shown("PRP011", "version"), u"007");
        QCOMPARE(shown("FST010", "version"), u"002");
    }

    void numbersFallWithAChangeThatLoses()
    {
        set("ours.p21 PRP010 definition ours");
        set("theirs.p21 PRP010 definition theirs --measuring-process");
        set("theirs.p21 PRP011 note theirs");
        QCOMPARE(conflicts(), QStringList{u"edits PRP010"_s});
        QCOMPARE(merge("--resolve theirs").exit, 0);
        QCOMPARE(shown("PRP010", "definition"), u"theirs");
        QCOMPARE(shown("PRP010", "version"), u"002");
        QCOMPARE(merge("--resolve ours").exit, 0);
        QCOMPARE(shown("PRP010", "definition"), u"ours");
        QCOMPARE(shown("PRP010", "version"), u"001");
        QCOMPARE(shown("PRP011", "revision"), u"002");
    }

    void listsMergeByItem()
    {
        const auto addValue = [this](const char *name, qsizetype row, const QString &code) {
            change(name, [&](Maker &, Dictionary &dictionary) {
                changeElement(dictionary, idOf(dictionary, "TYP001"), [&](Element &element) {
                    changeInnermostType(element, [&](DataType &type) {
                        changeBox(type.valueList, [&](ValueList &list) {
                            list.values.insert(row,
                                               {code, namesIn(list.languages, m_english, QString::fromLatin1(name))});
                        });
                    });
                });
            });
        };
        addValue("ours.p21", 7, u"TIN"_s);
        addValue("theirs.p21", 7, u"NI"_s);
        addValue("theirs.p21", 1, u"CU"_s);
        QCOMPARE(merge().exit, 0);
        const Dictionary merged = read("out.p21");
        QStringList codes;
        for (const ListedValue &value : merged[idOf(merged, "TYP001")].dataType()->valueList->values)
            codes.append(Printer::code(value.code));
        QCOMPARE(codes.join(u' '), u"PLAIN CU ZN ZNNI FLZN HDG PHOS BLACK NI TIN");

        QFile::remove(path("out.p21"));
        addValue("theirs.p21", 0, u"TIN"_s);
        QCOMPARE(conflicts(), QStringList{u"edits TYP001"_s});
    }

    void partsMergeByKeyAndProperty()
    {
        const auto changeParts = [this](const char *name,
                                        const std::function<void(QList<Box<Part>> &, ElementId)> &how) {
            change(name, [&](Maker &, Dictionary &dictionary) {
                changeDetails<Catalogue>(dictionary, dictionary.ids(ElementKind::Catalogue).first(),
                                         [&](Catalogue &each) { how(each.parts, idOf(dictionary, "PRP005")); });
            });
        };
        const auto setMass = [](Box<Part> &box, ElementId mass, double grams) {
            changeBox(box, [&](Part &part) {
                std::ranges::find(part.values, mass, &PropertyValue::property)->value = grams;
            });
        };
        changeParts("ours.p21", [&](auto &parts, ElementId mass) {
            parts.removeFirst();
            setMass(parts[0], mass, 111.5);
        });
        changeParts("theirs.p21", [&](auto &parts, ElementId mass) { setMass(parts[2], mass, 222.5); });
        QCOMPARE(merge().exit, 0);
        const Dictionary merged = read("out.p21");
        const Catalogue &catalogue = *merged[merged.ids(ElementKind::Catalogue).first()].as<Catalogue>();
        QCOMPARE(catalogue.parts.size(), 23);
        QCOMPARE(std::get<double>(catalogue.parts[0]->valueOf(idOf(merged, "PRP005"))->value), 111.5);
        QCOMPARE(std::get<double>(catalogue.parts[1]->valueOf(idOf(merged, "PRP005"))->value), 222.5);
        QCOMPARE(catalogue.contentVersion, u"002");

        QFile::remove(path("out.p21"));
        changeParts("theirs.p21", [&](auto &parts, ElementId mass) { setMass(parts[0], mass, 1); });
        QCOMPARE(conflicts(), QStringList{u"edits FST010"_s});

        QVERIFY(catalogue.isTableLike);
        changeParts("theirs.p21", [](auto &parts, ElementId) {
            changeBox(parts.last(), [](Part &part) { part.values.removeLast(); });
        });
        QCOMPARE(merge("--resolve ours").exit, 0);
        const Dictionary ragged = read("out.p21");
        QVERIFY(!ragged[ragged.ids(ElementKind::Catalogue).first()].as<Catalogue>()->isTableLike);
    }

    void oneCodeForTwoElements()
    {
        for (const char *name : {"ours.p21", "theirs.p21"}) {
            change(name, [&](Maker &maker, Dictionary &dictionary) {
                maker.addProperty(idOf(dictionary, "FST004"), PropertyKind::NonDependent, QString::fromLatin1(name),
                                  m_english);
            });
        }
        const QStringList found = conflicts();
        QCOMPARE(found.size(), 1);
        QVERIFY(found.first().startsWith(u"code "));
        const QJsonObject recoded = merge("--resolve both").json()[u"recoded"][0].toObject();
        QCOMPARE(shown(recoded[u"from"].toString().toLatin1(), "name"), u"ours.p21");
        QCOMPARE(shown(recoded[u"to"].toString().toLatin1(), "name"), u"theirs.p21");
        const Dictionary merged = read("out.p21");
        QCOMPARE(merged[idOf(merged, "FST004")].as<Class>()->properties.size(), 4);
        QCOMPARE(m_plib->run("check out.p21").exit, 0);
    }

    void aDeletedElementThatTheOtherUses()
    {
        remove("theirs.p21", "FST004");
        change("ours.p21", [this](Maker &maker, Dictionary &dictionary) {
            maker.addClass(idOf(dictionary, "FST004"), ClassKind::Component, u"fitted bolt"_s, m_english);
        });
        QCOMPARE(conflicts(), QStringList{u"deleted-used FST004"_s});
        const qsizetype classes = read("base.p21").ids(ElementKind::Class).size();
        for (const auto &[how, count] :
             {std::pair("--resolve ours", classes + 1), std::pair("--resolve theirs", classes - 1)}) {
            QCOMPARE(merge(how).exit, 0);
            QCOMPARE(read("out.p21").ids(ElementKind::Class).size(), count);
            QCOMPARE(m_plib->run("check out.p21").exit, 0);
        }
    }

    void movesThatMakeACycle()
    {
        move("ours.p21", "FST004", "FST010");
        move("theirs.p21", "FST010", "FST004");
        QCOMPARE(conflicts(), QStringList{u"cycle FST010"_s});
        QCOMPARE(merge("--resolve theirs").exit, 0);
        const Dictionary merged = read("out.p21");
        QCOMPARE(merged[idOf(merged, "FST010")].as<Class>()->superclass, idOf(merged, "FST004"));
        QCOMPARE(merged[idOf(merged, "FST004")].as<Class>()->superclass, idOf(merged, "FST003"));
    }

    void aMoveAndAReferenceThatLeaveNoOrder()
    {
        move("ours.p21", "FST004", "FST010");
        change("theirs.p21", [&](Maker &maker, Dictionary &each) {
            const ElementId added =
                maker.addProperty(idOf(each, "FST010"), PropertyKind::NonDependent, u"mate"_s, m_english);
            changeElement(each, added, [&](Element &element) {
                element.code = u"MATE"_s;
                element.setDataType(DataType{.kind = TypeKind::ClassReference, .target = idOf(each, "FST004")});
            });
        });
        QCOMPARE(conflicts(), QStringList{u"cycle FST010"_s});
        for (const Dictionary &merged : mergedEitherWay()) {
            QCOMPARE(merged[idOf(merged, "FST004")].as<Class>()->superclass, idOf(merged, "FST010"));
            QVERIFY(merged.usersOf(idOf(merged, "MATE"), Relation::Applicable).isEmpty());
        }
        QCOMPARE(merge("--resolve theirs").exit, 0);
        QCOMPARE(m_plib->run("check out.p21").exit, 0);
        const Dictionary merged = read("out.p21");
        QCOMPARE(merged.usersOf(idOf(merged, "MATE"), Relation::Applicable), QList{idOf(merged, "FST010")});
    }

    void aClassThatIsKeptDoesNotReviveWhatBothDeleted()
    {
        const Dictionary base = read("base.p21");
        const QByteArray member = base[base[idOf(base, "FST004")].as<Class>()->properties.first()].code.toLatin1();
        remove("ours.p21", member);
        remove("theirs.p21", member);
        remove("theirs.p21", "FST004");
        for (const Dictionary &merged : mergedEitherWay()) {
            QCOMPARE(merged.ids(ElementKind::Class).size(), base.ids(ElementKind::Class).size());
            QCOMPARE(merged.ids(ElementKind::Property).size(), base.ids(ElementKind::Property).size() - 1);
        }
    }

    void aPropertyThatIsKeptKeepsItsUsesAndValues()
    {
        set("ours.p21 PRP005 note weighed");
        remove("theirs.p21", "PRP005");
        const Dictionary ours = read("ours.p21");
        for (const Dictionary &merged : mergedEitherWay())
            QVERIFY(Comparison(alignedTo(merged, ours), merged).edited().isEmpty());
    }

    void aClassMovedIntoADeletedOneSurvives()
    {
        remove("ours.p21", "FST004");
        move("theirs.p21", "FST010", "FST004");
        for (const Dictionary &merged : mergedEitherWay())
            QCOMPARE(merged[idOf(merged, "FST010")].as<Class>()->superclass, idOf(merged, "FST006"));
    }

    void aClassStopsListingWhatTheMergeMakesItInherit()
    {
        const auto list = [this](const char *name, const char *code) {
            change(name,
                   [code](Maker &, Dictionary &each) { makeApplicable(each, idOf(each, code), idOf(each, "EXTRA")); });
        };
        change("base.p21", [this](Maker &maker, Dictionary &each) {
            const ElementId root = idOf(each, "FST001");
            const ElementId added = maker.addProperty(root, PropertyKind::NonDependent, u"extra"_s, m_english);
            changeElement(each, added, [](Element &element) { element.code = u"EXTRA"_s; });
            dropMember(each, root, added);
        });
        for (const char *name : {"ours.p21", "theirs.p21"})
            writeFile(path(name), readFile(path("base.p21")));
        list("ours.p21", "FST010");
        list("theirs.p21", "FST006");
        for (const Dictionary &merged : mergedEitherWay())
            QCOMPARE(merged.usersOf(idOf(merged, "EXTRA"), Relation::Applicable), QList{idOf(merged, "FST006")});
    }

    void anErrorOfTheEditsTogetherIsAnnounced()
    {
        const auto changeParts = [this](const char *name, const std::function<void(Catalogue &)> &how) {
            change(name, [&](Maker &, Dictionary &each) {
                changeDetails<Catalogue>(each, each.ids(ElementKind::Catalogue).first(), how);
            });
        };
        // We take a property from its class, and they add a part that has a value for it.
        change("ours.p21", [](Maker &, Dictionary &each) {
            const ElementId mass = idOf(each, "PRP005");
            dropMember(each, each.usersOf(mass, Relation::Applicable).first(), mass);
        });
        changeParts("ours.p21", [](Catalogue &catalogue) { catalogue.parts.resize(0); });
        changeParts("theirs.p21", [](Catalogue &catalogue) {
            Part part = *catalogue.parts.first();
            for (PropertyValue &given : part.values) {
                if (catalogue.keys.contains(given.property) && std::holds_alternative<double>(given.value))
                    given.value = 77.0;
            }
            catalogue.parts.append(part);
        });
        const Program::Result result = merge();
        QCOMPARE(result.exit, 0);
        QCOMPARE(result.json()[u"errors"][0][u"rule"].toString(), u"dic_class_instance.WR1");
        QVERIFY(m_plib->run("merge base.p21 ours.p21 theirs.p21 -o out.p21").out.contains(u"new error: "));
    }

    void lineEndsAndCompositionAreNoChange()
    {
        const auto write = [this](const char *name, const QString &text, const QString &german) {
            change(name, [&](Maker &, Dictionary &each) {
                setWording(each, "PRP010", Attribute::Note, text);
                setWording(each, "PRP010", Attribute::Note, german, "de");
                edit(each, "PRP011", [&](Element &element) {
                    element.names.synonyms.append({text, m_english});
                    element.as<Property>()->formula = MathString{text};
                });
                changeDetails<Supplier>(each, each.ids(ElementKind::Supplier).first(), [&](Supplier &supplier) {
                    changeBox(supplier.organization, [&](Organization &works) { works.name = text; });
                    changeBox(supplier.address, [&](Address &address) { address.lines[4] = text; });
                });
            });
        };
        const QString composed = u"f\u00FCr\nalle"_s, decomposed = u"fu\u0308r\r\nalle"_s;
        write("ours.p21", composed, u"alt"_s);
        write("theirs.p21", decomposed, u"alt"_s);
        QVERIFY(m_plib->run("diff ours.p21 theirs.p21 --json").json()[u"elements"].toArray().isEmpty());
        QCOMPARE(merge().exit, 0);
        QVERIFY(readFile(path("out.p21")) == readFile(path("ours.p21")));

        // A change that they really made comes in without their spelling of the rest.
        writeFile(path("base.p21"), readFile(path("ours.p21")));
        change("theirs.p21",
               [](Maker &, Dictionary &each) { setWording(each, "PRP010", Attribute::Note, u"neu"_s, "de"); });
        QCOMPARE(merge().exit, 0);
        const Dictionary merged = read("out.p21");
        QCOMPARE(merged[idOf(merged, "PRP010")].note.in(m_english), composed);
        QCOMPARE(merged[idOf(merged, "PRP010")].note.in(m_german), u"neu");
    }

    void languagesComeAndGo()
    {
        change("theirs.p21", [this](Maker &, Dictionary &dictionary) {
            setLanguages(dictionary, {m_english, {u"fr"_s}});
            setWording(dictionary, "PRP010", Attribute::Name, u"cote sur plats"_s, "fr");
        });
        set("ours.p21 PRP010 name Maulweite --lang de");
        QCOMPARE(conflicts(), QStringList{u"language"_s});
        QCOMPARE(merge("--resolve ours").exit, 0);
        QCOMPARE(shown("PRP010", "name", "--lang de"), u"Maulweite");
        QCOMPARE(shown("PRP010", "name", "--lang fr"), u"cote sur plats");
        QCOMPARE(shown("FST010", "name", "--lang de"), u"Sechskantschraube");
        QCOMPARE(merge("--resolve theirs").exit, 0);
        QCOMPARE(read("out.p21").languages(), (QList<Language>{m_english, {u"fr"_s}}));
    }

    void whatCannotBeMergedIsSaid()
    {
        const QByteArray base = readFile(path("base.p21"));
        writeFile(path("theirs.p21"), extended(base, "#99999=THEIR_OWN_ENTITY('x');\n"));
        QCOMPARE(conflicts(), QStringList{u"untransferable"_s});
        QVERIFY(merge("--resolve theirs").out.contains(u"THEIR_OWN_ENTITY"));
        for (const auto &[bytes, cause] : {std::pair(base.left(base.size() / 2), u"is cut short"_s),
                                           std::pair(extended(base, "#99999=BROKEN(;"), u"has to be repaired"_s),
                                           std::pair(readFile(samplePath(Edition::Of2012)), u"2012 edition"_s),
                                           std::pair(smallFile(), u"another dictionary"_s)}) {
            writeFile(path("theirs.p21"), bytes);
            const Program::Result result = merge();
            QCOMPARE(result.exit, 2);
            QVERIFY2(result.error.contains(cause), qPrintable(result.error));
        }
        QVERIFY(!QFile::exists(path("out.p21")));
    }

    void theManualsLinesSetUpGit()
    {
        if (QStandardPaths::findExecutable(u"git"_s).isEmpty() || QStandardPaths::findExecutable(u"sh"_s).isEmpty())
            QSKIP("There is no git, or no shell.");
        const QString manual = QString::fromUtf8(readFile(testDataPath(u"../docs/merging.md"_s)));
        const QString lines = manual.section(u"## With git"_s, 1).section(u"```sh"_s, 1).section(u"```"_s, 0, 0);
        QCOMPARE(shell(u"rm ours.p21 theirs.p21; mv base.p21 out.p21; git init -qb main; git config user.name test\n"
                       "git config user.email test@example.org\n"_s
                       + lines
                       + u"plib set out.p21 PRP010 note first >/dev/null; git add -A; git commit -qm draft\n"
                         "git checkout -qb other; plib set out.p21 PRP010 remark theirs >/dev/null\n"
                         "plib set out.p21 PRP011 name height >/dev/null; git commit -qam theirs\n"
                         "git checkout -q main; plib set out.p21 PRP010 name size >/dev/null"_s),
                 u"done: ");
        QVERIFY(shell(u"git diff"_s).contains(u"Preferred name changed"));
        const QString merged = shell(u"git commit -qam ours; git merge -q --no-edit other; git status --porcelain"_s);
        QVERIFY2(merged.startsWith(u"done: ") && !merged.contains(u"??"), qPrintable(merged));
        QCOMPARE(shown("PRP010", "name"), u"size");
        QCOMPARE(shown("PRP010", "revision"), u"002");
        QCOMPARE(shown("PRP011", "name"), u"height");

        const QString refused =
            shell(u"git checkout -q other; plib set out.p21 PRP010 name other; git commit -qam again\n"
                  "git checkout -q main; git merge --no-edit other"_s);
        QVERIFY2(refused.startsWith(u"failed: ") && refused.contains(u"Both sides changed it"), qPrintable(refused));
        QCOMPARE(shown("PRP010", "name"), u"size");
    }
};

PLIB_TEST_SUITE(MergeTest)

} // namespace plib::test

#include "mergetest.moc"
