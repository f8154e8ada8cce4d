// What OntoML says in more ways than the model does: addresses, values, units, identifiers and its header.
#include "dictionary/unitparser.h"
#include "tests/model/ontoml/ontomlfiles.h"

namespace plib::test {

class OntomlValuesTest : public QObject
{
    Q_OBJECT

    static const Element &coded(const Converted &read, const char *code)
    {
        return read.dictionary[idOf(read.dictionary, code)];
    }

    /// By way of Part 21, as every conversion goes.
    static QByteArray convertedAgain(const QByteArray &xml)
    {
        return toOntoml(LoadedFile::read(newFileBytes(fromOntoml(xml).dictionary))->dictionary());
    }

    /// The pumps, where STAGES has this type.
    static QByteArray withDomain(const QByteArray &type, const QByteArray &content)
    {
        return replaced(pumpsXml(), "<domain i:type=\"o:INT_TYPE_Type\"><value_format>NR1..2</value_format>",
                        "<domain i:type='o:" + type + "'>" + content);
    }

    static QByteArray allowing(const QByteArray &values)
    {
        return "<constraints><constraint i:type='o:ENUMERATION_CONSTRAINT_Type'><subset>" + values
               + "</subset></constraint></constraints>";
    }

    static QByteArray unitWithText(const QByteArray &text)
    {
        return "<unit><string_representation><text_representation>" + text
               + "</text_representation></string_representation></unit>";
    }

    /// The pumps, where DRYPUMP gives this value to that property.
    static QByteArray assigning(const QByteArray &property, const QByteArray &value)
    {
        const QByteArray xml = replaced(pumpsXml(), "<v:controlled_value value_ref=\"0999-1#07-GLAND#001\"/>", value);
        return replaced(xml, "defined_property property_ref=\"0999-1#02-SEAL#001\"",
                        "defined_property property_ref='0999-1#02-" + property + "'");
    }

    static QList<Value> allowedIn(const Converted &read)
    {
        const QList<DomainConstraint> &constraints = coded(read, "STAGES").dataType()->constraints;
        return constraints.isEmpty() ? QList<Value>() : std::get<EnumerationConstraint>(constraints[0].rule).values;
    }

private slots:
    void everyAddressStaysAsItWas()
    {
        for (const QByteArray uri :
             {"https://example.org/all.pdf#page=2", "ftp://example.org/?a=%26&amp;b=c+d", "http://example.org/%E4%2F",
              "urn:pump:1", "all.pdf#page=2", "a%2Fb.png", "%E4.png", "pump%202.png", "pump(2).png", "100%25.png"}) {
            const QByteArray xml = convertedAgain(replaced(pumpsXml(), "pump.png", uri));
            QVERIFY2(xml.contains("<http_file>" + uri + "</http_file>"), uri.constData());
        }
        const Converted read = fromOntoml(replaced(pumpsXml(), "pump.png", "pump%20%C3%A4%231.png"));
        QCOMPARE(coded(read, "PUMP").as<Class>()->drawing->files, QStringList{u"pump ä#1.png"_s});
    }

    void anExportOfTheFirstFormatEncodedItsAddresses()
    {
        QByteArray xml = replaced(pumpsXml(), "pump.png", "https://example.org/a%2520b.pdf%23page=2");
        xml = replaced(xml, "<originating_system/>", "<originating_system>PLIB Studio</originating_system>");
        QCOMPARE(coded(fromOntoml(xml), "PUMP").as<Class>()->drawing->files,
                 QStringList{u"https://example.org/a%20b.pdf#page=2"_s});
    }

