#include "views/dictionary/bulk/columnchoice.h"

#include "authoring/setting.h"

#include <QSettings>

namespace plib {
namespace {

QStringList usualColumns(ElementKind kind)
{
    return (kind == ElementKind::Class ? u"name code superclass definition"_s : u"name code type unit definition"_s)
        .split(u' ');
}

bool isPerLanguage(Attribute attribute)
{
    return infoOf(attribute).text || attribute == Attribute::Synonyms || attribute == Attribute::Keywords;
}

} // namespace

ColumnChoice::ColumnChoice(ElementKind kind)
    : m_kind(kind)
    , m_attributes(QSettings().value(settingsKey(u"columns"), usualColumns(kind)).toStringList())
    , m_hiddenLanguages(QSettings().value(settingsKey(u"hiddenLanguages")).toStringList())
{
}

QString ColumnChoice::settingsKey(QStringView name) const
{
    return u"tables/%1/%2"_s.arg(kindId(m_kind), name);
}

QList<Attribute> ColumnChoice::offered(Edition edition) const
{
    const QList<Element> examples =
        m_kind == ElementKind::Property ? QList{Element{.details = Property{}}}
        : edition == Edition::Of1998
            ? QList{Element{.details = Class{}}}
            : QList{Element{.details = Class{}}, Element{.details = Class{ClassKind::Categorization}}};
    QList<Attribute> all;
    for (const AttributeInfo &info : attributes()) {
        if (std::ranges::any_of(examples,
                                [&](const Element &each) { return isSettable(each, info.attribute, edition); }))
            all.append(info.attribute);
    }
    // Name and code say which row it is, so they come before the long texts.
    const auto rank = [](Attribute each) {
        const bool isLong = each >= Attribute::Definition && each <= Attribute::Remark;
        return each == Attribute::Name ? 0 : each == Attribute::Code ? 1 : isLong ? 3 : 2;
    };
    std::ranges::stable_sort(all, {}, rank);
    return all;
}

void ColumnChoice::setShown(Attribute attribute, bool isShown)
{
    const QString id = infoOf(attribute).id;
    m_attributes.removeAll(id);
    if (isShown)
        m_attributes.append(id);
    QSettings().setValue(settingsKey(u"columns"), m_attributes);
}

void ColumnChoice::setShown(const Language &language, bool isShown)
{
    m_hiddenLanguages.removeAll(language.tag());
    if (!isShown)
        m_hiddenLanguages.append(language.tag());
    QSettings().setValue(settingsKey(u"hiddenLanguages"), m_hiddenLanguages);
}

QList<Language> ColumnChoice::languages(const Dictionary &dictionary) const
{
    QList<Language> shown = dictionary.languages();
    shown.removeIf([this](const Language &language) { return !isShown(language); });
    return shown.isEmpty() ? dictionary.languages().mid(0, 1) : shown;
}

QList<BulkColumn> ColumnChoice::columns(const Dictionary &dictionary) const
{
    QList<Attribute> shown = offered(dictionary.edition());
    shown.removeIf([this](Attribute attribute) { return !isShown(attribute); });
    if (shown.isEmpty())
        shown.append(Attribute::Name);
    const QList<Language> all = dictionary.languages();
    QList<BulkColumn> columns;
    for (const Attribute attribute : std::as_const(shown)) {
        const QString label = infoOf(attribute).label();
        if (!isPerLanguage(attribute) || all.size() == 1) {
            columns.append({attribute, all.first(), label});
            continue;
        }
        for (const Language &language : languages(dictionary))
            columns.append({attribute, language, u"%1 (%2)"_s.arg(label, language.tag())});
    }
    return columns;
}

} // namespace plib
