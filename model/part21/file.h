#pragma once

#include "base/error.h"
#include "part21/encoding.h"

#include <QList>

#include <algorithm>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

/// The syntax of ISO 10303-21. Nothing here knows a schema.
namespace plib::part21 {

constexpr qint64 maxFileSize = qint64(2000) * 1000 * 1000;
constexpr int maxNesting = 64;
constexpr int maxSyntaxErrors = 100'000;
/// Of tokens in a list, bytes in a text and instances in a file.
constexpr quint32 maxCount = (1U << 28) - 1;

using InstanceIndex = quint32;
using KeywordId = quint32;

enum class Kind : quint8 {
    Unset,   ///< $
    Derived, ///< *
    Integer,
    Real,
    AsciiString, ///< Its bytes are its characters.
    String,
    Enumeration,
    Binary,
    Reference,
    Dangling, ///< A reference to a number that no instance has.
    List,
    Typed, ///< LABEL('…'); also a part of a complex instance.
};

/// All tokens of a file lie in one array, each list before its items.
struct Token
{
    quint32 offset;
    quint32 kind : 4;
    /// The target of a reference; the keyword of a typed parameter; the tokens within a list; else the length.
    quint32 payload : 28;
};

struct Instance
{
    enum class Form : quint8 { Simple, Complex, Damaged, Duplicate };

    quint64 number;
    quint32 begin, end; ///< From '#' to behind ';'.
    quint32 token;      ///< The list of its parameters, or of its parts.
    KeywordId keyword : 28;
    quint32 formBits : 4;

    Form form() const { return Form(formBits); }
    bool isReadable() const { return form() == Form::Simple || form() == Form::Complex; }
};

struct Position
{
    qsizetype line = 0, column = 0;
};

struct Fault
{
    enum class Cause : quint8 { Syntax, DuplicateNumber, LegacyEncoding, Escape, Frame };

    Cause cause;
    quint32 offset;
    std::optional<InstanceIndex> instance;
    QString message;

    /// The others are read without doubt.
    bool isError() const { return cause == Cause::Syntax || cause == Cause::DuplicateNumber; }
};

class File;

/// A view of one parameter. Iterating over a list gives its items; over anything else, nothing.
class Parameter
{
public:
    /// Unset, and in no file.
    Parameter() = default;
    Parameter(const File *file, const Token *token)
        : m_file(file)
        , m_token(token)
    {
    }

    bool isInFile() const { return m_file != nullptr; }
    Kind kind() const { return Kind(m_token->kind); }
    bool isString() const { return kind() == Kind::AsciiString || kind() == Kind::String; }
    bool isReference() const { return kind() == Kind::Reference; }

    InstanceIndex target() const { return m_token->payload; }
    /// Of a reference, also a dangling one.
    quint64 targetNumber() const;
    KeywordId keyword() const { return m_token->payload; }
    /// Of a typed parameter: what is in its brackets.
    Parameter content() const { return {m_file, m_token + 1}; }
    /// Without the type names around it.
    Parameter untyped() const { return kind() == Kind::Typed ? content().untyped() : *this; }

    /// A string, enumeration or binary without its delimiters, undecoded.
    std::string_view inner() const;
    /// Null unless it is a string.
    QString string() const;
    /// Nothing if it is of another kind or out of range. An integer also reads as a real.
    std::optional<qint64> integer() const;
    std::optional<double> real() const;
    /// Whatever its letter case.
    bool isEnumeration(std::string_view item) const;

    quint32 beginOffset() const { return m_token->offset; }
    quint32 endOffset() const;
    /// Exactly as in the file, with any comments within.
    std::string_view source() const;

    class Iterator;
    Iterator begin() const;
    Iterator end() const;
    qsizetype count() const;

private:
    const Token *behind() const
    {
        const Token *token = m_token;
        while (Kind(token->kind) == Kind::Typed)
            ++token;
        return token + 1 + (Kind(token->kind) == Kind::List ? token->payload : 0);
    }

    static constexpr Token unset{};
    const File *m_file = nullptr;
    const Token *m_token = &unset;
};

class Parameter::Iterator
{
public:
    explicit Iterator(Parameter current)
        : m_current(current)
    {
    }

