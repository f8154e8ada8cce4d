#include "views/shared/basics/naturalorder.h"

#include "dictionary/search.h"

namespace plib {

QString naturalKey(QStringView text)
{
    const auto isDigit = [](QChar character) { return character >= u'0' && character <= u'9'; };
    const QString folded = foldedForSearch(text.trimmed());
    QString key;
    key.reserve(folded.size() + 16);
    for (auto at = folded.begin(); at != folded.end();) {
        if (!isDigit(*at)) {
            const auto word = std::exchange(at, std::find_if(at, folded.end(), isDigit));
            key += QStringView(word, at);
            continue;
        }
        const auto end = std::find_if_not(at, folded.end(), isDigit);
        // The digits after a decimal point already compare as they should: 1.25 before 1.5.
        const bool isFraction = at - folded.begin() >= 2 && at[-1] == u'.' && isDigit(at[-2]);
        if (!isFraction) {
            at = std::find_if(at, end, [](QChar digit) { return digit != u'0'; });
            key += u'0';
            key += QChar(char16_t(end - at));
        }
        key += QStringView(at, end);
        at = end;
    }
    return key;
}

} // namespace plib
