// Finding the changes of an update.
#include "authoring/editionconversion.h"
#include "authoring/editions.h"
#include "dictionary/inheritance.h"
#include "document/taking.h"
#include "document/updating.h"
#include "formats/parcels/revising.h"

#include <set>

namespace plib {

class DraftUpdate::Finder
{
    Q_DECLARE_TR_FUNCTIONS(DraftUpdate)

public:
    /// `exported` is the draft as it was given to the sheets.
    Finder(DraftUpdate &update, const Dictionary &draft, const Dictionary &exported, const Language &language)
        : m_update(update)
        , m_draft(draft)
        , m_exported(exported)
        , m_languages(update.m_theirs.languages())
        , m_older(update.m_base, language)
        , m_newer(update.m_theirs, language)
    {
    }

    void find(ElementId id)
    {
        const Element *ours = m_draft.find(id), *base = m_update.m_base.find(id), &theirs = m_update.m_theirs[id];
        if (!theirs.isDescribed || (base && *base == theirs))
            return;
        m_id = id;
        if (theirs.as<DictionaryHeader>())
            passOver(tr("changes to the dictionary's own identification"));
        else if (!ours || !ours->isDescribed)
            findAddition(theirs);
        else if (!ours->isEditable() || !base || !base->isDescribed)
            passOver(tr("changes to elements that cannot be edited"));
        else
            std::ranges::for_each(attributes(), [&](const AttributeInfo &info) { findIn(info, *base, theirs); });
    }

private:
    void passOver(const QString &what, const QString &detail = {})
    {
        const QString &code = m_update.m_theirs[m_id].code;
        m_update.m_losses.add(Losses::Fate::LeftOut, what, detail.isEmpty() ? code : u"%1: %2"_s.arg(code, detail));
    }

    bool hasPlaceIn1998(bool hasOne, const QString &label)
    {
        if (!hasOne && m_draft.edition() == Edition::Of1998)
            passOver(tr("what the 1998 edition has no place for"), label);
        return hasOne || m_draft.edition() != Edition::Of1998;
    }

    Element inEditionOfDraft(const Dictionary &from, Losses &losses) const
    {
        return m_draft.edition() == from.edition() ? from[m_id]
                                                   : inEdition(m_draft.edition(), from, from[m_id], losses);
    }

    void add(UpdateChange change, const QString &what, const QString &before, const QString &after)
    {
        const Printer &printer = m_update.m_base.find(m_id) ? m_older : m_newer;
        change.element = m_id;
        change.subject = tr("%1 (%2)").arg(printer.name(m_id), printer.dictionary()[m_id].code);
        change.what =
            change.language && m_languages.size() > 1 ? tr("%1, %2").arg(what, change.language->name()) : what;
        change.before = before;
        change.after = after;
        m_update.m_changes.append(std::move(change));
    }

    /// A change for each language in which `wordingOf` gives two different texts.
    template<typename T, typename WordingOf>
    void findWordings(UpdateChange change, const QString &what, const T &base, const T &theirs,
                      const WordingOf &wordingOf)
    {
        for (const Language &language : base == theirs ? QList<Language>() : m_languages) {
            change.language = language;
            if (const QString before = wordingOf(base, language), after = wordingOf(theirs, language); before != after)
                add(change, what, before, after);
        }
    }

    void findWordings(const UpdateChange &change, const QString &what, const Text &base, const Text &theirs)
    {
        findWordings(change, what, base, theirs,
                     [](const Text &text, const Language &language) { return text.in(language); });
    }

    void findWordings(const UpdateChange &change, const QString &what, const QList<Label> &base,
                      const QList<Label> &theirs)
    {
        findWordings(change, what, base, theirs, [](const QList<Label> &labels, const Language &language) {
            return synonymsIn({.synonyms = labels}, language).join(u"; ");
        });
    }

    void findAddition(const Element &theirs)
    {
        QStringList lines;
        for (const AttributeInfo &info : attributes()) {
            const bool isNumber = info.attribute == Attribute::Version || info.attribute == Attribute::Revision
                                  || info.attribute >= Attribute::OriginalDate;
            if (const Phrase value = info.appliesTo(theirs) && !isNumber ? info.print(m_newer, theirs) : Phrase();
                !value.isEmpty())
                lines.append(tr("%1: %2").arg(info.label(), value.toString()));
        }
        inEditionOfDraft(m_update.m_theirs, m_update.m_losses);
        add({}, tr("New %1").arg(Printer::kind(theirs)), {}, lines.join(u'\n'));
    }

