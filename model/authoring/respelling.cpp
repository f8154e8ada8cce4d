#include "authoring/respelling.h"

#include "authoring/editing.h"
#include "dictionary/days.h"
#include "dictionary/rewriter.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

namespace plib {
namespace {

QList<QString *> daysOf(Dates &dates)
{
    QList<QString *> days{&dates.original, &dates.version};
    if (dates.revision)
        days.append(&*dates.revision);
    return days;
}

/// Which of the possibleDays() the dictionary's authors mean, if they have shown a habit.
std::optional<qsizetype> habitOf(const Dictionary &dictionary)
{
    bool putsDayFirst = false, putsMonthFirst = false;
    for (const ElementId id : dictionary.ids()) {
        Dates dates = dictionary[id].dates.valueOrDefault();
        for (const QString *text : daysOf(dates)) {
            const QList<QDate> days = looksLikeIsoDay(*text) ? QList<QDate>() : possibleDays(*text);
            if (days.size() == 1 && days.first().day() != days.first().month()) {
                putsDayFirst |= text->left(2).toInt() == days.first().day();
                putsMonthFirst |= text->left(2).toInt() == days.first().month();
            }
        }
    }
    return putsDayFirst == putsMonthFirst ? std::nullopt : std::optional<qsizetype>(putsDayFirst ? 0 : 1);
}

Language languageMeantBy(const Language &language)
{
    static const QRegularExpression tag(u"^([A-Za-z]{2,3})(?:[-_ ]([A-Za-z]{2}))?$"_s);
    if (const QRegularExpressionMatch match = tag.match(language.code.trimmed()); match.hasMatch())
        return {match.hasCaptured(2) ? match.captured(1).toLower() : match.captured(1), match.captured(2).toUpper()};
    for (int each = QLocale::C + 1; each <= QLocale::LastLanguage; ++each) {
        if (QLocale::languageToString(QLocale::Language(each)).compare(language.code.trimmed(), Qt::CaseInsensitive)
            == 0)
            return {QLocale::languageToCode(QLocale::Language(each))};
    }
    return language;
}

class LanguageRenaming : public Rewriter
{
public:
    LanguageRenaming(QList<Language> before, QList<Language> after)
        : m_before(std::move(before))
        , m_after(std::move(after))
    {
    }

    using Rewriter::rewrite;

    void rename(Language &language) const { language = m_after.value(m_before.indexOf(language), language); }

    void rename(QList<Label> &labels) const
    {
        for (Label &label : labels) {
            if (label.language)
                rename(*label.language);
        }
    }

    void rewrite(Box<LanguageList> &list) override
    {
        if (!list)
            return;
        if (list != m_lastList) {
            m_lastList = m_lastRenamed = list;
            changeBox(m_lastRenamed, [this](LanguageList &each) {
                for (Language &language : each.languages)
                    rename(language);
            });
        }
        list = m_lastRenamed;
    }

    void rewrite(Text &text) override
    {
        Box<LanguageList> list = text.languages();
        rewrite(list);
        text = text.detachedOnto(list);
    }

    void rewrite(Names &names) override { rename(names.synonyms); }

private:
    QList<Language> m_before, m_after;
    Box<LanguageList> m_lastList, m_lastRenamed;
};

} // namespace

void respellDates(Dictionary &dictionary, const Dictionary &source, Losses &losses)
{
    const std::optional<qsizetype> habit = habitOf(source);
    for (const ElementId id : dictionary.ids()) {
        Dates dates = dictionary[id].dates.valueOrDefault();
        for (QString *text : daysOf(dates)) {
            const QList<QDate> days = isoDay(*text).isValid() ? QList<QDate>() : possibleDays(*text);
            if (days.isEmpty() || (days.size() > 1 && !habit))
                continue;
            const QString spelt = days.value(habit.value_or(0), days.first()).toString(Qt::ISODate);
            losses.add(Losses::Fate::Changed, QCoreApplication::translate("Editions", "dates, now spelt YYYY-MM-DD"),
                       u"%1 → %2"_s.arg(*text, spelt));
            *text = spelt;
        }
        if (dictionary[id].dates && dates != *dictionary[id].dates)
            changeElement(dictionary, id, [&dates](Element &element) { element.dates = dates; });
    }
}

void respellLanguages(Dictionary &dictionary, Losses &losses)
{
    const QList<Language> before = dictionary.languages();
    QList<Language> after;
    for (const Language &language : before) {
        // Two languages must not become one.
        const bool sharesCode = std::ranges::count(before, language.code, &Language::code) > 1;
        const Language respelt = dictionary.edition() == Edition::Of1998
                                     ? Language{sharesCode ? language.tag() : language.code}
                                     : languageMeantBy(language);
        after.append(after.contains(respelt) ? language : respelt);
        if (after.constLast() != language)
            losses.add(Losses::Fate::Changed, QCoreApplication::translate("Editions", "language codes"),
                       u"%1 → %2"_s.arg(language.tag(), respelt.tag()));
    }
    if (after == before)
        return;

    LanguageRenaming renaming(before, after);
    DictionarySettings settings = dictionary.settings();
    for (GlobalLanguage &global : settings.globalLanguages)
        renaming.rename(global.language);
    for (Box<LanguageList> &list : settings.languageLists)
        renaming.rewrite(list);
    dictionary.setSettings(std::move(settings));
    for (const ElementId id : dictionary.ids())
        dictionary.replace(id, renaming.rewritten(dictionary[id]));
}

} // namespace plib
