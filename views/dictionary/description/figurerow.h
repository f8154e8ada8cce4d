#pragma once

#include "views/dictionary/description/attributerow.h"

#include <QDateTime>

class QPushButton;

namespace plib {

/// The figure of a class or property, or the file of a document: its image, and the means to attach another.
class FigureRow : public AttributeRow
{
    Q_OBJECT

public:
    FigureRow(Session &session, Attribute attribute);

    void setElement(ElementId id, const QList<Language> &languages) override;
    void setFindings(const QList<Finding> &findings) override;
    QWidget *field(const Language &language) override;

private:
    QString folder() const;
    void showImage(const QString &path);
    void attach();
    void setFile(const QString &sourcePath);
    void chooseFolder(const std::function<void()> &then = {});

    ElementId m_element;
    QString m_shownPath;
    QDateTime m_shownTime;
    PhraseLabel *m_name;
    QLabel *m_image, *m_note;
    QPushButton *m_attach, *m_remove, *m_folder;
    FindingsLabel *m_findings;
};

} // namespace plib
