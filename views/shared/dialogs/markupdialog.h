#pragma once

#include "dictionary/edition.h"
#include "dictionary/names.h"
#include "views/shared/dialogs/formdialog.h"

class QPlainTextEdit;

namespace plib {

/// Symbols, a formula or the spellings of units: each as plain text, and as SGML or MathML.
class MarkupDialog : public FormDialog
{
    Q_OBJECT

public:
    /// Opens at once. `answer` gets as many as there were, in their order.
    MarkupDialog(QWidget *parent, const QString &title, Edition edition, const QList<MathString> &former,
                 const std::function<void(const QList<MathString> &)> &answer);

private:
    struct Entry
    {
        MathString former;
        QLineEdit *text;
        QPlainTextEdit *markup;
        QString shownMarkup; ///< The field has its own idea of line ends and spaces.
    };

    QList<MathString> typed() const;

    QList<Entry> m_entries;
};

} // namespace plib
