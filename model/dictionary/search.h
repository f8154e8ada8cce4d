#pragma once

#include "dictionary/dictionary.h"

namespace plib {

/// Lower case and without accents, so that "gehause" finds "Gehäuse".
QString foldedForSearch(QStringView text);

/// Finds elements by name, short name, synonym, keyword, symbol or code, in any language. Copies are cheap.
class SearchIndex
{
public:
    SearchIndex() = default;
    explicit SearchIndex(const Dictionary &dictionary);

    void update(const Dictionary &dictionary, const QList<ElementId> &changed);

    /// The elements that have every word of the query, in the order of their ids.
    QList<ElementId> matching(const QString &query) const;
    /// The best of those first: a whole term, then the start of one, then the start of a word; shorter names first.
    QList<ElementId> best(const QString &query, qsizetype limit) const;

private:
    ElementMap<QByteArray> m_terms; // Folded UTF-8, each term between line feeds.
};

/// The supplier, class and code that identify an element in the whole world, spelt as its edition does.
QString fullIdentifier(const Dictionary &dictionary, ElementId id);
/// The elements with this code or full identifier. Described ones hide those that are only referred to.
QList<ElementId> findByCode(const Dictionary &dictionary, const QString &code);

} // namespace plib