    void valuesKeepTheirKinds()
    {
        for (const auto &[type, tag, content] :
             QList<std::array<QByteArray, 3>>{{"DATE_DATA_TYPE_Type", "date_value", "2024-02-29"},
                                              {"DATE_DATA_TYPE_Type", "year_month_value", "2024-02"},
                                              {"DATE_DATA_TYPE_Type", "year_value", "2024"},
                                              {"DATE_DATA_TYPE_Type", "string_value", "2023-02-29"},
                                              {"TIME_DATA_TYPE_Type", "time_value", "08:15:00+01:00"},
                                              {"DATE_TIME_DATA_TYPE_Type", "date_time_value", "2024-02-29T08:15:00.5Z"},
                                              {"STRING_TYPE_Type", "string_value", "2024-02-29"}}) {
            const QByteArray xml = withDomain(type, allowing("<v:" + tag + '>' + content + "</v:" + tag + '>'));
            QVERIFY2(convertedAgain(xml).contains("<val:" + tag + '>' + content + '<'), content.constData());
        }
        const QByteArray file = allowing("<v:file_value><v:URI>a.pdf</v:URI></v:file_value>");
        QVERIFY(convertedAgain(withDomain("URI_TYPE_Type", file)).contains("<val:URI>a.pdf<"));
        VERIFY_LISTED(fromOntoml(withDomain("STRING_TYPE_Type", file)).losses, u"kinds of values");
    }

    void controlledValuesKeepCodeAndIdentifier()
    {
        QVERIFY(
            convertedAgain(pumpsXml()).contains("controlled_value value_ref=\"0999-1#07-GLAND#001\" value_code=\"G\""));
        for (const QByteArray attributes :
             {" value_ref=\"0999-2#07-OAK#002\"", " value_ref=\"0999-2#07-OAK#002\" value_code=\"O\""}) {
            const QByteArray value = "controlled_value" + attributes + "/>";
            QVERIFY(convertedAgain(assigning("ELSEWHERE#003", "<v:" + value)).contains(value));
        }
        const Converted read =
            fromOntoml(assigning("SEAL#001", "<v:controlled_value value_ref='0999-1#07-LIP#001' value_code='L'/>"));
        QCOMPARE(coded(read, "DRYPUMP").as<Class>()->constants.first().value, Value(u"L"_s));
        VERIFY_LISTED(read.losses, u"0999-1#07-LIP#001");
    }

    void aValueInAnotherUnitIsConvertedOrLeftOut_data()
    {
        QTest::addColumn<QByteArray>("xml");
        QTest::addColumn<double>("converted"); // 0 if it is left out.
        const auto row = [](const char *type, const char *unit, const char *stated, double converted) {
            const QByteArray value = "<v:measure_single_number_value " + QByteArray(stated)
                                     + "><v:real_value>3</v:real_value></v:measure_single_number_value>";
            QTest::addRow("%s %s %s", type, unit, stated)
                << withDomain(type + QByteArray("_MEASURE_TYPE_Type"), allowing(value) + unitWithText(unit))
                << converted;
        };
        row("REAL", "mm", "UOM_code='in'", 76.2);
        row("REAL", "kg", "UOM_code='g'", 0.003);
        row("REAL", "pH", "UOM_code='pH'", 3);
        row("REAL", "mm", "", 3);
        row("INT", "mm", "UOM_code='in'", 0);
        row("REAL", "mm", "UOM_code='kg'", 0);
        row("REAL", "Gy", "UOM_code='Sv'", 0);
        row("REAL", "K", "UOM_code='°C'", 0);
        row("REAL", "mm", "UOM_ref='0999-1#05-UNKNOWN#001'", 0);
        const QByteArray dollars =
            "<v:currency_value currency_code='USD'><v:real_value>3</v:real_value></v:currency_value>";
        QTest::newRow("currency") << withDomain("REAL_CURRENCY_TYPE_Type",
                                                allowing(dollars) + "<currency>EUR</currency>")
                                  << 0.0;
    }

    void aValueInAnotherUnitIsConvertedOrLeftOut()
    {
        QFETCH(QByteArray, xml);
        QFETCH(double, converted);
        const Converted read = fromOntoml(xml);
        QCOMPARE(allowedIn(read), converted == 0 ? QList<Value>() : QList<Value>{converted});
        QCOMPARE(toText(read.losses).contains(u"cannot be converted"), converted == 0);
        QCOMPARE(toText(read.losses).contains(u"values in other units"), converted != 0 && converted != 3);
    }

    void bothEndsOfARangeAreConverted()
    {
        QByteArray xml = assigning("BORE#001", "<v:measure_range_value UOM_code='cm'>"
                                               "<v:lower_value><v:integer_value>1</v:integer_value></v:lower_value>"
                                               "<v:upper_value><v:real_value>2.5</v:real_value></v:upper_value>"
                                               "</v:measure_range_value>");
        xml = replaced(xml, "<unit unit_ref=\"0999-1#05-MM#001\"/>", unitWithText("mm"));
        QCOMPARE(coded(fromOntoml(xml), "DRYPUMP").as<Class>()->constants.first().value,
                 Value(Box(LevelValue{true, {10.0, std::nullopt, std::nullopt, 25.0}})));
    }

