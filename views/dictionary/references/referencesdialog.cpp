#include "views/dictionary/references/referencesdialog.h"

#include "formats/formats.h"
#include "views/shared/basics/labels.h"
#include "views/shared/basics/richtext.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>

namespace plib {

ReferencesDialog::ReferencesDialog(Session &session, QWidget *parent)
    : QDialog(parent)
    , m_session(session)
    , m_list(new QListWidget(this))
    , m_hint(makeHint(tr("None yet.")))
    , m_coverage(makePlainLabel())
    , m_add(new QPushButton(tr("&Add…"), this))
    , m_remove(new QPushButton(tr("&Remove"), this))
    , m_open(new QPushButton(tr("&Open Read-Only"), this))
{
    setWindowTitle(tr("Referenced Dictionaries"));
    QLabel *purpose = makePlainLabel(tr("A rule that depends on an element of another dictionary is checked once that "
                                        "dictionary is listed here. It is only read, never changed."));
    purpose->setWordWrap(true);
    m_coverage->setWordWrap(true);
    m_coverage->setObjectName("coverage");
    m_list->setAccessibleName(tr("Referenced dictionaries"));
    m_list->setTextElideMode(Qt::ElideMiddle);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_add->setObjectName("add");
    m_remove->setObjectName("remove");
    m_open->setObjectName("open");
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close, this);

    auto *layout = new QGridLayout(this);
    layout->setColumnStretch(0, 1);
    layout->setRowStretch(4, 1);
    layout->addWidget(purpose, 0, 0, 1, 2);
    layout->addWidget(m_list, 1, 0, 4, 1);
    layout->addWidget(m_hint, 1, 0, 4, 1);
    layout->addWidget(m_add, 1, 1);
    layout->addWidget(m_remove, 2, 1);
    layout->addWidget(m_open, 3, 1);
    layout->addWidget(m_coverage, 5, 0, 1, 2);
    layout->addWidget(buttons, 6, 0, 1, 2);
    resize(90 * fontMetrics().averageCharWidth(), 20 * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_add, &QPushButton::clicked, this, &ReferencesDialog::browse);
    connect(m_remove, &QPushButton::clicked, this, &ReferencesDialog::removeSelected);
    connect(m_open, &QPushButton::clicked, this, &ReferencesDialog::openSelected);
    connect(m_list, &QListWidget::itemDoubleClicked, this, &ReferencesDialog::openSelected);
    connect(m_list, &QListWidget::currentRowChanged, this, &ReferencesDialog::enableButtons);
    connect(&session.document(), &Document::settingsChanged, this, &ReferencesDialog::list);
    connect(&session.document(), &Document::findingsChanged, this, &ReferencesDialog::showCoverage);
    list();
}

void ReferencesDialog::list()
{
    m_list->clear();
    for (const QString &path : m_session.document().referencedPaths()) {
        auto *item = new QListWidgetItem(QDir::toNativeSeparators(path), m_list);
        item->setToolTip(toToolTip(item->text()));
    }
    m_list->setCurrentRow(m_list->count() - 1);
    m_hint->setVisible(m_list->count() == 0);
    enableButtons();
    showCoverage();
}

void ReferencesDialog::showCoverage()
{
    const Document &document = m_session.document();
    int referred = 0, found = 0;
    for (const ElementId id : document.dictionary().ids()) {
        if (!document.dictionary()[id].isDescribed) {
            ++referred;
            found += document.referencedPathOf(id).isEmpty() ? 0 : 1;
        }
    }
    QStringList lines{referred == 0 ? tr("This file describes every element that it refers to.")
                                    : tr("This file refers to %Ln element(s) that it does not describe. Found in the "
                                         "dictionaries above: %L1.",
                                         nullptr, referred)
                                          .arg(found)};
    for (const Finding &finding : document.findings().of({})) {
        if (finding.rule == "method.referenced_dictionary"_L1)
            lines.append(finding.message);
    }
    m_coverage->setText(lines.join(u'\n'));
}

void ReferencesDialog::enableButtons()
{
    const bool mayEdit = !m_session.document().isReadOnly(), hasSelection = m_list->currentRow() >= 0;
    m_add->setEnabled(mayEdit);
    m_remove->setEnabled(mayEdit && hasSelection);
    m_open->setEnabled(hasSelection);
}

void ReferencesDialog::browse()
{
    auto *dialog = new QFileDialog(this, tr("Add Referenced Dictionary"), QFileInfo(m_session.document().path()).path(),
                                   filterOfAllFormats());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, &ReferencesDialog::add);
    dialog->open();
}

void ReferencesDialog::add(const QStringList &paths)
{
    Document &document = m_session.document();
    QStringList all = document.referencedPaths() + paths;
    all.removeDuplicates();
    document.setReferencedPaths(all);
}

void ReferencesDialog::removeSelected()
{
    QStringList paths = m_session.document().referencedPaths();
    paths.removeAt(m_list->currentRow());
    m_session.document().setReferencedPaths(paths);
}

void ReferencesDialog::openSelected()
{
    accept();
    emit m_session.referenceRequested(m_session.document().referencedPaths().at(m_list->currentRow()), {});
}

} // namespace plib
