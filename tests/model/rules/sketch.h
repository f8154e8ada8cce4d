#pragma once

#include "exchange/schema.h"

#include <QMap>

namespace plib::test {

/// A Part 21 file built from short statements, in which instances have names and only what matters is spelled out.
/// data/README.md describes the statements. One that makes no sense ends the test run.
class Sketch
{
public:
    explicit Sketch(Edition edition)
        : m_schema(&Schema::of(edition))
    {
    }

    void apply(const QString &statement);
    QByteArray file() const;

    /// The pieces of `text` between the separators that stand outside quotes and brackets.
    static QStringList split(const QString &text, QChar separator);

private:
    struct Draft
    {
        QStringList entities; // Several for a complex instance.
        QMap<QString, QString> values;
    };

    std::vector<AttributeDef> attributesOf(const Draft &draft) const;
    void assign(Draft &draft, const QStringList &arguments) const;
    Draft draftOf(const QStringList &words) const;
    QString valueOf(const Draft &draft, const AttributeDef &attribute) const;
    QString textOf(const Draft &draft) const;

    const Schema *m_schema;
    QMap<QString, Draft> m_instances;
    QMap<QString, QString> m_defaults, m_macros;
};

} // namespace plib::test
