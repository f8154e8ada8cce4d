#include "views/shared/dialogs/dictionarydialogs.h"

#include "rules/rules.h"
#include "views/shared/basics/labels.h"
#include "views/shared/dialogs/formdialog.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>

namespace plib {
namespace {

// Those with a code of two letters, which both editions take.
QList<Language> languagesByName()
{
    QList<Language> languages;
    for (int each = QLocale::C + 1; each <= QLocale::LastLanguage; ++each) {
        if (const QString code = QLocale::languageToCode(QLocale::Language(each), QLocale::ISO639Part1);
            code.size() == 2)
            languages.append({code});
    }
    std::ranges::sort(languages, {}, &Language::name);
    return languages;
}

QString typedIn(const QLineEdit *line)
{
    return line->text().trimmed();
}

} // namespace

void DictionaryDialogs::askForNew(QWidget *parent, Edition suggested, const Creation &create)
{
    auto *dialog = new FormDialog(tr("New Dictionary"), parent);
    auto *editions = new QComboBox;
    editions->addItems({tr("1998: ISO 13584-42:1998, with documents and catalogues"),
                        tr("2012: IEC 61360-2:2012, with constraints and categories")});
    editions->setCurrentIndex(int(suggested));
    const auto edition = [editions] { return Edition(editions->currentIndex()); };
    dialog->addHeading(tr("Dictionary"));
    dialog->addField(tr("&Edition"), "edition", editions);
    QLineEdit *name = dialog->addLine(tr("&Name"), "name");
    QLineEdit *code = dialog->addLine(tr("&Code"), "code");
    name->setPlaceholderText(tr("For example: Cutting tools"));
    code->setPlaceholderText(tr("For example: TOOLS"));
    dialog->addHeading(tr("Supplier: the organization that issues it"));
    const SupplierFields supplier = addSupplierFields(*dialog);
    dialog->addHeading(tr("Languages"));
    const auto languages = addLanguageFields(*dialog);
    dialog->addHeading(tr("Codes of new elements"));
    QLineEdit *pattern = addPatternField(*dialog, u"@####"_s, [edition](const QString &typed) {
        return exampleOf(Dictionary({.edition = edition()}, {}), {}, typed);
    });

    // The 2012 edition has no place for a dictionary's name.
    const auto hasName = [edition] { return edition() == Edition::Of1998; };
    const auto followEdition = [dialog, name, hasName] {
        name->setVisible(hasName());
        dialog->form().labelForField(name)->setVisible(hasName());
        emit dialog->changed();
    };
    followEdition();
    QObject::connect(editions, &QComboBox::currentIndexChanged, dialog, followEdition);
    (hasName() ? name : code)->setFocus();

    const auto fault = [=] {
        const Limits limits = limitsOf(edition());
        if (hasName() && typedIn(name).isEmpty())
            return tr("Give the dictionary a name.");
        if (hasName() && characterCount(typedIn(name)) > limits.name)
            return tr("A name has at most %1 characters.").arg(limits.name);
        QStringList faults{faultOfCode(typedIn(code), tr("The dictionary's code"), limits.dictionaryCode, edition()),
                           faultOf(supplier, edition()), Maker::faultOfPattern(typedIn(pattern), edition())};
        faults.removeAll(QString());
        return faults.value(0);
    };
    dialog->ask(fault, [=] {
        create(edition(),
               {typedIn(name), typedIn(code), typedIn(supplier.name), typedIn(supplier.code), typedIn(supplier.town),
                languages()},
               typedIn(pattern));
    });
}

void DictionaryDialogs::addSupplier(QWidget *parent, Session &session)
{
    auto *dialog = new FormDialog(tr("Add Supplier"), parent);
    const SupplierFields fields = addSupplierFields(*dialog);
    const auto fault = [fields, &session] {
        const Dictionary &dictionary = session.dictionary();
        for (const ElementId id : dictionary.ids(ElementKind::Supplier)) {
            if (dictionary[id].code == typedIn(fields.code))
                return tr("The dictionary has a supplier with this code already.");
        }
        return faultOf(fields, dictionary.edition());
    };
    dialog->ask(fault, [fields, &session] {
        ElementId id;
        if (session.document().edit(tr("Add supplier"), {}, [&](Maker &maker) {
                id = maker.addSupplier(typedIn(fields.code), typedIn(fields.name), typedIn(fields.town));
            }))
            session.open(Location{id});
    });
}

void DictionaryDialogs::changeCodePattern(QWidget *parent, Session &session)
{
    auto *dialog = new FormDialog(tr("Codes of New Elements"), parent);
    Document &document = session.document();
    QLineEdit *pattern =
        addPatternField(*dialog, document.draft().settings().codePattern, [&document](const QString &typed) {
            return exampleOf(document.dictionary(), document.draft().baseline().dictionary(), typed);
        });
    pattern->setPlaceholderText(tr("None: go on as the existing codes do"));
    pattern->selectAll();
    dialog->ask(
        [pattern, &document] {
            return typedIn(pattern).isEmpty()
                       ? QString()
                       : Maker::faultOfPattern(typedIn(pattern), document.dictionary().edition());
        },
        [pattern, &document] {
            document.changeDraft(tr("Code pattern"),
                                 [pattern](Draft &draft) { draft.settings().codePattern = typedIn(pattern); });
        });
}

DictionaryDialogs::SupplierFields DictionaryDialogs::addSupplierFields(FormDialog &dialog)
{
    const SupplierFields fields{dialog.addLine(tr("&Supplier's name"), "supplierName"),
                                dialog.addLine(tr("Supplier's co&de"), "supplierCode"),
                                dialog.addLine(tr("To&wn"), "supplierTown")};
    fields.code->setPlaceholderText(tr("By ISO 13584-26, or a short word for now"));
    return fields;
}

QString DictionaryDialogs::faultOf(const SupplierFields &fields, Edition edition)
{
    if (typedIn(fields.name).isEmpty())
        return tr("Give the supplier's name.");
    if (QString fault =
            faultOfCode(typedIn(fields.code), tr("The supplier's code"), limitsOf(edition).supplierCode, edition);
        !fault.isEmpty())
        return fault;
    return typedIn(fields.town).isEmpty() ? tr("Give the supplier's town: the standard asks for an address.")
                                          : QString();
}

QString DictionaryDialogs::faultOfCode(const QString &code, const QString &label, int most, Edition edition)
{
    if (code.isEmpty())
        return tr("%1 is missing.").arg(label);
    if (characterCount(code) > most)
        return tr("%1 has at most %2 characters.").arg(label).arg(most);
    QString fault;
    rules::checkCodeCharacters(
        edition, code, [&label] { return label; },
        [&fault](QLatin1StringView, const QString &message) { fault = message; });
    return fault;
}

QLineEdit *DictionaryDialogs::addPatternField(FormDialog &dialog, const QString &pattern,
                                              const std::function<QString(const QString &)> &example)
{
    QLineEdit *line = dialog.addLine(tr("&Pattern"), "pattern", pattern);
    dialog.form().addRow(QString(), makePlainLabel(tr("# is a digit of the counter; @ is C, P, T or D by kind.")));
    QLabel *shown = makePlainLabel(example(pattern));
    shown->setObjectName("example");
    dialog.form().addRow(tr("Next codes"), shown);
    QObject::connect(&dialog, &FormDialog::changed, shown, [=] { shown->setText(example(typedIn(line))); });
    return line;
}

QString DictionaryDialogs::exampleOf(Dictionary dictionary, const Dictionary &baseline, const QString &pattern)
{
    if (!pattern.isEmpty() && !Maker::faultOfPattern(pattern, dictionary.edition()).isEmpty())
        return {};
    Maker maker(dictionary, baseline, pattern, {});
    const QString ofClass = maker.nextCode(ElementKind::Class);
    return tr("class %1, property %2").arg(ofClass, maker.nextCode(ElementKind::Property));
}

std::function<QList<Language>()> DictionaryDialogs::addLanguageFields(FormDialog &dialog)
{
    const QList<Language> all = languagesByName();
    auto *original = new QComboBox;
    auto *others = new QListWidget;
    for (const Language &language : all) {
        original->addItem(language.name());
        (new QListWidgetItem(language.name(), others))->setCheckState(Qt::Unchecked);
    }
    original->setCurrentIndex(int(all.indexOf(Language{u"en"_s})));
    others->setFixedHeight(others->sizeHintForRow(0) * 4 + others->frameWidth() * 2);
    QLabel *summary = makePlainLabel();
    // However many are ticked, the dialog keeps its width.
    summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    dialog.addField(tr("W&ritten in"), "original", original);
    dialog.addField(tr("&Also in"), "translations", others);
    dialog.form().addRow(QString(), summary);

    const auto chosen = [all, original, others] {
        QList<Language> languages{all[original->currentIndex()]};
        for (int row = 0; row < others->count(); ++row) {
            if (others->item(row)->checkState() == Qt::Checked && row != original->currentIndex())
                languages.append(all[row]);
        }
        return languages;
    };
    const auto summarize = [chosen, summary] {
        QStringList names;
        for (const Language &language : chosen())
            names.append(language.name());
        summary->setText(names.size() == 1 ? tr("Only %1. Type a name to find it in the list.").arg(names.first())
                                           : QLocale().createSeparatedList(names));
    };
    summarize();
    QObject::connect(original, &QComboBox::currentIndexChanged, summary, summarize);
    QObject::connect(others, &QListWidget::itemChanged, summary, summarize);
    return chosen;
}

} // namespace plib
