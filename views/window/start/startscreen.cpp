#include "views/window/start/startscreen.h"

#include "views/shared/basics/labels.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/files/recentfiles.h"
#include "views/window/start/samples.h"

#include <QCommandLinkButton>
#include <QDir>
#include <QGridLayout>
#include <QListWidget>
#include <QStyleOption>
#include <QStylePainter>

namespace plib {
namespace {

/// Most styles do not show which of these buttons has the keyboard.
class StartButton : public QCommandLinkButton
{
public:
    using QCommandLinkButton::QCommandLinkButton;

protected:
    void paintEvent(QPaintEvent *event) override
    {
        QCommandLinkButton::paintEvent(event);
        if (!hasFocus())
            return;
        QStyleOptionFocusRect option;
        option.initFrom(this);
        QStylePainter(this).drawPrimitive(QStyle::PE_FrameFocusRect, option);
    }
};

} // namespace

StartScreen::StartScreen(QWidget *parent)
    : QWidget(parent)
    , m_recent(new QListWidget)
    , m_noRecent(makeHint(tr("The files that you open will be listed here.")))
{
    auto *logo = new QLabel;
    logo->setPixmap(QIcon(u":/icons/plib-studio.png"_s).pixmap(56));
    QLabel *title = makePlainLabel(tr("PLIB Studio"));
    emphasize(*title, 2.2);
    auto *words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(title);
    words->addWidget(makePlainLabel(tr("Edit, check and number ISO 13584 and IEC 61360 product dictionaries.")));
    auto *banner = new QHBoxLayout;
    banner->setSpacing(14);
    banner->addWidget(logo);
    banner->addLayout(words, 1);

    auto *layout = new QGridLayout(this);
    layout->setSpacing(24);
    layout->addLayout(banner, 1, 1, 1, 2);
    layout->addLayout(makeChoices(), 2, 1);
    layout->addLayout(makeRecentFiles(), 2, 2);
    for (const int column : {1, 2})
        layout->setColumnMinimumWidth(column, fontMetrics().averageCharWidth() * 58);
    for (const int edge : {0, 3}) {
        layout->setRowStretch(edge, 1);
        layout->setColumnStretch(edge, 1);
    }
    listRecentFiles();
}

QLayout *StartScreen::makeChoices()
{
    auto *layout = new QVBoxLayout;
    layout->setSpacing(6);
    const auto add = [&](QStyle::StandardPixmap icon, const QString &text, const QString &description, auto onClick) {
        auto *button = new StartButton(text, description, this);
        button->setIcon(style()->standardIcon(icon));
        button->setAutoDefault(true);
        connect(button, &QAbstractButton::clicked, this, onClick);
        layout->addWidget(button);
    };
    add(QStyle::SP_DialogOpenButton, tr("Open a dictionary…"),
        tr("Part 21, OntoML, ECLASS or parcel sheets. You can also drop one on this window."),
        [this] { emit browseRequested(); });
    add(QStyle::SP_FileDialogContentsView, tr("Sample: fasteners, 1998 edition"),
        tr("In English and German, with a catalogue of screws."),
        [this] { emit openRequested(sampleResource(Edition::Of1998)); });
    add(QStyle::SP_FileDialogContentsView, tr("Sample: fasteners, 2012 edition"),
        tr("In English and German, with constraints."),
        [this] { emit openRequested(sampleResource(Edition::Of2012)); });
    add(QStyle::SP_FileIcon, tr("New dictionary, 1998 edition"), tr("ISO 13584-42:1998, as ISO 13399 uses it."),
        [this] { emit newRequested(Edition::Of1998); });
    add(QStyle::SP_FileIcon, tr("New dictionary, 2012 edition"), tr("IEC 61360-2:2012 and ISO 13584-42:2010."),
        [this] { emit newRequested(Edition::Of2012); });
    return layout;
}

QLayout *StartScreen::makeRecentFiles()
{
    QLabel *heading = makePlainLabel(tr("&Recent files"));
    heading->setBuddy(m_recent);
    emphasize(*heading);
    m_recent->setAccessibleName(tr("Recent files"));
    m_recent->setTextElideMode(Qt::ElideMiddle);
    m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_recent->setSpacing(3);
    (new QVBoxLayout(m_recent->viewport()))->addWidget(m_noRecent);

    const auto open = [this](const QListWidgetItem *item) { emit openRequested(item->data(Qt::UserRole).toString()); };
    connect(m_recent, &QListWidget::itemClicked, this, open);
    connect(m_recent, &QListWidget::itemActivated, this, open);

    auto *layout = new QVBoxLayout;
    layout->setSpacing(6);
    layout->addWidget(heading);
    layout->addWidget(m_recent);
    return layout;
}

void StartScreen::listRecentFiles()
{
    m_recent->clear();
    for (const QString &path : recentFiles()) {
        const QFileInfo file(path);
        auto *item = new QListWidgetItem(style()->standardIcon(QStyle::SP_FileIcon),
                                         file.fileName() + u'\n' + QDir::toNativeSeparators(file.path()), m_recent);
        item->setData(Qt::UserRole, path);
        item->setToolTip(toToolTip(QDir::toNativeSeparators(path)));
    }
    m_noRecent->setVisible(m_recent->count() == 0);
}

} // namespace plib
