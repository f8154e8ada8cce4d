#include "views/shared/basics/marks.h"

#include "dictionary/inheritance.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPixmapCache>
#include <QTabBar>

namespace plib {
namespace {

// On a canvas of 16 by 16, in colours that hold on light and on dark.
void drawSign(QPainter &painter, Severity severity)
{
    const auto strokes = [&painter](const QColor &color, const QList<QLineF> &lines) {
        painter.setPen(QPen(color, 1.9, Qt::SolidLine, Qt::RoundCap));
        painter.drawLines(lines);
    };
    painter.setPen(Qt::NoPen);
    switch (severity) {
    case Severity::Error:
        painter.setBrush(QColor(0xd9, 0x36, 0x36));
        painter.drawEllipse(QRectF(0.5, 0.5, 15, 15));
        strokes(Qt::white, {{5.3, 5.3, 10.7, 10.7}, {10.7, 5.3, 5.3, 10.7}});
        break;
    case Severity::Warning:
        painter.setBrush(QColor(0xf2, 0xb0, 0x1e));
        painter.drawPolygon(QPolygonF({{8, 0.5}, {16, 15}, {0, 15}}));
        strokes(Qt::black, {{8, 6, 8, 9.6}, {8, 12.6, 8, 12.7}});
        break;
    case Severity::Note:
        painter.setBrush(QColor(0x2f, 0x7c, 0xd0));
        painter.drawRoundedRect(QRectF(1, 1, 14, 14), 3, 3);
        strokes(Qt::white, {{8, 4.3, 8, 4.4}, {8, 7.5, 8, 12}});
        break;
    }
}

} // namespace

QPixmap Marks::sign(Severity severity)
{
    const qreal ratio = qGuiApp->devicePixelRatio();
    const QString key = u"plib-sign-%1-%2"_s.arg(int(severity)).arg(ratio);
    QPixmap pixmap;
    if (QPixmapCache::find(key, &pixmap))
        return pixmap;

    pixmap = QPixmap(QSize(size, size) * ratio);
    pixmap.setDevicePixelRatio(ratio);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(size / 16.0, size / 16.0);
    drawSign(painter, severity);
    painter.end();
    QPixmapCache::insert(key, pixmap);
    return pixmap;
}

QString Marks::name(Severity severity)
{
    switch (severity) {
    case Severity::Error:
        return tr("Error");
    case Severity::Warning:
        return tr("Warning");
    case Severity::Note:
        return tr("Note");
    }
    return {};
}

QString Marks::letter(Verdict verdict)
{
    switch (verdict) {
    case Verdict::None:
        break;
    case Verdict::Revision:
        return tr("R", "needs a new revision");
    case Verdict::Version:
        return tr("V", "needs a new version");
    case Verdict::Forbidden:
        return tr("X", "forbidden change");
    }
    return {};
}

QString Marks::meaning(Verdict verdict)
{
    switch (verdict) {
    case Verdict::None:
        break;
    case Verdict::Revision:
        return tr("Changed: gets a new revision");
    case Verdict::Version:
        return tr("Changed: gets a new version");
    case Verdict::Forbidden:
        return tr("Changed in a way that a released element may not be");
    }
    return {};
}

QString Marks::newMark()
{
    return tr("new", "not in the baseline");
}

QString Marks::meaning(const Comparison &comparison, ElementId id)
{
    switch (comparison.statusOf(id)) {
    case Status::Added:
        return tr("New: not released yet, so it may change freely");
    case Status::Removed:
        return tr("Removed since the release");
    default:
        return meaning(comparison.verdictOf(id));
    }
}

QString Marks::name(Policy policy)
{
    return policy == Policy::Strict ? tr("Strict") : tr("Narrow");
}

QString Marks::meaning(Policy policy)
{
    return policy == Policy::Strict
               ? tr("As the standard says: a class gets a version for every property or type that is visible in it.")
               : tr("A class gets a version only for the properties and types that apply to it.");
}

QString Marks::numbers(const Step &step)
{
    const auto version = [](const Numbers &of) { return of.version.isEmpty() ? QString() : tr("v%1").arg(of.version); };
    const auto revision = [](const Numbers &of) {
        return of.revision.isEmpty() ? QString() : tr("r%1").arg(of.revision);
    };

    QStringList parts{version(step.released), revision(step.released)};
    if (step.status == Status::Added) {
        parts.append(tr("(new)"));
    } else if (step.status == Status::Removed) {
        parts.append(tr("(removed)"));
    } else if (step.next != step.released) {
        const bool isNewVersion = step.next.version != step.released.version;
        parts += {u"→"_s, isNewVersion ? version(step.next) : QString(), revision(step.next)};
    }
    if (step.verdict == Verdict::Forbidden && step.status != Status::Removed)
        parts.append(tr("(forbidden)"));
    parts.removeAll(QString());
    return parts.join(u' ');
}

std::optional<Severity> Marks::worstOf(const QList<Finding> &findings)
{
    if (findings.isEmpty())
        return std::nullopt;
    return std::ranges::min_element(findings, {}, &Finding::severity)->severity;
}

std::optional<Severity> Marks::worstOn(const Document &document, ElementId id)
{
    const auto own = worstOf(document.findings().of(id));
    const ElementId catalogue = catalogueOf(document.dictionary(), id);
    const auto ofParts = catalogue ? worstOf(document.findings().of(catalogue)) : std::nullopt;
    return own && ofParts ? std::min(own, ofParts) : std::max(own, ofParts);
}

void Marks::markTab(QTabBar &tabs, int index, std::optional<Severity> severity)
{
    const QString title = tabs.tabText(index);
    const QString spoken = severity ? tr("%1: %2").arg(title, name(*severity)) : title;
    // Setting an icon lays out all tabs again.
    if (spoken == tabs.accessibleTabName(index))
        return;
    tabs.setAccessibleTabName(index, spoken);
    tabs.setIconSize({size, size});
    tabs.setTabIcon(index, severity ? QIcon(sign(*severity)) : QIcon());
}

void SeverityTally::move(std::optional<Severity> before, std::optional<Severity> now)
{
    if (before)
        --m_counts[size_t(*before)];
    if (now)
        ++m_counts[size_t(*now)];
}

std::optional<Severity> SeverityTally::worst() const
{
    const auto count = std::ranges::find_if(m_counts, [](int each) { return each > 0; });
    return count == m_counts.end() ? std::nullopt : std::optional(Severity(count - m_counts.begin()));
}

} // namespace plib
