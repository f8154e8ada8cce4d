#pragma once

#include <QTextBrowser>

namespace plib {

/// Shows a page of the manual. Qt reads the Markdown; this adds anchors, air, and pictures that fit.
class ManualBrowser : public QTextBrowser
{
    Q_OBJECT

public:
    explicit ManualBrowser(QWidget *parent = nullptr);

    /// Marks every occurrence, and shows the next.
    void findNext(const QString &words);

protected:
    void doSetSource(const QUrl &url, QTextDocument::ResourceType type) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void styleBlocks();
    void styleTables();
    void fitPictures();
};

} // namespace plib
