#include "formats/ontoml/irditable.h"

#include "dictionary/identity.h"
#include "dictionary/inheritance.h"
#include "dictionary/suppliercode.h"
#include "dictionary/walk.h"
#include "formats/ontoml/spelling.h"

#include <QUrl>

namespace plib::ontoml {
namespace {

using IdentifierInSpace = std::pair<QStringView, QString>;

/// Of its units, listed values and constraints, each with the code space that its IRDI is in.
QList<IdentifierInSpace> identifiersWithin(const Element &element)
{
    QList<IdentifierInSpace> identifiers;
    const auto add = [&identifiers](QStringView codeSpace, const std::optional<QString> &identifier) {
        if (identifier)
            identifiers.append({codeSpace, *identifier});
    };
    forEachConstraint(element, [&add](const Constraint &constraint) { add(constraintSpace, constraint.identifier); });
    forEachDataType(element, [&add](const DataType &type) {
        const UnitOptions options = type.unitOptions.valueOrDefault();
        add(unitSpace, options.identifier);
        for (const QString &identifier : options.alternativeIdentifiers)
            add(unitSpace, identifier);
        const ValueList list = type.valueList.valueOrDefault();
        for (const ListedValue &value : list.values)
            add(valueSpace, value.details ? value.details->identifier : std::nullopt);
    });
    return identifiers;
}

QString instructionWord(const QString &text)
{
    return QString::fromLatin1(QUrl::toPercentEncoding(text, "#:/"));
}

} // namespace

IrdiTable::IrdiTable(const Dictionary &dictionary, Losses &losses)
    : m_dictionary(dictionary)
{
    // Suppliers first, and then the codes that need no change, so that those keep theirs.
    QList<ElementId> ids = dictionary.ids();
    std::ranges::stable_partition(
        ids, [&](ElementId id) { return inIrdiCharacters(dictionary[id].code) == dictionary[id].code; });
    std::ranges::stable_partition(ids, [&](ElementId id) { return dictionary[id].kind() == ElementKind::Supplier; });
    for (const ElementId id : std::as_const(ids)) {
        if (dictionary[id].kind() != ElementKind::Catalogue)
            assign(id, losses);
    }
    respellIdentifiers(losses);
    m_taken.clear();
}

void IrdiTable::respellIdentifiers(Losses &losses)
{
    QList<IdentifierInSpace> unfit;
    for (const ElementId id : m_dictionary.ids()) {
        for (const auto &[codeSpace, identifier] : identifiersWithin(m_dictionary[id])) {
            if (Irdi::isAllowed(identifier, codeSpace))
                m_taken.insert(Irdi::split(identifier)->key(), {});
            else
                unfit.append({codeSpace, identifier});
        }
    }
    for (const auto &[codeSpace, identifier] : std::as_const(unfit)) {
        QString &irdi = m_respeltIdentifiers[{codeSpace, identifier}];
        if (!irdi.isEmpty())
            continue;
        irdi = respeltIdentifier(identifier, codeSpace, {});
        for (size_t number = m_respeltIdentifiers.size(); m_taken.contains(Irdi::split(irdi)->key()); ++number)
            irdi = respeltIdentifier(identifier, codeSpace, u"_%1"_s.arg(number));
        m_taken.insert(Irdi::split(irdi)->key(), {});
        losses.add(Losses::Fate::Changed,
                   tr("identifiers of units, values and constraints, respelt as IRDIs for other programs"),
                   tr("%1, now %2").arg(identifier, irdi));
    }
}

QString IrdiTable::irdiOf(const QString &identifier, QStringView codeSpace) const
{
    const auto found = m_respeltIdentifiers.find({codeSpace, identifier});
    return found == m_respeltIdentifiers.end() ? identifier : found->second;
}

QString IrdiTable::spelt(ElementId id, int attempt) const
{
    const Element &element = m_dictionary[id];
    // The id makes the second attempt succeed, however many elements share a code.
    const QString suffix = attempt == 0 ? QString() : u"_%1"_s.arg(id.index() + attempt);
    if (element.kind() == ElementKind::Supplier)
        return supplierIrdiOf(element.code + suffix);
    const ElementId supplier = supplierOf(m_dictionary, id);
    return u"%1#%2-%3#%4"_s.arg(supplier ? m_irdis.at(supplier) : u"0000-UNKNOWN"_s,
                                spellingOf(codeSpaces, element.kind()), respeltCode(element.code, suffix),
                                element.version);
}

void IrdiTable::assign(ElementId id, Losses &losses)
{
    const Element &element = m_dictionary[id];
    QString irdi;
    for (int attempt = 0; irdi.isEmpty(); ++attempt) {
        const QString candidate = spelt(id, attempt);
        const std::optional<Irdi> parts = Irdi::split(candidate);
        const QString key = parts ? parts->key() : candidate;
        if (const ElementId holder = m_taken.value(key)) {
            // Elements with one code are told apart only by their order, which is that of their instructions.
            m_noted.insert(holder);
        } else {
            m_taken.insert(key, id);
            irdi = candidate;
        }
    }
    m_irdis[id] = irdi;
    const std::optional<Irdi> parts = Irdi::split(irdi);
    if (element.code != (parts ? parts->code.toString() : supplierCodeOf(irdi))) {
        m_noted.insert(id);
        losses.add(Losses::Fate::Changed, tr("codes that an IRDI cannot hold, respelt for other programs"),
                   tr("%1, now %2").arg(element.code, irdi));
    }
    if (parts && !Irdi::isAllowed(irdi, parts->space))
        losses.add(Losses::Fate::Faulty, tr("versions that are no number of up to 9 digits"), irdi);
    if (parts && !supplierOf(m_dictionary, id))
        losses.add(Losses::Fate::Placeholder, tr("suppliers of elements"), element.code);
}

QStringList IrdiTable::notes() const
{
    QStringList notes;
    for (const ElementId id : m_dictionary.ids()) {
        const Element &element = m_dictionary[id];
        const bool isOnlyNamed = !element.isDescribed || element.kind() == ElementKind::Document;
        const Element *scope = m_dictionary.find(element.scope);
        const bool needsScope = isOnlyNamed && scope && scope->kind() == ElementKind::Class;
        if (!m_noted.contains(id) && !needsScope && !(isOnlyNamed && m_dictionary.usesOf(id).isEmpty()))
            continue;
        QStringList words{instructionWord(m_irdis.at(id)), instructionWord(element.code)};
        if (needsScope)
            words.append(instructionWord(m_irdis.at(element.scope)));
        notes.append(words.join(u' '));
    }
    for (const auto &[identifier, irdi] : m_respeltIdentifiers)
        notes.append(instructionWord(irdi) + u' ' + instructionWord(identifier.second));
    return notes;
}

} // namespace plib::ontoml
