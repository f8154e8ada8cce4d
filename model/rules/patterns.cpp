#include "rules/patterns.h"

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
        constexpr auto options = QRegularExpression::UseUnicodePropertiesOption;
        // XML Schema can subtract one class of characters from another, which would be misread here. And a pattern
        // with a bracket too many would escape its anchors.
        const bool isRead = !pattern.contains(u"-[^") && !pattern.contains(u"]]")
                            && QRegularExpression(u"(*NO_JIT)"_s + pattern, options).isValid();
        const QString bounded = u"(*LIMIT_MATCH=%1)"_s.arg(steps) + QRegularExpression::anchoredPattern(pattern);
        found = m_compiled.insert({pattern, steps}, QRegularExpression(isRead ? bounded : QString(), options));
    }
    if (!found->isValid())
        return Truth::True;
    const QRegularExpressionMatch match = found->match(text);
    return match.hasMatch() ? Truth::True : match.isValid() ? Truth::False : Truth::Unknown;
}

} // namespace plib::rules
