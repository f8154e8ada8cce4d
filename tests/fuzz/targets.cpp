// What is done with an input of each kind, and the inputs to start from.
#include "tests/fuzz/targets.h"

#include "authoring/editing.h"
#include "authoring/editionconversion.h"
#include "authoring/inputerror.h"
#include "authoring/setting.h"
#include "dictionary/unitparser.h"
#include "dictionary/valueformat.h"
#include "document/importing.h"
#include "formats/ontoml/ontoml.h"
#include "formats/parcels/parcel.h"
#include "formats/parcels/parcels.h"
#include "parts/partexport.h"
#include "parts/partimport.h"
#include "sheets/tablereader.h"
#include "tables/xlsreader.h"
#include "tests/fuzz/journey.h"
#include "tests/model/fixtures.h"
#include "tests/model/parts/valvefile.h"
#include "tests/support/archives.h"
#include "tests/support/oldworkbook.h"

namespace plib::fuzz {
namespace {

/// Between the files of an input that stands for a folder or an archive.
constexpr char fileBreak = '\f';

quint32 seedOf(const QByteArray &input)
{
    return qChecksum(input);
}

/// Null if it is refused.
template<typename Read>
std::shared_ptr<const LoadedFile> travelled(const QByteArray &input, Read read)
{
    std::shared_ptr<const LoadedFile> loaded;
    try {
        loaded = read();
    } catch (const FileError &error) {
        require(!error.message().isEmpty(), "a refusal says why");
        return {};
    }
    travel(loaded, seedOf(input));
    return loaded;
}

bool runPart21(const QByteArray &input)
{
    const auto loaded = travelled(input, [&] { return LoadedFile::read(input); });
    require(!loaded || loaded->bytes() == input, "the bytes are kept as they were read");
    return bool(loaded);
}

bool runOntoml(const QByteArray &input)
{
    const QByteArrayList files = input.split(fileBreak);
    const QString folder = folderWith({{u"a.xml"_s, files.first()}, {u"units.xml"_s, files.value(1)}});
    return bool(travelled(input, [&] { return importFile(folder + u"/a.xml"_s, ontomlFormat(), {}, {}); }));
}

bool runParcels(const QByteArray &input)
{
    QList<std::pair<QString, QByteArray>> files;
    for (const QByteArray &sheet : input.split(fileBreak).mid(0, 10))
        files.append({u"%1.csv"_s.arg(files.size()), sheet});
    return bool(travelled(input, [&] { return importFile(folderWith(files), parcelsFormat(), {}, {}); }));
}

/// A valid file of each edition, with its findings.
const Checker &checkedValves(Edition edition, std::shared_ptr<const LoadedFile> &loaded)
{
    static const std::array files{LoadedFile::read(test::valveFile(Edition::Of1998)),
                                  LoadedFile::read(test::valveFile(Edition::Of2012))};
    static const std::array checkers{Checker(files[0]), Checker(files[1])};
    const size_t index = edition == Edition::Of1998 ? 0 : 1;
    loaded = files[index];
    return checkers[index];
}

/// As if it were typed into the field of a property.
bool typeAndSave(Attribute attribute, const QByteArray &input)
{
    std::shared_ptr<const LoadedFile> loaded;
    Checker checker = checkedValves(seedOf(input) % 2 == 0 ? Edition::Of1998 : Edition::Of2012, loaded);
    Dictionary edited = loaded->dictionary();
    try {
        changeElement(edited, test::idOf(edited, "HEAT"), [&](Element &element) {
            element = withValue(edited, element, attribute, edited.languages().first(), QString::fromUtf8(input));
        });
    } catch (const InputError &) {
        return false;
    }
    checker.update(edited);
    compareAndSave(*loaded, edited, true);
    return true;
}

bool runFormat(const QByteArray &input)
{
    const QString text = QString::fromUtf8(input);
    const std::optional<ValueFormat> format = ValueFormat::readLeniently(text);
    require(format || !ValueFormat::read(text), "a well-spelt format is also read leniently");
    if (format) {
        require(!format->explanation().isEmpty(), "a format is explained");
        const QString example = format->example();
        format->admits(example.toDouble());
        for (const Edition edition : {Edition::Of1998, Edition::Of2012}) {
            format->admits(example, edition);
            const auto again = ValueFormat::readLeniently(format->spelling(edition));
            require(again && again->spelling(edition) == format->spelling(edition), "a format reads as it is spelt");
        }
    }
    return typeAndSave(Attribute::Format, input) && format;
}

bool runUnit(const QByteArray &input)
{
    const Box<Unit> unit = parseUnit(QString::fromUtf8(input));
    if (unit) {
        parseUnit(symbolOf(*unit));
        scaleOf(*unit);
        require(!areDifferentUnits(*unit, *unit), "a unit equals itself");
        if (const std::optional<Dimensions> dimensions = dimensionsOf(*unit))
            symbolOf(*dimensions);
    }
    return typeAndSave(Attribute::Unit, input) && unit;
}

bool importParts(const std::function<Workbook()> &read)
{
    std::shared_ptr<const LoadedFile> loaded;
    Checker checker = checkedValves(Edition::Of1998, loaded);
    const Dictionary &world = loaded->dictionary();
    static const ElementId valve = test::idOf(world, "VALVE");
    static const QList<PartColumn> columns = columnsOf(world, valve, {}, ColumnSet::All);
    static const ColumnMatcher matcher(world, columns, world.languages().first());
    Dictionary edited = world;
    try {
        ImportRequest request{world, valve, columns, world.languages().first()};
        request.table = tableIn({read()}, matcher.vocabulary());
        request.mappings = matcher.mappingsOf(request.table);
        request.keys = {test::idOf(world, "MARK")};
        PartChanges changes = planImport(request).changes();
        // Where further columns make every row faulty, the first alone may still give parts.
        if (changes.added.isEmpty()) {
            std::fill(request.mappings.begin() + 1, request.mappings.end(), ColumnMapping());
            changes = planImport(request).changes();
        }
        if (changes.added.isEmpty())
            return false;
        changeParts(edited, world, valve, changes);
    } catch (const FileError &) {
        return false;
    } catch (const InputError &) {
        return false;
    }
    checker.update(edited);
    compareAndSave(*loaded, edited, true);
    readCsv(exportedParts(edited, valve, world.languages().first(), TableFormat::Csv));
    return true;
}

bool runCsv(const QByteArray &input)
{
    return importParts([&] { return readCsv(input); });
}

/// An archive's checksums would turn away nearly every input, so most are its parts: a name, a line end, and XML.
bool runXlsx(const QByteArray &input)
{
    test::ArchiveFiles parts;
    for (const QByteArray &part : input.split(fileBreak))
        parts.append({part.left(part.indexOf('\n')), part.mid(part.indexOf('\n') + 1)});
    return importParts([&] { return readXlsx(input.startsWith("PK") ? input : test::zipOf(parts)); });
}

bool runXls(const QByteArray &input)
{
    return importParts([&] { return readXls(input); });
}

/// What `write` makes of each dictionary, in the 2012 edition.
QByteArrayList exported(const QByteArrayList &dictionaries, QByteArray (*write)(const Dictionary &))
{
    QByteArrayList files;
    for (const QByteArray &bytes : dictionaries) {
        try {
            files.append(write(convertedTo(Edition::Of2012, LoadedFile::read(bytes)->dictionary()).dictionary));
        } catch (const FileError &) {
            continue;
        }
    }
    return files;
}

QByteArrayList ontomlSeeds(const QByteArrayList &dictionaries)
{
    const QByteArray pumps = test::readFile(test::testDataPath(u"model/ontoml/pumps.xml"_s));
    const QByteArray units =
        "<UnitsML><UnitSet>\n<Unit dimensionURL='#l'><UnitName>millimetre</UnitName><UnitSymbol>mm</UnitSymbol>"
        "<CodeListValue codeListName='IRDI' unitCodeValue='0999-1#05-MM#001'/></Unit>\n</UnitSet><DimensionSet>\n"
        "<Dimension xml:id='l'><Length powerNumerator='1'/></Dimension>\n</DimensionSet></UnitsML>";
    return QByteArrayList{pumps + fileBreak + units} + exported(dictionaries, [](const Dictionary &dictionary) {
               QByteArray xml;
               writeOntoml(dictionary, [&xml](QByteArrayView piece) { xml += piece; }, {});
               return xml;
           });
}

QByteArrayList parcelSeeds(const QByteArrayList &dictionaries)
{
    return exported(dictionaries, [](const Dictionary &dictionary) {
        QByteArrayList sheets;
        for (const Sheet &sheet : parcels::workbookOf(parcels::parcelOf(dictionary, {})).sheets)
            sheets.append(toCsv(sheet));
        return sheets.join(fileBreak);
    });
}

QByteArrayList formatSeeds(const QByteArrayList &)
{
    return QByteArray("NR1 S..4|NR2..3.3|NR3 S..3.3ES2|NR4 S..2N3D3|X..17|A 3|M..(nx35)|B 1|N(2x8)|nr2 3,3").split('|');
}

QByteArrayList unitSeeds(const QByteArrayList &)
{
    return QByteArray("mm|N·m|kWh|kg/m^3|g cm-3|N/mm²|W/(m*K)|°C|1/min|%|inch|m^0.5|µΩ.m|bar|s⁻¹").split('|');
}

QByteArrayList csvSeeds(const QByteArrayList &)
{
    return {
        "MARK,BORE,OUTER,TURNS,FINISH,SHUT\r\nA1,1.5,\"2\",3,ZN,true\r\n\"B \"\"2\"\"\",1e2,1/2,-4,plain,no\r\n",
        "sep=;\nValves\n\nMark;Innenma\xDF [in];D (cm);WALL min;WALL max\n;;;mm;mm\n=\"007\";1,5;1.000,5;1;2 mm\n",
        "MARK\tHEAT\tFLOW\tHOLES\tNOTES\nA\t20 °C\t5\t1; 2; 3\ta; \"b; c\"\nB\t293 K\t6\t[1, 2, 3]\t(x)\n",
        "MARK,MAIN,SPARES,order number,designation\nA,(BORE=1 in),(MARK=a); (class=RING; TURNS=2),7,b\n",
        QByteArray("\xFF\xFEM\0A\0R\0K\0\n\0a\0", 14),
    };
}

QByteArrayList xlsxSeeds(const QByteArrayList &)
{
    test::ArchiveFiles parts = test::partsOfForeignBook(
        "\n<row r='1'><c t='s'><v>0</v></c><c t='str'><f>A1</f><v>BORE</v></c><c r='D1' t='s'><v>1</v></c></row>"
        "\n<row><c s='3'><v>7</v></c><c s='4'><v>2.5</v></c><c s='2'><v>0.07</v></c><c t='b'><v>1</v></c></row>"
        "\n<row r='5'><c s='1'><v>46081</v></c><c t='e'><v>#N/A</v></c><c t='d'><v>2026-02-28T10:00:00</v></c></row>"
        "\n<row><c t='inlineStr'><is><r><t>a_x000D_&#228;</t></r><rPh><t>no</t></rPh></is></c></row>\n");
    parts[1].second.replace("</Rel", "<Relationship Id='t' Type='t/sharedStrings' Target='texts.xml'/></Rel");
    parts.emplace_back("xl/texts.xml", "<sst><si><t>MARK</t></si><si><t><![CDATA[SHUT]]></t></si><!-- c --></sst>");
    QByteArrayList pieces;
    for (const auto &[name, xml] : std::as_const(parts))
        pieces.append(name + '\n' + xml);
    return {pieces.join(fileBreak), test::zipOf(parts), toXlsx(readCsv(csvSeeds({}).first()))};
}

QByteArrayList xlsSeeds(const QByteArrayList &)
{
    return {test::xls::sampleBook(), test::xls::containerOf(test::xls::sampleBook())};
}

} // namespace

std::span<const Target> targets()
{
    static constexpr Target all[] = {
        {"part21", runPart21, [](const QByteArrayList &dictionaries) { return dictionaries; }},
        {"format", runFormat, formatSeeds},
        {"unit", runUnit, unitSeeds},
        {"csv", runCsv, csvSeeds},
        {"xlsx", runXlsx, xlsxSeeds},
        {"xls", runXls, xlsSeeds},
        {"ontoml", runOntoml, ontomlSeeds},
        {"parcels", runParcels, parcelSeeds},
    };
    return all;
}

QByteArrayList smallDictionaries()
{
    return {test::smallFile(), test::valveFile(Edition::Of1998), test::valveFile(Edition::Of2012)};
}

} // namespace plib::fuzz
