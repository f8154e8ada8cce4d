#include "tables/encodings.h"
#include "tables/workbook.h"
#include "tests/model/tables/grids.h"
#include "tests/support/testsuite.h"

#include <QTest>

namespace plib::test {

/// By asking the decoder for each byte and each pair of bytes, since the product has no encoder.
class TestEncoder
{
public:
    explicit TestEncoder(const QString &name)
    {
        const Charset &encoding = *encodingNamed(name);
        const bool hasPairs = (encoding.codePage >= 932 && encoding.codePage <= 950) || encoding.codePage == 51932;
        for (int lead = 0xFF; lead > 0; --lead) {
            const bool isWhole = learn(encoding, QByteArray(1, char(lead)));
            for (int trail = 0x40; hasPairs && !isWhole && trail < 0xFF; ++trail)
                learn(encoding, QByteArray(1, char(lead)) + char(trail));
        }
    }

    QByteArray encoded(const QString &text) const
    {
        QByteArray bytes;
        for (const QChar character : text)
            bytes += m_bytes.value(character, "?");
        return bytes;
    }

private:
    bool learn(const Charset &encoding, const QByteArray &bytes)
    {
        const DecodedText decoded = decodedAs(encoding, bytes);
        if (decoded.isValid && decoded.text.size() == 1)
            m_bytes.insert(decoded.text.front(), bytes);
        return decoded.isValid;
    }

    QHash<QChar, QByteArray> m_bytes;
};

class CsvTextTest : public QObject
{
    Q_OBJECT

private slots:
    void anEncodingIsFoundOrDoubted_data()
    {
        QTest::addColumn<QString>("phrases");
        const std::pair<const char *, const char *> samples[] = {
            {"Windows-1252",
             "Größe für Öfen|68 °F|Ø12|ø 8 mm|Rohr Ø 12×1,5|5 µm|2,5 mm²|3 m³/h|1½ in|12,50 €|Maß|Länge|"
             "écrou|Vis à tête hexagonale|Diamètre|Tuerca pequeña|Descrição|Quantità|Teflon®|N·m|"
             "Skrue, rustfrit stål|M8 – verzinkt|° ø Ø µ ² ½ ä ß é €"},
            {"Windows-1250", "Śruba z łbem|Nakrętka|Wkręt|Długość|Vrut do dřeva|Kolečko|Klíč|Átmérő|Csőbilincs|Placă"},
            {"ISO-8859-2", "Śruba z łbem sześciokątnym|Wąż ciśnieniowy|Šroub šestihranný|Podložka pružná"},
            {"Windows-1251", "Болт с шестигранной головкой|Гайка|М8|шт|8х20|БОЛТ|Гвинт із потайною голівкою"},
            {"KOI8-R", "Болт с шестигранной головкой|Гайка|сталь|ГОСТ"},
            {"DOS-866", "Болт с шестигранной головкой|Гайка|сталь|шт"},
            {"Windows-1253", "Βίδα εξάγωνη|Παξιμάδι|Μήκος|ΒΙΔΑ"},
            {"Windows-1254", "Altı köşe başlı|Cıvata|Yaylı rondela|Ağırlık|Dişli"},
            {"Windows-1257", "Varžtas šešiakampe galvute|Veržlė|Skrūve|Uzgrieznis tērauda|Paplāksne"},
            {"Windows-1255", "בורג משושה|אום|דיסקית|פלדה"},
            {"Windows-1256", "برغي سداسي|صامولة|الطول"},
            {"Windows-874", "สกรูหัวหกเหลี่ยม|น็อต|ความยาว"},
            {"Shift_JIS", "六角ナット|平座金|ﾎﾞﾙﾄ|長さ|鋼|φ12|20℃"},
            {"EUC-JP", "六角ナット|平座金|ステンレス鋼"},
            {"GBK", "六角头螺栓|螺母|垫圈|不锈钢|钢"},
            {"Big5", "六角螺栓|螺帽|墊圈|不鏽鋼"},
            {"EUC-KR", "육각 볼트|너트|와셔|길이"},
            {"DOS-850", "Größe für Öfen|Länge|Maß|écrou|20 °C|Ø12|2,5 mm²|Diamètre|Presión|Válvula"},
            {"DOS-437", "Größe|20 °C|½ in|±5|x ≥ 5 µm"},
            {"Mac-Roman", "Größe für Öfen|Länge|Höhe|ändern|Diamètre|20 °C|Presión"},
        };
        for (const auto &[encoding, phrases] : samples)
            QTest::newRow(encoding) << QString::fromUtf8(phrases);
    }

    void anEncodingIsFoundOrDoubted()
    {
        QFETCH(QString, phrases);
        const QString encoding = QString::fromLatin1(QTest::currentDataTag());
        const bool isWestern = encoding == u"Windows-1252";
        const TestEncoder encoder(encoding);
        const auto fileOf = [&encoder](const QString &text) { return "key;text\r\nK1;" + encoder.encoded(text); };
        for (const QString &phrase : phrases.split(u'|')) {
            const Workbook read = readCsv(fileOf(phrase));
            const bool isRight = toText(read.sheets.first().at(1, 1)) == phrase;
            const bool isDoubted = read.encodingBasis == EncodingBasis::Doubtful && !read.rivalEncoding.isEmpty();
            QVERIFY2(isRight || isDoubted, qPrintable(phrase));
            QVERIFY2(!isWestern || read.encodingBasis == EncodingBasis::Certain, qPrintable(phrase));
            QCOMPARE(toText(readCsv(fileOf(phrase), {}, {encoding}).sheets.first().at(1, 1)), phrase);
        }
        const QString all = phrases.replace(u'|', u' ');
        const Workbook read = readCsv(fileOf(all));
        QCOMPARE(toText(read.sheets.first().at(1, 1)), all);
        // These two differ in a few signs only, such as Ø and ¥.
        const bool hasTwin = encoding == u"DOS-437" || encoding == u"DOS-850";
        QVERIFY(hasTwin || read.encodingBasis != EncodingBasis::Doubtful);
    }

