#include "views/dictionary/description/contentsdialog.h"

#include "authoring/editing.h"
#include "views/dictionary/description/mappinglist.h"
#include "views/shared/basics/labels.h"
#include "views/shared/widgets/recordtable.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QTabWidget>

namespace plib {

ContentsDialog::ContentsDialog(QWidget *parent, Session &session, ElementId id)
    : FormDialog(tr("Contents of “%1”").arg(session.printer().name(id).simplified()), parent)
    , m_session(session)
    , m_id(id)
    , m_element(session.dictionary()[id])
    , m_former(*m_element.as<DictionaryHeader>()->contents)
    , m_suppliers(session.dictionary().ids(ElementKind::Supplier))
    , m_mappings(new MappingList(session, m_former.mappings))
{
    auto *tabs = new QTabWidget;
    tabs->setAccessibleName(tr("Part of the contents"));
    form().addRow(tabs);
    tabs->addTab(makeGeneralPage(), tr("&General"));
    tabs->addTab(makeReferencesPage(), tr("Referenced &Dictionaries"));
    tabs->addTab(m_mappings, tr("Case-of &Mappings"));
    ask([this] { return fault(); }, [this] { apply(); });
}

QStringList ContentsDialog::supplierNames() const
{
    QStringList names;
    for (const ElementId id : m_suppliers)
        names.append(m_session.printer().name(id).simplified());
    return names;
}

QWidget *ContentsDialog::makeGeneralPage()
{
    auto *page = new QWidget;
    auto *rows = new QFormLayout(page);
    m_responsible = new QComboBox;
    m_responsible->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_responsible->addItems(supplierNames());
    m_responsible->setCurrentIndex(int(m_suppliers.indexOf(m_former.responsibleSupplier)));
    addField(tr("Responsible &supplier"), "responsible", m_responsible, rows);

    const QString claimed = m_former.conformance.valueOrDefault().conformanceClass.value_or(QString());
    m_conformance = new QComboBox;
    m_conformance->addItems(u"2 3 4 5 6 7 10 11"_s.split(u' '));
    if (m_conformance->findText(claimed) < 0)
        m_conformance->addItem(claimed);
    m_conformance->setCurrentText(claimed);
    addField(tr("Con&formance class"), "conformance", m_conformance, rows);
    rows->addRow(QString(), makePlainLabel(tr("Of ISO 13584-25. Class 6 allows all that can be made here.")));

    m_isComplete = new QCheckBox(tr("The file holds the &whole dictionary"));
    m_isComplete->setObjectName("complete");
    m_isComplete->setChecked(m_former.isComplete.value_or(false));
    rows->addRow(m_isComplete);
    m_isUpdate = new QCheckBox(tr("The file &updates an earlier state of the dictionary"));
    m_isUpdate->setObjectName("update");
    m_isUpdate->setChecked(bool(m_former.updates));
    rows->addRow(m_isUpdate);
    m_version = addLine(tr("Earlier &version"), "version", m_former.updates.valueOrDefault().version, rows);
    m_revision = addLine(tr("Earlier r&evision"), "revision", m_former.updates.valueOrDefault().revision, rows);
    m_agreement = addLine(tr("Update agreemen&t"), "agreement", m_former.updateAgreement.value_or(QString()), rows);

    const bool isIdentified = m_element.as<DictionaryHeader>()->isIdentified;
    m_isUpdate->setEnabled(isIdentified || m_former.updates);
    if (!isIdentified)
        rows->addRow(makePlainLabel(tr("Only a dictionary with a code can be whole or an update.")));
    const auto followUpdate = [this, rows, isIdentified] {
        m_isComplete->setEnabled(isIdentified && !m_isUpdate->isChecked());
        for (QLineEdit *line : {m_version, m_revision, m_agreement}) {
            line->setEnabled(m_isUpdate->isChecked());
            rows->labelForField(line)->setEnabled(m_isUpdate->isChecked());
        }
    };
    followUpdate();
    connect(m_isUpdate, &QCheckBox::toggled, this, [this, followUpdate](bool isUpdate) {
        m_isComplete->setChecked(!isUpdate && m_former.isComplete.value_or(false));
        followUpdate();
        emit changed();
    });
    return page;
}

QWidget *ContentsDialog::makeReferencesPage()
{
    QList<QVariantList> rows;
    for (const DictionaryReference &each : m_former.referenced)
        rows.append({each.code, each.version, each.revision, int(m_suppliers.indexOf(each.supplier))});
    m_references = new RecordTable(tr("Referenced dictionaries"),
                                   {{tr("Code")}, {tr("Version")}, {tr("Revision")}, {tr("Supplier"), supplierNames()}},
                                   rows, {QString(), u"001"_s, u"001"_s, 0});
    connect(m_references, &RecordTable::changed, this, &FormDialog::changed);
    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    layout->addWidget(makeParagraph(tr("The other dictionaries whose elements this one uses.")));
    layout->addWidget(m_references, 1);
    return page;
}

DictionaryContents ContentsDialog::typed() const
{
    DictionaryContents contents = m_former;
    contents.responsibleSupplier = m_suppliers.value(m_responsible->currentIndex());
    if (m_former.conformance || !m_conformance->currentText().isEmpty()) {
        Conformance claim =
            m_former.conformance ? *m_former.conformance : Conformance{{}, u"IS"_s, u"ISO13584_25_IEC61360_5"_s, 2003};
        claim.conformanceClass = optionalFrom(m_conformance->currentText(), claim.conformanceClass);
        contents.conformance = claim;
    }
    const bool isIdentified = m_element.as<DictionaryHeader>()->isIdentified;
    contents.isComplete = isIdentified ? std::optional(m_isComplete->isChecked()) : std::nullopt;
    contents.updates = {};
    contents.updateAgreement.reset();
    if (m_isUpdate->isChecked()) {
        contents.updates =
            DictionaryReference{m_element.code, m_version->text().trimmed(), m_revision->text().trimmed(),
                                contents.responsibleSupplier, m_former.updates.valueOrDefault().origin};
        contents.updateAgreement = optionalFrom(m_agreement->text(), m_former.updateAgreement);
    }
    contents.referenced.clear();
    for (const RecordTable::Record &record : m_references->records()) {
        contents.referenced.append({record.text(0), record.text(1), record.text(2), m_suppliers.value(record.choice(3)),
                                    m_former.referenced.value(record.former).origin});
    }
    return contents;
}

QString ContentsDialog::fault() const
{
    const DictionaryContents contents = typed();
    if (contents.updates && (contents.updates->version.isEmpty() || contents.updates->revision.isEmpty()))
        return tr("Give the version and revision that the file updates.");
    for (const DictionaryReference &each : contents.referenced) {
        if (each.code.isEmpty() || each.version.isEmpty() || each.revision.isEmpty())
            return tr("Each referenced dictionary needs a code, a version and a revision.");
    }
    return {};
}

void ContentsDialog::apply() const
{
    m_session.document().edit(windowTitle(), {m_id, Attribute::Contents}, [this](Maker &maker) {
        DictionaryContents contents = typed();
        contents.mappings = m_mappings->mappingsIn(maker.dictionary());
        changeElement(maker.dictionary(), m_id, [&](Element &element) {
            DictionaryHeader &header = *element.as<DictionaryHeader>();
            // The responsible supplier has to be the one that identifies the dictionary.
            if (header.isIdentified && contents.responsibleSupplier != m_former.responsibleSupplier)
                element.scope = contents.responsibleSupplier;
            header.contents = contents;
        });
    });
}

} // namespace plib
