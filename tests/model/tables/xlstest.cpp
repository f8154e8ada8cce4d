#include "tables/xlsreader.h"
#include "tests/model/tables/grids.h"
#include "tests/support/oldworkbook.h"
#include "tests/support/testsuite.h"

#include <QTest>

namespace plib::test {

class XlsTest : public QObject
{
    Q_OBJECT

    static QByteArray gridOfXls(const QByteArray &bytes) { return gridOf(readXls(bytes).sheets.first()).toUtf8(); }
    static QString refusalOf(const QByteArray &bytes)
    {
        return failureOf([&bytes] { readXls(bytes); });
    }

private slots:
    void everyKindOfCellIsRead()
    {
        const QByteArray book = xls::sampleBook();
        for (const QByteArray &file : {book, xls::containerOf(book), xls::containerOf(book.leftJustified(5000, 0))}) {
            QVERIFY(startsLikeXls(file));
            QCOMPARE(gridOfXls(file), "MARK|BORE/Ø ос|2|2026-02-28/last|-1.25|1.5/own||true|#N/A/"
                                      "made||false|#DIV/0!/|0.75|3|4");
        }
    }

    void theLayoutIsRead()
    {
        const Sheet sheet = readXls(xls::sampleBook()).sheets.first();
        QCOMPARE(sheet.name.toUtf8(), "Data");
        QCOMPARE(sheet.shownAt(1, 1).toUtf8(), "2.0 in");
        QVERIFY(std::holds_alternative<SheetError>(sheet.at(3, 3)));
        QCOMPARE(sheet.merges, (QList<MergedCells>{{{0, 1}, {0, 2}}}));
        QCOMPARE(sheet.hiddenRows, QSet<qsizetype>{2});
        QCOMPARE(sheet.hiddenColumns, QSet<qsizetype>{3});
        QVERIFY(sheet.traitsAt(5, 1).isSum && sheet.traitsAt(5, 2).isSum && sheet.traitsAt(5, 3).isSum);
        QVERIFY(!sheet.traitsAt(4, 2).isSum);
    }

    void aFormulaThatWasNeverWorkedOutIsNoEmptyCell()
    {
        const QByteArray emptyText = xls::words({3, 0, 0, 0xFFFF});
        const QByteArray cells = xls::formula(0, 0, emptyText, '\x17' + xls::words({0}))
                                 + xls::formula(0, 1, emptyText, '\x1E' + xls::words({1}));
        QCOMPARE(gridOfXls(xls::bookOf({}, cells)), "|a formula without a result");
    }

    void excel95HasCodePages()
    {
        const QByteArray cell = xls::record(0x204, xls::words({0, 0, 0, 3}) + "\xEE\xF1\xFC");
        const QByteArray book = xls::bookOf(xls::record(0x42, xls::words({1251})), cell, 0x0500);
        QCOMPARE(gridOfXls(xls::containerOf(book, u"Book")), "ось");
    }

    void whatCannotBeReadIsNamed()
    {
        QVERIFY(refusalOf(xls::bookOf(xls::record(0x2F, xls::words({1})), {})).contains(u"password"));
        QVERIFY(refusalOf(xls::containerOf("x", u"EncryptedPackage")).contains(u"password"));
        QVERIFY(refusalOf(xls::containerOf("x", u"WordDocument")).contains(u"no sheet"));
        const QByteArray excel4 = xls::record(0x409, xls::words({0, 0x10, 0}));
        QVERIFY(startsLikeXls(excel4) && refusalOf(excel4).contains(u"before Excel 5"));
        QVERIFY(
            refusalOf(xls::bookOf({}, xls::record(0xFD, xls::words({1, 2, 0, 7, 0})))).contains(u"row 2, column C"));
    }

    void aCutOrDamagedFileIsRefused()
    {
        const QByteArray book = xls::sampleBook();
        for (qsizetype size = 0; size < book.size(); ++size)
            QVERIFY2(!refusalOf(book.first(size)).isEmpty(), QByteArray::number(size));
        const QByteArray file = xls::containerOf(book);
        for (qsizetype size = 0; size < file.size(); size += 7)
            QVERIFY2(!refusalOf(file.first(size)).isEmpty(), QByteArray::number(size));
        QByteArray circular = file;
        circular.replace(512 + 4, 4, xls::words({1, 0})); // The directory's sector follows itself.
        QVERIFY(refusalOf(circular).contains(u"damaged"));
    }
};

PLIB_TEST_SUITE(XlsTest)

} // namespace plib::test

#include "xlstest.moc"
