#include "authoring/copying.h"
#include "authoring/inputerror.h"
#include "authoring/languages.h"
#include "authoring/members.h"
#include "authoring/removing.h"
#include "authoring/types.h"
#include "authoring/upkeep.h"
#include "document/document.h"
#include "document/figures.h"
#include "tests/model/fixtures.h"
#include "tests/support/randomauthor.h"
#include "tests/support/reopening.h"

#include <QDir>
#include <QTemporaryDir>

namespace plib::test {
namespace {

const Language english{u"en"_s}, german{u"de"_s};

std::unique_ptr<Document> blank(Edition edition, const QList<Language> &languages = {english, german})
{
    return std::make_unique<Document>(Document::blank(
        edition, {u"Pipes"_s, u"PIPES"_s, u"Pipe Works"_s, u"0999/1///PIPES"_s, u"Leeds"_s, languages}));
}

QString errorsOf(const QByteArray &bytes)
{
    QStringList lines;
    for (const Finding &finding : Checker(LoadedFile::read(bytes)).findings().all()) {
        if (finding.severity == Severity::Error)
            lines.append(finding.rule + u": "_s + finding.message);
    }
    return lines.join(u'\n');
}

} // namespace

class AuthoringTest : public QObject
{
    Q_OBJECT

private slots:
    void everyNewElementAndTypeStartsValid()
    {
        for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
            for (const QList<Language> &languages : {QList{english}, QList{english, german}}) {
                const auto document = blank(edition, languages);
                QVERIFY(document->edit({}, {}, [edition](Maker &maker) {
                    Dictionary &dictionary = maker.dictionary();
                    for (const ClassKind kind : classKindsOf(edition))
                        maker.addClass({}, kind, u"root"_s, english);
                    const ElementId pipe = maker.addClass({}, ClassKind::Item, u"pipe"_s, english);
                    maker.addNamedType(pipe, u"coating"_s, english);
                    maker.setFigure(pipe, u"pipe.png"_s);
                    for (const TypeKind kind : typeKindsOf(edition)) {
                        const ElementId id = maker.addProperty(pipe, PropertyKind::NonDependent, u"any"_s, english);
                        DataType type = typeOfKind(dictionary, kind, pipe);
                        type.constraints = constraintsFor(dictionary, &type);
                        Element element = dictionary[id];
                        element.setDataType(type);
                        dictionary.replace(id, std::move(element));
                    }
                }));
                QCOMPARE(errorsOf(bytesOf(document->draft())), QString());
                QCOMPARE(differences(document->dictionary(), bytesOf(document->draft())), QString());
            }
        }
    }

    void codesGoOnAndAreNeverReused()
    {
        const Dictionary baseline = sample(Edition::Of1998);
        Dictionary dictionary = baseline;
        const QString next = Maker(dictionary, baseline, {}, {}).nextCode(ElementKind::Property);
        QVERIFY(next.startsWith(u"PRP") && findByCode(dictionary, next).isEmpty());
        removeElements(dictionary, {dictionary.ids(ElementKind::Property).last()});
        QCOMPARE(Maker(dictionary, baseline, {}, {}).nextCode(ElementKind::Property), next);
        Maker maker(dictionary, baseline, u"X@##"_s, {});
        QCOMPARE(maker.nextCode(ElementKind::Class), u"XC01");
        QCOMPARE(maker.nextCode(ElementKind::Class), u"XC02");
        QVERIFY(!Maker::faultOfPattern(u"A-##"_s, Edition::Of1998).isEmpty());
    }

