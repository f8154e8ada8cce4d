// What the cells of a parcel may hold, and what becomes of those that cannot be read.
#include "dictionary/unitparser.h"
#include "formats/parcels/parcel.h"
#include "formats/parcels/parcels.h"
#include "tests/model/ontoml/ontomlfiles.h"
#include "versioning/comparison.h"

namespace plib::test {

class ParcelCellsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;

    /// Cells are separated by semicolons. `rows` start with the code.
    void addSheet(const char *name, const QByteArray &ids, const QByteArrayList &rows) const
    {
        writeFile(m_folder->filePath(QLatin1StringView(name)), "#PROPERTY_ID;" + ids + "\n;" + rows.join("\n;") + '\n');
    }

    void addWoods(const QByteArray &codes = "{OAK,ASH,ELM}") const
    {
        addSheet("lists.csv", "MDC_P001_12;MDC_P004_1.en;MDC_P043;MDC_P044", {"9/1#WOODS;woods;{W1,W2,W3};" + codes});
        addSheet("values.csv", "MDC_P001_11;MDC_P025_1;MDC_P004_1.en",
                 {"9/1#W1;OAK;oak", "9/1#W2;ASH;ash", "9/1#W3;;elm"});
    }

    Converted read() const { return readParcels({m_folder->path()}); }

    Converted readProperty(const QByteArray &ids, const QByteArray &cells) const
    {
        addSheet("properties.csv", "MDC_P001_6;" + ids, {"9/1#P;" + cells});
        return read();
    }

    static const Element &propertyIn(const Converted &read) { return read.dictionary[idOf(read.dictionary, "P")]; }

    static QString valuesIn(const Converted &read)
    {
        return infoOf(Attribute::Values).print(Printer(read.dictionary, {u"en"_s}), propertyIn(read)).toString();
    }

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void theEscapeOfACommaIsAComma()
    {
        addWoods("{OAK,ASH,E1#002C5}");
        const Converted read = readProperty("MDC_P022;MDC_P004_2.en;MDC_P005.en;MDC_P028",
                                            "ENUM_CODE_TYPE(WOODS(E1#002C5));{wood#002C hard,timber};"
                                            "hard#002C and not #002C84;{0999/1#002CA}");
        QCOMPARE(valuesIn(read), u"E1,5 = elm");
        QCOMPARE(propertyIn(read).names.synonyms.first().text, u"wood, hard");
        QCOMPARE(propertyIn(read).definition.at(0), u"hard, and not #002C84");
        QCOMPARE(read.dictionary[propertyIn(read).as<Property>()->conditions.first()].code, u"002CA");
    }

    void aTypeHasOnlyTheValuesThatItNames()
    {
        addWoods();
        const Converted read = readProperty("MDC_P022", "ENUM_STRING_TYPE(9/1#WOODS(ELM,W1,FIR))");
        QCOMPARE(valuesIn(read), u"ELM = elm\nOAK = oak\nFIR = FIR");
        VERIFY_LISTED(read.losses, u"does not name (1), as in P: ASH");
    }

    void aValueKeepsItsOwnCodeInAListOfAnotherOrder()
    {
        addWoods("{ASH,OAK,ELM}");
        QCOMPARE(valuesIn(readProperty("MDC_P022", "ENUM_CODE_TYPE(WOODS)")), u"OAK = oak\nASH = ash\nELM = elm");
    }

    void everyUnreadableCellIsNamedAndTheRestOpens()
    {
        QByteArrayList rows{"9/1#P;REAL_TYPE;{A,B}", ";STRING_TYPE"};
        for (int number = 0; number < 250; ++number)
            rows.append("9/1#Q" + QByteArray::number(number) + ";ENUM_CODE_TYPE(B");
        addSheet("properties.csv", "MDC_P001_6;MDC_P022;MDC_P021", rows);
        const Converted opened = read();
        QCOMPARE(propertyIn(opened).dataType()->kind, TypeKind::Real);
        QCOMPARE(opened.dictionary[propertyIn(opened).scope].code, u"UNKNOWN");
        VERIFY_LISTED(opened.losses, u"It holds a list, where one thing is expected.");
        VERIFY_LISTED(opened.losses, u"The row has no code.");
        QCOMPARE(toText(opened.losses).count(u"properties.csv, cell C"), 250);

        // An update must not take a placeholder for what somebody typed.
        QString refusal;
        try {
            Losses losses;
            parcels::dictionaryOf(parcels::parcelOf({m_folder->path()}, losses, {}), {});
        } catch (const FileError &error) {
            refusal = error.message();
        }
        QCOMPARE(refusal.count(u"properties.csv, cell "), 252);
    }

