// SpreadsheetML (ECMA-376, part 1, clause 18). liborcus would read it too, but passes over inline strings and error
// values in silence, and has no vcpkg port for Windows.
#include "tables/sheetbuilder.h"
#include "tables/sumformula.h"
#include "tables/xlsxtext.h"
#include "tables/xmlpackage.h"

#include <QDir>
#include <QHash>

#include <cmath>

namespace plib {
namespace {

struct XlsxReader
{
    Q_DECLARE_TR_FUNCTIONS(XlsxReader)
};

QByteArrayView viewOf(std::string_view text)
{
    return {text.data(), qsizetype(text.size())};
}

/// For the names that every cell has: comparing them as texts calls memcmp() millions of times.
bool isNamedBy(std::string_view name, char letter)
{
    return name.size() == 1 && name.front() == letter;
}

/// For the small parts: every element, with its attributes.
class TagList : public XmlListener
{
public:
    struct Tag
    {
        QByteArray name, parent;
        QHash<QByteArray, QByteArray> attributes;
    };
    QList<Tag> tags;

    TagList(XmlPackage &package, const QByteArray &path) { package.read(path, *this); }

    void attribute(std::string_view name, std::string_view value) final
    {
        m_attributes.insert(viewOf(name).toByteArray(), viewOf(value).toByteArray());
    }
    void open(std::string_view name) final
    {
        constexpr qsizetype most = 1'000'000;
        if (tags.size() == most)
            throw FileError(XlsxReader::tr("It has more than the limit of %L1 styles, names or sheets.").arg(most));
        tags.append({viewOf(name).toByteArray(), m_open.value(m_open.size() - 1), std::exchange(m_attributes, {})});
        m_open.append(tags.constLast().name);
    }
    void close(std::string_view) final { m_open.resize(std::max(m_open.size() - 1, qsizetype(0))); }

private:
    QHash<QByteArray, QByteArray> m_attributes;
    QByteArrayList m_open;
};

struct PartRelation
{
    QByteArray id, kind, path;
};

QList<PartRelation> relationsOf(XmlPackage &package, const QByteArray &part)
{
    const QByteArray folder = part.left(part.lastIndexOf('/') + 1);
    const QByteArray list = folder + "_rels/" + part.mid(folder.size()) + ".rels";
    QList<PartRelation> relations;
    for (const TagList::Tag &tag : package.contains(list) ? TagList(package, list).tags : QList<TagList::Tag>()) {
        const QByteArray type = tag.attributes["Type"], target = tag.attributes["Target"];
        const QByteArray path = target.startsWith('/') ? target.mid(1) : folder + target;
        relations.append({tag.attributes["Id"], type.mid(type.lastIndexOf('/') + 1),
                          QDir::cleanPath(QString::fromUtf8(path)).toUtf8()});
    }
    return relations;
}

QByteArray pathOfKind(const QList<PartRelation> &relations, QByteArrayView kind)
{
    const auto found = std::ranges::find_if(relations, [kind](const PartRelation &each) { return each.kind == kind; });
    return found == relations.end() ? QByteArray() : found->path;
}

void readStyles(XmlPackage &package, const QByteArray &path, BookStyles &styles)
{
    for (const TagList::Tag &tag : TagList(package, path).tags) {
        const int id = tag.attributes["numFmtId"].toInt();
        if (tag.parent == "numFmts")
            styles.defineFormat(id, unescapedText(tag.attributes["formatCode"].toStdString()));
        else if (tag.parent == "cellXfs")
            styles.addStyle(id);
    }
}

/// Gathers the text of a cell or a shared string, without its phonetic guide.
class TextGatherer : public XmlListener
{
public:
    void text(std::string_view text) override
    {
        if (m_isInText)
            gathered += text;
    }
    void open(std::string_view name) override
    {
        m_isInGuide = m_isInGuide || name == "rPh";
        m_isInText = !m_isInGuide && (isNamedBy(name, 'v') || isNamedBy(name, 't'));
    }
    void close(std::string_view name) override
    {
        m_isInText = false;
        m_isInGuide = m_isInGuide && name != "rPh";
    }

protected:
    std::string gathered;

private:
    bool m_isInText = false, m_isInGuide = false;
};

class SharedStrings : public TextGatherer
{
public:
    QStringList strings;

