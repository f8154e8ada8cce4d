#include "formats/parcels/parcels.h"

#include "dictionary/attribute.h"
#include "formats/parcels/parcel.h"
#include "versioning/comparison.h"

namespace plib {
namespace {

using parcels::Parcels;

/// Those whose wordings may stand on another list of languages, and still say the same.
bool holdsWordings(const AttributeInfo &info)
{
    using enum Attribute;
    return info.text || QList{Synonyms, Keywords, Values, Source, Deprecation}.contains(info.attribute);
}

void noteMissing(const Dictionary &dictionary, const Element &element, Losses &losses)
{
    if (const auto *catalogue = element.as<Catalogue>()) {
        const Element *ofClass = dictionary.find(element.scope);
        for (qsizetype part = 0; part < std::max(catalogue->parts.size(), qsizetype(1)); ++part)
            losses.add(Losses::Fate::LeftOut, Parcels::tr("parts; each class's can be exported as a table"),
                       ofClass ? ofClass->code : QString());
    } else {
        losses.add(Losses::Fate::LeftOut, Parcels::tr("elements that cannot be identified or described in a sheet"),
                   element.code);
    }
}

/// Found by reading the sheets back, so that the list holds whatever they lack.
Losses lostIn(const Dictionary &reread, const Dictionary &dictionary)
{
    const Dictionary aligned = alignedTo(dictionary, reread);
    const Printer printer(aligned, aligned.languages().first());
    Judge judge(dictionary, aligned);
    Losses losses;
    for (const ElementId id : aligned.changedSince(dictionary)) {
        const Element *before = dictionary.find(id), *after = aligned.find(id);
        if (!before) {
            losses.add(Losses::Fate::Placeholder,
                       Parcels::tr("suppliers and definition classes that the dictionary lacks"), after->code);
        } else if (!after || before->isDescribed != after->isDescribed) {
            noteMissing(dictionary, *before, losses);
        } else if (*before != *after) {
            const QList<Change> changes = judge.changesOf(id, false);
            for (const AttributeInfo &info : attributes()) {
                if (info.same(*before, *after)
                    || (holdsWordings(info) && std::ranges::count(changes, info.attribute, &Change::attribute) == 0))
                    continue;
                const bool isGone = info.print(printer, *after).isEmpty();
                losses.add(Losses::Fate::LeftOut,
                           (isGone ? Parcels::tr("the field “%1”") : Parcels::tr("a part of the field “%1”"))
                               .arg(info.label()),
                           before->code);
            }
        }
    }
    return losses;
}

} // namespace

Converted readParcels(const QStringList &paths, const Progress &progress)
{
    Losses losses;
    const parcels::Parcel parcel = parcels::parcelOf(paths, losses, progress.stage(0, 0.7));
    Converted read = parcels::dictionaryOf(parcel, progress.stage(0.7, 1), parcels::OnFaultyCells::ReadTheRest);
    read.losses.add(losses);
    return read;
}

Losses writeParcels(const Dictionary &dictionary, const std::function<void(QByteArrayView)> &write,
                    const Progress &progress)
{
    const parcels::Parcel parcel = parcels::parcelOf(dictionary, progress.stage(0, 0.15));
    Losses losses = lostIn(parcels::dictionaryOf(parcel, progress.stage(0.15, 0.35)).dictionary, dictionary);
    write(toXlsx(parcels::workbookOf(parcel), progress.stage(0.45, 1)));
    return losses;
}

} // namespace plib
