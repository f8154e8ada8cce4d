#include "part21/file.h"

#include "part21/characters.h"
#include "part21/parser.h"
#include "part21/strings.h"

#include <QCoreApplication>

#include <charconv>
#include <cmath>
#include <numeric>

namespace plib::part21 {
namespace {

template<typename T>
std::optional<T> parsedNumber(std::string_view digits)
{
    if (digits.starts_with('+'))
        digits.remove_prefix(1);
    T value{};
    const std::from_chars_result result = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return result.ec == std::errc() ? std::optional(value) : std::nullopt;
}

} // namespace

quint64 Parameter::targetNumber() const
{
    return parsedNumber<quint64>(m_file->text().substr(m_token->offset + 1)).value_or(0);
}

QString Parameter::string() const
{
    if (kind() == Kind::AsciiString)
        return QString::fromLatin1(inner().data(), qsizetype(inner().size()));
    QString text;
    if (kind() == Kind::String)
        appendDecoded(text, inner(), m_file->encoding());
    return text;
}

std::optional<qint64> Parameter::integer() const
{
    return kind() == Kind::Integer ? parsedNumber<qint64>(source()) : std::nullopt;
}

std::optional<double> Parameter::real() const
{
    return kind() == Kind::Real || kind() == Kind::Integer ? parsedNumber<double>(source()) : std::nullopt;
}

bool Parameter::isEnumeration(std::string_view item) const
{
    return kind() == Kind::Enumeration && equalIgnoringCase(inner(), item);
}

quint32 Parameter::endOffset() const
{
    const std::string_view text = m_file->text();
    size_t offset = m_token->offset;
    switch (kind()) {
    case Kind::Reference:
    case Kind::Dangling:
        for (++offset; offset < text.size() && isDigit(text[offset]);)
            ++offset;
        return quint32(offset);
    case Kind::Typed:
        return quint32(skipSeparators(text, content().endOffset()) + 1);
    case Kind::List: {
        Parameter last;
        for (const Parameter item : *this)
            last = item;
        return quint32(skipSeparators(text, last.isInFile() ? last.endOffset() : offset + 1) + 1);
    }
    default:
        return quint32(offset + m_token->payload);
    }
}

std::string_view Parameter::source() const
{
    return m_file->text().substr(beginOffset(), endOffset() - beginOffset());
}

qsizetype Parameter::count() const
{
    qsizetype count = 0;
    for (Iterator item = begin(), last = end(); item != last; ++item)
        ++count;
    return count;
}

std::unique_ptr<const File> File::parse(const QByteArray &bytes, const Progress &progress, std::optional<size_t> seam)
{
    constexpr size_t large = 1 << 20;
    std::unique_ptr<File> file(new File);
    file->m_encoding = Encoding::detect(bytes);
    file->m_text = file->m_encoding.toText(bytes);
    Parser parser(*file, progress);
    if (seam || file->text().size() > large)
        parser.startReadingAhead(seam.value_or(file->text().size() / 2));
    parser.exchangeFile();
    file->resolveReferences();
    return file;
}

std::unique_ptr<const File> File::parseFragment(const QByteArray &text)
{
    std::unique_ptr<File> file(new File);
    file->m_text = text;
    Parser(*file, {}).fragment();
    file->resolveReferences();
    return file;
}

void File::resolveReferences()
{
    const auto markDuplicate = [this](InstanceIndex index, InstanceIndex first) {
        Instance &instance = m_instances[index];
        if (!instance.isReadable())
            return;
        instance.formBits = quint32(Instance::Form::Duplicate);
        const QString message = QCoreApplication::translate(
            "Part21", "The number #%1 is already used in line %2; this second instance is ignored.");
        m_faults.append({Fault::Cause::DuplicateNumber, instance.begin, index,
                         message.arg(instance.number).arg(position(m_instances[first].begin).line)});
    };

    for (const Instance &instance : m_instances)
        m_highestNumber = std::max(m_highestNumber, instance.number);
    m_isSparse = m_highestNumber > 8 * m_instances.size() + 1024;
    if (m_isSparse) {
        m_byNumber.resize(m_instances.size());
        std::iota(m_byNumber.begin(), m_byNumber.end(), 0);
        std::ranges::stable_sort(m_byNumber, {}, [this](quint32 index) { return m_instances[index].number; });
        for (size_t at = 1, first = 0; at < m_byNumber.size(); ++at) {
            if (m_instances[m_byNumber[at]].number == m_instances[m_byNumber[first]].number)
                markDuplicate(m_byNumber[at], m_byNumber[first]);
            else
                first = at;
        }
    } else {
        m_byNumber.resize(m_highestNumber + 1);
        for (InstanceIndex index = 0; index < m_instances.size(); ++index) {
            if (quint32 &slot = m_byNumber[m_instances[index].number]; slot == 0)
                slot = index + 1;
            else
                markDuplicate(index, slot - 1);
        }
    }

    for (Token &token : m_tokens) {
        if (Kind(token.kind) != Kind::Reference)
            continue;
        const quint64 number = token.payload < maxCount ? token.payload : Parameter(this, &token).targetNumber();
        if (const std::optional<InstanceIndex> index = find(number)) {
            token.payload = *index;
        } else {
            token.kind = quint32(Kind::Dangling);
            m_highestNumber = std::max(m_highestNumber, number);
        }
    }
}

std::optional<InstanceIndex> File::find(quint64 number) const
{
    if (!m_isSparse)
        return number < m_byNumber.size() && m_byNumber[number] ? std::optional(m_byNumber[number] - 1) : std::nullopt;
    const auto numberOf = [this](quint32 index) { return m_instances[index].number; };
    const auto found = std::ranges::lower_bound(m_byNumber, number, {}, numberOf);
    return found != m_byNumber.end() && numberOf(*found) == number ? std::optional(*found) : std::nullopt;
}

std::string_view File::source(const Instance &instance) const
{
    return text().substr(instance.begin, instance.end - instance.begin);
}

QString File::schemaName() const
{
    for (const Instance &entry : m_header) {
        if (m_keywords[entry.keyword] != "FILE_SCHEMA")
            continue;
        for (const Parameter names : parameters(entry)) {
            const Parameter first = names.count() > 0 ? *names.begin() : names;
            return first.string().section(u'{', 0, 0).trimmed();
        }
    }
    return {};
}

std::string_view File::lineEnd() const
{
    // That of the instances: the header may come from another program.
    const size_t from = m_instances.empty() ? 0 : m_instances.front().end;
    size_t at = text().find_first_of("\r\n", from);
    if (at == std::string_view::npos)
        return {};
    return text().substr(at, text().substr(at).starts_with("\r\n") ? 2 : 1);
}

const std::vector<quint32> &File::lineStarts() const
{
    std::call_once(m_linesCounted, [this] {
        const std::string_view all = text();
        const char end = all.find('\n') == all.npos ? '\r' : '\n';
        m_lineStarts.push_back(0);
        for (size_t at = all.find(end); at != all.npos; at = all.find(end, at + 1))
            m_lineStarts.push_back(quint32(at + 1));
    });
    return m_lineStarts;
}

Position File::position(quint32 offset) const
{
    const auto next = std::ranges::upper_bound(lineStarts(), offset);
    Position position{next - lineStarts().begin(), qsizetype(offset - next[-1]) + 1};
    // Columns are characters, except in lines so long that counting them for each fault would be slow.
    if (position.column < 10'000) {
        const std::string_view before = text().substr(next[-1], position.column - 1);
        position.column = readable(before, m_encoding).size() + 1;
    }
    return position;
}

} // namespace plib::part21
