#pragma once

#include "reports/outline.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QToolButton;

namespace plib {

class CompareFilterBar : public QWidget
{
    Q_OBJECT

public:
    explicit CompareFilterBar(QWidget *parent = nullptr);

    /// Offers its branches and languages. The choices stay as far as they still exist; no signal is sent.
    void setOutline(const Outline &outline);
    ReviewFilter filter() const;
    void setFilter(const ReviewFilter &filter);

signals:
    void changed();

private:
    void showFilter(const ReviewFilter &filter);

    QComboBox *m_verdict, *m_kind, *m_branch, *m_language;
    QCheckBox *m_ownOnly, *m_wronglyNumbered;
    QToolButton *m_clear;
    QList<ElementId> m_branches;
    QList<Language> m_languages;
};

} // namespace plib
