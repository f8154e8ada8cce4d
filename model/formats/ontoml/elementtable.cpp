#include "formats/ontoml/elementtable.h"

#include "base/error.h"
#include "dictionary/blankdetails.h"
#include "dictionary/inheritance.h"
#include "dictionary/suppliercode.h"
#include "formats/ontoml/spelling.h"

#include <QUrl>

namespace plib::ontoml {
namespace {

bool hasDefinitionClass(ElementKind kind)
{
    return kind == ElementKind::Property || kind == ElementKind::Type || kind == ElementKind::Document;
}

} // namespace

ElementId ElementTable::idOf(ElementKind kind, XmlNode attribute)
{
    const ElementId id = idOf(kind, attribute.text().trimmed());
    if (!id) {
        throw FileError(tr("Line %1: the %2 “%3” is no IRDI, such as %4.")
                            .arg(QString::number(attribute.line()), attribute.name(), attribute.text().left(100),
                                 kind == ElementKind::Supplier
                                     ? u"0173-1"_s
                                     : u"0173-1#%1-AAA123#001"_s.arg(spellingOf(codeSpaces, kind))));
    }
    return id;
}

ElementId ElementTable::idOf(ElementKind kind, QStringView irdi)
{
    auto &ids = m_ids[size_t(kind)];
    if (const ElementId known = ids.value(QString::fromRawData(irdi.data(), irdi.size())))
        return known;
    const std::optional<Irdi> parts = Irdi::split(irdi);
    if (kind == ElementKind::Supplier ? irdi.isEmpty() : !parts)
        return {};
    const QString written = irdi.toString(),
                  key = kind == ElementKind::Supplier ? supplierIrdiOf(written) : parts->key();
    ElementId id = ids.value(key);
    if (!id && kind == ElementKind::Supplier) {
        id = add({.code = supplierCodeOf(written)}, {});
    } else if (!id) {
        const ElementId supplier = idOf(ElementKind::Supplier, parts->supplier);
        id = add({.code = parts->code.toString(),
                  .version = parts->version.toString(),
                  .scope = hasDefinitionClass(kind) ? ElementId() : supplier,
                  .details = blankDetailsOf(kind)},
                 supplier);
    }
    ids.insert(key, id);
    ids.insert(written, id);
    return id;
}

ElementId ElementTable::add(Element element, ElementId supplier)
{
    m_elements.emplace_back(std::move(element));
    m_suppliers.push_back(supplier);
    return ElementId(qsizetype(m_elements.size()) - 1);
}

void ElementTable::note(const QString &instruction)
{
    QStringList words = instruction.split(u' ');
    for (QString &word : words)
        word = QUrl::fromPercentEncoding(word.toLatin1());
    const std::optional<Irdi> parts = Irdi::split(words.first());
    const std::optional<ElementKind> kind = parts ? kindSpelt(codeSpaces, parts->space) : ElementKind::Supplier;
    if (words.size() < 2 || !isRespelling(words.first(), words[1]))
        return;
    if (!kind) {
        m_exactIdentifiers.insert(words.first(), words[1]);
        return;
    }
    const ElementId id = idOf(*kind, words.first());
    if (!id)
        return;
    Element element = (*this)[id];
    element.code = words[1];
    if (words.size() > 2 && hasDefinitionClass(*kind))
        element.scope = idOf(ElementKind::Class, words[2]);
    replace(id, std::move(element));
}

std::optional<QString> ElementTable::identifierIn(XmlNode attribute) const
{
    if (!attribute)
        return std::nullopt;
    const QString irdi = attribute.text().trimmed().toString();
    return m_exactIdentifiers.value(irdi, irdi);
}

/// The highest class of its own supplier from which it would be visible to a class that uses it.
ElementId ElementTable::scopeAmongUsers(const Dictionary &dictionary, ElementId id) const
{
    constexpr qsizetype mostUses = 16;
    for (const Link &use : dictionary.usesOf(id).mid(0, mostUses)) {
        const Element &user = dictionary[use.element];
        QList<ElementId> starts{user.as<Class>() ? use.element : user.scope};
        if (use.relation == Relation::Imported)
            starts = user.as<Class>()->caseOf->classes;
        for (const ElementId start : std::as_const(starts)) {
            const QList<ElementId> lineage = start ? lineageOf(dictionary, start) : QList<ElementId>();
            const auto highest = std::find_if(lineage.crbegin(), lineage.crend(), [&](ElementId each) {
                const auto *details = dictionary[each].as<Class>();
                return details && details->kind != ClassKind::Categorization && supplierOf(each) == supplierOf(id);
            });
            if (highest != lineage.crend())
                return *highest;
        }
    }
    return {};
}

Dictionary ElementTable::takeDictionary(DictionarySettings settings, Losses &losses)
{
    m_ids = {};
    Dictionary dictionary(std::move(settings), std::move(m_elements));
    QHash<ElementId, ElementId> scopeBySupplier;
    QList<ElementId> unscoped;
    for (const ElementId id : dictionary.ids()) {
        const Element &element = dictionary[id];
        if (!hasDefinitionClass(element.kind()))
            continue;
        if (!element.scope)
            unscoped.append(id);
        else if (supplierOf(element.scope) != supplierOf(id))
            losses.add(Losses::Fate::Changed, tr("suppliers of elements, now those of their definition classes"),
                       element.code);
        else if (!scopeBySupplier.contains(supplierOf(id)))
            scopeBySupplier.insert(supplierOf(id), element.scope);
    }
    for (const ElementId id : std::as_const(unscoped)) {
        Element element = dictionary[id];
        element.scope = scopeAmongUsers(dictionary, id);
        if (!element.scope) {
            ElementId &usual = scopeBySupplier[supplierOf(id)];
            if (!usual) {
                usual = dictionary.add(
                    {.code = u"UNKNOWN"_s, .version = u"001"_s, .scope = supplierOf(id), .details = Class()});
                m_suppliers.push_back(supplierOf(id));
            }
            element.scope = usual;
        }
        losses.add(Losses::Fate::Placeholder, tr("definition classes that the file does not tell"),
                   u"%1: %2"_s.arg(element.code, dictionary[element.scope].code));
        dictionary.replace(id, std::move(element));
    }
    return dictionary;
}

} // namespace plib::ontoml
