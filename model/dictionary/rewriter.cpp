#include "dictionary/rewriter.h"

namespace plib {
namespace {

/// The members of each type that hold something which a Rewriter is shown, other than its own origin.
// clang-format off
auto partsOf(Element &x) { return std::tie(x.identifierOrigin, x.dates, x.names, x.definition, x.note, x.remark, x.source, x.administration, x.deprecation, x.details); }
auto partsOf(Names &x) { return std::tie(x.preferred, x.shortName, x.synonyms, x.languages, x.icon); }
auto partsOf(Label &x) { return std::tie(x.language); }
auto partsOf(SourceDocument &x) { return std::tie(x.identifier); }
auto partsOf(Graphics &x) { return std::tie(x.external); }
auto partsOf(Deprecation &x) { return std::tie(x.interpretation); }
auto partsOf(Translation &x) { return std::tie(x.language); }
auto partsOf(Administration &x) { return std::tie(x.sourceLanguage, x.translations); }
auto partsOf(Supplier &x) { return std::tie(x.organization, x.address); }
auto partsOf(ClassConstant &x) { return std::tie(x.value); }
auto partsOf(CaseOf &x) { return std::tie(x.constraints); }
auto partsOf(Class &x) { return std::tie(x.constants, x.constraints, x.keywords, x.documentLinks, x.caseOf, x.drawing); }
auto partsOf(Property &x) { return std::tie(x.type, x.symbol, x.formula, x.otherSymbols, x.figure); }
auto partsOf(NamedType &x) { return std::tie(x.type); }
auto partsOf(DocumentElement &x) { return std::tie(x.authors, x.publisher, x.locationLanguages, x.files); }
auto partsOf(Presentation &x) { return std::tie(x.unit); }
auto partsOf(Catalogue &x) { return std::tie(x.parts, x.presentations, x.groups); }
auto partsOf(DictionaryContents &x) { return std::tie(x.updates, x.referenced, x.conformance, x.mappings); }
auto partsOf(DictionaryHeader &x) { return std::tie(x.contents); }
auto partsOf(DataType &x) { return std::tie(x.unit, x.unitOptions, x.valueList, x.aggregate, x.item, x.constraints); }
auto partsOf(UnitOptions &x) { return std::tie(x.alternatives); }
auto partsOf(DictionaryUnit &x) { return std::tie(x.structure, x.spelling); }
auto partsOf(Unit &x) { return std::tie(x.dimensions, x.factors, x.conversion); }
auto partsOf(UnitFactor &x) { return std::tie(x.unit); }
auto partsOf(Conversion &x) { return std::tie(x.unit); }
auto partsOf(ValueList &x) { return std::tie(x.values, x.source, x.languages, x.terms, x.definition, x.icon); }
auto partsOf(ListedValue &x) { return std::tie(x.meaning, x.source, x.details); }
auto partsOf(ValueDetails &x) { return std::tie(x.definition, x.deprecation); }
auto partsOf(DomainConstraint &x) { return std::tie(x.rule); }
auto partsOf(EnumerationConstraint &x) { return std::tie(x.values, x.meanings); }
auto partsOf(Filter &x) { return std::tie(x.domain); }
auto partsOf(Constraint &x) { return std::tie(x.domain, x.context, x.precondition, x.postcondition); }
auto partsOf(AggregateValue &x) { return std::tie(x.items, x.wrapperOrigin); }
auto partsOf(PropertyValue &x) { return std::tie(x.value, x.context); }
auto partsOf(Part &x) { return std::tie(x.values, x.identification); }
auto partsOf(PartIdentification &x) { return std::tie(x.supplierDesignation, x.userDesignation); }
// clang-format on

struct Descent
{
    Rewriter &rewriter;

    void into(Box<LanguageList> &list) { rewriter.rewrite(list); }

    template<typename T>
    void into(Box<T> &box)
    {
        if (!box)
            return;
        T value = *box;
        into(value);
        box = std::move(value);
    }

    template<typename T>
    void into(std::optional<T> &optional)
    {
        if (optional)
            into(*optional);
    }

    template<typename T>
    void into(QList<T> &items)
    {
        for (T &item : items)
            into(item);
    }

    template<typename... Types>
    void into(std::variant<Types...> &variant)
    {
        std::visit([this](auto &value) { this->into(value); }, variant);
        if constexpr (requires { rewriter.rewrite(variant); })
            rewriter.rewrite(variant);
    }

    template<typename T>
    void into(T &value)
    {
        if constexpr (requires { partsOf(value); })
            std::apply([this](auto &...parts) { (this->into(parts), ...); }, partsOf(value));
        if constexpr (requires { rewriter.rewrite(value.origin); })
            rewriter.rewrite(value.origin);
        if constexpr (requires { rewriter.rewrite(value); })
            rewriter.rewrite(value);
    }
};

class Detacher : public Rewriter
{
public:
    using Rewriter::rewrite;

    void rewrite(Origin &origin) override { origin = {}; }

    void rewrite(Text &text) override
    {
        Box<LanguageList> languages = text.languages();
        rewrite(languages);
        text = text.detachedOnto(languages);
    }

    void rewrite(Box<LanguageList> &list) override
    {
        if (!list)
            return;
        if (list != m_lastList) {
            LanguageList copy{list->languages};
            for (Language &language : copy.languages)
                language.origin = {};
            m_lastList = std::move(copy);
        }
        list = m_lastList;
    }

private:
    Box<LanguageList> m_lastList;
};

} // namespace

Element Rewriter::rewritten(Element element)
{
    Descent{*this}.into(element);
    return element;
}

Element detached(Element element)
{
    return Detacher().rewritten(std::move(element));
}

} // namespace plib
