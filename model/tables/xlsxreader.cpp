// SpreadsheetML (ECMA-376, part 1, clause 18). liborcus would read it too, but passes over inline strings and error
// values in silence, and has no vcpkg port for Windows.
#include "tables/workbook.h"
#include "tables/xmlpackage.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace plib {
namespace {

using namespace Qt::StringLiterals;

struct XlsxReader
{
    Q_DECLARE_TR_FUNCTIONS(XlsxReader)
};

QByteArrayView viewOf(std::string_view text)
{
    return {text.data(), qsizetype(text.size())};
}

/// Characters that XML cannot hold are spelt "_x000D_".
QString unescapedText(const std::string &utf8)
{
    QString text = QString::fromStdString(utf8);
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    for (qsizetype index = 0; index < text.size(); ++index) {
        const QStringView ahead = QStringView(text).mid(index, 7);
        bool isEscape = ahead.size() == 7 && ahead.startsWith(u"_x") && ahead.endsWith(u'_');
        const ushort code = isEscape ? ahead.sliced(2, 4).toUShort(&isEscape, 16) : 0;
        plain += isEscape ? QChar(code) : text.at(index);
        index += isEscape ? 6 : 0;
    }
    return plain;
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

/// Where the number in a cell is not what the user sees.
struct NumberLook
{
    enum class Kind : quint8 { Plain, Date, Percent, Padded } kind = Kind::Plain;
    int digits = 0;
};

NumberLook lookOfFormat(int id, QString code)
{
    if (code.isEmpty()) {
        const bool isDate =
            (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
        return {isDate                ? NumberLook::Kind::Date
                : id == 9 || id == 10 ? NumberLook::Kind::Percent
                                      : NumberLook::Kind::Plain};
    }
    if (code.size() > 1 && code.count(u'0') == code.size())
        return {NumberLook::Kind::Padded, int(code.size())};
    static const QRegularExpression literals(uR"("[^"]*"|[\\_*].|\[[^\]]*\]|General)"_s,
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dateLetter(u"[ymdhs]"_s, QRegularExpression::CaseInsensitiveOption);
    code.remove(literals);
    return {code.contains(dateLetter) ? NumberLook::Kind::Date
            : code.contains(u'%')     ? NumberLook::Kind::Percent
                                      : NumberLook::Kind::Plain};
}

QList<NumberLook> looksOfStyles(XmlPackage &package, const QByteArray &path)
{
    QHash<int, QString> codes;
    QList<NumberLook> looks;
    for (const TagList::Tag &tag : TagList(package, path).tags) {
        const int id = tag.attributes["numFmtId"].toInt();
        if (tag.parent == "numFmts")
            codes.insert(id, QString::fromUtf8(tag.attributes["formatCode"].left(255))); // Excel's own limit.
        else if (tag.parent == "cellXfs")
            looks.append(lookOfFormat(id, codes.value(id)));
    }
    return looks;
}

/// Gathers the text of a cell or a shared string, without its phonetic guide.
class TextGatherer : public XmlListener
{
public:
    void text(std::string_view text) final
    {
        if (m_isInText)
            gathered += text;
    }
    void open(std::string_view name) override
    {
        m_isInGuide = m_isInGuide || name == "rPh";
        m_isInText = !m_isInGuide && (name == "v" || name == "t");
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

struct BookTables
{
    QStringList strings;
    QList<NumberLook> looks;
    bool countsFrom1904 = false;
    qint64 cells = 0, filledCells = 0;
};

class SheetReader : public TextGatherer
{
public:
    SheetReader(Sheet &sheet, BookTables &book)
        : m_sheet(sheet)
        , m_book(book)
    {
    }

    void attribute(std::string_view name, std::string_view value) final
    {
        if (name == "r")
            m_next.place = value;
        else if (name == "t")
            m_next.type = value;
        else if (name == "s")
            m_next.style = viewOf(value).toInt();
    }

    void open(std::string_view name) final
    {
        TextGatherer::open(name);
        if (name == "c") {
            m_cell = m_next;
            gathered.clear();
            m_hasFormula = false;
            moveToCell(m_cell.place);
        } else if (name == "row") {
            m_row = m_next.place.empty() ? m_row + 1 : viewOf(m_next.place).toInt() - 1;
            m_column = -1;
        } else if (name == "f") {
            m_hasFormula = true;
        }
        m_next.place.clear();
        m_next.type.clear();
        m_next.style = 0;
    }

    void close(std::string_view name) final
    {
        TextGatherer::close(name);
        if (name != "c")
            return;
        if (!gathered.empty())
            store(gatheredCell());
        else if (m_hasFormula && m_cell.type != "str")
            store(SheetError{XlsxReader::tr("a formula without a result")});
    }

private:
    struct Attributes
    {
        std::string place, type;
        int style = 0;
    };

    void moveToCell(std::string_view place)
    {
        qsizetype column = 0;
        for (; !place.empty() && place.front() >= 'A' && column <= sheetlimits::columns; place.remove_prefix(1))
            column = column * 26 + (place.front() & 0x1F);
        m_column = column > 0 ? column - 1 : m_column + 1;
    }

    [[noreturn]] void fail(const QString &cause) const
    {
        throw FileError(XlsxReader::tr("Sheet “%1”, row %2, column %3: %4")
                            .arg(m_sheet.name, QString::number(m_row + 1), columnLetters(m_column), cause));
    }

    SheetCell gatheredCell() const
    {
        const std::string_view type = m_cell.type;
        bool isRead = true;
        if (type.empty() || type == "n") {
            const double number = viewOf(gathered).toDouble(&isRead);
            return isRead && std::isfinite(number) ? asSeen(number) : SheetError{unescapedText(gathered)};
        }
        if (type == "s") {
            const int index = viewOf(gathered).toInt(&isRead);
            if (!isRead || index < 0 || index >= m_book.strings.size())
                fail(XlsxReader::tr("the workbook is damaged, and lacks the cell's text."));
            return m_book.strings.at(index);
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

    static SheetCell dateCell(const QDateTime &time)
    {
        return time.time() == QTime(0, 0) ? SheetCell(time.date()) : time;
    }

    SheetCell asSeen(double number) const
    {
        constexpr double lastDay = 2958465, secondsOfDay = 86400, falseLeapDay = 60;
        const NumberLook look = m_book.looks.value(m_cell.style);
        if (look.kind == NumberLook::Kind::Percent)
            return QString::number(number * 100, 'g', 15) + u'%';
        if (look.kind == NumberLook::Kind::Padded && number >= 0 && number == std::floor(number))
            return toText(number).rightJustified(look.digits, u'0');
        if (look.kind != NumberLook::Kind::Date || number < 0 || number > lastDay)
            return number;
        const auto seconds = qint64(std::round(number * secondsOfDay));
        if (number < 1)
            return QTime(0, 0).addSecs(int(seconds)).toString(Qt::ISODate);
        const QDate zero = m_book.countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, number < falseLeapDay ? 31 : 30);
        return dateCell(zero.startOfDay(Qt::UTC).addSecs(seconds));
    }

    void store(SheetCell cell)
    {
        if (m_row < 0 || m_row >= sheetlimits::rows || m_column < 0 || m_column >= sheetlimits::columns)
            fail(XlsxReader::tr("no sheet has such a cell."));
        if (m_row >= m_sheet.rows.size()) {
            const qsizetype likelyWidth = m_sheet.rows.isEmpty() ? 0 : m_sheet.rows.constLast().size();
            m_book.cells += m_row - m_sheet.rows.size();
            m_sheet.rows.resize(m_row + 1);
            m_sheet.rows.last().reserve(likelyWidth);
        }
        SheetRow &row = m_sheet.rows[m_row];
        m_book.cells += std::max(m_column + 1 - row.size(), qsizetype(0));
        if (m_book.cells > sheetlimits::cells)
            fail(XlsxReader::tr("a workbook may have at most %L1 cells.").arg(sheetlimits::cells));
        // A few bytes can name the last cell of a row, and all before it take memory.
        constexpr qint64 allowance = 5'000'000, cellsForEachFilled = 100;
        if (m_book.cells > allowance + cellsForEachFilled * ++m_book.filledCells)
            fail(XlsxReader::tr("too many empty cells lie before it. Delete what stands far outside the table."));
        if (m_column >= row.size())
            row.resize(m_column + 1);
        row[m_column] = std::move(cell);
    }

    Sheet &m_sheet;
    BookTables &m_book;
    Attributes m_next, m_cell;
    qsizetype m_row = -1, m_column = -1;
    bool m_hasFormula = false;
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

    BookTables book;
    if (const QByteArray path = pathOfKind(relations, "sharedStrings"); package.contains(path)) {
        SharedStrings shared;
        package.read(path, shared, progress.stage(0, 0.1));
        book.strings = shared.strings;
    }
    if (const QByteArray path = pathOfKind(relations, "styles"); package.contains(path))
        book.looks = looksOfStyles(package, path);
    QHash<QByteArray, QByteArray> sheetPaths;
    for (const PartRelation &relation : relations) {
        if (relation.kind == "worksheet")
            sheetPaths.insert(relation.id, relation.path);
    }

    Workbook workbook;
    const double share = 0.9 / double(std::max(sheetPaths.size(), qsizetype(1)));
    for (const TagList::Tag &tag : TagList(package, main).tags) {
        if (const QByteArray flag = tag.attributes["date1904"]; tag.name == "workbookPr" && !flag.isEmpty())
            book.countsFrom1904 = flag == "1" || flag == "true";
        const QByteArray path = tag.name == "sheet" ? sheetPaths.take(tag.attributes["id"]) : QByteArray();
        if (path.isEmpty())
            continue;
        const double from = 0.1 + share * double(workbook.sheets.size());
        Sheet &sheet = workbook.sheets.emplace_back();
        sheet.name = unescapedText(tag.attributes["name"].toStdString());
        sheet.isHidden = tag.attributes.value("state", "visible") != "visible";
        SheetReader reader(sheet, book);
        package.read(path, reader, progress.stage(from, from + share));
    }
    if (workbook.sheets.isEmpty())
        throw FileError(noWorkbook);
    return workbook;
}

} // namespace plib
