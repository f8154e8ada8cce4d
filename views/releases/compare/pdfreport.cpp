#include "views/releases/compare/pdfreport.h"

#include "reports/changereport.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>

namespace plib {
namespace {

/// Lays the pieces of a report on pages one after the other, so that no more than one is ever in memory.
class PdfPages
{
public:
    PdfPages(QIODevice &device, const QString &title)
        : m_pdf(&device)
        , m_title(title)
        , m_font(QGuiApplication::font())
    {
        m_pdf.setTitle(title);
        m_pdf.setCreator(u"PLIB Studio"_s);
        m_pdf.setResolution(QImage(1, 1, QImage::Format_Mono).logicalDpiY() * dotsInPixel);
        const bool isLetter = QLocale().measurementSystem() == QLocale::ImperialUSSystem;
        m_pdf.setPageSize(QPageSize(isLetter ? QPageSize::Letter : QPageSize::A4));
        m_pdf.setPageMargins({16, 16, 16, 10}, QPageLayout::Millimeter);
        m_font.setPointSize(8);
        m_painter.begin(&m_pdf);
        m_body = {qreal(m_pdf.width()), m_pdf.height() - footerHeight};
        paintFooter();
    }

    void add(const QString &piece)
    {
        m_pending += piece;
        // A heading stays with what follows it.
        if (!piece.trimmed().endsWith(u"</h2>") && !piece.trimmed().endsWith(u"</h3>"))
            place(std::exchange(m_pending, {}));
    }

    void finish() { m_painter.end(); }

private:
    // Lengths in rich text are pixels of the screen, and lines as thick as those would blot out a struck word.
    static constexpr int dotsInPixel = 3;
    static constexpr qreal footerHeight = 26.0 * dotsInPixel, gapAbove = 10.0 * dotsInPixel;

    void place(const QString &html)
    {
        QTextDocument text;
        text.documentLayout()->setPaintDevice(&m_pdf);
        text.setDefaultFont(m_font);
        text.setDefaultStyleSheet(html::styleSheet());
        text.setDocumentMargin(0);
        text.setUseDesignMetrics(true);
        text.setHtml(html);
        text.setTextWidth(m_body.width());
        const qreal height = text.size().height();
        const bool fits = m_top + height <= m_body.height(), isShort = height < m_body.height() / 3;
        if (!fits && (isShort || m_top > m_body.height() * 0.85))
            turnPage();
        if (m_top + height > m_body.height())
            breakIntoPages(text, html);
        else
            paint(text, {0, 0, m_body.width(), height});
    }

    /// It starts behind a spacer as high as what the page already holds, so that its breaks are the page's.
    void breakIntoPages(QTextDocument &text, const QString &html)
    {
        const qreal start = m_top;
        text.setPageSize(m_body);
        text.setHtml(u"<p style=\"margin: 0; line-height: %1px; -qt-line-height-type: fixed\">&nbsp;</p>"_s.arg(
                         std::max(1, qRound(start / dotsInPixel)))
                     + html);
        const int count = text.pageCount();
        const qreal end = text.documentLayout()->blockBoundingRect(text.lastBlock()).bottom();
        for (int page = 0; page < count && page * m_body.height() < end; ++page) {
            if (page > 0)
                turnPage();
            m_top = 0;
            paint(text,
                  {0, page * m_body.height(), m_body.width(), std::min(m_body.height(), end - page * m_body.height())});
        }
    }

    void paint(const QTextDocument &text, const QRectF &part)
    {
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = part;
        context.palette.setColor(QPalette::Text, Qt::black);
        m_painter.save();
        m_painter.translate(0, m_top - part.top());
        m_painter.setClipRect(part);
        text.documentLayout()->draw(&m_painter, context);
        m_painter.restore();
        m_top += part.height() + gapAbove;
    }

    void turnPage()
    {
        m_pdf.newPage();
        m_top = 0;
        ++m_number;
        paintFooter();
    }

    void paintFooter()
    {
        const QRectF room(0, m_body.height(), m_body.width(), footerHeight);
        m_painter.setFont(m_font);
        m_painter.setPen(Qt::darkGray);
        m_painter.drawText(room, Qt::AlignBottom,
                           m_painter.fontMetrics().elidedText(m_title, Qt::ElideMiddle, int(room.width() * 0.9)));
        m_painter.drawText(room, Qt::AlignBottom | Qt::AlignRight, QString::number(m_number));
    }

    QPdfWriter m_pdf;
    QPainter m_painter;
    QString m_title, m_pending;
    QFont m_font;
    QSizeF m_body;
    qreal m_top = 0;
    int m_number = 1;
};

} // namespace

void saveChangesAsPdf(const QString &path, const Outline &outline, const ReviewFilter &filter, const Progress &progress)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    PdfPages pages(buffer, changeReportTitle(outline.review()));
    // A link would look like one, and lead nowhere.
    static const QRegularExpression link(u"</?a\\b[^>]*>"_s);
    writeChangesAsHtml([&pages](QString piece) { pages.add(piece.remove(link)); }, outline, filter, progress);
    pages.finish();
    writeSafely(path, [&buffer](const ByteSink &write) { write(buffer.data()); });
}

} // namespace plib
