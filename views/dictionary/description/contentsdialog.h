#pragma once

#include "views/shared/basics/session.h"
#include "views/shared/dialogs/formdialog.h"

class QCheckBox;
class QComboBox;

namespace plib {

class MappingList;
class RecordTable;

/// The header of a 1998 dictionary. Its lists of classes and suppliers keep themselves. It opens by itself.
class ContentsDialog : public FormDialog
{
    Q_OBJECT

public:
    ContentsDialog(QWidget *parent, Session &session, ElementId id);

private:
    QWidget *makeGeneralPage();
    QWidget *makeReferencesPage();
    QStringList supplierNames() const;
    /// Without its mappings.
    DictionaryContents typed() const;
    QString fault() const;
    void apply() const;

    Session &m_session;
    ElementId m_id;
    const Element m_element;
    const DictionaryContents m_former;
    QList<ElementId> m_suppliers;
    QComboBox *m_responsible = nullptr, *m_conformance = nullptr;
    QCheckBox *m_isComplete = nullptr, *m_isUpdate = nullptr;
    QLineEdit *m_version = nullptr, *m_revision = nullptr, *m_agreement = nullptr;
    RecordTable *m_references = nullptr;
    MappingList *m_mappings;
};

} // namespace plib
