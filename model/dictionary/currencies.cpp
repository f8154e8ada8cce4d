#include "dictionary/currencies.h"

#include <QLocale>

namespace plib {

const QStringList &currencyCodes()
{
    static const QStringList codes = [] {
        QStringList all;
        for (const QLocale &locale :
             QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory))
            all.append(locale.currencySymbol(QLocale::CurrencyIsoCode));
        all.removeDuplicates();
        all.removeAll(QString());
        all.sort();
        return all;
    }();
    return codes;
}

bool isCurrencyCode(const QString &code)
{
    // No locale has these as its first currency: funds and metals, second currencies, and withdrawn ones.
    static const QStringList others =
        u"BOV CHE CHW CLF COU MXV USN UYI UYW XAG XAU XBA XBB XBC XBD XDR XPD XPT XSU XTS XUA XXX "
        "BTN CUC LSL NAD PAB SLE SVC VED XCG ZWG ZWL "
        "ANG ATS BEF BGN BYR CYP DEM EEK ESP FIM FRF GRD HRK IEP ITL LTL LUF LVL MRO MTL NLG PTE ROL RUR SIT SKK SLL "
        "STD TRL VEB VEF XEU ZMK ZWD"_s.split(u' ');
    return currencyCodes().contains(code) || others.contains(code);
}

} // namespace plib
