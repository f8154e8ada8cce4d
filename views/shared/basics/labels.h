#pragma once

#include "views/shared/basics/session.h"

#include <QLabel>

class QMessageBox;
class QToolButton;

namespace plib {

/// Shows a phrase as selectable text. Its links open their elements. A long list of them starts folded.
class PhraseLabel : public QLabel
{
    Q_OBJECT

public:
    explicit PhraseLabel(Session &session, QWidget *parent = nullptr);

    void setPhrase(const Phrase &phrase);

protected:
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    void follow(const QString &href);

    Session &m_session;
    Phrase m_phrase;
    ElementId m_hovered;
};

/// The messages of a few findings, beside the field that they concern, and their quick fixes.
/// Hidden while there are none.
class FindingsLabel : public QWidget
{
    Q_OBJECT

public:
    explicit FindingsLabel(Session &session, QWidget *parent = nullptr);

    /// Shows those for which `belongsHere` holds.
    void setFindings(const QList<Finding> &findings, const std::function<bool(const Finding &)> &belongsHere);
    QString text() const { return m_messages->text(); }
    /// Opens the menu of quick fixes; false if there are none.
    bool offerFixes();

private:
    Session &m_session;
    QList<Finding> m_shown;
    QLabel *m_sign;
    QLabel *m_messages;
    QToolButton *m_fix;
};

/// Says why a panel is empty, and what to do next.
QLabel *makeHint(const QString &text = {});
/// A label that never takes its text for markup.
QLabel *makePlainLabel(const QString &text = {});
/// The same, wrapping at the width that it is given.
QLabel *makeParagraph(const QString &text = {});
/// Rich text whose links also work by keyboard.
QLabel *makeLinkLabel(const char *objectName);
/// Plain text and no buttons yet. It deletes itself when closed.
QMessageBox *makeWarning(const QString &title, const QString &text, QWidget *parent);
/// The same with an OK button, and open.
void showWarning(const QString &title, const QString &text, QWidget *parent);
/// Makes the widget's font bold, and larger by a factor.
void emphasize(QWidget &widget, qreal factor = 1);

} // namespace plib