    void aLateWordCounts()
    {
        QByteArray bytes = "key;text\n";
        for (int row = 0; row < 3000; ++row)
            bytes += "K;" + QByteArray::number(row) + "\xB0\n";
        const Workbook read = readCsv(bytes + "K;\xCF\xEE\xE4\xF8\xE8\xEF\xED\xE8\xEA\n");
        QCOMPARE(toText(read.sheets.first().at(3001, 1)).toUtf8(), "Подшипник");
    }

    void aGivenEncodingIsChecked()
    {
        const auto readIn = [](const char *name, const QByteArray &bytes) {
            return readCsv(bytes, {}, {QString::fromLatin1(name)});
        };
        QCOMPARE(readIn("cp1251", "\xE0").encoding.toUtf8(), "Windows-1251");
        QCOMPARE(readIn("shift-jis", "a").encoding.toUtf8(), "Shift_JIS");
        QCOMPARE(gridOf(readIn("latin1", "\xEF\xBB\xBF\xC3\xA4").sheets.first()).toUtf8(), "ä");
        QVERIFY(failureOf([&] { readIn("Klingon", "a"); }).contains(u"Windows-1251"));
        QVERIFY(failureOf([&] { readIn("UTF-8", "a\r\nb\r\n\xE4\r\n"); }).startsWith(u"Line 3 "));
        QVERIFY(failureOf([&] { readIn("Shift_JIS", "a\n\x83"); }).startsWith(u"Line 2 "));
        const QByteArray longLine = 'x' + QByteArray("\x83\x7B").repeated(3000);
        QCOMPARE(gridOf(readIn("932", longLine).sheets.first()), u'x' + QString(3000, u'ボ'));
        for (const TextEncoding &encoding : textEncodings())
            QCOMPARE(readCsv({}, {}, {encoding.name}).encoding, encoding.name);
    }

    void strayQuotesAreDoubted_data()
    {
        QTest::addColumn<QByteArray>("rows");
        QTest::addColumn<int>("doubtedColumn");
        QTest::addColumn<QByteArray>("asText");
        const std::tuple<const char *, const char *, int, const char *> cases[] = {
            {"ditto marks", "K1,\",1\nK2,b,2\nK3,\",3\n", 1, "K1|\"|1/K2|b|2/K3|\"|3"},
            {"in the last column", "K1,1,\"\nK2,2,\"\n", 2, "K1|1|\"/K2|2|\""},
            {"side by side", "K1,\",\"\n", 1, "K1|\"|\""},
            {"closed by an inch sign", "K1,\"big,1\nK2,3\",2\n", 1, "K1|\"big|1/K2|3\"|2"},
            {"never closed", "K1,\",1\nK2,b,2\n", -1, "K1|\"|1/K2|b|2"},
            {"before a quoted cell", "K1,\",1\nK2,\"b,c\",2\n", -1, "K1|\"|1/K2|b,c|2"},
            {"a quoted comma", "K1,\",\",1\n", -1, "K1|,|1"},
            {"inch signs", "K1,3\",1\nK2,4\" x 5\",2\n", -1, "K1|3\"|1/K2|4\" x 5\"|2"},
            {"lines", "K1,\"a\nb\",1\n", -1, "K1|\"a/b\"|1"},
            {"lines with commas", "K1,\"a, b\nc, d, e\nf, g\",1\n", -1, "K1|\"a| b/c| d| e/f| g\"|1"},
            {"lines with lists", "K1,\"M6,M8\nM10,M12\",1\n", -1, "K1|\"M6|M8/M10|M12\"|1"},
            {"an empty first line", "K1,1,\"\nb\"\n", -1, "K1|1|\"/b\""},
        };
        for (const auto &[name, rows, column, asText] : cases)
            QTest::newRow(name) << QByteArray(rows) << column << QByteArray(asText);
    }

    void strayQuotesAreDoubted()
    {
        QFETCH(QByteArray, rows);
        QFETCH(int, doubtedColumn);
        QFETCH(QByteArray, asText);
        const QByteArray bytes = "x,y,z\n" + rows;
        const Workbook read = readCsv(bytes);
        QCOMPARE(read.doubtfulQuote.value_or(CellPlace{1, -1}), (CellPlace{1, doubtedColumn}));
        const Workbook enclosed = readCsv(bytes, {}, {.quotes = QuoteMarks::EncloseCells});
        QVERIFY(!enclosed.doubtfulQuote);
        QCOMPARE(gridOf(enclosed.sheets.first()), gridOf(read.sheets.first()));
        QCOMPARE(gridOf(readCsv(bytes, {}, {.quotes = QuoteMarks::AreText}).sheets.first()).toUtf8(),
                 "x|y|z/" + asText);
    }

    void shortRowsStayShort()
    {
        QCOMPARE(gridOf(readCsv("a,b,c\n1,2\n1,2,\n").sheets.first()).toUtf8(), "a|b|c/1|2/1|2|");
    }
};

PLIB_TEST_SUITE(CsvTextTest)

} // namespace plib::test

#include "csvtexttest.moc"
