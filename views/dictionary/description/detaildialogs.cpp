#include "views/dictionary/description/detaildialogs.h"

#include "authoring/editing.h"
#include "dictionary/days.h"
#include "views/dictionary/description/contentsdialog.h"
#include "views/shared/basics/labels.h"
#include "views/shared/widgets/recordtable.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace plib {
namespace {

/// Fills a dialog with the fields of one attribute, and opens it.
class DetailForm
{
    Q_DECLARE_TR_FUNCTIONS(DetailForm)

public:
    DetailForm(QWidget *parent, Session &session, ElementId id, Attribute attribute)
        : m_session(session)
        , m_field{id, attribute}
        , m_element(session.dictionary()[id])
        , m_dialog(new FormDialog(
              tr("%1 of “%2”").arg(infoOf(attribute).label(), session.printer().name(id).simplified()), parent))
    {
    }

    void askForAddress() const
    {
        const QString labels[] = {tr("&Internal location"), tr("Street &number"), tr("&Street"),
                                  tr("Postal &box"),        tr("&Town"),          tr("&Region"),
                                  tr("&Postal code"),       tr("Co&untry"),       tr("&Fax"),
                                  tr("Telep&hone"),         tr("&E-mail"),        tr("Tele&x")};
        const Address former = m_element.as<Supplier>()->address.valueOrDefault();
        QList<QLineEdit *> lines;
        for (size_t at = 0; at < former.lines.size(); ++at)
            lines.append(m_dialog->addLine(labels[at], "line", former.lines[at].value_or(QString())));
        const auto typed = [former, lines] {
            Address address = former;
            for (qsizetype at = 0; at < lines.size(); ++at)
                address.lines[at] = optionalFrom(lines[at]->text(), former.lines[at]);
            return address;
        };
        ask([typed] { return typed() == Address() ? tr("Fill in at least one line.") : QString(); },
            [typed](Element &element) { element.as<Supplier>()->address = typed(); });
    }

    void askForOrganization() const
    {
        const auto place = [](auto &element) -> auto &
        {
            return element.template as<Supplier>() ? element.template as<Supplier>()->organization
                                                   : element.template as<DocumentElement>()->publisher;
        };
        const Organization former = place(m_element).valueOrDefault();
        const QLineEdit *name = m_dialog->addLine(tr("&Name"), "name", former.name);
        const QLineEdit *id = m_dialog->addLine(tr("&Identifier"), "id", former.id.value_or(QString()));
        const QLineEdit *description =
            m_dialog->addLine(tr("&Description"), "description", former.description.value_or(QString()));
        ask([name] { return name->text().trimmed().isEmpty() ? tr("Give the organization's name.") : QString(); },
            [=](Element &element) {
                place(element) = Organization{optionalFrom(id->text(), former.id), name->text(),
                                              optionalFrom(description->text(), former.description), former.origin};
            });
    }

    void askForAuthors() const
    {
        enum { LastName, FirstName, MiddleNames, Prefixes, Suffixes, Id };
        const QList<Person> former = m_element.as<DocumentElement>()->authors;
        QList<QVariantList> rows;
        for (const Person &person : former) {
            rows.append({person.lastName.value_or(QString()), person.firstName.value_or(QString()),
                         person.middleNames.join(u"; "), person.prefixTitles.join(u"; "),
                         person.suffixTitles.join(u"; "), person.id});
        }
        const RecordTable *table = addTable({{tr("Last name")},
                                             {tr("First name")},
                                             {tr("Middle names")},
                                             {tr("Titles before")},
                                             {tr("Titles after")},
                                             {tr("Identifier")}},
                                            rows, QVariantList(Id + 1, QString()));
        m_dialog->form().addRow(makePlainLabel(tr("Put a semicolon between several middle names or titles.")));
        const auto typed = [former, table] {
            QList<Person> authors;
            for (const RecordTable::Record &record : table->records()) {
                Person person = former.value(record.former);
                person.lastName = optionalFrom(record.text(LastName), person.lastName);
                person.firstName = optionalFrom(record.text(FirstName), person.firstName);
                readList(person.middleNames, record.text(MiddleNames));
                readList(person.prefixTitles, record.text(Prefixes));
                readList(person.suffixTitles, record.text(Suffixes));
                person.id = record.text(Id);
                // The standard wants one, but few authors have one.
                if (person.id.isEmpty() && record.former < 0)
                    person.id = person.lastName.value_or(person.firstName.value_or(QString()));
                authors.append(person);
            }
            return authors;
        };
        const auto isNameless = [](const Person &person) { return !person.firstName && !person.lastName; };
        ask(
            [=] {
                return std::ranges::any_of(typed(), isNameless) ? tr("Each author needs a first or a last name.")
                                                                : QString();
            },
            [typed](Element &element) { element.as<DocumentElement>()->authors = typed(); });
    }

