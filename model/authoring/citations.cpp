#include "authoring/citations.h"

#include "authoring/inputerror.h"

#include <QRegularExpression>

namespace plib {

Citations::Citations(const Dictionary &dictionary)
    : m_dictionary(dictionary)
{
}

QString Citations::codeOf(ElementId document) const
{
    const Element *element = m_dictionary.find(document);
    return element ? element->code : QString();
}

ElementId Citations::documentCoded(const QString &code)
{
    if (!m_documents) {
        m_documents.emplace();
        for (const ElementId id : m_dictionary.ids(ElementKind::Document))
            m_documents->insert(codeOf(id), id);
    }
    return m_documents->count(code) == 1 ? m_documents->value(code) : ElementId();
}

QString Citations::textOf(const Box<SourceDocument> &source, const Language &language) const
{
    return source ? source->identifier.shown(language) + codeOf(source->document) : QString();
}

QString Citations::textOf(const Box<Graphics> &icon) const
{
    return icon ? codeOf(icon->document) + icon->files.join(u"; ") : QString();
}

Box<SourceDocument> Citations::sourceFrom(const QString &text, const Box<SourceDocument> &former,
                                          const Language &language)
{
    if (text == textOf(former, language))
        return former;
    if (text.isEmpty())
        return {};
    const SourceDocument old = former.valueOrDefault();
    if (const ElementId document = documentCoded(text))
        return SourceDocument{{}, document, old.origin};
    return SourceDocument{old.identifier.with(language, text, {}), {}, old.origin};
}

Box<Graphics> Citations::iconFrom(const QString &text, const Box<Graphics> &former)
{
    static const QRegularExpression fileName(uR"(^\w+\.\w+$)"_s);
    if (text == textOf(former))
        return former;
    if (text.isEmpty())
        return {};
    if (const ElementId document = documentCoded(text))
        return Graphics{document};
    if (m_dictionary.edition() == Edition::Of1998)
        throw InputError{tr("An icon is the code of one document of the dictionary, and “%1” is not.").arg(text)};
    if (!fileName.match(text).hasMatch())
        throw InputError{tr("An icon is the name of a file, such as round_head.png, and “%1” is not.").arg(text)};
    return Graphics{.files = {text}};
}

} // namespace plib
