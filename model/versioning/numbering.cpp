#include "versioning/numbering.h"

namespace plib {
namespace {

Verdict verdictOf(const AttributeInfo &info, const Printer &printer, const Element &before, const Element &after)
{
    // The first wording is the original; the others are translations, which may come and go.
    if (info.text && !info.text(before).at(0).isEmpty() && info.text(after).at(0).isEmpty())
        return info.row.deleted;
    if (info.print(printer, before).isEmpty())
        return info.row.added;
    return info.print(printer, after).isEmpty() ? info.row.deleted : info.row.modified;
}

Numbers raised(const Numbers &released, Verdict verdict, Edition edition)
{
    if (verdict == Verdict::Revision)
        return {released.version, incremented(released.revision)};
    if (verdict != Verdict::Version)
        return released;
    const QString first = edition == Edition::Of1998 ? u"1"_s : u"0"_s;
    return {incremented(released.version), first.rightJustified(released.revision.size(), u'0')};
}

} // namespace

QString incremented(const QString &number)
{
    QString result = number;
    qsizetype at = result.size() - 1;
    for (; at >= 0 && result[at] == u'9'; --at)
        result[at] = u'0';
    if (at >= 0 && result[at] >= u'0' && result[at] < u'9')
        result[at] = QChar(result[at].unicode() + 1);
    else
        result.insert(at + 1, u'1');
    return result;
}

Step stepOf(const Dictionary &baseline, const Dictionary &draft, ElementId id)
{
    const Element *before = baseline.find(id), *after = draft.find(id);
    Step step;
    if (after)
        step.released = step.next = {after->version, after->revision};
    if (!before || !after || before == after)
        return step;

    const Printer printer(draft, draft.languages().first());
    for (const AttributeInfo &info : attributes()) {
        if (!info.same(*before, *after)) {
            step.changes.append({info.attribute, verdictOf(info, printer, *before, *after)});
            step.verdict = std::max(step.verdict, step.changes.last().verdict);
        }
    }
    if (const auto *header = after->as<DictionaryHeader>(); header && !header->isIdentified)
        return step;
    if (step.verdict == Verdict::Revision && incremented(before->revision).size() > limitsOf(draft.edition()).revision)
        step.verdict = Verdict::Version;
    step.next = raised(step.released, step.verdict, draft.edition());
    return step;
}

Dictionary numbered(const Dictionary &baseline, const Dictionary &draft, QDate today)
{
    Dictionary result = draft;
    for (const ElementId id : draft.changedSince(baseline)) {
        const Step step = stepOf(baseline, draft, id);
        if (step.next == step.released)
            continue;
        Element element = draft[id];
        element.version = step.next.version;
        element.revision = step.next.revision;
        if (element.dates) {
            Dates dates = *element.dates;
            if (dates.revision)
                dates.revision = today.toString(Qt::ISODate);
            if (step.verdict == Verdict::Version)
                dates.version = today.toString(Qt::ISODate);
            element.dates = dates;
        }
        result.replace(id, std::move(element));
    }
    return result;
}

} // namespace plib
