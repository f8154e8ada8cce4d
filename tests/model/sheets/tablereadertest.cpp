#include "sheets/tablereader.h"
#include "parts/partimport.h"
#include "tests/model/fixtures.h"
#include "tests/model/parts/valvefile.h"

#include <QRegularExpression>

namespace plib::test {

/// The cases of data/tables.txt, which explains their notation.
class TableReaderTest : public QObject
{
    Q_OBJECT

    Dictionary m_world;
    ElementId m_valve;

    static QStringList property(const char *code, const char *type)
    {
        const QString name = QString::fromLatin1(code).toLower();
        return {u"%1 = PROPERTY_BSU '%2'"_s.arg(name, name.toUpper()),
                u"%1.def = NON_DEPENDENT_P_DET #%1 domain={%2}"_s.arg(name, QString::fromLatin1(type)),
                u"valve.def described_by+=#"_s + name};
    }

    static void addCell(Sheet &sheet, QString text, bool isCsv)
    {
        static const QRegularExpression typed(uR"(^([#=@])([\d.-]+)(?:\{(.*)\})?$)"_s);
        const CellPlace place{sheet.rows.size() - 1, sheet.rows.last().size()};
        if (text.startsWith(u'~')) {
            (place.row == 0 ? sheet.hiddenColumns : sheet.hiddenRows).insert(place.row == 0 ? place.column : place.row);
            text.remove(0, 1);
        }
        SheetCell &cell = sheet.rows.last().emplace_back();
        CellTraits &traits = sheet.traits.last().emplace_back();
        if (text == u"<" || text == u"^") {
            const CellPlace before{place.row - (text == u"^" ? 1 : 0), place.column - (text == u"<" ? 1 : 0)};
            sheet.merges.append({before, before});
            const auto group = std::ranges::find(sheet.merges, before, &MergedCells::last);
            group->last = place;
            if (group != sheet.merges.end() - 1)
                sheet.merges.removeLast();
        } else if (const QRegularExpressionMatch match = typed.match(text); match.hasMatch() && !isCsv) {
            if (text.startsWith(u'@'))
                cell = QDate::fromString(match.captured(2), Qt::ISODate);
            else
                cell = match.captured(2).toDouble();
            traits = {quint16(sheet.formats.size()), text.startsWith(u'=')};
            sheet.formats.append(match.hasCaptured(3) ? NumberFormat(match.captured(3)) : NumberFormat());
        } else if (!text.isEmpty()) {
            cell = text;
        }
    }

    static Workbook workbookOf(const QStringList &lines, bool isCsv)
    {
        Workbook workbook{{Sheet{.name = u"Sheet"_s, .formats = {NumberFormat()}}}, isCsv ? u';' : QChar()};
        for (const QString &line : lines) {
            if (line.startsWith(u"sheet ")) {
                workbook.sheets.append(Sheet{.name = line.sliced(6), .formats = {NumberFormat()}});
                continue;
            }
            Sheet &sheet = workbook.sheets.last();
            sheet.rows.emplace_back();
            sheet.traits.emplace_back();
            for (const QString &text : line.split(u'|'))
                addCell(sheet, text.trimmed(), isCsv);
        }
        return workbook;
    }

    ImportRequest requestFor(const Workbook &workbook, const Answers &answers = {}) const
    {
        ImportRequest request{m_world, m_valve, columnsOf(m_world, m_valve), m_world.languages().first()};
        const ColumnMatcher matcher(m_world, request.columns, request.language);
        request.table = tableIn({workbook}, matcher.vocabulary(), {}, answers);
        request.mappings = matcher.mappingsOf(request.table);
        request.keys = {idOf(m_world, "MARK")};
        request.answers = answers;
        // Values of any size are wanted here.
        request.rules.turnedOff = {u"value.format"_s};
        return request;
    }

    QString textOf(const Part &part, const QList<PartColumn> &columns) const
    {
        QStringList values;
        for (const PartColumn &column : columns) {
            const QString text = CellFormat(m_world, column).text(cellOf(part, column));
            if (!text.isEmpty())
                values.append(column.isKey ? text : headingOf(m_world, column, {}).code + u'=' + text);
        }
        return values.join(u' ');
    }

