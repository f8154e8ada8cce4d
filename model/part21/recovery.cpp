// The part of Parser that goes on after a syntax error.
#include "part21/characters.h"
#include "part21/parser.h"

namespace plib::part21 {

void Parser::recover(const char *statement, size_t firstToken, std::optional<quint64> number, SyntaxError error)
{
    std::vector<Token> &tokens = m_file.m_tokens;
    const char *resume = nextStatement(statement + 1);

    // A text that runs over the start of the next instance lacks an apostrophe, and whatever followed was misread.
    for (const Token &token : std::span(tokens).subspan(firstToken)) {
        const bool isString = Kind(token.kind) == Kind::String || Kind(token.kind) == Kind::AsciiString;
        if (isString && token.offset < offsetOf(resume) && token.offset + token.payload > offsetOf(resume))
            error = {m_begin + token.offset, tr("This text has no closing apostrophe.")};
    }
    while (!m_file.m_faults.isEmpty() && m_file.m_faults.last().offset > offsetOf(statement))
        m_file.m_faults.removeLast();
    tokens.resize(firstToken);

    const char *end = resume;
    while (end > statement + 1 && isSpace(end[-1]))
        --end;
    if (number) {
        // Its references are kept, so that what only it uses is neither changed nor dropped.
        push(Kind::List, statement, 0);
        for (const char *at = statement + 1; at < end; ++at) {
            if (at[0] == '#' && isDigit(at[1]))
                push(Kind::Reference, at, maxCount);
        }
        closeList(firstToken);
        m_current = InstanceIndex(m_file.m_instances.size());
        m_file.m_instances.push_back({.number = *number,
                                      .begin = offsetOf(statement),
                                      .end = offsetOf(end),
                                      .token = quint32(firstToken),
                                      .formBits = quint32(Instance::Form::Damaged)});
    }
    report(Fault::Cause::Syntax, std::min(error.at, end), error.message);
    m_endsInError = m_endsInError || resume == m_end;
    m_at = resume;
}

/// Apostrophes cannot be trusted here, so it goes by what stands at the start of a line or behind a semicolon.
const char *Parser::nextStatement(const char *from) const
{
    for (const char *at = from; at < m_end; ++at) {
        if (!isLineBreak(at[-1]) && at[-1] != ';')
            continue;
        const char *candidate = at;
        while (isSpace(*candidate))
            ++candidate;
        // A comment behind an instance may hold instances that were commented out.
        if (startsStatement(candidate) || (at[-1] == ';' && restFrom(candidate).starts_with("/*")))
            return candidate;
        at = candidate;
    }
    return m_end;
}

bool Parser::startsStatement(const char *at) const
{
    if (*at == '#' && isDigit(at[1])) {
        for (++at; isDigit(*at);)
            ++at;
        while (isSpace(*at))
            ++at;
        return *at == '=';
    }
    const auto startsWith = [rest = restFrom(at)](std::string_view keyword) {
        return startsWithKeyword(rest, keyword);
    };
    return startsWith("ENDSEC") || startsWith("END-ISO-10303-21") || startsWith("DATA;")
           || (m_section == Section::Header && startsWith("FILE_"));
}

} // namespace plib::part21
