#include "parts/keymatching.h"

#include "authoring/inputerror.h"
#include "base/parallel.h"
#include "dictionary/printer.h"
#include "sheets/celltext.h"

namespace plib {
namespace {

constexpr QChar betweenKeyPieces = u'\x1F';

QString withoutLeadingZeros(QString text)
{
    const auto isDigit = [](QChar character) { return character.isDigit(); };
    while (text.size() > 1 && text.startsWith(u'0') && std::ranges::all_of(std::as_const(text), isDigit))
        text.remove(0, 1);
    return text;
}

QString keyTextOf(const Value &value, const CellFormat &format)
{
    const auto *real = std::get_if<double>(&value);
    return real ? QString::number(*real, 'g', 14) : visibleText(format.text(value));
}

QString readableKey(QString key)
{
    return key.replace(betweenKeyPieces, u", "_s);
}

} // namespace

KeyMatcher::KeyMatcher(const ImportRequest &request, const std::vector<ImportTarget> &targets)
    : m_request(request)
{
    const Catalogue *catalogue = partsOf(request.world, request.ofClass);
    m_parts = catalogue ? catalogue->parts : QList<Box<Part>>();
    m_keys = request.keys.isEmpty() && catalogue ? catalogue->keys : request.keys;
    m_isRekeyed = catalogue && m_keys != catalogue->keys;
    if (!catalogue && m_keys.isEmpty()) {
        throw InputError{tr("“%1” has no parts yet. Choose its key: the properties that tell one part from another.")
                             .arg(Printer(request.world, request.language).name(request.ofClass))};
    }
    chooseTargets(targets);
    indexParts();
}

void KeyMatcher::chooseTargets(const std::vector<ImportTarget> &targets)
{
    const auto take = [&](const std::function<bool(const PartColumn &)> &isWanted) {
        const qsizetype before = m_targets.size();
        for (const ImportTarget &target : targets) {
            if (isWanted(target.column()))
                m_targets.append(&target);
        }
        return m_targets.size() > before;
    };
    ElementId lacking;
    for (const ElementId key : std::as_const(m_keys)) {
        if (!take([key](const PartColumn &column) { return column.ownProperty() == key && !column.dependent; }))
            lacking = lacking ? lacking : key;
    }
    if (!lacking && !m_keys.isEmpty())
        return;
    m_targets.clear();
    const auto isOrderNumber = [](const PartColumn &column) { return column.kind == PartColumn::Kind::OrderNumber; };
    m_isByOrderNumber = !m_parts.isEmpty() && !m_isRekeyed && take(isOrderNumber);
    if (!m_isByOrderNumber && lacking) {
        const QString name = Printer(m_request.world, m_request.language).name(lacking);
        throw InputError{tr("The table has no column for “%1” (%2), which identifies the parts.")
                             .arg(name, m_request.world[lacking].code)};
    }
    // Parts that stand alone have no key, and are known by all that the table says of them.
    if (!m_isByOrderNumber)
        take([](const PartColumn &) { return true; });
}

KeyMatcher::Key KeyMatcher::keyOf(const std::function<QString(const ImportTarget &)> &textOf) const
{
    Key key;
    for (const ImportTarget *target : m_targets) {
        if (target != m_targets.first()) {
            key.exact += betweenKeyPieces;
            key.loose += betweenKeyPieces;
        }
        const QString text = textOf(*target);

        // A value list may well have both "6h" and "6H".
        const bool isFreeText = target->column().holdsText();
        key.exact += text;
        key.loose += isFreeText ? looseText(text) : text;
    }
    return key;
}

KeyMatcher::Key KeyMatcher::keyOfRow(qsizetype tableRow) const
{
    return keyOf([&](const ImportTarget &target) {
        const SourceReading reading = target.read(tableRow);
        return reading.fault.isEmpty() ? keyTextOf(reading.value, target.format())
                                       : m_request.table.cell(tableRow, reading.column).shown();
    });
}

void KeyMatcher::indexParts()
{
    std::vector<Key> keys(m_parts.size());
    forEachBatch(m_parts.size(), [&](qsizetype begin, qsizetype end) {
        for (qsizetype index = begin; index < end; ++index) {
            keys[index] = keyOf([&](const ImportTarget &target) {
                return keyTextOf(cellOf(*m_parts.at(index), target.column()), target.format());
            });
        }
    });
    m_partsByKey.reserve(m_parts.size());
    m_spellings.reserve(m_parts.size());
    for (qsizetype index = m_parts.size() - 1; index >= 0; --index) {
        const Key &key = keys[index];
        if (m_isRekeyed && m_partsByKey.contains(key.exact)) {
            throw InputError{tr("That key does not tell the parts apart: parts %1 and %2 agree in it.")
                                 .arg(index + 1)
                                 .arg(m_partsByKey.value(key.exact) + 1)};
        }
        m_partsByKey.insert(key.exact, index);
        m_spellings.insert(key.loose, key.exact);
        if (key.exact.startsWith(u'0'))
            m_withZeros.insert(withoutLeadingZeros(key.exact), key.exact);
    }
}

void KeyMatcher::match(const QList<ImportedRow *> &rows)
{
    std::vector<Key> keys(rows.size());
    forEachBatch(rows.size(), [&](qsizetype begin, qsizetype end) {
        for (qsizetype index = begin; index < end; ++index)
            keys[index] = keyOfRow(rows[index]->tableRow);
    });
    // A row that has a part's exact key goes before one that only resembles it.
    m_firstRows.reserve(rows.size());
    for (qsizetype index = 0; index < rows.size(); ++index)
        claim(*rows[index], keys[index].exact);
    for (qsizetype index = 0; index < rows.size(); ++index) {
        if (rows[index]->partRow < 0)
            takeUnmatched(*rows[index], keys[index]);
    }
}

bool KeyMatcher::claim(ImportedRow &row, const QString &key)
{
    if (!m_firstRows.contains(key))
        m_firstRows.insert(key, row.tableRow);
    const auto found = m_partsByKey.constFind(key);
    if (found == m_partsByKey.cend() || (m_isByOrderNumber && key.isEmpty()))
        return false;
    row.partRow = *found;
    m_partsByKey.erase(found);
    return true;
}

void KeyMatcher::takeUnmatched(ImportedRow &row, const Key &key)
{
    const bool isComplete = !key.exact.split(betweenKeyPieces).contains(QString());
    if (isComplete && m_firstRows.value(key.exact) != row.tableRow)
        return noteRepeated(row, key.exact);

    const QString spelling = m_spellings.value(key.loose, key.exact);
    m_spellings.insert(key.loose, spelling);
    if (spelling != key.exact) {
        Inquiry inquiry(m_request.answersFor(firstColumn()));
        const QString sentence = sentenceAbout(Doubt::KeySpelling, readableKey(key.exact), readableKey(spelling));
        const std::optional<Reading> reading = inquiry.ask(Doubt::KeySpelling, sentence);
        row.takeDoubts(firstColumn(), inquiry.raised());
        row.keepsKey = reading == Reading::SameKey && claim(row, spelling);
        if (reading == Reading::SameKey && !row.keepsKey)
            noteRepeated(row, spelling);
        if (reading != Reading::OtherKey)
            return;
    }
    if (m_isByOrderNumber && !m_keys.isEmpty()) {
        row.remarks.append(
            {firstColumn(), tr("No part has the order number “%1”, and a new one needs its key.").arg(key.exact)});
    } else if (const std::optional<CellRemark> remark =
                   lostZeros(firstColumn(), m_withZeros.value(key.exact), key.exact)) {
        row.remarks.append(*remark);
    }
}

void KeyMatcher::noteRepeated(ImportedRow &row, const QString &key) const
{
    const QString first = m_request.table.rowName(m_firstRows.value(key));
    row.remarks.append(
        {firstColumn(), tr("The key is repeated: row %1 has the same (%2).").arg(first, readableKey(key))});
}

std::optional<CellRemark> KeyMatcher::lostZeros(qsizetype column, const QString &former, const QString &now)
{
    if (former == now || withoutLeadingZeros(former) != now)
        return std::nullopt;
    return CellRemark{column, tr("The catalogue has “%1”. Has the spreadsheet dropped its leading zeros?").arg(former),
                      false};
}

} // namespace plib
