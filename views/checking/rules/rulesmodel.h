#pragma once

#include "document/document.h"

#include <QAbstractTableModel>

namespace plib {

enum class RuleScope : quint8 { All, On, Off, NotChecked };

/// The rules of a document's edition. Those that the product checks have a tick, which turns them on and off.
class RulesModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { Id, State, Explanation, ColumnCount };

    explicit RulesModel(Document &document, QObject *parent = nullptr);

    /// Lists those that have every word of the query. Rows stay when their ticks change.
    void list(const QString &query, RuleScope scope);
    const RuleInfo &rule(int row) const { return *m_rules[row]; }
    /// Whether and how the rule is checked, as a sentence.
    QString coverageOf(const RuleInfo &rule) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    bool isOn(const RuleInfo &rule) const;
    bool isIn(const RuleInfo &rule, RuleScope scope) const;
    QString stateOf(const RuleInfo &rule) const;
    QString text(const RuleInfo &rule, Column column) const;

    Document &m_document;
    QList<const RuleInfo *> m_rules;
};

} // namespace plib
