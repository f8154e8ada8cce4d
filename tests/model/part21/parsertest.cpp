#include "part21/strings.h"
#include "tests/model/fixtures.h"

namespace plib::test {

using part21::File;
using part21::Kind;

class ParserTest : public QObject
{
    Q_OBJECT

    static part21::Parameter firstParameter(const File &file) { return *file.parameters(file[0]).begin(); }

    static QByteArray outlineOf(const File &file, part21::Parameter parameter)
    {
        QByteArray text = QByteArray::number(int(parameter.kind())) + '@' + QByteArray::number(parameter.beginOffset());
        if (parameter.kind() == Kind::Typed)
            return text + file.keywords()[parameter.keyword()] + outlineOf(file, parameter.content());
        for (const part21::Parameter item : parameter)
            text += '(' + outlineOf(file, item) + ')';
        return text;
    }

    static QStringList outlineOf(const File &file)
    {
        QStringList lines{QString::number(file.appendOffset())};
        for (const part21::Instance &each : file.instances()) {
            const QByteArray name = each.form() == part21::Instance::Form::Simple ? file.keywords()[each.keyword] : "";
            lines.append(QString::fromLatin1(part21::bytesOf(file.source(each)) + name
                                             + outlineOf(file, file.parameters(each))));
        }
        for (const part21::Fault &fault : file.faults())
            lines.append(u"%1 %2 %3"_s.arg(fault.offset).arg(fault.instance.value_or(0)).arg(fault.message));
        return lines;
    }

private slots:
    void readsTheSameWhereverTwoCoresPartIt()
    {
        const QByteArray whole = fileOf("#1=A('a\n#9=B(1);\n#10=B(2);');\n#2=b(X(1.5),#1);\n/*\n#11=C();\n*/\n"
                                        "#3=(D(#2)A(Y('y')));\n#4=E('\xDF');\n#5=F(Z(#7),$)\n#6=B(('\\'));\n"
                                        "#7=G(1 2);\n#8=H(X(#3));\n#8=I('\xDF');\nENDSEC;\n#12=A();\n#13=J();\n");
        for (qsizetype lost = whole.indexOf("#1="); lost <= whole.size(); ++lost) {
            const QByteArray bytes = QByteArray(whole).remove(lost, 1);
            const QStringList expected = outlineOf(*File::parse(bytes));
            for (qsizetype seam = bytes.indexOf("\n#"); seam >= 0; seam = bytes.indexOf("\n#", seam + 1))
                QCOMPARE(outlineOf(*File::parse(bytes, {}, seam)), expected);
        }
    }

    void readsStrings_data()
    {
        QTest::addColumn<QByteArray>("literal");
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("warnings");
        const auto row = [](const char *literal, const QString &text, int warnings = 0) {
            QTest::newRow(QByteArray(literal).toPercentEncoding().constData())
                << QByteArray(literal) << text << warnings;
        };
        row("''", u""_s);
        row("'it''s'", u"it's"_s);
        row("'it'\r\n's'", u"it's"_s);
        row("''''''", u"''"_s);
        row(R"('a\\b')", u"a\\b"_s);
        row(R"('\S\D')", u"Ä"_s);
        row(R"('\S\'1')", u"§1"_s);
        row(R"('\S\'')", u"§"_s);
        row(R"('\S\''1')", u"§1"_s);
        row(R"('\S\'''s')", u"§'s"_s);
        row(R"('\S\\x')", u"Üx"_s);
        row(R"('\PE\\S\0\PA\\S\0')", u"А°"_s);
        row(R"('\X\FC')", u"ü"_s);
        row(R"('\X2\03A903a9\X0\S')", u"ΩΩS"_s);
        row("'\\X2\\03\nA9\\X\n0\\'", u"Ω"_s);
        row(R"('\X2\D83DDD29\X0\')", u"🔩"_s);
        row(R"('\X4\0001F529\X0\')", u"🔩"_s);
        row(R"('a\N\b')", u"ab"_s);
        row("'/* #2=A(); */'", u"/* #2=A(); */"_s);
        row("'Maß €'", u"Maß €"_s);
        row("'Ma\xDF \x80'", u"Maß €"_s, 1);
        row(R"('C:\dir\')", u"C:\\dir\\"_s, 1);
        row(R"('\X2\03A\X0\')", uR"(\X2\03A\X0\)"_s, 1);
        row(R"('\X4\FFFFFFFF\X0\')", uR"(\X4\FFFFFFFF\X0\)"_s, 1);
    }

    void readsStrings()
    {
        QFETCH(QByteArray, literal);
        QFETCH(QString, text);
        QFETCH(int, warnings);
        const auto file = File::parse(fileOf("#1=A(" + literal + ");\n"));
        QCOMPARE(firstParameter(*file).string(), text);
        QCOMPARE(file->faults().size(), warnings);
        QVERIFY(std::ranges::none_of(file->faults(), &part21::Fault::isError));

        const QByteArray written = part21::stringLiteral(text);
        QVERIFY(std::ranges::all_of(written, [](char c) { return c >= ' ' && c <= '~'; }));
        QCOMPARE(firstParameter(*File::parseFragment("#1=A(" + written + ");")).string(), text);
    }

