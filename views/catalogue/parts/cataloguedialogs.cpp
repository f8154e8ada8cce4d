#include "views/catalogue/parts/cataloguedialogs.h"

#include "dictionary/inheritance.h"
#include "parts/startcatalogue.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/marks.h"
#include "views/shared/basics/naturalorder.h"
#include "views/shared/basics/richtext.h"
#include "views/shared/dialogs/dictionarydialogs.h"
#include "views/shared/dialogs/elementpicker.h"
#include "views/shared/dialogs/formdialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>
#include <QTreeWidget>

namespace plib {
namespace {

QList<ElementId> classesByName(const Printer &standard)
{
    std::vector<std::pair<QString, ElementId>> named;
    for (const ElementId id : standardClassesOf(standard.dictionary()))
        named.emplace_back(naturalKey(standard.name(id)), id);
    std::ranges::sort(named);
    QList<ElementId> classes;
    for (const auto &[name, id] : named)
        classes.append(id);
    return classes;
}

/// Those of the standard first. The 1998 edition knows no countries.
QList<Language> languagesForCatalogue(const Printer &standard)
{
    QList<Language> languages;
    const QList<Language> usual{
        {QLocale::languageToCode(QLocale().language(), QLocale::ISO639Part1)}, {u"en"_s}, {u"de"_s}, {u"fr"_s}};
    for (const Language &each : QList{standard.language()} + standard.dictionary().languages() + usual) {
        if (const Language language{each.code}; language.code.size() == 2 && !languages.contains(language))
            languages.append(language);
    }
    return languages;
}

} // namespace

std::function<QList<ElementId>()> CatalogueDialogs::addClassChoice(FormDialog &dialog, const Printer &standard,
                                                                   const QList<ElementId> &suggested)
{
    auto *choices = new ChoiceModel(standard.language(), true, &dialog);
    const QList<ElementId> classes = classesByName(standard);
    choices->setChoices(standard.dictionary(), classes, without(suggested, without(suggested, classes)));
    QLineEdit *filter = dialog.addLine(tr("&Find"), "filter");
    filter->setPlaceholderText(tr("Name or code"));
    filter->setClearButtonEnabled(true);
    auto *list = new QListView;
    list->setModel(choices);
    list->setUniformItemSizes(true);
    list->setMinimumHeight(dialog.fontMetrics().height() * 12);
    dialog.addField(tr("Cl&asses"), "classes", list);
    QLabel *summary = makePlainLabel();
    summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    dialog.form().addRow(QString(), summary);

    const auto summarize = [choices, summary, dictionary = standard.dictionary(), language = standard.language()] {
        QStringList names;
        for (const ElementId id : choices->ticked()) {
            names.append(tr("%1 (%Ln property(ies))", nullptr,
                            int(applicableMembers(dictionary, id, ElementKind::Property).size()))
                             .arg(onOneLine(Printer(dictionary, language).name(id))));
        }
        summary->setText(names.size() > 2 ? tr("%Ln class(es) ticked", nullptr, int(names.size())) : names.join(u", "));
        summary->setToolTip(toToolTip(names.join(u'\n')));
    };
    summarize();
    QObject::connect(filter, &QLineEdit::textChanged, choices, &ChoiceModel::setFilter);
    QObject::connect(choices, &ChoiceModel::dataChanged, summary, summarize);
    QObject::connect(choices, &ChoiceModel::dataChanged, &dialog, &FormDialog::changed);
    QTimer::singleShot(0, list, [list, choices] {
        list->scrollTo(choices->indexOf(choices->ticked().value(0)), QAbstractItemView::PositionAtCenter);
    });
    return [choices] { return choices->ticked(); };
}

void CatalogueDialogs::askForNew(QWidget *parent, const Printer &standard, const QList<ElementId> &suggested,
                                 const std::function<void(const CatalogueWish &)> &create)
{
    constexpr Edition edition = Edition::Of1998;
    auto *dialog = new FormDialog(tr("New Catalogue From This Dictionary"), parent);
    dialog->form().addRow(makeParagraph(tr("A file of your own, which refers to this one and never changes it.")));
    dialog->addHeading(tr("You, the supplier"));
    const DictionaryDialogs::SupplierFields supplier = DictionaryDialogs::addSupplierFields(*dialog);
    dialog->addHeading(tr("Catalogue"));
    QLineEdit *name = dialog->addLine(tr("&Name"), "name", tr("Product catalogue"));
    QLineEdit *code = dialog->addLine(tr("&Code"), "code", u"CATALOGUE"_s);
    const QList<Language> languages = languagesForCatalogue(standard);
    auto *language = new QComboBox;
    for (const Language &each : languages)
        language->addItem(each.name());
    dialog->addField(tr("&Language"), "language", language);
    dialog->addHeading(tr("The standard classes that your parts belong to"));
    const auto classes = addClassChoice(*dialog, standard, suggested);
    supplier.name->setFocus();

    const auto typed = [](const QLineEdit *line) { return line->text().trimmed(); };
    const auto fault = [=] {
        const Limits limits = limitsOf(edition);
        QStringList faults{
            DictionaryDialogs::faultOf(supplier, edition),
            typed(name).isEmpty() ? tr("Give the catalogue a name.") : QString(),
            characterCount(typed(name)) > limits.name ? tr("A name has at most %1 characters.").arg(limits.name)
                                                      : QString(),
            DictionaryDialogs::faultOfCode(typed(code), tr("The catalogue's code"), limits.dictionaryCode, edition),
            classes().isEmpty() ? tr("Tick at least one class.") : QString()};
        faults.removeAll(QString());
        return faults.value(0);
    };
    const auto faultOrClash = [=, dictionary = standard.dictionary()] {
        const auto isSame = [&](ElementId id) {
            return dictionary[supplierOf(dictionary, id)].code == typed(supplier.code);
        };
        QList<ElementId> ticked = classes();
        ticked.removeIf([&](ElementId id) { return !supplierOf(dictionary, id); });
        return std::ranges::any_of(ticked, isSame) ? tr("That is the code of the standard's own supplier. Give yours.")
                                                   : fault();
    };
    dialog->ask(faultOrClash, [=] {
        create({{typed(name),
                 typed(code),
                 typed(supplier.name),
                 typed(supplier.code),
                 typed(supplier.town),
                 {languages[language->currentIndex()]}},
                classes()});
    });
}

QString CatalogueDialogs::summaryOf(const ReleaseReview &review)
{
    const StandardUpdate &update = review.update;
    QStringList sentences{update.items().isEmpty() ? tr("Nothing that this catalogue uses has changed.")
                                                   : tr("%Ln element(s) that this catalogue uses changed.", nullptr,
                                                        int(update.items().size()))};
    if (!review.knowsFormer)
        sentences.append(tr("The earlier release is not at hand, so only versions are compared."));
    else if (update.untouching() > 0)
        sentences.append(
            tr("Not listed: %Ln changed element(s) that it does not use.", nullptr, int(update.untouching())));
    if (std::ranges::any_of(update.items(), &StandardUpdate::Item::isGone))
        sentences.append(tr("References to what is gone stay, and so do their values."));
    sentences.append(review.newErrors > 0 ? tr("With this release, Problems will list %Ln more error(s).", nullptr,
                                               int(review.newErrors))
                                          : tr("It brings no more errors."));
    return sentences.join(u' ');
}

void CatalogueDialogs::askToUpdate(QWidget *parent, const ReleaseReview &review,
                                   const std::function<void(StandardUpdate::NewProperties)> &update)
{
    auto *dialog = new FormDialog(tr("Update to %1").arg(QFileInfo(review.path).fileName()), parent);
    QLabel *summary = makeParagraph(summaryOf(review));
    summary->setObjectName("summary");
    dialog->form().addRow(summary);
    auto *list = new QTreeWidget;
    list->setAccessibleName(tr("Changes that touch this catalogue"));
    list->setRootIsDecorated(false);
    list->setAlternatingRowColors(true);
    list->setHeaderLabels({tr("Element"), tr("Kind"), tr("Version"), tr("Parts"), tr("What changed")});
    for (const StandardUpdate::Item &item : review.update.items()) {
        const QString version = item.isGone                       ? tr("gone")
                                : item.version == item.newVersion ? tr("%1, revised").arg(item.version)
                                                                  : tr("%1 → %2").arg(item.version, item.newVersion);
        auto *row = new QTreeWidgetItem(list, {onOneLine(item.name), item.kind, version,
                                               item.parts > 0 ? QLocale().toString(item.parts) : QString(),
                                               onOneLine(item.changes.join(u"; "))});
        row->setToolTip(0, toToolTip(item.name + u'\n' + item.code));
        row->setToolTip(4, toToolTip(item.changes.join(u'\n')));
        if (item.verdict == Verdict::Forbidden) {
            row->setIcon(2, Marks::sign(Severity::Warning));
            row->setToolTip(2, tr("The standards forbid such a change: your values may no longer mean the same."));
        }
    }
    const int character = dialog->fontMetrics().averageCharWidth();
    for (int column = 0; column < list->columnCount(); ++column) {
        list->resizeColumnToContents(column);
        if (column == 0)
            list->setColumnWidth(column, std::min(list->columnWidth(column), 40 * character));
    }
    dialog->form().addRow(list);
    list->setHidden(review.update.items().isEmpty());

    const QStringList &gained = review.update.newProperties();
    auto *imports = new QCheckBox(
        tr("&Import the %Ln property(ies) that the standard's classes have gained", nullptr, int(gained.size())));
    imports->setToolTip(toToolTip(gained.join(u'\n')));
    imports->setChecked(true);
    dialog->form().addRow(imports);
    imports->setHidden(gained.isEmpty());
    if (!list->isHidden())
        dialog->resize(140 * character, 26 * dialog->fontMetrics().height());
    dialog->ask([] { return QString(); },
                [imports, update] {
                    update(imports->isChecked() ? StandardUpdate::NewProperties::Import
                                                : StandardUpdate::NewProperties::Leave);
                });
    dialog->findChild<QDialogButtonBox *>()->button(QDialogButtonBox::Ok)->setText(tr("Update References"));
}

} // namespace plib
