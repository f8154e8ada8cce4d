#pragma once

#include "views/shared/basics/session.h"

#include <QPlainTextEdit>
#include <QTimer>

namespace plib {

/// The Part 21 text of the current element, or around one line, with the file's line numbers.
class SourcePanel : public QPlainTextEdit
{
    Q_OBJECT

public:
    explicit SourcePanel(Session &session, QWidget *parent = nullptr);

    /// Until another element is shown, or one is edited.
    void showLine(qsizetype line);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void invalidate();
    void catchUp();
    void showExcerpts(const QList<SourceExcerpt> &excerpts);
    void paintGutter();

    Session &m_session;
    ElementId m_element;
    QWidget *m_gutter;
    QStringList m_lineLabels; ///< By block.
    QTimer m_pause;
    bool m_isStale = true;
};

} // namespace plib
