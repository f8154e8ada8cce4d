#include "dictionary/text.h"

#include <QCoreApplication>
#include <QLocale>
#include <QVarLengthArray>
#include <QtEndian>

namespace plib {
namespace {

/// Stands before each wording: twice its length in bytes, plus one if it is UTF-16 and not Latin-1.
using WordingHead = quint32;

bool needsUtf16(QStringView wording)
{
    char16_t bits = 0;
    for (const QChar character : wording)
        bits |= character.unicode();
    return bits > 0xFF;
}

QByteArray packed(std::span<const QStringView> wordings)
{
    QVarLengthArray<WordingHead, 8> heads;
    qsizetype size = 0;
    for (const QStringView wording : wordings) {
        heads.append(WordingHead(needsUtf16(wording) ? 4 * wording.size() + 1 : 2 * wording.size()));
        size += qsizetype(sizeof(WordingHead) + heads.last() / 2);
    }
    QByteArray result(size, Qt::Uninitialized);
    char *out = result.data();
    for (qsizetype index = 0; const QStringView wording : wordings) {
        const WordingHead head = heads[index++];
        qToUnaligned(head, out);
        out += sizeof head;
        if (head % 2 != 0)
            std::memcpy(out, wording.data(), head / 2);
        else
            std::ranges::transform(wording, out, [](QChar character) { return char(character.unicode()); });
        out += head / 2;
    }
    return result;
}

QByteArrayView behindWording(QByteArrayView rest)
{
    return rest.sliced(qsizetype(sizeof(WordingHead)) + qsizetype(qFromUnaligned<WordingHead>(rest.data()) / 2));
}

QString firstWording(QByteArrayView rest)
{
    const auto head = qFromUnaligned<WordingHead>(rest.data());
    if (head % 2 == 0)
        return QString::fromLatin1(rest.sliced(sizeof head, head / 2));
    QString wording(head / 4, Qt::Uninitialized);
    std::memcpy(static_cast<void *>(wording.data()), rest.data() + sizeof head, head / 2);
    return wording;
}

/// Qt names languages in English only, so the commonest are translated here.
[[maybe_unused]] constexpr const char *translatedLanguageNames[] = {
    QT_TRANSLATE_NOOP("plib::Language", "Chinese"), QT_TRANSLATE_NOOP("plib::Language", "English"),
    QT_TRANSLATE_NOOP("plib::Language", "French"),  QT_TRANSLATE_NOOP("plib::Language", "German"),
    QT_TRANSLATE_NOOP("plib::Language", "Italian"), QT_TRANSLATE_NOOP("plib::Language", "Japanese"),
    QT_TRANSLATE_NOOP("plib::Language", "Russian"), QT_TRANSLATE_NOOP("plib::Language", "Spanish")};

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
    const QString name = QCoreApplication::translate("plib::Language", QLocale::languageToString(known).toUtf8());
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
    return m_packed.size() == count() * qsizetype(sizeof(WordingHead));
}

qsizetype Text::count() const
{
    qsizetype count = 0;
    for (QByteArrayView rest = m_packed; !rest.isEmpty(); rest = behindWording(rest))
        ++count;
    return count;
}

QString Text::at(qsizetype index) const
{
    for (QByteArrayView rest = m_packed; index >= 0 && !rest.isEmpty(); rest = behindWording(rest)) {
        if (index-- == 0)
            return firstWording(rest);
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
    return at(indexOf(language));
}

bool Text::hasWordingIn(const Language &language) const
{
    QByteArrayView rest = m_packed;
    qsizetype index = indexOf(language);
    for (; index > 0 && !rest.isEmpty(); --index)
        rest = behindWording(rest);
    return index == 0 && !rest.isEmpty() && qFromUnaligned<WordingHead>(rest.data()) > 1;
}

QString Text::shown(const Language &language) const
{
    QString wording = in(language);
    for (QByteArrayView rest = m_packed; wording.isEmpty() && !rest.isEmpty(); rest = behindWording(rest))
        wording = firstWording(rest);
    return wording;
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
    QStringList wordings(list->languages.size());
    for (qsizetype index = 0; index < count(); ++index) {
        if (index < listed)
            wordings[index] = at(index);
        else
            wordings.append(at(index));
    }
    wordings[list->languages.indexOf(language)] = wording;
    return {QList<QStringView>(wordings.cbegin(), wordings.cend()), list, m_origin};
}

Text Text::detachedOnto(Box<LanguageList> languages) const
{
    Text copy = *this;
    copy.m_languages = std::move(languages);
    copy.m_origin = {};
    return copy;
}

qsizetype characterCount(QStringView text)
{
    qsizetype count = text.size();
    for (qsizetype index = 1; index < text.size(); ++index)
        count -= text[index].isLowSurrogate() && text[index - 1].isHighSurrogate();
    return count;
}

} // namespace plib
