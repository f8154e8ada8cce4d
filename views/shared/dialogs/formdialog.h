#pragma once

#include <QDialog>

#include <functional>
#include <optional>

class QFormLayout;
class QLineEdit;

namespace plib {

/// Labelled fields above OK and Cancel. While something is amiss it says what, and OK is off. It deletes itself.
class FormDialog : public QDialog
{
    Q_OBJECT

public:
    /// A sentence, or nothing if all is well.
    using Fault = std::function<QString()>;

    FormDialog(const QString &title, QWidget *parent);

    QFormLayout &form() const { return *m_form; }
    void addHeading(const QString &text);
    /// `label` may have a mnemonic. The row goes into `form` if one is given.
    void addField(const QString &label, const char *name, QWidget *field, QFormLayout *form = nullptr);
    QLineEdit *addLine(const QString &label, const char *name, const QString &text = {}, QFormLayout *form = nullptr);

    /// Opens it, once all fields are there.
    void ask(Fault fault, const std::function<void()> &apply);

signals:
    /// Lines send it by themselves; connect other fields to it.
    void changed();

private:
    QFormLayout *m_form;
};

/// What was typed for an optional value. One that was left alone stays as it was, even if it is set and empty.
std::optional<QString> optionalFrom(const QString &typed, const std::optional<QString> &former);
/// What stands between the semicolons of a line, trimmed, and without the empty ones.
QStringList itemsOfLine(const QString &line);

} // namespace plib
