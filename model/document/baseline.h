#pragma once

#include "exchange/loadedfile.h"

namespace plib {

/// The last release of a draft. Copies are cheap.
class Baseline
{
public:
    enum class Kind : quint8 {
        Own,           ///< The draft's file, as it was opened.
        OtherFile,     ///< The one kept beside the draft, or one that the user chose.
        NeverReleased, ///< Every element is new.
        Undecided,     ///< The recorded one cannot be used. Until the user chooses, it counts as Own.
    };

    Baseline(Kind kind, std::shared_ptr<const LoadedFile> file, Dictionary dictionary, QString path = {},
             QString problem = {});

    Kind kind() const { return m_shared->kind; }
    /// Null if it was never released.
    const std::shared_ptr<const LoadedFile> &file() const { return m_shared->file; }
    /// With the ids of the draft.
    const Dictionary &dictionary() const { return m_shared->dictionary; }
    /// Where it was read from.
    const QString &path() const { return m_shared->path; }
    /// Why it is undecided: a sentence.
    const QString &problem() const { return m_shared->problem; }
    /// "release of 2024-02-06", by the latest date that its elements have; or "never released".
    QString description() const;

    QByteArray bytes() const;
    /// BLAKE2b-256, in hexadecimal.
    QByteArray hash() const;
    static QByteArray hashOf(const QByteArray &bytes);

    bool operator==(const Baseline &) const = default;

private:
    struct Shared
    {
        Kind kind;
        std::shared_ptr<const LoadedFile> file;
        Dictionary dictionary;
        QString path, problem;
        std::once_flag hashed, dated;
        QByteArray hash;
        QString day;
    };
    std::shared_ptr<Shared> m_shared;
};

} // namespace plib
