#pragma once

#include <QByteArray>

namespace plib::fuzz {

/// One change to a field or a line. Changes to single bytes seldom get past a parser, to what lies behind it.
QByteArray withFieldOrLineChanged(QByteArray text, quint32 seed);

} // namespace plib::fuzz