    QString outcomeOf(const ImportRequest &request) const
    {
        const ImportPlan plan = planImport(request);
        QStringList pieces;
        for (const ImportedRow &row : plan.rows) {
            const QString number = request.table.rowName(row.tableRow);
            if (row.status == RowStatus::Skipped)
                pieces.append(u"skips "_s + number);
            if (row.status == RowStatus::New || row.status == RowStatus::Changed)
                pieces.append(textOf(*row.part, request.columns));
            for (const CellRemark &remark : row.remarks)
                pieces.append((remark.isFault ? u"fault "_s : u"warning "_s) + columnLetters(remark.column) + number);
        }
        for (const Question &question : plan.questions) {
            QStringList words{u"asks"_s};
            for (const Question::Choice &choice : question.choices)
                words.append(wordOf(choice.reading) + (choice.result.isEmpty() ? QString() : u'=' + choice.result));
            if (question.isOpen())
                pieces.append(words.join(u' '));
        }
        return pieces.join(u"; ");
    }

private slots:
    void initTestCase()
    {
        const QStringList more =
            property("MASS", "REAL_MEASURE_TYPE unit={DIC_UNIT {SI_UNIT .KILO. .GRAM.}}")
            + property("POWER", "REAL_MEASURE_TYPE unit={DIC_UNIT {SI_UNIT $ .WATT.}}")
            + property("OHMS", "REAL_MEASURE_TYPE unit={DIC_UNIT {SI_UNIT $ .OHM.}}")
            + property("FARADS", "REAL_MEASURE_TYPE unit={DIC_UNIT {SI_UNIT .MICRO. .FARAD.}}")
            + property("RISE", "REAL_MEASURE_TYPE unit={DIC_UNIT {SI_UNIT $ .KELVIN.}}")
            + property("PLAY", "REAL_MEASURE_TYPE unit={DIC_UNIT {CONTEXT_DEPENDENT_UNIT "
                               "{DIMENSIONAL_EXPONENTS 0.0 0.0 0.0 0.0 0.0 0.0 0.0} '%'}}")
            + property("DOSE", "REAL_MEASURE_TYPE unit={DIC_UNIT {SI_UNIT $ .GRAY.}}")
            + property("SPEED", "REAL_MEASURE_TYPE unit={DIC_UNIT {DERIVED_UNIT ({DERIVED_UNIT_ELEMENT {SI_UNIT $ "
                                ".RADIAN.} 1.0},{DERIVED_UNIT_ELEMENT {SI_UNIT $ .SECOND.} -1.0})}}")
            + property("RATIO", "REAL_TYPE") + property("SIZE", "STRING_TYPE")
            + property("HAND", "NON_QUANTITATIVE_CODE_TYPE domain={VALUE_DOMAIN ({DIC_VALUE VALUE_CODE_TYPE('R') "
                               "{ITEM_NAMES LABEL('right hand')}})}")
            + QStringList{u"hand.def names={ITEM_NAMES LABEL('hand')}"_s};
        m_world = LoadedFile::read(valveFile(Edition::Of1998, more))->dictionary();
        m_valve = idOf(m_world, "VALVE");
        const ImportPlan first = planImport(requestFor(workbookOf({u"mark|bore|outer"_s, u"K1|10|20"_s}, true)));
        changeParts(m_world, Dictionary(m_world), m_valve, first.changes());
    }

    void aValueArrivesAsItsAuthorSawIt_data()
    {
        QTest::addColumn<QStringList>("rows");
        QTest::addColumn<bool>("isCsv");
        QTest::addColumn<QStringList>("words");
        QTest::addColumn<QString>("expected");
        const QString cases = QString::fromUtf8(readFile(testDataPath(u"model/sheets/data/tables.txt"_s)));
        QString name;
        QStringList rows;
        for (const QString &line : cases.split(QRegularExpression(u"\r?\n"_s), Qt::SkipEmptyParts)) {
            if (line.startsWith(u"case ") || line.startsWith(u"csv ")) {
                name = line;
                rows.clear();
            } else if (line.startsWith(u"gives")) {
                const QStringList words = line.section(u':', 0, 0).split(u' ').sliced(1);
                QTest::newRow(qUtf8Printable(name + u' ' + words.join(u' ')))
                    << rows << name.startsWith(u"csv ") << words << line.section(u':', 1).trimmed();
            } else if (!line.startsWith(u"--")) {
                rows.append(line);
            }
        }
    }

    void aValueArrivesAsItsAuthorSawIt()
    {
        QFETCH(QStringList, rows);
        QFETCH(bool, isCsv);
        QFETCH(QStringList, words);
        QFETCH(QString, expected);
        Answers answers;
        for (const QString &word : std::as_const(words))
            answers.choose(readingCalled(word).value());
        QCOMPARE(outcomeOf(requestFor(workbookOf(rows, isCsv), answers)), expected);
    }

    void anAnswerHoldsForItsColumnAlone()
    {
        ImportRequest request = requestFor(workbookOf({u"mark|bore|outer"_s, u"A|1/4|1/2"_s, u"B|1/2|"_s}, true));
        QCOMPARE(planImport(request).questions.first().count, 2);
        request.columnAnswers[1].choose(Reading::Inches);
        QCOMPARE(outcomeOf(request), u"fault C2; B BORE=12.7; asks inch=12.7 mm no-inch=0.5 mm"_s);
    }

    void onlyTheWantedRowsAreRead()
    {
        ImportRequest request =
            requestFor(workbookOf({u"mark|family|bore"_s, u"A|Tap|1"_s, u"B|pump|x"_s, u"C|TAP |3"_s}, true));
        request.wanted[1] = QStringList{u"tap"_s};
        QCOMPARE(outcomeOf(request), u"A BORE=1; skips 3; C BORE=3"_s);
    }
};

PLIB_TEST_SUITE(TableReaderTest)

} // namespace plib::test

#include "tablereadertest.moc"
