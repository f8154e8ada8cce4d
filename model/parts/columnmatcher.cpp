#include "parts/columnmatcher.h"

#include "dictionary/printer.h"
#include "parts/unitconversion.h"

#include <QLocale>
#include <QRegularExpression>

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

QString withoutBrackets(const QString &text)
{
    const QString trimmed = text.trimmed();
    const bool isBracketed =
        (trimmed.startsWith(u'[') && trimmed.endsWith(u']')) || (trimmed.startsWith(u'(') && trimmed.endsWith(u')'));
    return isBracketed ? trimmed.mid(1).chopped(1).trimmed() : trimmed;
}

/// The ways to read a heading as something followed by a unit, the longest something first.
QList<std::pair<QString, QString>> splitsBeforeUnit(const QString &heading)
{
    QList<std::pair<QString, QString>> splits;
    if (const qsizetype open = heading.lastIndexOf(u'['); open > 0 && heading.endsWith(u']'))
        splits.append({heading.first(open), withoutBrackets(heading.sliced(open))});
    for (qsizetype at = heading.size() - 2; at > 0; --at) {
        if (!QStringView(u" (/,_").contains(heading[at]))
            continue;
        const QString unit = withoutBrackets(heading.sliced(heading[at] == u'(' ? at : at + 1));
        // In "length in mm", "in" is no inch.
        if (isKnownUnit(unit) && !unit.startsWith(u"in "))
            splits.append(
                {heading.first(at).endsWith(u" in", Qt::CaseInsensitive) ? heading.first(at - 3) : heading.first(at),
                 unit});
    }
    return splits;
}

} // namespace

qsizetype TableLayout::usedCount() const
{
    return std::ranges::count_if(columns, [](const ColumnMapping &column) { return column.target >= 0; });
}

qsizetype TableLayout::sourceOf(qsizetype target) const
{
    const auto found = std::ranges::find(columns, target, &ColumnMapping::target);
    return found == columns.end() ? -1 : found - columns.begin();
}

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
    return best;
}

ColumnMatcher::Match ColumnMatcher::match(const QString &heading) const
{
    constexpr qsizetype longest = 600;
    if (heading.size() > longest)
        return {};
    const QString text = heading.simplified();
    // A sign for a unit is punctuation, and must not vanish with the rest of it.
    const QList<std::pair<QString, QString>> splits = splitsBeforeUnit(text);
    const bool endsInSign = !splits.isEmpty() && wordsOf(splits.first().second).isEmpty();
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

QString ColumnMatcher::unitIn(const QString &heading)
{
    const QString text = heading.simplified();
    for (const auto &[name, unit] : splitsBeforeUnit(text)) {
        // After a mere space, one letter is more often a symbol: "length L".
        if (isKnownUnit(unit) && (unit.size() > 1 || !text.endsWith(unit)))
            return unit;
    }
    return {};
}

TableLayout ColumnMatcher::layoutAt(const Workbook &workbook, qsizetype sheet, qsizetype headerRow) const
{
    const QList<SheetRow> &rows = workbook.sheets[sheet].rows;
    TableLayout layout{sheet, headerRow, headerRow + 1};
    QList<Match> matches;
    for (const SheetCell &cell : rows.value(headerRow)) {
        layout.columns.append({toText(cell).simplified()});
        matches.append(match(toText(cell)));
    }
    while (!layout.columns.isEmpty() && layout.columns.constLast().heading.isEmpty())
        layout.columns.removeLast();

    // The surest first, so that they leave fewer choices to the others.
    QList<qsizetype> order(layout.columns.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&matches](qsizetype index) {
        return std::pair(matches.at(index).columns.size(), matches.at(index).rank);
    });
    QHash<qsizetype, qsizetype> sources;
    for (const qsizetype index : std::as_const(order)) {
        const Match &found = matches.at(index);
        ColumnMapping &mapping = layout.columns[index];
        QList<qsizetype> free = found.columns;
        free.removeIf([&sources](qsizetype target) { return sources.contains(target); });
        if (found.columns.isEmpty()) {
            mapping.whyUnused =
                mapping.heading.isEmpty() ? tr("it has no heading") : tr("no property of the class is called so");
        } else if (free.isEmpty()) {
            mapping.whyUnused = tr("column %1 holds the same").arg(columnLetters(sources[found.columns.first()]));
        } else if (found.columns.size() > 1 && found.rank != Exported
                   && (free.size() > 1 || m_columns[free.first()].level)) {
            mapping.whyUnused =
                tr("it could be “%1” or “%2”").arg(m_names[found.columns[0]], m_names[found.columns[1]]);
        } else {
            mapping.target = free.first();
            mapping.unit = found.unit;
            sources.insert(mapping.target, index);
        }
    }
    for (qsizetype row = layout.firstRow; row < std::min(rows.size(), headerRow + 4); ++row) {
        if (takeSecondHeader(rows[row], layout))
            layout.firstRow = row + 1;
        else if (!std::ranges::all_of(rows[row], isBlank))
            break;
    }
    return layout;
}

/// A row that holds only units, or the same columns by other names.
bool ColumnMatcher::takeSecondHeader(const SheetRow &row, TableLayout &layout) const
{
    QList<ColumnMapping> columns = layout.columns;
    bool isNoPart = false;
    for (qsizetype index = 0; index < std::min(row.size(), columns.size()); ++index) {
        ColumnMapping &mapping = columns[index];
        const QString text = withoutBrackets(toText(row[index]));
        if (mapping.target < 0 || text.isEmpty())
            continue;
        const bool isNumeric = m_columns[mapping.target].holdsNumbers();
        if (const Match found = match(text); found.columns.contains(mapping.target))
            mapping.unit = found.unit.isEmpty() ? mapping.unit : found.unit;
        else if (isNumeric && isKnownUnit(text))
            mapping.unit = text;
        else if (text != u"-" && text != u"–")
            return false;
        isNoPart = isNoPart || isNumeric;
    }
    if (isNoPart)
        layout.columns = columns;
    return isNoPart;
}

TableLayout ColumnMatcher::layoutOf(const Workbook &workbook, std::optional<qsizetype> sheet) const
{
    constexpr qsizetype mostTitleRows = 40;
    std::optional<TableLayout> best;
    const auto merit = [&workbook](const TableLayout &layout) {
        // With nothing recognised, the first wide row is the likeliest.
        return std::tuple(layout.usedCount(), !workbook.sheets[layout.sheet].isHidden,
                          layout.usedCount() > 0 ? 0 : std::min(layout.columns.size(), qsizetype(2)));
    };
    for (qsizetype index = sheet.value_or(0); index <= sheet.value_or(workbook.sheets.size() - 1); ++index) {
        const QList<SheetRow> &rows = workbook.sheets[index].rows;
        for (qsizetype row = 0, tried = 0; row < rows.size() && tried < mostTitleRows; ++row) {
            if (std::ranges::all_of(rows[row], isBlank))
                continue;
            ++tried;
            if (TableLayout layout = layoutAt(workbook, index, row); !best || merit(layout) > merit(*best))
                best = std::move(layout);
        }
    }
    return best.value_or(TableLayout{sheet.value_or(0)});
}

} // namespace plib
