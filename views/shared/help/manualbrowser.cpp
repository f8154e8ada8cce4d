#include "views/shared/help/manualbrowser.h"

#include "views/shared/help/manual.h"

#include <QTextBlock>
#include <QTextTable>

namespace plib {

ManualBrowser::ManualBrowser(QWidget *parent)
    : QTextBrowser(parent)
{
    setOpenExternalLinks(true);
    document()->setDocumentMargin(fontMetrics().height());
}

void ManualBrowser::doSetSource(const QUrl &url, QTextDocument::ResourceType)
{
    QTextBrowser::doSetSource(source().resolved(url), QTextDocument::MarkdownResource);
    // Cheap, and the browser may have read the page again.
    QTextCursor all(document());
    all.beginEditBlock();
    styleBlocks();
    styleTables();
    all.endEditBlock();
    fitPictures();
    if (url.hasFragment())
        scrollToAnchor(url.fragment());
}

void ManualBrowser::styleBlocks()
{
    const qreal line = fontMetrics().height();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(block.position() == 0 ? 0 : line * 1.2);
            format.setBottomMargin(line / 3);
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames({manual::anchorOf(block.text())});
            cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(anchor);
        } else if (format.hasProperty(QTextFormat::BlockCodeFence)) {
            format.setBackground(palette().alternateBase());
            format.setNonBreakableLines(false);
        }
        cursor.setBlockFormat(format);
    }
}

void ManualBrowser::styleTables()
{
    for (QTextFrame *frame : document()->rootFrame()->childFrames()) {
        auto *table = qobject_cast<QTextTable *>(frame);
        if (!table)
            continue;
        QTextTableFormat format = table->format();
        format.setBorder(1);
        format.setBorderCollapse(true);
        format.setBorderBrush(palette().mid());
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setCellSpacing(0);
        format.setCellPadding(4);
        format.setTopMargin(6);
        format.setBottomMargin(6);
        table->setFormat(format);
    }
}

void ManualBrowser::fitPictures()
{
    const qreal room = viewport()->width() - 2 * document()->documentMargin() - 4;
    const QString picture(QChar::ObjectReplacementCharacter);
    for (QTextCursor at = document()->find(picture); !at.isNull(); at = document()->find(picture, at)) {
        QTextImageFormat format = at.charFormat().toImageFormat();
        if (!format.isValid())
            continue;
        const QImage image(u':' + source().resolved(format.name()).path());
        format.setWidth(std::min(room, qreal(image.width())));
        // The document would scale it by leaving out pixels, and its text could not be read.
        document()->addResource(
            QTextDocument::ImageResource, document()->baseUrl().resolved(format.name()),
            image.scaledToWidth(qRound(format.width() * devicePixelRatioF()), Qt::SmoothTransformation));
        at.setCharFormat(format);
    }
}

void ManualBrowser::resizeEvent(QResizeEvent *event)
{
    QTextBrowser::resizeEvent(event);
    fitPictures();
}

void ManualBrowser::findNext(const QString &words)
{
    QTextCharFormat marked;
    marked.setBackground(Qt::yellow);
    marked.setForeground(Qt::black);
    QList<ExtraSelection> marks;
    for (QTextCursor at = document()->find(words); !at.isNull(); at = document()->find(words, at))
        marks.append({at, marked});
    setExtraSelections(marks);
    if (!marks.isEmpty() && !find(words))
        setTextCursor(marks.constFirst().cursor);
}

} // namespace plib
