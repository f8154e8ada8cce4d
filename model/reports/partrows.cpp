#include "reports/partrows.h"

#include "dictionary/describedname.h"
#include "versioning/partkeys.h"

namespace plib {
namespace {

/// A line for each thing that it says, in an order that does not depend on the file.
QStringList partFacts(const Printer &printer, Part part, const Printer &namer, const Review &review)
{
    QStringList lines;
    const auto add = [&lines](const QString &label, const QString &value) {
        if (!value.isEmpty())
            lines.append(u"%1 = %2"_s.arg(label, value));
    };
    const auto inAllLanguages = [](const Text &text) {
        QStringList wordings;
        for (qsizetype index = 0; index < text.count(); ++index)
            wordings.append(text.at(index));
        return wordings.join(u" / ");
    };
    std::ranges::stable_sort(part.values, {}, &PropertyValue::property);
    for (const PropertyValue &value : std::as_const(part.values)) {
        const auto *text = std::get_if<Box<Text>>(&value.value);
        add(describedName(namer.dictionary().find(value.property) ? namer : printer, value.property,
                          review.references()),
            text ? inAllLanguages(**text) : printer.value(value).toString());
    }
    const PartIdentification known = part.identification.valueOrDefault();
    add(Review::tr("supplier’s number"), known.supplierId.value_or(QString()));
    add(Review::tr("supplier’s designation"), inAllLanguages(known.supplierDesignation));
    add(Review::tr("user’s number"), known.userId.value_or(QString()));
    add(Review::tr("user’s designation"), inAllLanguages(known.userDesignation));
    add(Review::tr("case of"), printer.links(part.caseOf).toString());
    return lines;
}

SideRow rowOfPart(const QString &label, const QStringList &before, const QStringList &after)
{
    // All that a part says would take many lines, and be harder to read for marks.
    if (before.isEmpty() || after.isEmpty())
        return {{}, label, MarkedText(before.join(u"; ")), MarkedText(after.join(u"; "))};
    const auto lackedBy = [](const QStringList &others, QStringList lines) {
        lines.removeIf([set = QSet(others.begin(), others.end())](const QString &line) { return set.contains(line); });
        return lines.join(u'\n');
    };
    return SideRow::of(label, lackedBy(after, before), lackedBy(before, after));
}

} // namespace

QString partLabel(const Printer &printer, const Part &part, const QList<ElementId> &keys, qsizetype row)
{
    QStringList values;
    for (const ElementId key : keys) {
        if (const PropertyValue *given = part.valueOf(key))
            values.append(printer.value(given->value).toString());
    }
    return values.isEmpty() ? Review::tr("row %1").arg(row + 1) : values.join(u" / ");
}

void listChangedParts(const Review &review, ElementId catalogue, const SideOptions &options, AttributeSides &sides)
{
    const auto catalogueIn = [catalogue](const Dictionary &dictionary) {
        const auto *described = dictionary.described<Catalogue>(catalogue);
        return described ? *described : Catalogue();
    };
    const Catalogue before = catalogueIn(review.older());
    Catalogue after = catalogueIn(review.newer());
    // Parts that stand alone have no key of their own.
    if (after.keys.isEmpty())
        after.keys = before.keys;
    const Printer older(review.older(), options.language), newer(review.newer(), options.language);
    const Likeness alike(review.older().languages().first(), review.newer().languages().first());

    const auto list = [&](Difference difference, const std::function<SideRow()> &row) {
        if (sides.rows.size() >= options.mostRows) {
            ++sides.furtherLeftOut;
            return;
        }
        sides.rows.append(row());
        sides.rows.last().difference = difference;
    };
    const QList<qsizetype> twins = matchParts(before, after);
    std::vector<bool> isKept(before.parts.size());
    for (qsizetype row = 0; row < twins.size(); ++row) {
        const Part &part = *after.parts[row];
        const Part *twin = twins[row] < 0 ? nullptr : before.parts[twins[row]].get();
        if (twin)
            isKept[twins[row]] = true;
        if (twin && alike(*twin, part)
            && alike(twin->identification.valueOrDefault(), part.identification.valueOrDefault())) {
            ++sides.unchangedLeftOut;
            continue;
        }
        list(twin ? Difference::Changed : Difference::Added, [&] {
            // One name for both, so that a property's new name is no change to the part.
            return rowOfPart(partLabel(newer, part, after.keys, row),
                             twin ? partFacts(older, *twin, newer, review) : QStringList(),
                             partFacts(newer, part, newer, review));
        });
    }
    for (qsizetype row = 0; row < before.parts.size(); ++row) {
        if (const Part &part = *before.parts[row]; !isKept[row])
            list(Difference::Removed, [&] {
                return rowOfPart(partLabel(older, part, after.keys, row), partFacts(older, part, older, review), {});
            });
    }
}

} // namespace plib
