#pragma once

#include <QString>
#include <QVarLengthArray>

#include <functional>
#include <span>
#include <string>
#include <vector>

namespace plib::ontoml {

class XmlTree;

/// An element or attribute, known by its name without the prefix. One that is absent is false and has nothing.
/// To look into a node marks it as read, so that whatever a reader passes over can be listed afterwards.
class XmlNode
{
public:
    using List = QVarLengthArray<XmlNode, 8>;

    XmlNode() = default;
    XmlNode(XmlTree *tree, quint32 index)
        : m_tree(tree)
        , m_index(index)
    {
    }

    explicit operator bool() const { return m_tree; }
    QStringView name() const;
    qint64 line() const;
    bool isAttribute() const;

    QStringView text() const;
    /// The first child of this name.
    XmlNode operator[](QStringView name) const { return find(name, false); }
    XmlNode attribute(QStringView name) const { return find(name, true); }
    /// Its xsi:type in capitals, without the prefix and without "_Type", however often and in whatever case that ends
    /// it.
    QStringView type() const;
    /// Those of this name, or all. They are not marked.
    List children(QStringView name = {}) const;
    /// Whether it, or anything within, has the attribute. Marks nothing.
    bool hasAttributeWithin(QStringView name) const;

    void markAllRead() const;
    void markUnread() const;
    /// Only the outermost ones.
    void forEachUnread(const std::function<void(XmlNode)> &visit) const;

private:
    XmlNode find(QStringView name, bool isAttribute) const;

    XmlTree *m_tree = nullptr;
    quint32 m_index = 0;
};

/// A few elements of a file with all that they hold, in three blocks of memory.
class XmlTree
{
public:
    void open(QStringView name, qint64 line);
    void addAttribute(QStringView name, QStringView value);
    void addText(QStringView text) { m_texts.append(text.utf16(), text.size()); }
    /// Both are of the innermost element that is open.
    QStringView textSoFar() const { return QStringView(m_texts).sliced(m_items[m_open.back()].text.begin); }
    void replaceText(QStringView text);
    void close();

    qsizetype depth() const { return qsizetype(m_open.size()); }
    qsizetype characterCount() const { return std::ssize(m_words) + std::ssize(m_texts); }
    std::vector<XmlNode> roots();
    /// Calls `visit` with the elements of these names, but not with those within an element named `except`.
    void forEachNamed(std::span<const QStringView> names, QStringView except,
                      const std::function<void(XmlNode)> &visit);
    void clear();

private:
    friend class XmlNode;

    struct Span
    {
        quint32 begin = 0, size = 0;
    };

    /// Followed by its attributes, and then by its children.
    struct Item
    {
        Span name, text;
        quint32 end = 0, line = 0;
        bool isAttribute = false, isRead = false;
    };

    Span addWord(QStringView word);
    QStringView nameOf(const Item &item) const { return {m_words.data() + item.name.begin, qsizetype(item.name.size)}; }

    std::vector<Item> m_items;
    std::u16string m_words, m_texts; // Names and values of attributes; text in the order of the file.
    std::vector<quint32> m_open;
};

} // namespace plib::ontoml
