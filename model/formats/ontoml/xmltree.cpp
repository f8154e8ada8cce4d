#include "formats/ontoml/xmltree.h"

namespace plib::ontoml {

QStringView XmlNode::name() const
{
    return m_tree ? m_tree->nameOf(m_tree->m_items[m_index]) : QStringView();
}

qint64 XmlNode::line() const
{
    return m_tree ? m_tree->m_items[m_index].line : 0;
}

bool XmlNode::isAttribute() const
{
    return m_tree && m_tree->m_items[m_index].isAttribute;
}

QStringView XmlNode::text() const
{
    if (!m_tree)
        return {};
    XmlTree::Item &item = m_tree->m_items[m_index];
    item.isRead = true;
    return {(item.isAttribute ? m_tree->m_words : m_tree->m_texts).data() + item.text.begin, qsizetype(item.text.size)};
}

XmlNode XmlNode::find(QStringView name, bool isAttribute) const
{
    if (!m_tree)
        return {};
    auto &items = m_tree->m_items;
    items[m_index].isRead = true;
    for (quint32 index = m_index + 1; index < items[m_index].end; index = items[index].end) {
        if (items[index].isAttribute == isAttribute && m_tree->nameOf(items[index]) == name) {
            items[index].isRead = true;
            return {m_tree, index};
        }
    }
    return {};
}

QStringView XmlNode::type() const
{
    const XmlNode given = attribute(u"type");
    if (!given)
        return {};
    // In place, since nothing else reads this attribute and a copy for each element would be slow.
    const XmlTree::Span span = m_tree->m_items[given.m_index].text;
    for (char16_t &character : std::span(m_tree->m_words).subspan(span.begin, span.size)) {
        if (character >= u'a' && character <= u'z')
            character = char16_t(character - u'a' + u'A');
    }
    constexpr QStringView suffix = u"_TYPE";
    QStringView type = given.text().trimmed();
    type = type.sliced(type.indexOf(u':') + 1);
    while (type.endsWith(suffix))
        type.chop(suffix.size());
    return type;
}

XmlNode::List XmlNode::children(QStringView name) const
{
    List found;
    if (!m_tree)
        return found;
    auto &items = m_tree->m_items;
    items[m_index].isRead = true;
    for (quint32 index = m_index + 1; index < items[m_index].end; index = items[index].end) {
        if (!items[index].isAttribute && (name.isEmpty() || m_tree->nameOf(items[index]) == name))
            found.append({m_tree, index});
    }
    return found;
}

bool XmlNode::hasAttributeWithin(QStringView name) const
{
    if (!m_tree)
        return false;
    const auto &items = m_tree->m_items;
    return std::any_of(items.begin() + m_index, items.begin() + items[m_index].end,
                       [&](const XmlTree::Item &item) { return item.isAttribute && m_tree->nameOf(item) == name; });
}

void XmlNode::markAllRead() const
{
    for (quint32 index = m_index; m_tree && index < m_tree->m_items[m_index].end; ++index)
        m_tree->m_items[index].isRead = true;
}

void XmlNode::markUnread() const
{
    if (m_tree)
        m_tree->m_items[m_index].isRead = false;
}

void XmlNode::forEachUnread(const std::function<void(XmlNode)> &visit) const
{
    for (quint32 index = m_index; m_tree && index < m_tree->m_items[m_index].end;) {
        const XmlTree::Item item = m_tree->m_items[index];
        if (!item.isRead)
            visit({m_tree, index});
        index = item.isRead ? index + 1 : item.end;
    }
}

XmlTree::Span XmlTree::addWord(QStringView word)
{
    const Span span{quint32(m_words.size()), quint32(word.size())};
    m_words.append(word.utf16(), word.size());
    return span;
}

void XmlTree::open(QStringView name, qint64 line)
{
    m_open.push_back(quint32(m_items.size()));
    Item &item = m_items.emplace_back();
    item.name = addWord(name);
    item.text.begin = quint32(m_texts.size());
    item.line = quint32(line);
}

void XmlTree::addAttribute(QStringView name, QStringView value)
{
    m_items.push_back({addWord(name), addWord(value), quint32(m_items.size() + 1), m_items.back().line, true});
}

void XmlTree::replaceText(QStringView text)
{
    // Children keep theirs: the old text stays where it is.
    m_items[m_open.back()].text.begin = quint32(m_texts.size());
    addText(text);
}

void XmlTree::close()
{
    Item &item = m_items[m_open.back()];
    item.text.size = quint32(m_texts.size()) - item.text.begin;
    item.end = quint32(m_items.size());
    m_open.pop_back();
}

std::vector<XmlNode> XmlTree::roots()
{
    std::vector<XmlNode> found;
    for (quint32 index = 0; index < m_items.size(); index = m_items[index].end)
        found.emplace_back(this, index);
    return found;
}

void XmlTree::forEachNamed(std::span<const QStringView> names, QStringView except,
                           const std::function<void(XmlNode)> &visit)
{
    for (quint32 index = 0; index < m_items.size();) {
        const QStringView name = nameOf(m_items[index]);
        if (std::ranges::find(names, name) != names.end())
            visit({this, index});
        index = name == except ? m_items[index].end : index + 1;
    }
}

void XmlTree::clear()
{
    m_items.clear();
    m_words.clear();
    m_texts.clear();
}

} // namespace plib::ontoml
