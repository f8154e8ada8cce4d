#pragma once

#include "dictionary/losses.h"
#include "formats/parcels/identifier.h"
#include "formats/parcels/layout.h"
#include "tables/workbook.h"

#include <QCoreApplication>

/// Between workbooks and dictionaries stands a Parcel: rows of text by field, free of any sheet's layout.
namespace plib::parcels {

struct Parcels
{
    Q_DECLARE_TR_FUNCTIONS(Parcels)
};

struct Column
{
    Field field;
    QString language; ///< A tag; empty for a column without a suffix.

    /// "MDC_P005.de".
    QString id() const;
    bool operator==(const Column &) const = default;
};

/// Counted from 0. What was made from a dictionary has no sheet.
struct CellPlace
{
    int sheet = -1, row = 0, column = 0;
};

/// What is wrong with a cell of a sheet.
struct CellFault
{
    CellPlace place;
    QString cause;
    bool isKept = false; ///< What the cell says is in the dictionary all the same, where a check finds it.
};

struct Cell
{
    Column column;
    QString text;
    CellPlace place;
    bool isAsExported = false;
};

struct Record
{
    Identifier id;
    CellPlace place;   ///< Of its code.
    QList<Cell> cells; ///< Those that are not empty.
    /// Made from a dictionary by this program, so that what it lacks, the dictionary lacked.
    bool isOurs = false;
    /// Which cells were filled at the export, and with what: see fingerprint.h.
    QString fingerprint;

    const Cell *find(const Column &column) const;
    QString text(Field field, const QString &language = {}) const;
    /// An empty text removes the cell.
    void set(const Cell &cell);
};

struct SheetOrigin
{
    QString name; ///< With its file.
    QList<Column> columns;
};

struct Parcel
{
    /// Tags, the source language first. One empty tag if no sheet names a language.
    QStringList languages;
    QList<SheetOrigin> sheets;
    std::array<QList<Record>, tableCount> records;
    QList<CellFault> faults; ///< Those that show before the cells are interpreted.

    QList<Record> &operator[](Table table) { return records[size_t(table)]; }
    const QList<Record> &operator[](Table table) const { return records[size_t(table)]; }
    /// "classes.xlsx, sheet Class, cell D7".
    QString nameOf(const CellPlace &place) const;
    [[noreturn]] void fail(const CellPlace &place, const QString &cause) const;
};

/// "de-CH" from "DE_ch", and "ja" from the "jp" of IEC CDD.
QString languageTagOf(const QString &suffix);
Language languageOf(const QString &tag);

/// All of these throw FileError. `paths` are as for readParcels().
Parcel parcelOf(const QStringList &paths, Losses &losses, const Progress &progress);
Parcel parcelOf(const Dictionary &dictionary, const Progress &progress);
Workbook workbookOf(const Parcel &parcel);

/// Either way, all faulty cells are named.
enum class OnFaultyCells : quint8 { Refuse, ReadTheRest };

/// Only what was read from a sheet is listed among the losses.
Converted dictionaryOf(const Parcel &parcel, const Progress &progress, OnFaultyCells onFaults = OnFaultyCells::Refuse);

} // namespace plib::parcels