    void writesControlCharactersAndLoneSurrogates()
    {
        const QString text = u"a\n\t"_s + QChar(0) + QChar(0xD800) + u'b';
        QCOMPARE(firstParameter(*File::parseFragment("#1=A(" + part21::stringLiteral(text) + ");")).string(), text);
    }

    void writesReals()
    {
        QCOMPARE(part21::realLiteral(25.4), "25.4");
        QCOMPARE(part21::realLiteral(-3), "-3.0");
        QCOMPARE(part21::realLiteral(100000), "100000.0");
        QCOMPARE(part21::realLiteral(1e-9), "1.0E-09");
    }

    void readsEveryKindOfParameter()
    {
        const auto file = File::parse(
            fileOf("#1 /* c */ = a ( $ , * , -12 , +1.5E-3 , .T. , \"0F\" , #2 , #9 , ( 1 , ( ) ) , L ( 'x' ) ) ;\n"
                   "#2=(A()B(1));\n"));
        QVERIFY(file->faults().isEmpty());
        QList<Kind> kinds;
        QByteArrayList sources;
        for (const part21::Parameter parameter : file->parameters((*file)[0])) {
            kinds.append(parameter.kind());
            sources.append(part21::bytesOf(parameter.source()));
        }
        QCOMPARE(kinds, (QList{Kind::Unset, Kind::Derived, Kind::Integer, Kind::Real, Kind::Enumeration, Kind::Binary,
                               Kind::Reference, Kind::Dangling, Kind::List, Kind::Typed}));
        QCOMPARE(sources.join('|'), "$|*|-12|+1.5E-3|.T.|\"0F\"|#2|#9|( 1 , ( ) )|L ( 'x' )");
        QCOMPARE(file->keywords()[(*file)[0].keyword], "A");
        QCOMPARE((*file)[1].form(), part21::Instance::Form::Complex);
        QCOMPARE(file->nextFreeNumber(), 10U);
    }

    void readsKeywordsInAnyCase_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("1998") << readFile(samplePath(Edition::Of1998));
        QTest::newRow("2012") << readFile(samplePath(Edition::Of2012));
        QTest::newRow("text before") << QByteArray("mailed\n" + smallFile());
        QTest::newRow("error at the end") << extended(smallFile(), "#99=DATES('a' 'b');\n");
        QTest::newRow("error in the header") << replaced(smallFile(), "FILE_DESCRIPTION(", "FILE_DESCRIPTION(,");
        QTest::newRow("another section") << replaced(smallFile(), "DATA;", "ANCHOR;<a>=#1;ENDSEC;DATA;");
        QTest::newRow("a level twice") << extended(smallFile(),
                                                   "#99=LEVEL_TYPE((.MIN.,.MIN.),#98);#98=INT_TYPE('NR1 1');\n");
    }

    void readsKeywordsInAnyCase()
    {
        QFETCH(QByteArray, bytes);
        const std::shared_ptr<const LoadedFile> upper = LoadedFile::read(bytes);
        // All letters, and then every third, so that one keyword has several spellings.
        for (const int step : {1, 3}) {
            QByteArray respelt = bytes;
            bool isInText = false;
            for (qsizetype at = 0; at < respelt.size(); ++at) {
                isInText = isInText != (respelt[at] == '\'');
                if (!isInText && at % step == 0 && respelt[at] >= 'A' && respelt[at] <= 'Z')
                    respelt[at] = char(respelt[at] - 'A' + 'a');
            }
            const std::shared_ptr<const LoadedFile> lower = LoadedFile::read(respelt);
            QCOMPARE(rulesOf(respelt), rulesOf(bytes));
            QCOMPARE(contentOf(lower->dictionary()), contentOf(upper->dictionary()));
            QVERIFY(patchedBytes(*lower, lower->dictionary()) == respelt);

            const auto edited = [](const LoadedFile &file) {
                Dictionary dictionary = file.dictionary();
                const ElementId id = dictionary.ids(ElementKind::Class).first();
                dictionary.replace(id, withWording(dictionary, dictionary[id], Attribute::Note, {u"en"_s}, u"new"_s));
                return patchedBytes(file, dictionary);
            };
            QVERIFY(edited(*lower).toUpper() == edited(*upper).toUpper());
            QCOMPARE(newLines(respelt, edited(*lower)).size(), newLines(bytes, edited(*upper)).size());
        }
    }

    void resolvesSparseNumbers()
    {
        const auto file = File::parse(fileOf("#900000000000=A(#7);\n#7=A(#900000000000);\n#7=B();\n"));
        QCOMPARE(firstParameter(*file).target(), 1U);
        QCOMPARE((*file->parameters((*file)[1]).begin()).target(), 0U);
        QCOMPARE((*file)[2].form(), part21::Instance::Form::Duplicate);
    }

