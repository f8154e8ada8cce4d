#pragma once

#include "base/error.h"
#include "dictionary/losses.h"

namespace plib {

/// What a format is recognised by.
struct FileStart
{
    bool isFolder = false;
    QString suffix;   ///< In lower case.
    QByteArray bytes; ///< The first few thousand.
    /// The same in lower case, from the first visible character on. UTF-16 and UTF-32 read as ASCII here.
    QByteArray text;
};

/// A format in which dictionaries are kept. Dialogs, menus and help are made from these: see formats.h.
struct Format
{
    /// For file dialogs, and for File › Export. Both are marked with QT_TRANSLATE_NOOP("Format", …).
    const char *name = nullptr, *exportCommand = nullptr;
    QStringList suffixes;        ///< Those that it is read from.
    QStringList writtenSuffixes; ///< Those that name it as the target of a conversion, the usual one first.

    bool (*recognises)(const FileStart &start) = nullptr;
    /// Gives a dictionary of the 2012 edition. `unitFiles` are UnitsML files that the user has named. Throws FileError,
    /// with a sentence that does not name the file.
    Converted (*read)(const QString &path, const QStringList &unitFiles, const Progress &progress) = nullptr;
    /// Takes a dictionary of the 2012 edition. Null if the format is only read.
    Losses (*write)(const Dictionary &dictionary, const std::function<void(QByteArrayView)> &sink,
                    const Progress &progress) = nullptr;

    bool hasSuffixOf(const QString &path) const;
    QString shownName() const;
    /// "Parcels (*.csv *.xlsx)": for opening, and for writing.
    QString filter() const;
    QString writingFilter() const;
};

} // namespace plib
