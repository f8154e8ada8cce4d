#pragma once

#include "dictionary/printer.h"

#include <QAbstractListModel>
#include <QDialog>
#include <QSet>

class QDialogButtonBox;
class QLineEdit;
class QListView;

namespace plib {

/// Elements by name and code, narrowed by a filter; with ticks, if several can be chosen.
class ChoiceModel : public QAbstractListModel
{
    Q_OBJECT

public:
    ChoiceModel(Language language, bool hasTicks, QObject *parent);

    void setChoices(Dictionary dictionary, QList<ElementId> choices, QList<ElementId> ticked = {});
    void setFilter(const QString &filter);
    /// In the order in which they were ticked.
    const QList<ElementId> &ticked() const { return m_ticked; }
    ElementId at(const QModelIndex &index) const { return m_shown.value(index.row()); }
    QModelIndex indexOf(ElementId id) const { return index(int(m_shown.indexOf(id))); }

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

private:
    QString textOf(ElementId id) const;

    Dictionary m_dictionary;
    Language m_language;
    bool m_hasTicks;
    QString m_filter;
    QList<ElementId> m_choices, m_shown, m_ticked;
};

/// Asks for one or several of the elements that would be valid. It does not block, and deletes itself.
class ElementPicker : public QDialog
{
    Q_OBJECT

public:
    struct Question
    {
        QString title;
        QString whenNone; ///< What to do if there is nothing to choose from.
        QList<ElementId> choices, chosen;
    };

    static void askForOne(QWidget *parent, const Printer &printer, const Question &question,
                          const std::function<void(ElementId)> &answer);
    static void askForSeveral(QWidget *parent, const Printer &printer, const Question &question,
                              const std::function<void(const QList<ElementId> &)> &answer);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    ElementPicker(QWidget *parent, const Printer &printer, const Question &question, bool takesSeveral);

    ChoiceModel *m_model;
    QLineEdit *m_filter;
    QListView *m_list;
};

} // namespace plib
