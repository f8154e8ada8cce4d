#include "reports/sidebyside.h"

#include "reports/partrows.h"

namespace plib {
namespace {

// A list up to this long is shown whole, for its context.
constexpr qsizetype shortList = 12;

/// Puts one of the two states of an element into words.
class SideReader
{
    Q_DECLARE_TR_FUNCTIONS(SideBySide)

public:
    /// `element` is null on the side that lacks it.
    SideReader(const Dictionary &dictionary, const Element *element, const Language &language,
               const QList<Language> &languages)
        : m_printer(dictionary, language)
        , m_element(element)
        , m_ofPlain(dictionary.languages().first())
        , m_languages(languages)
    {
    }

    QString wording(const AttributeInfo &info, const Language &language) const
    {
        return m_element ? wordingOf(info.text(*m_element), language, m_ofPlain) : QString();
    }

    QString printed(const AttributeInfo &info) const
    {
        return m_element ? info.print(m_printer, *m_element).toString() : QString();
    }

    /// Nothing if the attribute is no list.
    std::optional<QList<ListItem>> items(const AttributeInfo &info) const
    {
        static const Element none;
        static const Class noClass;
        const Element &element = m_element ? *m_element : none;
        const Class &details = element.as<Class>() ? *element.as<Class>() : noClass;
        const CaseOf caseOf = details.caseOf.valueOrDefault();
        switch (info.attribute) {
        case Attribute::Synonyms:
            return labels(element.names.synonyms);
        case Attribute::Keywords:
            return labels(details.keywords);
        case Attribute::Values:
            return values(ownInnermostType(element).valueList.valueOrDefault());
        case Attribute::Conditions:
            return elements(element.as<Property>() ? element.as<Property>()->conditions : QList<ElementId>());
        case Attribute::Categories:
            return elements(details.categories);
        case Attribute::Properties:
            return members(details.properties);
        case Attribute::Types:
            return members(details.types);
        case Attribute::Selectors:
            return elements(details.selectors);
        case Attribute::Documents:
            return documents(details);
        case Attribute::Constants:
            return constants(details);
        case Attribute::CaseOf:
            return elements(caseOf.classes);
        case Attribute::Imports:
            return elements(caseOf.properties + caseOf.types + caseOf.documents)
                   + sentences(m_printer.print(caseOf.constraints, u"\n"_s).toString());
        case Attribute::Constraints:
        case Attribute::TypeConstraints:
        case Attribute::Locations:
        case Attribute::Presentation:
        case Attribute::Translations:
            return sentences(printed(info));
        default:
            return std::nullopt;
        }
    }

private:
    static QList<ListItem> sentences(const QString &lines)
    {
        QList<ListItem> items;
        for (const QString &line : lines.split(u'\n', Qt::SkipEmptyParts))
            items.append({line, {}, line});
        return items;
    }

    ListItem itemOf(ElementId id, const QString &text) const
    {
        const Element *element = m_printer.dictionary().find(id);
        return {QString::number(id.index()), element ? element->code : QString(), text};
    }

    QList<ListItem> elements(const QList<ElementId> &ids) const
    {
        QList<ListItem> items;
        for (const ElementId id : ids)
            items.append(itemOf(id, m_printer.name(id)));
        return items;
    }

    QList<ListItem> members(const QList<ElementId> &ids) const
    {
        QList<ListItem> items = elements(ids);
        for (qsizetype place = 0; place < ids.size(); ++place)
            items[place].item = ids[place];
        return items;
    }

    QList<ListItem> documents(const Class &details) const
    {
        QList<ListItem> items;
        for (const DocumentLink &link : details.documentLinks)
            items += elements(link.documents);
        return items;
    }

    QList<ListItem> constants(const Class &details) const
    {
        QList<ListItem> items;
        for (const ClassConstant &constant : details.constants)
            items.append(itemOf(constant.property, m_printer.print(constant).toString()));
        return items;
    }

    QList<ListItem> labels(const QList<Label> &labels) const
    {
        QList<ListItem> items;
        for (const Label &label : labels) {
            const Language language = label.language.value_or(m_ofPlain);
            if (language.code.isEmpty() || m_languages.size() > 1 || m_languages.contains(language))
                items.append({language.tag() + u' ' + label.text, language.tag(), label.text});
        }
        return items;
    }

    QString wordings(const Text &text) const
    {
        QStringList lines;
        for (const Language &language : m_languages) {
            if (const QString wording = wordingOf(text, language, m_ofPlain); !wording.isEmpty())
                lines.append(m_languages.size() > 1 ? u"%1: %2"_s.arg(language.tag(), wording) : wording);
        }
        return lines.join(u'\n');
    }

    static QString facts(std::initializer_list<std::pair<Attribute, QString>> facts)
    {
        QStringList lines;
        for (const auto &[attribute, text] : facts) {
            if (!text.isEmpty())
                lines.append(u"%1: %2"_s.arg(infoOf(attribute).label(), text));
        }
        return lines.join(u'\n');
    }