    void readsPropertyConstraints()
    {
        const auto constraintsOf = [this](const QByteArray &type, const QByteArray &cell) {
            return ownInnermostType(propertyIn(readProperty("MDC_P022;MDC_P068", type + ';' + cell))).constraints;
        };
        using Constraints = QList<DomainConstraint>;
        QCOMPARE(constraintsOf("INT_TYPE", "range_constraint(2,8)"),
                 (Constraints{{RangeConstraint{qint64(2), qint64(8), true, true}}}));
        QCOMPARE(constraintsOf("LIST(1,?) OF REAL_TYPE", "RANGE_CONSTRAINT(0,?,false,)"),
                 (Constraints{{RangeConstraint{0.0, std::nullopt, false, std::nullopt}}}));
        QCOMPARE(constraintsOf("STRING_TYPE", "{enumeration_constraint({01,A}),string_size_constraint(1,2)}"),
                 (Constraints{{EnumerationConstraint{{u"01"_s, u"A"_s}}}, {LengthConstraint{1, 2}}}));
        for (const QByteArray cell : {"range_constraint(0,5,1)", "range_constraint(0,1,1,0)", "positive"}) {
            QCOMPARE(constraintsOf("REAL_TYPE", cell), Constraints());
            VERIFY_LISTED(read().losses, QLatin1StringView(cell));
        }
    }

    void oneCodeForTwoThingsIsAnError()
    {
        addSheet("english.csv", "MDC_P001_6;MDC_P004_1.en", {"9/1#P;bore"});
        addSheet("german.csv", "MDC_P001_6;MDC_P004_1.en;MDC_P004_1.de", {"9/1#P;bore;Bohrung"});
        QCOMPARE(propertyIn(read()).names.preferred.in({u"de"_s}), u"Bohrung");

        addSheet("more.csv", "MDC_P001_6;MDC_P004_1.en", {"9/1#P;stroke"});
        const Converted twins = read();
        VERIFY_LISTED(twins.losses, u"The code P is given to something else in english.csv");
        QCOMPARE(rulesOf(newFileBytes(twins.dictionary), Severity::Error), QStringList{u"property_bsu.UR1"_s});
        const Dictionary again = fromOntoml(toOntoml(twins.dictionary)).dictionary;
        QCOMPARE(Comparison(alignedTo(again, twins.dictionary), again).edited().size(), 0);
    }

    void aDoubtfulUnitStaysAName()
    {
        const Converted read = readProperty("MDC_P022;MDC_P023;PLIB_ALTERNATIVE_UNITS", "REAL_MEASURE_TYPE;EA;{PC}");
        QCOMPARE(propertyIn(read).dataType()->unit->structure, unitByName(u"EA"_s));
        QCOMPARE(propertyIn(read).dataType()->unitOptions->alternatives.first().structure, unitByName(u"PC"_s));
        VERIFY_LISTED(read.losses, u"symbol is not known (2)");
    }

    void earlierExportsMeantTheirSymbolsByTheLetter()
    {
        for (const QByteArray symbol : {"pH", "r/min"}) {
            m_folder = std::make_unique<QTemporaryDir>();
            parcels::Parcel parcel = parcels::parcelOf(readProperty("MDC_P022", "REAL_MEASURE_TYPE").dictionary, {});
            parcel[parcels::Table::Property].first().set({{parcels::Field::Unit}, QString::fromLatin1(symbol)});
            const QString path = m_folder->filePath(u"earlier.xlsx"_s);
            writeFile(path, toXlsx(parcels::workbookOf(parcel)));
            QCOMPARE(propertyIn(readParcels({path})).dataType()->unit->structure,
                     parseUnitLiterally(QString::fromLatin1(symbol)));
        }
    }

    void theirOwnOntomlIsNoDifferent()
    {
        addWoods();
        addSheet("properties.csv", "MDC_P001_6;MDC_P022;MDC_P023;MDC_P041;MDC_P042",
                 {"9/1#P;ENUM_CODE_TYPE(WOODS)", "9/1#Q;REAL_MEASURE_TYPE;A;9/2///UNITS#U1;{9/2///UNITS#U2}"});
        const Dictionary dictionary = read().dictionary, again = fromOntoml(toOntoml(dictionary)).dictionary;
        QCOMPARE(alignedTo(dictionary, again).changedSince(dictionary).size(), 0);
    }

    void anEmptyTextComesBack()
    {
        Dictionary dictionary = readProperty("MDC_P022", "STRING_TYPE").dictionary;
        edit(dictionary, "P", [](Element &element) {
            element.as<Property>()->symbol = MathString();
            element.as<Property>()->classification = QString();
            changeInnermostType(element, [](DataType &type) { type.format = QString(); });
        });
        const QString path = m_folder->filePath(u"own.xlsx"_s);
        const Losses losses =
            writeParcels(dictionary, [&path](QByteArrayView bytes) { writeFile(path, bytes.toByteArray()); });
        QCOMPARE(toText(losses), QString());
        QCOMPARE(alignedTo(dictionary, readParcels({path}).dictionary).changedSince(dictionary).size(), 0);
    }
};

PLIB_TEST_SUITE(ParcelCellsTest)

} // namespace plib::test

#include "parcelcellstest.moc"
