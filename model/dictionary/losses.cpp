#include "dictionary/losses.h"

#include <QCoreApplication>

namespace plib {
namespace {

void addExample(Losses::Kind &kind, const QString &example)
{
    constexpr qsizetype mostExamples = 3, longestExample = 80;
    if (example.isEmpty() || kind.examples.size() == mostExamples)
        return;
    const QString shown = example.size() > longestExample ? example.first(longestExample - 1) + u'…' : example;
    if (!kind.examples.contains(shown))
        kind.examples.append(shown);
}

} // namespace

QString Losses::Kind::toString() const
{
    const QString head =
        QCoreApplication::translate("Losses", "%1: %2 (%3)").arg(nameOf(fate), what, QString::number(count));
    return examples.isEmpty() ? head
                              : QCoreApplication::translate("Losses", "%1, as in %2").arg(head, examples.join(u"; "));
}

QString Losses::nameOf(Fate fate)
{
    static constexpr const char *names[] = {
        QT_TRANSLATE_NOOP("Losses", "Left out"), QT_TRANSLATE_NOOP("Losses", "Changed"),
        QT_TRANSLATE_NOOP("Losses", "Placeholder"), QT_TRANSLATE_NOOP("Losses", "Faulty, and kept")};
    return QCoreApplication::translate("Losses", names[size_t(fate)]);
}

Losses::Kind &Losses::kindOf(Fate fate, const QString &what)
{
    const auto place = std::ranges::find_if(
        m_kinds, [&](const Kind &kind) { return kind.fate > fate || (kind.fate == fate && kind.what == what); });
    return place != m_kinds.end() && place->fate == fate ? *place : *m_kinds.insert(place, {fate, what});
}

void Losses::add(Fate fate, const QString &what, const QString &example)
{
    Kind &kind = kindOf(fate, what);
    ++kind.count;
    addExample(kind, example);
}

void Losses::add(const Losses &others)
{
    for (const Kind &other : others.m_kinds) {
        Kind &kind = kindOf(other.fate, other.what);
        kind.count += other.count;
        for (const QString &example : other.examples)
            addExample(kind, example);
    }
}

} // namespace plib
