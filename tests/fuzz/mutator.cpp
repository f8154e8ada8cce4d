#include "tests/fuzz/mutator.h"

#include <QList>

#include <random>

namespace plib::fuzz {
namespace {

struct Stretch
{
    qsizetype begin = 0, end = 0;
    qsizetype size() const { return end - begin; }
};

/// A parameter, a cell, or the text of an element or attribute.
Stretch fieldAround(const QByteArray &text, qsizetype at)
{
    const auto isInField = [&text](qsizetype index) { return !std::strchr(",;()<>=\"\t\r\n", text[index]); };
    Stretch field{at, at};
    while (field.begin > 0 && isInField(field.begin - 1))
        --field.begin;
    while (field.end < text.size() && isInField(field.end))
        ++field.end;
    return field;
}

/// With the lines that are indented below it, and the end tag behind those.
Stretch lineAround(const QByteArray &text, qsizetype at)
{
    const auto endOfLine = [&text](qsizetype from) {
        const qsizetype feed = text.indexOf('\n', from);
        return feed < 0 ? text.size() : feed + 1;
    };
    const auto indentAt = [&text](qsizetype from) {
        return std::find_if(text.begin() + from, text.end(), [](char c) { return c != ' ' && c != '\t'; })
               - text.begin() - from;
    };
    Stretch line{at == 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1, endOfLine(at)};
    const qsizetype firstEnd = line.end, indent = indentAt(line.begin);
    while (indentAt(line.end) > indent)
        line.end = endOfLine(line.end);
    return {line.begin, line.end == firstEnd ? firstEnd : endOfLine(line.end)};
}

} // namespace

QByteArray withFieldOrLineChanged(QByteArray text, quint32 seed)
{
    static const QByteArrayList extremes =
        QByteArray("|$|*|()|''|0|-1|0.|1.E308|1e-320|nan|inf|2147483647|-2147483648|9223372036854775807|"
                   "-9223372036854775808|999999999|.T.|.U.|#1|#999999|'999999999'|'9999-12-31'|XFD1048576")
            .split('|');
    if (text.isEmpty())
        return text;
    std::minstd_rand random(seed);
    const auto below = [&random](qsizetype limit) { return qsizetype(random() % quint64(limit)); };
    const auto textOf = [&text](Stretch stretch) { return text.sliced(stretch.begin, stretch.size()); };
    const qsizetype at = below(text.size()), way = below(10);
    if (way < 3) {
        const Stretch line = lineAround(text, at);
        const QByteArray other =
            way == 0 ? QByteArray() : textOf(way == 1 ? line : lineAround(text, below(text.size())));
        return text.replace(line.begin, way == 0 ? line.size() : 0, other);
    }
    const Stretch field = fieldAround(text, at);
    // One that starts alike is likely of the same kind, as a reference is.
    qsizetype from = below(text.size());
    if (way > 5 && field.size() > 0)
        from = std::max(text.indexOf(text.at(field.begin), from), qsizetype(0));
    const QByteArray other = way == 3 ? extremes[below(extremes.size())] : textOf(fieldAround(text, from));
    return text.replace(field.begin, field.size(), other);
}

} // namespace plib::fuzz
