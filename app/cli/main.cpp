#include "app/allocator.h"
#include "app/cli/commands.h"
#include "app/startup.h"
#include "authoring/setting.h"
#include "document/interfacelanguage.h"

#include <cstdio>
#include <cstdlib>

namespace plib::cli {
namespace {

struct Command
{
    QString name;
    Exit (*run)(Invocation &);
    QString summary;
};

QList<Command> commands()
{
    return {
        {u"info"_s, info, Invocation::tr("Say what a dictionary holds.")},
        {u"check"_s, check, Invocation::tr("Check a dictionary against the rules of the standards.")},
        {u"rules"_s, rules, Invocation::tr("List the rules, or explain one.")},
        {u"show"_s, show, Invocation::tr("Show one element, with what it inherits.")},
        {u"set"_s, set, Invocation::tr("Change one attribute, and number the change.")},
        {u"diff"_s, diff, Invocation::tr("Say what changed between two files, and what that requires.")},
        {u"release"_s, release, Invocation::tr("Give every element its number and dates.")},
        {u"merge"_s, merge, Invocation::tr("Bring the changes of one draft into another.")},
        {u"parts"_s, parts, Invocation::tr("Export the parts of a class to a spreadsheet, or import them.")},
        {u"convert"_s, convert, Invocation::tr("Write a dictionary to another file.")},
    };
}

QString overview()
{
    QString text =
        Invocation::tr("Usage: plib COMMAND [options]\nReads, checks and edits ISO 13584 / IEC 61360 dictionaries.")
        + u"\n\n"_s;
    for (const Command &command : commands())
        text += u"  %1%2\n"_s.arg(command.name.leftJustified(10), command.summary);
    return text + u'\n'
           + Invocation::tr(
               "“plib COMMAND --help” explains a command; “plib --version” gives the version.\n"
               "Exit codes: 0 done; 1 errors found, or refused by a rule; 2 unreadable input or wrong usage.");
}

Exit fail(const Failure &failure)
{
    QTextStream(stderr) << "plib: " << failure.message << '\n';
    return failure.exit;
}

Exit dispatch(QStringList arguments, std::optional<Invocation> &call)
{
    const QString first = arguments.isEmpty() ? QString() : arguments.takeFirst();
    if (first == u"--help" || first == u"-h" || first == u"help" || first == u"--version" || first == u"-v") {
        QTextStream(stdout) << (first.contains(u'v') ? u"plib "_s + QCoreApplication::applicationVersion() : overview())
                            << '\n';
        return Exit::Done;
    }
    const QList<Command> all = commands();
    const auto command = std::ranges::find(all, first, &Command::name);
    if (command == all.end()) {
        const QString cause = first.isEmpty() ? Invocation::tr("A command is missing.")
                                              : Invocation::tr("There is no command “%1”.").arg(first);
        return fail({Exit::Unusable, cause + u'\n' + overview()});
    }
    const QString noMemory = Invocation::tr("There is not enough memory.");
    exitWithoutMemory(u"plib: "_s + noMemory, int(Exit::Unusable));
    try {
        return command->run(call.emplace(command->name, command->summary, arguments));
    } catch (const HelpShown &) {
        return Exit::Done;
    } catch (const Failure &failure) {
        return fail(failure);
    } catch (const FileError &error) {
        return fail({Exit::Unusable, error.message()});
    } catch (const CycleError &error) {
        return fail({Exit::Refused, error.message});
    } catch (const InputError &error) {
        return fail({Exit::Unusable, error.message});
    } catch (const std::bad_alloc &) {
        return fail({Exit::Unusable, noMemory});
    }
}

/// Whoever reads the output must not take a part of it for the whole.
Exit finish(std::optional<Invocation> &call, Exit exit)
{
    const bool isStreamWhole = !call || call->finish();
    if (isStreamWhole && std::fflush(stdout) == 0 && std::ferror(stdout) == 0)
        return exit;
    return fail({Exit::Unusable, Invocation::tr("The standard output could not be written; its disk may be full. Any "
                                                "file that the command has saved stays saved.")});
}

} // namespace
} // namespace plib::cli

int main(int argc, char **argv)
{
    plib::tuneAllocator();
    // With no locale set, as in many CI jobs, Qt 6.4 would warn on stderr before choosing UTF-8 itself.
    if (qEnvironmentVariableIsEmpty("LC_ALL") && qEnvironmentVariableIsEmpty("LC_CTYPE")
        && qEnvironmentVariableIsEmpty("LANG"))
        qputenv("LC_CTYPE", "C.UTF-8");
    const QCoreApplication application(argc, argv);
    plib::nameApplication();
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    // What a program reads is the same everywhere.
    const bool isForProgram = arguments.contains(u"--json");
    if (isForProgram)
        QLocale::setDefault(QLocale::c());
    plib::installTranslations(isForProgram ? QLocale::English : plib::interfaceLanguage());

    std::optional<plib::cli::Invocation> call;
    const plib::cli::Exit exit = plib::cli::finish(call, plib::cli::dispatch(arguments, call));
    std::_Exit(int(exit)); // See Invocation::keep().
}
