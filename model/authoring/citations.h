#pragma once

#include "dictionary/dictionary.h"

#include <QCoreApplication>
#include <QHash>

namespace plib {

/// Sources and icons as one line of text. A document of the dictionary goes by its code.
/// A text that reads as before leaves the value alone, since a line does not say all that it holds.
class Citations
{
    Q_DECLARE_TR_FUNCTIONS(Citations)

public:
    /// The dictionary must outlive this, and keep its documents meanwhile.
    explicit Citations(const Dictionary &dictionary);

    QString textOf(const Box<SourceDocument> &source, const Language &language) const;
    QString textOf(const Box<Graphics> &icon) const;

    /// What is no document's code is the title of a standard or book.
    Box<SourceDocument> sourceFrom(const QString &text, const Box<SourceDocument> &former, const Language &language);
    /// In the 2012 edition it may also be the name of a file. Throws InputError.
    Box<Graphics> iconFrom(const QString &text, const Box<Graphics> &former);

private:
    QString codeOf(ElementId document) const;
    ElementId documentCoded(const QString &code);

    const Dictionary &m_dictionary;
    std::optional<QMultiHash<QString, ElementId>> m_documents; // From the first time that one is asked for.
};

} // namespace plib
