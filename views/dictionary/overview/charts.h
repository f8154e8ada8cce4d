#pragma once

#include "rules/finding.h"

#include <QCoreApplication>

namespace plib {

enum class ChartKind : quint8 { Depth, Types, Translations, Problems, Years };

/// What a bar stands for: an element, and perhaps the field to open.
struct BarMember
{
    ElementId element;
    Attribute attribute = Attribute::None;
    Language language;
    qsizetype row = -1;
    Box<Finding> finding;
    bool operator==(const BarMember &) const = default;
};

struct ChartBar
{
    QString label; ///< Unique in its chart.
    double length = 0;
    QString figure; ///< Stands at its end.
    QList<BarMember> members;
    QString explanation;
    bool operator==(const ChartBar &) const = default;
};

struct Chart
{
    QString title, axis;
    QString whyEmpty;
    bool isPercentage = false;
    QList<ChartBar> bars;
    bool operator==(const Chart &) const = default;
};

/// The numbers behind the overview. It reads snapshots, so any thread may ask.
class Charts
{
    Q_DECLARE_TR_FUNCTIONS(Charts)

public:
    static constexpr std::array kinds{ChartKind::Depth, ChartKind::Types, ChartKind::Translations, ChartKind::Problems,
                                      ChartKind::Years};

    static QString title(ChartKind kind);
    static Chart make(ChartKind kind, const Dictionary &dictionary, const Findings &findings);

private:
    static QList<ChartBar> byDepth(const Dictionary &dictionary);
    static QList<ChartBar> byType(const Dictionary &dictionary);
    static QList<ChartBar> byLanguage(const Dictionary &dictionary);
    static QList<ChartBar> byRule(const Findings &findings, Edition edition);
    static QList<ChartBar> byYear(const Dictionary &dictionary);
};

} // namespace plib
