#include "rules/ruleinfo.h"
#include "tests/model/fixtures.h"
#include "tests/model/rules/sketch.h"

#include <QDir>

namespace plib::test {

constexpr std::array editions{Edition::Of1998, Edition::Of2012};

QString yearOf(Edition edition)
{
    return u"%1"_s.arg(editionYear(edition));
}

/// A line of a case file with the indented lines that continue it: "words: statement; statement".
struct Paragraph
{
    QString place;
    QStringList words, statements;

    bool isFor(Edition edition) const
    {
        return std::ranges::none_of(editions,
                                    [&](Edition other) { return other != edition && words.contains(yearOf(other)); });
    }
};

QList<Paragraph> readParagraphs()
{
    QList<Paragraph> paragraphs;
    for (const QFileInfo &file : QDir(testDataPath(u"model/rules/data"_s)).entryInfoList({u"*.txt"_s})) {
        const QStringList lines = QString::fromUtf8(readFile(file.filePath())).split(u'\n');
        for (qsizetype i = 0; i < lines.size(); ++i) {
            QString text = lines[i].trimmed();
            if (text.isEmpty() || text.startsWith(u"--"))
                continue;
            const QString place = u"%1:%2"_s.arg(file.fileName()).arg(i + 1);
            while (lines.value(i + 1).startsWith(u' '))
                text += u' ' + lines[++i].trimmed();
            paragraphs.append(
                {place, text.section(u':', 0, 0).split(u' '), Sketch::split(text.section(u':', 1), u';')});
        }
    }
    return paragraphs;
}

struct Case
{
    QString place, rule;
    Edition edition;
    QByteArray file;
    QStringList errors; ///< Sorted; empty in a passing case.
};

/// Turns the paragraphs into the cases of one edition.
class CaseReader
{
public:
    CaseReader(const QList<Paragraph> &paragraphs, Edition edition)
        : m_paragraphs(paragraphs)
        , m_edition(edition)
    {
    }

    QList<Case> cases() const
    {
        Sketch base(m_edition);
        apply(base, {u"use base"_s});
        Sketch given = base;
        const RuleInfo *rule = nullptr;
        QList<Case> found;
        for (const Paragraph &paragraph : m_paragraphs) {
            const QString &kind = paragraph.words.first();
            if (kind == u"rule") {
                rule = paragraph.isFor(m_edition) ? ruleOf(paragraph) : nullptr;
                given = base;
                if (rule)
                    apply(given, paragraph.statements);
            } else if (kind != u"fail" && kind != u"pass" && kind != u"part") {
                qFatal("%s: rule, fail, pass or part was expected.", qPrintable(paragraph.place));
            } else if (kind != u"part" && rule && paragraph.isFor(m_edition)) {
                Sketch sketch = given;
                apply(sketch, paragraph.statements);
                found.append({paragraph.place, QString::fromLatin1(rule->id), m_edition, sketch.file(),
                              kind == u"fail" ? errorsOf(*rule, paragraph) : QStringList()});
            }
        }
        return found;
    }

private:
    /// Null if only the other edition has the rule.
    const RuleInfo *ruleOf(const Paragraph &paragraph) const
    {
        const QString id = paragraph.words.value(1);
        if (rulesNamed(id).isEmpty())
            qFatal("%s: there is no such rule.", qPrintable(paragraph.place));
        return findRule(QLatin1StringView(id.toLatin1()), m_edition);
    }

    static QStringList errorsOf(const RuleInfo &rule, const Paragraph &paragraph)
    {
        QStringList errors{QString::fromLatin1(rule.coverage == Coverage::ByTwin ? rule.twin : rule.id)};
        for (const QString &word : paragraph.words) {
            if (word.startsWith(u'+'))
                errors.append(word.mid(1));
        }
        errors.sort();
        return errors;
    }

    void apply(Sketch &sketch, const QStringList &statements) const
    {
        for (QString statement : statements) {
            if (statement.front().isDigit()) {
                if (!statement.startsWith(yearOf(m_edition)))
                    continue;
                statement = statement.section(u' ', 1);
            }
            if (statement.startsWith(u"use "))
                apply(sketch, part(statement.section(u' ', 1)));
            else
                sketch.apply(statement);
        }
    }

    QStringList part(const QString &name) const
    {
        const auto found = std::ranges::find(m_paragraphs, QStringList{u"part"_s, name}, &Paragraph::words);
        if (found == m_paragraphs.end())
            qFatal("There is no part %s.", qPrintable(name));
        return found->statements;
    }

    QList<Paragraph> m_paragraphs;
    Edition m_edition;
};

/// Runs the cases in data/, whose README describes them.
class SchemaRulesTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        const QList<Paragraph> paragraphs = readParagraphs();
        for (const Edition edition : editions)
            m_cases += CaseReader(paragraphs, edition).cases();
    }

    void everyCheckedRuleHasAPassingAndAFailingCase()
    {
        QStringList lacking;
        for (const RuleInfo &rule : allRules()) {
            // StructureTest and CheckerTest have the others.
            const QLatin1StringView id(rule.id);
            if ((rule.coverage != Coverage::Checked && rule.coverage != Coverage::ByTwin)
                || id.startsWith("structure."_L1) || id.startsWith("syntax."_L1)
                || id == "method.referenced_dictionary"_L1)
                continue;
            for (const Edition edition : editions) {
                for (const bool passes : {true, false}) {
                    const auto fits = [&](const Case &c) {
                        return c.rule == QLatin1StringView(rule.id) && c.edition == edition
                               && c.errors.isEmpty() == passes;
                    };
                    // A file of 1998 meets constraints only in another one: see PartImportTest.
                    const bool needsCase =
                        rule.onlyIn.value_or(id.startsWith("value."_L1) ? Edition::Of2012 : edition) == edition;
                    if (needsCase && std::ranges::none_of(m_cases, fits))
                        lacking << QLatin1StringView(rule.id) + u' ' + yearOf(edition)
                                       + (passes ? u" pass"_s : u" fail"_s);
                }
            }
        }
        QVERIFY2(lacking.isEmpty(), qPrintable(lacking.join(u", ")));
    }

    void exactlyTheBrokenRulesAreReported_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("rule");
        QTest::addColumn<QStringList>("errors");
        for (const Case &c : std::as_const(m_cases))
            QTest::newRow(qPrintable(u"%1 %2 %3"_s.arg(c.place, yearOf(c.edition), c.rule)))
                << c.file << c.rule << c.errors;
    }

    void exactlyTheBrokenRulesAreReported()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, rule);
        QFETCH(QStringList, errors);
        if (const QString folder = qEnvironmentVariable("PLIB_KEEP_CASES"); !folder.isEmpty())
            writeFile(folder + u'/' + QString::fromUtf8(QTest::currentDataTag()).replace(u':', u' ') + u".p21"_s, file);

        QStringList found, messages;
        for (const Finding &finding : Checker(LoadedFile::read(file)).findings().all()) {
            if (finding.severity != Severity::Error && finding.rule != rule)
                continue;
            found.append(finding.rule);
            messages.append(u"#%1 %2 [%3]"_s.arg(QString::number(finding.instance), finding.message, finding.rule));
        }
        found.sort();
        found.removeDuplicates();
        QVERIFY2(found == errors, qPrintable(u"wanted [%1], found: %2"_s.arg(errors.join(u' '), messages.join(u' '))));
    }

private:
    QList<Case> m_cases;
};

PLIB_TEST_SUITE(SchemaRulesTest)

} // namespace plib::test

#include "schemarulestest.moc"
