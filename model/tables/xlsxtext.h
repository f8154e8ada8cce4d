#pragma once

#include <QString>

#include <string>

namespace plib {

/// UTF-8 for a cell. Spells what XML would lose as "_xFFFF_", and protects text that itself looks like that.
QByteArray escapedText(const QString &text);
QString unescapedText(const std::string &utf8);

/// For names and hints, whose length Excel limits.
QString withSpacesForUnwritable(const QString &text);

} // namespace plib
