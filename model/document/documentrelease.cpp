// What a draft is numbered against, and the choices that go into its numbers.
#include "document/document.h"
#include "document/reverting.h"

#include <QFileInfo>

namespace plib {
namespace {

void setMember(QSet<ElementId> &set, ElementId id, bool isMember)
{
    if (isMember)
        set.insert(id);
    else
        set.remove(id);
}

QString nameOf(const Comparison &comparison, ElementId id)
{
    const Dictionary &holder = comparison.holderOf(id);
    return Printer(holder, holder.languages().first()).name(id).simplified();
}

} // namespace

void Document::setUnlocked(ElementId id, bool isUnlocked)
{
    changeDraft((isUnlocked ? tr("Unlock “%1”") : tr("Lock “%1”")).arg(nameOf(m_comparison, id)),
                [&](Draft &draft) { setMember(draft.choices().unlocked, id, isUnlocked); }, {id});
}

void Document::setMeasuringProcessChanged(ElementId id, bool hasChanged)
{
    changeDraft(tr("Measuring process of “%1”").arg(nameOf(m_comparison, id)),
                [&](Draft &draft) { setMember(draft.choices().measuring, id, hasChanged); },
                {id, Attribute::Definition});
}

void Document::setPolicy(Policy policy)
{
    changeDraft(tr("Numbering policy"), [policy](Draft &draft) { draft.choices().policy = policy; });
}

void Document::revert(ElementId id, Attribute attribute)
{
    const QString name = nameOf(m_comparison, id);
    changeDraft(attribute == Attribute::None ? tr("Revert “%1”").arg(name)
                                             : tr("Revert %1 of “%2”").arg(infoOf(attribute).label(), name),
                [&](Draft &draft) { revertAttribute(draft, id, attribute); }, {id, attribute});
}

void Document::recomputeNumbers()
{
    changeDraft(tr("Recompute numbers"), plib::recomputeNumbers);
}

void Document::chooseOwnBaseline()
{
    changeDraft(tr("Baseline: the file as it was opened"), [](Draft &draft) {
        if (draft.baseline().kind() != Baseline::Kind::Own)
            draft.setOwnBaseline();
    });
}

void Document::chooseNeverReleased()
{
    changeDraft(tr("Baseline: never released"), [](Draft &draft) {
        if (draft.baseline().kind() != Baseline::Kind::NeverReleased)
            draft.setNeverReleased();
    });
}

QFuture<void> Document::chooseBaseline(const QString &path)
{
    finishTyping();
    const auto rebased = [path](Draft draft, std::shared_ptr<const LoadedFile> file) {
        draft.setBaseline(std::move(file), path);
        draft.adoptRequiredNumbers();
        return draft;
    };
    const auto read = [path, rebased, draft = m_draft](const Progress &progress) {
        return rebased(draft, readDictionaryFile(path, progress));
    };
    const auto fail = [this](const QString &why) { emit editFailed(why); };
    const auto take = [this, path, rebased, fail, start = m_draft](const Draft &ready) {
        try {
            changeDraft(tr("Baseline: %1").arg(QFileInfo(path).fileName()), [&](Draft &draft) {
                draft = draft.saysTheSameAs(start) ? ready : rebased(draft, ready.baseline().file());
            });
        } catch (const FileError &error) {
            fail(error.message());
        }
    };
    return startJob(this, read, take, {.failed = fail});
}

} // namespace plib
