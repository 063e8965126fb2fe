package flyback.cli;

import flyback.cli.console.Console;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code flyback list}. */
@Command(name = "list", description = "Lists the bundled programs.")
final class ListCommand implements Runnable {
    private final Console console;

    ListCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        List<Gallery.Entry> entries = Gallery.entries();
        int widest =
                entries.stream().mapToInt(entry -> entry.name().length()).max().orElse(0);
        for (Gallery.Entry entry : entries) {
            console.out()
                    .println(entry.name() + " ".repeat(widest + 2 - entry.name().length()) + entry.summary());
        }
    }
}
