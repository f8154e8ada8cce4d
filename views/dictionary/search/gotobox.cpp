#include "views/dictionary/search/gotobox.h"

#include "views/shared/basics/elementrow.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/roles.h"

#include <QApplication>
#include <QKeyEvent>
#include <QListView>
#include <QVBoxLayout>

namespace plib {

GoToBox::GoToBox(Session &session, QWidget *window)
    : QLineEdit(window)
    , m_session(session)
    , m_model(new MatchesModel(session, this))
    , m_list(new QListView(window))
    , m_noMatch(makeHint(tr("No name, synonym, symbol or code matches.")))
{
    setAccessibleName(tr("Go to"));
    setAcceptDrops(false);
    m_list->setAccessibleName(tr("Matches"));
    m_list->setModel(m_model);
    m_list->setItemDelegate(new ElementRow(m_list));
    m_list->setUniformItemSizes(true);
    m_list->setFrameStyle(QFrame::Box | QFrame::Plain);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->hide();
    m_noMatch->setMargin(0);
    (new QVBoxLayout(m_list->viewport()))->addWidget(m_noMatch);

    connect(this, &QLineEdit::textChanged, this, &GoToBox::showMatches);
    connect(&session, &Session::contentsChanged, this, &GoToBox::showMatches);
    connect(m_list, &QListView::clicked, this, &GoToBox::open);
}

GoToBox::~GoToBox()
{
    delete m_list;
}

void GoToBox::activate()
{
    if (!hasFocus())
        m_focusBefore = QApplication::focusWidget();
    setFocus(Qt::ShortcutFocusReason);
    selectAll();
}

void GoToBox::keyPressEvent(QKeyEvent *event)
{
    switch (event->key()) {
    case Qt::Key_Up:
    case Qt::Key_Down:
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        QCoreApplication::sendEvent(m_list, event);
        event->accept();
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        open(m_list->currentIndex());
        break;
    case Qt::Key_Escape:
        leave();
        break;
    default:
        QLineEdit::keyPressEvent(event);
    }
}

void GoToBox::focusOutEvent(QFocusEvent *event)
{
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        clear();
}

void GoToBox::showMatches()
{
    constexpr int mostRows = 14;
    const QString query = text().trimmed();
    m_model->setQuery(query);
    m_list->setCurrentIndex(m_model->index(0));

    const int rows = std::min(m_model->rowCount(), mostRows);
    const int height = rows > 0 ? rows * m_list->sizeHintForRow(0) : 3 * fontMetrics().height();
    const QWidget *area = m_list->parentWidget();
    const QRect wanted(mapTo(area, QPoint(0, this->height())),
                       QSize(width() * 3 / 2, height + 2 * m_list->frameWidth()));
    m_noMatch->setVisible(rows == 0);
    m_list->setGeometry(wanted & area->rect());
    m_list->setVisible(!query.isEmpty());
    m_list->raise();
}

void GoToBox::open(const QModelIndex &index)
{
    const auto id = dataOf<ElementId>(index, ElementRole);
    if (!id)
        return;
    leave();
    m_session.open(Location{id}, openInFor(QGuiApplication::keyboardModifiers()));
}

void GoToBox::leave()
{
    clear();
    if (QWidget *before = std::exchange(m_focusBefore, nullptr))
        before->setFocus();
}

} // namespace plib
