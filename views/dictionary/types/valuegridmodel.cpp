#include "views/dictionary/types/valuegridmodel.h"

#include "authoring/citations.h"
#include "authoring/editing.h"
#include "authoring/inputerror.h"
#include "authoring/types.h"
#include "dictionary/inheritance.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/dialogs/formdialog.h"

namespace plib {

ValueGridModel::ValueGridModel(Session &session, QObject *parent)
    : QAbstractTableModel(parent)
    , m_session(session)
{
}

ElementId ValueGridModel::holderOf(const Dictionary &dictionary, ElementId id)
{
    const DataType *innermost = dictionary.find(id) ? innermostType(dictionary, dictionary[id].dataType()) : nullptr;
    if (!innermost || !innermost->valueList)
        return {};
    while (&ownInnermostType(dictionary[id]) != innermost)
        id = ownInnermostType(dictionary[id]).target;
    return id;
}

QList<ValueGridModel::Column> ValueGridModel::columnsOf(const ValueList &list) const
{
    const QList<Language> languages = list.languages ? list.languages->languages : QList<Language>();
    const Language main =
        languages.isEmpty() || languages.contains(m_session.language()) ? m_session.language() : languages.first();
    const auto in = [&languages](const QString &heading, const Language &language) {
        return languages.isEmpty() ? heading : tr("%1, %2").arg(heading, language.name());
    };
    QList<Column> columns{{Field::Code, {}, tr("Code")}};
    for (const Language &language : languages.isEmpty() ? QList{main} : languages)
        columns.append({Field::Meaning, language, in(tr("Meaning"), language)});
    columns +=
        {{Field::ShortName, main, in(tr("Short name"), main)}, {Field::Synonyms, main, in(tr("Synonyms"), main)}};
    if (m_session.dictionary().edition() == Edition::Of2012) {
        columns += {{Field::Definition, main, in(tr("Definition"), main)},
                    {Field::Status, {}, tr("Status")},
                    {Field::Identifier, {}, tr("Identifier")},
                    {Field::Deprecation, main, tr("Deprecated, because")}};
    }
    return columns << Column{Field::Source, main, tr("Source")} << Column{Field::Icon, {}, tr("Icon")};
}

void ValueGridModel::load(ElementId id)
{
    const ElementId holder = holderOf(m_session.dictionary(), id);
    const Box<ValueList> list = ownInnermostType(m_session.dictionary()[holder]).valueList;
    const QList<Column> columns = columnsOf(*list);
    if (holder != m_holder || columns != m_columns) {
        beginResetModel();
        std::tie(m_holder, m_list, m_columns) = std::tie(holder, list, columns);
        m_rows = int(list->values.size());
        m_findings.clear();
        endResetModel();
        return;
    }
    // Rows have no identity but their place, so they come and go at the end.
    const auto count = int(list->values.size());
    if (count < m_rows) {
        beginRemoveRows({}, count, m_rows - 1);
        m_rows = count;
        endRemoveRows();
    }
    m_list = list;
    if (m_rows > 0)
        emit dataChanged(index(0, 0), index(m_rows - 1, columnCount() - 1));
    if (count > m_rows) {
        beginInsertRows({}, m_rows, count - 1);
        m_rows = count;
        endInsertRows();
    }
}

int ValueGridModel::columnOf(const Language &language) const
{
    const auto found = std::ranges::find_if(m_columns, [&language](const Column &each) {
        return each.field == Field::Meaning && each.language == language;
    });
    return found == m_columns.end() ? 0 : int(found - m_columns.begin());
}

void ValueGridModel::markFindings()
{
    m_findings.clear();
    for (const Finding &finding : m_session.document().findings().of(m_holder)) {
        if (finding.attribute == Attribute::Values
            && (!m_findings.contains(finding.row) || finding.severity < m_findings[finding.row].severity))
            m_findings.insert(finding.row, finding);
    }
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, 0), {Qt::DecorationRole, Qt::ToolTipRole});
}

QString ValueGridModel::textOf(const ListedValue &value, const Column &column) const
{
    const ValueDetails details = value.details.valueOrDefault();
    switch (column.field) {
    case Field::Code:
        return Printer::code(value.code);
    case Field::Meaning:
        return value.meaning.preferred.in(column.language);
    case Field::ShortName:
        return value.meaning.shortName.in(column.language);
    case Field::Synonyms:
        return synonymsIn(value.meaning, column.language).join(u"; ");
    case Field::Definition:
        return details.definition.in(column.language);
    case Field::Source:
        return Citations(m_session.dictionary()).textOf(value.source, column.language);
    case Field::Icon:
        return Citations(m_session.dictionary()).textOf(value.meaning.icon);
    case Field::Status:
        return details.status.value_or(QString());
    case Field::Identifier:
        return details.identifier.value_or(QString());
    case Field::Deprecation:
        return details.deprecation.isDeprecated.value_or(false)
                   ? details.deprecation.interpretation.shown(column.language)
                   : QString();
    }
    return {};
}

