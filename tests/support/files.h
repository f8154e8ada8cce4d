#pragma once

#include "dictionary/edition.h"

#include <QTest>

namespace plib::test {

QString samplePath(Edition edition);
/// A file or folder below tests/.
QString testDataPath(const QString &relativePath);
/// A file of the reference material beside the project, which may be absent: see SKIP_WITHOUT.
QString sharedPath(const QString &relativePath);

/// Both end the test run if they fail.
QByteArray readFile(const QString &path);
void writeFile(const QString &path, const QByteArray &bytes);

/// The lines of `after` that `before` does not have.
QList<QByteArray> newLines(const QByteArray &before, const QByteArray &after);

} // namespace plib::test

#define SKIP_WITHOUT(path)                                                                                             \
    if (!QFile::exists(path))                                                                                          \
    QSKIP("The reference material is not beside the project.")
