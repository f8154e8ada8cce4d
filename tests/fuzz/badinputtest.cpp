#include "parts/partediting.h"
#include "rules/partcheck.h"
#include "tables/workbook.h"
#include "tests/fuzz/targets.h"
#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"
#include "tests/model/parts/valvefile.h"
#include "tests/support/archives.h"

namespace plib::test {

/// What the fuzzers found, and input that is made to take all time or memory.
class BadInputTest : public QObject
{
    Q_OBJECT

    /// Empty if all is well.
    static QString brokenPromiseOf(const fuzz::Target &target, const QByteArray &input, bool mustBeAccepted)
    {
        try {
            return target.run(input) || !mustBeAccepted ? QString()
                                                        : u"refused: "_s + QString::fromUtf8(input.left(200));
        } catch (const fuzz::BrokenPromise &broken) {
            return QString::fromUtf8(broken.promise) + u": "_s + broken.detail;
        }
    }

    static QString refusalOf(const QByteArray &workbook)
    {
        try {
            readXlsx(workbook);
            return {};
        } catch (const FileError &error) {
            return error.message();
        }
    }

private slots:
    void seedsGetPastTheirParsers()
    {
        for (const fuzz::Target &target : fuzz::targets()) {
            for (const QByteArray &seed : target.seeds(fuzz::smallDictionaries()))
                QCOMPARE(brokenPromiseOf(target, seed, true), QString());
        }
    }

    void keptInputsDoNoHarm_data()
    {
        QTest::addColumn<QString>("name");
        for (const QString &name : QDir(testDataPath(u"fuzz/kept"_s)).entryList(QDir::Files))
            QTest::newRow(qPrintable(name)) << name;
    }

    void keptInputsDoNoHarm()
    {
        QFETCH(QString, name);
        const auto all = fuzz::targets();
        const auto target = std::ranges::find_if(
            all, [&name](const fuzz::Target &each) { return name.startsWith(QLatin1StringView(each.name)); });
        QVERIFY(target != all.end());
        QCOMPARE(brokenPromiseOf(*target, readFile(testDataPath(u"fuzz/kept/"_s + name)), false), QString());
    }

    void noPatternHangsACheck_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<int>("length");
        QTest::addColumn<QString>("rule");
        const QString undecided = u"value.pattern_undecided"_s;
        QTest::newRow("exponential") << u"(a+)+"_s << 60 << undecided;
        // The library's own limit would let each of these take its ten million steps, and then answer.
        QTest::newRow("slow on every value") << u"(a+)+"_s << 19 << undecided;
        QTest::newRow("polynomial") << u".*.*.*.*.*.*a"_s << 60 << undecided;
        QTest::newRow("long and plain") << u"(a|b)+"_s << 500 << u"value.pattern"_s;
        QTest::newRow("out of its anchors") << u"x)|((a+)+y"_s << 60 << QString();
    }

    void noPatternHangsACheck()
    {
        QFETCH(QString, pattern);
        QFETCH(int, length);
        QFETCH(QString, rule);
        const QString constraint = u"mark.def domain={STRING_TYPE constraints=({STRING_PATTERN_CONSTRAINT '%1'})}"_s;
        const Dictionary world = LoadedFile::read(valveFile(Edition::Of2012, {constraint.arg(pattern)}))->dictionary();
        Part part = blankPart(world, idOf(world, "VALVE"));
        part.values = {{.value = QString(length, u'a') + u'!', .property = idOf(world, "MARK")}};
        constexpr int count = 5000;
        const QList<Finding> findings = PartCheck(world, {}).findingsOf(QList<Box<Part>>(count, part));
        const auto isOfPattern = [](const Finding &each) { return each.rule.startsWith("value.pattern"_L1); };
        QCOMPARE(std::ranges::count_if(findings, isOfPattern), rule.isEmpty() ? 0 : count);
        QVERIFY(rule.isEmpty() || std::ranges::count(findings, rule, &Finding::rule) == count);
    }

    void smallWorkbooksTakeLittleMemory()
    {
        const Sheet sheet = readXlsx(foreignBookOf("<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>")).sheets[0];
        QCOMPARE(toText(sheet.at(sheetlimits::rows - 1, sheetlimits::columns - 1)), u"1"_s);
        const QByteArray farRows = QByteArray("<row><c r='XFD'><v>1</v></c></row>").repeated(400);
        QVERIFY(refusalOf(foreignBookOf(farRows)).contains(u"column XFD: too many empty cells"));
        QVERIFY(refusalOf(foreignBookOf({}, 100'000'000)).contains(u"200 times as large"));

        ArchiveFiles parts = partsOfForeignBook({});
        parts[3].second = "<a>" + QByteArray("<b/>").repeated(1'000'000) + "</a>";
        QVERIFY(refusalOf(zipOf(parts)).contains(u"styles, names or sheets"));
        parts = partsOfForeignBook("<row><c s='3'><v>7</v></c></row>");
        parts[3].second.replace("'000'", '\'' + QByteArray(100'000, '0') + '\'');
        QCOMPARE(readXlsx(zipOf(parts)).sheets[0].shownAt(0, 0).size(), 255);
    }

    void aLackOfMemoryIsAMessage()
    {
#if !defined(Q_OS_LINUX) || defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
        QSKIP("It needs ulimit -v, under which no sanitizer starts.");
#endif
        const Program plib;
        QByteArray classes;
        for (int index = 100; index < 300'000; index += 2) {
            const QByteArray own = '#' + QByteArray::number(index);
            classes += own + "=CLASS_BSU('C" + own.mid(1) + "','001',#2);#" + QByteArray::number(index + 1)
                       + "=COMPONENT_CLASS(" + own + ",#3,'001',#6,TEXT('a'),$,$,$,#4,(),(),$,(),(),$);\n";
        }
        writeFile(plib.path("a.p21"), extended(smallFile(), classes));
        int refusals = 0;
        for (int megabytes = 150; megabytes <= 600; megabytes += 25) {
            QProcess shell;
            shell.start(u"sh"_s, {u"-c"_s, u"ulimit -v %1; exec \"$0\" check \"$1\" >/dev/null"_s.arg(megabytes * 1000),
                                  QStringLiteral(PLIB_PROGRAM), plib.path("a.p21")});
            QVERIFY(shell.waitForFinished());
            QVERIFY2(shell.exitStatus() == QProcess::NormalExit, QByteArray::number(megabytes));
            if (shell.exitCode() < 2)
                break;
            refusals += shell.readAllStandardError().contains("not enough memory") ? 1 : 0;
        }
        QVERIFY(refusals > 0);
    }
};

PLIB_TEST_SUITE(BadInputTest)

} // namespace plib::test

#include "badinputtest.moc"
