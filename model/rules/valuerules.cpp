#include "rules/ruletables.h"
#include "rules/schemaruletables.h"

namespace plib {

std::span<const RuleInfo> valueRules()
{
    using namespace schemarules;
    // A catalogue of 1998 has constraints to meet too, if it refers to a dictionary of 2012.
    // clang-format off
    static constexpr RuleInfo rules[] = {
    {"value.cardinality", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint limits how many members a list, set or bag has. Add or remove members."), ""},
    {"value.configuration", both, QT_TRANSLATE_NOOP("RuleInfo", "The class allows only some values together, in a part and in the parts nested in it. Change this value, or the one that rules it out."),
     "IEC 61360-2:2012, 7.3.5"},
    {"value.constant", both, QT_TRANSLATE_NOOP("RuleInfo", "The class gives the property one value for all its parts. Use that value, or move the part to another class."), ""},
    {"value.date", both, QT_TRANSLATE_NOOP("RuleInfo", "A date is written as 2024-02-06, a time as 13:20:00, and both as 2024-02-06T13:20:00. Fractions of a second may follow, and a time zone such as Z or +01:00."),
     "IEC 61360-2:2012, 5.10.3.18 to 5.10.3.20"},
    {"value.entity", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint narrows the entities of which the value may be an instance."), ""},
    {"value.enumeration", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint lists the values that are allowed here. Choose one of them."), ""},
    {"value.format", both, QT_TRANSLATE_NOOP("RuleInfo", "The value is longer or shorter than its property's format allows, or has a sign or characters that the format lacks. Other programs may cut it short."),
     "ISO 13584-42:1998, 7.2.17; IEC 61360-2:2012, Annex D", Checked, Severity::Warning},
    {"value.key_missing", only1998, QT_TRANSLATE_NOOP("RuleInfo", "Every part needs a value for each property that identifies it."), ""},
    {"value.key_repeated", only1998, QT_TRANSLATE_NOOP("RuleInfo", "Two parts agree in all the properties that identify them, so they cannot be told apart. Change or remove one."), ""},
    {"value.length", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint limits the number of characters of a text."), ""},
    {"value.levels", both, QT_TRANSLATE_NOOP("RuleInfo", "The minimum of a value cannot lie above its maximum."), ""},
    {"value.pattern", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint gives a regular expression of XML Schema that the whole text has to match. In it, ^ and $ are ordinary characters."),
     "IEC 61360-2:2012, 7.3.15"},
    {"value.pattern_undecided", both, QT_TRANSLATE_NOOP("RuleInfo", "The pattern of a constraint is too large to run, or can be applied to this text in too many ways to try them all. Simplify it: write a+ in place of (a+)+, for instance."),
     "", Checked, Severity::Warning},
    {"value.range", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint gives the range in which a number has to lie. Check the number and its unit."), ""},
    {"value.subclass", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint narrows the classes to which a nested part may belong."), ""},
    };
    // clang-format on
    return rules;
}

} // namespace plib
