#pragma once

#include "views/checking/problems/problemfilter.h"
#include "views/shared/basics/session.h"

#include <QAbstractItemModel>

#include <map>

namespace plib {

enum class Grouping : quint8 { ByRule, ByElement, None };

/// The findings that pass a filter, as a list or in groups. New ones come first, in groups of their own, so that a
/// problem that the user has just caused is not lost among hundreds. An edit touches only the rows of its element.
class ProblemsModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    enum Column { Subject, Message, Rule, ColumnCount };

    /// Names a group for as long as the grouping stays. Groups are in this order.
    struct GroupKey
    {
        bool isOld = false;
        Severity severity = Severity::Error;
        std::string_view rule;
        ElementId element;
        auto operator<=>(const GroupKey &) const = default;
    };

    explicit ProblemsModel(const Session &session, QObject *parent = nullptr);

    const ProblemFilter &filter() const { return m_sieve.filter(); }
    Grouping grouping() const { return m_grouping; }
    void arrange(const ProblemFilter &filter, Grouping grouping);

    bool isGroup(const QModelIndex &index) const { return index.isValid() && !index.internalPointer(); }
    GroupKey keyOf(const QModelIndex &group) const { return m_groups[group.row()]->key; }
    /// For a group, its first.
    const Finding &finding(const QModelIndex &index) const;
    /// Invalid if it is not shown. A finding is known by its place and rule, whatever its message has become.
    QModelIndex indexOf(const Finding &finding) const;
    QModelIndex indexOf(const GroupKey &key) const;

    QList<Finding> shownFindings() const;
    qsizetype shownCount() const { return m_shownCount; }
    qsizetype shownNewCount() const { return m_shownNewCount; }
    /// These three disregard the filter.
    qsizetype totalCount() const { return m_totalCount; }
    qsizetype newCount() const { return m_newCount; }
    const std::map<QLatin1StringView, qsizetype> &countsByRule() const { return m_countsByRule; }

    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void updated();
    /// A new finding has come into the list by an edit. Sent before updated(), for one of them.
    void problemCaused(const QModelIndex &index);

private:
    struct Row
    {
        bool isOld;
        ElementId element;
        QList<Finding> ofElement; ///< Shared with the checker, so a row is small and never dangles.
        qsizetype at;

        const Finding &finding() const { return ofElement[at]; }
        /// The rows of a group are in this order.
        std::pair<bool, ElementId> place() const { return {isOld, element}; }
    };

    struct Group
    {
        GroupKey key;
        std::vector<Row> rows;
    };

    // In problemsmodel.cpp: keeping the rows.
    GroupKey keyFor(const Finding &finding) const;
    int positionOf(const GroupKey &key) const;
    Group *findGroup(const GroupKey &key) const;
    void tally(const QList<Finding> &findings, int step);
    void listAll();
    void fillGroups();
    void update();
    void updateElement(ElementId id, const QList<Finding> &earlier);
    void replaceRows(const GroupKey &key, std::pair<bool, ElementId> place, std::vector<Row> rows);
    void spliceRows(Group &group, int first, int listedCount, const std::vector<Row> &rows);

    // In problemsmodeldata.cpp: showing them.
    Group *groupUnder(const QModelIndex &parent) const;
    QString text(const QModelIndex &index) const;
    QString textInFull(const QModelIndex &index) const;
    QString groupText(const Group &group, Column column) const;
    Severity severityOf(const QModelIndex &index) const;

    const Session &m_session;
    Findings m_findings;
    ProblemSieve m_sieve;
    Grouping m_grouping = Grouping::ByRule;
    /// An index points to the group that holds its row. Without grouping there is one, which stands for the root.
    std::vector<std::unique_ptr<Group>> m_groups;
    QList<ElementId> m_edited; ///< Their names may have changed, even if their findings have not.
    std::optional<Finding> m_caused;
    std::map<QLatin1StringView, qsizetype> m_countsByRule;
    qsizetype m_totalCount = 0, m_newCount = 0, m_shownCount = 0, m_shownNewCount = 0;
};

} // namespace plib
