#include "dictionary/search.h"

#include "base/parallel.h"
#include "dictionary/inheritance.h"

namespace plib {
namespace {

/// Folding by table: normalising each of 80,000 names would take most of the time to open a file.
char16_t foldedCharacter(char16_t character)
{
    static const auto table = [] {
        std::array<char16_t, 0x530> folded{}; // Latin, Greek and Cyrillic.
        for (size_t code = 0; code < folded.size(); ++code) {
            const QChar original = char16_t(code);
            const QString parts = QString(original).normalized(QString::NormalizationForm_D);
            folded[code] = original.isSpace() ? u' ' : parts.front().toCaseFolded().unicode();
        }
        return folded;
    }();
    return character < table.size() ? table[character] : QChar(character).toCaseFolded().unicode();
}

void appendFolded(QString &out, QStringView text)
{
    const qsizetype start = out.size();
    out.resize(start + text.size() + text.count(u'ß'));
    QChar *next = out.data() + start;
    for (const QChar character : text) {
        if (character == u'ß')
            next = std::fill_n(next, 2, u's');
        else if (character.unicode() < 0x300 || character.unicode() > 0x36F) // Not a combining accent.
            *next++ = foldedCharacter(character.unicode());
    }
    out.truncate(next - out.constData());
}

QByteArray termsOf(const Element *element)
{
    if (!element || element->kind() == ElementKind::Catalogue)
        return {};
    QString terms = u"\n"_s;
    terms.reserve(256);
    const auto add = [&terms](QStringView term) {
        if (!term.isEmpty()) {
            appendFolded(terms, term);
            terms += u'\n';
        }
    };
    for (const Text *text : {&element->names.preferred, &element->names.shortName}) {
        for (qsizetype index = 0; index < text->count(); ++index)
            add(text->at(index));
    }
    for (const Label &synonym : element->names.synonyms)
        add(synonym.text);
    if (const auto *property = element->as<Property>()) {
        add(property->symbol.valueOrDefault().text);
        for (const MathString &symbol : property->otherSymbols)
            add(symbol.text);
    } else if (const auto *details = element->as<Class>()) {
        add(details->codedName.valueOrDefault());
        for (const Label &keyword : details->keywords)
            add(keyword.text);
    } else if (const auto *supplier = element->as<Supplier>()) {
        add(supplier->organization.valueOrDefault().name);
    } else if (const auto *document = element->as<DocumentElement>()) {
        add(document->files.valueOrDefault().names.join(u' '));
    }
    add(element->code);
    QByteArray utf8 = terms.toUtf8();
    utf8.squeeze();
    return utf8;
}

std::string_view viewOf(const QByteArray &bytes)
{
    return {bytes.constData(), size_t(bytes.size())};
}

} // namespace

QString foldedForSearch(QStringView text)
{
    QString folded;
    appendFolded(folded, text);
    return folded;
}

SearchIndex::SearchIndex(const Dictionary &dictionary)
{
    std::vector<QByteArray> terms(dictionary.idLimit());
    forEachBatch(dictionary.idLimit(), [&](qsizetype begin, qsizetype end) {
        for (qsizetype index = begin; index < end; ++index)
            terms[index] = termsOf(dictionary.find(ElementId(index)));
    });
    for (qsizetype index = 0; index < dictionary.idLimit(); ++index)
        m_terms[ElementId(index)] = std::move(terms[index]);
}

void SearchIndex::update(const Dictionary &dictionary, const QList<ElementId> &changed)
{
    for (const ElementId id : changed)
        m_terms[id] = termsOf(dictionary.find(id));
}

QList<ElementId> SearchIndex::matching(const QString &query) const
{
    const QList<QByteArray> words = foldedForSearch(query).simplified().toUtf8().split(' ');
    QList<ElementId> found;
    for (qsizetype index = 0; index < m_terms.limit(); ++index) {
        const std::string_view terms = viewOf(m_terms.at(ElementId(index)));
        const auto has = [terms](const QByteArray &word) { return terms.find(viewOf(word)) != terms.npos; };
        if (!terms.empty() && std::ranges::all_of(words, has))
            found.append(ElementId(index));
    }
    return found;
}

QList<ElementId> SearchIndex::best(const QString &query, qsizetype limit) const
{
    const QByteArray whole = foldedForSearch(query).simplified().toUtf8();
    const QByteArray patterns[] = {'\n' + whole + '\n', '\n' + whole, ' ' + whole, whole};
    std::vector<std::tuple<ptrdiff_t, size_t, ElementId>> ranked;
    for (const ElementId id : matching(query)) {
        const std::string_view terms = viewOf(m_terms.at(id));
        const auto has = [terms](const QByteArray &pattern) { return terms.find(viewOf(pattern)) != terms.npos; };
        ranked.emplace_back(std::ranges::find_if(patterns, has) - patterns, terms.find('\n', 1), id);
    }
    const auto last = ranked.begin() + std::min(limit, qsizetype(ranked.size()));
    std::partial_sort(ranked.begin(), last, ranked.end());
    QList<ElementId> ids;
    std::transform(ranked.begin(), last, std::back_inserter(ids),
                   [](const auto &entry) { return std::get<ElementId>(entry); });
    return ids;
}

QString fullIdentifier(const Dictionary &dictionary, ElementId id)
{
    const Element *element = dictionary.find(id);
    if (!element || element->kind() == ElementKind::Supplier)
        return element ? element->code : QString();
    if (dictionary.edition() == Edition::Of1998)
        return u"%1.%2-%3"_s.arg(fullIdentifier(dictionary, element->scope), element->code, element->version);
    return u"%1#%2#%3"_s.arg(fullIdentifier(dictionary, supplierOf(dictionary, id)), element->code, element->version);
}

QList<ElementId> findByCode(const Dictionary &dictionary, const QString &code)
{
    QList<ElementId> found = dictionary.ids();
    found.removeIf([&](ElementId id) {
        const QString &own = dictionary[id].code;
        return own.isEmpty() || !code.contains(own) || (own != code && fullIdentifier(dictionary, id) != code);
    });
    if (std::ranges::any_of(found, [&](ElementId id) { return dictionary[id].isDescribed; }))
        found.removeIf([&](ElementId id) { return !dictionary[id].isDescribed; });
    return found;
}

} // namespace plib
