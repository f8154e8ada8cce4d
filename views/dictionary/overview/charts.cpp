#include "views/dictionary/overview/charts.h"

#include "authoring/languages.h"
#include "dictionary/days.h"
#include "dictionary/hierarchy.h"
#include "rules/ruleinfo.h"

#include <QLocale>

#include <map>

namespace plib {
namespace {

template<typename Key>
using MembersBy = std::map<Key, QList<BarMember>>;

template<typename Key, typename LabelOf>
QList<ChartBar> barsCounting(const MembersBy<Key> &groups, LabelOf labelOf)
{
    QList<ChartBar> bars;
    for (const auto &[key, members] : groups)
        bars.append({labelOf(key), double(members.size()), QLocale().toString(members.size()), members});
    return bars;
}

QList<ChartBar> longestFirst(QList<ChartBar> bars)
{
    std::ranges::stable_sort(bars, std::greater(), &ChartBar::length);
    return bars;
}

constexpr int lastBarKey = std::numeric_limits<int>::max();

/// A misspelt date still tells its year.
int yearOfLastChange(const Dates &dates)
{
    int year = 0;
    for (const QString &text : {dates.original, dates.version, dates.revision.value_or(QString())}) {
        const QDate day = isoDay(text);
        year = std::max(year, day.isValid() || text.isEmpty() ? day.year() : possibleDays(text).value(0).year());
    }
    return year > 0 ? year : lastBarKey;
}

} // namespace

QString Charts::title(ChartKind kind)
{
    return QStringList{tr("Classes by depth"), tr("Properties by type"), tr("Translation coverage"),
                       tr("Problems by rule"), tr("Elements by year of last change")}
        .at(int(kind));
}

Chart Charts::make(ChartKind kind, const Dictionary &dictionary, const Findings &findings)
{
    switch (kind) {
    case ChartKind::Depth:
        return {title(kind), tr("Classes"), tr("There are no classes yet. Add one in the navigator."), false,
                byDepth(dictionary)};
    case ChartKind::Types:
        return {title(kind), tr("Properties"), tr("There are no properties yet. Add one in the navigator."), false,
                byType(dictionary)};
    case ChartKind::Translations:
        return {title(kind), tr("Percent of the texts"), tr("There are no texts yet. Add a class in the navigator."),
                true, byLanguage(dictionary)};
    case ChartKind::Problems:
        return {title(kind), tr("Problems"), tr("There are no problems. Choose another plot above."), false,
                byRule(findings, dictionary.edition())};
    case ChartKind::Years:
        break;
    }
    return {title(kind), tr("Elements"), tr("There are no elements yet. Add a class in the navigator."), false,
            byYear(dictionary)};
}

QList<ChartBar> Charts::byDepth(const Dictionary &dictionary)
{
    // So that a chain of thousands neither makes as many bars, nor takes quadratic time.
    constexpr int deepest = 30;
    const Hierarchy hierarchy(dictionary);
    MembersBy<int> groups;
    for (const ElementId id : dictionary.ids(ElementKind::Class)) {
        if (!dictionary[id].isDescribed)
            continue;
        int depth = 1;
        ElementId top = id;
        for (; depth < deepest && hierarchy.parentOf(top); top = hierarchy.parentOf(top))
            ++depth;
        const bool isRooted = depth > 1 || !dictionary[id].as<Class>()->superclass;
        groups[isRooted ? depth : lastBarKey].append({id});
    }
    return barsCounting(groups, [](int depth) {
        return depth == lastBarKey ? tr("on or below a cycle")
               : depth == deepest  ? tr("level %1 or deeper").arg(depth)
               : depth == 1        ? tr("level 1 (roots)")
                                   : tr("level %1").arg(depth);
    });
}

QList<ChartBar> Charts::byType(const Dictionary &dictionary)
{
    MembersBy<std::optional<TypeKind>> groups;
    for (const ElementId id : dictionary.ids(ElementKind::Property)) {
        if (const auto *property = dictionary.described<Property>(id))
            groups[property->type ? std::optional(property->type->kind) : std::nullopt].append({id});
    }
    return longestFirst(barsCounting(
        groups, [](std::optional<TypeKind> kind) { return kind ? Printer::typeName(*kind) : tr("no type"); }));
}

QList<ChartBar> Charts::byLanguage(const Dictionary &dictionary)
{
    QList<ChartBar> bars;
    for (const Language &language : dictionary.languages()) {
        ChartBar bar{language.code.isEmpty() ? tr("not stated") : language.name()};
        qint64 total = 0, missing = 0;
        for (const ElementId id : dictionary.ids()) {
            if (!dictionary[id].isEditable())
                continue;
            forEachText(dictionary, id, [&](const TextPlace &place, const Text &text) {
                ++total;
                if (!lacksTranslation(dictionary, text, language))
                    return;
                ++missing;
                if (bar.members.isEmpty() || bar.members.constLast().element != id)
                    bar.members.append({id, place.attribute, language, place.row});
            });
        }
        if (total == 0)
            break;
        bar.length = 100.0 * double(total - missing) / double(total);
        // Rounded down, so that 100 % means all.
        bar.figure =
            missing == 0 ? tr("100 %") : tr("%1 %, %Ln text(s) missing", nullptr, int(missing)).arg(int(bar.length));
        bars.append(bar);
    }
    return bars;
}

QList<ChartBar> Charts::byRule(const Findings &findings, Edition edition)
{
    MembersBy<QLatin1StringView> groups;
    for (const Finding &finding : findings.all())
        groups[finding.rule].append({.element = finding.element, .finding = finding});
    QList<ChartBar> bars = barsCounting(groups, [](QLatin1StringView rule) { return QString(rule); });
    for (ChartBar &bar : bars) {
        if (const RuleInfo *rule = findRule(bar.members.constFirst().finding->rule, edition))
            bar.explanation = rule->explanation();
        // The bar counts problems, and the list has each element once.
        const auto repeats = std::ranges::unique(bar.members, [](const BarMember &one, const BarMember &other) {
            return one.element && one.element == other.element;
        });
        bar.members.erase(repeats.begin(), repeats.end());
    }
    return longestFirst(bars);
}

QList<ChartBar> Charts::byYear(const Dictionary &dictionary)
{
    MembersBy<int> groups;
    for (const ElementId id : dictionary.ids()) {
        const Element &element = dictionary[id];
        if (element.isDescribed && !element.as<Supplier>() && infoOf(Attribute::VersionDate).appliesTo(element))
            groups[yearOfLastChange(element.dates.valueOrDefault())].append({id});
    }
    return barsCounting(groups, [](int year) { return year == lastBarKey ? tr("no date") : QString::number(year); });
}

} // namespace plib
