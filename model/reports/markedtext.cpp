#include "reports/markedtext.h"

#include <QTextBoundaryFinder>

#include <span>

namespace plib {
namespace {

// The table is quadratic. Past this size, all between the first change and the last is marked.
constexpr size_t largestTable = 4'000'000;

struct Word
{
    QStringView text;
    bool isMarked = true;
};

std::vector<Word> splitIntoWords(const QString &text)
{
    std::vector<Word> words;
    QTextBoundaryFinder finder(QTextBoundaryFinder::Word, text);
    for (qsizetype start = 0, end = finder.toNextBoundary(); end > 0; start = end, end = finder.toNextBoundary())
        words.push_back({QStringView(text).sliced(start, end - start)});
    return words;
}

/// Unmarks a longest common subsequence, in which a word counts for more than a space.
void unmarkCommon(std::span<Word> a, std::span<Word> b)
{
    const size_t width = b.size() + 1;
    if ((a.size() + 1) * width > largestTable)
        return;
    std::vector<int> best((a.size() + 1) * width);
    const auto gainOfPairing = [&](size_t i, size_t j) {
        return a[i].text == b[j].text ? best[(i + 1) * width + j + 1] + (a[i].text.front().isSpace() ? 1 : 4) : 0;
    };
    for (size_t i = a.size(); i-- > 0;) {
        for (size_t j = b.size(); j-- > 0;)
            best[i * width + j] = std::max({gainOfPairing(i, j), best[(i + 1) * width + j], best[i * width + j + 1]});
    }
    for (size_t i = 0, j = 0; i < a.size() && j < b.size() && best[i * width + j] > 0;) {
        if (gainOfPairing(i, j) == best[i * width + j])
            a[i++].isMarked = b[j++].isMarked = false;
        else if (best[(i + 1) * width + j] == best[i * width + j])
            ++i;
        else
            ++j;
    }
}

MarkedText joinedWords(const std::vector<Word> &words)
{
    MarkedText text;
    for (size_t index = 0; index < words.size(); ++index) {
        const bool followsMark = index > 0 && words[index - 1].isMarked;
        const bool precedesMark = index + 1 < words.size() && words[index + 1].isMarked;
        // Changed words in a row read as one change, which neither starts nor ends with a space.
        const bool isBesideMark = words[index].text == u" " && (followsMark || precedesMark);
        text.append(words[index].text, isBesideMark ? followsMark && precedesMark : words[index].isMarked);
    }
    return text;
}

} // namespace

void MarkedText::append(QStringView text, bool isMarked)
{
    if (text.isEmpty())
        return;
    if (runs.isEmpty() || runs.constLast().isMarked != isMarked)
        runs.append({{}, isMarked});
    runs.last().text += text;
}

QString MarkedText::toString() const
{
    QString text;
    for (const Run &run : runs)
        text += run.text;
    return text;
}

std::pair<MarkedText, MarkedText> withChangedWords(const QString &older, const QString &newer)
{
    if (older == newer || older.isEmpty() || newer.isEmpty())
        return {MarkedText(older, older != newer), MarkedText(newer, older != newer)};
    std::vector<Word> before = splitIntoWords(older), after = splitIntoWords(newer);
    std::span<Word> a = before, b = after;
    for (; !a.empty() && !b.empty() && a.front().text == b.front().text; a = a.subspan(1), b = b.subspan(1))
        a.front().isMarked = b.front().isMarked = false;
    for (; !a.empty() && !b.empty() && a.back().text == b.back().text;
         a = a.first(a.size() - 1), b = b.first(b.size() - 1))
        a.back().isMarked = b.back().isMarked = false;
    unmarkCommon(a, b);
    return {joinedWords(before), joinedWords(after)};
}

} // namespace plib
