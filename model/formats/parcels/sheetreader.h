#pragma once

#include "formats/parcels/parcel.h"

namespace plib::parcels {

/// Gathers sheets into one parcel. Rows with the same identifier become one record, unless they contradict.
class SheetReader
{
    Q_DECLARE_TR_FUNCTIONS(Parcels)

public:
    explicit SheetReader(Losses &losses);

    /// False if it has no row #PROPERTY_ID, or is about something that a dictionary does not hold. Throws FileError.
    bool read(const Sheet &sheet, const QString &name, const Progress &progress);
    Parcel finish();

private:
    struct Heading;
    struct Header;

    static std::optional<Header> headerOf(const Sheet &sheet, const QString &sheetName);
    void readRow(const Sheet &sheet, const Header &header, int row);
    void addCell(Record &record, Cell cell);
    void addTranslatable(Record &record, const Cell &cell);
    void addRecord(Table table, Record record);
    QStringList languages() const;

    Losses &m_losses;
    Parcel m_parcel;
    std::array<QHash<Identifier, qsizetype>, tableCount> m_positions;
    QStringList m_declaredLanguages;
};

} // namespace plib::parcels
