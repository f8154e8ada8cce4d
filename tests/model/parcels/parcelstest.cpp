#include "formats/parcels/parcels.h"
#include "authoring/editing.h"
#include "authoring/editionconversion.h"
#include "document/updating.h"
#include "tables/workbook.h"
#include "tests/model/cli/program.h"
#include "tests/model/fixtures.h"
#include "tests/support/reopening.h"

#include <QStringEncoder>

using namespace plib;
using namespace plib::test;

class ParcelsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Program> m_plib;

    Converted read(const QByteArray &table) const
    {
        writeFile(m_plib->path("sheet.csv"), table);
        return readParcels({m_plib->path("sheet.csv")});
    }

    static QString printed(const Dictionary &dictionary, const char *code, Attribute attribute, const char *tag = "en")
    {
        const Printer printer(dictionary, {QString::fromLatin1(tag)});
        return infoOf(attribute).print(printer, dictionary[idOf(dictionary, code)]).toString();
    }

    static QString listOf(const Losses &losses)
    {
        QStringList lines;
        for (const Losses::Kind &kind : losses.kinds())
            lines.append(kind.toString());
        return lines.join(u'\n');
    }

    Losses exportTo(const char *name, const Dictionary &dictionary) const
    {
        return writeParcels(convertedTo(Edition::Of2012, dictionary).dictionary,
                            [&](QByteArrayView bytes) { writeFile(m_plib->path(name), bytes.toByteArray()); });
    }

    /// Adds the row and the column if it has to.
    static void type(Sheet &sheet, const QString &code, const QString &id, const QString &text)
    {
        const auto rowEndingIn = [&sheet](qsizetype column, const QString &end) {
            return std::ranges::find_if(sheet.rows,
                                        [&](const SheetRow &row) { return toText(row.value(column)).endsWith(end); });
        };
        if (rowEndingIn(1, code) == sheet.rows.end())
            sheet.rows.append({SheetCell(), code});
        SheetRow &ids = *rowEndingIn(0, u"#PROPERTY_ID"_s), &row = *rowEndingIn(1, code);
        if (!ids.contains(SheetCell(id)))
            ids.append(id);
        row.resize(ids.size());
        row[ids.indexOf(SheetCell(id))] = text;
    }

    static QStringList summaryOf(const DraftUpdate &update)
    {
        QStringList lines;
        for (const UpdateChange &change : update.changes())
            lines.append(change.subject.section(u'(', -1).chopped(1) + u' ' + change.what
                         + (change.lock.isEmpty() ? QString() : u" (locked)"_s));
        lines.sort();
        return lines;
    }