    void aPastedBranchBringsWhatItNeeds()
    {
        for (const Edition from : {Edition::Of1998, Edition::Of2012}) {
            const Dictionary source = sample(from);
            for (const Edition into : {Edition::Of1998, Edition::Of2012}) {
                for (const ElementId id : source.ids(ElementKind::Class)) {
                    const auto document = blank(into, {german});
                    QVERIFY(document->edit(
                        {}, {}, [&](Maker &maker) { copyElements(maker, source, {id}, {}, Reach::WithBranch); }));
                    QVERIFY2(errorsOf(bytesOf(document->draft())).isEmpty(),
                             qPrintable(source[id].code + errorsOf(bytesOf(document->draft()))));
                    QVERIFY(!document->searchIndex().matching(source[id].names.preferred.in(german)).isEmpty());
                }
            }
        }
    }

    void languagesComeAndGo()
    {
        const auto loaded = LoadedFile::read(smallFile());
        Dictionary dictionary = loaded->dictionary();
        setLanguages(dictionary, {english, german});
        const QByteArray bilingual = patchedBytes(*loaded, dictionary);
        QCOMPARE(errorsOf(bilingual) + differences(dictionary, bilingual), QString());
        QCOMPARE(Comparison(loaded->dictionary(), dictionary).affected(), QList<ElementId>());
        QCOMPARE(nextMissingTranslation(dictionary, german).attribute, Attribute::Name);
        QVERIFY(!nextMissingTranslation(dictionary, english).element);

        const auto again = LoadedFile::read(bilingual);
        Dictionary back = again->dictionary();
        setLanguages(back, {english});
        QCOMPARE(differences(loaded->dictionary(), patchedBytes(*again, back)), QString());
    }

    void aFigureIsOnlyFoundInItsFolder()
    {
        const QTemporaryDir temporary;
        const QString folder = temporary.filePath(u"figures"_s);
        QVERIFY(QDir().mkpath(folder));
        writeFile(temporary.filePath(u"my pipe.v2.jpeg"_s), "image");
        writeFile(folder + u"/my_pipe_v2.jpg"_s, "another");
        QCOMPARE(bringIntoFolder(temporary.filePath(u"my pipe.v2.jpeg"_s), folder), u"my_pipe_v2_2.jpg");

        Dictionary dictionary = sample(Edition::Of1998);
        const ElementId id = idOf(dictionary, "PRP001");
        const auto found = [&](const QString &name) {
            Maker(dictionary, {}, {}, {2026, 1, 1}).setFigure(id, name);
            return findFigure(dictionary, id, folder).path;
        };
        QCOMPARE(found(u"MY_PIPE_V2"_s), folder + u"/my_pipe_v2.jpg"_s);
        QCOMPARE(found(u"../my pipe.v2.jpeg"_s), QString());
        QCOMPARE(found(temporary.filePath(u"my pipe.v2.jpeg"_s)), QString());
    }

    void randomEditsReopenEqual_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<int>("runs");
        QTest::newRow("1998") << samplePath(Edition::Of1998) << 10;
        QTest::newRow("2012") << samplePath(Edition::Of2012) << 10;
        QTest::newRow("ISO 13399") << sharedPath(u"corpus/part21/iso13399.p21"_s) << 1;
    }

    void randomEditsReopenEqual()
    {
        QFETCH(QString, path);
        QFETCH(int, runs);
        SKIP_WITHOUT(path);
        for (int seed = 0; seed < runs; ++seed) {
            Document document(readAndCheck(path));
            document.chooseNeverReleased();
            RandomAuthor author(seed, sample(seed % 2 == 0 ? Edition::Of1998 : Edition::Of2012));
            for (int step = 1; step <= 150; ++step) {
                document.edit({}, {}, [&author](Maker &maker) { author.editOnce(maker); });
                if (step % 15 == 0)
                    QCOMPARE(differences(document.dictionary(), bytesOf(document.draft())), QString());
            }
            QVERIFY(document.undoStack().count() > 75);
            document.undoStack().setIndex(0);
            QVERIFY(bytesOf(document.draft()) == readFile(path));
        }
    }
};

PLIB_TEST_SUITE(AuthoringTest)

} // namespace plib::test

#include "authoringtest.moc"
