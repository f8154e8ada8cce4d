#include "exchange/loadedfile.h"

#include "base/parallel.h"
#include "exchange/decoder.h"

#include <QCoreApplication>
#include <QDateTime>

#include <atomic>

namespace plib {
namespace {

void refuseIfNoDictionary(const Source &source, const Roots &roots)
{
    const QString schema = source.file().schemaName();
    if (!roots.elements().empty() || isDictionarySchema(schema))
        return;
    const QList<QByteArray> &keywords = source.file().keywords();
    const char *sentence =
        QT_TRANSLATE_NOOP("LoadedFile", "It is an ISO 10303-21 file (schema %1), but holds no dictionary.");
    if (schema.startsWith(u"IFC", Qt::CaseInsensitive))
        sentence = QT_TRANSLATE_NOOP("LoadedFile", "It is a building model (schema %1), not a dictionary.");
    else if (keywords.contains("CARTESIAN_POINT") || keywords.contains("PRODUCT"))
        sentence = QT_TRANSLATE_NOOP("LoadedFile", "It is a CAD model (schema %1), not a dictionary.");
    throw FileError(
        QCoreApplication::translate("LoadedFile", sentence).arg(schema.isEmpty() ? u"?"_s : schema.left(80)));
}

} // namespace

bool isDictionarySchema(const QString &name)
{
    return name.contains(u"13584") || name.contains(u"61360");
}

std::shared_ptr<const LoadedFile> LoadedFile::read(const QByteArray &bytes, const Progress &progress,
                                                   std::optional<Losses> importLosses)
{
    return std::shared_ptr<const LoadedFile>(new LoadedFile(bytes, progress, std::move(importLosses)));
}

LoadedFile::LoadedFile(const QByteArray &bytes, const Progress &progress, std::optional<Losses> importLosses)
    : m_source(part21::File::parse(bytes, progress.stage(0, 0.5)))
    , m_roots(m_source)
    , m_importLosses(std::move(importLosses))
{
    refuseIfNoDictionary(m_source, m_roots);

    Decoder::Shared shared{m_source, m_roots, progress.stage(0.5, 1)};
    std::vector<Box<Element>> elements(m_roots.elements().size());
    forEachBatch(qsizetype(elements.size()), [&](qsizetype begin, qsizetype end) {
        Decoder decoder(shared);
        for (qsizetype index = begin; index < end; ++index)
            elements[index] = decoder.element(m_roots.elements()[index]);
    });
    Decoder decoder(shared);
    m_dictionary = Dictionary(decoder.settings(), std::move(elements));
    m_loose = decoder.looseValues();
    m_endless.assign(shared.endless.begin(), shared.endless.end());
}

QByteArray LoadedFile::bytes() const
{
    return file().encoding().isUtf16() ? file().encoding().toBytes(file().textBytes()) : file().textBytes();
}

QByteArray LoadedFile::emptyFile(Edition edition)
{
    return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','"
           + QDateTime::currentDateTime().toString(Qt::ISODate).toLatin1() + "',(''),(''),'PLIB Studio','','');\n"
           + "FILE_SCHEMA(('" + Schema::of(edition).name().toLatin1()
           + "'));\nENDSEC;\nDATA;\nENDSEC;\nEND-ISO-10303-21;\n";
}

} // namespace plib
