#include "views/catalogue/parts/catalogueactions.h"

#include "dictionary/inheritance.h"
#include "document/checking.h"
#include "formats/formats.h"
#include "parts/standardupdate.h"
#include "parts/startcatalogue.h"
#include "views/catalogue/parts/cataloguedialogs.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/noticebar.h"
#include "views/shared/dialogs/elementpicker.h"
#include "views/shared/files/filecontroller.h"
#include "views/shared/files/recentfiles.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>

namespace plib {
namespace {

OpenedFile newCatalogue(const CatalogueWish &wish, const Dictionary &standard, const QString &path)
{
    Draft draft = Draft::blank(Edition::Of1998);
    draft.settings().referencedPaths = {path};
    Maker maker(draft.dictionary(), {}, {}, QDate::currentDate());
    startCatalogue(maker, wish.plan, standard, wish.classes);
    Checker checker = checkerFor(draft, {draft.settings().rules, {IdentityIndex(standard)}, {}});
    Comparison comparison = draft.comparison();
    SearchIndex index(draft.dictionary());
    return {std::move(draft), std::move(checker), std::move(comparison), std::move(index)};
}

/// Where a standard that has moved is likely to be, the likeliest first.
QStringList placesOfStandard(const QString &cataloguePath, const QString &lostPath)
{
    constexpr qsizetype mostPlaces = 12;
    QStringList places = recentFiles(), beside;
    QStringList patterns;
    for (const QString &suffix : part21Format().suffixes)
        patterns.append(u"*."_s + suffix);
    for (const QFileInfo &file : QFileInfo(cataloguePath).dir().entryInfoList(patterns, QDir::Files))
        beside.append(file.absoluteFilePath());
    places = (cataloguePath.isEmpty() ? QStringList() : beside) + places;
    places.removeDuplicates();
    places.removeIf([&](const QString &place) {
        return QFileInfo(place) == QFileInfo(cataloguePath) || place.endsWith(u".baseline.p21");
    });
    std::ranges::stable_partition(places, [name = QFileInfo(lostPath).fileName()](const QString &place) {
        return QFileInfo(place).fileName() == name;
    });
    return places.mid(0, mostPlaces);
}

qsizetype errorsWith(const Draft &draft, const QList<IdentityIndex> &references, const Progress &progress)
{
    return Checker(draft.loaded(), draft.dictionary(), {draft.settings().rules, references, {}}, progress)
        .findings()
        .count(Severity::Error);
}

/// The one that describes the most of what the catalogue refers to and the release describes too; -1 if none does.
qsizetype formerRelease(const Dictionary &catalogue, const QList<IdentityIndex> &references,
                        const IdentityIndex &release)
{
    const QList<ElementId> all = unresolvedImports(catalogue, {});
    const QList<ElementId> described = without(all, unresolvedImports(catalogue, {release}));
    qsizetype best = -1, most = 0;
    for (qsizetype index = 0; index < references.size(); ++index) {
        if (const qsizetype common = without(described, unresolvedImports(catalogue, {references[index]})).size();
            common > most) {
            best = index;
            most = common;
        }
    }
    return best;
}

} // namespace

CatalogueActions::CatalogueActions(FileController &files, QWidget *window)
    : QObject(window)
    , m_files(files)
    , m_bar(new NoticeBar(Severity::Warning, window))
{
}

void CatalogueActions::addToDictionaryMenu(QMenu &menu)
{
    const QList<QAction *> actions{
        menu.addAction(tr("Add Standard Classes…"), this, &CatalogueActions::addStandardClasses),
        menu.addAction(tr("&Update to a New Release of the Standard…"), this, &CatalogueActions::browseForRelease)};
    connect(&menu, &QMenu::aboutToShow, this, [this, actions] {
        for (QAction *action : actions)
            action->setEnabled(m_session && !m_session->document().isReadOnly()
                               && !m_session->document().referencedPaths().isEmpty());
    });
}

void CatalogueActions::setSession(Session &session, QWidget &pages)
{
    m_session = &session;
    m_pages = &pages;
    m_checkedReferences.reset();
    connect(&pages, &QObject::destroyed, m_bar, &QWidget::hide);
    connect(&session.document(), &Document::findingsChanged, &session, [this] { checkStandard(); });
    checkStandard();
    if (!std::exchange(m_isNew, false))
        return;
    // It has no file yet, and closing it must ask.
    session.document().undoStack().resetClean();
    for (const ElementId id : session.dictionary().ids(ElementKind::Class)) {
        if (session.dictionary()[id].as<Class>()->caseOf)
            return session.open(Location{id, Attribute::Parts});
    }
}

template<typename Result>
void CatalogueActions::inBackground(const QString &description, std::function<Result(const Progress &)> work,
                                    std::function<void(Result)> next)
{
    // What follows is about this document, and ends with it.
    const QFuture<void> job =
        startJob(m_pages, std::move(work), std::move(next), {.failed = [this](const QString &why) { warn(why); }});
    emit m_files.openingStarted(description, job);
}

void CatalogueActions::warn(const QString &text) const
{
    showWarning(tr("PLIB Studio"), text, m_pages);
}

void CatalogueActions::startCatalogue()
{
    if (!m_session)
        return;
    if (!m_session->document().path().isEmpty()) {
        m_files.whenSafeToDiscard(
            [this] { askForCatalogue(QFileInfo(m_session->document().path()).absoluteFilePath()); });
        return;
    }
    QMessageBox *box =
        makeWarning(tr("New Catalogue"),
                    tr("A catalogue refers to the file of its dictionary, and this one has none yet."), m_pages);
    box->setIcon(QMessageBox::Information);
    box->setStandardButtons(QMessageBox::Save | QMessageBox::Cancel);
    connect(box, &QDialog::finished, this, [this](int answer) {
        if (answer == QMessageBox::Save)
            m_files.saveAs([this] { startCatalogue(); });
    });
    box->open();
}

void CatalogueActions::askForCatalogue(const QString &path)
{
    // The file has the numbers that edits have raised, and lacks the edits that were given up.
    inBackground<Dictionary>(
        tr("Reading %1…").arg(QFileInfo(path).fileName()),
        [path](const Progress &progress) { return readDictionaryFile(path, progress)->dictionary(); },
        [this, path](const Dictionary &standard) {
            const auto *shown = m_session->dictionary().described<Class>(m_session->current());
            const QList<ElementId> suggested =
                shown && shown->superclass
                    ? IdentityIndex(standard).find(Identity::of(m_session->dictionary(), m_session->current()))
                    : QList<ElementId>();
            CatalogueDialogs::askForNew(m_pages, {standard, m_session->language()}, suggested.mid(0, 1),
                                        [=, this](const CatalogueWish &wish) {
                                            // Queued, since the dialog belongs to the document that this replaces.
                                            QMetaObject::invokeMethod(
                                                this,
                                                [=, this] {
                                                    m_isNew = true;
                                                    m_files.adopt(newCatalogue(wish, standard, path));
                                                },
                                                Qt::QueuedConnection);
                                        });
        });
}

void CatalogueActions::addStandardClasses()
{
    const QList<IdentityIndex> &references = m_session->document().references();
    // The standard is the one that leaves the fewest imports open.
    const auto found = std::ranges::min_element(references, {}, [this](const IdentityIndex &each) {
        return unresolvedImports(m_session->dictionary(), {each}).size();
    });
    const Dictionary standard = found == references.end() ? Dictionary() : found->dictionary();
    ElementPicker::askForSeveral(
        m_pages, {standard, m_session->language()},
        {tr("Add Standard Classes"),
         tr("The referenced dictionary cannot be read, or has no classes of items."),
         standardClassesOf(standard),
         {}},
        [this, standard](const QList<ElementId> &classes) {
            const QList<ElementId> lineage = lineageOf(m_session->dictionary(), m_session->current());
            const ElementId root = lineage.value(lineage.size() - 1);
            const auto *details = m_session->dictionary().described<Class>(root);
            const bool isCommonRoot = details && !details->caseOf && details->kind == ClassKind::Item;
            ElementId added;
            const bool isDone = m_session->document().edit(tr("Add standard classes"), {}, [&](Maker &maker) {
                for (const ElementId source : classes)
                    added = addCaseOf(maker, isCommonRoot ? root : ElementId(), standard, source);
            });
            if (isDone && added)
                m_session->open(Location{added, Attribute::Parts});
        });
}

void CatalogueActions::browse(const QString &title, const std::function<void(const QString &)> &next)
{
    auto *dialog =
        new QFileDialog(m_pages, title, QFileInfo(m_session->document().path()).path(), filterOfAllFormats());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, m_session, next, Qt::QueuedConnection);
    dialog->open();
}

