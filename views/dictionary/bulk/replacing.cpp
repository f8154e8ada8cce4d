#include "views/dictionary/bulk/replacing.h"

#include "authoring/editing.h"

#include <QRegularExpression>

namespace plib {
namespace {

QRegularExpression patternOfQuery(const ReplaceQuery &query)
{
    const QString literal = QRegularExpression::escape(query.wanted);
    // Not \b, which would never find a word that ends in a sign, such as "approx.".
    return QRegularExpression(
        query.isWholeWord ? uR"((?<![\p{L}\p{M}\p{N}])%1(?![\p{L}\p{M}\p{N}]))"_s.arg(literal) : literal,
        query.matchesCase ? QRegularExpression::NoPatternOption : QRegularExpression::CaseInsensitiveOption);
}

void replaceInElement(const Dictionary &dictionary, Element &element, std::span<const Replacement> replacements)
{
    const Box<ValueList> list = ownInnermostType(element).valueList;
    std::optional<ValueList> values;
    QList<qsizetype> emptied;
    for (const Replacement &each : replacements) {
        if (each.place.attribute == Attribute::Values) {
            if (!values)
                values = *list;
            Text &name = values->values[each.place.row].meaning.preferred;
            name = name.with(each.language, each.after, {});
        } else if (each.place.attribute == Attribute::Synonyms) {
            element.names.synonyms[each.place.row].text = each.after;
            if (each.after.isEmpty())
                emptied.prepend(each.place.row);
        } else {
            element = withWording(dictionary, std::move(element), each.place.attribute, each.language, each.after);
        }
    }
    for (const qsizetype row : std::as_const(emptied))
        element.names.synonyms.removeAt(row);
    if (values)
        changeInnermostType(element, [&values](DataType &type) { type.valueList = *values; });
}

} // namespace

QList<Replacement> findReplacements(const Dictionary &dictionary, const ReplaceQuery &query)
{
    QList<Replacement> found;
    if (query.wanted.isEmpty())
        return found;
    const QRegularExpression pattern = patternOfQuery(query);
    const Language main = dictionary.languages().first();
    const auto search = [&](const TextPlace &place, const Language &language, const QString &wording) {
        if (query.language.value_or(language) != language
            || !wording.contains(query.wanted, query.matchesCase ? Qt::CaseSensitive : Qt::CaseInsensitive))
            return;
        Replacement result{place, language, wording};
        qsizetype done = 0;
        // By hand, since QString::replace() reads "\1" in the replacement as a reference.
        for (const QRegularExpressionMatch &match : pattern.globalMatch(wording)) {
            if (done == 0)
                result.firstMatch = match.capturedStart();
            result.after += wording.mid(done, match.capturedStart() - done) + query.replacement;
            done = match.capturedEnd();
        }
        result.after += QStringView(wording).sliced(done);
        if (done > 0)
            found.append(result);
    };
    for (const ElementId id : dictionary.ids()) {
        if (!dictionary[id].isEditable())
            continue;
        forEachText(dictionary, id, [&](const TextPlace &place, const Text &text) {
            const qsizetype count = text.languages() ? text.languages()->languages.size() : 1;
            for (qsizetype index = 0; index < count; ++index)
                search(place, text.languages() ? text.languageAt(index) : main, text.at(index));
        });
        const QList<Label> &synonyms = dictionary[id].names.synonyms;
        for (qsizetype row = 0; row < synonyms.size(); ++row)
            search({id, Attribute::Synonyms, row}, synonyms[row].language.value_or(main), synonyms[row].text);
    }
    return found;
}

void applyReplacements(Dictionary &dictionary, const QList<Replacement> &replacements)
{
    const Replacement *const last = replacements.constData() + replacements.size();
    for (const Replacement *first = replacements.constData(); first != last;) {
        const ElementId id = first->place.element;
        const Replacement *end =
            std::find_if(first, last, [id](const Replacement &each) { return each.place.element != id; });
        changeElement(dictionary, id, [&](Element &element) { replaceInElement(dictionary, element, {first, end}); });
        first = end;
    }
}

} // namespace plib