private slots:
    void init() { m_plib = std::make_unique<Program>(); }

    void aFolderIsOneDictionary()
    {
        writeFile(m_plib->path("classes.csv"), "Valves, third draft\n#CLASS_ID:=MDC_C002\n"
                                               "MDC_P014;MDC_P004_1.jp;#PROPERTY_ID;MDC_P004_1.en;MDC_P001_5;MDC_P010\n"
                                               "Properties;Name;#PROPERTY_NAME.en;Name;Code;Superclass\n"
                                               "{BORE,SEAT};バルブ;;valve;9/1#VALVE;9/2#PART\n");
        writeFile(m_plib->path("properties.csv"),
                  "#PROPERTY_ID,MDC_P001_6,MDC_P004_1.en,MDC_P022,MDC_P023,MDC_P003_1,MDC_P003_2,C002\n"
                  ",9/1#BORE,bore,\"LIST(1,?) OF real_measure\",mm,01/02/2020,12/25/2020,R7\n"
                  ",9/1#SEAT,seat,ENUM_CODE_TYPE(9/1#SEATS)\n");
        writeFile(m_plib->path("lists.csv"), "#PROPERTY_ID\tMDC_P001_12\tMDC_P043\n\t9/1#SEATS\t(9/1#V1,9/1#V2)\n");
        writeFile(m_plib->path("values.csv"),
                  "#PROPERTY_ID,MDC_P001_11,MDC_P025_1,MDC_P004_1.en\n,9/1#V2,M,metal\n,9/1#V1,S,soft\n");
        writeFile(m_plib->path("notes.pdf"), "%PDF");

        const auto [dictionary, losses] = readParcels({m_plib->path(".")});
        QCOMPARE(printed(dictionary, "VALVE", Attribute::Name, "ja"), u"バルブ");
        QCOMPARE(printed(dictionary, "BORE", Attribute::Unit), u"mm");
        QCOMPARE(printed(dictionary, "BORE", Attribute::OriginalDate), u"2020-01-02");
        QCOMPARE(dictionary[idOf(dictionary, "BORE")].scope, idOf(dictionary, "VALVE"));
        QVERIFY(!dictionary[idOf(dictionary, "PART")].isDescribed);
        const ValueList &seats = *dictionary[idOf(dictionary, "SEAT")].dataType()->valueList;
        QCOMPARE(seats.values.size(), 2);
        QCOMPARE(Printer::code(seats.values[0].code), u"S");
        QCOMPARE(seats.values[0].meaning.preferred.at(0), u"soft");
        for (const QStringView part : {u"column C002 (1), as in BORE", u"notes.pdf", u"Placeholder: definitions (3)",
                                       u"Placeholder: definition classes (2)"})
            QVERIFY2(listOf(losses).contains(part), qPrintable(listOf(losses)));
        QCOMPARE(rulesOf(newFileBytes(dictionary), Severity::Error), QStringList());
    }

    void aCodePageIsFoundAndNamed()
    {
        for (const auto &[codePage, tag, name] :
             {std::tuple("Shift_JIS", "ja", u"バルブ"_s), std::tuple("GBK", "zh", u"阀门"_s),
              std::tuple("EUC-KR", "ko", u"조절밸브"_s), std::tuple("Windows-1251", "ru", u"клапан"_s),
              std::tuple("Windows-1252", "de", u"Größenmaß"_s)}) {
            QStringEncoder encoder(codePage);
            if (!encoder.isValid())
                QSKIP("This Qt knows no code pages.");
            const auto [dictionary, losses] = read(encoder.encode(
                u"#PROPERTY_ID,MDC_P001_5,MDC_P004_1.%1,MDC_P005.jp\n,A,%2\n"_s.arg(QLatin1StringView(tag), name)));
            QCOMPARE(printed(dictionary, "A", Attribute::Name, tag), name);
            QVERIFY(listOf(losses).contains(QLatin1StringView(codePage)));
        }
    }

    void aGuessAboutTheTextNamesItsCell()
    {
        const QByteArray head = "#PROPERTY_ID,MDC_P001_5,MDC_P004_1.en,MDC_P005.en\n";
        const auto [inDoubt, doubts] = read(head + ",A,Bl\xEEve,a\n");
        QVERIFY2(listOf(doubts).contains(u"but may be in") && listOf(doubts).contains(u"row 2, column C"),
                 qPrintable(listOf(doubts)));
        const auto [swallowed, quotes] = read(head + ",A,\",a\n,B,\",b\n");
        QVERIFY2(listOf(quotes).contains(u"quotation marks") && listOf(quotes).contains(u"row 2, column C"),
                 qPrintable(listOf(quotes)));
    }

    void aBadFileIsRefusedWithPlaceAndCause()
    {
        const QByteArray head = "#PROPERTY_ID,MDC_P001_6,MDC_P022\n";
        for (const auto &[table, message] : QList<std::pair<QByteArray, QString>>{
                 {head + "\n,,STRING\n", u"cell B3: The row has no code."_s},
                 {"#CLASS_ID:=MDC_C002\n" + head, u"cell A2: This row has no MDC_P001_5"_s},
                 {"#CLASS_ID:=MDC_C002\nCode,Name\n", u"row 1: The sheet says what it holds, but has no row"_s},
                 {"name,price\nbolt,3\n", u"holds no parcel sheet"_s},
                 {"\xD0\xCF\x11\xE0 and no more", u"is damaged"_s}}) {
            QString error;
            try {
                read(table);
            } catch (const FileError &thrown) {
                error = thrown.message();
            }
            QVERIFY2(error.contains(message), qPrintable(message + u" / "_s + error));
        }
    }

    void theSampleComesBackWhole()
    {
        Dictionary dictionary = sample(Edition::Of2012);
        setWording(dictionary, "PRP005", Attribute::Note, u" =1+1, \"{x}\"\n"_s + QString(40'000, u'é'));
        // Keywords are a set, and come back by language.
        for (const ElementId id : dictionary.ids(ElementKind::Class)) {
            changeDetails<Class>(dictionary, id, [](Class &details) {
                std::ranges::stable_partition(details.keywords,
                                              [](const Label &each) { return each.language->code == u"en"; });
            });
        }
        QCOMPARE(listOf(exportTo("a.xlsx", dictionary)), QString());
        const auto [reread, losses] = readParcels({m_plib->path("a.xlsx")});
        QCOMPARE(listOf(losses), QString());
        QCOMPARE(contentOf(reread), contentOf(dictionary));
    }

    void anUpdateTakesJustWhatWasTyped()
    {
        writeFile(m_plib->path("a.p21"), readFile(samplePath(Edition::Of1998)));
        Draft draft = Draft::open(m_plib->path("a.p21"));
        exportTo("a.xlsx", draft.dictionary());
        setWording(draft.dictionary(), "FST001", Attribute::Note, u"edited meanwhile"_s);
        const auto offer = [&] { return DraftUpdate::prepare(draft, {m_plib->path("a.xlsx")}, {u"en"_s}); };
        QCOMPARE(summaryOf(offer().typed), QStringList());
        QCOMPARE(summaryOf(offer().all.value_or(DraftUpdate())), QStringList{u"FST001 Note, English"_s});

        Workbook book = readWorkbook(m_plib->path("a.xlsx"));
        Sheet &classes = book.sheets[0], &properties = book.sheets[1], &values = book.sheets[4];
        type(classes, u"#FST001"_s, u"MDC_P004_1.fr"_s, u"élément de fixation"_s);
        type(classes, u"RIVET"_s, u"MDC_P004_1.en"_s, u"rivet of copper"_s);
        type(classes, u"RIVET"_s, u"MDC_P010"_s, u"FST001"_s);
        classes.rows.removeIf([](const SheetRow &row) { return toText(row.value(1)).endsWith(u"#FST005"); });
        type(properties, u"#PRP005"_s, u"MDC_P023"_s, u"mm"_s);
        type(properties, u"#PRP005"_s, u"MDC_P004_2.en"_s, {});
        type(properties, u"#PRP005"_s, u"MDC_P002_1"_s, u"9"_s);
        type(values, u"ODD"_s, u"MDC_P025_1"_s, u"ODD"_s);
        type(values, u"ODD"_s, u"MDC_P004_1.en"_s, u"odd head"_s);
        type(values, u"ODD"_s, u"PLIB_VALUE_LIST"_s, u"PRP014_VALUES"_s);
        writeFile(m_plib->path("a.xlsx"), toXlsx(book));

        const DraftUpdate update = offer().typed;
        QCOMPARE(summaryOf(update),
                 (QStringList{u"FST001 Preferred name, French"_s, u"PRP005 Synonyms, English"_s,
                              u"PRP005 Unit (locked)"_s, u"PRP014 New value ODD"_s, u"RIVET New item class"_s}));
        QVERIFY(listOf(update.losses()).contains(u"numbers and dates"));
        Maker maker(draft.dictionary(), draft.baseline().dictionary(), {}, QDate(2030, 1, 1));
        update.apply(maker, update.changes());
        const Dictionary &after = draft.dictionary();
        QCOMPARE(printed(after, "FST001", Attribute::Name, "fr"), u"élément de fixation");
        QCOMPARE(printed(after, "FST001", Attribute::Note), u"edited meanwhile");
        QCOMPARE(after[idOf(after, "RIVET")].scope, after[idOf(after, "FST005")].scope);
        QCOMPARE(summaryOf(offer().typed), QStringList());
        QCOMPARE(rulesOf(bytesOf(draft), Severity::Error), QStringList());
    }

    void theCorpusConvertsWithoutAChange()
    {
        const QDir corpus(sharedPath(u"corpus/parcels"_s));
        SKIP_WITHOUT(corpus.path());
        for (const auto &[pattern, classes, properties] :
             {std::tuple(u"*.xls"_s, 3, 4), std::tuple(u"*.csv"_s, 9, 97)}) {
            m_plib = std::make_unique<Program>();
            for (const QString &name : corpus.entryList({pattern}))
                writeFile(m_plib->path(qPrintable(name)), readFile(corpus.filePath(name)));
            const Dictionary dictionary = readParcels({m_plib->path(".")}).dictionary;
            const QJsonObject counts = m_plib->run("info . --json").json();
            QCOMPARE(counts[u"classes"].toInt(), classes);
            QCOMPARE(counts[u"properties"].toInt(), properties);
            QCOMPARE(m_plib->run("convert . a.p21").exit, 0);
            QVERIFY(m_plib->run("diff . a.p21").out.startsWith(u"Added: 0, revisions: 0, versions: 0, forbidden: 0"));
            // The sheets themselves have short names that are too long.
            QCOMPARE(rulesOf(newFileBytes(dictionary), Severity::Error),
                     QStringList(classes == 9 ? 3 : 0, u"short_name_type.WR1"_s));
        }
        const Dictionary dictionary = readParcels({m_plib->path(".")}).dictionary;
        QCOMPARE(printed(dictionary, "ABA002", Attribute::Name, "ja"), u"タイトル");
        QCOMPARE(printed(dictionary, "ABA122", Attribute::Unit), u"kg/h (0112/2///62720#UAA607)");
    }

    void everyKindOfTypeComesBack()
    {
        const QString path = sharedPath(u"cases/rules/2012/valid-everything-in-two-languages.p21"_s);
        SKIP_WITHOUT(path);
        QCOMPARE(listOf(exportTo("a.xlsx", readDictionaryFile(path)->dictionary())),
                 u"Left out: parts; each class's can be exported as a table (2), as in HEXAGON");
    }

    void iso13399IsNotChangedByItsOwnWorkbook()
    {
        const QString path = sharedPath(u"corpus/part21/iso13399.p21"_s);
        SKIP_WITHOUT(path);
        const Draft draft = Draft::open(path);
        exportTo("a.xlsx", draft.dictionary());
        const DraftUpdate::Offer offer = DraftUpdate::prepare(draft, {m_plib->path("a.xlsx")}, {u"en"_s});
        QCOMPARE(summaryOf(offer.typed), QStringList());
        QCOMPARE(listOf(offer.typed.losses()), QString());
        QVERIFY(!offer.all);
    }
};

PLIB_TEST_SUITE(ParcelsTest)

#include "parcelstest.moc"
