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
    /// Whether a code of a value list is short enough. Its characters are not looked at: see hasCharactersOf().
    bool hasRoomFor(const ValueCode &code) const;
    bool hasCharactersOf(const ValueCode &code) const;
};

} // namespace plib
