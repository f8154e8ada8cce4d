#include "dictionary/unitdoubts.h"

#include <QRegularExpression>

#include <cmath>

namespace plib {
namespace {

bool isOneOfWords(QStringView word, QStringView words, Qt::CaseSensitivity sensitivity = Qt::CaseSensitive)
{
    return std::ranges::any_of(words.split(u' '),
                               [&](QStringView each) { return each.compare(word, sensitivity) == 0; });
}

/// Most of the 448 products of a prefix and a symbol are never used, and many are abbreviations: PS is horsepower, EA
/// is each, PN is nominal pressure, MT is a tonne, and MA is mA in capitals. So only these are taken for SI.
constexpr QStringView prefixedUnitsInUse =
    u"pm nm µm mm cm dm km ng µg mg kg ps ns µs ms pA nA µA mA kA mK nmol µmol mmol kmol mcd µrad mrad msr "
    u"mHz kHz MHz GHz THz µN mN cN daN kN MN µPa mPa dPa daPa hPa kPa MPa GPa nJ µJ mJ kJ MJ GJ TJ "
    u"pW nW µW mW kW MW GW TW pC nC µC mC nV µV mV kV MV fF pF nF µF mF nΩ µΩ mΩ kΩ MΩ GΩ TΩ nS µS mS "
    u"nWb µWb mWb nT µT mT nH µH mH mlm klm mlx klx mBq kBq MBq GBq TBq nGy µGy mGy cGy kGy nSv µSv mSv";

/// Conductivities, whose prefixes would be in doubt anywhere else.
constexpr QStringView certainAsAWhole = u"MS/m kS/m dS/m pS/m";

/// C for degrees, S for samples, T for turns, g for the acceleration, and masses that stand for their weights.
constexpr QStringView doubtfulAsAWhole = u"C/W C/s C/min C/h S/s T/min V/g mV/g pC/g kg/ms kg/cm² kg/mm² kg·cm "
                                         u"lb/inch² lb·ft ft·lb lb·inch inch·lb oz·inch inch·oz";

/// W/mK is per metre and kelvin, ppm/C is per degree, and L/H is per hour.
constexpr QStringView doubtfulAsDivisors = u"mK C mC F H S";

bool hasDimensions(const Unit &unit, const Dimensions &dimensions)
{
    return dimensionsOf(unit) == dimensions;
}

/// A4, H7 and K10 are a paper, a fit and a carbide grade.
bool hasUnlikelyPower(const UnitFactor &factor, bool standsAlone)
{
    const bool isLength = hasDimensions(*factor.unit, {{1}});
    const double highest = isLength ? 6 : 4;
    if (factor.exponent == 0 || std::abs(factor.exponent) > highest)
        return true;
    return standsAlone && factor.exponent > 1 && !isLength;
}

/// The second symbol only remarks on the first: "dB A", "% m", "deg F", "bar g".
bool isRemarkedOn(const UnitFactor &first, const UnitFactor &second)
{
    if (first.exponent < 0 || second.exponent < 0)
        return false;
    if (first.unit->kind == UnitKind::ContextDependent || first.unit->name == u"°")
        return true;
    return hasDimensions(*first.unit, {{-1, 1, -2}}) && isOneOfWords(symbolOf(*second.unit), u"g A d");
}

} // namespace

bool mayMeanSomethingElse(const QString &text, const Unit &unit)
{
    // "ms-1" is mostly metres per second, "m A" a milliampere, and capitals hide whether "MOHM" is milli or mega.
    static const QRegularExpression misleading(uR"((?<!\p{L})ms\^?-|^[mhd]\s+\p{L}+($|/)|MOHM)"_s);
    const QString symbol = symbolOf(unit);
    if (isOneOfWords(symbol, certainAsAWhole))
        return false;
    if (isOneOfWords(symbol, doubtfulAsAWhole) || text.contains(misleading))
        return true;
    const QList<UnitFactor> factors = unit.kind == UnitKind::Derived ? unit.factors : QList{UnitFactor{unit}};
    for (qsizetype index = 0; index < factors.size(); ++index) {
        const UnitFactor &factor = factors[index];
        const QString factorSymbol = symbolOf(*factor.unit);
        if (factor.unit->prefix && !isOneOfWords(factorSymbol, prefixedUnitsInUse))
            return true;
        if (factor.exponent < 0 && isOneOfWords(factorSymbol, doubtfulAsDivisors))
            return true;
        if (hasUnlikelyPower(factor, factors.size() == 1))
            return true;
        if (index > 0 && isRemarkedOn(factors[index - 1], factor))
            return true;
    }
    return false;
}

bool isTradeUnit(const QString &word)
{
    constexpr QStringView words =
        u"pc pcs pce piece pieces ea each stk st stück set pair pr pk pack box roll dozen doz "
        u"hp bhp cv ch kp kgf gf cal kcal btu eV keV MeV var kvar Mvar Wp kWp VAC VDC AC DC "
        u"atm torr Hg mmHg inHg mmWS mWS O barg bara psig psia ksi Nl Sm scfm cfm gpm gal qt pt cl dl hl ha "
        u"°F degF °dH °fH °Bx °Bé cP cSt HB HBW HRA HRB HRC HV Shore ShA ShD IRHD AWG kcmil mil thou TPI DN NPS "
        u"dBA dBC dBm dBi dBV dBµV ppb vol wt RH NTU tex dtex den ct mesh phon sone Bft mph kn nmi "
        u"bit kbit Mbit Gbit B kB MB GB TB byte kByte Bd kBd baud bps kbps Mbps px dpi fps a year month week";
    return isOneOfWords(word, words, Qt::CaseInsensitive);
}

} // namespace plib
