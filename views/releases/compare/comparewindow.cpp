#include "views/releases/compare/comparewindow.h"

#include "formats/formats.h"
#include "views/releases/compare/compareview.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/noticebar.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/files/exporter.h"
#include "views/shared/files/recentfiles.h"
#include "views/shared/widgets/progressstrip.h"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QVBoxLayout>

namespace plib {
namespace {

constexpr auto compareGeometryKey = "compare/geometry";

CompareSide sideOfFile(const QString &path)
{
    return {.path = path};
}

} // namespace

CompareWindow *CompareWindow::compare(const QString &olderPath, const QString &newerPath)
{
    return new CompareWindow({sideOfFile(olderPath), sideOfFile(newerPath)}, nullptr);
}

CompareWindow *CompareWindow::compare(Session &session, const QString &otherPath)
{
    return new CompareWindow({sideOfFile(otherPath), {CompareSide::Kind::OpenDraft}}, &session);
}

CompareWindow *CompareWindow::compareWithBaseline(Session &session)
{
    return new CompareWindow({{CompareSide::Kind::Baseline}, {CompareSide::Kind::OpenDraft}}, &session);
}

void CompareWindow::closeAllOf(const Session *session)
{
    for (QWidget *widget : QApplication::topLevelWidgets()) {
        if (auto *window = qobject_cast<CompareWindow *>(widget); window && window->m_session == session)
            window->close();
    }
}

CompareWindow::CompareWindow(CompareRequest request, Session *session)
    : m_request(std::move(request))
    , m_session(session)
    , m_policy(new QComboBox)
    , m_notice(new NoticeBar)
    , m_stack(new QStackedWidget)
    , m_hint(makeHint())
    , m_conclusion(makePlainLabel())
    , m_view(new CompareView)
    , m_progress(new ProgressStrip)
    , m_exporter(new Exporter(*this))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowIcon(QIcon(u":/icons/plib-studio.png"_s));
    m_hint->setObjectName("hint");
    m_stack->addWidget(m_hint);
    m_stack->addWidget(m_view);
    setCentralWidget(new QWidget);
    auto *layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(6, 4, 6, 0);
    QBoxLayout *files = makeFileRow();
    layout->addLayout(files);
    layout->addWidget(m_notice);
    layout->addWidget(m_stack, 1);
    makeMenus(files);
    m_conclusion->setObjectName("conclusion");
    m_conclusion->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_conclusion->setIndent(6);
    statusBar()->addWidget(m_conclusion, 1);
    statusBar()->addPermanentWidget(m_progress);
    statusBar()->setMinimumHeight(m_progress->sizeHint().height() + 6);

    connect(m_view, &CompareView::currentChanged, this, &CompareWindow::enableActions);
    connect(m_view, &CompareView::takeRequested, this, &CompareWindow::take);
    connect(m_view, &CompareView::activated, this, &CompareWindow::edit);
    if (session)
        follow(*session);

    if (!restoreGeometry(QSettings().value(compareGeometryKey).toByteArray())) {
        const QSize wanted(1360, 860);
        resize(wanted.boundedTo(screen()->availableSize() * 0.9));
        if (size() != wanted)
            setWindowState(Qt::WindowMaximized);
    }
    show();
    compareAnew();
}

void CompareWindow::closeEvent(QCloseEvent * /*event*/)
{
    QSettings().setValue(compareGeometryKey, saveGeometry());
}

void CompareWindow::follow(Session &session)
{
    // Typing makes an edit with each key.
    m_afterEdit.setSingleShot(true);
    m_afterEdit.setInterval(150);
    connect(&m_afterEdit, &QTimer::timeout, this, [this] {
        if (!m_job.isRunning())
            start();
        else
            m_afterEdit.start();
    });
    const auto refresh = [this] {
        if (m_request.older.kind != CompareSide::Kind::File || m_request.newer.kind != CompareSide::Kind::File) {
            m_afterEdit.start();
        }
    };
    const Document *document = &session.document();
    connect(document, &Document::elementsChanged, this, refresh);
    connect(document, &Document::settingsChanged, this, refresh);
    connect(document, &Document::baselineChanged, this, refresh);
    connect(document, &Document::pathChanged, this, refresh);
    connect(&session, &Session::languageChanged, this, refresh);
    connect(&session, &QObject::destroyed, this, &QWidget::close);
}

void CompareWindow::showSides()
{
    // Two releases often have one name, in different folders.
    const bool needsFolders = QFileInfo(m_request.older.path).fileName() == QFileInfo(m_request.newer.path).fileName();
    for (const Side which : {Older, Newer}) {
        CompareSide &each = side(which);
        if (each.kind == CompareSide::Kind::File) {
            const QFileInfo file(each.path);
            each.name = needsFolders && !each.path.isEmpty()
                            ? QDir::toNativeSeparators(file.absoluteDir().dirName() + u'/' + file.fileName())
                            : file.fileName();
        } else {
            const Document &document = m_session->document();
            each.draft = document.draft();
            each.name = each.kind == CompareSide::Kind::OpenDraft
                            ? tr("%1 (open draft)").arg(document.displayName())
                            : tr("baseline (%1)").arg(document.draft().baseline().description());
        }
        m_files[which]->setText(each.name.isEmpty() ? tr("Choose a file…") : withoutMnemonics(each.name));
        m_files[which]->setToolTip(toToolTip(QDir::toNativeSeparators(each.path)));
    }
    const bool hasBoth = !m_request.older.name.isEmpty() && !m_request.newer.name.isEmpty();
    // Qt takes "[*]" for the place of a modified mark, unless it is doubled.
    setWindowTitle(
        hasBoth ? tr("%1 → %2 – Compare").arg(m_request.older.name, m_request.newer.name).replace(u"[*]"_s, u"[*][*]"_s)
                : tr("Compare"));
}

