#include "document/draft.h"
#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"

#include <QJsonArray>

namespace plib::test {

/// What the first release of the programs wrote opens whole: see tests/released.
class StoredFilesTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Program> m_plib;

    QString path(const char *name) const { return m_plib->path(name); }
    QString numbersIn(const QByteArray &name) const
    {
        const QJsonObject shown = m_plib->run("show --json " + name + " BORE").json();
        return shown[u"version"].toString() + u'/' + shown[u"revision"].toString();
    }

    void verifyWhole(const Draft &draft) const
    {
        const ElementId bore = idOf(draft.dictionary(), "BORE");
        const ElementId pipe = idOf(draft.dictionary(), "PIPE");
        QCOMPARE(draft.baseline().kind(), Baseline::Kind::OtherFile);
        QCOMPARE(draft.baseline().bytes(), readFile(testDataPath(u"released/39af800/pipes.baseline.p21"_s)));
        QVERIFY(draft.choices() == (Choices{Policy::Narrow, {bore, pipe}, {bore}, {pipe}}));
        QCOMPARE(draft.settings().rules.turnedOff, QSet{u"det_classification_type.WR1"_s});
        QCOMPARE(draft.settings().referencedPaths, QStringList{path("pipes.xml")});
        QCOMPARE(draft.settings().figureFolder, path("figures"));
        QCOMPARE(draft.settings().codePattern, u"P###");
    }

private slots:
    void init()
    {
        m_plib = std::make_unique<Program>();
        for (const QFileInfo &file : QDir(testDataPath(u"released/39af800"_s)).entryInfoList(QDir::Files))
            writeFile(path(file.fileName().toUtf8()), readFile(file.filePath()));
    }

    void aDraftOpensSavesAndIsReleased()
    {
        const QByteArray bytes = readFile(path("pipes.p21"));
        const QByteArray previous = readFile(path("pipes.previous-1.p21"));
        const QByteArray baseline = readFile(path("pipes.baseline.p21"));
        verifyWhole(Draft::open(path("pipes.p21")));
        Draft::open(path("pipes.p21")).save(path("pipes.p21"), {2040, 1, 2});
        QCOMPARE(readFile(path("pipes.p21")), bytes);
        verifyWhole(Draft::open(path("pipes.p21")));

        QCOMPARE(m_plib->run("release pipes.p21 --force").exit, 0);
        QCOMPARE(numbersIn("pipes.p21"), u"002/001");
        QCOMPARE(readFile(path("pipes.previous-1.p21")), previous);
        QCOMPARE(readFile(path("pipes.previous-2.p21")), baseline);
    }

    void sideFilesBesideASymbolicLinkAreFound()
    {
#ifdef Q_OS_WIN
        QSKIP("QFile::link() makes shortcuts here.");
#endif
        QVERIFY(QFile::rename(path("pipes.p21"), path("real.p21")) && QFile::link(u"real.p21"_s, path("pipes.p21")));
        QCOMPARE(m_plib->run("set pipes.p21 BORE note later").exit, 0);
        verifyWhole(Draft::open(path("real.p21")));
    }

    void sideFilesThatTwoDraftsSharedServeBoth()
    {
        writeFile(path("pipes.stp"), readFile(path("pipes.p21")));
        QCOMPARE(m_plib->run("release pipes.p21 --force").exit, 0);
        verifyWhole(Draft::open(path("pipes.stp")));
        QCOMPARE(m_plib->run("set pipes.p21 BORE note later").exit, 0);
        QCOMPARE(numbersIn("pipes.p21"), u"002/002");
    }

    void ontomlKeepsWhatItsInstructionsSay()
    {
        const QJsonObject shown = m_plib->run("show pipes.xml \"BORE 1\" --json").json();
        QCOMPARE(shown[u"identifier"].toString(), u"0999/1///TEST#BORE 1#001");
        QCOMPARE(shown[u"definition"].toString(), u"inner\u0001diameter");
        QCOMPARE(shown[u"attributes"][u"unit"].toString(), u"mm");
    }

    void aParcelWorkbookSaysWhatItsSourceDid()
    {
        const Program::Result result = m_plib->run("diff pipes.previous-1.p21 parcels.xlsx --json");
        QCOMPARE(result.exit, 0);
        QCOMPARE(result.json()[u"elements"], QJsonValue(QJsonArray()));
    }

    void aPartsWorkbookChangesNoPart()
    {
        writeFile(path("a.p21"), readFile(samplePath(Edition::Of1998)));
        const QJsonObject result = m_plib->run("parts import a.p21 FST010 parts.xlsx --json").json();
        QCOMPARE(result[u"unchanged"].toInt(), 24);
        QCOMPARE(result[u"unusedColumns"], QJsonValue(QJsonArray()));
        QCOMPARE(readFile(path("a.p21")), readFile(samplePath(Edition::Of1998)));
    }
};

PLIB_TEST_SUITE(StoredFilesTest)

} // namespace plib::test

#include "storedfilestest.moc"
