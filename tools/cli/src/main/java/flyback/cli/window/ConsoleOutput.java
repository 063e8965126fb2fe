package flyback.cli.window;

import flyback.cli.console.Console;
import flyback.toolchain.run.Failure;
import flyback.window.app.ProgramError;
import flyback.window.app.TextOutput;
import java.util.List;

/** Writes the window's results to standard output and its errors to standard error. */
record ConsoleOutput(Console console) implements TextOutput {
    @Override
    public void print(List<String> lines) {
        lines.forEach(console.out()::println);
        console.out().flush();
    }

    @Override
    public void report(ProgramError error) {
        console.report(new Failure(error.getMessage(), error.getCause()));
    }
}