    void attribute(std::string_view, std::string_view) final {}
    void close(std::string_view name) final
    {
        TextGatherer::close(name);
        if (name == "si")
            strings.append(unescapedText(std::exchange(gathered, {})));
    }
};

/// Takes the letters of a column from the front of a place such as "AB12". Gives -1 if there are none.
qsizetype takeColumn(std::string_view &place)
{
    qsizetype column = 0;
    for (; !place.empty() && place.front() >= 'A' && column <= sheetlimits::columns; place.remove_prefix(1))
        column = column * 26 + (place.front() & 0x1F);
    return column - 1;
}

CellPlace placeNamed(std::string_view name)
{
    const qsizetype column = takeColumn(name);
    return {qsizetype(viewOf(name).toInt()) - 1, column};
}

/// A range of whole rows or columns, such as "A:C", runs from edge to edge.
MergedCells rangeNamed(std::string_view name)
{
    const size_t colon = name.find(':');
    const CellPlace first = placeNamed(name.substr(0, colon));
    const CellPlace last = placeNamed(name.substr(colon + 1));
    return {{std::max(first.row, qsizetype(0)), std::max(first.column, qsizetype(0))},
            {last.row < 0 ? sheetlimits::rows : last.row, last.column < 0 ? sheetlimits::columns : last.column}};
}

class SheetReader : public TextGatherer
{
public:
    SheetReader(SheetBuilder &sheet, const QStringList &strings)
        : m_sheet(sheet)
        , m_strings(strings)
    {
    }

    void attribute(std::string_view name, std::string_view value) final
    {
        if (isNamedBy(name, 'r') || name == "ref")
            m_next.place = value;
        else if (isNamedBy(name, 't'))
            m_next.type = value;
        else if (isNamedBy(name, 's'))
            m_next.style = viewOf(value).toInt();
        else if (name == "si")
            m_next.sharedFormula = viewOf(value).toInt();
        else if (name == "hidden")
            m_next.isHidden |= value == "1" || value == "true";
        else if (name == "ht" || name == "width")
            m_next.isHidden |= !value.empty() && viewOf(value).toDouble() <= 0;
        else if (name == "min")
            m_next.firstColumn = viewOf(value).toInt();
        else if (name == "max")
            m_next.lastColumn = viewOf(value).toInt();
    }

    void open(std::string_view name) final
    {
        TextGatherer::open(name);
        if (isNamedBy(name, 'c')) {
            openCell();
        } else if (name == "row") {
            m_place.row = m_next.place.empty() ? m_place.row + 1 : qsizetype(viewOf(m_next.place).toInt()) - 1;
            m_place.column = -1;
            if (m_next.isHidden)
                m_sheet.hideRow(m_place.row);
        } else if (isNamedBy(name, 'f')) {
            m_hasFormula = m_isInFormula = true;
            m_formula.clear();
            m_sharedFormula = m_next.sharedFormula;
        } else if (name == "col" && m_next.isHidden) {
            m_sheet.hideColumns(m_next.firstColumn - 1, m_next.lastColumn - 1);
        } else if (name == "mergeCell") {
            m_sheet.merge(rangeNamed(m_next.place));
        }
        m_next.clear();
    }

    void text(std::string_view text) final
    {
        if (m_isInFormula)
            m_formula += text;
        else
            TextGatherer::text(text);
    }

    void close(std::string_view name) final
    {
        TextGatherer::close(name);
        m_isInFormula = false;
        if (!isNamedBy(name, 'c'))
            return;
        const bool isSum = m_hasFormula && formulaIsSum();
        if (!gathered.empty())
            m_sheet.store(m_place, gatheredCell(), m_style, isSum);
        else if (m_hasFormula && m_type != "str")
            m_sheet.store(m_place, SheetBuilder::missingResult(), m_style, isSum);
    }

private:
    /// Of the element that opens next.
    struct Attributes
    {
        std::string place, type;
        int style = 0, sharedFormula = -1;
        qsizetype firstColumn = 0, lastColumn = 0;
        bool isHidden = false;

        void clear()
        {
            place.clear();
            type.clear();
            style = 0;
            sharedFormula = -1;
            isHidden = false;
        }
    };

