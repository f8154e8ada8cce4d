#include "formats/ontoml/unitsml.h"

#include "dictionary/unitparser.h"
#include "formats/ontoml/ontoml.h"
#include "formats/ontoml/xmlreader.h"

#include <QDir>
#include <QRegularExpression>

namespace plib::ontoml {
namespace {

/// ECLASS has shipped its units encoded as UTF-8 twice over, so that "°C" reads "Â°C".
QString decodedFully(QStringView text)
{
    const QByteArray bytes = text.toLatin1();
    return text == QLatin1StringView(bytes) && bytes.isValidUtf8() ? QString::fromUtf8(bytes) : text.toString();
}

/// ECLASS has the symbol as the name, and HTML as the symbol. Other files have what the tags say.
QString symbolOfUnit(XmlNode unit)
{
    static const QRegularExpression markup(uR"(&#?\w+;|[<\\])"_s);
    XmlNode::List names = unit.children(u"UnitName");
    const auto *english =
        std::ranges::find_if(names, [](XmlNode name) { return name.attribute(u"lang").text().startsWith(u"en"); });
    QString best = decodedFully((english != names.end() ? *english : names.value(0)).text().trimmed());
    for (const XmlNode each : unit.children(u"UnitSymbol")) {
        const QString symbol = decodedFully(each.text().trimmed());
        if (best.isEmpty() || (!symbol.isEmpty() && symbol.size() < best.size() && !symbol.contains(markup)))
            best = symbol;
    }
    return best;
}

/// An xml:id cannot start with a digit or hold a "#", so ECLASS writes "0173-1#Z2-AAA034#001" as
/// "id0173-1xZ2-AAA034x001".
QString xmlIdOf(QStringView url)
{
    return url.startsWith(u'#') ? url.sliced(1).toString() : u"id"_s + url.toString().replace(u'#', u'x');
}

QString withoutVersion(const QString &irdi)
{
    return irdi.section(u'#', 0, 1);
}

} // namespace

Box<Unit> unitSpelt(const QString &symbol, const std::optional<Dimensions> &dimensions)
{
    const Box<Unit> certain = parseUnit(symbol);
    if (!dimensions)
        return certain ? certain : unitByName(symbol);
    // The dimensions tell the rad of radiation from the radian, and the picohenry from the pH of a liquid.
    const Box<Unit> parsed = certain ? certain : parseUnitLiterally(symbol);
    if (parsed && dimensionsOf(*parsed) == dimensions)
        return parsed;
    return Unit{.kind = UnitKind::NonSi, .name = symbol, .dimensions = *dimensions};
}

UnitCatalogue::UnitCatalogue(const QStringList &files, QString folder)
    : m_folder(std::move(folder))
{
    for (const QString &path : files) {
        try {
            readFile(path);
        } catch (const FileError &error) {
            throw FileError(
                tr("Its units cannot be read from %1. %2").arg(QDir::toNativeSeparators(path), error.message()));
        }
    }
}

void UnitCatalogue::readFile(const QString &path)
{
    XmlReader xml(path);
    readChildren(xml, 0);
}

void UnitCatalogue::readChildren(XmlReader &xml, int depth)
{
    constexpr int deepestSet = 4;
    for (XmlTree tree; xml.enter(); tree.clear()) {
        if (const bool isUnit = xml.name() == u"Unit"; isUnit || xml.name() == u"Dimension") {
            xml.readInto(tree);
            isUnit ? readUnit(tree.roots().front()) : readDimension(tree.roots().front());
        } else if (depth < deepestSet) {
            readChildren(xml, depth + 1);
        } else {
            xml.skip();
        }
    }
}

void UnitCatalogue::readUnit(XmlNode unit)
{
    const Entry entry{symbolOfUnit(unit), xmlIdOf(unit.attribute(u"dimensionURL").text())};
    QStringList keys{unit.attribute(u"id").text().toString()};
    for (const XmlNode code : unit.children(u"CodeListValue")) {
        const QString value = code.attribute(u"unitCodeValue").text().trimmed().toString();
        if (value.count(u'#') == 2 && !value.contains(u'&'))
            keys << value << withoutVersion(value);
    }
    for (const QString &key : std::as_const(keys)) {
        if (!entry.symbol.isEmpty() && !m_entries.contains(key))
            m_entries.insert(key, entry);
    }
}

void UnitCatalogue::readDimension(XmlNode dimension)
{
    constexpr QStringView tags[] = {
        u"Length",           u"Mass", u"Time", u"ElectricCurrent", u"ThermodynamicTemperature", u"AmountOfSubstance",
        u"LuminousIntensity"};
    const auto numberOr1 = [](XmlNode attribute) { return attribute ? attribute.text().toInt() : 1; };
    Dimensions dimensions;
    for (size_t index = 0; index < std::size(tags); ++index) {
        for (const XmlNode factor : dimension.children(tags[index])) {
            dimensions.exponents[index] += double(numberOr1(factor.attribute(u"powerNumerator")))
                                           / std::max(1, numberOr1(factor.attribute(u"powerDenominator")));
        }
    }
    m_dimensions.insert(dimension.attribute(u"id").text().toString(), dimensions);
}

const UnitCatalogue::Entry *UnitCatalogue::entryOf(const QString &irdi)
{
    for (const QString &key : {irdi, xmlIdOf(irdi), withoutVersion(irdi)}) {
        if (const auto found = m_entries.constFind(key); found != m_entries.cend())
            return &*found;
    }
    return nullptr;
}

Box<DictionaryUnit> UnitCatalogue::find(const QString &irdi)
{
    if (const auto found = m_found.constFind(irdi); found != m_found.cend())
        return *found;
    const QDir folder(m_folder);
    if (!m_unreadFiles)
        m_unreadFiles = folder.entryList({u"*.xml"_s, u"*.unitsml"_s}, QDir::Files, QDir::Name);
    while (!entryOf(irdi) && !m_unreadFiles->isEmpty()) {
        const QString name = m_unreadFiles->takeFirst();
        try {
            if (isUnitsFile(folder.filePath(name)))
                readFile(folder.filePath(name));
        } catch (const FileError &error) {
            m_losses.add(Losses::Fate::LeftOut, tr("the rest of the damaged file of units %1").arg(name),
                         error.message());
        }
    }
    Box<DictionaryUnit> &unit = m_found[irdi];
    if (const Entry *entry = entryOf(irdi)) {
        const auto known = m_dimensions.constFind(entry->dimensionId);
        const auto dimensions = known == m_dimensions.cend() ? std::nullopt : std::optional(*known);
        if (!dimensions && !parseUnit(entry->symbol))
            m_losses.add(Losses::Fate::Placeholder, tr("dimensions of units, taken to be those of a number"),
                         entry->symbol);
        unit = DictionaryUnit{unitSpelt(entry->symbol, dimensions), MathString{entry->symbol}};
    }
    return unit;
}

} // namespace plib::ontoml

bool plib::isUnitsFile(const QString &path)
{
    try {
        ontoml::XmlReader xml(path);
        return xml.enter() && (xml.name() == u"eclass_units" || xml.name() == u"UnitsML" || xml.name() == u"UnitSet");
    } catch (const FileError &) {
        return false;
    }
}
