#include "rules/remedies.h"

#include "dictionary/classorder.h"
#include "dictionary/days.h"
#include "dictionary/inheritance.h"
#include "dictionary/valueformat.h"

#include <QCoreApplication>

namespace plib {
namespace {

/// A remedy, and how to carry it out on the element of its finding.
struct Cure
{
    Remedy remedy;
    std::function<void(Element &)> apply;
};

/// Changes a type and all that it is made of.
void changeTypes(Element &element, const std::function<void(DataType &)> &change)
{
    const auto within = [&change](const auto &self, Box<DataType> &box) -> void {
        if (!box)
            return;
        DataType type = *box;
        self(self, type.item);
        change(type);
        box = std::move(type);
    };
    if (auto *property = element.as<Property>())
        within(within, property->type);
    if (auto *named = element.as<NamedType>())
        within(within, named->type);
}

template<typename T>
void dropRepeats(QList<T> &items)
{
    QList<T> unique;
    for (const T &item : std::as_const(items)) {
        if (!unique.contains(item))
            unique.append(item);
    }
    items = unique;
}

Text trimmed(const Text &text, const Language &language, bool isLabel)
{
    const QString wording = text.in(language), clean = isLabel ? wording.simplified() : wording.trimmed();
    return clean == wording ? text : text.with(language, clean, {});
}

void trimNames(Names &names, const Language &language, Attribute only)
{
    if (only == Attribute::Name || only == Attribute::Values)
        names.preferred = trimmed(names.preferred, language, true);
    if (only == Attribute::ShortName || only == Attribute::Values)
        names.shortName = trimmed(names.shortName, language, true);
    if (only != Attribute::Synonyms && only != Attribute::Values)
        return;
    for (Label &synonym : names.synonyms) {
        if (synonym.language.value_or(language) == language)
            synonym.text = synonym.text.simplified();
    }
    names.synonyms.removeIf([](const Label &synonym) { return synonym.text.isEmpty(); });
    dropRepeats(names.synonyms);
}

class Cures
{
    Q_DECLARE_TR_FUNCTIONS(Remedies)

public:
    Cures(const Dictionary &dictionary, const Finding &finding)
        : m_dictionary(dictionary)
        , m_finding(finding)
        , m_element(dictionary.find(finding.element))
    {
    }

    QList<Cure> find()
    {
        using Search = void (Cures::*)();
        static const QHash<QLatin1StringView, Search> byRule{
            {"method.date"_L1, &Cures::respellDate},
            {"date_type.WR1"_L1, &Cures::respellDate},
            {"structure.width"_L1, &Cures::respellDate},
            {"method.stray_spaces"_L1, &Cures::trimSpaces},
            {"method.format_syntax"_L1, &Cures::respellFormat},
            {"structure.duplicate"_L1, &Cures::dropDuplicates},
            {"class.WR4"_L1, &Cures::dropInherited},
            {"class.WR6"_L1, &Cures::dropInherited},
            {"class.WR5"_L1, &Cures::mendFifthClassRule},
            {"method.condition_not_applicable"_L1, &Cures::makeApplicable},
            {"allowed_named_type_usage_rule.WR1"_L1, &Cures::makeApplicable},
            {"level_type.WR2"_L1, &Cures::sortLevels},
            {"level_type.WR3"_L1, &Cures::sortLevels},
            {"level_type.WR4"_L1, &Cures::sortLevels},
            {"list_type.WR1"_L1, &Cures::addLowerBound},
            {"set_type.WR1"_L1, &Cures::addLowerBound},
            {"bag_type.WR1"_L1, &Cures::addLowerBound},
            {"dictionary.WR1"_L1, &Cures::orderClasses}};
        if (const Search search = byRule.value(m_finding.rule); search && m_element && m_element->isEditable())
            (this->*search)();
        return m_cures;
    }

private:
    QString relatedName() const
    {
        return Printer(m_dictionary, m_dictionary.languages().first()).name(m_finding.related);
    }

