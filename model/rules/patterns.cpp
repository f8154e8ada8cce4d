#include "rules/patterns.h"

#include "rules/xmlpattern.h"

#include <bit>

namespace plib::rules {
namespace {

/// A power of two, since each limit needs the pattern compiled anew.
quint64 stepsAllowedFor(quint64 patternLength, quint64 textLength)
{
    constexpr quint64 least = 1 << 12, mostCharactersRead = 1 << 26;
    // A single step may read all of the text.
    const quint64 steps = std::min(256 * textLength + 4 * patternLength, mostCharactersRead / (textLength + 1));
    return std::bit_ceil(std::max(steps, least));
}

} // namespace

Truth Patterns::admits(const QString &pattern, const QString &text)
{
    const quint64 steps = stepsAllowedFor(pattern.size(), text.size());
    auto found = m_compiled.find({pattern, steps});
    if (found == m_compiled.end()) {
        const XmlPattern read = XmlPattern::read(pattern);
        std::optional<QRegularExpression> compiled;
        if (read.fault.isEmpty())
            compiled.emplace(u"(*LIMIT_MATCH=%1)"_s.arg(steps) + QRegularExpression::anchoredPattern(read.perlStyle));
        found = m_compiled.insert({pattern, steps}, compiled);
    }
    const std::optional<QRegularExpression> &expression = *found;
    if (!expression)
        return Truth::True;
    // The translation is always well-formed, so only its size can keep it from compiling.
    if (!expression->isValid())
        return Truth::Unknown;
    const QRegularExpressionMatch match = expression->match(text);
    return match.hasMatch() ? Truth::True : match.isValid() ? Truth::False : Truth::Unknown;
}

} // namespace plib::rules
