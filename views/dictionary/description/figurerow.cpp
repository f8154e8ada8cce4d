#include "views/dictionary/description/figurerow.h"

#include "authoring/editing.h"
#include "authoring/inputerror.h"
#include "document/figures.h"
#include "views/shared/basics/labels.h"

#include <QFileDialog>
#include <QImageReader>
#include <QPainter>
#include <QPushButton>
#include <QVBoxLayout>

namespace plib {

FigureRow::FigureRow(Session &session, Attribute attribute)
    : AttributeRow(session, attribute)
    , m_name(new PhraseLabel(session, this))
    , m_image(new QLabel(this))
    , m_note(makePlainLabel())
    , m_attach(new QPushButton(this))
    , m_remove(new QPushButton(tr("Remove"), this))
    , m_folder(new QPushButton(tr("Folder of Figures…"), this))
    , m_findings(new FindingsLabel(session, this))
{
    m_label->setContentsMargins(0, 4, 0, 0);
    m_name->setIndent(4);
    m_note->setIndent(4);
    m_note->setWordWrap(true);
    m_image->setAccessibleName(infoOf(attribute).label());
    auto *buttons = new QHBoxLayout;
    for (QPushButton *button : {m_attach, m_remove, m_folder})
        buttons->addWidget(button);
    buttons->addStretch();
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(m_image);
    layout->addWidget(m_name);
    layout->addWidget(m_note);
    layout->addLayout(buttons);
    layout->addWidget(m_findings);

    connect(m_attach, &QPushButton::clicked, this,
            [this] { folder().isEmpty() ? chooseFolder([this] { attach(); }) : attach(); });
    connect(m_remove, &QPushButton::clicked, this, [this] { setFile({}); });
    connect(m_folder, &QPushButton::clicked, this, [this] { chooseFolder(); });
}

QString FigureRow::folder() const
{
    return figureFolderOf(m_session.document().draft().settings(), m_session.document().path());
}

void FigureRow::setElement(ElementId id, const QList<Language> & /*languages*/)
{
    m_element = id;
    const Phrase name = infoOf(m_attribute).print(m_session.printer(), m_session.dictionary()[id]);
    FigureFile file = findFigure(m_session.dictionary(), id, folder());
    // A sample has no folder, and its figures are where it was opened from.
    if (const QString &opened = m_session.document().draft().path(); file.path.isEmpty() && opened.startsWith(u':'))
        file = findFigure(m_session.dictionary(), id, figureFolderOf({}, opened));
    showImage(file.path);
    m_name->setPhrase(name);
    m_name->setHidden(name.isEmpty());
    m_note->setHidden(file.name.isEmpty() || !m_image->isHidden());
    m_note->setText(!file.path.isEmpty() ? tr("Its file is there, but is not an image that can be shown.")
                    : folder().isEmpty()
                        ? tr("Its file, %1, is missing: the dictionary has no folder yet.").arg(file.name)
                        : tr("Its file, %1, is missing from %2.").arg(file.name, QDir::toNativeSeparators(folder())));
    m_attach->setText(name.isEmpty() ? tr("Attach…") : tr("Replace…"));
    m_attach->setVisible(m_session.canEdit(id));
    m_remove->setVisible(m_session.canEdit(id) && !name.isEmpty());
    m_folder->setVisible(!file.name.isEmpty() && !m_session.document().isReadOnly());
}

void FigureRow::showImage(const QString &path)
{
    constexpr QSize largest(520, 300);
    const QDateTime time = path.isEmpty() ? QDateTime() : QFileInfo(path).lastModified();
    if (!path.isEmpty() && path == m_shownPath && time == m_shownTime)
        return;
    std::tie(m_shownPath, m_shownTime) = std::tie(path, time);
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    QImage image = path.isEmpty() ? QImage() : reader.read();
    m_image->setHidden(image.isNull());
    if (image.isNull())
        return;
    if (image.width() > largest.width() || image.height() > largest.height())
        image = image.scaled(largest, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    // Drawings are black on nothing, which a dark palette would swallow.
    QPixmap paper(image.size());
    paper.fill(Qt::white);
    QPainter(&paper).drawImage(0, 0, image);
    m_image->setPixmap(paper);
}

void FigureRow::attach()
{
    auto *dialog = new QFileDialog(this, tr("Attach"), folder(),
                                   tr("Images (*.png *.jpg *.jpeg *.gif *.svg *.bmp);;All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, &FigureRow::setFile);
    dialog->open();
}

void FigureRow::setFile(const QString &sourcePath)
{
    const ElementId id = m_element;
    m_session.document().edit(
        tr("%1 of “%2”").arg(infoOf(m_attribute).label(), m_session.printer().name(id).simplified()), {id, m_attribute},
        [&](Maker &maker) {
            QString name;
            try {
                name = sourcePath.isEmpty() ? QString() : bringIntoFolder(sourcePath, folder());
            } catch (const FileError &error) {
                throw InputError{error.message()};
            }
            if (m_attribute == Attribute::Figure)
                return maker.setFigure(id, name);
            changeDetails<DocumentElement>(maker.dictionary(), id, [&name](DocumentElement &details) {
                details.files = name.isEmpty() ? Box<DocumentFiles>() : DocumentFiles{{name}, u"001"_s};
            });
        });
}

void FigureRow::chooseFolder(const std::function<void()> &then)
{
    auto *dialog = new QFileDialog(this, tr("Folder of the Dictionary's Figures"), folder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    connect(dialog, &QFileDialog::fileSelected, this, [this, then](const QString &chosen) {
        m_session.document().changeDraft(tr("Folder of figures"),
                                         [&chosen](Draft &draft) { draft.settings().figureFolder = chosen; });
        if (then)
            then();
    });
    dialog->open();
}

void FigureRow::setFindings(const QList<Finding> &findings)
{
    m_findings->setFindings(findings, [this](const Finding &finding) { return finding.attribute == m_attribute; });
}

QWidget *FigureRow::field(const Language & /*language*/)
{
    return m_attach;
}

} // namespace plib
