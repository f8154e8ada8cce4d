#include "authoring/languages.h"
#include "document/checking.h"
#include "rules/remedies.h"
#include "tests/model/fixtures.h"
#include "tests/model/randomeditor.h"

namespace plib::test {
namespace {

QStringList linesOf(const Findings &findings)
{
    QStringList lines;
    for (const Finding &each : findings.all())
        lines.append(u"%1 %2 %3 line %4"_s.arg(each.rule, each.message).arg(each.element.index()).arg(each.line));
    return lines;
}

/// A subclass of PIPE, which the file only refers to, that lists BORE again.
QByteArray referringFile()
{
    const Dictionary small = LoadedFile::read(smallFile())->dictionary();
    const Element &pipe = small[idOf(small, "PIPE")], &bore = small[idOf(small, "BORE")];
    return fileOf(
        u"#1=GLOBAL_LANGUAGE_ASSIGNMENT('en');\n#2=SUPPLIER_BSU('%1',*);\n#3=CLASS_BSU('PIPE','%2',#2);\n"
        "#4=PROPERTY_BSU('BORE','%3',#3);\n#5=CLASS_BSU('TUBE','001',#2);\n#6=ITEM_NAMES(LABEL('tube'),(),$,$,$);\n"
        "#7=ITEM_CLASS(#5,$,'001',#6,TEXT('thin pipe'),$,$,$,#3,(#4),(),$,(),(),$);\n"_s
            .arg(small[pipe.scope].code, pipe.version, bore.version)
            .toLatin1());
}

} // namespace

class CheckerTest : public QObject
{
    Q_OBJECT

private slots:
    void liveResultsEqualAFullCheck_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<int>("runs");
        QTest::newRow("1998") << samplePath(Edition::Of1998) << 12;
        QTest::newRow("2012") << samplePath(Edition::Of2012) << 12;
        QTest::newRow("ISO 13399") << sharedPath(u"corpus/part21/iso13399.p21"_s) << 1;
    }

    void liveResultsEqualAFullCheck()
    {
        QFETCH(QString, path);
        QFETCH(int, runs);
        SKIP_WITHOUT(path);
        const auto loaded = LoadedFile::read(readFile(path));
        QSet<QLatin1StringView> rulesSeen;
        for (int seed = 0; seed < runs; ++seed) {
            RandomEditor editor(seed);
            Checker live(loaded);
            QList<Dictionary> history{loaded->dictionary()};
            for (int step = 0; step < 60; ++step) {
                Dictionary dictionary = history.last();
                if (const int choice = editor.below(10); choice == 0) {
                    dictionary = history[editor.below(history.size())]; // Undo and redo.
                } else if (choice == 1) {
                    const QList<ElementId> ids = dictionary.ids();
                    const ElementId id = ids[editor.below(ids.size())];
                    Element recoded = dictionary[id];
                    recoded.code = dictionary[ids[std::max<qsizetype>(0, ids.indexOf(id) - 1)]].code;
                    dictionary.replace(id, std::move(recoded));
                } else {
                    editor.editOnce(dictionary);
                }
                history.append(dictionary);
                live.update(dictionary);
                const Findings full = Checker(loaded, dictionary).findings();
                QCOMPARE(linesOf(live.findings()), linesOf(full));
                QVERIFY(live.findings().all() == full.all());
                for (const Finding &finding : full.all())
                    rulesSeen.insert(finding.rule);
            }
        }
        QVERIFY2(rulesSeen.size() >= 15, "The edits have to break rules of many kinds.");
    }

    void whatIsDescribedElsewhereIsUnknownUntilItIsGiven()
    {
        const auto loaded = LoadedFile::read(referringFile());
        QCOMPARE(rulesOf(Checker(loaded).findings()), QStringList());

        Checker checker(loaded, {.references = {IdentityIndex(LoadedFile::read(smallFile())->dictionary())}});
        QCOMPARE(rulesOf(checker.findings()), QStringList{u"class.WR4"_s});
        Dictionary dictionary = loaded->dictionary();
        applyRemedies(dictionary, checker.findings().all(), RemedyKind::DropRepeat);
        checker.update(dictionary);
        QCOMPARE(rulesOf(checker.findings()), QStringList());
    }

    void aReferenceThatCannotBeReadIsAFinding()
    {
        const auto loaded = LoadedFile::read(smallFile());
        QCOMPARE(rulesOf(Checker(loaded, checkOptionsFor({.referencedPaths = {u"absent.p21"_s}})).findings()),
                 QStringList{u"method.referenced_dictionary"_s});
        QCOMPARE(
            rulesOf(Checker(loaded, checkOptionsFor({.referencedPaths = {samplePath(Edition::Of2012)}})).findings()),
            QStringList());
    }

    void onlyWhatTheBaselineLacksIsNew()
    {
        const auto loaded = LoadedFile::read(smallFile());
        Dictionary baseline = loaded->dictionary();
        setWording(baseline, "PIPE", Attribute::ShortName, QString(40, u'x'));
        Checker checker(loaded, baseline);
        checker.setKnown(checker.findings());
        Dictionary draft = baseline;
        setWording(draft, "PIPE", Attribute::ShortName, QString(35, u'x'));
        setWording(draft, "BORE", Attribute::ShortName, QString(35, u'x'));
        setLanguages(draft, {{u"en"_s}, {u"de"_s}});
        checker.update(draft);
        QList<ElementId> withNewErrors;
        for (const Finding &finding : checker.findings().all()) {
            if (finding.isNew && finding.severity == Severity::Error)
                withNewErrors.append(finding.element);
        }
        QCOMPARE(checker.findings().count(Severity::Error), 2);
        QCOMPARE(withNewErrors, QList{idOf(draft, "BORE")});
    }

