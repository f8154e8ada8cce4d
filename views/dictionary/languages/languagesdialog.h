#pragma once

#include "document/document.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QListWidget;

namespace plib {

/// Adds, removes and orders the languages of the whole dictionary. All that is chosen here is one undo step.
class LanguagesDialog : public QDialog
{
    Q_OBJECT

public:
    explicit LanguagesDialog(Document &document, QWidget *parent = nullptr);

private:
    void listChoices();
    void layOut();
    Language chosen() const;
    void listLanguages(qsizetype current);
    void showState();
    QStringList consequences();
    void apply();

    Document &m_document;
    QList<Language> m_present, m_wanted;
    QHash<QString, qsizetype> m_wordingCounts; ///< By tag, since counting reads every text.
    QListWidget *m_list;
    QComboBox *m_language, *m_country;
    QPushButton *m_add, *m_remove, *m_makeMain, *m_ok = nullptr;
    QLabel *m_consequences;
};

} // namespace plib