    void readsSeveralDataSections()
    {
        const auto file = File::parse(fileOf("#1=A(#2);\nENDSEC;\nDATA('more',('S'));\n#2=A();\n"));
        QVERIFY(file->faults().isEmpty());
        QVERIFY(firstParameter(*file).isReference());
    }

    void resumesAfterAnError_data()
    {
        QTest::addColumn<QByteArray>("line");
        QTest::addColumn<int>("column");
        QTest::addColumn<QString>("cause");
        QTest::newRow("semicolon") << QByteArray("#2=A(1)") << 8 << u"semicolon"_s;
        QTest::newRow("comma") << QByteArray("#2=A('ü' 2);") << 10 << u"“,” or “)”"_s;
        QTest::newRow("value") << QByteArray("#2=A(1,,2);") << 8 << u"a value"_s;
        QTest::newRow("apostrophe") << QByteArray("#2=A(1,'x);") << 8 << u"apostrophe"_s;
        QTest::newRow("comment") << QByteArray("#2=A(/* 1);") << 6 << u"comment"_s;
        QTest::newRow("bracket") << QByteArray("#2=A((1);") << 9 << u"“,” or “)”"_s;
        QTest::newRow("stray words") << QByteArray("see below") << 1 << u"an instance"_s;
        QTest::newRow("zero byte") << QByteArray("#2=A(\0);", 8) << 6 << u"zero byte"_s;
        QTest::newRow("number") << QByteArray("#12345678901234567890=A();") << 1 << u"digits"_s;
        QTest::newRow("nesting") << "#2=A" + QByteArray(100'000, '(') << 70 << u"nested"_s;
    }

    void resumesAfterAnError()
    {
        QFETCH(QByteArray, line);
        QFETCH(int, column);
        QFETCH(QString, cause);
        const auto file = File::parse(fileOf("#1=A('a');\n" + line + "\n#3=A('b');\n#4=A('c');\n"));
        QCOMPARE(file->faults().size(), 1);
        const part21::Fault &fault = file->faults().first();
        QVERIFY(fault.isError());
        QVERIFY2(fault.message.contains(cause), qPrintable(fault.message));
        QCOMPARE(file->position(fault.offset).line, 9);
        QCOMPARE(file->position(fault.offset).column, column);
        for (const quint64 number : {1, 3, 4})
            QVERIFY(file->find(number) && (*file)[*file->find(number)].isReadable());
    }

    void doesNotReviveInstancesInComments()
    {
        QVERIFY(!File::parse(fileOf("#1=A(,);\n/*\n#2=A();\n*/\n#3=A();\n"))->find(2));
    }

    void reportsEveryCutOnce()
    {
        const QByteArray whole = smallFile().trimmed();
        for (qsizetype size = whole.indexOf("#1="); size < whole.size(); ++size) {
            const QList<part21::Fault> faults = File::parse(whole.left(size))->faults();
            QVERIFY2(!faults.isEmpty() && faults.size() <= 2, whole.left(size).right(30).constData());
        }
    }

    void refusesEndlessErrors()
    {
        QVERIFY_THROWS_EXCEPTION(FileError,
                                 File::parse(fileOf(QByteArray("#1=A()\n").repeated(part21::maxSyntaxErrors + 1))));
    }

    void refusesOtherFilesByName_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("name");
        QTest::newRow("empty") << QByteArray() << u"empty"_s;
        QTest::newRow("blank") << QByteArray("\xEF\xBB\xBF \r\n") << u"empty"_s;
        QTest::newRow("web") << QByteArray("\n<HTML><pre>ISO-10303-21;") << u"web page"_s;
        QTest::newRow("zip") << QByteArray("PK\x03\x04") << u"ZIP"_s;
        QTest::newRow("gzip") << QByteArray("\x1F\x8B\x08") << u"compressed"_s;
        QTest::newRow("text") << QByteArray("code;name") << u"does not start"_s;
        QTest::newRow("CAD") << QByteArray("ISO-10303-21;HEADER;FILE_SCHEMA(('CONFIG_CONTROL_DESIGN'));ENDSEC;DATA;"
                                           "#1=PRODUCT('','','',());ENDSEC;END-ISO-10303-21;")
                             << u"CAD model"_s;
    }

    void refusesOtherFilesByName()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, name);
        try {
            LoadedFile::read(bytes);
            QFAIL("It was read.");
        } catch (const FileError &error) {
            QVERIFY2(error.message().contains(name), error.what());
        }
    }

    void keepsAnyUtf16()
    {
        for (const QByteArray &bytes :
             {QByteArray("\xFF\xFEI\0\0\xD8\xAC\x20\xFC\0x", 11), QByteArray("\0I\0S\xDC\0", 6)}) {
            const auto encoding = part21::Encoding::detect(bytes);
            QVERIFY(encoding.isUtf16());
            QCOMPARE(encoding.toBytes(encoding.toText(bytes)), bytes);
        }
    }
};

PLIB_TEST_SUITE(ParserTest)

} // namespace plib::test

#include "parsertest.moc"
