#pragma once

#include <QLineEdit>

namespace plib {

/// A line of a form that stores itself. Undo is the document's, and not the field's own.
class LineField : public QLineEdit
{
    Q_OBJECT

public:
    enum class Storing : quint8 {
        AsTyped,
        WhenLeft, ///< For what means nothing until it is complete, such as a unit or a date.
    };
    struct Suggestion
    {
        QString text, explanation;
    };

    /// `store` returns false if the text was not taken; the field then goes back to its value.
    LineField(const QString &name, Storing storing, std::function<bool(const QString &)> store,
              QWidget *parent = nullptr);

    /// Leaves alone what the user is typing, unless the field is now about something else.
    void showValue(const QString &value, bool isOfOtherElement = false);
    /// Offers them in a menu, by a button in the field or the Down key.
    void setSuggestions(std::function<QList<Suggestion>()> suggestions);

protected:
    bool event(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void store();
    void suggest();

    Storing m_storing;
    std::function<bool(const QString &)> m_store;
    std::function<QList<Suggestion>()> m_suggestions;
    QString m_value;
    bool m_isStoring = false;
};

/// Asks for a name without blocking. `answer` is called only with one that is not empty.
void askForName(QWidget *parent, const QString &title, const QString &suggestion,
                const std::function<void(const QString &)> &answer);

} // namespace plib
