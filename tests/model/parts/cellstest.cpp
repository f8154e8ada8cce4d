#include "parts/cells.h"
#include "parts/columnmatcher.h"
#include "sheets/tablereader.h"
#include "tests/model/fixtures.h"
#include "tests/model/parts/valvefile.h"

namespace plib::test {

class CellsTest : public QObject
{
    Q_OBJECT

    Dictionary m_world = LoadedFile::read(valveFile())->dictionary();
    QList<PartColumn> m_columns = columnsOf(m_world, idOf(m_world, "VALVE"), {}, ColumnSet::All);

    QString codeOf(const PartColumn &column) const
    {
        const ColumnHeading heading = headingOf(m_world, column, {});
        return heading.code.isEmpty() ? heading.name : heading.code;
    }

    PartColumn column(const QString &code) const
    {
        return m_columns.value(
            std::ranges::find(m_columns, code, [this](const PartColumn &each) { return codeOf(each); })
            - m_columns.begin());
    }

private slots:
    void everyPieceHasAColumn()
    {
        QStringList codes;
        for (const PartColumn &each : columnsOf(m_world, idOf(m_world, "VALVE")))
            codes.append(codeOf(each));
        QCOMPARE(codes.join(u','),
                 u"Order number,Designation en,Designation de,MARK,BORE,OUTER,TURNS,FINISH,SHUT,WALL.min,WALL.max,"
                 "HEAT,FLOW,FLOW@HEAT,HOLES,NOTES,MAIN/class,MAIN/BORE,MAIN/MARK,MAIN/TURNS,SPARES"_s);
    }

    void textBecomesAValue_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("expected"); // Behind "!", a piece of the fault.
        const QString cases = QString::fromUtf8(readFile(testDataPath(u"model/parts/data/cells.txt"_s)));
        for (const QString &line : cases.split(u'\n', Qt::SkipEmptyParts)) {
            const QStringList fields = line.trimmed().split(u'|');
            QTest::newRow(qPrintable(line.trimmed())) << fields[0] << fields[1] << fields[2];
        }
    }

    void textBecomesAValue()
    {
        QFETCH(QString, code);
        QFETCH(QString, typed);
        QFETCH(QString, expected);
        const CellFormat format(m_world, column(code));
        const CellReading reading = format.read(typed);
        if (expected.startsWith(u'!')) {
            QVERIFY2(reading.fault.contains(expected.mid(1)), qPrintable(reading.fault));
            return;
        }
        QCOMPARE(reading.fault, QString());
        QCOMPARE(format.text(reading.value), expected);
        QVERIFY(format.read(expected).value == reading.value);
    }

    void aCellChangesItsPieceAlone()
    {
        const QList<std::pair<QString, Value>> cells{{u"WALL.min"_s, 1.0},        {u"WALL.max"_s, 2.0},
                                                     {u"FLOW@HEAT"_s, 20.0},      {u"FLOW"_s, qint64(3)},
                                                     {u"MAIN/BORE"_s, 4.0},       {u"MAIN/MARK"_s, u"m"_s},
                                                     {u"MARK.de"_s, u"rot"_s},    {u"MARK.en"_s, u"red"_s},
                                                     {u"Order number"_s, u"7"_s}, {u"Designation de"_s, u"Ventil"_s}};
        Part part;
        for (const auto &[code, value] : cells)
            setCell(part, column(code), value);
        QCOMPARE(part.values.size(), 4);
        for (const auto &[code, value] : cells) {
            QVERIFY2(cellOf(part, column(code)) == value, qPrintable(code));
            setCell(part, column(code), {});
        }
        for (const PropertyValue &left : std::as_const(part.values))
            QVERIFY(left == PropertyValue{.property = left.property});
        QVERIFY(*part.identification == PartIdentification());
    }

    void headingsAreRecognised_data()
    {
        QTest::addColumn<QString>("heading");
        QTest::addColumn<QString>("expected");
        const QString cases = QString::fromUtf8(readFile(testDataPath(u"model/parts/data/headings.txt"_s)));
        for (const QString &line : cases.split(u'\n', Qt::SkipEmptyParts))
            QTest::newRow(qPrintable(line.trimmed())) << line.trimmed().section(u'|', 0, 0) << line.section(u'|', 1);
    }

    void headingsAreRecognised()
    {
        QFETCH(QString, heading);
        QFETCH(QString, expected);
        const ColumnMatcher matcher(m_world, m_columns, m_world.languages().first());
        const Workbook workbook{{Sheet{.rows = {{heading}}}}};
        const ColumnMapping found = matcher.mappingsOf(tableIn({workbook}, matcher.vocabulary())).first();
        QCOMPARE(found.target < 0 ? QString() : (codeOf(m_columns[found.target]) + u' ' + found.unit).trimmed(),
                 expected);
        QCOMPARE(found.whyUnused.isEmpty(), found.target >= 0);
    }
};

PLIB_TEST_SUITE(CellsTest)

} // namespace plib::test

#include "cellstest.moc"
