#pragma once

#include "views/shared/basics/session.h"
#include "views/shared/dialogs/formdialog.h"

namespace plib {

class RecordTable;

/// What a value list says of itself: its source and terms, and in the 2012 edition its definition and icon.
class ValueListDialog : public FormDialog
{
    Q_OBJECT

public:
    /// Opens at once. `holder` is the element that has the list.
    ValueListDialog(QWidget *parent, Session &session, ElementId holder);

private:
    QString inLanguage(const QString &label, const Language &language) const;
    void addTerms();
    /// Throws InputError.
    void readInto(ValueList &list) const;
    QList<Names> readTerms() const;

    Session &m_session;
    const ValueList m_former;
    QList<Language> m_languages;
    Language m_main;
    QList<QLineEdit *> m_definitions;
    QLineEdit *m_source = nullptr, *m_icon = nullptr;
    RecordTable *m_terms = nullptr;
};

} // namespace plib
