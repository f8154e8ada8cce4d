#include "part21/parser.h"

#include "part21/characters.h"
#include "part21/sniff.h"
#include "part21/strings.h"

#include <array>

namespace plib::part21 {

using namespace Qt::StringLiterals;

namespace {

constexpr std::string_view magic = "ISO-10303-21";
constexpr size_t maxNumberDigits = 18;

/// The bytes at which a string stops being plain ASCII.
constexpr auto interruptsString = [] {
    std::array<bool, 256> table{};
    for (size_t byte = 0; byte < table.size(); ++byte)
        table[byte] = byte == '\'' || byte == '\\' || byte == '\n' || byte == '\r' || byte == 0 || byte >= 0x80;
    return table;
}();

} // namespace

Parser::Parser(File &file, Progress progress)
    : m_file(file)
    , m_progress(std::move(progress))
    , m_begin(file.m_text.constData())
    , m_end(m_begin + file.m_text.size())
    , m_at(m_begin)
{
    if (file.m_text.size() > maxFileSize)
        throw FileError(tr("It is larger than the limit of %1 MB.").arg(maxFileSize / 1'000'000));
    // Pages that stay untouched cost nothing, while growing would copy and double the peak.
    file.m_tokens.reserve(size_t(file.m_text.size()) / 8);
    file.m_instances.reserve(size_t(file.m_text.size()) / 40);
}

void Parser::exchangeFile()
{
    start();
    statements();
    if (m_section != Section::End && !m_endsInError) {
        const char *last = m_end;
        while (last > m_begin && isSpace(last[-1]))
            --last;
        report(Fault::Cause::Syntax, last, tr("The file ends without END-ISO-10303-21; it may have been cut short."));
    }
}

void Parser::fragment()
{
    m_section = Section::Data;
    m_hasReportedEncoding = true;
    statements();
}

void Parser::start()
{
    if (restFrom(m_at).starts_with("\xEF\xBB\xBF"))
        m_at += 3;
    skip();
    if (!startsWithKeyword(restFrom(m_at), magic)) {
        const std::optional<QString> otherKind = recognise(restFrom(m_at));
        const std::string_view opening = restFrom(m_at).substr(0, 4096);
        const size_t found = findKeyword(opening, "ISO-10303-21;");
        if (otherKind || found == opening.size())
            throw FileError(
                otherKind.value_or(tr("It is not an ISO 10303-21 file: it does not start with ISO-10303-21.")));
        report(Fault::Cause::Frame, m_at, tr("The text before ISO-10303-21 is no part of the exchange file."));
        m_at += found;
    }
    if (m_file.encoding().isUtf16())
        report(Fault::Cause::LegacyEncoding, m_at, tr("The file is in UTF-16, which other programs may not read."));
    m_at += magic.size();
    terminator({});
}

void Parser::statements()
{
    const char *nextReport = m_at;
    for (skip(); m_at < m_end; skip()) {
        if (m_at >= nextReport) {
            m_progress(double(m_at - m_begin) / double(m_end - m_begin));
            nextReport = m_at + std::min(m_end - m_at, ptrdiff_t(1) << 20);
        }
        if (m_section == Section::End && !startsStatement(m_at)) {
            if (restFrom(m_at).find_first_not_of('\0') != std::string_view::npos)
                report(Fault::Cause::Frame, m_at, tr("The text after END-ISO-10303-21 is kept, and not read."));
            return;
        }
        if (m_at == m_seam && takeWhatWasReadAhead())
            continue;
        const char *statement = m_at;
        const size_t firstToken = m_file.m_tokens.size();
        std::optional<quint64> number;
        try {
            if (*m_at != '#') {
                sectionKeyword();
                continue;
            }
            number = instanceName();
            Instance instance{.number = *number, .begin = offsetOf(statement), .token = quint32(firstToken)};
            entityInstance(instance);
        } catch (const SyntaxError &error) {
            recover(statement, firstToken, number, error);
        }
        m_current.reset();
    }
}

void Parser::sectionKeyword()
{
    const char *begin = m_at;
    const auto is = [name = word()](std::string_view wanted) { return equalIgnoringCase(name, wanted); };
    if (is("END") && startsWithKeyword(restFrom(m_at), "-ISO-10303-21")) {
        if (m_section != Section::None)
            report(Fault::Cause::Syntax, begin, tr("ENDSEC; is missing before the end of the file."));
        m_at += magic.size() + 1;
        m_section = Section::End;
    } else if (is("HEADER") || is("ENDSEC")) {
        m_section = is("HEADER") ? Section::Header : Section::None;
    } else if (is("DATA")) {
        m_section = Section::Data;
        if (skip(); *m_at == '(')
            list(0);
    } else if (is("ANCHOR") || is("REFERENCE") || is("SIGNATURE")) {
        report(Fault::Cause::Frame, begin, tr("This section is kept, and not read."));
        m_at += findKeyword(restFrom(m_at), "ENDSEC");
        return;
    } else if (m_at = begin; m_section == Section::Header) {
        Instance entry{.begin = offsetOf(begin), .token = quint32(m_file.m_tokens.size())};
        entry.keyword = keyword();
        list(0);
        entry.end = offsetOf(m_at);
        m_file.m_header.push_back(entry);
    } else {
        unexpected(tr("an instance such as #1=…"));
    }
    terminator({});
    if (is("DATA") && m_file.m_instances.empty())
        m_file.m_appendOffset = offsetOf(m_at);
}

void Parser::entityInstance(Instance &instance)
{
    if (m_file.m_instances.size() >= maxCount)
        throw FileError(tr("It has more than the limit of %L1 instances.").arg(maxCount));
    m_current = InstanceIndex(m_file.m_instances.size());
    if (m_section != Section::Data) {
        report(Fault::Cause::Syntax, m_begin + instance.begin, tr("This instance stands outside a DATA section."));
        m_endsInError = m_section == Section::End;
        m_section = Section::Data;
    }
    expect('=');
    if (skip(); *m_at == '(') {
        instance.formBits = quint32(Instance::Form::Complex);
        complexParts();
    } else {
        instance.keyword = keyword();
        list(0);
    }
    terminator(m_current);
    m_file.m_appendOffset = instance.end = offsetOf(m_at);
    m_file.m_instances.push_back(instance);
}

/// What stands before a missing semicolon is whole, so it is kept.
void Parser::terminator(std::optional<InstanceIndex> instance)
{
    const char *behind = m_at;
    if (skip(); *m_at == ';') {
        ++m_at;
        return;
    }
    if (instance && m_at < m_end && !startsStatement(m_at))
        unexpected(u"“;”"_s);
    m_at = behind;
    report(Fault::Cause::Syntax, behind, tr("A semicolon is missing."));
}

void Parser::complexParts()
{
    const size_t token = m_file.m_tokens.size();
    push(Kind::List, m_at++, 0);
    do {
        skip();
        const char *begin = m_at;
        push(Kind::Typed, begin, keyword());
        list(1);
    } while (skip(), *m_at != ')');
    ++m_at;
    closeList(token);
}

void Parser::list(int depth)
{
    expect('(');
    const size_t token = m_file.m_tokens.size();
    push(Kind::List, m_at - 1, 0);
    if (skip(); *m_at != ')') {
        for (parameter(depth); skip(), *m_at == ',';) {
            ++m_at;
            parameter(depth);
        }
        if (*m_at != ')')
            unexpected(tr("“,” or “)”"));
    }
    ++m_at;
    closeList(token);
}

void Parser::parameter(int depth)
{
    skip();
    const char *begin = m_at;
    if (depth >= maxNesting)
        throw SyntaxError{m_at, tr("Brackets are nested deeper than the limit of %1.").arg(maxNesting)};
    switch (*m_at) {
    case '#':
        return push(Kind::Reference, begin, std::min<quint64>(instanceName(), maxCount));
    case '$':
        return push(Kind::Unset, m_at++, 1);
    case '*':
        return push(Kind::Derived, m_at++, 1);
    case '\'':
        return string();
    case '(':
        return list(depth + 1);
    case '.':
        return delimited(Kind::Enumeration, [](char c) { return isLetter(c) || isDigit(c); });
    case '"':
        return delimited(Kind::Binary, [](char c) { return hexValue(c) >= 0; });
    default:
        if (isDigit(*m_at) || *m_at == '+' || *m_at == '-')
            return number();
        if (isLetter(*m_at) || *m_at == '!')
            return typedParameter(depth);
        unexpected(tr("a value"));
    }
}

void Parser::typedParameter(int depth)
{
    const char *begin = m_at;
    push(Kind::Typed, begin, keyword());
    expect('(');
    parameter(depth + 1);
    expect(')');
}

void Parser::number()
{
    const char *begin = m_at;
    const auto signedDigits = [this] {
        m_at += *m_at == '+' || *m_at == '-';
        if (!isDigit(*m_at))
            unexpected(tr("a digit"));
        while (isDigit(*m_at))
            ++m_at;
    };
    signedDigits();
    const char *behindInteger = m_at;
    if (*m_at == '.') {
        for (++m_at; isDigit(*m_at);)
            ++m_at;
    }
    if (toUpper(*m_at) == 'E') {
        ++m_at;
        signedDigits();
    }
    push(m_at == behindInteger ? Kind::Integer : Kind::Real, begin, size_t(m_at - begin));
}

void Parser::string()
{
    const char *begin = m_at, *at = m_at + 1, *loneBackslash = nullptr, *rawByte = nullptr;
    Kind kind = Kind::AsciiString;
    for (;; kind = Kind::String) {
        while (!interruptsString[uchar(*at)])
            ++at;
        if (at == m_end)
            throw SyntaxError{begin, tr("This text has no closing apostrophe.")};
        if (*at == '\'') {
            // A line may be wrapped between the two halves of a doubled apostrophe.
            const char *second = at + 1;
            while (isLineBreak(*second))
                ++second;
            if (*second != '\'')
                break;
            at = second + 1;
        } else if (const size_t length = *at == '\\' ? directiveLength(restFrom(at)) : 0) {
            at += length;
        } else {
            if (*at == '\\' && !loneBackslash)
                loneBackslash = at;
            if (uchar(*at) >= 0x80 && !rawByte)
                rawByte = at;
            ++at;
        }
    }
    m_at = at + 1;
    push(kind, begin, size_t(m_at - begin));

    if (loneBackslash) {
        report(Fault::Cause::Escape, loneBackslash,
               tr("This backslash starts no directive, and is read as itself; it should be doubled."));
    }
    if (rawByte && !m_hasReportedEncoding && !m_file.encoding().isUtf16() && !isUtf8({begin, size_t(at - begin)})) {
        m_hasReportedEncoding = true;
        report(Fault::Cause::LegacyEncoding, rawByte,
               tr("This text is neither ASCII nor UTF-8. It, and any like it, is read as Windows-1252."));
    }
}

void Parser::delimited(Kind kind, bool (*isInner)(char))
{
    const char *begin = m_at++;
    while (isInner(*m_at))
        ++m_at;
    if (m_at == begin + 1)
        unexpected(kind == Kind::Binary ? tr("a hexadecimal digit") : tr("a name such as .T."));
    if (*m_at != *begin)
        unexpected(u"“%1”"_s.arg(QLatin1Char(*begin)));
    ++m_at;
    push(kind, begin, size_t(m_at - begin));
}

quint64 Parser::instanceName()
{
    const char *begin = m_at++;
    if (!isDigit(*m_at))
        unexpected(tr("a digit"));
    while (*m_at == '0')
        ++m_at;
    const char *first = m_at;
    quint64 number = 0;
    for (; isDigit(*m_at); ++m_at)
        number = number * 10 + quint64(*m_at - '0');
    if (size_t(m_at - first) > maxNumberDigits)
        throw SyntaxError{begin, tr("An instance number has more than the limit of %1 digits.").arg(maxNumberDigits)};
    return number;
}

std::string_view Parser::word()
{
    const char *begin = m_at;
    m_at += *m_at == '!';
    if (isLetter(*m_at)) {
        while (isLetter(*m_at) || isDigit(*m_at))
            ++m_at;
    }
    return {begin, size_t(m_at - begin)};
}

KeywordId Parser::keyword()
{
    const std::string_view name = word();
    if (name.empty())
        unexpected(tr("an entity name"));
    return idOfKeyword(name);
}

KeywordId Parser::idOfKeyword(std::string_view name)
{
    const auto [entry, isNew] = m_keywordIds.try_emplace(name, KeywordId(m_keywordIds.size()));
    if (isNew)
        m_file.m_keywords.append(QByteArray(name.data(), qsizetype(name.size())).toUpper());
    return entry->second;
}

void Parser::skip()
{
    while (isSpace(*m_at))
        ++m_at;
    if (*m_at != '/' && *m_at != '\\')
        return;
    if (m_hasEndlessComment)
        return;
    m_at = m_begin + skipSeparators(m_file.text(), offsetOf(m_at));
    // No later comment can end either, and looking again for each would be quadratic.
    m_hasEndlessComment = restFrom(m_at).starts_with("/*");
}

void Parser::expect(char wanted)
{
    if (skip(); *m_at != wanted)
        unexpected(u"“%1”"_s.arg(QLatin1Char(wanted)));
    ++m_at;
}

void Parser::unexpected(const QString &wanted) const
{
    if (m_at == m_end)
        throw SyntaxError{m_at, tr("The file ends in the middle of an instance; it may have been cut short.")};
    if (restFrom(m_at).starts_with("/*"))
        throw SyntaxError{m_at, tr("This comment has no closing */.")};
    if (*m_at == '\0')
        throw SyntaxError{m_at, tr("Expected %1, but found a zero byte.").arg(wanted)};
    const std::string_view found = restFrom(m_at).substr(0, 12);
    throw SyntaxError{
        m_at, tr("Expected %1, but found “%2”.").arg(wanted, readable(found, m_file.encoding()).section(u'\n', 0, 0))};
}

void Parser::push(Kind kind, const char *begin, size_t payload)
{
    if (payload > maxCount)
        throw SyntaxError{begin, tr("A value is longer than the limit of %L1 bytes.").arg(maxCount)};
    m_file.m_tokens.push_back({offsetOf(begin), quint32(kind) & 0xF, quint32(payload) & maxCount});
}

void Parser::closeList(size_t token)
{
    const size_t within = m_file.m_tokens.size() - token - 1;
    if (within > maxCount)
        throw FileError(tr("A list has more than the limit of %L1 values.").arg(maxCount));
    m_file.m_tokens[token].payload = quint32(within) & maxCount;
}

void Parser::report(Fault::Cause cause, const char *at, const QString &message)
{
    m_file.m_faults.append({cause, offsetOf(at), m_current, message});
    if (cause == Fault::Cause::Syntax && ++m_errorCount > maxSyntaxErrors) {
        const Position first = m_file.position(m_file.m_faults.first().offset);
        throw FileError(tr("It has more than the limit of %L1 syntax errors. The first is in line %2: %3")
                            .arg(maxSyntaxErrors)
                            .arg(first.line)
                            .arg(m_file.m_faults.first().message));
    }
}

} // namespace plib::part21
