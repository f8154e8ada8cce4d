#include "authoring/removing.h"
#include "document/document.h"
#include "document/reverting.h"
#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"
#include "tests/support/randomauthor.h"

#include <QJsonArray>
#include <QSignalSpy>

namespace plib::test {

/// Baselines, locks and releases, through the document and the command line.
class ReleaseTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Program> m_plib;
    QByteArray m_released;
    const Language m_english{u"en"_s};

    QString path(const char *name) const { return m_plib->path(name); }
    bool exists(const char *name) const { return QFile::exists(path(name)); }
    QString versionOf(const char *code) const
    {
        return m_plib->run(QByteArray("show a.p21 --json ") + code).json()[u"version"].toString();
    }

    std::unique_ptr<Document> open() const { return std::make_unique<Document>(readAndCheck(path("a.p21"))); }

    static bool save(Document &document, const QString &path)
    {
        QSignalSpy finished(&document, &Document::saveFinished);
        document.save(path);
        return finished.wait() && finished.first().first().toBool();
    }

private slots:
    void init()
    {
        m_plib = std::make_unique<Program>();
        m_released = readFile(samplePath(Edition::Of2012));
        writeFile(path("a.p21"), m_released);
        writeFile(path("old.p21"), m_released);
    }

    void settingTwiceRaisesOnceAndSettingBackLowers()
    {
        const QString format = m_plib->run("show a.p21 PRP001 --json").json()[u"attributes"][u"format"].toString();
        QCOMPARE(m_plib->run("set a.p21 PRP001 format NR2..4.4").exit, 0);
        QCOMPARE(m_plib->run("set a.p21 PRP001 format NR2..5.5").exit, 0);
        QCOMPARE(versionOf("FST010"), u"002");
        QCOMPARE(readFile(path("a.baseline.p21")), m_released);
        QCOMPARE(m_plib->run("diff old.p21 a.p21 --check").exit, 0);
        QCOMPARE(m_plib->run("set a.p21 PRP001 format " + format.toLatin1()).exit, 0);
        QCOMPARE(readFile(path("a.p21")), m_released);
    }

    void aNumberRaisedByHandStaysUntilRecomputed()
    {
        QCOMPARE(m_plib->run("set a.p21 PRP001 version 007").exit, 0);
        QCOMPARE(m_plib->run("set a.p21 PRP001 note other").exit, 0);
        QCOMPARE(versionOf("PRP001"), u"007");
        QCOMPARE(versionOf("FST010"), u"002");
        const auto document = open();
        document->recomputeNumbers();
        QVERIFY(save(*document, path("a.p21")));
        QCOMPARE(versionOf("PRP001"), u"001");
        QCOMPARE(versionOf("FST010"), u"001");
    }

    void theMeasuringProcessSurvivesReopening()
    {
        QCOMPARE(m_plib->run("set a.p21 PRP001 definition other --measuring-process").exit, 0);
        const auto document = open();
        const ElementId id = idOf(document->dictionary(), "PRP001");
        QCOMPARE(document->stepOf(id).verdict, Verdict::Version);
        document->setMeasuringProcessChanged(id, false);
        QCOMPARE(document->stepOf(id).next, (Numbers{u"001"_s, u"001"_s}));
        document->revert(id, Attribute::Definition);
        QCOMPARE(document->comparison().affected(), QList<ElementId>());
    }

    void aForbiddenChangeIsRefusedUntilForced()
    {
        const Program::Result refused = m_plib->run("set a.p21 PRP001 unit cm");
        QCOMPARE(refused.exit, 1);
        QVERIFY(refused.error.contains(u"Table 1"));
        QVERIFY(readFile(path("a.p21")) == m_released && !exists("a.baseline.p21") && !exists("a.draft.json"));
        QCOMPARE(m_plib->run("set a.p21 PRP001 unit cm --unlock").exit, 0);
        QCOMPARE(m_plib->run("release a.p21 -o out.p21").exit, 1);
        QVERIFY(!exists("out.p21"));
        QCOMPARE(m_plib->run("release a.p21 --force --date 2030-01-02").exit, 0);
        QCOMPARE(versionOf("PRP001"), u"002");
        QVERIFY(readFile(path("a.p21")).contains("2030-01-02"));
        QCOMPARE(readFile(path("a.baseline.p21")), readFile(path("a.p21")));
        QCOMPARE(readFile(path("a.previous-1.p21")), m_released);
    }

