#include "parts/columnmatcher.h"

#include "dictionary/printer.h"
#include "sheets/unitconversion.h"

#include <QLocale>
#include <QRegularExpression>

#include <numeric>

namespace plib {
namespace {

enum AliasRank : quint8 { Exported, ByCode, ByName, BySymbol, BySynonym, ByCustom, Shortened = 8 };

/// Punctuation counts as a space.
QString wordsOf(const QString &text)
{
    QString words = text.normalized(QString::NormalizationForm_KC);
    for (QChar &character : words) {
        if (character.isPunct() || character == u'|' || character == u'›'
            || character.category() == QChar::Other_Format)
            character = u' ';
    }
    return words.simplified();
}

QString foldedHeading(const QString &text)
{
    // Capitals have no ß.
    return wordsOf(text).toCaseFolded().replace(u'ß', u"ss"_s);
}

QStringList customaryNames(PartColumn::Kind kind)
{
    const QString lists[] = {
        u"order number|order no|order code|ordering code|part number|part no|item number|item no|article number|"
        "article no|catalogue number|catalog number|sku|supplier identification|supplier id|bestellnummer|bestellnr|"
        "bestell nr|artikelnummer|artikelnr|art nr|référence|numéro de commande|артикул|номер для заказа"_s,
        u"designation|supplier designation|bezeichnung|benennung|désignation|обозначение|наименование"_s,
        u"user's number|user number|user identification|user id"_s,
        u"user's designation|user designation"_s,
        {},
        u"class"_s};
    return lists[size_t(kind)].split(u'|', Qt::SkipEmptyParts);
}

QStringList wordsForLevel(Level level)
{
    const QString lists[] = {u"min minimum minimal"_s, u"nom nominal"_s, u"typ typical"_s, u"max maximum maximal"_s};
    return lists[size_t(level)].split(u' ') << Printer::level(level);
}

} // namespace

ColumnMatcher::ColumnMatcher(const Dictionary &world, QList<PartColumn> columns, const Language &language)
    : m_columns(std::move(columns))
{
    const QList<Language> languages = world.languages();
    for (qsizetype index = 0; index < m_columns.size(); ++index) {
        const PartColumn &column = m_columns.at(index);
        QList<Alias> aliases = qualified(aliasesOf(world, column), column, language);
        for (const Language &each : languages) {
            ColumnHeading heading = headingOf(world, column, each);
            heading.unit.clear();
            // A property that is called "designation" has its code to tell it apart.
            aliases.append({heading.toString(), Exported});
            aliases.append({heading.code, ByCode});
            aliases.append({heading.english, Exported});
            if (heading.code.isEmpty())
                aliases.append({heading.name, Exported});
        }
        for (const Alias &alias : std::as_const(aliases))
            m_hits[foldedHeading(alias.text)].append({index, alias});
        m_names.append(headingOf(world, column, language).toString());
    }
    m_hits.remove({});
}

QList<ColumnMatcher::Alias> ColumnMatcher::aliasesOf(const Dictionary &world, ElementId property)
{
    const Element *element = world.find(property);
    if (!element)
        return {};
    QList<Alias> aliases{{element->code, ByCode}};
    for (qsizetype index = 0; index < element->names.preferred.count(); ++index)
        aliases.append({element->names.preferred.at(index), ByName});
    for (qsizetype index = 0; index < element->names.shortName.count(); ++index)
        aliases.append({element->names.shortName.at(index), BySymbol});
    for (const Label &synonym : element->names.synonyms)
        aliases.append({synonym.text, BySynonym});
    if (const auto *details = element->as<Property>()) {
        if (details->symbol)
            aliases.append({details->symbol->text, BySymbol});
        for (const MathString &symbol : details->otherSymbols)
            aliases.append({symbol.text, BySynonym});
    }
    aliases.removeIf([](const Alias &alias) { return wordsOf(alias.text).isEmpty(); });
    return aliases;
}

QList<ColumnMatcher::Alias> ColumnMatcher::aliasesOf(const Dictionary &world, const PartColumn &column)
{
    QList<Alias> own = aliasesOf(world, column.property);
    for (const QString &name : customaryNames(column.kind))
        own.append({name, ByCustom});
    const ElementId outer = column.dependent            ? column.dependent
                            : column.features.isEmpty() ? ElementId()
                                                        : column.features.last().property;
    if (!outer)
        return own;
    QList<Alias> aliases;
    const QList<Alias> prefixes = aliasesOf(world, outer);
    for (const Alias &alias : std::as_const(own)) {
        aliases.append({alias.text, alias.rank + Shortened});
        for (const Alias &prefix : prefixes) {
            aliases.append({prefix.text + u' ' + alias.text, BySynonym});
            if (column.dependent)
                aliases.append({prefix.text + u" at "_s + alias.text, BySynonym});
        }
    }
    return aliases;
}

QList<ColumnMatcher::Alias> ColumnMatcher::qualified(const QList<Alias> &aliases, const PartColumn &column,
                                                     const Language &language)
{
    if (!column.level && !column.language)
        return aliases;
    QStringList words;
    // Without the word, it is the usual level or language. Where none is, the heading fits several columns.
    bool isUsual = column.level == Level::Nom;
    if (column.level) {
        words = wordsForLevel(*column.level);
    } else {
        words = {column.language->tag(), column.language->name(), QLocale(column.language->code).nativeLanguageName(),
                 QLocale::languageToString(QLocale::codeToLanguage(column.language->code))};
        isUsual = *column.language == language;
    }
    QList<Alias> all;
    for (const Alias &alias : aliases) {
        all.append({alias.text, alias.rank + (isUsual ? 1 : 2)});
        for (const QString &word : std::as_const(words))
            all << Alias{alias.text + u' ' + word, alias.rank} << Alias{word + u' ' + alias.text, alias.rank}
                << Alias{alias.text + word, alias.rank + Shortened};
    }
    return all;
}

ColumnMatcher::Match ColumnMatcher::lookUp(const QString &text) const
{
    // Symbols differ by their case alone: d and D. So the same case counts for more than the kind of name.
    constexpr int otherCase = 4;
    const QString words = wordsOf(text);
    Match best;
    for (const Hit &hit : m_hits.value(foldedHeading(text))) {
        const int rank =
            hit.alias.rank
            + (hit.alias.rank == Exported || wordsOf(hit.alias.text) == words || words.size() > 3 ? 0 : otherCase);
        if (best.columns.isEmpty() || rank < best.rank)
            best = {{hit.column}, rank};
        else if (rank == best.rank && !best.columns.contains(hit.column))
            best.columns.append(hit.column);
    }
    return best;
}

/// "cutting diameter (DC)", "DC – cutting diameter": the piece that says most decides.
ColumnMatcher::Match ColumnMatcher::matchPieces(const QString &heading) const
{
    static const QRegularExpression between(uR"([()\[\]|:\n]|\s[-–]\s)"_s);
    const QStringList pieces = heading.split(between, Qt::SkipEmptyParts);
    Match best;
    QStringList others;
    for (const QString &piece : pieces) {
        // Behind a name, "(m)" is metres before it is the symbol of a mass.
        const Match found = &piece != &pieces.first() && !best.columns.isEmpty() && isKnownUnit(piece.trimmed())
                                ? Match()
                                : lookUp(piece);
        if (found.columns.isEmpty() && !piece.trimmed().isEmpty())
            others.append(piece.trimmed());
        else if (!found.columns.isEmpty()
                 && (best.columns.isEmpty()
                     || std::pair(found.rank, found.columns.size()) < std::pair(best.rank, best.columns.size())))
            best = found;
    }
    if (best.columns.isEmpty())
        return {};
    // What follows a measure's name in brackets is its unit, even an unknown one: to pass it over could misread all.
    const PartColumn &column = m_columns[best.columns.first()];
    for (const QString &other : std::as_const(others)) {
        const bool isLast = heading.endsWith(u'(' + other + u')');
        if (column.holdsNumbers() && (isKnownUnit(other) || (isLast && !unitSymbolOf(*column.type).isEmpty())))
            best.unit = other;
    }
    best.rank += Shortened;
    best.isPiece = true;
    return best;
}

ColumnMatcher::Match ColumnMatcher::match(const QString &heading) const
{
    constexpr qsizetype longest = 600;
    if (heading.size() > longest)
        return {};
    const QString text = heading.simplified();
    // A sign for a unit is punctuation, and must not vanish with the rest of it.
    const QList<NameAndUnit> splits = splitsBeforeUnit(text);
    const bool endsInSign = !splits.isEmpty() && wordsOf(splits.first().unit).isEmpty();
    Match found = endsInSign ? Match() : lookUp(text);
    for (const bool byPieces : {false, true}) {
        for (const auto &[name, unit] : splits) {
            if (!found.columns.isEmpty())
                return found;
            found = byPieces ? matchPieces(name.trimmed()) : lookUp(name);
            found.unit = unit == u"-" || unit == u"–" ? QString() : unit;
        }
    }
    return found.columns.isEmpty() ? matchPieces(heading.trimmed()) : found;
}

HeadingVocabulary ColumnMatcher::vocabulary() const
{
    return [this](const QString &heading) -> std::optional<HeadingMeaning> {
        const Match found = match(heading);
        if (found.columns.isEmpty())
            return std::nullopt;
        const qsizetype target = found.columns.first();
        const PartColumn &column = m_columns[target];
        const bool isMeasure = column.holdsNumbers() && !unitSymbolOf(*column.type).isEmpty();
        return HeadingMeaning{target, column.holdsNumbers(), !found.isPiece, found.unit, isMeasure};
    };
}

qsizetype ColumnMatcher::targetCalled(const QString &heading) const
{
    const Match found = match(heading);
    return found.columns.size() == 1 ? found.columns.first() : -1;
}

QList<ColumnMapping> ColumnMatcher::mappingsOf(const Table &table) const
{
    QList<ColumnMapping> mappings;
    QList<Match> matches;
    for (const TableColumn &column : table.columns) {
        mappings.append({.unit = column.heading.unit});
        matches.append(column.heading.meaning && !column.holdsUnits ? match(column.heading.text) : Match());
    }

    // The surest first, so that they leave fewer choices to the others.
    QList<qsizetype> order(mappings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&matches](qsizetype index) {
        return std::pair(matches.at(index).columns.size(), matches.at(index).rank);
    });
    QHash<qsizetype, qsizetype> sources;
    for (const qsizetype index : std::as_const(order)) {
        const Match &found = matches.at(index);
        const TableColumn &column = table.columns[index];
        ColumnMapping &mapping = mappings[index];
        QList<qsizetype> free = found.columns;
        free.removeIf([&sources](qsizetype target) { return sources.contains(target); });
        if (column.holdsUnits)
            continue;
        if (found.columns.isEmpty()) {
            mapping.whyUnused =
                column.heading.text.isEmpty() ? tr("it has no heading") : tr("no property of the class is called so");
        } else if (free.isEmpty()) {
            mapRival(table, matches, index, sources[found.columns.first()], mappings);
        } else if (found.columns.size() > 1 && found.rank != Exported
                   && (free.size() > 1 || m_columns[free.first()].level)) {
            mapping.whyUnused =
                tr("it could be “%1” or “%2”").arg(m_names[found.columns[0]], m_names[found.columns[1]]);
        } else {
            mapping.target = free.first();
            sources.insert(mapping.target, index);
        }
    }
    return mappings;
}

