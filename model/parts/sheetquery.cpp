#include "parts/sheetquery.h"

#include "base/parallel.h"

#include <cmath>
#include <numeric>

namespace plib {
namespace {

constexpr double noPosition = std::numeric_limits<double>::quiet_NaN();

double numberOfCell(const Value &value)
{
    if (const auto *whole = std::get_if<qint64>(&value))
        return double(*whole);
    const auto *real = std::get_if<double>(&value);
    return real && std::isfinite(*real) ? *real : noPosition;
}

/// What `read` makes of each of the entries, on all cores.
template<typename Read>
auto gathered(const QList<int> &entries, Read read)
{
    std::vector<decltype(read(0))> results(entries.size());
    forEachBatch(entries.size(), [&](qsizetype begin, qsizetype end) {
        for (qsizetype index = begin; index < end; ++index)
            results[index] = read(entries[index]);
    });
    return results;
}

bool passesFilter(const PartSheet &sheet, int entry, int column, const ColumnFilter &filter)
{
    const Value value = sheet.value(entry, column);
    const double number = numberOfCell(value);
    if ((filter.least && !(number >= *filter.least)) || (filter.most && !(number <= *filter.most)))
        return false;
    if (!filter.values && filter.contained.isEmpty())
        return true;
    const CellFormat &format = sheet.format(column);
    const QString shown = format.shown(value, sheet.language());
    return (!filter.values || filter.values->contains(shown))
           && (shown.contains(filter.contained, Qt::CaseInsensitive)
               || (sheet.isCoded(column) && format.text(value).contains(filter.contained, Qt::CaseInsensitive)));
}

ColumnScale scaleOfTexts(const std::vector<QString> &texts, const SortKey &keyOf)
{
    QHash<QString, int> indices;
    QStringList distinct;
    std::vector<int> indexOfText;
    indexOfText.reserve(texts.size());
    for (const QString &text : texts) {
        int &index = indices[text];
        if (index == 0 && !text.isEmpty()) {
            distinct.append(text);
            index = int(distinct.size());
        }
        indexOfText.push_back(index - 1);
    }
    QList<int> order(distinct.size());
    std::iota(order.begin(), order.end(), 0);
    const std::vector<QString> keys = gathered(order, [&](int index) { return keyOf(distinct.at(index)); });
    std::ranges::stable_sort(order, [&keys](int a, int b) { return keys[a] < keys[b]; });

    ColumnScale scale;
    std::vector<int> ranks(order.size());
    for (const int index : std::as_const(order)) {
        ranks[index] = int(scale.labels.size());
        scale.labels.append(distinct.at(index));
    }
    scale.positions.reserve(texts.size());
    for (const int index : indexOfText)
        scale.positions.push_back(index < 0 ? noPosition : ranks[index]);
    return scale;
}

} // namespace

void sortEntries(const PartSheet &sheet, QList<int> &entries, int column, Qt::SortOrder order, const SortKey &keyOf)
{
    struct Keyed
    {
        std::variant<std::monostate, double, QString> key;
        int entry = 0;
    };
    const bool holdsNumbers = sheet.column(column).holdsNumbers();
    std::vector<Keyed> keyed = gathered(entries, [&](int entry) {
        const Value value = sheet.value(entry, column);
        if (const double number = numberOfCell(value); holdsNumbers && !std::isnan(number))
            return Keyed{number, entry};
        const QString shown = sheet.brief(entry, column);
        return shown.isEmpty() ? Keyed{{}, entry} : Keyed{keyOf(shown), entry};
    });
    const auto empty = std::ranges::stable_partition(keyed, [](const Keyed &each) { return each.key.index() > 0; });
    std::stable_sort(keyed.begin(), empty.begin(), [order](const Keyed &a, const Keyed &b) {
        return order == Qt::AscendingOrder ? a.key < b.key : b.key < a.key;
    });
    std::ranges::transform(keyed, entries.begin(), &Keyed::entry);
}

QList<int> filteredEntries(const PartSheet &sheet, const QList<ColumnFilter> &filters)
{
    QList<int> entries(sheet.size());
    std::iota(entries.begin(), entries.end(), 0);
    for (const ColumnFilter &filter : filters) {
        const int column = sheet.indexOf(filter.column);
        if (column < 0)
            continue;
        const std::vector<int> kept =
            gathered(entries, [&](int entry) { return passesFilter(sheet, entry, column, filter) ? entry : -1; });
        entries.clear();
        std::ranges::copy_if(kept, std::back_inserter(entries), [](int entry) { return entry >= 0; });
    }
    return entries;
}

ColumnScale scaleOf(const PartSheet &sheet, const QList<int> &entries, int column, const SortKey &keyOf)
{
    if (!sheet.column(column).holdsNumbers())
        return scaleOfTexts(gathered(entries, [&](int entry) { return sheet.brief(entry, column); }), keyOf);
    ColumnScale scale{gathered(entries, [&](int entry) { return numberOfCell(sheet.value(entry, column)); })};
    scale.isWhole = std::ranges::all_of(scale.positions, [](double each) { return !(std::floor(each) < each); });
    return scale;
}

Bins Bins::of(const ColumnScale &scale)
{
    constexpr double mostBins = 40;
    double least = std::numeric_limits<double>::infinity(), most = -least;
    for (const double position : scale.positions) {
        least = position < least ? position : least;
        most = position > most ? position : most;
    }
    if (least > most)
        return {};
    // Divided first: the distance itself may be more than a double holds.
    const double rough = most / mostBins - least / mostBins;
    double width = 1;
    if (rough > (scale.isWhole ? 1 : 0)) {
        const double power = std::pow(10, std::floor(std::log10(rough)));
        width = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    }
    // A bin for each integer has that in its middle.
    const bool isCentred = least == most || (scale.isWhole && width == 1);
    Bins bins{isCentred ? least - 0.5 : std::floor(least / width + 1e-9) * width, width, 2 * int(mostBins)};
    bins.count = std::max(0, bins.indexOf(most)) + 1;
    return bins;
}

int Bins::indexOf(double position) const
{
    // So that 0.3 falls into the bin that starts at 0.3, though three times 0.1 is a little more.
    const double bin = std::floor((position - start) / width + 1e-7);
    return bin >= 0 && bin < count ? int(bin) : -1;
}

} // namespace plib
