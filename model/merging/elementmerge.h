#pragma once

#include "merging/conflict.h"
#include "merging/listalignment.h"
#include "versioning/judge.h"

namespace plib {

/// The attributes in which two states of an element say different things. Numbers and their dates are none.
QList<Attribute> changedAttributes(Judge &judge, ElementId id);

/// Merges the attributes of elements that all three dictionaries describe, under the same ids and languages.
/// Whatever stays as we have it keeps its instances.
class ElementMerge
{
    Q_DECLARE_TR_FUNCTIONS(ElementMerge)

public:
    ElementMerge(const Three<Dictionary> &sides, const Language &language, Arbiter &arbiter);

    /// With our numbers.
    Element merged(ElementId id);

private:
    /// Within the current attribute.
    struct ItemPlace
    {
        QString item, detail;
        ItemPlace within(const QString &key, const QString &words) const;
    };
    enum class Order : quint8 { Counts, Free };
    template<typename T>
    using Words = std::function<QString(const Printer &, const T &)>;

    /// How the items of a list are recognised, named and merged.
    template<typename T>
    struct Items
    {
        Order order = Order::Free;
        std::function<QString(const T &)> key;
        Words<T> name, words;
        /// For an item that both sides have. Without it, an item is merged whole.
        std::function<T(const Three<T> &, const ItemPlace &)> merge;
    };

    void attribute(Element &result, bool haveWeChangedIt);
    void whole(Element &result, const QList<Attribute> &group, bool haveWeChangedIt);
    QList<Attribute> entangledWith(Attribute lead) const;
    bool takesTheirs(const ItemPlace &place, Three<QString> wordings);

    template<typename T>
    static QString printed(const Printer &printer, const T &value);
    template<typename T>
    T choose(const Three<T> &values, const ItemPlace &place, const Words<T> &words = printed<T>);
    template<typename T>
    QList<T> list(const Three<QList<T>> &lists, const ItemPlace &place, const Items<T> &items);
    template<typename T>
    bool leadsWithOurs(const Three<QList<T>> &lists, const Items<T> &items) const;
    template<typename T>
    std::optional<T> item(const Three<const T *> &states, const ItemPlace &place, const Items<T> &items);
    template<typename T>
    QList<T> set(const Three<QList<T>> &lists, const ItemPlace &place = {});

    // In itemmerge.cpp.
    bool byItem(Element &result);
    void classLists(Class &result);
    Text text(const Three<Text> &texts, const ItemPlace &place);
    Text withOurSpelling(Text text, const Text &ours) const;
    QList<ElementId> ids(const Three<QList<ElementId>> &lists, Order order = Order::Free, const ItemPlace &place = {});
    QList<DocumentLink> documentLinks(const Three<QList<DocumentLink>> &lists);
    CaseOf imports(const Three<CaseOf> &links, CaseOf result);
    ValueList values(const Three<ValueList> &lists);
    ListedValue value(const Three<ListedValue> &values, const ItemPlace &place);
    QList<Box<Part>> parts(const Three<Catalogue> &catalogues);
    Box<Part> part(const Three<Box<Part>> &states, const ItemPlace &place);
    DictionaryContents contents(const Three<DictionaryContents> &states);

    Three<Printer> m_printers;
    QList<Language> m_languages;
    Arbiter &m_arbiter;
    Likeness m_alike;
    Judge m_ourChanges, m_theirChanges, m_differences;

    ElementId m_id;
    Three<Element> m_states;
    Attribute m_attribute = Attribute::None;
};

} // namespace plib
