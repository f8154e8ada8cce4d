#pragma once

#include <QString>

namespace plib {

/// A regular expression of XML Schema (Part 2, appendix F), which is what the pattern of a constraint is.
struct XmlPattern
{
    /// The same in the syntax of QRegularExpression, without anchors.
    QString perlStyle;
    /// Why it is no such expression, as a sentence. Empty if it is one.
    QString fault;

    static XmlPattern read(const QString &pattern);
};

} // namespace plib