    void findIn(const AttributeInfo &info, const Element &base, const Element &theirs)
    {
        using enum Attribute;
        const Attribute attribute = info.attribute;
        const UpdateChange change{.attribute = attribute};
        const bool hasOtherType = !infoOf(DataType).same(base, theirs);
        if (info.same(base, theirs) || (attribute >= Code && attribute <= Revision) || attribute >= OriginalDate)
            return;
        if (info.text) {
            findWordings(change, info.label(), info.text(base), info.text(theirs));
        } else if (attribute == Synonyms) {
            findWordings(change, info.label(), base.names.synonyms, theirs.names.synonyms);
        } else if (attribute == Keywords) {
            if (hasPlaceIn1998(false, info.label()))
                findWordings(change, info.label(), base.as<Class>()->keywords, theirs.as<Class>()->keywords);
        } else if (attribute == Values) {
            const plib::DataType &before = ownInnermostType(base), &after = ownInnermostType(theirs);
            if (before.valueList && after.valueList && before.kind == after.kind)
                findValues(*before.valueList, *after.valueList);
        } else if (attribute == Conditions && !infoOf(Kind).same(base, theirs)) {
            return;
        } else if ((!hasOtherType || attribute <= DataType || attribute > TypeConstraints) && canBeTakenWhole(info)) {
            addWhole(info, base, theirs);
        }
    }

    /// Shown in a language in which there is something to see.
    void addWhole(const AttributeInfo &info, const Element &base, const Element &theirs)
    {
        QString before = shown(m_older, info.attribute, base), after = shown(m_newer, info.attribute, theirs);
        for (qsizetype index = 0; before == after && index < m_languages.size(); ++index) {
            before = shown(Printer(m_update.m_base, m_languages[index]), info.attribute, base);
            after = shown(Printer(m_update.m_theirs, m_languages[index]), info.attribute, theirs);
        }
        add({.attribute = info.attribute}, info.label(), before, after);
    }

    /// With what comes along with it.
    static QString shown(const Printer &printer, Attribute attribute, const Element &element)
    {
        QList<Phrase> lines{infoOf(attribute).print(printer, element)};
        for (const Attribute part :
             {Attribute::Unit, Attribute::Format, Attribute::TypeConstraints, Attribute::Conditions}) {
            const bool belongs = attribute == (part == Attribute::Conditions ? Attribute::Kind : Attribute::DataType);
            if (const Phrase value = belongs ? infoOf(part).print(printer, element) : Phrase(); !value.isEmpty())
                lines.append(tr("%1: %2").arg(infoOf(part).label(), value.toString()));
        }
        return Phrase::join(lines, u"\n"_s).toString();
    }

    bool canBeTakenWhole(const AttributeInfo &info)
    {
        const Element &base = m_update.m_base[m_id], &exported = m_exported[m_id];
        const bool isWorded = info.attribute == Attribute::Source || info.attribute == Attribute::Deprecation;
        if ((!isWorded && !info.same(exported, base))
            || (info.attribute == Attribute::DataType && !infoOf(Attribute::TypeConstraints).same(exported, base))) {
            passOver(tr("changes to what a sheet holds only in part"), info.label());
            return false;
        }
        if (info.attribute == Attribute::Superclass) {
            const auto *top = m_update.m_theirs.described<Class>(lineageOf(m_update.m_theirs, m_id).constLast());
            if (top && top->superclass == m_id) {
                passOver(tr("superclasses that would put a class below itself"));
                return false;
            }
        }
        Losses ignored;
        return hasPlaceIn1998(
            !info.same(inEditionOfDraft(m_update.m_base, ignored), inEditionOfDraft(m_update.m_theirs, ignored)),
            info.label());
    }

    void findValues(const ValueList &base, const ValueList &theirs)
    {
        std::map<ValueCode, const ListedValue *> left;
        QStringList oldOrder, newOrder;
        for (const ListedValue &value : base.values)
            left.emplace(value.code, &value);
        std::set<ValueCode> seen;
        for (const ListedValue &value : theirs.values) {
            const QString code = Printer::code(value.code);
            if (!seen.insert(value.code).second) {
                if (!base.values.contains(value))
                    passOver(tr("values whose code is in their list twice"), code);
            } else if (const auto old = left.extract(value.code)) {
                newOrder.append(code);
                findInValue(*old.mapped(), value);
            } else {
                add({.attribute = Attribute::Values, .value = value.code}, tr("New value %1").arg(code), {},
                    shown(m_newer, value));
            }
        }
        for (const ListedValue &value : base.values) {
            if (seen.erase(value.code) > 0)
                oldOrder.append(Printer::code(value.code));
            else if (left.erase(value.code) > 0)
                add({.attribute = Attribute::Values, .value = value.code},
                    tr("Removed value %1").arg(Printer::code(value.code)), shown(m_older, value), {});
        }
        if (oldOrder != newOrder)
            add({.attribute = Attribute::Values, .part = Attribute::Position}, tr("Order of values"),
                oldOrder.join(u", "), newOrder.join(u", "));
        const bool isShared = base.terms != theirs.terms || base.source != theirs.source;
        if ((isShared || base.definition != theirs.definition || base.icon != theirs.icon)
            && hasPlaceIn1998(isShared, tr("Details of the value list")))
            add({.attribute = Attribute::Values}, tr("Details of the value list"), shown(m_older, base),
                shown(m_newer, theirs));
    }

