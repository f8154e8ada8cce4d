#include "merging/merge.h"

#include "authoring/editing.h"
#include "authoring/maker.h"
#include "authoring/removing.h"
#include "authoring/upkeep.h"
#include "dictionary/inheritance.h"
#include "dictionary/remap.h"
#include "dictionary/rewriter.h"
#include "merging/cycles.h"
#include "merging/deletions.h"
#include "merging/elementmerge.h"
#include "merging/languagemerge.h"
#include "merging/membership.h"

namespace plib {
namespace {

/// Finds what can only be written by copying its instances, and has none in our file.
class ForeignFinder : public Rewriter
{
public:
    explicit ForeignFinder(Edition edition)
        : m_edition(edition)
    {
    }

    using Rewriter::rewrite;

    /// Its summary; empty if there is none.
    QString firstIn(const Element &element)
    {
        look(figureOf(element));
        rewritten(element);
        return std::exchange(m_found, {});
    }

    void rewrite(Names &names) override { look(names.icon); }
    void rewrite(ValueList &list) override { look(list.icon); }
    void rewrite(Value &value) override
    {
        if (const auto *kept = std::get_if<Box<Kept>>(&value))
            look(**kept);
    }

private:
    void look(const Box<Graphics> &graphics)
    {
        if (graphics && graphics->external && (graphics->files.isEmpty() || m_edition == Edition::Of1998))
            look(*graphics->external);
    }

    void look(const Kept &kept)
    {
        if (!kept.origin && m_found.isEmpty())
            m_found = kept.summary.isEmpty() ? u"?"_s : kept.summary;
    }

    Edition m_edition;
    QString m_found;
};

Dictionary withStrangersOf(const Dictionary &other, Dictionary dictionary)
{
    for (const ElementId id : other.changedSince(dictionary)) {
        if (!dictionary.find(id))
            dictionary.replace(id, other.shared(id));
    }
    return dictionary;
}

bool describes(const Dictionary &dictionary, ElementId id)
{
    return dictionary.find(id) && dictionary[id].isDescribed;
}

} // namespace

Three<Dictionary> alignedForMerge(const Dictionary &base, const Dictionary &ours, const Dictionary &theirs,
                                  const Dictionary &baseline)
{
    const Dictionary known = withStrangersOf(baseline, ours), alignedBase = alignedTo(known, base);
    return {alignedBase, ours, alignedTo(withStrangersOf(alignedBase, known), theirs)};
}

/// One pass under one set of resolutions. Each step leaves the sides so that the next has less to tell apart.
class Merge::Run
{
public:
    Run(const Merge &merge, const Resolutions &resolutions, Language language)
        : m_sides(merge.m_sides)
        , m_numbers(merge.m_numbers)
        , m_arbiter(resolutions)
        , m_language(std::move(language))
        , m_codeSource(m_sides.ours)
        , m_codes(m_codeSource, m_sides.theirs, merge.m_codePattern, {})
    {
        for (const Conflict &conflict : merge.m_given)
            m_arbiter.ask(conflict, {m_sides.ours, m_language});
    }

    MergeResult result()
    {
        const Dictionary before = m_sides.ours;
        mergeLanguages(m_sides, m_arbiter);
        while (settleClashes()) {
        }
        const Deletions deletions(m_sides, m_language, m_arbiter);
        m_merged = m_sides.ours;
        mergeElements();
        deletions.prepare(m_merged);
        Cycles(m_sides, m_language, m_arbiter).breakAllIn(m_merged);
        deletions.carryOut(m_merged);
        fitMembersToTree(m_sides, m_merged);
        keepContentsInStep(before, m_merged);
        return {m_merged, m_numbers.choices(), m_arbiter.conflicts(), m_recoded};
    }

private:
    QList<ElementId> changedByThem() const
    {
        QList<ElementId> ids = m_sides.theirs.changedSince(m_sides.base);
        ids.removeIf([this](ElementId id) { return m_sides.theirs.shared(id) == m_sides.base.shared(id); });
        return ids;
    }

    QString portraitOf(const Dictionary &side, ElementId id) const
    {
        const Printer printer(side, m_language);
        QStringList lines;
        for (const AttributeInfo &info : attributes()) {
            const bool isShown = info.attribute < Attribute::Code || info.attribute > Attribute::Revision;
            if (const QString words = info.appliesTo(side[id]) ? info.print(printer, side[id]).toString() : QString();
                isShown && info.attribute < Attribute::OriginalDate && !words.isEmpty())
                lines.append(tr("%1: %2").arg(info.label(), words));
        }
        return lines.join(u'\n');
    }

