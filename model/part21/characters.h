#pragma once

#include <algorithm>
#include <string_view>

// Unlike <cctype>, these do not depend on the locale.
namespace plib::part21 {

constexpr bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

constexpr char toUpper(char c)
{
    return c >= 'a' && c <= 'z' ? char(c - 'a' + 'A') : c;
}

constexpr bool isLetter(char c)
{
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_';
}

constexpr bool isLineBreak(char c)
{
    return c == '\n' || c == '\r';
}

/// Control characters count, among them the end-of-file mark of DOS. NUL does not: it ends the text.
constexpr bool isSpace(char c)
{
    return c > 0 && c <= ' ';
}

constexpr int hexValue(char c)
{
    if (isDigit(c))
        return c - '0';
    return toUpper(c) >= 'A' && toUpper(c) <= 'F' ? toUpper(c) - 'A' + 10 : -1;
}

constexpr bool equalIgnoringCase(std::string_view a, std::string_view b)
{
    return std::ranges::equal(a, b, {}, toUpper, toUpper);
}

constexpr bool startsWithKeyword(std::string_view text, std::string_view keyword)
{
    return equalIgnoringCase(text.substr(0, keyword.size()), keyword);
}

/// The offset of the first place where it stands, in any case; the size of the text if there is none.
constexpr size_t findKeyword(std::string_view text, std::string_view keyword)
{
    return size_t(std::ranges::search(text, keyword, {}, toUpper, toUpper).begin() - text.begin());
}

/// The offset behind the spaces, comments and print directives at `offset`. Stops at a comment that never ends.
constexpr size_t skipSeparators(std::string_view text, size_t offset)
{
    while (offset < text.size()) {
        const std::string_view rest = text.substr(offset);
        if (isSpace(rest[0])) {
            ++offset;
        } else if (rest.starts_with("\\N\\") || rest.starts_with("\\F\\")) {
            offset += 3;
        } else if (const size_t close = rest.starts_with("/*") ? rest.find("*/", 2) : rest.npos; close != rest.npos) {
            offset += close + 2;
        } else {
            break;
        }
    }
    return offset;
}

} // namespace plib::part21