    Parameter operator*() const { return m_current; }
    Iterator &operator++()
    {
        m_current.m_token = m_current.behind();
        return *this;
    }
    bool operator==(const Iterator &other) const { return m_current.m_token == other.m_current.m_token; }

private:
    Parameter m_current;
};

inline Parameter::Iterator Parameter::begin() const
{
    return Iterator({m_file, kind() == Kind::List ? m_token + 1 : behind()});
}

inline Parameter::Iterator Parameter::end() const
{
    return Iterator({m_file, behind()});
}

/// A parsed exchange file. It keeps its bytes, and never changes.
class File
{
public:
    /// Throws FileError if the bytes are not Part 21 at all, or past a limit. Two cores share a large file. The
    /// result is the same wherever they part it; `seam` lets a test show that.
    static std::unique_ptr<const File> parse(const QByteArray &bytes, const Progress &progress = {},
                                             std::optional<size_t> seam = {});
    /// For instances with no header or sections around them.
    static std::unique_ptr<const File> parseFragment(const QByteArray &text);

    /// What offsets refer to: the file's bytes, unless it is in UTF-16.
    std::string_view text() const { return {m_text.constData(), size_t(m_text.size())}; }
    const QByteArray &textBytes() const { return m_text; }
    const Encoding &encoding() const { return m_encoding; }

    std::span<const Instance> instances() const { return m_instances; }
    std::span<const Instance> header() const { return m_header; }
    const Instance &operator[](InstanceIndex index) const { return m_instances[index]; }
    Parameter parameters(const Instance &instance) const { return {this, &m_tokens[instance.token]}; }
    std::string_view source(const Instance &instance) const;
    std::optional<InstanceIndex> find(quint64 number) const;

    /// Calls `visit` with each instance that this one refers to. In a damaged one, every "#n" counts.
    template<typename Visit>
    void forEachTarget(const Instance &instance, Visit visit) const
    {
        const Token *list = &m_tokens[instance.token];
        for (const Token &token : std::span(list + 1, list->payload)) {
            if (Kind(token.kind) == Kind::Reference)
                visit(InstanceIndex(token.payload));
        }
    }

    /// The same by number, dangling references included.
    template<typename Visit>
    void forEachTargetNumber(const Instance &instance, Visit visit) const
    {
        const Token *list = &m_tokens[instance.token];
        for (const Token &token : std::span(list + 1, list->payload)) {
            if (Kind(token.kind) == Kind::Reference || Kind(token.kind) == Kind::Dangling)
                visit(Parameter(this, &token).targetNumber());
        }
    }

    /// In upper case.
    const QList<QByteArray> &keywords() const { return m_keywords; }
    /// The first name of FILE_SCHEMA, without an object identifier.
    QString schemaName() const;
    const QList<Fault> &faults() const { return m_faults; }

    /// Above the number of every instance and every reference.
    quint64 nextFreeNumber() const { return m_highestNumber + 1; }
    /// Where an instance can be appended: behind the last one that is sound.
    quint32 appendOffset() const { return m_appendOffset; }
    /// Empty if the file is all one line.
    std::string_view lineEnd() const;

    Position position(quint32 offset) const;
    qsizetype lineOf(quint32 offset) const
    {
        return std::ranges::upper_bound(lineStarts(), offset) - lineStarts().begin();
    }
    const std::vector<quint32> &lineStarts() const;

private:
    friend class Parser;
    File() = default;
    void resolveReferences();

    QByteArray m_text;
    Encoding m_encoding;
    std::vector<Token> m_tokens;
    std::vector<Instance> m_instances, m_header;
    QList<QByteArray> m_keywords;
    QList<Fault> m_faults;
    quint64 m_highestNumber = 0;
    quint32 m_appendOffset = 0;

    // Instance index + 1 by number; where numbers are too sparse for that, the indices sorted by number.
    std::vector<quint32> m_byNumber;
    bool m_isSparse = false;

    mutable std::once_flag m_linesCounted;
    mutable std::vector<quint32> m_lineStarts;
};

inline std::string_view Parameter::inner() const
{
    return {m_file->text().data() + m_token->offset + 1, size_t(m_token->payload - 2)};
}

} // namespace plib::part21
