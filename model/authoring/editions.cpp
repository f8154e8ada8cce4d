#include "authoring/editions.h"

#include "authoring/editing.h"
#include "dictionary/inheritance.h"
#include "dictionary/rewriter.h"
#include "dictionary/valueformat.h"

#include <QCoreApplication>

namespace plib {
namespace {

/// What made a class a feature class in 1998.
bool isUnsharable(const Class *details)
{
    return details && details->isInstanceSharable == false;
}

/// The same list with the values themselves as its codes, if each has a meaning and is a `Code`.
template<typename Code>
Box<ValueList> valueListOf(const EnumerationConstraint &enumeration)
{
    if (!enumeration.meanings || !enumeration.meanings->valueList)
        return {};
    ValueList list = *enumeration.meanings->valueList;
    for (ListedValue &listed : list.values) {
        const auto *position = std::get_if<qint64>(&listed.code);
        const Value value = position && *position > 0 ? enumeration.values.value(*position - 1) : Value();
        if (!std::holds_alternative<Code>(value))
            return {};
        listed.code = std::get<Code>(value);
    }
    return list.values.size() == enumeration.values.size() ? Box<ValueList>(std::move(list)) : Box<ValueList>();
}

class EditionChange : public Rewriter
{
    Q_DECLARE_TR_FUNCTIONS(Editions)

public:
    EditionChange(Edition edition, const Dictionary &from, QString code, Losses &losses)
        : m_edition(edition)
        , m_is1998(edition == Edition::Of1998)
        , m_from(from)
        , m_code(std::move(code))
        , m_losses(losses)
    {
    }

    using Rewriter::rewrite;

    void rewrite(Value &value) override
    {
        if (std::holds_alternative<Box<Kept>>(value))
            drop(value, tr("values that this program only keeps, such as placements"));
        else if (auto *part = std::get_if<Box<Part>>(&value))
            convert(*part);
    }

    void rewrite(Names &names) override { convert(names.icon); }

    void rewrite(ValueList &list) override
    {
        convert(list.source);
        convert(list.icon);
        for (ListedValue &value : list.values) {
            convert(value.source);
            if (m_is1998)
                drop(value.details, tr("definitions, status, identifiers and deprecation of listed values"));
        }
        if (m_is1998) {
            drop(list.definition, tr("definitions and icons of value lists"));
            drop(list.icon, tr("definitions and icons of value lists"));
        }
    }

    void rewrite(DataType &type) override
    {
        if (m_from.edition() == m_edition)
            return;
        for (QString &name : type.entityNames)
            name = schemaNameOf(m_edition) + u'.' + name.section(u'.', -1);
        if (m_is1998)
            narrow(type);
        else
            widen(type);
        if (const auto format = type.format ? ValueFormat::read(*type.format) : std::nullopt)
            type.format = format->spelling(m_edition);
    }

    Element converted(Element element)
    {
        element = rewritten(std::move(element));
        convert(element.source);
        if (auto *property = element.as<Property>())
            convert(property->figure);
        if (auto *details = element.as<Class>())
            convert(*details);
        if (auto *catalogue = element.as<Catalogue>()) {
            for (Box<Part> &part : catalogue->parts)
                convert(part);
        }
        if (m_is1998) {
            drop(element.administration, tr("status and translation records"));
            if (std::exchange(element.deprecation, {}).valueOrDefault().isDeprecated.value_or(false))
                m_losses.add(Losses::Fate::LeftOut, tr("marks of deprecation"), m_code);
        }
        return element;
    }

private:
    template<typename T>
    void drop(T &value, const QString &what)
    {
        if (std::exchange(value, T()) != T())
            m_losses.add(Losses::Fate::LeftOut, what, m_code);
    }

    void noteChange(const QString &what) { m_losses.add(Losses::Fate::Changed, what, m_code); }

    void widen(DataType &type)
    {
        std::ranges::sort(type.levels);
        if (type.kind == TypeKind::Number) {
            type.kind = TypeKind::Real;
            noteChange(tr("types of any number, now reals"));
        } else if (type.kind >= TypeKind::Representation) {
            type = {};
            noteChange(tr("types of representations and programs, now strings"));
        }
    }

    void narrow(DataType &type)
    {
        const TypeKind kind = type.kind;
        if (isString(kind) && kind != TypeKind::CodeList)
            type.kind = TypeKind::String;
        if (kind == TypeKind::Rational || kind == TypeKind::RationalMeasure) {
            type.kind = kind == TypeKind::Rational ? TypeKind::Real : TypeKind::RealMeasure;
            type.format.reset();
        }
        if (isMeasure(type.kind) && !type.unit)
            type.kind = isInteger(type.kind) ? TypeKind::Integer : TypeKind::Real;
        if (type.kind != kind)
            noteChange(tr("types that the 1998 edition lacks, now plain strings or numbers"));
        type.constraints.removeIf([&](const DomainConstraint &each) { return turnIntoValueList(each, type); });
        if (isSimple(type.kind) && !type.format) {
            type.format = ValueFormat::usualFor(type.kind).spelling(m_edition);
            m_losses.add(Losses::Fate::Placeholder, tr("value formats"), m_code);
        }
        drop(type.unitOptions, tr("unit identifiers and alternative units"));
        for (const DomainConstraint &each : std::exchange(type.constraints, {})) {
            const bool isList = std::holds_alternative<EnumerationConstraint>(each.rule);
            m_losses.add(Losses::Fate::LeftOut,
                         isList ? tr("lists of allowed values that are not codes with meanings") : tr("constraints"),
                         m_code);
        }
    }

