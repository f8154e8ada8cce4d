#include "dictionary/kindnames.h"

namespace plib {

const char *englishNameOf(TypeKind kind)
{
    switch (kind) {
    case TypeKind::Boolean:
        return QT_TRANSLATE_NOOP("Printer", "yes or no");
    case TypeKind::String:
        return QT_TRANSLATE_NOOP("Printer", "text");
    case TypeKind::TranslatableString:
        return QT_TRANSLATE_NOOP("Printer", "translatable text");
    case TypeKind::NonTranslatableString:
        return QT_TRANSLATE_NOOP("Printer", "untranslated text");
    case TypeKind::Uri:
        return QT_TRANSLATE_NOOP("Printer", "web address");
    case TypeKind::Date:
        return QT_TRANSLATE_NOOP("Printer", "date");
    case TypeKind::Time:
        return QT_TRANSLATE_NOOP("Printer", "time");
    case TypeKind::DateTime:
        return QT_TRANSLATE_NOOP("Printer", "date and time");
    case TypeKind::CodeList:
        return QT_TRANSLATE_NOOP("Printer", "code from a list");
    case TypeKind::Number:
        return QT_TRANSLATE_NOOP("Printer", "number");
    case TypeKind::Integer:
        return QT_TRANSLATE_NOOP("Printer", "integer");
    case TypeKind::IntegerMeasure:
        return QT_TRANSLATE_NOOP("Printer", "integer measure");
    case TypeKind::IntegerCurrency:
        return QT_TRANSLATE_NOOP("Printer", "integer amount of money");
    case TypeKind::IntegerList:
        return QT_TRANSLATE_NOOP("Printer", "integer from a list");
    case TypeKind::Real:
        return QT_TRANSLATE_NOOP("Printer", "real number");
    case TypeKind::RealMeasure:
        return QT_TRANSLATE_NOOP("Printer", "real measure");
    case TypeKind::RealCurrency:
        return QT_TRANSLATE_NOOP("Printer", "amount of money");
    case TypeKind::Rational:
        return QT_TRANSLATE_NOOP("Printer", "fraction");
    case TypeKind::RationalMeasure:
        return QT_TRANSLATE_NOOP("Printer", "fractional measure");
    case TypeKind::Levels:
        return QT_TRANSLATE_NOOP("Printer", "levels");
    case TypeKind::ClassReference:
        return QT_TRANSLATE_NOOP("Printer", "class reference");
    case TypeKind::Named:
        return QT_TRANSLATE_NOOP("Printer", "named type");
    case TypeKind::Aggregate:
        return QT_TRANSLATE_NOOP("Printer", "aggregate");
    case TypeKind::EntityInstance:
        return QT_TRANSLATE_NOOP("Printer", "entity instance");
    case TypeKind::Placement:
        return QT_TRANSLATE_NOOP("Printer", "placement");
    case TypeKind::Axis1Placement:
        return QT_TRANSLATE_NOOP("Printer", "axis placement");
    case TypeKind::Axis2Placement2d:
        return QT_TRANSLATE_NOOP("Printer", "2D placement");
    case TypeKind::Axis2Placement3d:
        return QT_TRANSLATE_NOOP("Printer", "3D placement");
    case TypeKind::Representation:
        return QT_TRANSLATE_NOOP("Printer", "representation");
    case TypeKind::RepresentationReference:
        return QT_TRANSLATE_NOOP("Printer", "reference to a representation");
    case TypeKind::RepresentationContext:
        return QT_TRANSLATE_NOOP("Printer", "geometric context");
    case TypeKind::ProgramReference:
        return QT_TRANSLATE_NOOP("Printer", "reference to a program");
    }
    return "";
}

const char *englishNameOf(ClassKind kind)
{
    static constexpr const char *names[] = {QT_TRANSLATE_NOOP("Printer", "item class"),
                                            QT_TRANSLATE_NOOP("Printer", "component class"),
                                            QT_TRANSLATE_NOOP("Printer", "material class"),
                                            QT_TRANSLATE_NOOP("Printer", "feature class"),
                                            QT_TRANSLATE_NOOP("Printer", "categorization class"),
                                            QT_TRANSLATE_NOOP("Printer", "functional model or view class")};
    return names[size_t(kind)];
}

const char *englishNameOf(PropertyKind kind)
{
    static constexpr const char *names[] = {
        QT_TRANSLATE_NOOP("Printer", "property"), QT_TRANSLATE_NOOP("Printer", "dependent property"),
        QT_TRANSLATE_NOOP("Printer", "condition"), QT_TRANSLATE_NOOP("Printer", "representation property")};
    return names[size_t(kind)];
}

} // namespace plib
