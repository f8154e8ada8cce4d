#include "views/window/frame/languagemenu.h"

#include "document/interfacelanguage.h"

#include <QActionGroup>

namespace plib {
namespace {

QString ownNameOf(QLocale::Language language)
{
    // Qt would say "American English".
    QString name = language == QLocale::English ? QStringLiteral("English") : QLocale(language).nativeLanguageName();
    return name.replace(0, 1, name.front().toUpper());
}

} // namespace

LanguageMenu::LanguageMenu(QWidget *parent)
    : QMenu(tr("Interface &Language"), parent)
{
    auto *group = new QActionGroup(this);
    const auto offer = [this, group](const QString &text, std::optional<QLocale::Language> language) {
        QAction *action = addAction(text, this, [this, language] {
            chooseInterfaceLanguage(language);
            emit noticed(tr("The language changes when you next start PLIB Studio."));
        });
        action->setCheckable(true);
        group->addAction(action);
        // Another window may have changed it.
        connect(this, &QMenu::aboutToShow, action,
                [action, language] { action->setChecked(language == chosenInterfaceLanguage()); });
    };
    offer(tr("As the &System"), std::nullopt);
    addSeparator();
    for (const QLocale::Language language : interfaceLanguages()) {
        const QString name = ownNameOf(language);
        offer(language == QLocale::English ? name : tr("%1 (machine-translated)").arg(name), language);
    }
}

} // namespace plib
