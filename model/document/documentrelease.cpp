// What a draft is numbered against, and the choices that go into its numbers.
#include "document/document.h"
#include "document/promises.h"
#include "document/reverting.h"

#include <QFileInfo>
#include <QtConcurrentRun>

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
    using Result = std::variant<QString, Draft>;
    auto *watcher = new QFutureWatcher<Result>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, path, rebased, start = m_draft] {
        watcher->deleteLater();
        if (watcher->isCanceled())
            return;
        try {
            const Result result = watcher->result();
            if (const auto *error = std::get_if<QString>(&result))
                throw FileError(*error);
            const Draft &ready = std::get<Draft>(result);
            changeDraft(tr("Baseline: %1").arg(QFileInfo(path).fileName()), [&](Draft &draft) {
                draft = draft.saysTheSameAs(start) ? ready : rebased(draft, ready.baseline().file());
            });
        } catch (const FileError &error) {
            emit editFailed(error.message());
        }
    });
    watcher->setFuture(QtConcurrent::run([path, rebased, draft = m_draft](QPromise<Result> &promise) {
        try {
            promise.addResult(Result(rebased(draft, readDictionaryFile(path, progressOf(promise)))));
        } catch (const Cancelled &) {
            return;
        } catch (const std::exception &error) {
            promise.addResult(Result(sentenceOf(error)));
        }
    }));
    return QFuture<void>(watcher->future());
}

} // namespace plib
