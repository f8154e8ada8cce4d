#include "reports/review.h"

#include "dictionary/identity.h"

namespace plib {
namespace {

/// Any two files may have a supplier or a header in common.
bool haveNothingInCommon(const Dictionary &older, const Dictionary &newer)
{
    const auto hasContent = [](const Dictionary &dictionary, ElementId id) {
        const Element *element = dictionary.find(id);
        return element && element->isDescribed && !element->as<Supplier>() && !element->as<DictionaryHeader>();
    };
    bool olderHasAny = false, newerHasAny = false;
    for (qsizetype index = 0; index < std::max(older.idLimit(), newer.idLimit()); ++index) {
        const bool isInOlder = hasContent(older, ElementId(index)), isInNewer = hasContent(newer, ElementId(index));
        if (isInOlder && isInNewer)
            return false;
        olderHasAny = olderHasAny || isInOlder;
        newerHasAny = newerHasAny || isInNewer;
    }
    return olderHasAny && newerHasAny;
}

} // namespace

Review::Review(Comparison comparison, QString olderName, QString newerName, QList<IdentityIndex> references)
    : m_comparison(std::move(comparison))
    , m_olderName(std::move(olderName))
    , m_newerName(std::move(newerName))
    , m_references(std::move(references))
    , m_standings(std::max(older().idLimit(), newer().idLimit()))
    , m_areUnrelated(haveNothingInCommon(older(), newer()))
{
    for (const Language &language : older().languages() + newer().languages()) {
        if (!language.code.isEmpty() && !m_languages.contains(language))
            m_languages.append(language);
    }
    const QList<ElementId> affected = m_comparison.affected();
    for (const ElementId id : affected)
        m_standings[id.index()] = {Difference::Follows, m_comparison.verdictOf(id), !m_comparison.isNumberedEnough(id)};
    for (const ElementId id : m_comparison.edited()) {
        Standing &standing = m_standings[id.index()];
        standing.difference = ownDifferenceOf(id);
        if (standing.verdict == Verdict::Forbidden) {
            const QList<Change> changes = m_comparison.stepOf(id).changes;
            standing.isWronglyNumbered |= std::ranges::count(changes, rows::numberLowered, &Change::row) > 0;
        }
    }
    std::ranges::copy_if(affected, std::back_inserter(m_faulty),
                         [this](ElementId id) { return !standingOf(id).conforms(); });
}

Difference Review::ownDifferenceOf(ElementId id) const
{
    if (const Status status = m_comparison.statusOf(id); status >= Status::Added)
        return status == Status::Added ? Difference::Added : Difference::Removed;
    const Element &before = older()[id], &after = newer()[id];
    const bool isMoved = before.as<Class>() ? before.as<Class>()->superclass != after.as<Class>()->superclass
                                            : !before.as<DictionaryHeader>() && before.scope != after.scope;
    return isMoved ? Difference::Moved : Difference::Changed;
}

const Dictionary &Review::holderOf(ElementId id) const
{
    return standingOf(id).difference == Difference::Removed ? older() : m_comparison.holderOf(id);
}

QStringList Review::notices() const
{
    QStringList notices;
    if (m_areUnrelated) {
        notices.append(tr("These are two unrelated dictionaries, not two versions of one: they have no class, "
                          "property or type in common."));
    } else if (older().edition() != newer().edition()) {
        notices.append(tr("The files are of different editions, %1 and %2, and are compared by meaning. What only one "
                          "of them can say, such as documents or constraints, counts as added or removed.")
                           .arg(editionYear(older().edition()), editionYear(newer().edition())));
    }
    return notices;
}

QString Review::conclusion() const
{
    const auto count = [this](auto predicate) { return int(std::ranges::count_if(m_standings, predicate)); };
    const int own = count(&Standing::isOwn), wrong = count(&Standing::isWronglyNumbered);
    const int following = count([](const Standing &each) { return each.difference == Difference::Follows; });
    const int forbidden = count([](const Standing &each) { return each.verdict == Verdict::Forbidden; });
    if (own + following == 0)
        return tr("The two say the same.");
    QStringList sentences{tr("%Ln element(s) with own changes.", nullptr, own)};
    if (following > 0)
        sentences.append(tr("%Ln more affected by them.", nullptr, following));
    if (forbidden > 0)
        sentences.append(tr("%Ln changed in a forbidden way.", nullptr, forbidden));
    if (wrong > 0)
        sentences.append(tr("%Ln wrongly numbered.", nullptr, wrong));
    if (m_faulty.isEmpty())
        sentences.append(tr("The numbers and changes conform."));
    return sentences.join(u' ');
}

QString Review::codeOf(ElementId id) const
{
    const Dictionary &holder = holderOf(id);
    const Element *named = holder.find(holder[id].as<Catalogue>() ? holder[id].scope : id);
    return named ? named->code : QString();
}

QString Review::formerNumbers(ElementId id) const
{
    const bool isThere = older().find(id) && standingOf(id).difference != Difference::Added;
    return isThere ? Numbers::of(older()[id]).toString() : QString();
}

QString Review::statedNumbers(ElementId id) const
{
    const bool isThere = newer().find(id) && standingOf(id).difference != Difference::Removed;
    return isThere ? Numbers::of(newer()[id]).toString() : QString();
}

QString Review::neededNumbers(ElementId id) const
{
    return m_comparison.statusOf(id) == Status::Changed ? m_comparison.stepOf(id).next.toString() : QString();
}

QString Review::sign(Difference difference)
{
    return difference == Difference::None ? QString() : QString(QStringView(u" ↳≠↔+−")[qsizetype(difference)]);
}

QString Review::name(Difference difference)
{
    const QString names[] = {tr("Unchanged"), tr("Affected"), tr("Changed"), tr("Moved"), tr("Added"), tr("Removed")};
    return names[size_t(difference)];
}

QString Review::letter(Verdict verdict)
{
    const QString letters[] = {tr("new", "not in the older file"), tr("R", "needs a new revision"),
                               tr("V", "needs a new version"), tr("X", "forbidden change")};
    return letters[size_t(verdict)];
}

QString Review::name(Verdict verdict)
{
    const QString names[] = {tr("New"), tr("Revision"), tr("Version"), tr("Forbidden")};
    return names[size_t(verdict)];
}

QString Review::plural(ElementKind kind)
{
    const QString names[] = {tr("Suppliers"), tr("Classes"),    tr("Properties"),    tr("Types"),
                             tr("Documents"), tr("Catalogues"), tr("Identification")};
    return names[size_t(kind)];
}

QString wordingOf(const Text &text, const Language &language, const Language &ofPlain)
{
    return text.languages() || language == ofPlain || ofPlain.code.isEmpty() ? text.in(language) : QString();
}

} // namespace plib
