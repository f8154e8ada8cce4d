#include "authoring/editionconversion.h"
#include "dictionary/suppliercode.h"
#include "tests/model/ontoml/ontomlfiles.h"
#include "tests/support/reopening.h"
#include "versioning/comparison.h"

#include <QProcess>
#include <QStandardPaths>

namespace plib::test {
namespace {

Dictionary in2012(const QString &path)
{
    return convertedTo(Edition::Of2012, LoadedFile::read(readFile(path))->dictionary()).dictionary;
}

/// The codes of the elements that differ, parts aside.
QStringList editedBetween(const Dictionary &before, const Dictionary &after)
{
    const Comparison comparison(alignedTo(after, before), after);
    QStringList codes;
    for (const ElementId id : comparison.edited()) {
        if (const Element &element = comparison.holderOf(id)[id]; element.kind() != ElementKind::Catalogue)
            codes.append(element.code);
    }
    codes.sort();
    return codes;
}

/// Valid in Part 21, and not as it stands in OntoML.
Dictionary awkwardSample()
{
    Dictionary dictionary = fromOntoml(pumpsXml()).dictionary;
    edit(dictionary, "0999/1", [](Element &supplier) { supplier.code = u"Works/Ä"_s; });
    edit(dictionary, "STAGES", [](Element &property) { property.code = u"bore"_s; });
    edit(dictionary, "DRYPUMP", [](Element &element) {
        element.definition = Text(u" one\r\ntwo\x01 <&> ]]> ?> ");
        element.as<Class>()->codedName = u"a-b c"_s;
    });
    return dictionary;
}

} // namespace

class OntomlWritingTest : public QObject
{
    Q_OBJECT

private slots:
    void spellsSuppliers_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("irdi");
        QTest::newRow("short") << "0173/1"
                               << "0173-1";
        QTest::newRow("whole") << "0112/2///61360_4_1"
                               << "0112-2---61360_4_1";
        QTest::newRow("three digits") << "112/2///61360_4"
                                      << "0112-2---61360_4_0";
        QTest::newRow("no part or edition") << "0112/1///13399"
                                            << "0112-1---13399__0";
        QTest::newRow("as others spell that") << "0112-1---13399"
                                              << "0112-1---13399__0";
        QTest::newRow("no authority") << "ACME"
                                      << "0000-ACME";
    }

    void spellsSuppliers()
    {
        QFETCH(QString, code);
        QFETCH(QString, irdi);
        QCOMPARE(supplierIrdiOf(code), irdi);
        QCOMPARE(supplierIrdiOf(supplierCodeOf(irdi)), irdi);
    }

    void takesBothSpellingsForOneSupplier()
    {
        const Dictionary before = fromOntoml(pumpsXml()).dictionary;
        Dictionary after = before;
        edit(after, "0999/1", [](Element &supplier) { supplier.code = u"0999-1"_s; });
        QCOMPARE(editedBetween(before, after), QStringList());
        edit(after, "0999-1", [](Element &supplier) { supplier.code = u"0999-2"_s; });
        QVERIFY(editedBetween(before, after).contains(u"PUMP"));
    }

