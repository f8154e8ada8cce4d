#include "views/dictionary/bulk/bulkmodel.h"

#include "authoring/editing.h"
#include "authoring/inputerror.h"
#include "authoring/setting.h"
#include "document/files.h"
#include "tables/csvwriter.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/basics/roles.h"

namespace plib {
namespace {

/// The clipboard knows one kind of line end, so another kind is no change.
QString withLineFeeds(QString text)
{
    return text.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n');
}

} // namespace

BulkModel::BulkModel(Session &session, ElementKind kind, QObject *parent)
    : QAbstractTableModel(parent)
    , m_session(session)
    , m_kind(kind)
{
    follow(session.dictionary().ids(kind));
    connect(&session.document(), &Document::elementsChanged, this, &BulkModel::follow);
    connect(&session.document(), &Document::settingsChanged, this, &BulkModel::refreshCells);
    connect(&session.document(), &Document::baselineChanged, this, &BulkModel::refreshCells);
    connect(&session, &Session::languageChanged, this, [this] {
        forgetAllSearched();
        refreshCells();
    });
    connect(&m_idle, &QTimer::timeout, this, &BulkModel::readAhead);
}

const Element *BulkModel::find(ElementId id) const
{
    const Element *element = m_session.dictionary().find(id);
    return element && element->isDescribed && element->kind() == m_kind ? element : nullptr;
}

QString BulkModel::valueOf(ElementId id, const BulkColumn &column) const
{
    const Element *element = find(id);
    if (!element)
        return {};
    // A plain text answers for every language, and would pass for a translation.
    const auto text = infoOf(column.attribute).text;
    if (text && text(*element).isSet() && !text(*element).languages()
        && column.language != m_session.dictionary().languages().first())
        return {};
    return valueAsText(m_session.dictionary(), *element, column.attribute, column.language);
}

QString BulkModel::shownText(ElementId id, const BulkColumn &column) const
{
    switch (column.attribute) {
    case Attribute::Scope:
    case Attribute::Superclass:
    case Attribute::Categories:
    case Attribute::Conditions:
    case Attribute::DataType:
        // These are typed as codes, and read as names.
        return find(id) ? infoOf(column.attribute).print(m_session.printer(), *find(id)).toString() : QString();
    default:
        return valueOf(id, column);
    }
}

QString BulkModel::whyReadOnly(const QModelIndex &index) const
{
    const ElementId id = elementAt(index.row());
    const Element *element = find(id);
    if (!element)
        return {};
    const Document &document = m_session.document();
    const BulkColumn &column = m_columns[index.column()];
    if (document.isReadOnly())
        return tr("This dictionary is open only to be read.");
    if (!element->isEditable())
        return Printer::whyReadOnly(*element);
    if (!isSettable(*element, column.attribute, document.dictionary().edition()))
        return tr("A %1 has no “%2”.").arg(Printer::kind(*element), infoOf(column.attribute).label());
    if (const std::optional<Lock> lock = lockOn(document.comparison(), id, column.attribute))
        return tr("%1 Its page can unlock it.").arg(lock->explanation(document.comparison(), m_session.language()));
    if (infoOf(column.attribute).text
        && !writableLanguages(document.dictionary(), *element, column.attribute).contains(column.language))
        return tr("This text is not given in %1.").arg(column.language.name());
    return {};
}

void BulkModel::write(Dictionary &dictionary, const QModelIndex &cell, const QString &text) const
{
    const ElementId id = elementAt(cell.row());
    const BulkColumn &column = m_columns[cell.column()];
    if (!find(id) || withLineFeeds(text) == withLineFeeds(valueOf(id, column)))
        return;
    try {
        if (const QString why = whyReadOnly(cell); !why.isEmpty())
            throw InputError{why};
        changeElement(dictionary, id, [&](Element &element) {
            element = withValue(dictionary, element, column.attribute, column.language, text);
        });
    } catch (const InputError &error) {
        throw InputError{
            tr("Row %1 (“%2”), column “%3”: %4")
                .arg(QString::number(cell.row() + 1), m_session.printer().name(id), column.title, error.message)};
    }
}

bool BulkModel::paste(const QModelIndex &corner, const Block &block)
{
    qsizetype cells = 0, width = 0;
    bool isBlank = true;
    for (const QStringList &line : block) {
        cells += line.size();
        width = std::max(width, line.size());
        isBlank = isBlank && std::ranges::all_of(line, &QString::isEmpty);
    }
    const QString step =
        isBlank ? tr("Clear %Ln cell(s)", nullptr, int(cells)) : tr("Paste %Ln cell(s)", nullptr, int(cells));
    // With no field named, undo leaves the table in front.
    return m_session.document().edit(step, {}, [&](Maker &maker) {
        if (!corner.isValid())
            throw InputError{tr("First select the cell at which to paste.")};
        if (corner.row() + block.size() > rowCount()) {
            throw InputError{tr("The block would end in row %1, but the last row is %2. Pasting adds no elements.")
                                 .arg(corner.row() + block.size())
                                 .arg(rowCount())};
        }
        if (corner.column() + width > columnCount()) {
            throw InputError{
                tr("The block has %n column(s), and would run past the last one, “%1”.", nullptr, int(width))
                    .arg(m_columns.constLast().title)};
        }
        for (int row = 0; row < block.size(); ++row) {
            for (int column = 0; column < block[row].size(); ++column)
                write(maker.dictionary(), index(corner.row() + row, corner.column() + column), block[row][column]);
        }
    });
}

bool BulkModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    const QString step =
        tr("%1 of “%2”")
            .arg(m_columns[index.column()].title, m_session.printer().name(elementAt(index.row())).simplified());
    return m_session.document().edit(step, {},
                                     [&](Maker &maker) { write(maker.dictionary(), index, value.toString()); });
}

void BulkModel::exportCsv(const QString &path) const
{
    QStringList headings;
    for (const BulkColumn &column : m_columns)
        headings.append(column.title);
    writeSafely(path, [&](const ByteSink &write) {
        const CsvWriter csv(write, headings);
        for (const auto &row : m_rows) {
            QStringList cells;
            for (const BulkColumn &column : m_columns)
                cells.append(valueOf(row, column));
            csv.writeRow(cells);
        }
    });
}

int BulkModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int BulkModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_columns.size());
}

QVariant BulkModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const ElementId id = m_rows[index.row()];
    const BulkColumn &column = m_columns[index.column()];
    switch (role) {
    case Qt::DisplayRole:
        return onOneLine(shownText(id, column));
    case Qt::EditRole:
        return valueOf(id, column);
    case Qt::ToolTipRole: {
        const QString text = (shownText(id, column) + u"\n\n"_s + whyReadOnly(index)).trimmed();
        return text.isEmpty() ? QVariant() : toToolTip(text);
    }
    case Qt::AccessibleDescriptionRole:
        return whyReadOnly(index);
    case ElementRole:
        return QVariant::fromValue(id);
    default:
        return {};
    }
}

QVariant BulkModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole)
        return m_columns.value(section).title;
    if (orientation == Qt::Vertical && role == Qt::ToolTipRole && find(elementAt(section)))
        return toToolTip(tr("Double-click to open “%1”.").arg(m_session.printer().name(elementAt(section))));
    return QAbstractTableModel::headerData(section, orientation, role);
}

Qt::ItemFlags BulkModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     index.isValid() && whyReadOnly(index).isEmpty());
}

} // namespace plib