    void offer(RemedyKind kind, const QString &label, const QString &labelForAll, std::function<void(Element &)> apply)
    {
        m_cures.append({{kind, label, labelForAll}, std::move(apply)});
    }

    void respellDate()
    {
        const Attribute attribute = m_finding.attribute;
        const auto fieldOf = [attribute](Dates &dates) {
            return attribute == Attribute::OriginalDate                     ? &dates.original
                   : attribute == Attribute::VersionDate                    ? &dates.version
                   : attribute == Attribute::RevisionDate && dates.revision ? &*dates.revision
                                                                            : nullptr;
        };
        Dates dates = m_element->dates.valueOrDefault();
        QString *field = fieldOf(dates);
        const QList<QDate> days = field && !isoDay(*field).isValid() ? possibleDays(*field) : QList<QDate>();
        for (qsizetype index = 0; index < days.size(); ++index) {
            *field = days[index].toString(Qt::ISODate);
            const auto [kind, forAll] =
                days.size() == 1 ? std::pair(RemedyKind::RespellDate, tr("Respell the dates that have one reading"))
                : index == 0
                    ? std::pair(RemedyKind::RespellDateDayFirst, tr("Respell dates, reading the day first"))
                    : std::pair(RemedyKind::RespellDateMonthFirst, tr("Respell dates, reading the month first"));
            offer(kind, tr("Respell as %1 (%2)").arg(*field, QLocale().toString(days[index], u"d MMMM yyyy"_s)), forAll,
                  [dates](Element &element) { element.dates = dates; });
        }
    }

    void trimSpaces()
    {
        offer(RemedyKind::TrimSpaces, tr("Remove the stray spaces"), tr("Remove stray spaces"),
              [finding = m_finding](Element &element) {
                  if (finding.attribute == Attribute::Values) {
                      changeTypes(element, [&finding](DataType &type) {
                          if (!type.valueList)
                              return;
                          ValueList list = *type.valueList;
                          if (finding.row >= 0 && finding.row < list.values.size())
                              trimNames(list.values[finding.row].meaning, finding.language, Attribute::Values);
                          for (Names &term : list.terms)
                              trimNames(term, finding.language, finding.row < 0 ? Attribute::Values : Attribute::None);
                          type.valueList = std::move(list);
                      });
                  } else if (finding.attribute >= Attribute::Definition) {
                      Text &text = infoOf(finding.attribute).mutableText(element);
                      text = trimmed(text, finding.language, false);
                  } else {
                      trimNames(element.names, finding.language, finding.attribute);
                  }
              });
    }

    void respellFormat()
    {
        const DataType *type = m_element->dataType();
        while (type && type->item)
            type = type->item.get();
        const auto meant = type && type->format ? ValueFormat::readLeniently(*type->format) : std::nullopt;
        if (!meant)
            return;
        const QString spelling = meant->spelling(m_dictionary.edition());
        offer(RemedyKind::RespellFormat, tr("Respell as “%1”").arg(spelling), tr("Respell value formats"),
              [spelling](Element &element) {
                  changeTypes(element, [&spelling](DataType &each) {
                      if (each.format)
                          each.format = spelling;
                  });
              });
    }

    void dropDuplicates()
    {
        const auto drop = [attribute = m_finding.attribute](Element &element) {
            auto *details = element.as<Class>();
            if (details && attribute == Attribute::Properties)
                dropRepeats(details->properties);
            if (details && attribute == Attribute::Types)
                dropRepeats(details->types);
            if (details && attribute == Attribute::Selectors)
                dropRepeats(details->selectors);
            if (auto *property = element.as<Property>(); property && attribute == Attribute::Conditions)
                dropRepeats(property->conditions);
            if (attribute == Attribute::Synonyms)
                dropRepeats(element.names.synonyms);
        };
        Element trial = *m_element;
        drop(trial);
        if (trial != *m_element)
            offer(RemedyKind::DropRepeat, tr("Drop the repeat"), tr("Drop repeats"), drop);
    }

