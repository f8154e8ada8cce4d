// Edits, and the locks that stand in their way.
#include "authoring/copying.h"
#include "authoring/editing.h"
#include "authoring/inputerror.h"
#include "authoring/setting.h"
#include "authoring/upkeep.h"
#include "document/document.h"

namespace plib {

Draft Document::edited(const Edit &change) const
{
    Draft after = m_draft;
    Maker maker(after.dictionary(), m_draft.baseline().dictionary(), m_draft.settings().codePattern,
                QDate::currentDate());
    change(maker);
    after.concludeEdit(dictionary());
    return after;
}

QList<Lock> Document::locksBrokenBy(const Draft &before, const Draft &after) const
{
    Comparison earlier = m_comparison;
    earlier.update(before.dictionary(), before.choices());
    Comparison later = earlier;
    const QList<ElementId> touched = later.update(after.dictionary(), after.choices());
    return brokenLocks(earlier, later, touched);
}

bool Document::edit(const QString &text, const EditedField &field, const Edit &change, Typing typing)
{
    if (typing == Typing::No)
        finishTyping();
    try {
        return !m_isReadOnly && push(text, field, edited(change), typing);
    } catch (const InputError &error) {
        emit editFailed(error.message);
        return false;
    }
}

bool Document::push(const QString &text, const EditedField &field, Draft after, Typing typing)
{
    if (after.saysTheSameAs(m_draft))
        return true;
    // To retype a name is to clear it first.
    const bool mayPass = typing == Typing::Yes && !lockOn(m_comparison, field.element, field.attribute);
    if (const QList<Lock> locks = mayPass ? QList<Lock>() : locksBrokenBy(m_draft, after); !locks.isEmpty()) {
        emit editRefused({locks, text, field, std::move(after)});
        return false;
    }
    m_undoStack.push(new EditCommand(*this, text, field, std::move(after),
                                     typing == Typing::Yes ? std::optional(m_typingRun) : std::nullopt));
    return true;
}

void Document::finishTyping()
{
    const auto *last = static_cast<const EditCommand *>(m_undoStack.command(m_undoStack.index() - 1));
    if (const quint64 run = m_typingRun++; !last || last->typingRun() != run || m_undoStack.canRedo())
        return;
    const Refusal refusal{locksBrokenBy(last->before(), m_draft), last->text(), last->field(), m_draft};
    if (refusal.locks.isEmpty())
        return;
    const_cast<EditCommand *>(last)->withdraw();
    m_undoStack.undo();
    emit editRefused(refusal);
}

bool Document::editElement(const EditedField &field, const std::function<void(Element &)> &change, Typing typing)
{
    const Element *element = dictionary().find(field.element);
    if (!element || !element->isEditable())
        return false;
    const QString name = Printer(dictionary(), field.language).name(field.element).simplified();
    const QString text = field.attribute == Attribute::None
                             ? tr("Change “%1”").arg(name)
                             : tr("%1 of “%2”").arg(infoOf(field.attribute).label(), name);
    return edit(
        text, field, [&](Maker &maker) { changeElement(maker.dictionary(), field.element, change); }, typing);
}

bool Document::setValue(const EditedField &field, const QString &text, Typing typing)
{
    return editElement(
        field,
        [&](Element &element) { element = withValue(dictionary(), element, field.attribute, field.language, text); },
        typing);
}

void Document::setWording(ElementId id, Attribute attribute, const Language &language, const QString &wording)
{
    editElement(
        {id, attribute, language},
        [&](Element &element) { element = withWording(dictionary(), element, attribute, language, wording); },
        Typing::Yes);
}

void Document::setSynonyms(ElementId id, const Language &language, const QStringList &synonyms)
{
    editElement(
        {id, Attribute::Synonyms, language},
        [&](Element &element) { element = withSynonyms(element, language, synonyms); }, Typing::Yes);
}

std::optional<Consequences> Document::consequencesOf(const Edit &change) const
{
    std::optional<Draft> after;
    try {
        after = edited(change);
    } catch (const InputError &) {
        return std::nullopt;
    }
    Consequences result{.after = after->dictionary()};
    Comparison later = m_comparison;
    const QList<ElementId> touched = later.update(result.after, after->choices());
    result.locks = brokenLocks(m_comparison, later, touched);
    for (const ElementId id : touched) {
        if (!result.after.find(id) && dictionary().find(id))
            result.removed.append(id);
        else if (later.verdictOf(id) > m_comparison.verdictOf(id) && m_comparison.verdictOf(id) < Verdict::Version)
            (later.verdictOf(id) == Verdict::Revision ? result.revisions : result.versions).append(id);
    }
    Checker checker = m_checker;
    checker.update(dictionary());
    checker.setKnown(checker.findings());
    checker.update(result.after);
    result.errors = checker.findings().all();
    result.errors.removeIf(
        [](const Finding &finding) { return !finding.isNew || finding.severity != Severity::Error; });
    return result;
}

void Document::applyRemedy(const QList<Finding> &findings, RemedyKind kind)
{
    for (const Finding &first : findings) {
        const QList<Remedy> remedies = remediesFor(dictionary(), first);
        const auto remedy = std::ranges::find(remedies, kind, &Remedy::kind);
        if (remedy == remedies.end())
            continue;
        const bool isOne = findings.size() == 1;
        edit(isOne ? remedy->label : remedy->labelForAll,
             isOne ? EditedField{first.element, first.attribute, first.language} : EditedField(),
             [&](Maker &maker) { applyRemedies(maker.dictionary(), findings, kind); });
        return;
    }
}

void Document::changeDraft(const QString &text, const std::function<void(Draft &)> &change, const EditedField &field)
{
    finishTyping();
    Draft after = m_draft;
    change(after);
    keepContentsInStep(dictionary(), after.dictionary());
    if (!m_isReadOnly && !after.saysTheSameAs(m_draft))
        m_undoStack.push(new EditCommand(*this, text, field, std::move(after), std::nullopt));
}

void Document::setRuleOn(const RuleInfo &rule, bool isOn)
{
    changeDraft((isOn ? tr("Turn on %1") : tr("Turn off %1")).arg(QLatin1StringView(rule.id)),
                [&](Draft &draft) { draft.settings().rules.setOn(rule, isOn); });
}

void Document::setReferencedPaths(const QStringList &paths)
{
    changeDraft(tr("Referenced dictionaries"), [&paths](Draft &draft) { draft.settings().referencedPaths = paths; });
}

void Document::unlockAndApply(const Refusal &refusal)
{
    changeDraft(
        refusal.text,
        [&refusal](Draft &draft) {
            draft = refusal.wanted;
            for (const Lock &lock : refusal.locks)
                draft.choices().unlocked.insert(lock.element);
        },
        refusal.field);
}

ElementId Document::replaceWithNew(ElementId id, const Refusal *refusal)
{
    const Dictionary source =
        refusal && refusal->wanted.dictionary().find(id) ? refusal->wanted.dictionary() : dictionary();
    ElementId copy;
    const bool isDone = edit(tr("Replace “%1” with a new element")
                                 .arg(Printer(dictionary(), dictionary().languages().first()).name(id).simplified()),
                             {id}, [&](Maker &maker) { copy = plib::replaceWithNew(maker, source, id); });
    return isDone ? copy : ElementId();
}

} // namespace plib