/// `column` names a target that `first` has taken.
void ColumnMatcher::mapRival(const Table &table, const QList<Match> &matches, qsizetype column, qsizetype first,
                             QList<ColumnMapping> &mappings) const
{
    const Heading &heading = table.columns[column].heading, &other = table.columns[first].heading;
    const auto unitsOf = [](const Heading &each) { return each.unit + each.hints.value(0).unit; };
    const auto letterOf = [&table](qsizetype each) { return columnLetters(table.columns[each].sheetColumn); };
    const bool isAsSure = matches[column].rank == matches[first].rank;
    const bool isInOtherUnit = unitsOf(heading) != unitsOf(other);
    if (matches[column].columns.size() > 1 || (!isAsSure && !isInOtherUnit)) {
        mappings[column].whyUnused = tr("column %1 holds the same").arg(letterOf(first));
    } else if (heading.group == other.group || isInOtherUnit) {
        mappings[column].target = mappings[first].target;
        mappings[column].whyUnused = mappings[first].whyUnused;
    } else {
        // The length of the product and that of its packing: only the user knows which is meant.
        mappings[first].target = -1;
        mappings[first].whyUnused = tr("column %1 has the same name").arg(letterOf(column));
        mappings[column].whyUnused = tr("column %1 has the same name").arg(letterOf(first));
    }
}

} // namespace plib