    /// ECLASS gives its value lists as constraints.
    bool turnIntoValueList(const DomainConstraint &constraint, DataType &type)
    {
        const auto *enumeration = std::get_if<EnumerationConstraint>(&constraint.rule);
        const bool isText = type.kind == TypeKind::String;
        if (!enumeration || (!isText && type.kind != TypeKind::Integer))
            return false;
        type.valueList = isText ? valueListOf<QString>(*enumeration) : valueListOf<qint64>(*enumeration);
        if (!type.valueList)
            return false;
        type.kind = isText ? TypeKind::CodeList : TypeKind::IntegerList;
        noteChange(tr("lists of allowed values, now value lists"));
        return true;
    }

    void convert(Box<Part> &part) const
    {
        if (const ClassKind kind = kindInEdition(m_edition, m_from, part->ofClass);
            kind != part->kind && m_from.edition() != m_edition)
            changeBox(part, [kind](Part &each) { each.kind = kind; });
    }

    void convert(Box<SourceDocument> &source)
    {
        if (const Element *document = source && !m_is1998 ? m_from.find(source->document) : nullptr) {
            source = SourceDocument{Text(document->isDescribed ? document->names.preferred.shown({}) : document->code)};
            noteChange(tr("links to source documents, now their names"));
        }
        if (!source || !m_is1998 || !source->identifier.languages())
            return;
        if (source->identifier.count() > 1)
            m_losses.add(Losses::Fate::LeftOut, tr("translations of the names of source documents"), m_code);
        source = SourceDocument{Text(source->identifier.shown({}))};
    }

    void convert(Box<Graphics> &figure)
    {
        const auto *document = figure ? m_from.described<DocumentElement>(figure->document) : nullptr;
        if (!m_is1998 && document && document->files)
            figure = Graphics{.files = document->files->names};
        else if (figure && !figure->document && (m_is1998 || figure->files.isEmpty()))
            drop(figure, tr("figures and icons that are not documents"));
    }

    void convert(Class &details)
    {
        convert(details.drawing);
        details.constants.removeIf(
            [](const ClassConstant &each) { return std::holds_alternative<std::monostate>(each.value); });
        if (m_from.edition() != m_edition)
            m_is1998 ? narrow(details) : widen(details);
    }

    void widen(Class &details)
    {
        if (details.kind == ClassKind::Feature) {
            details.isInstanceSharable = false;
            noteChange(tr("feature classes, now item classes whose instances cannot be shared"));
        } else if (details.kind != ClassKind::Item) {
            noteChange(tr("component and material classes, now item classes"));
        }
        details.kind = ClassKind::Item;
        drop(details.documentLinks, tr("the lists of a class's documents"));
    }

    void narrow(Class &details)
    {
        if (details.kind == ClassKind::Categorization) {
            if (!details.categories.isEmpty())
                details.superclass = details.categories.takeFirst();
            noteChange(tr("categorization classes, now item classes below their first category"));
        } else if (isUnsharable(&details)) {
            noteChange(tr("classes whose instances cannot be shared, now feature classes"));
        }
        details.kind = isUnsharable(&details) ? ClassKind::Feature : ClassKind::Item;
        details.isInstanceSharable.reset();
        drop(details.keywords, tr("keywords"));
        drop(details.categories, tr("further parent categories"));
        drop(details.position, tr("hierarchical positions"));
        drop(details.constraints, tr("constraints"));
        if (details.caseOf)
            changeBox(details.caseOf, [this](CaseOf &caseOf) { drop(caseOf.constraints, tr("constraints")); });
        if (details.constants.removeIf(
                [](const ClassConstant &each) { return !std::holds_alternative<QString>(each.value); })
            > 0)
            m_losses.add(Losses::Fate::LeftOut, tr("class values that are not codes"), m_code);
    }

    Edition m_edition;
    bool m_is1998;
    const Dictionary &m_from;
    QString m_code;
    Losses &m_losses;
};

} // namespace

Element inEdition(Edition edition, const Dictionary &from, Element element, Losses &losses)
{
    const Element *coded = element.as<Catalogue>() ? from.find(element.scope) : &element;
    EditionChange change(edition, from, coded ? coded->code : QString(), losses);
    return change.converted(std::move(element));
}

ClassKind kindInEdition(Edition edition, const Dictionary &from, ElementId ofClass)
{
    return edition == Edition::Of1998 && isUnsharable(from.described<Class>(ofClass)) ? ClassKind::Feature
                                                                                      : ClassKind::Item;
}

} // namespace plib