    void aDoubtfulUnitStaysAName()
    {
        const Converted read = fromOntoml(withDomain("REAL_MEASURE_TYPE_Type", unitWithText("PS")));
        QCOMPARE(coded(read, "STAGES").dataType()->unit->structure, unitByName(u"PS"_s));
        VERIFY_LISTED(read.losses, u"dimensions of units, taken to be those of a number (1), as in PS");
    }

    void typesAreReadInAnyCase()
    {
        for (const QByteArray type : {"SET_TYPE_type", "set_type_Type", "SET_TYPE"}) {
            const Converted read = fromOntoml(withDomain(type, "<value_type i:type='o:Real_Type_TYPE'/>"));
            QCOMPARE(coded(read, "STAGES").dataType()->aggregate.valueOrDefault().kind, AggregateKind::Set);
            QCOMPARE(ownInnermostType(coded(read, "STAGES")).kind, TypeKind::Real);
        }
    }

    void listsEachTextOfTheHeader()
    {
        QVERIFY(!toText(fromOntoml(convertedAgain(pumpsXml())).losses).contains(u"header"));
        for (const QByteArray tag : {"description", "version", "name", "author", "organisation", "authorisation"}) {
            const QByteArray xml = replaced(pumpsXml(), '<' + tag + "/>", '<' + tag + ">said here</" + tag + '>');
            VERIFY_LISTED(fromOntoml(xml).losses,
                          u"“%1” of the header (1), as in said here"_s.arg(QLatin1StringView(tag)));
        }
        const QByteArray named = replaced(pumpsXml(), "PUMPS</label>", "PUMPS</label><label>Pumpen</label>");
        VERIFY_LISTED(fromOntoml(named).losses, u"as in Pumpen");
    }

    void anEditedTextOverridesItsInstruction()
    {
        const auto codeIn = [](const QByteArray &content) {
            const Converted read = fromOntoml(replaced(pumpsXml(), "<value_code>L<", "<value_code>" + content + '<'));
            return Printer::code(coded(read, "SEALS").dataType()->valueList->values.last().code);
        };
        QCOMPARE(codeIn("L-1_X<?plib-text L-1%20X?>"), u"L-1 X");
        QCOMPARE(codeIn("L-2_X<?plib-text L-1%20X?>"), u"L-2_X");
        QCOMPARE(codeIn("L-1_X<?plib-text L-1%20X?>Y"), u"L-1_XY");
    }

    void anEditedIrdiOverridesItsInstruction()
    {
        Dictionary dictionary = fromOntoml(pumpsXml()).dictionary;
        edit(dictionary, "STAGES", [](Element &property) { property.code = u"stage count"_s; });
        QByteArray xml = toOntoml(dictionary);
        QCOMPARE(findByCode(fromOntoml(xml).dictionary, u"stage count"_s).size(), 1);
        const Converted edited = fromOntoml(xml.replace("02-STAGE_COUNT", "02-STEPS"));
        QCOMPARE(coded(edited, "STEPS").code, u"STEPS");
    }

    void identifiersThatAreNoIrdiComeBack()
    {
        Dictionary dictionary = fromOntoml(pumpsXml()).dictionary;
        const UnitOptions options{u"0999/1///UNITS#U1"_s, {}, {u"0999/1///UNITS#U1##001"_s, u"u 2"_s}};
        edit(dictionary, "BORE", [&options](Element &property) {
            changeInnermostType(property, [&options](DataType &type) { type.unitOptions = options; });
        });
        const QByteArray xml = toOntoml(dictionary);
        QVERIFY(xml.contains("dic_unit_ref=\"0999-1---UNITS__0#05-U1#001\""));
        QCOMPARE(*ownInnermostType(coded(fromOntoml(xml), "BORE")).unitOptions, options);
    }
};

PLIB_TEST_SUITE(OntomlValuesTest)

} // namespace plib::test

#include "ontomlvaluestest.moc"
