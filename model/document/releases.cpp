#include "document/releases.h"

#include "dictionary/attribute.h"
#include "dictionary/identity.h"
#include "versioning/comparison.h"

#include <QCoreApplication>

namespace plib {

NumberSums NumberSums::of(const Dictionary &dictionary)
{
    NumberSums sums;
    for (const ElementId id : dictionary.ids()) {
        if (!dictionary[id].isDescribed)
            continue;
        const Numbers numbers = Numbers::of(dictionary[id]);
        sums.versions += numbers.version.toUInt();
        sums.revisions += numbers.revision.toUInt();
    }
    return sums;
}

bool canFollow(const Dictionary &earlier, const Dictionary &later)
{
    // The narrow policy asks for less, so it accepts a release under either.
    const Comparison comparison(alignedTo(later, earlier), later, {Policy::Narrow});
    return std::ranges::all_of(comparison.affected(), [&comparison](ElementId id) {
        return comparison.verdictOf(id) != Verdict::Forbidden && comparison.isNumberedEnough(id);
    });
}

bool hasHigherNumbers(const Element &element, const Element &other)
{
    const Numbers ours = Numbers::of(element);
    const Numbers theirs = Numbers::of(other);
    const std::strong_ordering versions = compareNumbers(ours.version, theirs.version);
    if (std::is_neq(versions))
        return std::is_gt(versions);
    return std::is_gt(compareNumbers(ours.revision, theirs.revision));
}

Element withNumbersAndDatesOf(const Element &released, Element element)
{
    if (Numbers::of(element) != Numbers::of(released)) {
        for (const Attribute attribute : {Attribute::Version, Attribute::Revision, Attribute::ContentVersion})
            infoOf(attribute).copy(released, element);
    }
    if (element.dates && released.dates) {
        Dates dates = *element.dates;
        dates.version = released.dates->version;
        dates.revision = released.dates->revision;
        element.dates = dates;
    }
    return element;
}

bool isCutShort(const LoadedFile &file)
{
    const auto instances = file.file().instances();
    // From the start of the last instance, since one with an open string reaches to the end of the file.
    const std::string_view tail = file.file().text().substr(instances.empty() ? 0 : instances.back().begin);
    return !QLatin1StringView(tail.data(), qsizetype(tail.size()))
                .contains(QLatin1StringView("END-ISO-10303-21"), Qt::CaseInsensitive);
}

QString cutShortNotice(const QString &fileName)
{
    return QCoreApplication::translate("Files", "%1 is cut short: it ends without END-ISO-10303-21, so a part of the "
                                                "dictionary may be missing.")
        .arg(fileName);
}

} // namespace plib
