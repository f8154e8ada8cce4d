#include "views/tables/valuesmodel.h"

#include "dictionary/inheritance.h"

namespace plib {

Box<ValueList> ValuesModel::listOf(ElementId id) const
{
    const DataType *type = innermostType(dictionary(), dictionary()[id].dataType());
    return type ? type->valueList : Box<ValueList>();
}

bool ValuesModel::appliesTo(ElementId id) const
{
    return bool(listOf(id));
}

QString ValuesModel::title(ElementId id) const
{
    return withCount(tr("Values"), listOf(id)->values.size());
}

QString ValuesModel::whenEmpty() const
{
    return tr("The list has no values.");
}

bool ValuesModel::isHomeOf(Attribute attribute) const
{
    return attribute == Attribute::Values;
}

PhraseTableModel::Shape ValuesModel::read(ElementId id)
{
    m_list = listOf(id);
    m_columns.clear();
    Shape shape{.entries = m_list->values.size(), .holder = id};
    const auto add = [&](const QString &heading, const Column &column) {
        shape.headings.append(heading);
        m_columns.append(column);
    };
    const auto addIfUsed = [&](const QString &heading, const Column &column) {
        const Printer printer = session().printer();
        if (std::ranges::any_of(m_list->values,
                                [&](const ListedValue &value) { return !column(printer, value).isEmpty(); }))
            add(heading, column);
    };

    add(tr("Code"), [](const Printer &, const ListedValue &value) { return Printer::code(value.code); });
    const bool isTranslated = std::ranges::any_of(
        m_list->values, [](const ListedValue &value) { return bool(value.meaning.preferred.languages()); });
    for (const Language &language : isTranslated ? dictionary().languages() : QList{session().language()}) {
        add(isTranslated ? tr("Meaning, %1").arg(language.name()) : tr("Meaning"),
            [language](const Printer &, const ListedValue &value) { return value.meaning.preferred.in(language); });
    }
    addIfUsed(tr("Short name"),
              [](const Printer &printer, const ListedValue &value) { return printer.print(value.meaning.shortName); });
    addIfUsed(tr("Synonyms"),
              [](const Printer &printer, const ListedValue &value) { return printer.print(value.meaning.synonyms); });
    addIfUsed(tr("Definition"), [](const Printer &printer, const ListedValue &value) {
        return value.details ? printer.print(value.details->definition) : Phrase();
    });
    addIfUsed(tr("Deprecation"), [](const Printer &printer, const ListedValue &value) {
        return value.details && value.details->deprecation.isDeprecated ? printer.print(value.details->deprecation)
                                                                        : Phrase();
    });
    addIfUsed(tr("Source"),
              [](const Printer &printer, const ListedValue &value) { return printer.print(value.source); });
    addIfUsed(tr("Icon"),
              [](const Printer &printer, const ListedValue &value) { return printer.print(value.meaning.icon); });
    return shape;
}

Phrase ValuesModel::cell(const Printer &printer, qsizetype entry, int column) const
{
    return m_columns[column](printer, m_list->values[entry]);
}

} // namespace plib