void ValueGridModel::set(ListedValue &value, const Column &column, const QString &text, TypeKind kind,
                         Citations &citations) const
{
    if (text == textOf(value, column))
        return;
    const auto reword = [&](Text &optional) {
        optional = optional.with(column.language, text, value.meaning.languages);
        optional = optional.isBlank() ? Text() : optional;
    };
    ValueDetails details = value.details.valueOrDefault();
    switch (column.field) {
    case Field::Code:
        if (text.isEmpty())
            throw InputError{tr("A value needs a code.")};
        value.code = codeFrom(text, kind);
        break;
    case Field::Meaning:
        value.meaning.preferred = value.meaning.preferred.with(column.language, text, value.meaning.languages);
        break;
    case Field::ShortName:
        reword(value.meaning.shortName);
        break;
    case Field::Synonyms:
        value.meaning = withSynonyms({.names = value.meaning}, column.language, itemsOfLine(text)).names;
        break;
    case Field::Definition:
        reword(details.definition);
        break;
    case Field::Source:
        value.source = citations.sourceFrom(text, value.source, column.language);
        break;
    case Field::Icon:
        value.meaning.icon = citations.iconFrom(text, value.meaning.icon);
        break;
    case Field::Status:
    case Field::Identifier:
        (column.field == Field::Status ? details.status : details.identifier) =
            text.isEmpty() ? std::nullopt : std::optional(text);
        break;
    case Field::Deprecation:
        details.deprecation = text.isEmpty() ? Deprecation()
                                             : Deprecation{true, details.deprecation.interpretation.with(
                                                                     column.language, text, value.meaning.languages)};
    }
    value.details = details == ValueDetails() ? Box<ValueDetails>() : details;
}

bool ValueGridModel::change(const std::function<void(ValueList &, TypeKind)> &how)
{
    return m_session.document().editElement(
        {m_holder, Attribute::Values, m_session.language()}, [&how](Element &element) {
            changeInnermostType(element, [&how](DataType &type) {
                changeBox(type.valueList, [&](ValueList &list) { how(list, type.kind); });
            });
        });
}

bool ValueGridModel::insertValue(int row)
{
    return change(
        [&](ValueList &list, TypeKind kind) { list.values.insert(row, nextValue(list, kind, m_session.language())); });
}

bool ValueGridModel::removeValues(int first, int count)
{
    return change([&](ValueList &list, TypeKind) {
        if (count >= list.values.size())
            throw InputError{
                tr("A value list needs at least one value. To be rid of it, choose another kind of type.")};
        list.values.remove(first, count);
    });
}

bool ValueGridModel::moveValues(int first, int count, int step)
{
    return first + step >= 0 && first + count + step <= rowCount() && change([&](ValueList &list, TypeKind) {
               step < 0 ? list.values.move(first - 1, first + count - 1) : list.values.move(first + count, first);
           });
}

bool ValueGridModel::paste(int row, int column, Block block)
{
    if (block.size() > 1
        && block.first().first().trimmed().compare(m_columns[column].heading, Qt::CaseInsensitive) == 0)
        block.removeFirst();
    return change([&](ValueList &list, TypeKind kind) {
        Citations citations(m_session.dictionary());
        ListedValue blank = nextValue(list, kind, m_session.language());
        qint64 nextCode = Printer::code(blank.code).toLongLong();
        for (qsizetype line = 0, at = row; line < block.size(); ++line) {
            const bool isNew = at >= list.values.size();
            if (isNew && block[line].join(u"").trimmed().isEmpty())
                continue;
            if (isNew) {
                blank.code = codeFrom(QString::number(nextCode++), kind);
                list.values.append(blank);
            }
            for (qsizetype cell = 0; cell < block[line].size(); ++cell) {
                try {
                    if (column + cell < m_columns.size())
                        set(list.values[at], m_columns[column + cell], block[line][cell].trimmed(), kind, citations);
                    else if (!block[line][cell].trimmed().isEmpty())
                        throw InputError{tr("The table has no column for it.")};
                } catch (const InputError &error) {
                    throw InputError{
                        tr("Nothing was pasted. Row %1, column %2: %3").arg(line + 1).arg(cell + 1).arg(error.message)};
                }
            }
            ++at;
        }
    });
}

Block ValueGridModel::all() const
{
    Block block(rowCount() + 1);
    for (const Column &column : m_columns) {
        block.first().append(column.heading);
        for (int row = 0; row < rowCount(); ++row)
            block[row + 1].append(textOf(m_list->values[row], column));
    }
    return block;
}

int ValueGridModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : m_rows;
}

int ValueGridModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_columns.size());
}

QVariant ValueGridModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const auto finding = index.column() == 0 ? m_findings.constFind(index.row()) : m_findings.cend();
    const auto text = [&] { return textOf(m_list->values[index.row()], m_columns[index.column()]); };
    switch (role) {
    case Qt::DisplayRole:
        return onOneLine(text());
    case Qt::EditRole:
        return text();
    case Qt::ToolTipRole:
        return toToolTip(finding != m_findings.cend() ? finding->message : text());
    case Qt::DecorationRole:
        return finding != m_findings.cend() ? QVariant(Marks::sign(finding->severity)) : QVariant();
    default:
        return {};
    }
}

QVariant ValueGridModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole)
        return m_columns.value(section).heading;
    return QAbstractTableModel::headerData(section, orientation, role);
}

Qt::ItemFlags ValueGridModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index)
           | (index.isValid() && m_session.canEdit(m_holder) ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool ValueGridModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    return index.isValid() && role == Qt::EditRole && change([&](ValueList &list, TypeKind kind) {
               Citations citations(m_session.dictionary());
               if (index.row() < list.values.size())
                   set(list.values[index.row()], m_columns[index.column()], value.toString(), kind, citations);
           });
}

} // namespace plib