void CatalogueActions::browseForRelease()
{
    browse(tr("New Release of the Standard"), [this](const QString &path) { reviewRelease(path); });
}

void CatalogueActions::reviewRelease(const QString &path)
{
    const Draft draft = m_session->document().draft();
    inBackground<ReleaseReview>(
        tr("Comparing with %1…").arg(QFileInfo(path).fileName()),
        [path, draft, references = m_session->document().references(),
         language = m_session->language()](const Progress &progress) {
            const IdentityIndex release(readDictionaryFile(path, progress.stage(0, 0.4))->dictionary());
            const QStringList &paths = draft.settings().referencedPaths;
            const qsizetype place =
                paths.contains(path) ? paths.indexOf(path) : formerRelease(draft.dictionary(), references, release);
            // A file that was replaced before it was read is no record of the earlier release.
            const IdentityIndex former = references.value(place);
            const bool knowsFormer =
                former.dictionary().idLimit() > 0 && outdatedReferences(draft.dictionary(), former) == 0;
            ReleaseReview review{
                {draft.dictionary(), knowsFormer ? former.dictionary() : Dictionary(), release.dictionary(), language},
                path,
                paths.value(place),
                knowsFormer};
            Draft updated = draft;
            review.update.applyTo(updated.dictionary(), StandardUpdate::NewProperties::Leave);
            QList<IdentityIndex> later = references;
            (place >= 0 && place < later.size() ? later[place] : later.emplace_back()) = release;
            review.newErrors = errorsWith(updated, later, progress.stage(0.4, 0.7))
                               - errorsWith(draft, references, progress.stage(0.7, 1));
            return review;
        },
        [this](const ReleaseReview &review) {
            if (!review.update.isOfSameStandard())
                return warn(
                    tr("“%1” describes nothing that this file refers to.").arg(QFileInfo(review.path).fileName()));
            CatalogueDialogs::askToUpdate(m_pages, review, [this, review](StandardUpdate::NewProperties newProperties) {
                Document &document = m_session->document();
                document.changeDraft(tr("Update to %1").arg(QFileInfo(review.path).fileName()), [&](Draft &changed) {
                    review.update.applyTo(changed.dictionary(), newProperties);
                    QStringList &paths = changed.settings().referencedPaths;
                    (paths.contains(review.formerPath) ? paths[paths.indexOf(review.formerPath)]
                                                       : paths.emplace_back()) = review.path;
                });
                m_bar->hide();
            });
        });
}

