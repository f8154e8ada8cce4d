#pragma once

#include "dictionary/dictionary.h"
#include "exchange/loose.h"
#include "exchange/roots.h"

#include <QScopeGuard>

#include <atomic>
#include <set>
#include <unordered_map>

namespace plib {

/// Turns instances into the typed model. One for each thread.
///
/// It reports nothing: a parameter of the wrong kind reads as absent, and a list leaves such an item out.
/// The structure check names those faults, and saving keeps their bytes.
class Decoder
{
public:
    /// What the decoders of one file have in common.
    struct Shared
    {
        const Source &source;
        const Roots &roots;
        Progress progress;
        std::atomic<qint64> visits = 0;
        std::mutex mutex;
        std::set<InstanceIndex> endless;
        std::vector<std::atomic<bool>> isRead = std::vector<std::atomic<bool>>(source.size());
        std::unordered_map<InstanceIndex, Box<ValueList>> valueLists; // Many types may share a long one.
    };

    explicit Decoder(Shared &shared);

    Element element(const ElementRoots &roots);
    DictionarySettings settings();
    /// Once all elements and the settings have been read.
    QList<LooseValue> looseValues();

private:
    using Parameter = part21::Parameter;

    // decodeelements.cpp
    void describe(Element &element, const Record &record);
    Box<Dates> dates(Parameter reference);
    Box<Administration> administration(Parameter reference);
    Box<Organization> organization(Parameter reference);
    Box<Address> address(Parameter reference);
    std::optional<Person> person(Parameter reference);
    std::optional<ClassConstant> constant(Parameter reference);
    std::optional<Presentation> presentation(Parameter reference);
    Box<Conformance> conformance(Parameter reference);
    Class classDetails(const Record &record, const ElementRoots &roots);
    Property property(const Record &record);
    DocumentElement document(const Record &record, const ElementRoots &roots);
    DocumentFiles filesOf(const Record &item);
    void catalogue(Element &element, const ElementRoots &roots);
    void dictionaryHeader(Element &element, const ElementRoots &roots);
    DictionaryContents contents(const Record &record);
    std::optional<DictionaryReference> dictionaryReference(const Record &record);
    std::optional<CaseOfMapping> mapping(Parameter reference);

    // decodetypes.cpp
    Box<DataType> dataType(Parameter reference);
    void readAggregate(DataType &type, Parameter reference);
    Box<ValueList> valueList(Parameter reference);
    std::optional<ListedValue> listedValue(Parameter reference);
    std::optional<DictionaryUnit> dictionaryUnit(Parameter reference);
    Box<Unit> unit(Parameter reference);
    Box<Conversion> conversion(Parameter reference);
    std::optional<DomainConstraint> domainConstraint(Parameter reference);
    std::optional<Constraint> constraint(Parameter parameter);
    std::optional<Filter> filter(Parameter reference);

    // decodevalues.cpp
    Value value(Parameter parameter);
    QList<Value> values(Parameter list);
    Value aggregateValue(Parameter reference, Origin wrapper);
    std::optional<PropertyValue> propertyValue(Parameter reference);
    Box<Part> part(InstanceIndex index);
    QList<Box<Part>> parts(const std::vector<InstanceIndex> &indices);
    Kept kept(InstanceIndex index) const;

    // decodeloose.cpp
    std::optional<LooseValue> loose(Parameter reference);

    // decoder.cpp
    Record follow(Parameter reference, Entity entity);
    ElementId id(Parameter reference, ElementKind kind) const { return m_shared.roots.identifiedBy(reference, kind); }
    QList<ElementId> ids(Parameter list, ElementKind kind) const;
    Language language(Parameter parameter);
    Box<LanguageList> languageList(Parameter reference);
    Box<LanguageList> languageList(const Record &record);
    Text text(Parameter parameter);
    Text text(Parameter wordings, Box<LanguageList> languages, Origin origin);
    Names names(Parameter reference);
    std::optional<Label> label(Parameter parameter);
    std::optional<MathString> mathString(Parameter reference);
    Box<SourceDocument> sourceDocument(Parameter reference);
    Box<Graphics> graphics(Parameter reference);
    Deprecation deprecation(const Record &record);
    /// For dates, numbers and formats, which repeat all over a file and can share their memory.
    QString repeatedString(Parameter parameter);
    std::optional<QString> optionalRepeatedString(Parameter parameter);
    static QString string(Parameter parameter) { return parameter.untyped().string(); }
    static std::optional<QString> optionalString(Parameter parameter);
    static QStringList strings(Parameter list);
    static std::optional<bool> boolean(Parameter parameter);
    static std::optional<Number> number(Parameter parameter);
    void noteAlignment(const Record &record);

    /// As follow(), for entities that can hold their own kind. Null where that would never end.
    /// The record counts as entered until the guard of nesting() goes.
    Record enter(Parameter reference, Entity entity);
    auto nesting()
    {
        return qScopeGuard([this, depth = m_path.size()] { m_path.resize(depth); });
    }

    /// The items of a list that can be read.
    template<typename T>
    QList<T> each(Parameter list, std::optional<T> (Decoder::*read)(Parameter))
    {
        QList<T> items;
        if (const qsizetype count = list.count())
            items.reserve(count);
        for (const Parameter item : list) {
            if (std::optional<T> value = (this->*read)(item))
                items.append(std::move(*value));
        }
        return items;
    }

    template<typename T>
    static Box<T> boxed(std::optional<T> value)
    {
        return value ? Box<T>(std::move(*value)) : Box<T>();
    }

    /// Null for a value with nothing in it, which most elements then need no memory for.
    template<typename T>
    static Box<T> unlessEmpty(T value)
    {
        return value == T{} ? Box<T>() : Box<T>(std::move(value));
    }

    Shared &m_shared;
    const Source &m_source;
    std::vector<InstanceIndex> m_path;
    qint64 m_visits = 0;
    bool m_isMisaligned = false;
    QString m_buffer;
    std::unordered_map<std::string_view, QString> m_strings;
    std::unordered_map<InstanceIndex, Box<LanguageList>> m_languageLists;
    Box<PartIdentification> m_noIdentification = PartIdentification{};
};

} // namespace plib