    void whatTheEditionCannotExpressIsAFinding()
    {
        const auto loaded = LoadedFile::read(smallFile());
        Dictionary dictionary = loaded->dictionary();
        edit(dictionary, "BORE", [](Element &bore) { bore.as<Property>()->type = DataType{.kind = TypeKind::Uri}; });
        QCOMPARE(rulesOf(Checker(loaded, dictionary).findings()), QStringList{u"structure.unwritable"_s});
    }

    void aRuleThatIsOffFindsNothing()
    {
        const auto loaded = LoadedFile::read(replaced(smallFile(), "'T03'", "'T3'"));
        QCOMPARE(rulesOf(Checker(loaded).findings()), QStringList{u"det_classification_type.WR1"_s});
        QCOMPARE(rulesOf(Checker(loaded, {.rules = {.turnedOff = {u"det_classification_type.WR1"_s}}}).findings()),
                 QStringList());
    }

    void everyRemedyCuresItsFinding_data()
    {
        using Change = std::function<void(Dictionary &)>;
        QTest::addColumn<Change>("spoil");
        QTest::addColumn<RemedyKind>("kind");
        const auto add = [](const char *name, RemedyKind kind, ElementKind of,
                            const std::function<bool(const Dictionary &, Element &)> &change) {
            QTest::newRow(name) << Change([=](Dictionary &dictionary) {
                for (const ElementId id : dictionary.ids(of)) {
                    if (Element element = dictionary[id]; change(dictionary, element))
                        dictionary.replace(id, std::move(element));
                }
            }) << kind;
        };
        const auto dated = [](const char *date) {
            return [date](const Dictionary &, Element &element) {
                element.dates = Dates{QString::fromLatin1(date), u"2026-02-01"_s};
                return true;
            };
        };
        const auto typed = [](const DataType &type) {
            return [type](const Dictionary &dictionary, Element &element) {
                element.as<Property>()->type = type;
                return std::ranges::all_of(dictionary.usesOf(idOf(dictionary, qPrintable(element.code))),
                                           [](const Link &use) { return use.relation == Relation::Applicable; });
            };
        };
        const Box<DataType> whole = DataType{.kind = TypeKind::Integer, .format = u"NR1..4"_s};
        add("one reading", RemedyKind::RespellDate, ElementKind::Class, dated("17.1.2024"));
        add("day first", RemedyKind::RespellDateDayFirst, ElementKind::Class, dated("06-02-2024"));
        add("month first", RemedyKind::RespellDateMonthFirst, ElementKind::Class, dated("06/02/2024"));
        add("spaces", RemedyKind::TrimSpaces, ElementKind::Class, [](const Dictionary &dictionary, Element &element) {
            const Language language = dictionary.languages().last();
            element = withWording(dictionary, element, Attribute::Name, language, u" a  "_s + element.code);
            element = withSynonyms(element, language, {u"b "_s, u"b"_s});
            return true;
        });
        add("format", RemedyKind::RespellFormat, ElementKind::Property,
            typed({.kind = TypeKind::Real, .format = u"nr2 .. 3,3"_s}));
        add("bound", RemedyKind::AddLowerBound, ElementKind::Property,
            typed({.kind = TypeKind::Aggregate, .aggregate = Aggregate{.upper = 3}, .item = whole}));
        add("repeat", RemedyKind::DropRepeat, ElementKind::Class, [](const Dictionary &dictionary, Element &element) {
            Class &details = *element.as<Class>();
            const auto *parent = dictionary.described<Class>(details.superclass);
            details.properties +=
                details.properties.mid(0, 1) + (parent ? parent->properties.mid(0, 1) : QList<ElementId>());
            return true;
        });
        add("needs", RemedyKind::MakeApplicable, ElementKind::Class,
            [](const Dictionary &dictionary, Element &element) {
                return element.as<Class>()->properties.removeIf([&dictionary](ElementId id) {
                    return dictionary.described<Property>(id)->kind == PropertyKind::Condition;
                }) > 0;
            });
        add("order", RemedyKind::OrderClasses, ElementKind::Dictionary, [](const Dictionary &, Element &element) {
            DictionaryContents contents = *element.as<DictionaryHeader>()->contents;
            std::ranges::reverse(contents.classes);
            contents.classes.removeLast();
            element.as<DictionaryHeader>()->contents = contents;
            return true;
        });
    }

    void everyRemedyCuresItsFinding()
    {
        QFETCH(std::function<void(Dictionary &)>, spoil);
        QFETCH(RemedyKind, kind);
        const auto loaded = LoadedFile::read(readFile(samplePath(Edition::Of1998)));
        Dictionary dictionary = loaded->dictionary();
        spoil(dictionary);
        Checker checker(loaded, dictionary);
        QVERIFY(!checker.findings().all().isEmpty());
        applyRemedies(dictionary, checker.findings().all(), kind);
        checker.update(dictionary);
        QCOMPARE(linesOf(checker.findings()), QStringList());
    }

    void levelsAreSorted()
    {
        const auto loaded =
            LoadedFile::read(readFile(samplePath(Edition::Of2012)).replace("(.MIN.,.MAX.)", "(.MAX.,.MIN.)"));
        Dictionary dictionary = loaded->dictionary();
        Checker checker(loaded);
        QVERIFY(rulesOf(checker.findings()).contains(u"level_type.WR2"));
        applyRemedies(dictionary, checker.findings().all(), RemedyKind::SortLevels);
        checker.update(dictionary);
        QCOMPARE(linesOf(checker.findings()), QStringList());
    }
};

PLIB_TEST_SUITE(CheckerTest)

} // namespace plib::test

#include "checkertest.moc"
