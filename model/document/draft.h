#pragma once

#include "document/draftsettings.h"
#include "exchange/loadedfile.h"

#include <QDate>

namespace plib {

/// Throws FileError, with a sentence that names the file.
std::shared_ptr<const LoadedFile> readDictionaryFile(const QString &path, const Progress &progress = {});

/// A file and the edits made to it: what the window and the command line have in common. Copies are cheap.
class Draft
{
public:
    /// Throws FileError, with a sentence that names the file.
    static Draft open(const QString &path, const Progress &progress = {});
    static Draft fromBytes(const QByteArray &bytes);

    /// Empty if it was not read from a file.
    const QString &path() const { return m_path; }
    const std::shared_ptr<const LoadedFile> &loaded() const { return m_loaded; }
    /// What numbers are worked out against.
    const Dictionary &baseline() const { return m_loaded->dictionary(); }
    /// With the baseline's numbers: they are raised only in what is saved.
    const Dictionary &dictionary() const { return m_dictionary; }

    Dictionary &dictionary() { return m_dictionary; }
    const DraftSettings &settings() const { return m_settings; }
    DraftSettings &settings() { return m_settings; }

    /// For two states of one draft.
    bool saysTheSameAs(const Draft &other) const;

    /// Writes the draft with the numbers that its changes require. Throws FileError.
    void save(const QString &path, QDate today, const Progress &progress = {}) const;

private:
    Draft(QString path, std::shared_ptr<const LoadedFile> loaded);

    QString m_path;
    std::shared_ptr<const LoadedFile> m_loaded;
    Dictionary m_dictionary;
    DraftSettings m_settings;
};

} // namespace plib
