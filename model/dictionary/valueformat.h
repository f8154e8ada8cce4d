#pragma once

#include "dictionary/datatype.h"
#include "dictionary/edition.h"

#include <QCoreApplication>

namespace plib {

/// A value format such as "NR2 S..3.3" or "X..17" (ISO 13584-42, 7.2.17; IEC 61360-2, Annex D).
struct ValueFormat
{
    Q_DECLARE_TR_FUNCTIONS(ValueFormat)

public:
    enum class Kind : quint8 { Letters, Mixed, Digits, Alphanumeric, Binary, Whole, Decimal, Scientific, Fraction };

    Kind kind = Kind::Mixed;
    bool isFixed = false, isSigned = false, hasSignedExponent = false;
    int length = 0; ///< Of a text, or of the whole part of a number. 0 for "any multiple".
    int decimals = 0, exponentLength = 0;
    int numeratorLength = 0, denominatorLength = 0;
    QString multiple; ///< A length as it was written in brackets: "(nx35)".
    int factor = 0;   ///< The 35 of that.

    /// Nothing unless the text is spelt as one of the editions asks.
    static std::optional<ValueFormat> read(const QString &text);
    /// Forgives letter case, spaces and a decimal comma.
    static std::optional<ValueFormat> readLeniently(const QString &text);
    /// One that suits a simple type.
    static ValueFormat usualFor(TypeKind type);

    QString spelling(Edition edition) const;
    /// "A number with up to 3 digits before the point and 3 behind it".
    QString explanation() const;
    QString example() const;

    bool isNumeric() const { return kind >= Kind::Whole; }
    bool suits(TypeKind type) const;
    /// Whether a text, or a code of a value list, can be written in this format. Annex D of 2012 allows more
    /// characters than the 1998 edition does, and holds a text to a fixed length, which in 1998 is only a maximum.
    bool admits(const ValueCode &code, Edition edition) const;
    /// A fixed length is no obstacle to a number, which can be filled up with zeros.
    bool admits(double number) const;
};

} // namespace plib
