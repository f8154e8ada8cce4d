#include "formats/parcels/faults.h"

namespace plib::parcels {
namespace {

struct FaultLine
{
    QString text;
    bool isKept = false;
};

/// A line for each of the first cells, with its cause. The rest share one line, since nobody reads thousands.
QList<FaultLine> linesAbout(const Parcel &parcel, QList<CellFault> faults)
{
    constexpr qsizetype mostLines = 200;
    const auto placeOf = [](const CellFault &fault) {
        return std::tuple(fault.place.sheet, fault.place.row, fault.place.column);
    };
    std::ranges::stable_sort(faults, {}, placeOf);
    // A value list is read once for texts and once for integers.
    const auto repeats = std::ranges::unique(faults, [&placeOf](const CellFault &a, const CellFault &b) {
        return placeOf(a) == placeOf(b) && a.cause == b.cause;
    });
    faults.resize(faults.size() - std::ssize(repeats));

    QList<FaultLine> lines;
    QStringList others;
    for (const CellFault &fault : std::as_const(faults)) {
        if (lines.size() < mostLines)
            lines.append({Parcels::tr("%1: %2").arg(parcel.nameOf(fault.place), fault.cause), fault.isKept});
        else
            others.append(parcel.nameOf(fault.place));
    }
    if (!others.isEmpty())
        lines.append({Parcels::tr("There are also faults in %1.").arg(others.join(u"; "_s))});
    return lines;
}

} // namespace

void listFaults(const Parcel &parcel, const QList<CellFault> &faults, Losses &losses)
{
    for (const FaultLine &line : linesAbout(parcel, faults)) {
        if (line.isKept)
            losses.add(Losses::Fate::Faulty, line.text);
        else
            losses.add(Losses::Fate::LeftOut, Parcels::tr("what cannot be read in %1").arg(line.text));
    }
}

void refuseFaults(const Parcel &parcel, const QList<CellFault> &faults)
{
    QStringList texts;
    for (const FaultLine &line : linesAbout(parcel, faults))
        texts.append(line.text);
    throw FileError(texts.join(u'\n'));
}

} // namespace plib::parcels
