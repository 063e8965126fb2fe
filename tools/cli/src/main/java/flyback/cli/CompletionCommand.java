package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.console.ExitStatus;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code flyback completion}. */
@Command(name = "completion", description = "Prints a script that completes commands and options in bash and zsh.")
final class CompletionCommand implements Callable<Integer> {
    private final Console console;
    private final CommandLine root;

    CompletionCommand(Console console, CommandLine root) {
        this.console = console;
        this.root = root;
    }

    @Override
    public Integer call() {
        console.out().print(AutoComplete.bash("flyback", root));
        console.out().flush();
        return ExitStatus.SUCCESS;
    }
}