    /// Returns whether an element got a new id, so that those which refer to it may differ now.
    bool settleClashes()
    {
        const qsizetype recoded = m_recoded.size();
        QList<ElementId> settled;
        for (const ElementId id : changedByThem()) {
            if (describes(m_sides.base, id) || !describes(m_sides.ours, id) || !describes(m_sides.theirs, id))
                continue;
            Judge judge(m_sides.ours, m_sides.theirs);
            const QList<Attribute> differing = changedAttributes(judge, id);
            const Element &ours = m_sides.ours[id];
            if (ours.as<Catalogue>() || differing.isEmpty() || differing == QList{Attribute::OriginalDate}) {
                settled.append(id);
                continue;
            }
            Conflict conflict{Conflict::Kind::Code, {id}};
            conflict.wordings = {{}, portraitOf(m_sides.ours, id), portraitOf(m_sides.theirs, id)};
            if (!m_sides.base.find(id) && !ours.as<Supplier>() && !ours.as<DictionaryHeader>())
                conflict.offered.append(Resolution::Both);
            const Resolution resolution = m_arbiter.ask(conflict, {m_sides.ours, m_language});
            if (resolution == Resolution::Both)
                recode(id);
            else // The loser stands in for the base, so that only the winner has changed it.
                m_sides.base.replace(id, (resolution == Resolution::Ours ? m_sides.theirs : m_sides.ours).shared(id));
        }
        if (m_recoded.size() > recoded)
            return true;
        for (const ElementId id : std::as_const(settled)) {
            Element common = m_sides.theirs[id];
            if (auto *catalogue = common.as<Catalogue>())
                catalogue->parts.clear();
            if (!infoOf(Attribute::Keys).same(common, m_sides.ours[id]))
                common.as<Catalogue>()->keys.clear();
            m_sides.base.replace(id, std::move(common));
        }
        return false;
    }

    void recode(ElementId id)
    {
        const ElementId catalogue = catalogueOf(m_sides.theirs, id), fresh = separate(id);
        m_recoded.append({fresh, m_sides.theirs[fresh].code});
        changeElement(m_sides.theirs, fresh,
                      [this](Element &element) { element.code = m_codes.nextCode(element.kind()); });
        if (m_sides.ours.find(catalogue))
            separate(catalogue);
    }

    /// Moves their element to an id of its own.
    ElementId separate(ElementId id)
    {
        Dictionary &theirs = m_sides.theirs;
        const ElementId fresh(std::max(theirs.idLimit(), m_sides.ours.idLimit()));
        theirs.replace(fresh, theirs.shared(id));
        theirs.replace(id, {});
        for (const Link &use : QList(theirs.usesOf(id)))
            theirs.replace(use.element,
                           remapped(theirs[use.element], [&](ElementId each) { return each == id ? fresh : each; }));
        return fresh;
    }

    void mergeElements()
    {
        ElementMerge attributes(m_sides, m_language, m_arbiter);
        for (const ElementId id : changedByThem()) {
            const Three<const Element *> states = m_sides.map([id](const Dictionary &side) { return side.find(id); });
            const Element *theirs = states.theirs;
            if (!theirs)
                continue;
            const Three<bool> isDescribed = m_sides.map([id](const Dictionary &side) { return describes(side, id); });
            if (isDescribed.theirs ? !isDescribed.base : !states.base && !states.ours) {
                take(id,
                     theirs->isDescribed && !theirs->isEditable() ? std::nullopt : std::optional(detached(*theirs)));
            } else if (states.ours && isDescribed.ours == isDescribed.theirs) {
                Element merged =
                    states.ours->isEditable() && theirs->isEditable() ? attributes.merged(id) : *states.ours;
                m_numbers.apply(id, {states.base ? states.base : states.ours, states.ours, theirs}, merged);
                if (merged != *states.ours)
                    take(id, std::move(merged));
            }
        }
    }

    /// No element is one that cannot be edited: the file's own conflict covers those.
    void take(ElementId id, std::optional<Element> element)
    {
        if (const QString foreign = element ? ForeignFinder(m_merged.edition()).firstIn(*element) : QString();
            !foreign.isEmpty()) {
            m_arbiter.ask(
                {Conflict::Kind::Untransferable, {id, {}, u"kept"_s}, {}, {{}, {}, foreign}, {Resolution::Ours}},
                {m_sides.theirs, m_language});
            element.reset();
        }
        if (element)
            m_merged.replace(id, std::move(*element));
        else if (!m_merged.find(id) && !m_sides.theirs[id].as<Catalogue>())
            m_merged.replace(id, withoutDescription(m_sides.theirs[id]));
    }

    Three<Dictionary> m_sides;
    NumberMerge m_numbers;
    Arbiter m_arbiter;
    Language m_language;
    Dictionary m_codeSource, m_merged;
    Maker m_codes;
    QList<std::pair<ElementId, QString>> m_recoded;
};

Merge::Merge(Three<Dictionary> sides, NumberMerge numbers, QString codePattern)
    : m_sides(std::move(sides))
    , m_numbers(std::move(numbers))
    , m_codePattern(std::move(codePattern))
{
}

MergeResult Merge::resolved(const Resolutions &resolutions, const Language &language) const
{
    return Run(*this, resolutions, language).result();
}

} // namespace plib