    void dropInherited()
    {
        // A class-valued property has to stay in the list, so there the remedy is not certain.
        const auto *details = m_element->as<Class>();
        if (!details || !m_dictionary.find(m_finding.related) || details->selectors.contains(m_finding.related))
            return;
        offer(RemedyKind::DropRepeat, tr("Drop “%1” here; it stays inherited").arg(relatedName()),
              tr("Drop what is inherited anyway"), [id = m_finding.related](Element &element) {
                  element.as<Class>()->properties.removeAll(id);
                  element.as<Class>()->types.removeAll(id);
              });
    }

    /// The editions mean different things by it.
    void mendFifthClassRule() { m_dictionary.edition() == Edition::Of1998 ? dropInherited() : makeApplicable(); }

    void makeApplicable()
    {
        const ElementId id = m_finding.related;
        const Element *member = m_dictionary.find(id);
        if (!member || !m_element->as<Class>())
            return;
        const QList<ElementId> lineage = lineageOf(m_dictionary, m_finding.element);
        for (const Link &use : m_dictionary.usesOf(id)) {
            // It applies by now, or a subclass lists it and would then repeat it.
            if (use.relation == Relation::Applicable
                && (lineage.contains(use.element) || lineageOf(m_dictionary, use.element).contains(m_finding.element)))
                return;
        }
        if (!lineage.contains(member->scope))
            return;
        offer(RemedyKind::MakeApplicable, tr("Make “%1” applicable here").arg(relatedName()),
              tr("Make what is needed applicable"), [id, isType = bool(member->as<NamedType>())](Element &element) {
                  (isType ? element.as<Class>()->types : element.as<Class>()->properties).append(id);
              });
    }

    void sortLevels()
    {
        offer(RemedyKind::SortLevels, tr("Put the levels in order"), tr("Put levels in order"), [](Element &element) {
            changeTypes(element, [](DataType &type) {
                dropRepeats(type.levels);
                std::ranges::sort(type.levels);
            });
        });
    }

    void addLowerBound()
    {
        offer(RemedyKind::AddLowerBound, tr("Give it the lower bound 0"), tr("Add lower bounds of 0"),
              [](Element &element) {
                  changeTypes(element, [](DataType &type) {
                      if (Aggregate shape = type.aggregate.valueOrDefault(); shape.upper && !shape.lower) {
                          shape.lower = 0;
                          type.aggregate = shape;
                      }
                  });
              });
    }

    void orderClasses()
    {
        offer(RemedyKind::OrderClasses, tr("List the classes in the order of their needs"),
              tr("List the classes in the order of their needs"), [&dictionary = m_dictionary](Element &element) {
                  Box<DictionaryContents> &box = element.as<DictionaryHeader>()->contents;
                  DictionaryContents contents = box.valueOrDefault();
                  contents.classes = inOrderOfNeed(dictionary, contents.classes);
                  box = std::move(contents);
              });
    }

    const Dictionary &m_dictionary;
    const Finding &m_finding;
    const Element *m_element;
    QList<Cure> m_cures;
};

} // namespace

QList<Remedy> remediesFor(const Dictionary &dictionary, const Finding &finding)
{
    QList<Remedy> remedies;
    for (const Cure &cure : Cures(dictionary, finding).find())
        remedies.append(cure.remedy);
    return remedies;
}

void applyRemedies(Dictionary &dictionary, const QList<Finding> &findings, RemedyKind kind)
{
    for (const Finding &finding : findings) {
        for (const Cure &cure : Cures(dictionary, finding).find()) {
            if (cure.remedy.kind != kind)
                continue;
            Element element = dictionary[finding.element];
            cure.apply(element);
            if (element != dictionary[finding.element])
                dictionary.replace(finding.element, std::move(element));
            // Once is enough, however many classes were out of order.
            if (kind == RemedyKind::OrderClasses)
                return;
        }
    }
}

} // namespace plib
