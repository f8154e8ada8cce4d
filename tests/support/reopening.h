#pragma once

#include "document/draft.h"

namespace plib::test {

Dictionary sample(Edition edition);
/// As a save would write them, but with no number raised.
QByteArray bytesOf(const Draft &draft);
/// Empty if the bytes say just what the dictionary does.
QString differences(const Dictionary &dictionary, const QByteArray &bytes);

} // namespace plib::test
