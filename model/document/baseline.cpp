#include "document/baseline.h"

#include "dictionary/days.h"

#include <QCoreApplication>
#include <QCryptographicHash>

namespace plib {

Baseline::Baseline(Kind kind, std::shared_ptr<const LoadedFile> file, Dictionary dictionary, QString path,
                   QString problem)
    : m_shared(new Shared{kind, std::move(file), std::move(dictionary), std::move(path), std::move(problem)})
{
}

QString Baseline::description() const
{
    if (kind() == Kind::NeverReleased)
        return QCoreApplication::translate("Baseline", "never released");
    if (kind() == Kind::Undecided)
        return QCoreApplication::translate("Baseline", "to be chosen");
    std::call_once(m_shared->dated, [this] {
        for (const ElementId id : dictionary().ids()) {
            if (const Dates *dates = dictionary()[id].dates.get()) {
                for (const QString &day : {dates->version, dates->revision.value_or(QString())}) {
                    if (day > m_shared->day && isoDay(day).isValid())
                        m_shared->day = day;
                }
            }
        }
    });
    return m_shared->day.isEmpty() ? QCoreApplication::translate("Baseline", "undated release")
                                   : QCoreApplication::translate("Baseline", "release of %1").arg(m_shared->day);
}

QByteArray Baseline::bytes() const
{
    return file()->bytes();
}

QByteArray Baseline::hash() const
{
    std::call_once(m_shared->hashed, [this] { m_shared->hash = hashOf(bytes()); });
    return m_shared->hash;
}

QByteArray Baseline::hashOf(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Blake2b_256).toHex();
}

} // namespace plib