void CompareWindow::askFor(Side which)
{
    if (side(which).kind == CompareSide::Kind::OpenDraft) {
        emit editorRequested();
        return;
    }
    QStringList nearby{side(which).path, side(which == Older ? Newer : Older).path,
                       m_session ? m_session->document().path() : QString(), recentFiles().value(0)};
    nearby.removeAll(QString());
    auto *dialog = new QFileDialog(this, which == Older ? tr("Choose the Old Version") : tr("Choose the New Version"),
                                   QFileInfo(nearby.value(0)).path(), filterOfAllFormats());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(
        dialog, &QFileDialog::fileSelected, this,
        [this, which](const QString &path) {
            side(which) = sideOfFile(path);
            compareAnew();
        },
        Qt::QueuedConnection);
    dialog->open();
}

void CompareWindow::swapSides()
{
    std::swap(m_request.older, m_request.newer);
    compareAnew();
}

void CompareWindow::compareAnew()
{
    m_hasOtherSides = true;
    m_stack->setCurrentWidget(m_hint);
    m_notice->tell({});
    m_conclusion->clear();
    enableActions();
    start();
    if (!m_job.isRunning())
        askFor(m_request.older.name.isEmpty() ? Older : Newer);
}

void CompareWindow::start()
{
    m_afterEdit.stop();
    if (!m_session
        && (m_request.older.kind != CompareSide::Kind::File || m_request.newer.kind != CompareSide::Kind::File))
        return;
    showSides();
    const bool hasBothSides = !m_request.older.name.isEmpty() && !m_request.newer.name.isEmpty();
    m_hint->setText(hasBothSides ? tr("Comparing…") : tr("Choose the old and the new version above."));
    m_job.abandon();
    if (!hasBothSides)
        return;
    m_request.language = m_session ? m_session->language() : Language();
    const auto compare = [request = m_request](const Progress &progress) { return compareSides(request, progress); };
    const auto fail = [this](const QString &why) { m_hint->setText(why); };
    const auto giveUp = [fail] {
        fail(tr("The comparison was cancelled. Compare › Read Files Again starts it anew."));
    };
    const QFuture<void> job =
        m_job.start(compare, [this](const Compared &compared) { finish(compared); }, {fail, giveUp});
    // Following an edit needs no progress bar.
    if (m_hasOtherSides)
        m_progress->watch(tr("Comparing…"), job);
}

void CompareWindow::finish(const Compared &compared)
{
    const auto &[request, outline] = compared;
    m_request = request;
    const bool canTake = m_session && !m_session->document().isReadOnly() && !outline->review().areUnrelated();
    const bool isOfBaseline =
        request.older.kind == CompareSide::Kind::Baseline || request.newer.kind == CompareSide::Kind::Baseline;
    const bool isNew = std::exchange(m_hasOtherSides, false);
    m_stack->setCurrentWidget(m_view);
    m_view->setOutline(outline, isNew ? CompareView::Place::Reset : CompareView::Place::Keep,
                       !canTake       ? QString()
                       : isOfBaseline ? tr("Revert")
                                      : tr("Take"));
    m_policy->setCurrentIndex(int(outline->review().comparison().choices().policy));
    m_conclusion->setText(outline->review().areUnrelated() ? tr("Unrelated dictionaries.")
                                                           : outline->review().conclusion());
    if (!isNew)
        return;
    QStringList notices = outline->review().notices();
    for (const CompareSide &each : {request.older, request.newer}) {
        if (each.kind == CompareSide::Kind::File && isCutShort(*each.draft->loaded()))
            notices.append(cutShortNotice(each.name));
    }
    m_notice->tell(notices.join(u'\n'));
}

void CompareWindow::take(const ChangeToTake &toTake)
{
    // The ids of the other side hold only for the draft as it was compared.
    if (isBusy()) {
        statusBar()->showMessage(tr("The comparison is still following the last edit. Try again in a moment."), 3000);
        return;
    }
    Document &document = m_session->document();
    const Outline &outline = *m_view->outline();
    const bool isReversed = m_request.older.kind == CompareSide::Kind::OpenDraft;
    const CompareSide &source = side(isReversed ? Newer : Older);
    if (source.kind == CompareSide::Kind::Baseline && std::holds_alternative<std::monostate>(toTake.item)) {
        document.revert(toTake.element, toTake.attribute);
        return;
    }
    const Dictionary other = isReversed ? outline.review().newer() : outline.review().older();
    const QString name = outline.nameOf(toTake.element).simplified();
    const QString text = toTake.attribute == Attribute::None
                             ? tr("Take “%1” from %2").arg(name, source.name)
                             : tr("Take %1 of “%2” from %3").arg(infoOf(toTake.attribute).label(), name, source.name);
    const auto *language = std::get_if<Language>(&toTake.item);
    if (document.edit(text, {toTake.element, toTake.attribute, language ? *language : Language()},
                      [&](Maker &maker) { takeChange(maker.dictionary(), other, toTake); }))
        return;
    // The editor's window says why not, and offers the ways round a lock.
    if (QWidget *box = QApplication::activeModalWidget(); box && box->parentWidget()) {
        box->parentWidget()->window()->raise();
        box->activateWindow();
        connect(
            box, &QObject::destroyed, this,
            [this] {
                raise();
                activateWindow();
            },
            Qt::QueuedConnection);
    }
}

void CompareWindow::edit(ElementId id)
{
    if (m_session && m_session->dictionary().find(id) && !isBusy()) {
        m_session->open(Location{id});
        emit editorRequested();
    }
}

} // namespace plib