    void readsBackWhatItWrote_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QStringList>("listed");
        QTest::newRow("sample") << samplePath(Edition::Of2012) << QStringList{u"PRP001"_s, u"PRP017"_s};
        QTest::newRow("everything") << sharedPath(u"cases/rules/2012/valid-everything.p21"_s)
                                    << QStringList{u"P14"_s, u"P18"_s};
        QTest::newRow("two languages") << sharedPath(u"cases/rules/2012/valid-everything-in-two-languages.p21"_s)
                                       << QStringList{u"P13"_s, u"P17"_s};
        QTest::newRow("ISO 13399") << sharedPath(u"corpus/part21/iso13399.p21"_s) << QStringList();
    }

    void readsBackWhatItWrote()
    {
        QFETCH(QString, path);
        QFETCH(QStringList, listed);
        SKIP_WITHOUT(path);
        const Dictionary dictionary = in2012(path);
        Losses losses;
        const Dictionary read = fromOntoml(toOntoml(dictionary, &losses)).dictionary;
        QCOMPARE(editedBetween(dictionary, read), listed);
        for (const QString &code : std::as_const(listed))
            VERIFY_LISTED(losses, code);
        QCOMPARE(read.languages(), dictionary.languages());
        QCOMPARE(differences(read, newFileBytes(read)), QString());
    }

    void anAngleInDegreesStaysAnAngle()
    {
        const Dictionary dictionary = in2012(samplePath(Edition::Of2012)),
                         read = fromOntoml(toOntoml(dictionary)).dictionary;
        const QList<Change> changes =
            Comparison(alignedTo(read, dictionary), read).stepOf(idOf(read, "PRP017")).changes;
        QCOMPARE(changes.size(), 1);
        QVERIFY(changes.first().attribute != Attribute::Unit);
    }

    void bringsBackWhatOntomlCannotSpell()
    {
        const Dictionary dictionary = awkwardSample();
        Losses losses;
        const Dictionary read = fromOntoml(toOntoml(dictionary, &losses)).dictionary;
        QCOMPARE(contentOf(read), contentOf(dictionary));
        VERIFY_LISTED(losses, u"respelt for other programs (2)");
        VERIFY_LISTED(losses, u"control characters");
        VERIFY_LISTED(losses, u"also have a hyphen");
    }

    void writesFaultyValuesAsTheyAre()
    {
        Dictionary dictionary = fromOntoml(pumpsXml()).dictionary;
        edit(dictionary, "PUMP", [](Element &element) {
            element.dates = Dates{u"15.01.2020"_s, u"2020-01-15"_s};
            element.revision = u"1234"_s;
        });
        Losses losses;
        QCOMPARE(contentOf(fromOntoml(toOntoml(dictionary, &losses)).dictionary), contentOf(dictionary));
        VERIFY_LISTED(losses,
                      u"Faulty, and kept: dates that are no day in the form YYYY-MM-DD (1), as in PUMP: 15.01.2020");
        VERIFY_LISTED(losses, u"limit of 3 (1)");
    }

    void listsABoundThatItCannotExclude()
    {
        Dictionary dictionary = fromOntoml(pumpsXml()).dictionary;
        edit(dictionary, "PUMP", [](Element &element) {
            element.as<Class>()->constraints.first().domain = DomainConstraint{RangeConstraint{qint64(0), {}, false}};
        });
        Losses losses;
        toOntoml(dictionary, &losses);
        VERIFY_LISTED(losses, u"ranges that exclude a bound, and now include it (1), as in PUMP");
    }

    void validatesAgainstTheSchemas()
    {
        const QString schema = sharedPath(u"corpus/ontoml/xsd/ontoML/ontoml.xsd"_s);
        SKIP_WITHOUT(schema);
        const QString xmllint = QStandardPaths::findExecutable(u"xmllint"_s);
        if (xmllint.isEmpty())
            QSKIP("xmllint is not installed.");
        const QTemporaryDir folder;
        QStringList arguments{u"--noout"_s, u"--nonet"_s, u"--schema"_s, schema,
                              testDataPath(u"model/ontoml/pumps.xml"_s)};
        const auto add = [&](const QString &name, const Dictionary &dictionary) {
            arguments.append(folder.filePath(name + u".xml"_s));
            writeFile(arguments.last(), toOntoml(dictionary));
        };
        add(u"awkward"_s, awkwardSample());
        add(u"empty"_s, Dictionary({Edition::Of2012}, {}));
        add(u"eclass"_s,
            readOntoml(sharedPath(u"corpus/ontoml/eClass9_1_BASIC_EN_SG_27_cleaned.xml"_s), {}, {}).dictionary);
        for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
            add(editionYear(edition), in2012(samplePath(edition)));
            const QDir cases(sharedPath(u"cases/rules/"_s + editionYear(edition)));
            for (const QString &name :
                 cases.entryList({edition == Edition::Of2012 ? u"valid-*"_s : u"valid-everything*"_s}))
                add(editionYear(edition) + name, in2012(cases.filePath(name)));
        }
        QProcess process;
        process.start(xmllint, arguments);
        QVERIFY(process.waitForFinished());
        QByteArrayList complaints = process.readAllStandardError().split('\n');
        complaints.removeIf([](const QByteArray &line) { return line.endsWith(" validates"); });
        QVERIFY2(process.exitCode() == 0, complaints.join('\n').constData());
    }
};

PLIB_TEST_SUITE(OntomlWritingTest)

} // namespace plib::test

#include "ontomlwritingtest.moc"