void CatalogueActions::checkStandard()
{
    const Document &document = m_session->document();
    const QList<IdentityIndex> &references = document.references();
    if (document.isReadOnly() || references.size() != document.referencedPaths().size()
        || (m_checkedReferences && m_checkedReferences->constData() == references.constData()))
        return;
    m_checkedReferences = references;
    m_bar->hide();
    const auto lost =
        std::ranges::find(references, 0, [](const IdentityIndex &each) { return each.dictionary().idLimit(); });
    // A dictionary may well refer to others that its editor does not have; parts are unreadable without them.
    const bool needsStandard =
        lost != references.end()
        || (references.isEmpty() && !document.dictionary().ids(ElementKind::Catalogue).isEmpty());
    if (needsStandard && !unresolvedImports(document.dictionary(), references).isEmpty())
        return lookForStandard(document.referencedPaths().value(lost - references.begin()));
    for (qsizetype index = 0; index < references.size(); ++index) {
        const QString path = document.referencedPaths().at(index);
        if (const int count = int(outdatedReferences(document.dictionary(), references[index])); count > 0) {
            m_bar->tellAndOffer(
                tr("“%1” is a new release: it has a later version of %Ln element(s) that this file refers to.", nullptr,
                   count)
                    .arg(QFileInfo(path).fileName()),
                {{tr("Review and Update…"), [this, path] { reviewRelease(path); }}});
            return;
        }
    }
}

void CatalogueActions::lookForStandard(const QString &lostPath)
{
    offerToLocate(lostPath, {});
    const Document &document = m_session->document();
    inBackground<QString>(
        tr("Looking for the standard dictionary…"),
        [places = placesOfStandard(document.path(), lostPath), dictionary = document.dictionary(),
         references = document.references()](const Progress &progress) {
            const qsizetype open = unresolvedImports(dictionary, references).size();
            for (const QString &place : places) {
                try {
                    const IdentityIndex candidate(readDictionaryFile(place, progress)->dictionary());
                    if (unresolvedImports(dictionary, references + QList{candidate}).size() < open)
                        return place;
                } catch (const FileError &) {
                    continue; // Not a dictionary, and nobody asked for it.
                }
            }
            return QString();
        },
        [this, lostPath, checked = document.referencedPaths()](const QString &found) {
            if (!m_bar->isHidden() && checked == m_session->document().referencedPaths())
                offerToLocate(lostPath, found);
        });
}

void CatalogueActions::offerToLocate(const QString &lostPath, const QString &candidate)
{
    QString text =
        lostPath.isEmpty()
            ? tr("The properties of these parts are described in a dictionary that this file only refers to.")
            : tr("The referenced dictionary cannot be read at %1.").arg(QDir::toNativeSeparators(lostPath));
    QList<NoticeBar::Offer> offers{{tr("Locate…"), [this, lostPath] {
                                        browse(tr("Locate the Referenced Dictionary"),
                                               [this, lostPath](const QString &path) { replacePath(lostPath, path); });
                                    }}};
    if (!candidate.isEmpty()) {
        text += u' ' + tr("%1 has what is missing.").arg(QDir::toNativeSeparators(candidate));
        offers.prepend({tr("Use It"), [this, lostPath, candidate] { replacePath(lostPath, candidate); }});
    }
    m_bar->tellAndOffer(text, offers);
}

void CatalogueActions::replacePath(const QString &former, const QString &path)
{
    QStringList paths = m_session->document().referencedPaths();
    (paths.contains(former) ? paths[paths.indexOf(former)] : paths.emplace_back()) = path;
    paths.removeDuplicates();
    // The file is back in its place, and is read only when the list changes.
    if (former == path)
        m_session->document().setReferencedPaths({});
    m_session->document().setReferencedPaths(paths);
}

} // namespace plib
