#include "authoring/editions.h"

#include "authoring/editing.h"
#include "dictionary/inheritance.h"
#include "dictionary/rewriter.h"
#include "dictionary/valueformat.h"

#include <QCoreApplication>

namespace plib {
namespace {

class EditionChange : public Rewriter
{
    Q_DECLARE_TR_FUNCTIONS(Editions)

public:
    EditionChange(Edition edition, const Dictionary &from, QStringList &losses)
        : m_edition(edition)
        , m_is1998(edition == Edition::Of1998)
        , m_from(from)
        , m_losses(losses)
    {
    }

    using Rewriter::rewrite;

    void rewrite(Value &value) override
    {
        if (std::holds_alternative<Box<Kept>>(value))
            drop(value, tr("Values that this program only keeps, such as placements, were left out."));
    }

    void rewrite(Names &names) override { convert(names.icon); }

    void rewrite(ValueList &list) override
    {
        convert(list.source);
        convert(list.icon);
        for (ListedValue &value : list.values) {
            convert(value.source);
            if (m_is1998)
                drop(value.details, tr("The 1998 edition has no definitions, status or deprecation of listed values."));
        }
        if (m_is1998) {
            drop(list.definition, tr("The 1998 edition has no definitions or icons of value lists."));
            drop(list.icon, tr("The 1998 edition has no definitions or icons of value lists."));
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
        if (m_is1998) {
            drop(element.administration, tr("The 1998 edition has no status, translation records or deprecation."));
            drop(element.deprecation, tr("The 1998 edition has no status, translation records or deprecation."));
        }
        return element;
    }

private:
    template<typename T>
    void drop(T &value, const QString &why)
    {
        if (std::exchange(value, T()) != T())
            m_losses.append(why);
    }

    void widen(DataType &type)
    {
        std::ranges::sort(type.levels);
        if (type.kind == TypeKind::Number) {
            type.kind = TypeKind::Real;
            m_losses.append(tr("The 2012 edition has no type for any number; such types became reals."));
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
            m_losses.append(tr("Types that the 1998 edition lacks became plain strings or numbers."));
        if (isSimple(type.kind) && !type.format)
            type.format = ValueFormat::usualFor(type.kind).spelling(m_edition);
        drop(type.unitOptions, tr("The 1998 edition has no unit identifiers or alternative units."));
        drop(type.constraints, tr("The 1998 edition has no constraints."));
    }

    void convert(Box<SourceDocument> &source)
    {
        if (source && m_is1998 && source->identifier.languages())
            source = SourceDocument{Text(source->identifier.shown({}))};
    }

    void convert(Box<Graphics> &figure)
    {
        const auto *document = figure ? m_from.described<DocumentElement>(figure->document) : nullptr;
        if (!m_is1998 && document && document->files)
            figure = Graphics{.files = document->files->names};
        else if (figure && !figure->document && (m_is1998 || figure->files.isEmpty()))
            drop(figure, tr("Figures that are not documents were left out; attach them anew."));
    }

    void convert(Class &details)
    {
        convert(details.drawing);
        details.constants.removeIf(
            [](const ClassConstant &each) { return std::holds_alternative<std::monostate>(each.value); });
        if (m_from.edition() == m_edition)
            return;
        if (details.kind != ClassKind::Item)
            drop(details.kind, tr("Classes of a kind that the edition lacks became item classes."));
        if (!m_is1998) {
            drop(details.documentLinks, tr("The 2012 edition cannot describe documents."));
            return;
        }
        const QString why = tr("The 1998 edition has no keywords, categories, positions or sharable instances.");
        drop(details.keywords, why);
        drop(details.categories, why);
        drop(details.position, why);
        drop(details.isInstanceSharable, why);
        drop(details.constraints, tr("The 1998 edition has no constraints."));
        if (details.caseOf)
            changeBox(details.caseOf,
                      [this](CaseOf &caseOf) { drop(caseOf.constraints, tr("The 1998 edition has no constraints.")); });
        if (details.constants.removeIf(
                [](const ClassConstant &each) { return !std::holds_alternative<QString>(each.value); })
            > 0)
            m_losses.append(tr("In the 1998 edition a class value has to be a code; others were left out."));
    }

    Edition m_edition;
    bool m_is1998;
    const Dictionary &m_from;
    QStringList &m_losses;
};

} // namespace

Element inEdition(Edition edition, const Dictionary &from, Element element, QStringList &losses)
{
    return EditionChange(edition, from, losses).converted(std::move(element));
}

} // namespace plib
