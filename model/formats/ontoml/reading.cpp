// The outline of a file: finds the definitions, and hands them over in batches.
#include "formats/ontoml/ontoml.h"

#include "formats/ontoml/definitionreader.h"
#include "formats/ontoml/xmlreader.h"

#include <QFileInfo>
#include <QThreadPool>

#include <future>

namespace plib::ontoml {
namespace {

class OutlineReader
{
    Q_DECLARE_TR_FUNCTIONS(Ontoml)

public:
    OutlineReader(const QString &path, TextReader &texts, UnitCatalogue &units, const Progress &progress)
        : m_xml(path, progress)
        , m_definitions(texts, units)
    {
        m_worker.setMaxThreadCount(1);
    }

    Converted read()
    {
        m_xml.enter();
        if (m_xml.name() == u"eclass_units" || m_xml.name() == u"UnitsML")
            m_xml.fail(tr("This file has only units. Open the dictionary that uses them, with this file beside it."));
        if (m_xml.name() == u"ontoml")
            readOntology();
        else if (m_xml.name() == u"eclass_dictionary")
            readEclassWrapper();
        else
            m_xml.fail(tr("This XML is neither OntoML nor an ECLASS dictionary: it starts with the element “%1”.")
                           .arg(m_xml.name()));
        if (!m_hasOntology)
            m_xml.fail(tr("The file has no element “ontoml”, and so no dictionary."));
        m_xml.finish();
        handOver();
        m_reading.get();

        Converted result = m_definitions.finish();
        result.losses.add(m_losses);
        result.losses.add(m_xml.losses());
        return result;
    }

private:
    void readEclassWrapper()
    {
        while (m_xml.enter()) {
            if (m_xml.name() == u"ontoml")
                readOntology();
            else
                leaveOut();
        }
    }

    void readOntology()
    {
        m_hasOntology = true;
        while (m_xml.enter()) {
            if (m_xml.name() == u"header")
                take();
            else if (m_xml.name() == u"dictionary")
                readDictionary();
            else
                leaveOut();
        }
    }

    void readDictionary()
    {
        while (m_xml.enter()) {
            if (!m_xml.name().startsWith(u"contained_")) {
                leaveOut();
                continue;
            }
            while (m_xml.enter())
                take();
        }
    }

    /// Counts the items of what is only a list of them.
    void leaveOut(int depth = 0)
    {
        const QStringView tag = m_xml.name();
        const bool isList = tag == u"library" || tag == u"extensions" || tag.startsWith(u"contained_")
                            || tag.endsWith(u"_relationships");
        if (isList && depth < 2) {
            while (m_xml.enter())
                leaveOut(depth + 1);
            return;
        }
        m_losses.add(Losses::Fate::LeftOut, DefinitionReader::describe(tag), tr("line %1").arg(m_xml.line()));
        m_xml.skip();
    }

    void take()
    {
        constexpr qsizetype batchSize = 1 << 18;
        m_xml.readInto(m_filling);
        if (m_filling.characterCount() > batchSize)
            handOver();
    }

    /// One batch becomes elements while the next is parsed, so the markup in memory is never more than two.
    void handOver()
    {
        if (m_reading.valid())
            m_reading.get();
        std::swap(m_filling, m_full);
        m_filling.clear();
        const auto task = std::make_shared<std::packaged_task<void()>>(
            [this, notes = m_xml.takeIdentifierNotes()] { m_definitions.read(m_full, notes); });
        m_reading = task->get_future();
        m_worker.start([task] { (*task)(); });
    }

    XmlReader m_xml;
    DefinitionReader m_definitions;
    XmlTree m_filling, m_full;
    Losses m_losses;
    bool m_hasOntology = false;
    std::future<void> m_reading;
    // One thread for all batches: the allocator is slow to take over the memory of threads that have ended.
    // Last, so that it ends before what it works on is gone.
    QThreadPool m_worker;
};

} // namespace
} // namespace plib::ontoml

plib::Converted plib::readOntoml(const QString &path, const QStringList &unitFiles, const Progress &progress)
{
    ontoml::UnitCatalogue units(unitFiles, QFileInfo(path).absolutePath());
    ontoml::TextReader texts;
    Converted result = ontoml::OutlineReader(path, texts, units, progress).read();
    if (texts.isOutdated()) {
        result = {};
        texts.restart();
        result = ontoml::OutlineReader(path, texts, units, progress).read();
    }
    result.losses.add(units.losses());
    return result;
}
