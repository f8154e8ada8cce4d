#include "authoring/editionconversion.h"

#include "authoring/editing.h"
#include "authoring/editions.h"
#include "authoring/languages.h"
#include "authoring/maker.h"
#include "authoring/members.h"
#include "authoring/removing.h"
#include "authoring/respelling.h"
#include "dictionary/classorder.h"
#include "dictionary/rewriter.h"

namespace plib {
namespace {

class EditionConversion
{
    Q_DECLARE_TR_FUNCTIONS(Editions)

public:
    EditionConversion(Edition edition, const Dictionary &from)
        : m_edition(edition)
        , m_isOther(edition != from.edition())
        , m_from(from)
    {
    }

    Converted result()
    {
        std::vector<Box<Element>> elements(m_from.idLimit());
        for (const ElementId id : m_from.ids())
            elements[id.index()] = converted(id);
        m_result = Dictionary(settings(), std::move(elements));
        if (m_isOther) {
            respellLanguages(m_result, m_losses);
            m_edition == Edition::Of1998 ? finishAs1998() : finishAs2012();
        }
        return {m_result, m_losses};
    }

private:
    DictionarySettings settings() const
    {
        DictionarySettings settings{m_edition, schemaNameOf(m_edition)};
        for (const GlobalLanguage &global : m_from.settings().globalLanguages)
            settings.globalLanguages.append(GlobalLanguage{{global.language.code, global.language.country}});
        for (const Box<LanguageList> &list : m_from.settings().languageLists) {
            if (!settings.languageLists.contains(list))
                settings.languageLists.append(detached({.names = {.languages = list}}).names.languages);
        }
        return settings;
    }

    Element onlyNamed(const Element &element, const QString &what)
    {
        m_losses.add(Losses::Fate::LeftOut, what, element.code);
        return withoutDescription(element);
    }

    Box<Element> converted(ElementId id)
    {
        Element element = detached(m_from[id]);
        if (!element.isDescribed)
            return element;
        if (std::exchange(element.isMisaligned, false))
            m_losses.add(Losses::Fate::Faulty,
                         tr("elements whose parameters are out of step, as far as they can be read"), element.code);
        if (!element.isEditable())
            return onlyNamed(element, tr("descriptions of functional models"));
        if (m_isOther && element.as<DocumentElement>())
            return onlyNamed(element, tr("descriptions of documents; figures keep the names of their files"));
        if (auto *header = element.as<DictionaryHeader>(); header && header->contents && m_isOther)
            return identificationOf(std::move(element));
        if (auto *catalogue = element.as<Catalogue>(); catalogue && catalogue->isExtension && m_isOther) {
            m_losses.add(Losses::Fate::Changed, tr("catalogues, now parts that stand alone, without keys or numbers"),
                         m_from.find(element.scope) ? m_from[element.scope].code : QString());
            *catalogue = {.isExtension = false, .parts = catalogue->parts};
        }
        if (const auto *property = element.as<Property>(); property && m_isOther && hasMarkup(*property))
            m_losses.add(Losses::Fate::Faulty, tr("markup of symbols, which is SGML in 1998 and MathML in 2012"),
                         element.code);

        // The 1998 edition needs a document for it, which finishAs1998() makes.
        if (const Box<Graphics> figure = figureOf(element); m_isOther && figure && figure->files.size() == 1) {
            m_figures.append({id, figure->files.first()});
            (element.as<Class>() ? element.as<Class>()->drawing : element.as<Property>()->figure) = {};
        }
        return inEdition(m_edition, m_from, std::move(element), m_losses);
    }

    static bool hasMarkup(const Property &property)
    {
        return std::ranges::any_of(QList{property.symbol.valueOrDefault(), property.formula.valueOrDefault()}
                                       + property.otherSymbols,
                                   [](const MathString &each) { return each.markup && each.markup->contains(u'<'); });
    }

    Box<Element> identificationOf(Element header)
    {
        const DictionaryHeader details = *header.as<DictionaryHeader>();
        m_losses.add(Losses::Fate::LeftOut, tr("the dictionary's name, conformance class and list of contents"),
                     header.names.preferred.shown({}));
        for (const CaseOfMapping &mapping : details.contents->mappings)
            m_losses.add(Losses::Fate::LeftOut, tr("a-posteriori case-of mappings"),
                         m_from.find(mapping.source) ? m_from[mapping.source].code : QString());
        if (!details.isIdentified)
            return {};
        return Element{.code = header.code,
                       .version = header.version,
                       .scope = header.scope,
                       .isDescribed = true,
                       .revision = header.revision,
                       .details = DictionaryHeader{true}};
    }

    void finishAs2012()
    {
        for (const ElementId id : m_result.ids(ElementKind::Document)) {
            if (m_result.usesOf(id).isEmpty() && m_from[id].isDescribed)
                m_result.replace(id, {});
        }
        respellDates(m_result, m_from, m_losses);
    }

    void finishAs1998()
    {
        const DictionarySettings &settings = m_result.settings();
        if (settings.globalLanguages.isEmpty() == settings.languageLists.isEmpty()) {
            const bool namesNone = settings.globalLanguages.isEmpty();
            m_losses.add(namesNone ? Losses::Fate::Placeholder : Losses::Fate::Changed,
                         namesNone ? tr("the language, taken to be English") : tr("plain texts, now translated ones"));
            setLanguages(m_result, namesNone ? QList{Language{u"en"_s}} : m_result.languages());
        }
        // In 1998 each document belongs to a class.
        for (const ElementId id : m_result.ids(ElementKind::Document)) {
            if (m_result.described<Class>(m_result[id].scope) && m_result.usersOf(id, Relation::Applicable).isEmpty())
                makeApplicable(m_result, m_result[id].scope, id);
        }
        Maker maker(m_result, {}, u"FIG####"_s, QDate::currentDate());
        for (const auto &[id, file] : std::as_const(m_figures)) {
            maker.setFigure(id, file);
            m_losses.add(Losses::Fate::Changed, tr("figures, now each the content of a new document"),
                         m_result[id].code);
        }
        if (const QList<ElementId> headers = m_result.ids(ElementKind::Dictionary); !headers.isEmpty())
            changeElement(m_result, headers.first(), [this](Element &header) { describe(header); });
    }

    void describe(Element &header)
    {
        QList<ElementId> classes = m_result.ids(ElementKind::Class);
        classes.removeIf([this](ElementId id) { return !m_result[id].isDescribed; });
        DictionaryContents contents = firstContents(header.scope);
        contents.suppliers = m_result.ids(ElementKind::Supplier);
        contents.classes = inOrderOfNeed(m_result, classes);
        header.names = namesIn(m_result.mainLanguageList(), m_result.languages().first(),
                               header.code.left(limitsOf(m_edition).name));
        header.as<DictionaryHeader>()->contents = std::move(contents);
        m_losses.add(Losses::Fate::Placeholder, tr("the dictionary's name"), header.code);
    }

    Edition m_edition;
    bool m_isOther;
    const Dictionary &m_from;
    Dictionary m_result;
    Losses m_losses;
    QList<std::pair<ElementId, QString>> m_figures;
};

} // namespace

Converted convertedTo(Edition edition, const Dictionary &from)
{
    return EditionConversion(edition, from).result();
}

} // namespace plib
