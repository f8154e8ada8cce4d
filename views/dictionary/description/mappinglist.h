#pragma once

#include "views/shared/basics/session.h"

#include <QWidget>

class QListWidget;

namespace plib {

/// The a-posteriori case-of mappings of a 1998 dictionary, while a dialog changes them.
class MappingList : public QWidget
{
    Q_OBJECT

public:
    MappingList(Session &session, const QList<CaseOfMapping> &mappings);

    /// Adds to `dictionary` the references that mappings into other dictionaries need.
    QList<CaseOfMapping> mappingsIn(Dictionary &dictionary) const;

private:
    struct Entry
    {
        CaseOfMapping mapping;
        std::optional<Dictionary> other; ///< If set, the targets are elements of this one.
    };

    const Dictionary &homeOfTargets(const Entry &entry) const;
    /// With its targets in the referenced dictionary that describes them, if there is one.
    Entry resolved(const Entry &entry) const;
    void chooseDictionary(QWidget &button);
    void chooseClasses(const std::optional<Dictionary> &other);
    /// A `row` behind the last adds the entry.
    void askForPairs(const Entry &entry, int row);
    QString titleOf(const Entry &entry) const;
    void showEntries(int current);

    Session &m_session;
    QList<Entry> m_entries;
    QListWidget *m_list;
};

} // namespace plib
