#include "formats/parcels/parcel.h"

#include <QRegularExpression>

namespace plib::parcels {

QString Column::id() const
{
    const QString id = infoOf(field).id.toString();
    return language.isEmpty() ? id : id + u'.' + language;
}

const Cell *Record::find(const Column &column) const
{
    const auto found = std::ranges::find(cells, column, &Cell::column);
    return found == cells.end() ? nullptr : &*found;
}

QString Record::text(Field field, const QString &language) const
{
    const Cell *cell = find({field, language});
    return cell ? cell->text : QString();
}

void Record::set(const Cell &cell)
{
    cells.removeIf([&cell](const Cell &each) { return each.column == cell.column; });
    if (!cell.text.isEmpty())
        cells.append(cell);
}

QString Parcel::nameOf(const CellPlace &place) const
{
    return Parcels::tr("%1, cell %2")
        .arg(sheets.value(place.sheet).name, columnLetters(place.column) + QString::number(place.row + 1));
}

void Parcel::fail(const CellPlace &place, const QString &cause) const
{
    throw FileError(place.sheet < 0 ? cause : Parcels::tr("%1: %2").arg(nameOf(place), cause));
}

QString languageTagOf(const QString &suffix)
{
    static const QRegularExpression tag(u"^([A-Za-z]{2,3})(?:[-_]([A-Za-z]{2}))?$"_s);
    const QRegularExpressionMatch match = tag.match(suffix.trimmed());
    if (!match.hasMatch())
        return suffix.trimmed();
    static const QHash<QString, QString> ofCountries{{u"jp"_s, u"ja"_s}, {u"cn"_s, u"zh"_s}};
    const QString code = match.captured(1).toLower();
    return Language{ofCountries.value(code, code), match.captured(2).toUpper()}.tag();
}

Language languageOf(const QString &tag)
{
    return {tag.section(u'-', 0, 0), tag.section(u'-', 1)};
}

} // namespace plib::parcels
