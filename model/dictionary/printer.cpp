// Elements, and the small things that they are made of.
#include "dictionary/printer.h"

#include "dictionary/kindnames.h"

#include <QLocale>

namespace plib {
namespace {

QString joined(const QList<std::optional<QString>> &parts, const QString &separator)
{
    QStringList present;
    for (const std::optional<QString> &part : parts) {
        if (part && !part->isEmpty())
            present.append(*part);
    }
    return present.join(separator);
}

} // namespace

Printer::Printer(const Dictionary &dictionary, Language language)
    : m_dictionary(dictionary)
    , m_language(std::move(language))
{
}

QString Printer::name(ElementId id) const
{
    const Element *element = m_dictionary.find(id);
    if (!element)
        return tr("(missing)");
    if (element->kind() == ElementKind::Catalogue)
        return tr("parts of %1").arg(name(element->scope));
    QString name = element->names.preferred.shown(m_language);
    if (const auto *supplier = element->as<Supplier>(); supplier && supplier->organization)
        name = supplier->organization->name;
    if (name.trimmed().isEmpty())
        return element->code.isEmpty() ? tr("(unnamed)") : element->code;
    return name;
}

Phrase Printer::link(ElementId id) const
{
    return {name(id), m_dictionary.find(id) ? id : ElementId()};
}

Phrase Printer::links(const QList<ElementId> &ids) const
{
    return print(ids);
}

QString Printer::kind(const Element &element)
{
    switch (element.kind()) {
    case ElementKind::Supplier:
        return tr("supplier");
    case ElementKind::Type:
        return tr("named type");
    case ElementKind::Document:
        return tr("document");
    case ElementKind::Catalogue:
        return tr("catalogue");
    case ElementKind::Dictionary:
        return tr("dictionary");
    case ElementKind::Property:
        return tr(englishNameOf(element.as<Property>()->kind));
    case ElementKind::Class:
        break;
    }
    if (!element.isDescribed)
        return tr("class");
    const Class &details = *element.as<Class>();
    const QString name = tr(englishNameOf(details.kind));
    return details.caseOf && details.kind != ClassKind::Functional ? tr("%1, case-of").arg(name) : name;
}

QString Printer::whyReadOnly(const Element &element)
{
    if (element.isEditable())
        return {};
    if (!element.isDescribed)
        return tr("This file only refers to the element; it is described in another dictionary.");
    if (element.isMisaligned)
        return tr("The element has a parameter too many or too few in the file. Repair that first: an edit could "
                  "overwrite the wrong one.");
    return tr("The element belongs to a functional model, which is kept as it is.");
}

QString Printer::relation(Relation relation)
{
    switch (relation) {
    case Relation::Scope:
        return tr("is defined here");
    case Relation::Superclass:
        return tr("is a subclass");
    case Relation::Category:
        return tr("is a subcategory");
    case Relation::Applicable:
        return tr("makes it applicable");
    case Relation::CaseOf:
        return tr("is a case of it");
    case Relation::Imported:
        return tr("imports it");
    case Relation::Selector:
        return tr("selects subclasses by it");
    case Relation::Constant:
        return tr("gives it a value");
    case Relation::Constraint:
        return tr("names it in a constraint");
    case Relation::Domain:
        return tr("has it as its type");
    case Relation::Condition:
        return tr("depends on it");
    case Relation::Source:
        return tr("cites it");
    case Relation::Figure:
        return tr("shows it as a figure");
    case Relation::Translator:
        return tr("was translated by it");
    case Relation::PartValue:
        return tr("uses it in parts");
    case Relation::Contents:
        return tr("lists it");
    case Relation::Mapping:
        return tr("maps it to another");
    }
    return {};
}

QString Printer::level(Level level)
{
    const QString names[] = {tr("min"), tr("nom"), tr("typ"), tr("max")};
    return names[size_t(level)];
}

QString Printer::number(const Number &number)
{
    if (const auto *whole = std::get_if<qint64>(&number))
        return QString::number(*whole);
    const double real = std::get<double>(number);
    const bool isPlain = real == 0 || (std::abs(real) >= 1e-6 && std::abs(real) < 1e15);
    return QString::number(real, isPlain ? 'f' : 'g', QLocale::FloatingPointShortest);
}

QString Printer::code(const ValueCode &code)
{
    const auto *text = std::get_if<QString>(&code);
    return text ? *text : QString::number(std::get<qint64>(code));
}

Phrase Printer::print(bool truth)
{
    return truth ? tr("yes") : tr("no");
}

Phrase Printer::print(const Label &label)
{
    return label.language ? u"%1 (%2)"_s.arg(label.text, label.language->tag()) : label.text;
}

Phrase Printer::print(const SourceDocument &source) const
{
    return source.identifier.isSet() ? print(source.identifier) : link(source.document);
}

Phrase Printer::print(const Graphics &graphics) const
{
    if (!graphics.files.isEmpty())
        return graphics.files.join(u", ");
    if (graphics.external)
        return graphics.external->summary;
    const auto *document = m_dictionary.described<DocumentElement>(graphics.document);
    if (!document || !document->files)
        return link(graphics.document);
    return Phrase::format(u"%1 (%2)"_s, {link(graphics.document), print(document->files)});
}

Phrase Printer::print(const Deprecation &deprecation) const
{
    return Phrase::join({print(deprecation.isDeprecated), print(deprecation.interpretation)}, u": "_s);
}

Phrase Printer::print(const Translation &translation) const
{
    const Phrase made = Phrase::format(
        tr("%1 by %2, revision %3"), {translation.language.name(), link(translation.translator), translation.revision});
    return Phrase::join({made, print(translation.date)}, u", "_s);
}

Phrase Printer::print(const DictionaryReference &reference) const
{
    return Phrase::format(tr("%1 of %2, version %3, revision %4"),
                          {reference.code, link(reference.supplier), reference.version, reference.revision});
}

Phrase Printer::print(const CaseOfMapping &mapping) const
{
    QList<Phrase> parts{Phrase::format(tr("%1 is a case of %2"), {link(mapping.source), link(mapping.target)})};
    for (const PropertyPair &pair : mapping.pairs)
        parts.append(Phrase::format(u"%1 = %2"_s, {link(pair.source), link(pair.target)}));
    return Phrase::join(parts, u"; "_s);
}

Phrase Printer::print(const Organization &organization)
{
    return joined({organization.name, organization.id, organization.description}, u", "_s);
}

Phrase Printer::print(const Address &address)
{
    return joined({address.lines.begin(), address.lines.end()}, u", "_s);
}

Phrase Printer::print(const Person &person)
{
    const QString name = joined({person.prefixTitles.join(u' '), person.firstName, person.middleNames.join(u' '),
                                 person.lastName, person.suffixTitles.join(u' ')},
                                u" "_s);
    return name.isEmpty() ? person.id : name;
}

Phrase Printer::print(const Conformance &conformance)
{
    const QString model = u"%1 (%2, %3)"_s.arg(conformance.name, conformance.status, QString::number(conformance.year));
    return conformance.conformanceClass ? tr("%1, conformance class %2").arg(model, *conformance.conformanceClass)
                                        : model;
}

} // namespace plib
