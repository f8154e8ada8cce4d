#include "versioning/judge.h"

#include "dictionary/days.h"
#include "versioning/crossedition.h"

namespace plib {
namespace {

/// Equal for parts that are alike.
size_t hashOf(const Part &part)
{
    const Overloaded ofValue{[](qint64 whole) { return qHash(whole); }, [](double real) { return qHash(real); },
                             [](const QString &text) { return qHash(comparableForm(text)); },
                             [](const auto &) { return size_t(0); }};
    size_t sum = 0;
    for (const PropertyValue &value : part.values) {
        if (const size_t hash = std::visit(ofValue, value.value))
            sum += qHash(value.property, hash);
    }
    return sum;
}

/// Of a supplier or a document.
const Box<Organization> &organizationOf(const Element &element)
{
    return element.as<Supplier>() ? element.as<Supplier>()->organization : element.as<DocumentElement>()->publisher;
}

} // namespace

QString Change::summary() const
{
    return QCoreApplication::translate("Versioning", row.wording).replace(u"%1"_s, subject);
}

QString Change::description() const
{
    const bool isPlain = attribute == Attribute::None || subject == infoOf(attribute).label();
    return isPlain ? summary() : u"%1 – %2"_s.arg(infoOf(attribute).label(), summary());
}

QString Change::caution() const
{
    return row.caution ? QCoreApplication::translate("Versioning", row.caution) : QString();
}

QList<ElementId> without(QList<ElementId> ids, const QList<ElementId> &others)
{
    const QSet<ElementId> set(others.begin(), others.end());
    ids.removeIf([&set](ElementId id) { return set.contains(id); });
    return ids;
}

Judge::Judge(const Dictionary &baseline, const Dictionary &draft)
    : m_older(baseline, baseline.languages().first())
    , m_newer(draft, draft.languages().first())
    , m_alike(m_older.language(), m_newer.language())
{
}

QList<Change> Judge::changesOf(ElementId id, bool hasNewMeasuringProcess)
{
    m_id = id;
    m_before = m_older.dictionary().find(id);
    m_after = m_newer.dictionary().find(id);
    m_hasNewMeasuringProcess = hasNewMeasuringProcess;

    // Most elements that differ in a new release do so only in their numbers and dates.
    Element renumbered = *m_before;
    std::tie(renumbered.version, renumbered.revision, renumbered.dates) =
        std::tie(m_after->version, m_after->revision, m_after->dates);
    for (const AttributeInfo &info :
         attributes().subspan(renumbered == *m_after ? size_t(Attribute::OriginalDate) - 1 : 0)) {
        m_attribute = info.attribute;
        // Suppliers are matched by their codes, which can thus differ only in spelling.
        if (m_attribute == Attribute::Code && m_after->kind() == ElementKind::Supplier)
            continue;
        if (!info.same(*m_before, *m_after)
            && !differsOnlyByEdition(m_older.dictionary(), m_newer.dictionary(), id, m_attribute))
            attribute(info);
    }
    m_changes.removeIf([](const Change &change) { return change.verdict() == Verdict::None; });
    return std::exchange(m_changes, {});
}

void Judge::attribute(const AttributeInfo &info)
{
    const Element &a = *m_before, &b = *m_after;
    if (info.text)
        return text(info);
    const Dates oldDates = a.dates.valueOrDefault(), dates = b.dates.valueOrDefault();
    switch (m_attribute) {
    case Attribute::Synonyms:
        return plain(m_alike.asSets(a.names.synonyms, b.names.synonyms));
    case Attribute::Source:
        return plain(m_alike(a.source, b.source));
    case Attribute::Symbol:
        return plain(m_alike(a.as<Property>()->symbol, b.as<Property>()->symbol));
    case Attribute::Formula:
        return plain(m_alike(a.as<Property>()->formula, b.as<Property>()->formula));
    case Attribute::Organization:
        return plain(m_alike(organizationOf(a), organizationOf(b)));
    case Attribute::Address:
        return plain(m_alike(a.as<Supplier>()->address, b.as<Supplier>()->address));
    case Attribute::Authors:
        return plain(m_alike(a.as<DocumentElement>()->authors, b.as<DocumentElement>()->authors));
    case Attribute::Status:
        return plain(m_alike(a.administration.valueOrDefault().status, b.administration.valueOrDefault().status));
    case Attribute::OtherSymbols:
        return plain(m_alike.asSets(a.as<Property>()->otherSymbols, b.as<Property>()->otherSymbols));
    case Attribute::Conditions:
        return plain(m_alike.asSets(a.as<Property>()->conditions, b.as<Property>()->conditions));
    case Attribute::DataType:
        return dataType();
    case Attribute::Unit:
        return unit();
    case Attribute::Values:
        return values();
    case Attribute::TypeConstraints:
        return typeConstraints();
    case Attribute::Parts:
        return parts();
    case Attribute::Presentation:
        return plain(m_alike.asSets(a.as<Catalogue>()->presentations, b.as<Catalogue>()->presentations)
                     && m_alike.asSets(a.as<Catalogue>()->groups, b.as<Catalogue>()->groups));
    case Attribute::Contents:
        return contents();
    case Attribute::Translations: {
        const Administration x = a.administration.valueOrDefault(), y = b.administration.valueOrDefault();
        return plain(x.sourceLanguage == y.sourceLanguage && m_alike.asSets(x.translations, y.translations));
    }
    case Attribute::Deprecation:
        if (a.isDeprecated() != b.isDeprecated())
            add(rows::deprecationChanged);
        else if (!m_alike(a.deprecation.valueOrDefault().interpretation, b.deprecation.valueOrDefault().interpretation))
            add(rows::reworded);
        return;
    case Attribute::OriginalDate:
        return date(oldDates.original, dates.original);
    case Attribute::VersionDate:
        return date(oldDates.version, dates.version);
    case Attribute::RevisionDate:
        return date(oldDates.revision.value_or(QString()), dates.revision.value_or(QString()));
    default:
        return a.as<Class>() ? classAttribute(*a.as<Class>(), *b.as<Class>()) : plain();
    }
}

void Judge::add(const Row &row, const QString &subject)
{
    m_changes.append(
        {m_attribute, rowFor(m_after->kind(), row), subject.isEmpty() ? infoOf(m_attribute).label() : subject});
}

void Judge::addAbout(const Row &row, const QStringList &subjects)
{
    constexpr qsizetype mostShown = 5;
    const QString shown = subjects.mid(0, mostShown).join(u", ");
    if (!subjects.isEmpty())
        add(row, subjects.size() > mostShown
                     ? tr("%1 and %2 more").arg(shown, QString::number(subjects.size() - mostShown))
                     : shown);
}

void Judge::addAbout(const Row &row, const QList<ElementId> &ids)
{
    QStringList names;
    for (const ElementId id : ids)
        names.append((m_newer.dictionary().find(id) ? m_newer : m_older).name(id));
    addAbout(row, names);
}

void Judge::plain(bool isAlike)
{
    if (isAlike)
        return;
    const AttributeInfo &info = infoOf(m_attribute);
    const Operation operation = info.print(m_older, *m_before).isEmpty()  ? Operation::Add
                                : info.print(m_newer, *m_after).isEmpty() ? Operation::Delete
                                                                          : Operation::Modify;
    add(rowFor(m_after->kind(), m_attribute, operation));
}

void Judge::text(const AttributeInfo &info)
{
    const Text &before = info.text(*m_before), &after = info.text(*m_after);
    if (m_alike(before, after))
        return;
    // The first wording is the original; the others are translations, which may come and go.
    const bool isDeleted =
        !before.at(0).trimmed().isEmpty() && m_alike.newerWording(after, before.languageAt(0)).trimmed().isEmpty();
    if (!isDeleted && m_attribute == Attribute::Definition && m_hasNewMeasuringProcess && m_after->as<Property>())
        add(rows::measuringChanged);
    else
        add(rowFor(m_after->kind(), m_attribute,
                   isDeleted          ? Operation::Delete
                   : before.isBlank() ? Operation::Add
                                      : Operation::Modify));
}

void Judge::date(const QString &before, const QString &after)
{
    if (!isoDay(before).isValid() && possibleDays(before).contains(isoDay(after)))
        add(rows::dateRespelt);
    else
        plain();
}

void Judge::contents()
{
    // The lists of classes and suppliers only follow from the elements, which have their own steps.
    const DictionaryContents before = m_before->as<DictionaryHeader>()->contents.valueOrDefault();
    DictionaryContents after = m_after->as<DictionaryHeader>()->contents.valueOrDefault();
    after.classes = before.classes;
    after.suppliers = before.suppliers;
    if (m_alike(before.updateAgreement, after.updateAgreement))
        after.updateAgreement = before.updateAgreement;
    if (m_alike.asSets(before.referenced, after.referenced))
        after.referenced = before.referenced;
    const auto isSameMapping = [this](const CaseOfMapping &a, const CaseOfMapping &b) {
        return a.source == b.source && a.target == b.target && m_alike.asSets(a.pairs, b.pairs);
    };
    if (std::ranges::is_permutation(before.mappings, after.mappings, isSameMapping))
        after.mappings = before.mappings;
    plain(before == after);
}

void Judge::parts()
{
    const Catalogue &older = *m_before->as<Catalogue>();
    const QList<Box<Part>> &before = older.parts, &after = m_after->as<Catalogue>()->parts;
    if (before.size() != after.size())
        return add(rows::partsChanged);
    // Parts that stand alone in a file have no order.
    bool isRedesignated = false;
    QMultiHash<size_t, const Part *> displaced;
    QList<const Part *> arrived;
    const auto pair = [&](const Part &a, const Part &b) {
        isRedesignated =
            isRedesignated || !m_alike(a.identification.valueOrDefault(), b.identification.valueOrDefault());
    };
    for (qsizetype row = 0; row < before.size(); ++row) {
        if (before[row].get() == after[row].get())
            continue;
        if (older.isExtension && m_alike(*before[row], *after[row])) {
            pair(*before[row], *after[row]);
        } else {
            displaced.insert(hashOf(*before[row]), before[row].get());
            arrived.append(after[row].get());
        }
    }
    for (const Part *part : std::as_const(arrived)) {
        const auto [first, last] = displaced.equal_range(hashOf(*part));
        auto twin = std::find_if(first, last, [part](const Part *each) { return *each == *part; });
        if (twin == last)
            twin = std::find_if(first, last, [&](const Part *each) { return m_alike(*each, *part); });
        if (twin == last)
            return add(rows::partsChanged);
        pair(**twin, *part);
        displaced.erase(twin);
    }
    if (isRedesignated || (older.isExtension && !arrived.isEmpty()))
        add(rows::partsRedesignated);
}

} // namespace plib