    void askForTranslations() const
    {
        enum { Into, Translator, Revision, Date };
        const Administration former = m_element.administration.valueOrDefault();
        QList<Language> languages = m_session.dictionary().languages();
        languages.removeAll(Language());
        QList<ElementId> suppliers = m_session.dictionary().ids(ElementKind::Supplier);
        const int source = former.sourceLanguage.code.isEmpty() ? 0 : placeIn(languages, former.sourceLanguage);
        QList<QVariantList> rows;
        for (const Translation &each : former.translations) {
            rows.append({placeIn(languages, each.language), placeIn(suppliers, each.translator), each.revision,
                         each.date.value_or(QString())});
        }
        QStringList languageNames, supplierNames;
        for (const Language &language : std::as_const(languages))
            languageNames.append(language.name());
        for (const ElementId id : std::as_const(suppliers))
            supplierNames.append(m_session.printer().name(id));

        auto *sources = new QComboBox;
        sources->addItems(languageNames);
        sources->setCurrentIndex(source);
        m_dialog->addField(tr("&Written in"), "source", sources);
        QObject::connect(sources, &QComboBox::currentIndexChanged, m_dialog, &FormDialog::changed);
        const RecordTable *table = addTable(
            {{tr("Translated into"), languageNames}, {tr("Translator"), supplierNames}, {tr("Revision")}, {tr("Date")}},
            rows,
            {source == 0 && languages.size() > 1 ? 1 : 0, 0, u"000"_s, QDate::currentDate().toString(Qt::ISODate)});

        const auto typed = [=] {
            Administration now = former;
            if (const Language chosen = languages.value(sources->currentIndex()); chosen != now.sourceLanguage)
                now.sourceLanguage = chosen;
            now.translations.clear();
            for (const RecordTable::Record &record : table->records()) {
                Translation each = former.translations.value(record.former);
                if (const Language &chosen = languages[record.choice(Into)]; chosen != each.language)
                    each.language = chosen;
                each.translator = suppliers[record.choice(Translator)];
                each.revision = record.text(Revision);
                each.date = optionalFrom(record.text(Date), each.date);
                now.translations.append(each);
            }
            return now;
        };
        ask([typed] { return faultOf(typed()); }, [typed](Element &element) { element.administration = typed(); });
    }

private:
    /// Appends it if need be: a faulty file may use what would not be offered.
    template<typename T>
    static int placeIn(QList<T> &list, const T &item)
    {
        if (!list.contains(item))
            list.append(item);
        return int(list.indexOf(item));
    }

    static void readList(QStringList &list, const QString &typed)
    {
        if (typed != list.join(u"; "))
            list = itemsOfLine(typed);
    }

    static QString faultOf(const Administration &administration)
    {
        if (administration.sourceLanguage.code.isEmpty())
            return tr("The dictionary names no language. Give it one first.");
        QList<Language> seen;
        for (const Translation &each : administration.translations) {
            if (each.language == administration.sourceLanguage)
                return tr("It is written in %1, so that cannot be a translation.").arg(each.language.name());
            if (seen.contains(each.language))
                return tr("There are two records for %1.").arg(each.language.name());
            if (each.revision.isEmpty())
                return tr("Each translation needs a revision, such as 000.");
            if (each.date && !isoDay(*each.date).isValid())
                return tr("Write a date as year-month-day, such as 2024-02-06.");
            seen.append(each.language);
        }
        return {};
    }

    RecordTable *addTable(const QList<RecordTable::Column> &columns, const QList<QVariantList> &rows,
                          const QVariantList &blank) const
    {
        auto *table = new RecordTable(infoOf(m_field.attribute).label(), columns, rows, blank);
        m_dialog->form().addRow(table);
        QObject::connect(table, &RecordTable::changed, m_dialog, &FormDialog::changed);
        return table;
    }

    void ask(const FormDialog::Fault &fault, const std::function<void(Element &)> &change) const
    {
        m_dialog->ask(fault, [&document = m_session.document(), field = m_field, change] {
            document.editElement(field, change);
        });
    }

    Session &m_session;
    EditedField m_field;
    const Element m_element;
    FormDialog *m_dialog;
};

} // namespace

bool hasDetailDialog(const Element &element, Attribute attribute, Edition edition)
{
    if (!element.isEditable())
        return false;
    switch (attribute) {
    case Attribute::Address:
    case Attribute::Organization:
    case Attribute::Authors:
        return infoOf(attribute).appliesTo(element);
    case Attribute::Translations:
        return edition == Edition::Of2012 && infoOf(attribute).appliesTo(element);
    case Attribute::Contents:
        return element.as<DictionaryHeader>() && element.as<DictionaryHeader>()->contents;
    default:
        return false;
    }
}

void openDetailDialog(QWidget *parent, Session &session, ElementId id, Attribute attribute)
{
    const Element *element = session.dictionary().find(id);
    if (!element || !hasDetailDialog(*element, attribute, session.dictionary().edition()))
        return;
    if (attribute == Attribute::Contents) {
        new ContentsDialog(parent, session, id);
        return;
    }
    const DetailForm form(parent, session, id, attribute);
    if (attribute == Attribute::Address)
        form.askForAddress();
    else if (attribute == Attribute::Organization)
        form.askForOrganization();
    else if (attribute == Attribute::Authors)
        form.askForAuthors();
    else
        form.askForTranslations();
}

} // namespace plib
