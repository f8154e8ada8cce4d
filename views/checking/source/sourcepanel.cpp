#include "views/checking/source/sourcepanel.h"

#include <QFontDatabase>
#include <QPainter>
#include <QScrollBar>
#include <QStringTokenizer>
#include <QTextBlock>

namespace plib {
namespace {

// A catalogue is one element of a million lines, and a file may be one line of many megabytes.
constexpr qsizetype mostSourceLines = 2000;
constexpr qsizetype longestSourceLine = 4000;

} // namespace

SourcePanel::SourcePanel(Session &session, QWidget *parent)
    : QPlainTextEdit(parent)
    , m_session(session)
    , m_gutter(new QWidget(this))
{
    setAccessibleName(tr("Source"));
    setReadOnly(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setLineWrapMode(NoWrap);
    setAcceptDrops(false);
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setPlaceholderText(tr("The Part 21 text of the open page appears here."));
    setViewportMargins(fontMetrics().horizontalAdvance(u"00000000"_s) + 8, 0, 0, 0);
    m_gutter->installEventFilter(this);
    m_gutter->setAutoFillBackground(true);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, qOverload<>(&QWidget::update));

    // Neither typing nor running down the tree should wait for this panel.
    m_pause.setSingleShot(true);
    m_pause.setInterval(120);
    connect(&m_pause, &QTimer::timeout, this, &SourcePanel::catchUp);
    connect(&session, &Session::currentChanged, this, &SourcePanel::invalidate);
    connect(&session.document(), &Document::elementsChanged, this, &SourcePanel::invalidate);
}

void SourcePanel::showLine(qsizetype line)
{
    m_isStale = false;
    const SourceExcerpt excerpt = m_session.document().sourceAround(line);
    showExcerpts({excerpt});
    const QTextBlock block = document()->findBlockByNumber(int(line - excerpt.firstLine));
    if (!block.isValid())
        return;

    QTextEdit::ExtraSelection mark{QTextCursor(block), {}};
    mark.format.setBackground(palette().highlight());
    mark.format.setForeground(palette().highlightedText());
    mark.format.setProperty(QTextFormat::FullWidthSelection, true);
    setExtraSelections({mark});
    setTextCursor(mark.cursor);
    centerCursor();
}

void SourcePanel::invalidate()
{
    m_isStale = true;
    m_pause.start();
}

void SourcePanel::catchUp()
{
    // A dock behind another one's tab counts as visible, and lies outside the window.
    if (visibleRegion().isEmpty() || !std::exchange(m_isStale, false))
        return;
    const ElementId id = m_session.current();
    const int topLine = std::exchange(m_element, id) == id ? verticalScrollBar()->value() : 0;
    showExcerpts(id ? m_session.document().sourceOf(id) : QList<SourceExcerpt>());
    verticalScrollBar()->setValue(topLine);
}

void SourcePanel::showExcerpts(const QList<SourceExcerpt> &excerpts)
{
    QStringList lines;
    m_lineLabels.clear();
    const bool isImported = m_session.document().draft().isImported();
    if (isImported && !excerpts.isEmpty()) {
        lines.append(tr("/* The file was imported. This is the element as Part 21. */"));
        m_lineLabels.append(QString());
    }
    for (const SourceExcerpt &excerpt : excerpts) {
        qsizetype number = excerpt.firstLine;
        for (const QStringView line : qTokenize(excerpt.text, u'\n')) {
            if (lines.size() == mostSourceLines)
                break;
            QString shown =
                line.left(longestSourceLine).toString().remove(u'\r').replace(QChar::ParagraphSeparator, u'¶');
            lines.append(line.size() > longestSourceLine ? shown + u'…' : shown);
            m_lineLabels.append(excerpt.firstLine == 0 ? tr("new")
                                : excerpt.isEdited     ? tr("edited")
                                : isImported           ? QString()
                                                       : QString::number(number++));
        }
    }
    if (lines.size() == mostSourceLines)
        lines.append(tr("… only the first %L1 lines are shown").arg(mostSourceLines));
    setExtraSelections({});
    setPlainText(lines.join(u'\n'));
}

void SourcePanel::paintEvent(QPaintEvent *event)
{
    // The first sure sign of having come into view, also for a dock that was behind a tab.
    if (m_isStale && !m_pause.isActive())
        m_pause.start();
    QPlainTextEdit::paintEvent(event);
}

void SourcePanel::resizeEvent(QResizeEvent *event)
{
    QPlainTextEdit::resizeEvent(event);
    m_gutter->setGeometry({contentsRect().topLeft(), QSize(viewportMargins().left(), viewport()->height())});
}

bool SourcePanel::eventFilter(QObject *watched, QEvent *event)
{
    if (watched == m_gutter && event->type() == QEvent::Paint)
        paintGutter();
    return QPlainTextEdit::eventFilter(watched, event);
}

void SourcePanel::paintGutter()
{
    QPainter painter(m_gutter);
    painter.setOpacity(0.65);
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const qreal top = blockBoundingGeometry(block).translated(contentOffset()).top();
        if (top > m_gutter->height())
            break;
        painter.drawText(QRectF(0, top, m_gutter->width() - 6, fontMetrics().height()), Qt::AlignRight,
                         m_lineLabels.value(block.blockNumber()));
    }
}

} // namespace plib
