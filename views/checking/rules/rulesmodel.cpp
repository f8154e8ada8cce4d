#include "views/checking/rules/rulesmodel.h"

#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"

namespace plib {
namespace {

bool hasSwitch(const RuleInfo &rule)
{
    return rule.coverage == Coverage::Checked || rule.coverage == Coverage::OffByDefault;
}

} // namespace

RulesModel::RulesModel(Document &document, QObject *parent)
    : QAbstractTableModel(parent)
    , m_document(document)
{
    list({}, RuleScope::All);
    connect(&document, &Document::settingsChanged, this, [this] {
        if (!m_rules.isEmpty())
            emit dataChanged(index(0, Id), index(rowCount() - 1, State));
    });
}

void RulesModel::list(const QString &query, RuleScope scope)
{
    const QStringList words = query.split(u' ', Qt::SkipEmptyParts);
    const Edition edition = m_document.dictionary().edition();
    beginResetModel();
    m_rules.clear();
    for (const RuleInfo &rule : allRules()) {
        if (rule.onlyIn.value_or(edition) != edition || !isIn(rule, scope))
            continue;
        const QString terms =
            QStringList{text(rule, Id), stateOf(rule), rule.explanation(), QString::fromUtf8(rule.clause)}.join(u' ');
        if (std::ranges::all_of(words, [&](const QString &word) { return terms.contains(word, Qt::CaseInsensitive); }))
            m_rules.append(&rule);
    }
    // Those that can be turned on and off are what most people come for.
    std::stable_partition(m_rules.begin(), m_rules.end(), [](const RuleInfo *rule) { return hasSwitch(*rule); });
    endResetModel();
}

bool RulesModel::isOn(const RuleInfo &rule) const
{
    return m_document.ruleSelection().isOn(rule);
}

bool RulesModel::isIn(const RuleInfo &rule, RuleScope scope) const
{
    switch (scope) {
    case RuleScope::All:
        break;
    case RuleScope::On:
        return hasSwitch(rule) && isOn(rule);
    case RuleScope::Off:
        return hasSwitch(rule) && !isOn(rule);
    case RuleScope::NotChecked:
        return rule.coverage == Coverage::NotChecked;
    }
    return true;
}

QString RulesModel::stateOf(const RuleInfo &rule) const
{
    switch (rule.coverage) {
    case Coverage::Checked:
        return isOn(rule) ? Marks::name(rule.severity) : tr("Turned off");
    case Coverage::OffByDefault:
        return isOn(rule) ? Marks::name(rule.severity) : tr("Off by default");
    case Coverage::ByTwin:
        return tr("By another rule");
    case Coverage::NeverFalse:
        return tr("Cannot fail");
    case Coverage::NotChecked:
        return tr("Not checked");
    }
    return {};
}

QString RulesModel::coverageOf(const RuleInfo &rule) const
{
    switch (rule.coverage) {
    case Coverage::Checked:
        return isOn(rule) ? tr("Checked as you type.") : tr("Turned off for this file.");
    case Coverage::OffByDefault:
        return isOn(rule) ? tr("Turned on for this file; it is off by default.")
                          : tr("Off by default. Tick it to check this file.");
    case Coverage::ByTwin:
        return tr("Whatever breaks this rule also breaks %1, which is reported in its place.")
            .arg(QLatin1StringView(rule.twin));
    case Coverage::NeverFalse:
        return tr("Needs no check: it cannot fail, or an erratum sets it aside.");
    case Coverage::NotChecked:
        return tr("Not checked: it is about functional models or geometry.");
    }
    return {};
}

QString RulesModel::text(const RuleInfo &rule, Column column) const
{
    if (column == Id)
        return QLatin1StringView(rule.id);
    return column == State ? stateOf(rule) : rule.explanation();
}

int RulesModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_rules.size());
}

int RulesModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

Qt::ItemFlags RulesModel::flags(const QModelIndex &index) const
{
    const bool hasTick = index.column() == Id && hasSwitch(rule(index.row())) && !m_document.isReadOnly();
    return QAbstractTableModel::flags(index) | (hasTick ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

QVariant RulesModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const RuleInfo &shown = rule(index.row());
    const auto column = Column(index.column());
    if (role == Qt::DisplayRole)
        return onOneLine(text(shown, column));
    if (role == Qt::ToolTipRole)
        return toToolTip(column == State ? coverageOf(shown) : text(shown, column));
    if (role == Qt::CheckStateRole && column == Id && hasSwitch(shown))
        return isOn(shown) ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::DecorationRole && column == State && isIn(shown, RuleScope::On))
        return Marks::sign(shown.severity);
    return {};
}

bool RulesModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    m_document.setRuleOn(rule(index.row()), value.toInt() == Qt::Checked);
    return true;
}

QVariant RulesModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Rule"), tr("Check"), tr("What it asks")}.value(section);
}

} // namespace plib
