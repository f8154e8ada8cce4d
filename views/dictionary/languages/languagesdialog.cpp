#include "views/dictionary/languages/languagesdialog.h"

#include "authoring/languages.h"
#include "views/dictionary/languages/wordingcount.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/naturalorder.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>

namespace plib {
namespace {

/// Each a name and a code.
void addByName(QComboBox &box, QList<std::pair<QString, QString>> choices)
{
    std::ranges::sort(choices, {}, [](const auto &choice) { return naturalKey(choice.first); });
    for (const auto &[name, code] : std::as_const(choices))
        box.addItem(u"%1 (%2)"_s.arg(name, code), code);
    // A list with a scroll bar, where some styles would cover the screen with a menu.
    box.setStyleSheet(u"combobox-popup: 0"_s);
    box.setMaxVisibleItems(16);
    box.setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box.setMinimumContentsLength(24);
}

} // namespace

LanguagesDialog::LanguagesDialog(Document &document, QWidget *parent)
    : QDialog(parent)
    , m_document(document)
    , m_present(document.dictionary().languages())
    , m_wanted(m_present)
    , m_list(new QListWidget(this))
    , m_language(new QComboBox(this))
    , m_country(new QComboBox(this))
    , m_add(new QPushButton(tr("&Add"), this))
    , m_remove(new QPushButton(tr("&Remove"), this))
    , m_makeMain(new QPushButton(tr("Make &Main"), this))
    , m_consequences(makeParagraph())
{
    setWindowTitle(tr("Languages"));
    m_wanted.removeAll(Language());
    m_language->setObjectName("newLanguage");
    m_country->setObjectName("country");
    m_add->setObjectName("add");
    m_remove->setObjectName("remove");
    m_consequences->setObjectName("consequences");
    m_makeMain->setToolTip(tr("The main language comes first, and is the one shown when the dictionary is opened."));
    listChoices();
    layOut();

    for (const QComboBox *box : {m_language, m_country})
        connect(box, &QComboBox::currentIndexChanged, this, &LanguagesDialog::showState);
    connect(m_list, &QListWidget::currentRowChanged, this, &LanguagesDialog::showState);
    connect(m_add, &QPushButton::clicked, this, [this] {
        m_wanted.append(chosen());
        m_language->setFocus();
        m_language->setCurrentIndex(0);
        m_country->setCurrentIndex(0);
        listLanguages(m_wanted.size() - 1);
    });
    connect(m_remove, &QPushButton::clicked, this, [this] {
        m_wanted.removeAt(m_list->currentRow());
        listLanguages(std::min<qsizetype>(m_list->currentRow(), m_wanted.size() - 1));
    });
    connect(m_makeMain, &QPushButton::clicked, this, [this] {
        m_wanted.move(m_list->currentRow(), 0);
        listLanguages(0);
    });
    connect(this, &QDialog::accepted, this, &LanguagesDialog::apply);
    listLanguages(0);
    m_language->setFocus();
}

void LanguagesDialog::listChoices()
{
    // The 1998 edition has room for two letters only.
    const bool is2012 = m_document.dictionary().edition() == Edition::Of2012;
    QList<std::pair<QString, QString>> languages, countries;
    for (int number = QLocale::C + 1; number <= QLocale::LastLanguage; ++number) {
        const auto language = QLocale::Language(number);
        if (const QString code = QLocale::languageToCode(language); code.size() == 2 || (is2012 && code.size() == 3))
            languages.append({QLocale::languageToString(language), code});
    }
    for (int number = QLocale::AnyTerritory + 1; number <= QLocale::LastTerritory; ++number) {
        const auto country = QLocale::Territory(number);
        if (const QString code = QLocale::territoryToCode(country); code.size() == 2)
            countries.append({QLocale::territoryToString(country), code});
    }
    m_language->addItem(tr("(choose one)"));
    addByName(*m_language, languages);
    m_country->addItem(tr("(any)"));
    addByName(*m_country, countries);
    m_country->setHidden(!is2012);
}

void LanguagesDialog::layOut()
{
    const auto labelFor = [](QWidget *field, const QString &text) {
        QLabel *label = makePlainLabel(text);
        label->setBuddy(field);
        return label;
    };
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_consequences->setAlignment(Qt::AlignTop);
    m_consequences->setMinimumHeight(fontMetrics().height() * 4);

    auto *grid = new QGridLayout(this);
    grid->addWidget(labelFor(m_list, tr("&Languages of the dictionary")), 0, 0, 1, 3);
    grid->addWidget(m_list, 1, 0, 3, 2);
    grid->addWidget(m_remove, 1, 2);
    grid->addWidget(m_makeMain, 2, 2);
    grid->setRowStretch(3, 1);
    grid->setColumnStretch(1, 1);
    grid->addWidget(labelFor(m_language, tr("&New language")), 4, 0);
    grid->addWidget(m_language, 4, 1);
    if (!m_country->isHidden()) {
        grid->addWidget(labelFor(m_country, tr("Co&untry")), 5, 0);
        grid->addWidget(m_country, 5, 1);
    }
    grid->addWidget(m_add, m_country->isHidden() ? 4 : 5, 2);
    grid->addWidget(m_consequences, 6, 0, 1, 3);
    grid->addWidget(buttons, 7, 0, 1, 3);
    const QWidgetList order{m_list, m_remove, m_makeMain, m_language, m_country, m_add};
    for (qsizetype index = 1; index < order.size(); ++index)
        setTabOrder(order[index - 1], order[index]);
    resize(fontMetrics().averageCharWidth() * 76, fontMetrics().height() * 22);
}

Language LanguagesDialog::chosen() const
{
    return {m_language->currentData().toString(), m_country->currentData().toString()};
}

void LanguagesDialog::listLanguages(qsizetype current)
{
    m_list->clear();
    for (const Language &language : std::as_const(m_wanted))
        m_list->addItem(m_list->count() == 0 ? tr("%1 – main language").arg(language.name()) : language.name());
    m_list->setCurrentRow(int(current));
    showState();
}

void LanguagesDialog::showState()
{
    const bool canAdd = !chosen().code.isEmpty() && !m_wanted.contains(chosen());
    m_add->setEnabled(canAdd);
    m_remove->setEnabled(m_list->currentRow() >= 0);
    m_makeMain->setEnabled(m_list->currentRow() > 0);
    m_ok->setEnabled(!m_wanted.isEmpty() && !m_document.isReadOnly());
    // Or Enter would close the dialog without the language that was just chosen.
    (canAdd ? m_add : m_ok)->setDefault(true);
    m_consequences->setText(consequences().join(u'\n'));
}

QStringList LanguagesDialog::consequences()
{
    const Language &main = m_present.constFirst();
    if (m_wanted.isEmpty()) {
        return {main.code.isEmpty()
                    ? tr("The dictionary does not state its language. First add the one that it is written in.")
                    : tr("A dictionary needs a language. Add one.")};
    }
    QStringList lines;
    const bool isRelabelled = std::ranges::find_first_of(m_wanted, m_present) == m_wanted.end();
    if (isRelabelled)
        lines.append(tr("The texts of the main language are kept, and count as %1.").arg(m_wanted.constFirst().name()));
    for (const Language &language : m_present.mid(isRelabelled ? 1 : 0)) {
        if (m_wanted.contains(language))
            continue;
        if (!m_wordingCounts.contains(language.tag()))
            m_wordingCounts.insert(language.tag(), countWordings(m_document.dictionary(), language));
        lines.append(tr("Removing %1 deletes %Ln wording(s).", nullptr, int(m_wordingCounts.value(language.tag())))
                         .arg(language.name()));
    }
    for (const Language &language : m_wanted.mid(isRelabelled ? 1 : 0)) {
        if (!m_present.contains(language))
            lines.append(
                tr("%1 starts empty: “Next Missing Translation” leads through its texts.").arg(language.name()));
    }
    return lines;
}

void LanguagesDialog::apply()
{
    if (m_wanted != m_present)
        m_document.edit(tr("Change languages"), {},
                        [this](Maker &maker) { setLanguages(maker.dictionary(), m_wanted); });
}

} // namespace plib