    void openCell()
    {
        m_type = m_next.type;
        m_style = m_next.style;
        m_hasFormula = false;
        gathered.clear();
        std::string_view place = m_next.place;
        const qsizetype column = takeColumn(place);
        m_place.column = column >= 0 ? column : m_place.column + 1;
    }

    /// Of the cells that share a formula, only the first has its text.
    bool formulaIsSum()
    {
        if (m_formula.empty())
            return m_sharedSums.value(m_sharedFormula).sumsUpAbove(m_place);
        const SumFormula sum = SumFormula::fromText(viewOf(m_formula), m_place);
        if (m_sharedFormula >= 0 && !sum.references.isEmpty())
            m_sharedSums.insert(m_sharedFormula, sum);
        return sum.sumsUpAbove(m_place);
    }

    SheetCell gatheredCell() const
    {
        const std::string_view type = m_type;
        bool isRead = true;
        if (type.empty() || type == "n") {
            const double number = viewOf(gathered).toDouble(&isRead);
            return isRead && std::isfinite(number) ? SheetCell(number) : SheetError{unescapedText(gathered)};
        }
        if (type == "s") {
            const int index = viewOf(gathered).toInt(&isRead);
            if (!isRead || index < 0 || index >= m_strings.size())
                m_sheet.failForMissingText(m_place);
            return m_strings.at(index);
        }
        if (type == "b")
            return gathered != "0" && gathered != "false";
        QString text = unescapedText(gathered);
        if (type == "e")
            return SheetError{text};
        if (const QDateTime time = type == "d" ? QDateTime::fromString(text, Qt::ISODate) : QDateTime(); time.isValid())
            return dateCell({time.date(), time.time(), Qt::UTC});
        return text;
    }

    SheetBuilder &m_sheet;
    const QStringList &m_strings;
    QHash<int, SumFormula> m_sharedSums;
    Attributes m_next;

    // Of the current cell.
    CellPlace m_place{-1, -1};
    std::string m_type, m_formula;
    int m_style = 0, m_sharedFormula = -1;
    bool m_hasFormula = false, m_isInFormula = false;
};

} // namespace

Workbook readXlsx(const QByteArray &bytes, const Progress &progress)
{
    XmlPackage package(bytes);
    const QByteArray main = pathOfKind(relationsOf(package, {}), "officeDocument");
    const QString noWorkbook = XlsxReader::tr("It is an archive, but no XLSX workbook. Save it as .xlsx or .csv.");
    if (!main.endsWith(".xml"))
        throw FileError(noWorkbook);
    const QList<PartRelation> relations = relationsOf(package, main);

    SharedStrings shared;
    if (const QByteArray path = pathOfKind(relations, "sharedStrings"); package.contains(path))
        package.read(path, shared, progress.stage(0, 0.1));
    BookStyles styles;
    if (const QByteArray path = pathOfKind(relations, "styles"); package.contains(path))
        readStyles(package, path, styles);
    QHash<QByteArray, QByteArray> sheetPaths;
    for (const PartRelation &relation : relations) {
        if (relation.kind == "worksheet")
            sheetPaths.insert(relation.id, relation.path);
    }

    Workbook workbook;
    CellCount count;
    const double share = 0.9 / double(std::max(sheetPaths.size(), qsizetype(1)));
    for (const TagList::Tag &tag : TagList(package, main).tags) {
        if (const QByteArray flag = tag.attributes["date1904"]; tag.name == "workbookPr" && !flag.isEmpty())
            styles.countsFrom1904 = flag == "1" || flag == "true";
        const QByteArray path = tag.name == "sheet" ? sheetPaths.take(tag.attributes["id"]) : QByteArray();
        if (path.isEmpty())
            continue;
        const double from = 0.1 + share * double(workbook.sheets.size());
        SheetBuilder sheet(unescapedText(tag.attributes["name"].toStdString()), styles, count);
        SheetReader reader(sheet, shared.strings);
        package.read(path, reader, progress.stage(from, from + share));
        workbook.sheets.append(sheet.finish());
        workbook.sheets.last().isHidden = tag.attributes.value("state", "visible") != "visible";
    }
    if (workbook.sheets.isEmpty())
        throw FileError(noWorkbook);
    return workbook;
}

} // namespace plib