    void aClassIsNeverPutBelowItself()
    {
        for (const QByteArray parent : {"FST001", "FST010"}) {
            const Program::Result refused = m_plib->run("set a.p21 FST001 --unlock superclass " + parent);
            QVERIFY2(refused.exit == 1 && refused.error.contains(u"its own ancestor"), qPrintable(refused.error));
        }
        QCOMPARE(readFile(path("a.p21")), m_released);
    }

    void onlyANewErrorBlocksARelease()
    {
        QCOMPARE(m_plib->run("set a.p21 PRP010 short-name 1234567890123456789012345678901").exit, 0);
        QVERIFY(m_plib->run("release a.p21").error.contains(u"short_name_type.WR1"));
        QCOMPARE(m_plib->run("release a.p21 --force").exit, 0);
        QCOMPARE(m_plib->run("set a.p21 PRP010 note other").exit, 0);
        QCOMPARE(m_plib->run("release a.p21").exit, 0);
    }

    void aBaselineThatCannotBeUsedIsNeverReplacedInSilence_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("missing") << QByteArray("a.baseline.p21") << QByteArray();
        QTest::newRow("changed") << QByteArray("a.baseline.p21") << readFile(samplePath(Edition::Of2012)) + '\n';
        QTest::newRow("damaged") << QByteArray("a.baseline.p21") << QByteArray("junk");
        QTest::newRow("not recorded") << QByteArray("a.draft.json") << QByteArray();
        QTest::newRow("of another dictionary") << QByteArray("a.p21") << smallFile();
    }

    void aBaselineThatCannotBeUsedIsNeverReplacedInSilence()
    {
        QFETCH(QByteArray, file);
        QFETCH(QByteArray, bytes);
        QCOMPARE(m_plib->run("set a.p21 PRP001 note other").exit, 0);
        if (bytes.isEmpty())
            QVERIFY(QFile::remove(path(file)));
        else
            writeFile(path(file), bytes);
        const QByteArray beside = exists("a.baseline.p21") ? readFile(path("a.baseline.p21")) : QByteArray();
        QCOMPARE(m_plib->run("release a.p21").exit, 2);
        QCOMPARE(m_plib->run("info a.p21").exit, 0);

        const auto document = open();
        QCOMPARE(document->draft().baseline().kind(), Baseline::Kind::Undecided);
        QVERIFY(!save(*document, path("a.p21")));
        document->chooseNeverReleased();
        QVERIFY(save(*document, path("a.p21")));
        QCOMPARE(exists("a.previous-1.p21") ? readFile(path("a.previous-1.p21")) : QByteArray(), beside);
        QCOMPARE(open()->draft().baseline().kind(), Baseline::Kind::NeverReleased);
    }

    void aMailedDraftIsGivenItsBaseline()
    {
        QCOMPARE(m_plib->run("set old.p21 PRP001 format NR2..4.4 -o sent.p21").exit, 0);
        QVERIFY(exists("sent.baseline.p21") && exists("sent.draft.json") && !exists("old.baseline.p21"));
        writeFile(path("a.p21"), readFile(path("sent.p21")));
        const auto document = open();
        QSignalSpy changed(document.get(), &Document::baselineChanged);
        document->chooseBaseline(path("old.p21"));
        QVERIFY(changed.wait());
        document->revert(idOf(document->dictionary(), "PRP001"));
        QVERIFY(save(*document, path("a.p21")));
        QCOMPARE(readFile(path("a.p21")), m_released);
    }

    void locksOfferTheLawfulWay()
    {
        const auto document = open();
        std::optional<Refusal> refusal;
        connect(document.get(), &Document::editRefused, this, [&refusal](const Refusal &each) { refusal = each; });
        const ElementId id = idOf(document->dictionary(), "PRP010");
        QVERIFY(lockOn(document->comparison(), id, Attribute::Unit));
        QVERIFY(!document->setValue({id, Attribute::Unit, m_english}, u"inch"_s));
        QVERIFY(refusal && !document->isModified());

        const ElementId copy = document->replaceWithNew(id, &*refusal);
        QCOMPARE(Printer(document->dictionary(), m_english).unit(document->dictionary()[copy].dataType()), u"inch");
        QVERIFY(document->dictionary()[id].isDeprecated());
        QCOMPARE(document->dictionary().usersOf(copy, Relation::Applicable),
                 document->dictionary().usersOf(id, Relation::Applicable));
        QCOMPARE(document->comparison().count(Verdict::Forbidden), 0);

        document->undoStack().undo();
        document->unlockAndApply(*refusal);
        QCOMPARE(document->stepOf(id).verdict, Verdict::Forbidden);
        QVERIFY(!lockOn(document->comparison(), id, Attribute::Unit));
    }

    void aNameMayBeRetypedButNotLeftEmpty()
    {
        const auto document = open();
        const ElementId id = idOf(document->dictionary(), "PRP010");
        for (const QString &last : {u"other"_s, QString()}) {
            document->setWording(id, Attribute::Name, m_english, {});
            document->setWording(id, Attribute::Name, m_english, last);
            document->finishTyping();
            QCOMPARE(document->dictionary()[id].names.preferred.in(m_english), u"other");
            QCOMPARE(document->undoStack().count(), 1);
        }
    }

    void randomDraftsReopenRevertAndRelease()
    {
        for (int seed = 0; seed < 16; ++seed) {
            init();
            const Edition edition = seed % 2 == 0 ? Edition::Of1998 : Edition::Of2012;
            m_released = readFile(samplePath(edition));
            writeFile(path("a.p21"), m_released);
            writeFile(path("old.p21"), m_released);
            const auto document = open();
            document->setPolicy(Policy(seed / 2 % 2));
            RandomAuthor author(seed, document->dictionary());
            for (int step = 0; step < 40; ++step)
                document->edit({}, {}, [&author](Maker &maker) { author.editOnce(maker); });
            QCOMPARE(document->comparison().count(Verdict::Forbidden), 0);
            QVERIFY(save(*document, path("a.p21")));

            Draft reopened = Draft::open(path("a.p21"));
            for (const Verdict verdict : {Verdict::Revision, Verdict::Version, Verdict::Forbidden})
                QCOMPARE(reopened.comparison().count(verdict), document->comparison().count(verdict));
            const QByteArray saved = readFile(path("a.p21"));
            reopened.save(path("a.p21"), QDate::currentDate().addYears(1));
            QVERIFY2(readFile(path("a.p21")) == saved, "Saving without an edit moved something.");

            const QByteArray policy = " --policy " + policyId(reopened.choices().policy).toLatin1();
            QCOMPARE(m_plib->run("release a.p21 -o out.p21 --force --date 2030-01-02").exit, 0);
            const Program::Result checked = m_plib->run("diff old.p21 out.p21 --check" + policy);
            QVERIFY2(checked.exit == 0, qPrintable(checked.out));
            QCOMPARE(m_plib->run("release out.p21 -o again.p21").exit, 0);
            QCOMPARE(m_plib->run("release out.p21 --baseline old.p21 -o anew.p21 --force --date 2030-01-02").exit, 0);
            QVERIFY(readFile(path("again.p21")) == readFile(path("out.p21"))
                    && readFile(path("anew.p21")) == readFile(path("out.p21")));

            for (const ElementId id : reopened.comparison().edited())
                revertElement(reopened, id);
            reopened.save(path("a.p21"), QDate::currentDate());
            const Program::Result left = m_plib->run("diff old.p21 a.p21 --json");
            QVERIFY2(left.json()[u"elements"].toArray().isEmpty(), qPrintable(left.out));

            document->undoStack().setIndex(0);
            QVERIFY(save(*document, path("undone.p21")));
            QVERIFY(readFile(path("undone.p21")) == m_released);
        }
    }
};

PLIB_TEST_SUITE(ReleaseTest)

} // namespace plib::test

#include "releasetest.moc"
