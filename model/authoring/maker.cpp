#include "authoring/maker.h"

#include "authoring/editing.h"
#include "authoring/members.h"
#include "authoring/removing.h"
#include "authoring/types.h"
#include "dictionary/inheritance.h"

#include <QRegularExpression>

namespace plib {
namespace {

QString spelt(QString pattern, ElementKind kind, qint64 number)
{
    const qsizetype first = pattern.indexOf(u'#'), width = pattern.lastIndexOf(u'#') + 1 - first;
    return pattern.replace(first, width, QString::number(number).rightJustified(width, u'0'))
        .replace(u'@', QStringView(u"SCPTD")[qsizetype(kind)]);
}

} // namespace

Text textIn(const Box<LanguageList> &languages, const Language &language, const QString &wording)
{
    const bool isListed = !languages || languages->languages.isEmpty() || languages->languages.contains(language);
    return Text().with(isListed ? language : languages->languages.first(), wording, languages);
}

Names namesIn(const Box<LanguageList> &languages, const Language &language, const QString &name)
{
    return {.preferred = textIn(languages, language, name), .languages = languages};
}

DictionaryContents firstContents(ElementId supplier)
{
    // Class 6 allows all that can be made here: aggregates, and catalogues.
    return {.isComplete = true,
            .responsibleSupplier = supplier,
            .conformance = Conformance{{}, u"IS"_s, u"ISO13584_25_IEC61360_5"_s, 2003, u"6"_s},
            .suppliers = {supplier}};
}

QList<ClassKind> classKindsOf(Edition edition)
{
    if (edition == Edition::Of2012)
        return {ClassKind::Item, ClassKind::Categorization};
    return {ClassKind::Item, ClassKind::Component, ClassKind::Material, ClassKind::Feature};
}

Maker::Maker(Dictionary &dictionary, Dictionary baseline, QString codePattern, QDate today)
    : m_dictionary(dictionary)
    , m_baseline(std::move(baseline))
    , m_pattern(std::move(codePattern))
    , m_today(today)
{
}

QString Maker::faultOfPattern(const QString &codePattern, Edition edition)
{
    static const QRegularExpression form(uR"(^[A-Za-z0-9_@]*#+[A-Za-z0-9_@]*$)"_s);
    if (!form.match(codePattern).hasMatch())
        return tr("A pattern has letters, digits or _, and one run of # for the number, as in TOOL@###.");
    if (const int most = limitsOf(edition).code; codePattern.size() > most)
        return tr("A code has at most %1 characters.").arg(most);
    return {};
}

QString Maker::patternFor(ElementKind kind)
{
    if (faultOfPattern(m_pattern, m_dictionary.edition()).isEmpty())
        return m_pattern;
    if (const auto known = m_patterns.find(kind); known != m_patterns.end())
        return known->second;
    return m_patterns[kind] = patternInUse(kind);
}

QString Maker::patternInUse(ElementKind kind) const
{
    static const QRegularExpression counted(uR"(^([A-Za-z_]+)(\d{2,9})$)"_s);
    constexpr qsizetype latest = 15;
    QStringList patterns;
    for (qsizetype index = m_dictionary.idLimit() - 1; index >= 0 && patterns.size() < latest; --index) {
        const Element *element = m_dictionary.find(ElementId(index));
        if (!element || !element->isDescribed || element->kind() != kind)
            continue;
        const QRegularExpressionMatch match = counted.match(element->code);
        patterns.append(match.hasMatch() ? match.captured(1) + QString(match.capturedLength(2), u'#') : u"@####"_s);
    }
    const auto commonest =
        std::ranges::max_element(patterns, {}, [&patterns](const QString &each) { return patterns.count(each); });
    return commonest == patterns.end() ? u"@####"_s : *commonest;
}

QString Maker::nextCode(ElementKind kind)
{
    const QString pattern = patternFor(kind), sample = spelt(pattern, kind, 0);
    const QString head = sample.first(pattern.indexOf(u'#')), tail = sample.sliced(pattern.lastIndexOf(u'#') + 1);
    const auto [last, isFirst] = m_lastNumbers.try_emplace({head.toUpper(), tail.toUpper()}, 0);
    // Above the highest, and never into a gap: that may be a code which an earlier release had.
    const auto count = [&, &highest = last->second](const Element *element) {
        const QStringView code = element ? QStringView(element->code) : QStringView();
        if (code.size() >= sample.size() && code.startsWith(head, Qt::CaseInsensitive)
            && code.endsWith(tail, Qt::CaseInsensitive))
            highest = std::max<qint64>(highest, code.sliced(head.size()).chopped(tail.size()).toInt());
    };
    for (qsizetype index = 0; isFirst && index < m_dictionary.idLimit(); ++index)
        count(m_dictionary.find(ElementId(index)));
    for (const ElementId id : isFirst ? m_dictionary.changedSince(m_baseline) : QList<ElementId>())
        count(m_baseline.find(id));
    return spelt(pattern, kind, ++last->second);
}

QString Maker::firstRevision() const
{
    return m_dictionary.edition() == Edition::Of1998 ? u"001"_s : u"000"_s;
}

Element Maker::renewed(Element element)
{
    const QString day = m_today.toString(Qt::ISODate);
    if (element.kind() != ElementKind::Supplier) {
        element.code = nextCode(element.kind());
        element.version = u"001"_s;
    }
    element.revision = firstRevision();
    element.dates = Dates{day, day, day};
    element.isDescribed = true;
    return element;
}

Element Maker::named(const QString &name, const Language &language, ElementId scope) const
{
    const Box<LanguageList> languages = m_dictionary.mainLanguageList();
    return {.scope = scope, .names = namesIn(languages, language, name), .definition = textIn(languages, language, {})};
}

void Maker::start(const DictionaryPlan &plan)
{
    DictionarySettings settings = m_dictionary.settings();
    if (plan.languages.size() > 1)
        settings.languageLists = {LanguageList{plan.languages}};
    else
        settings.globalLanguages = {{plan.languages.first()}};
    m_dictionary.setSettings(settings);

    const ElementId supplier = addSupplier(plan.supplierCode, plan.supplierName, plan.supplierTown);
    Element header{.code = plan.code,
                   .version = u"001"_s,
                   .scope = supplier,
                   .isDescribed = true,
                   .revision = firstRevision(),
                   .details = DictionaryHeader{true}};
    if (m_dictionary.edition() == Edition::Of1998) {
        header.names = namesIn(m_dictionary.mainLanguageList(), plan.languages.first(), plan.name);
        header.as<DictionaryHeader>()->contents = firstContents(supplier);
    }
    m_dictionary.add(std::move(header));
}

ElementId Maker::addSupplier(const QString &code, const QString &name, const QString &town)
{
    constexpr size_t townLine = 4;
    Address address;
    address.lines[townLine] = town;
    return m_dictionary.add(renewed({.code = code, .details = Supplier{Organization{.name = name}, address}}));
}

ElementId Maker::ownSupplier() const
{
    for (const ElementId id : m_dictionary.ids(ElementKind::Dictionary)) {
        const Box<DictionaryContents> &contents = m_dictionary[id].as<DictionaryHeader>()->contents;
        if (const ElementId supplier = contents ? contents->responsibleSupplier : m_dictionary[id].scope;
            contents || m_dictionary.described<Supplier>(supplier))
            return supplier;
    }
    const QList<ElementId> suppliers = m_dictionary.ids(ElementKind::Supplier);
    const auto described =
        std::ranges::find_if(suppliers, [this](ElementId id) { return m_dictionary[id].isDescribed; });
    return described != suppliers.end() ? *described : suppliers.value(0);
}

ElementId Maker::addClass(ElementId parent, ClassKind kind, const QString &name, const Language &language)
{
    Element element =
        named(name, language, m_dictionary.described<Class>(parent) ? m_dictionary[parent].scope : ownSupplier());
    Class &details = element.details.emplace<Class>(Class{kind});
    if (kind != ClassKind::Categorization)
        details.superclass = parent;
    else if (parent)
        details.categories = {parent};
    return m_dictionary.add(renewed(std::move(element)));
}

ElementId Maker::addProperty(ElementId ofClass, PropertyKind kind, const QString &name, const Language &language)
{
    Element element = named(name, language, ofClass);
    element.details.emplace<Property>(Property{kind, typeOfKind(m_dictionary, TypeKind::String, ofClass)});
    const ElementId id = m_dictionary.add(renewed(std::move(element)));
    makeApplicable(m_dictionary, ofClass, id);
    return id;
}

ElementId Maker::addNamedType(ElementId ofClass, const QString &name, const Language &language)
{
    Element element = named(name, language, ofClass);
    element.definition = {};
    element.details.emplace<NamedType>(NamedType{typeOfKind(m_dictionary, TypeKind::String, ofClass)});
    const ElementId id = m_dictionary.add(renewed(std::move(element)));
    makeApplicable(m_dictionary, ofClass, id);
    return id;
}

ElementId Maker::addDocument(ElementId ofClass, const QString &name, const Language &language)
{
    const auto *supplier = m_dictionary.described<Supplier>(supplierOf(m_dictionary, ofClass));
    Element element = named(name, language, ofClass);
    element.details.emplace<DocumentElement>().publisher =
        Organization{.name = supplier ? supplier->organization.valueOrDefault().name : QString()};
    const ElementId id = m_dictionary.add(renewed(std::move(element)));
    makeApplicable(m_dictionary, ofClass, id);
    return id;
}

ElementId Maker::nameTypeOf(ElementId property, const QString &name, const Language &language)
{
    const Box<DataType> type = m_dictionary[property].as<Property>()->type;
    Element element = named(name, language, m_dictionary[property].scope);
    element.definition = {};
    element.details.emplace<NamedType>(NamedType{type});
    const ElementId id = m_dictionary.add(renewed(std::move(element)));
    changeElement(m_dictionary, property, [id](Element &each) { each.setDataType(DataType{TypeKind::Named, id}); });
    provideNeedsOf(m_dictionary, property);
    return id;
}

void Maker::setFigure(ElementId id, const QString &fileName)
{
    const Element element = m_dictionary[id];
    const ElementId former = figureOf(element).valueOrDefault().document;
    const auto isOnlyUser = [id](const Link &use) { return use.element == id || use.relation == Relation::Applicable; };
    const bool ownsDocument =
        m_dictionary.described<DocumentElement>(former) && std::ranges::all_of(m_dictionary.usesOf(former), isOnlyUser);

    Box<Graphics> figure;
    if (!fileName.isEmpty() && m_dictionary.edition() == Edition::Of2012) {
        figure = Graphics{.files = {fileName}};
    } else if (!fileName.isEmpty()) {
        // The 1998 edition has files only as the content of documents.
        const ElementId document = ownsDocument ? former
                                                : addDocument(element.as<Class>() ? id : element.scope, fileName,
                                                              m_dictionary.languages().first());
        changeDetails<DocumentElement>(m_dictionary, document, [&](DocumentElement &details) {
            details.files = DocumentFiles{{fileName}, firstRevision()};
        });
        figure = ownsDocument ? figureOf(element) : Graphics{document};
    }
    changeElement(m_dictionary, id, [&figure](Element &each) {
        (each.as<Class>() ? each.as<Class>()->drawing : each.as<Property>()->figure) = figure;
    });
    // A released document stays: others may refer to it.
    if (fileName.isEmpty() && ownsDocument && !m_baseline.find(former))
        removeElements(m_dictionary, {former});
}

} // namespace plib
