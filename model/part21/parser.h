#pragma once

#include "part21/file.h"

#include <QCoreApplication>

#include <future>
#include <unordered_map>

namespace plib::part21 {

/// Fills a File in one pass over its text. Functions are named after the rules of ISO 10303-21, 5.5.
class Parser
{
    Q_DECLARE_TR_FUNCTIONS(Part21)

public:
    Parser(File &file, Progress progress);

    /// Optional, and before exchangeFile(): has another thread read from the first instance behind this offset.
    void startReadingAhead(size_t from);
    void exchangeFile();
    void fragment();

private:
    enum class Section : quint8 { None, Header, Data, End };

    struct SyntaxError
    {
        const char *at;
        QString message;
    };

    struct Stretch
    {
        std::unique_ptr<File> file;
        std::vector<std::string_view> keywords; // By their ids in that file.
    };

    void start();
    void statements();
    void sectionKeyword();
    void entityInstance(Instance &instance);
    void terminator(std::optional<InstanceIndex> instance);
    void parameter(int depth);
    void list(int depth);
    void complexParts();
    void typedParameter(int depth);
    void number();
    void string();
    void delimited(Kind kind, bool (*isInner)(char));
    quint64 instanceName();
    std::string_view word();
    KeywordId keyword();
    KeywordId idOfKeyword(std::string_view name);

    void skip();
    void expect(char wanted);
    [[noreturn]] void unexpected(const QString &wanted) const;
    void push(Kind kind, const char *begin, size_t payload);
    void closeList(size_t token);
    void report(Fault::Cause cause, const char *at, const QString &message);

    void recover(const char *statement, size_t firstToken, std::optional<quint64> number, SyntaxError error);
    const char *nextStatement(const char *from) const;
    bool startsStatement(const char *at) const;

    void faultlessInstances(const char *from);
    bool takeWhatWasReadAhead();

    quint32 offsetOf(const char *at) const { return quint32(at - m_begin); }
    std::string_view restFrom(const char *at) const { return {at, size_t(m_end - at)}; }

    File &m_file;
    Progress m_progress;
    const char *m_begin, *m_end, *m_at; // *m_end is NUL, so scanning needs no bounds check.
    Section m_section = Section::None;
    std::optional<InstanceIndex> m_current;
    std::unordered_map<std::string_view, KeywordId> m_keywordIds;
    const char *m_seam = nullptr; // Where m_ahead starts.
    std::future<Stretch> m_ahead;
    int m_errorCount = 0;
    bool m_hasReportedEncoding = false;
    bool m_hasEndlessComment = false;
    bool m_endsInError = false;
};

} // namespace plib::part21
