#include "document/document.h"
#include "tests/model/fixtures.h"

#include <QSignalSpy>
#include <QTemporaryDir>

namespace plib::test {

class DocumentTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_path;
    const Language m_english{u"en"_s};

    std::unique_ptr<Document> open(const QByteArray &bytes)
    {
        writeFile(m_path, bytes);
        return std::make_unique<Document>(readAndCheck(m_path));
    }

    static bool save(Document &document, const QString &path)
    {
        QSignalSpy finished(&document, &Document::saveFinished);
        document.save(path);
        return finished.wait() && finished.first().first().toBool();
    }

private slots:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        m_path = m_folder->filePath(u"Größe 1.p21"_s);
    }

    void numbersKeepTheirWidth()
    {
        QCOMPARE(incremented(u"009"_s), u"010");
        QCOMPARE(incremented(u"99"_s), u"100");
        QCOMPARE(incremented(u"A"_s), u"A1");
    }

    void settingsAreKeptBesideTheFile()
    {
        const auto document = open(replaced(smallFile(), "'T03'", "'T3'"));
        QCOMPARE(document->findings().count(Severity::Error), 1);
        document->setRuleOn(rulesNamed(u"det_classification_type.WR1").first(), false);
        document->setReferencedPaths({m_folder->filePath(u"other/absent.p21"_s)});
        QTRY_COMPARE(rulesOf(document->findings()), QStringList{u"method.referenced_dictionary"_s});
        QVERIFY(save(*document, m_path));
        QVERIFY(readFile(m_folder->filePath(u"Größe 1.draft.json"_s)).contains("\"other/absent.p21\""));
        QVERIFY(Draft::open(m_path).settings() == document->draft().settings());
        document->undoStack().setIndex(0);
        QTRY_COMPARE(rulesOf(document->findings()), QStringList{u"det_classification_type.WR1"_s});
    }

    void settingsOfALaterReleaseAreRefused()
    {
        writeFile(m_path, smallFile());
        writeFile(SideFiles::forWriting(m_path).record(), R"({"format": 99})");
        try {
            readAndCheck(m_path);
            QFAIL("The file was opened.");
        } catch (const FileError &error) {
            QVERIFY(error.message().contains(u"later release"));
        }
    }

    void anEditIsNumberedOnceAndUndone()
    {
        const auto document = open(smallFile());
        const ElementId bore = idOf(document->dictionary(), "BORE");
        for (const QString &note : {u"first"_s, u"second"_s}) {
            document->setWording(bore, Attribute::Note, m_english, note);
            QCOMPARE(document->stepOf(bore).next, (Numbers{u"001"_s, u"002"_s}));
            QVERIFY(document->isModified() && save(*document, m_path) && !document->isModified());
        }
        const QByteArray today = QDate::currentDate().toString(Qt::ISODate).toLatin1();
        QCOMPARE(
            newLines(smallFile(), readFile(m_path)),
            (QByteArrayList{
                "#8=NON_DEPENDENT_P_DET(#7,#13,'002',#9,TEXT('inner diameter'),$,TEXT('second'),$,$,(),$,'T03',#10,$);",
                "#13=DATES('2021-05-04','2021-05-04','" + today + "');"}));
        document->undoStack().setIndex(0);
        QCOMPARE(document->stepOf(bore).verdict, Verdict::None);
        QVERIFY(save(*document, m_path));
        QCOMPARE(readFile(m_path), smallFile());
    }

    void aRevisionPast999IsAVersion()
    {
        const auto document = open(replaced(smallFile(), "'001',#9", "'999',#9"));
        const ElementId bore = idOf(document->dictionary(), "BORE");
        document->setWording(bore, Attribute::Note, m_english, u"x"_s);
        QCOMPARE(document->stepOf(bore).next, (Numbers{u"002"_s, u"001"_s}));
    }

    void typingIsOneStepThatCanCancelOut()
    {
        const auto document = open(readFile(samplePath(Edition::Of1998)));
        const ElementId flats = idOf(document->dictionary(), "PRP010");
        for (const QString &name : {u"w"_s, u"wi"_s})
            document->setWording(flats, Attribute::Name, m_english, name);
        QCOMPARE(document->undoStack().count(), 1);
        document->setWording(flats, Attribute::Name, m_english, u"width across flats"_s);
        QCOMPARE(document->undoStack().count(), 0);
        QVERIFY(!document->isModified());
    }

    void findingsFollowEdits()
    {
        const auto document = open(smallFile());
        const ElementId bore = idOf(document->dictionary(), "BORE");
        for (int length = 1; length <= 31; ++length)
            document->setWording(bore, Attribute::ShortName, m_english, QString(length, u'x'));
        QTRY_COMPARE(document->findings().count(Severity::Error), 1);
        document->undoStack().undo();
        QTRY_COMPARE(document->findings().count(Severity::Error), 0);
    }

    void aFailedSaveLeavesItModified()
    {
        const auto document = open(smallFile());
        document->setWording(idOf(document->dictionary(), "BORE"), Attribute::Note, m_english, u"x"_s);
        QVERIFY(!save(*document, m_folder->filePath(u"no/such/folder.p21"_s)));
        QVERIFY(document->isModified());
        QCOMPARE(document->path(), m_path);
    }

    void anEditDuringASaveIsNotCalledSaved()
    {
        const auto document = open(smallFile());
        QSignalSpy finished(document.get(), &Document::saveFinished);
        document->save(m_path);
        document->setWording(idOf(document->dictionary(), "BORE"), Attribute::Note, m_english, u"x"_s);
        QVERIFY(finished.wait());
        QVERIFY(document->isModified());
    }

    void aCancelledSaveLeavesTheOldFile()
    {
        writeFile(m_path, "old");
        const Progress cancel([](double) { throw Cancelled(); });
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 Draft::open(samplePath(Edition::Of1998)).save(m_path, QDate::currentDate(), cancel));
        QCOMPARE(readFile(m_path), "old");
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files).size(), 1);
    }
};

PLIB_TEST_SUITE(DocumentTest)

} // namespace plib::test

#include "documenttest.moc"
