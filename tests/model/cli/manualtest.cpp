#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"

#include <QDir>
#include <QRegularExpression>

namespace plib::test {

/// Runs the `console` blocks of each page of docs/, in a copy of the samples.
class ManualTest : public QObject
{
    Q_OBJECT

    struct Step
    {
        QString command;
        QStringList lines;
        int exit = 0;
    };

    static QList<Step> stepsOf(const QString &page)
    {
        static const QRegularExpression block(u"```console\n(.*?)\n```"_s,
                                              QRegularExpression::DotMatchesEverythingOption);
        QList<Step> steps;
        for (const QRegularExpressionMatch &match : block.globalMatch(page)) {
            for (QStringList lines = match.captured(1).split(u'\n'); !lines.isEmpty();) {
                const QString line = lines.takeFirst();
                if (line == u"$ echo $?")
                    steps.last().exit = lines.takeFirst().toInt();
                else if (line.startsWith(u"$ "))
                    steps.append({line.sliced(2)});
                else
                    steps.last().lines.append(line);
            }
        }
        return steps;
    }

    static QString textOf(const QString &path) { return QString::fromUtf8(readFile(testDataPath(u"../"_s + path))); }

private slots:
    void commandsDoWhatItSays_data()
    {
        QTest::addColumn<QString>("page");
        for (const QString &name : QDir(testDataPath(u"../docs"_s)).entryList({u"*.md"_s})) {
            if (const QString page = textOf(u"docs/"_s + name); page.contains(u"\n$ "))
                QTest::newRow(qPrintable(name)) << page;
        }
    }

    void commandsDoWhatItSays()
    {
        QFETCH(QString, page);
        const Program plib;
        for (const QFileInfo &sample : QFileInfo(samplePath(Edition::Of1998)).dir().entryInfoList(QDir::Files))
            writeFile(plib.path(sample.fileName().toUtf8()), readFile(sample.filePath()));
        const QList<Step> steps = stepsOf(page);
        QCOMPARE(steps.size(), page.count(u"\n$ plib "_s));
        for (const Step &step : steps) {
            const Program::Result result = plib.run(step.command.section(u' ', 1).toUtf8());
            const QString said = result.out + result.error;
            QVERIFY2(result.exit == step.exit, qPrintable(step.command + u'\n' + said));
            for (const QString &line : step.lines)
                QVERIFY2(said.split(u'\n').contains(line), qPrintable(step.command + u'\n' + said));
        }
    }

    void everyCommandIsDescribed()
    {
        static const QRegularExpression listed(u"\n  ([a-z]+) "_s);
        const QString manual = textOf(u"docs/command-line.md"_s), manPage = textOf(u"installer/linux/plib.1.in"_s);
        QRegularExpressionMatchIterator commands = listed.globalMatch(Program().run("--help").out);
        QVERIFY(commands.hasNext());
        while (commands.hasNext()) {
            const QString name = commands.next().captured(1);
            QVERIFY2(manual.contains(u"| `plib "_s + name), qPrintable(name));
            QVERIFY2(manPage.contains(QRegularExpression(u"\n\\.BI \"?"_s + name)), qPrintable(name));
        }
    }
};

PLIB_TEST_SUITE(ManualTest)

} // namespace plib::test

#include "manualtest.moc"
