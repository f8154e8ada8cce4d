#pragma once

#include "formats/parcels/notation.h"
#include "formats/parcels/parcel.h"

#include <bitset>

namespace plib::parcels {

/// Takes the cells of one record, and so knows which of them were not used.
class RecordReader
{
    Q_DECLARE_TR_FUNCTIONS(Parcels)

public:
    /// `languages` is null if the parcel has only one.
    RecordReader(const Parcel &parcel, const Record &record, Box<LanguageList> languages, Losses &losses,
                 QList<CellFault> &faults);

    const Record &record() const { return m_record; }
    /// Without taking it.
    bool has(Field field) const;

    /// Whether its cell is just as this program wrote it, so that it is to be taken by the letter.
    bool isExact(const Column &column) const;

    QString line(Field field);
    /// The same, for the code of a value.
    QString valueCode(Field field);
    std::optional<QString> optionalLine(Field field);
    /// Unset if it is empty in every language.
    Text text(Field field);
    /// With a placeholder in the source language if it is empty, and listed as `what`.
    Text requiredText(Field field, const QString &placeholder, const QString &what);
    QList<Label> labels(Field field);
    Box<MathString> mathString(Field field, Field ofMarkup);
    Box<Graphics> graphics(Field field);
    Names names(const QString &placeholder);
    Box<SourceDocument> source();
    Deprecation deprecation();

    /// Calls `read` with the cell's text, unless that is empty, and makes a fault of a BadCell. False if it did that.
    bool parse(Field field, const std::function<void(const QString &)> &read);
    /// An item that cannot be read is a fault, and the others are read all the same.
    void forEachItem(Field field, const std::function<void(const Term &)> &read);

    /// Nothing is listed for a record that no sheet holds.
    void note(Losses::Fate fate, const QString &what, const QString &detail = {});
    void noteUnused();

private:
    bool holdsEmptyText(Field field) const;
    void addFault(Field field, const BadCell &bad);
    QString wording(Field field, qsizetype language);
    Text textOf(const QStringList &wordings) const;

    const Parcel &m_parcel;
    const Record &m_record;
    Box<LanguageList> m_languages;
    Losses &m_losses;
    QList<CellFault> &m_faults;
    std::bitset<fieldCount> m_taken;
    QStringList m_emptyFields;
};

} // namespace plib::parcels
