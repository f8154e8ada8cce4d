#include "dictionary/valueformat.h"
#include "rules/datevalues.h"
#include "rules/patterns.h"
#include "rules/xmlpattern.h"
#include "tests/model/fixtures.h"

namespace plib::test {

/// The small languages in which values are judged: patterns, value formats, dates and times.
class ValueVerdictsTest : public QObject
{
    Q_OBJECT

    static void addListColumns()
    {
        QTest::addColumn<QString>("rule");
        QTest::addColumn<QStringList>("fitting");
        QTest::addColumn<QStringList>("unfitting");
    }

    /// The lists have ; between their texts.
    static void addLists(const char *rule, const char *fitting, const char *unfitting)
    {
        QTest::newRow(rule) << QString::fromUtf8(rule) << QString::fromUtf8(fitting).split(u';')
                            << QString::fromUtf8(unfitting).split(u';');
    }

    static void compareLists(const std::function<bool(const QString &rule, const QString &text)> &fits)
    {
        QFETCH(QString, rule);
        QFETCH(QStringList, fitting);
        QFETCH(QStringList, unfitting);
        for (const QString &text : std::as_const(fitting))
            QVERIFY2(fits(rule, text), qPrintable(text));
        for (const QString &text : std::as_const(unfitting))
            QVERIFY2(!fits(rule, text), qPrintable(text));
    }

private slots:
    void patternsAreThoseOfXmlSchema_data()
    {
        addListColumns();
        addLists("a|bc|", "a;bc;", "ab;abc;a\n");
        addLists("^x$", "^x$", "x");
        addLists("€ ?[0-9]{2,3}#", "€12#;€ 123#", "€1#;€1234#");
        addLists("(ab){2}c{01,}d{0}", "ababc;ababccc", "abc;abab;ababcd");
        addLists(".", "x;\u2028;\u0085;😀", "\n;\r;;xx");
        addLists(R"(\w+)", "a1+$;ж²", "a_b;a-b;a b");
        addLists(R"(\W)", "_;-; ;\t", "a;+");
        addLists(R"(\d\D)", "1x;٣²", "²x;11");
        addLists(R"(\s\S)", " x;\t\u00A0;\r😀", "\u00A0x;\fx;  ");
        addLists(R"(\i\c*)", "_a-1.b;:é·", "1a;-a;a b");
        addLists(R"(\I\C)", "1 ;-×", "a ;11");
        addLists(R"([\s\d]+[^\S])", "1 2 ", "1x ;12");
        addLists(R"(\p{Lu}\P{L})", "A1;Ж-", "a1;AB");
        addLists(R"(\p{IsGreek}\P{IsBasicLatin})", "αä;Ω😀", "aä;αa");
        addLists(R"([\p{IsLatin-1Supplement}\P{IsPrivateUse}])", "ä;a", "\uE000");
        addLists("[a-z-[c-x-[m]]]+", "abmyz", "c;n;A");
        addLists("[^a-c-[x]]", "d;1", "a;x");
        addLists("[A-Z]-[^0-9]", "A-b", "A-1;A");
        addLists("[-a][a-][a-c-e][+--[+]]", "----;aae-", "aad-;aae+");
        addLists(R"([a^$.|(\[\]\\]+)", R"(a^$.|([]\)", "b");
        addLists(R"(\n\t\.\{\}\-\^\?\*\+\(\)\|)", "\n\t.{}-^?*+()|", "nt");
        addLists("[:a:]", ":;a", "b");
    }

    void patternsAreThoseOfXmlSchema()
    {
        compareLists([](const QString &pattern, const QString &text) {
            return rules::Patterns().admits(pattern, text) != Truth::False;
        });
    }

