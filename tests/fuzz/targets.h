#pragma once

#include <QByteArrayList>
#include <QString>

#include <span>

namespace plib::fuzz {

/// Something that must hold for every input does not.
struct BrokenPromise
{
    const char *promise;
    QString detail;
};

inline void require(bool holds, const char *promise, const QString &detail = {})
{
    if (!holds)
        throw BrokenPromise{promise, detail};
}

struct Target
{
    const char *name;
    /// Returns whether the input was accepted. A refusal is no fault. Throws BrokenPromise.
    bool (*run)(const QByteArray &input);
    /// Inputs to start from, some of them made from these Part 21 files.
    QByteArrayList (*seeds)(const QByteArrayList &dictionaries);
};

std::span<const Target> targets();
/// Part 21 files with every kind of type, in both editions.
QByteArrayList smallDictionaries();

} // namespace plib::fuzz
