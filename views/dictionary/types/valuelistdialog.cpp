#include "views/dictionary/types/valuelistdialog.h"

#include "authoring/citations.h"
#include "authoring/editing.h"
#include "authoring/inputerror.h"
#include "views/shared/widgets/recordtable.h"

#include <QFormLayout>
#include <QLineEdit>

namespace plib {

ValueListDialog::ValueListDialog(QWidget *parent, Session &session, ElementId holder)
    : FormDialog(tr("Value List of “%1”").arg(session.printer().name(holder).simplified()), parent)
    , m_session(session)
    , m_former(*ownInnermostType(session.dictionary()[holder]).valueList)
    , m_languages(m_former.languages.valueOrDefault().languages)
{
    if (m_languages.isEmpty())
        m_languages = {session.language()};
    m_main = m_languages.contains(session.language()) ? session.language() : m_languages.first();

    const Citations citations(session.dictionary());
    m_source = addLine(tr("&Source"), "source", citations.textOf(m_former.source, m_main));
    m_source->setPlaceholderText(tr("a standard or book, or the code of a document"));
    if (session.dictionary().edition() == Edition::Of2012) {
        for (const Language &language : std::as_const(m_languages)) {
            m_definitions.append(
                addLine(inLanguage(tr("Definition"), language), "definition", m_former.definition.in(language)));
        }
        m_icon = addLine(tr("&Icon"), "icon", citations.textOf(m_former.icon));
        m_icon->setPlaceholderText(tr("the name of an image file"));
    }
    addTerms();

    const auto fault = [this] {
        try {
            ValueList list = m_former;
            readInto(list);
            return QString();
        } catch (const InputError &error) {
            return error.message;
        }
    };
    ask(fault, [this, holder] {
        m_session.document().editElement({holder, Attribute::Values, m_main}, [this](Element &element) {
            changeInnermostType(element, [this](DataType &type) {
                changeBox(type.valueList, [this](ValueList &list) { readInto(list); });
            });
        });
    });
}

QString ValueListDialog::inLanguage(const QString &label, const Language &language) const
{
    return m_former.languages ? tr("%1, %2").arg(label, language.name()) : label;
}

void ValueListDialog::addTerms()
{
    QList<RecordTable::Column> columns;
    for (const Language &language : std::as_const(m_languages))
        columns.append({inLanguage(tr("Term"), language)});
    columns += {{inLanguage(tr("Short name"), m_main)}, {inLanguage(tr("Synonyms"), m_main)}, {tr("Icon")}};
    QList<QVariantList> rows;
    for (const Names &term : m_former.terms) {
        QVariantList &cells = rows.emplaceBack();
        for (const Language &language : std::as_const(m_languages))
            cells.append(term.preferred.in(language));
        cells += {term.shortName.in(m_main), synonymsIn(term, m_main).join(u"; "),
                  Citations(m_session.dictionary()).textOf(term.icon)};
    }
    addHeading(tr("Terms that the list goes by"));
    m_terms = new RecordTable(tr("Terms"), columns, rows, QVariantList(columns.size(), QString()));
    form().addRow(m_terms);
    connect(m_terms, &RecordTable::changed, this, &FormDialog::changed);
}

void ValueListDialog::readInto(ValueList &list) const
{
    Citations citations(m_session.dictionary());
    list.source = citations.sourceFrom(m_source->text(), list.source, m_main);
    if (m_icon)
        list.icon = citations.iconFrom(m_icon->text(), list.icon);
    for (qsizetype at = 0; at < m_definitions.size(); ++at) {
        if (const QString typed = m_definitions[at]->text(); typed != m_former.definition.in(m_languages[at])) {
            const Text text = list.definition.with(m_languages[at], typed, list.languages);
            list.definition = text.isBlank() ? Text() : text;
        }
    }
    list.terms = readTerms();
}

QList<Names> ValueListDialog::readTerms() const
{
    Citations citations(m_session.dictionary());
    QList<Names> terms;
    for (const RecordTable::Record &record : m_terms->records()) {
        Names term = m_former.terms.value(record.former, {.languages = m_former.languages});
        int column = 0;
        for (const Language &language : m_languages) {
            if (const QString typed = record.text(column++); typed != term.preferred.in(language))
                term.preferred = term.preferred.with(language, typed, term.languages);
        }
        if (term.preferred.isBlank())
            throw InputError{tr("Each term needs a name.")};
        if (const QString typed = record.text(column++); typed != term.shortName.in(m_main)) {
            const Text text = term.shortName.with(m_main, typed, term.languages);
            term.shortName = text.isBlank() ? Text() : text;
        }
        if (const QString typed = record.text(column++); typed != synonymsIn(term, m_main).join(u"; "))
            term = withSynonyms({.names = term}, m_main, itemsOfLine(typed)).names;
        term.icon = citations.iconFrom(record.text(column), term.icon);
        terms.append(term);
    }
    return terms;
}

} // namespace plib