    void otherSyntaxIsAFault()
    {
        const QString patterns =
            uR"((( a) (?:a) (?i)a (?=a)a (*UCP)a a*? a++ a{2}{3} *a a|+ a{,2} a{3,2} a{10,9} a{ a} a] )"
            uR"((a)\1 \ba \Aa\z \x41 \$ \/ \Qa\E a\ [] [^] [a [a-[b] [a-[b]c] [z-a] [a-\d] [--/] [a[b] )"
            uR"([[:alpha:]] \pL \p{L \p{Greek} \p{IsNowhere} \p{Cs} \p{})"_s;
        for (const QString &pattern : patterns.split(u' ')) {
            QVERIFY2(!XmlPattern::read(pattern).fault.isEmpty(), qPrintable(pattern));
            QCOMPARE(rules::Patterns().admits(pattern, u"anything"_s), Truth::True);
        }
    }

    void aPatternTooLargeToRunIsUndecided()
    {
        const QString deep = QString(100'000, u'(') + QString(100'000, u')');
        for (const QString &pattern : {u"a{70000}"_s, u"a{99999999999999999999}"_s, u"((ab|c){999}){999}"_s, deep}) {
            QCOMPARE(XmlPattern::read(pattern).fault, QString());
            QCOMPARE(rules::Patterns().admits(pattern, u"a"_s), Truth::Unknown);
        }
    }

    void formatsHaveTheCharactersOfAnnexD_data()
    {
        addListColumns();
        addLists("A..9", "two words;a_b@[~];Größe×;Жук;u\u0308", ";a1;a-b;a.b;a,b;😀");
        addLists("N..5", "12;-7;+1E3;٣", "1.5;1e3;1 2;123456");
        addLists("X..9", "DIN 912;A2-70_x", "1.5;a/b;5°");
        addLists("M..3", "1/°;😀😀😀", ";abcd");
        addLists("B 2", "01", "0;012;02");
        addLists("A 4", "abcd", "abc;abcde");
        addLists("N (nx3)", "123;123456", "12;1234");
        addLists("N..(nx3)", "1;1234567", "x");
    }

    void formatsHaveTheCharactersOfAnnexD()
    {
        compareLists([](const QString &format, const QString &text) {
            return ValueFormat::read(format).value().admits(text, Edition::Of2012);
        });
    }

    void numbersFitTheirDigits_data()
    {
        addListColumns();
        addLists("NR1 3", "0;7;999", "1000;-1;1.5");
        addLists("NR3..1.1E1", "0;0.1;1.2;120;9.9e9", "0.05;1.25;1e10;-1");
        addLists("NR3 S..3.3ES2", "-123.456;1234560;1e-102;999e99;0.30000000000000004", "1234.567;1e-103;1e102");
    }

    void numbersFitTheirDigits()
    {
        compareLists([](const QString &format, const QString &text) {
            return ValueFormat::read(format).value().admits(text.toDouble());
        });
    }

    void datesAndTimesAreThoseOfXmlSchema_data()
    {
        addListColumns();
        addLists("date", "2024-02-29;2000-02-29;2024-01-31Z;2024-01-31-14:00;-0044-03-15;12024-02-29",
                 ";2023-02-29;1900-02-29;2024-04-31;2024-13-01;0000-01-01;02024-01-01;2024-1-5;20240105;2024-01-05\n;"
                 "2024-01-05T00:00:00;2024-01-05+14:01;٢٠٢٤-01-05");
        addLists("time", "00:00:00;23:59:59.125;24:00:00;08:30:00+05:30",
                 "08:30;8:30:00;24:00:01;08:60:00;08:30:00.;08:30:00+05");
        addLists("both", "2024-02-06T08:30:00;2024-02-06T08:30:00.5Z",
                 "2024-02-06;2024-02-06 08:30:00;2024-02-30T08:30:00");
    }

    void datesAndTimesAreThoseOfXmlSchema()
    {
        compareLists([](const QString &name, const QString &text) {
            const TypeKind kind = name == u"date"   ? TypeKind::Date
                                  : name == u"time" ? TypeKind::Time
                                                    : TypeKind::DateTime;
            return rules::isDateOrTimeOf(kind, text);
        });
    }
};

PLIB_TEST_SUITE(ValueVerdictsTest)

} // namespace plib::test

#include "valueverdictstest.moc"
