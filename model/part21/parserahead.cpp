// A second core reads on from the middle of the file. It only guesses that an instance starts there: its work counts if
// the parser arrives at that very byte between two statements. It stops before any fault, and leaves that to the
// parser.
#include "part21/parser.h"

namespace plib::part21 {

void Parser::startReadingAhead(size_t from)
{
    const size_t lineEnd = m_file.text().find("\n#", from);
    if (lineEnd == std::string_view::npos)
        return;
    m_seam = m_begin + lineEnd + 1;
    m_ahead = std::async(std::launch::async | std::launch::deferred,
                         [text = m_file.m_text, encoding = m_file.m_encoding, seam = m_seam] {
                             Stretch stretch{std::unique_ptr<File>(new File)};
                             stretch.file->m_text = text;
                             stretch.file->m_encoding = encoding;
                             Parser parser(*stretch.file, {});
                             parser.faultlessInstances(seam);
                             stretch.keywords.resize(parser.m_keywordIds.size());
                             for (const auto &[name, id] : parser.m_keywordIds)
                                 stretch.keywords[id] = name;
                             return stretch;
                         });
}

void Parser::faultlessInstances(const char *from)
{
    m_section = Section::Data;
    for (m_at = from; *m_at == '#'; skip()) {
        const size_t tokens = m_file.m_tokens.size(), instances = m_file.m_instances.size();
        Instance instance{.begin = offsetOf(m_at), .token = quint32(tokens)};
        bool isWhole = true;
        try {
            instance.number = instanceName();
            entityInstance(instance);
        } catch (const SyntaxError &) {
            isWhole = false;
        }
        if (!isWhole || !m_file.m_faults.isEmpty()) {
            m_file.m_tokens.resize(tokens);
            m_file.m_instances.resize(instances);
            return;
        }
    }
}

bool Parser::takeWhatWasReadAhead()
{
    m_seam = nullptr;
    const Stretch stretch = m_ahead.get();
    const std::vector<Instance> &instances = stretch.file->m_instances;
    if (m_section != Section::Data || m_hasEndlessComment || instances.empty()
        || m_file.m_instances.size() + instances.size() > maxCount)
        return false;

    std::vector<KeywordId> ids;
    ids.reserve(stretch.keywords.size());
    for (const std::string_view name : stretch.keywords)
        ids.push_back(idOfKeyword(name));
    for (Instance instance : instances) {
        instance.token += quint32(m_file.m_tokens.size());
        if (instance.form() == Instance::Form::Simple)
            instance.keyword = ids[instance.keyword];
        m_file.m_instances.push_back(instance);
    }
    for (Token token : stretch.file->m_tokens) {
        if (Kind(token.kind) == Kind::Typed)
            token.payload = ids[token.payload];
        m_file.m_tokens.push_back(token);
    }
    m_file.m_appendOffset = instances.back().end;
    m_at = m_begin + instances.back().end;
    return true;
}

} // namespace plib::part21