    QList<ListItem> values(const ValueList &list) const
    {
        QList<ListItem> items;
        for (const ListedValue &value : list.values) {
            const ValueDetails details = value.details.valueOrDefault();
            QStringList synonyms;
            for (const ListItem &synonym : labels(value.meaning.synonyms))
                synonyms.append(synonym.text);
            synonyms.sort();
            const QString code = Printer::code(value.code);
            items.append({code, code, wordings(value.meaning.preferred),
                          facts({{Attribute::ShortName, wordings(value.meaning.shortName)},
                                 {Attribute::Synonyms, synonyms.join(u", ")},
                                 {Attribute::Definition, wordings(details.definition)},
                                 {Attribute::Source, m_printer.print(value.source).toString()},
                                 {Attribute::Code, details.identifier.value_or(QString())},
                                 {Attribute::Status, details.status.value_or(QString())},
                                 {Attribute::Deprecation, m_printer.print(details.deprecation).toString()}}),
                          value.code});
        }
        const QString ofList = facts({{Attribute::Definition, wordings(list.definition)},
                                      {Attribute::Source, m_printer.print(list.source).toString()}});
        if (!ofList.isEmpty())
            items.append({{}, tr("(the list)"), ofList});
        return items;
    }

    Printer m_printer;
    const Element *m_element;
    Language m_ofPlain;
    const QList<Language> &m_languages;
};

bool isNumbering(Attribute attribute)
{
    return attribute == Attribute::Version || attribute == Attribute::Revision
           || attribute == Attribute::ContentVersion;
}

bool differs(const SideRow &row)
{
    return row.difference != Difference::None;
}

QList<SideRow> rowsOf(const AttributeInfo &info, const SideReader &older, const SideReader &newer,
                      const QList<Language> &languages, const QList<Change> &changes)
{
    QList<SideRow> rows;
    if (info.text) {
        for (const Language &language : languages) {
            rows.append(SideRow::of(language.tag(), older.wording(info, language), newer.wording(info, language)));
            rows.last().item = language;
        }
    } else if (const auto before = older.items(info)) {
        const bool isReordered = std::ranges::any_of(changes, [](const Change &change) {
            return change.row.wording == rows::membersReordered.wording
                   || change.row.wording == rows::valuesReordered.wording;
        });
        return alignedRows(*before, newer.items(info).value_or(QList<ListItem>()),
                           isReordered ? ListOrder::Significant : ListOrder::Meaningless);
    } else {
        rows.append(SideRow::of({}, older.printed(info), newer.printed(info)));
    }
    rows.removeIf([](const SideRow &row) { return row.older.runs.isEmpty() && row.newer.runs.isEmpty(); });
    return rows;
}

/// Only the comparison says what a difference is: another spelling is none, nor is a new name of what is referred to.
/// An element that is all new or all gone would only be harder to read for marks.
void unmark(QList<SideRow> &rows)
{
    for (SideRow &row : rows)
        row = {Difference::None, row.label, MarkedText(row.older.toString()), MarkedText(row.newer.toString())};
}

void shorten(AttributeSides &sides, const SideOptions &options)
{
    const bool isText = infoOf(sides.attribute).text;
    const bool isTooLong =
        options.withUnchanged ? sides.rows.size() > options.mostRows : isText || sides.rows.size() > shortList;
    if (isTooLong && !sides.changes.isEmpty()) {
        const qsizetype count = sides.rows.removeIf(std::not_fn(differs));
        sides.unchangedLeftOut = isText ? 0 : count;
    }
    sides.furtherLeftOut = std::max<qsizetype>(0, sides.rows.size() - options.mostRows);
    sides.rows.resize(sides.rows.size() - sides.furtherLeftOut);
}

} // namespace

QList<AttributeSides> sideBySide(const Review &review, ElementId id, const SideOptions &options)
{
    const Difference difference = review.standingOf(id).difference;
    const Element *before = difference == Difference::Added ? nullptr : review.older().find(id);
    const Element *after = difference == Difference::Removed ? nullptr : review.newer().find(id);
    const bool isWhole = difference >= Difference::Added;
    QList<Language> languages = options.onlyLanguage ? QList{*options.onlyLanguage} : review.languages();
    if (languages.isEmpty())
        languages.append(Language());
    const SideReader older(review.older(), before, options.language, languages);
    const SideReader newer(review.newer(), after, options.language, languages);
    const QList<Change> changes = review.comparison().stepOf(id).changes;

    QList<AttributeSides> all;
    for (const AttributeInfo &info : attributes()) {
        AttributeSides sides{info.attribute};
        std::ranges::copy_if(changes, std::back_inserter(sides.changes),
                             [&info](const Change &change) { return change.attribute == info.attribute; });
        const bool applies = (before && info.appliesTo(*before)) || (after && info.appliesTo(*after));
        const bool isPlain = isNumbering(info.attribute) || info.attribute == Attribute::Code
                             || info.attribute >= Attribute::OriginalDate;
        const bool isWanted =
            applies && !isNumbering(info.attribute) && (options.withUnchanged || (isWhole && !isPlain));
        if (sides.changes.isEmpty() && !isWanted)
            continue;
        if (info.attribute == Attribute::Parts && (isWhole || !sides.changes.isEmpty())) {
            listChangedParts(review, id, options, sides);
        } else if (!isNumbering(info.attribute)) {
            sides.rows = rowsOf(info, older, newer, languages, sides.changes);
            if (sides.changes.isEmpty())
                unmark(sides.rows);
            shorten(sides, options);
        }
        if (!sides.changes.isEmpty() || !sides.rows.isEmpty())
            all.append(std::move(sides));
    }
    return all;
}

} // namespace plib
