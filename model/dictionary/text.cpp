#include "dictionary/text.h"

#include <QLocale>

namespace plib {
namespace {

constexpr qsizetype lengthUnits = 2;

QString packed(std::span<const QStringView> wordings)
{
    qsizetype size = 0;
    for (const QStringView wording : wordings)
        size += lengthUnits + wording.size();
    QString result(size, Qt::Uninitialized);
    QChar *out = result.data();
    for (const QStringView wording : wordings) {
        *out++ = QChar(char16_t(wording.size() >> 16));
        *out++ = QChar(char16_t(wording.size()));
        out = std::copy(wording.begin(), wording.end(), out);
    }
    return result;
}

QStringView takeWording(QStringView &rest)
{
    const qsizetype size = qsizetype(rest[0].unicode()) << 16 | rest[1].unicode();
    const QStringView wording = rest.sliced(lengthUnits, size);
    rest = rest.sliced(lengthUnits + size);
    return wording;
}

} // namespace

QString Language::tag() const
{
    return country.isEmpty() ? code : code + u'-' + country;
}

QString Language::name() const
{
    const QLocale::Language known = QLocale::codeToLanguage(code);
    if (known == QLocale::AnyLanguage || known == QLocale::C)
        return tag();
    const QString name = QLocale::languageToString(known);
    return country.isEmpty() ? name : u"%1 (%2)"_s.arg(name, country);
}

Text::Text(QStringView plain)
    : m_packed(packed({&plain, 1}))
{
}

Text::Text(std::span<const QStringView> wordings, Box<LanguageList> languages, Origin origin)
    : m_packed(packed(wordings))
    , m_languages(std::move(languages))
    , m_origin(origin)
{
}

bool Text::isBlank() const
{
    return m_packed.size() == count() * lengthUnits;
}

qsizetype Text::count() const
{
    qsizetype count = 0;
    for (QStringView rest = m_packed; !rest.isEmpty(); takeWording(rest))
        ++count;
    return count;
}

QStringView Text::at(qsizetype index) const
{
    for (QStringView rest = m_packed; index >= 0 && !rest.isEmpty(); --index) {
        if (const QStringView wording = takeWording(rest); index == 0)
            return wording;
    }
    return {};
}

Language Text::languageAt(qsizetype index) const
{
    return m_languages ? m_languages->languages.value(index) : Language{};
}

qsizetype Text::indexOf(const Language &language) const
{
    return m_languages ? m_languages->languages.indexOf(language) : 0;
}

QString Text::in(const Language &language) const
{
    return at(indexOf(language)).toString();
}

QString Text::shown(const Language &language) const
{
    QStringView wording = at(indexOf(language));
    for (QStringView rest = m_packed; wording.isEmpty() && !rest.isEmpty();)
        wording = takeWording(rest);
    return wording.toString();
}

Text Text::with(const Language &language, const QString &wording, const Box<LanguageList> &languages) const
{
    Box<LanguageList> list = isSet() ? m_languages : languages;
    if (!list)
        return Text(wording);

    if (!list->languages.contains(language)) {
        const QList<Language> wider = list->languages + QList{language};
        list = languages && languages->languages == wider ? languages : Box(LanguageList{wider});
    }
    // Wordings past the end of the list are a fault of the file, and still the user's words.
    const qsizetype listed = m_languages ? m_languages->languages.size() : 0;
    QList<QStringView> wordings(list->languages.size());
    for (qsizetype index = 0; index < count(); ++index) {
        if (index < listed)
            wordings[index] = at(index);
        else
            wordings.append(at(index));
    }
    wordings[list->languages.indexOf(language)] = wording;
    return {wordings, list, m_origin};
}

qsizetype characterCount(QStringView text)
{
    qsizetype count = text.size();
    for (qsizetype index = 1; index < text.size(); ++index)
        count -= text[index].isLowSurrogate() && text[index - 1].isHighSurrogate();
    return count;
}

} // namespace plib