    void findInValue(const ListedValue &base, const ListedValue &theirs)
    {
        if (base == theirs)
            return;
        const QString code = Printer::code(base.code);
        const auto findPart = [&](Attribute part, const auto &before, const auto &after) {
            findWordings({.attribute = Attribute::Values, .value = base.code, .part = part},
                         tr("Value %1: %2").arg(code, infoOf(part).label()), before, after);
        };
        findPart(Attribute::Name, base.meaning.preferred, theirs.meaning.preferred);
        findPart(Attribute::ShortName, base.meaning.shortName, theirs.meaning.shortName);
        findPart(Attribute::Synonyms, base.meaning.synonyms, theirs.meaning.synonyms);
        ValueDetails before = base.details.valueOrDefault(), after = theirs.details.valueOrDefault();
        if (before != after && !hasPlaceIn1998(false, tr("Value %1").arg(code)))
            after = before;
        findPart(Attribute::Definition, std::exchange(before.definition, {}), std::exchange(after.definition, {}));
        if (before != after || base.source != theirs.source || base.meaning.icon != theirs.meaning.icon)
            add({.attribute = Attribute::Values, .value = base.code}, tr("Details of value %1").arg(code),
                shown(m_older, base), shown(m_newer, theirs));
    }

    static QString shown(const Printer &printer, const ListedValue &value)
    {
        const ValueDetails details = value.details.valueOrDefault();
        const QString name =
            u"%1 = %2"_s.arg(Printer::code(value.code), value.meaning.preferred.shown(printer.language()));
        return Phrase::join({name, printer.print(value.source), printer.print(value.meaning.icon),
                             printer.print(details.status), printer.print(details.identifier),
                             printer.print(details.deprecation)},
                            u"\n"_s)
            .toString();
    }

    QString shown(const Printer &printer, const ValueList &list) const
    {
        QList<Phrase> lines;
        for (const Language &language : m_languages)
            lines << list.terms.value(0).preferred.in(language) << list.definition.in(language);
        return Phrase::join(lines << printer.print(list.source) << printer.print(list.icon), u"\n"_s).toString();
    }

    DraftUpdate &m_update;
    const Dictionary &m_draft, &m_exported;
    QList<Language> m_languages;
    Printer m_older, m_newer;
    ElementId m_id;
};

DraftUpdate::Offer DraftUpdate::prepare(const Draft &draft, const QStringList &paths, const Language &language,
                                        const Progress &progress)
{
    using namespace parcels;
    DraftUpdate common;
    const Parcel file = parcelOf(paths, common.m_losses, progress.stage(0, 0.3));
    const Dictionary exported = convertedTo(Edition::Of2012, draft.dictionary()).dictionary;
    Parcel base = parcelOf(exported, progress.stage(0.35, 0.45));
    base.languages = languagesOfBoth(base, file);
    const QList<Language> own = draft.dictionary().languages(), respelt = exported.languages();
    for (qsizetype index = 0; index < own.size(); ++index) {
        const QString tag = languageTagOf(respelt.value(index).tag());
        common.m_languages.insert(tag.isEmpty() ? base.languages.first() : tag, own[index]);
    }
    common.m_base = alignedToDraft(draft, dictionaryOf(base, progress.stage(0.45, 0.55)).dictionary);

    const auto updateBy = [&](TakenCells taken, const Progress &stage) {
        DraftUpdate update = common;
        const Revision revision = revised(base, file, taken, update.m_losses);
        const Converted theirs = dictionaryOf(revision.parcel, stage.stage(0, 0.5));
        update.m_losses.add(theirs.losses);
        update.m_theirs = alignedToDraft(draft, theirs.dictionary);
        Finder finder(update, draft.dictionary(), exported, languageOf(common.m_languages.key(language)));
        for (const ElementId id : update.m_theirs.ids())
            finder.find(id);
        stage(0.7);
        update.judge(draft, language);
        return std::pair(std::move(update), revision.hasPassedOver);
    };
    auto [typed, isOutdated] = updateBy(TakenCells::Typed, progress.stage(0.55, 0.8));
    Offer offer{std::move(typed)};
    if (isOutdated)
        offer.all = updateBy(TakenCells::All, progress.stage(0.8, 1)).first;
    if (offer.all && offer.all->changes().size() <= offer.typed.changes().size())
        offer.all.reset();
    return offer;
}

} // namespace plib
