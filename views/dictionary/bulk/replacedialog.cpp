#include "views/dictionary/bulk/replacedialog.h"

#include "views/shared/basics/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeView>

namespace plib {

ReplaceDialog::ReplaceDialog(Session &session, QWidget *parent)
    : QDialog(parent)
    , m_session(session)
    , m_model(new ReplaceModel(session, this))
    , m_wanted(new QLineEdit)
    , m_replacement(new QLineEdit)
    , m_language(new QComboBox)
    , m_matchesCase(new QCheckBox(tr("&Match case")))
    , m_isWholeWord(new QCheckBox(tr("Wh&ole words only")))
    , m_preview(new QTreeView)
    , m_hint(makeHint())
    , m_state(makePlainLabel())
    , m_replace(new QPushButton(tr("&Replace Ticked")))
{
    setWindowTitle(tr("Find and Replace"));
    m_wanted->setObjectName("wanted");
    m_replacement->setObjectName("replacement");
    m_replace->setObjectName("replace");
    m_language->setAccessibleName(tr("Language"));
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setModel(m_model);
    m_preview->setRootIsDecorated(false);
    m_preview->setUniformRowHeights(true);
    m_preview->setAlternatingRowColors(true);
    m_preview->setAllColumnsShowFocus(true);
    layOut();
    listLanguages();

    m_delay.setSingleShot(true);
    m_delay.setInterval(120);
    connect(&m_delay, &QTimer::timeout, this, &ReplaceDialog::search);
    for (const QLineEdit *field : {m_wanted, m_replacement})
        connect(field, &QLineEdit::textChanged, this, &ReplaceDialog::invalidate);
    for (const QCheckBox *option : {m_matchesCase, m_isWholeWord})
        connect(option, &QCheckBox::toggled, this, &ReplaceDialog::invalidate);
    connect(m_language, &QComboBox::currentIndexChanged, this, &ReplaceDialog::invalidate);
    connect(&session.document(), &Document::elementsChanged, this, &ReplaceDialog::invalidate);
    connect(&session.document(), &Document::languagesChanged, this, &ReplaceDialog::listLanguages);
    connect(m_model, &ReplaceModel::dataChanged, this, &ReplaceDialog::showState);
    connect(m_preview, &QTreeView::activated, this,
            [this](const QModelIndex &index) { m_session.open(m_model->locationAt(index.row())); });
    connect(m_replace, &QPushButton::clicked, this, &ReplaceDialog::replace);
    showState();
}

void ReplaceDialog::layOut()
{
    auto *options = new QHBoxLayout;
    options->addWidget(m_language);
    options->addWidget(m_matchesCase);
    options->addWidget(m_isWholeWord);
    options->addStretch();
    QLabel *languageLabel = makePlainLabel(tr("&Language"));
    languageLabel->setBuddy(m_language);
    auto *form = new QFormLayout;
    form->addRow(tr("&Find"), m_wanted);
    form->addRow(tr("Replace &with"), m_replacement);
    form->addRow(languageLabel, options);

    auto *foot = new QHBoxLayout;
    for (const bool isTicked : {true, false}) {
        auto *button = new QPushButton(isTicked ? tr("Tick &All") : tr("Tick &None"));
        connect(button, &QPushButton::clicked, this, [this, isTicked] { m_model->setAllTicked(isTicked); });
        foot->addWidget(button);
    }
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_replace, QDialogButtonBox::ActionRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    foot->addWidget(m_state, 1);
    foot->addWidget(buttons);

    auto *layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(m_preview, 1);
    layout->addLayout(foot);
    (new QVBoxLayout(m_preview->viewport()))->addWidget(m_hint);
    // Enter after typing what to find must not replace it with nothing.
    for (QPushButton *button : findChildren<QPushButton *>())
        button->setAutoDefault(false);

    const int letter = fontMetrics().averageCharWidth();
    m_preview->setColumnWidth(ReplaceModel::ElementColumn, letter * 32);
    m_preview->setColumnWidth(ReplaceModel::FieldColumn, letter * 22);
    for (const int column : {ReplaceModel::BeforeColumn, ReplaceModel::AfterColumn})
        m_preview->header()->setSectionResizeMode(column, QHeaderView::Stretch);
    resize(letter * 150, fontMetrics().height() * 30);
}

void ReplaceDialog::listLanguages()
{
    const QString chosen = m_language->currentText();
    m_language->clear();
    m_language->addItem(tr("All languages"));
    if (const QList<Language> languages = m_session.dictionary().languages(); languages.size() > 1) {
        for (const Language &language : languages)
            m_language->addItem(language.name());
    }
    m_language->setCurrentIndex(std::max(0, m_language->findText(chosen)));
    m_language->setEnabled(m_language->count() > 1);
}

void ReplaceDialog::invalidate()
{
    m_isStale = true;
    m_replacedCount = 0;
    m_replace->setEnabled(false);
    m_search.abandon();
    m_delay.start();
}

void ReplaceDialog::search()
{
    ReplaceQuery query{
        m_wanted->text(), m_replacement->text(), {}, m_matchesCase->isChecked(), m_isWholeWord->isChecked()};
    if (const int index = m_language->currentIndex(); index > 0)
        query.language = m_session.dictionary().languages().value(index - 1);
    const auto find = [dictionary = m_session.dictionary(), query](const Progress &) {
        return findReplacements(dictionary, query);
    };
    m_search.start(find, [this](const QList<Replacement> &found) { takeResult(found); });
}

void ReplaceDialog::takeResult(const QList<Replacement> &found)
{
    m_isStale = false;
    m_model->setReplacements(found);
    showState();
}

void ReplaceDialog::showState()
{
    const int found = m_model->rowCount(), ticked = m_model->tickedCount();
    const QString done = tr("Replaced in %Ln text(s).", nullptr, m_replacedCount);
    m_hint->setText(m_wanted->text().isEmpty() ? tr(
                        "Type what to find in names, synonyms, definitions, notes, remarks and the names of values.")
                    : m_replacedCount > 0 ? done
                                          : tr("No text has this. Try fewer words, or other options."));
    m_hint->setVisible(found == 0);
    m_state->setText(found == 0            ? QString()
                     : m_replacedCount > 0 ? done
                                           : tr("%L1 of %Ln text(s) ticked", nullptr, found).arg(ticked));
    m_replace->setEnabled(!m_isStale && ticked > 0 && !m_session.document().isReadOnly());
}

void ReplaceDialog::replace()
{
    Document &document = m_session.document();
    // That may take back what was typed on a page, and so outdate the preview.
    document.finishTyping();
    if (m_isStale)
        return;
    const QList<Replacement> chosen = m_model->ticked();
    if (document.edit(tr("Replace “%1” with “%2”").arg(m_wanted->text(), m_replacement->text()), {},
                      [&chosen](Maker &maker) { applyReplacements(maker.dictionary(), chosen); }))
        m_replacedCount = int(chosen.size());
}

} // namespace plib
