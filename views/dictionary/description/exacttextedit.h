#pragma once

#include <QTextEdit>

namespace plib {

/// A text box that grows with its text, and changes no character that the user did not change.
/// Qt's own boxes turn no-break spaces into spaces and every kind of line end into one, so the true text is kept
/// beside the shown one. Undo and redo are left to the window.
class ExactTextEdit : public QTextEdit
{
    Q_OBJECT

public:
    /// `lineBreak` is the character of the true text that Enter stands for; with none, Enter does nothing.
    ExactTextEdit(std::optional<QChar> lineBreak, int fewestLines, QWidget *parent = nullptr);

    const QString &exactText() const { return m_exact; }
    /// Leaves the cursor after what changed.
    void setExactText(const QString &text);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// By the user.
    void edited();
    void left();

protected:
    bool event(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    void insertFromMimeData(const QMimeData *source) override;

private:
    QChar shownFor(QChar character) const;
    void takeEdit();

    std::optional<QChar> m_lineBreak;
    int m_fewestLines;
    QString m_exact, m_shown; ///< Always of the same length.
};

} // namespace plib
