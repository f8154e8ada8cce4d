#pragma once

#include "base/error.h"
#include "formats/ontoml/xmlinput.h"
#include "formats/ontoml/xmltree.h"

#include <QXmlStreamReader>

namespace plib::ontoml {

/// Streams through a file, and hands over one element at a time. It loads nothing but the file.
/// Everything throws FileError, with the line and the column.
class XmlReader
{
    Q_DECLARE_TR_FUNCTIONS(Ontoml)

public:
    explicit XmlReader(const QString &path, Progress progress = {});

    /// Moves to the next child of the element that was entered last, or to the root. False behind the last child.
    /// To go on from a child, call this until it is false, or readInto(), or skip().
    bool enter();
    QStringView name() const { return m_xml.name(); }
    qint64 line() const { return m_xml.lineNumber(); }

    void readInto(XmlTree &tree);
    void skip();
    /// After the root: nothing but comments may follow.
    void finish();

    /// The data of this program's instructions about identifiers, as far as they have come by since the last call.
    QStringList takeIdentifierNotes() { return std::exchange(m_identifierNotes, {}); }
    Losses losses() const;
    [[noreturn]] void fail(const QString &cause) const;

private:
    QXmlStreamReader::TokenType next();
    void noteRareToken(QXmlStreamReader::TokenType token);
    void open(const QXmlStreamReader &xml, XmlTree &tree);
    void addToken(const QXmlStreamReader &xml, XmlTree &tree);
    void addHiddenElements(XmlTree &tree);

    XmlInput m_input;
    QXmlStreamReader m_xml;
    Progress m_progress;
    qint64 m_reported = 0, m_characters = 0;
    QStringList m_identifierNotes;
    std::optional<QString> m_exactText; // From an instruction in the element that is about to end.
    Losses m_losses;
};

} // namespace plib::ontoml
