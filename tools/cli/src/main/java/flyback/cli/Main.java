package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.console.ExitStatus;
import flyback.cli.window.Transcript;
import flyback.formats.files.BadInput;
import flyback.signal.refusal.Names;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.JavaDebugger;
import flyback.window.NoWindow;
import flyback.window.Session;
import flyback.window.TubeWindow;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The flyback command. With no subcommand it opens the gallery. */
@Command(
        name = "flyback",
        description = "A CRT display hardware emulator. With no command, opens the gallery.",
        footer = "%nStart with 'flyback new hello.fba', then 'flyback run"
                + " hello.fba'.%n'flyback COMMAND --help' gives a command's options.")
public final class Main implements Callable<Integer> {
    private final Console console;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    private Main(Console console) {
        this.console = console;
    }

    public static void main(String[] arguments) {
        // AWT only reads and writes images here. If it started its own event loop, macOS would hang the window.
        System.setProperty("java.awt.headless", "true");
        // Without this, JOML's use of sun.misc.Unsafe draws a warning from Java 24 on.
        System.setProperty("joml.nounsafe", "true");
        // No option has such a type, and picocli would load all their classes.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Console console = Console.ofProcess();
        // What a display program prints must not get into a result, and a replay must not print it again.
        System.setErr(Transcript.filtering(System.err));
        System.setOut(System.err);
        List<String> words = List.of(arguments);
        boolean restart = FirstThread.needsRestart(
                System.getProperty("os.name"),
                System.getenv(),
                ProcessHandle.current().pid(),
                words);
        if (restart && JavaDebugger.isPresent()) {
            FirstThread.useAsynchronousGlfw(console);
            restart = false;
        }
        System.exit(restart ? FirstThread.restart(console, words) : execute(console, arguments));
    }

    /** Builds the command with only the subcommand that the first argument names, or with all if it names none. */
    static CommandLine commandFor(Console console, String... arguments) {
        CommandLine command = new CommandLine(new Main(console));
        List<Object> all = List.of(
                new RunCommand(console),
                new LearnCommand(console),
                new RenderCommand(console),
                new CheckCommand(console),
                new ProbeCommand(console),
                new ExplainCommand(console),
                new TraceCommand(console),
                new ListCommand(console),
                new NewCommand(console),
                new ExerciseCommand(console),
                new GradeCommand(console),
                new SdkCommand(console),
                new ModesCommand(console),
                new TubesCommand(console),
                new AsmCommand(console),
                new DisasmCommand(console));
        // Reading a command's options takes a while, so if one is named, the others are left out.
        List<Object> named = all.stream()
                .filter(each -> arguments.length > 0
                        && each.getClass().getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? all : named).forEach(command::addSubcommand);
        command.addSubcommand(new CompletionCommand(console, command));
        command.getCommandSpec()
                .version("flyback "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        Converters.register(command);
        return command;
    }

    /** Runs the command in this process, and returns its {@link ExitStatus}. */
    static int execute(Console console, String... arguments) {
        // A modeline's flags may come as separate words, and a space before them keeps them from being options.
        String[] words = Arrays.stream(arguments)
                .map(word -> word.matches("(?i)-[hvc]sync") ? " " + word : word)
                .toArray(String[]::new);
        int status = commandFor(console, arguments)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setOut(console.out())
                .setErr(console.err())
                .setParameterExceptionHandler((misuse, given) -> reportMisuse(console, misuse, given))
                .setExecutionStrategy(parsed -> executeReportingErrors(console, parsed))
                .execute(words);
        return console.finish(status);
    }

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Shows the Java stack trace of an error.")
    void debug(boolean on) {
        console.showTraces(on);
    }

    /** Opens the gallery. If no window can be opened, it renders the first program to a new file instead. */
    @Override
    public Integer call() {
        List<Gallery.Entry> gallery = Gallery.entries();
        try (Session session = WindowSessions.ofGallery(console)) {
            TubeWindow.open(session, TubeWindow.Options.DEFAULT);
            return ExitStatus.SUCCESS;
        } catch (NoWindow none) {
            String name = gallery.get(0).name();
            Path file = OutputFile.claim("flyback-" + name, "png");
            int status = execute(console, "render", name, "-o", file.toString());
            if (status == ExitStatus.SUCCESS) {
                console.note(none.getMessage() + ", so '" + name + "' has been rendered to a file instead");
                console.out().println(file);
            } else {
                OutputFile.release(file);
            }
            return status;
        }
    }

    private static int executeReportingErrors(Console console, CommandLine.ParseResult parsed) {
        for (CommandLine command : parsed.asCommandLineList()) {
            for (Object mixin : command.getMixins().values()) {
                if (mixin instanceof MachineOptions options) {
                    options.repeatNotes().forEach(console::note);
                }
            }
        }
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (CommandLine.ExecutionException wrapped) {
            return reportError(console, Objects.requireNonNullElse(wrapped.getCause(), wrapped));
        } catch (OutOfMemoryError exhausted) {
            return reportError(console, exhausted);
        }
    }

    /** Prints the message for an exception that ended a command, and returns the exit status. */
    private static int reportError(Console console, Throwable cause) {
        if (cause instanceof ProgramFailed failed) {
            console.report(failed.failure());
            return failed.failure().isInternal() ? ExitStatus.BAD_INPUT : ExitStatus.PROGRAM_FAILED;
        }
        String message;
        if (cause instanceof BadInput) {
            message = String.valueOf(cause.getMessage());
        } else if (cause instanceof OutOfMemoryError) {
            message = "flyback: out of memory; ask for a smaller mode or size, or give Java more"
                    + " with -Xmx in FLYBACK_JAVA_OPTIONS";
        } else {
            message = Failure.internal(cause).message();
        }
        console.report(new Failure(message, cause));
        return ExitStatus.BAD_INPUT;
    }

    /** Prints what is wrong with the arguments, and returns the exit status. */
    static int reportMisuse(Console console, ParameterException misuse, String... words) {
        // Picocli blames the user for whatever a converter throws, and Converters has already dealt with refusals.
        if (misuse.getCause() instanceof RuntimeException thrown && !(thrown instanceof CommandLine.PicocliException)) {
            return reportError(console, thrown);
        }
        CommandSpec command = misuse.getCommandLine().getCommandSpec();
        String cause = String.valueOf(misuse.getMessage());
        if (misuse instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
            if (word.startsWith("-")) {
                cause = Names.unknown("option", word, command.optionsMap().keySet());
            } else if (command.parent() == null) {
                cause = word.contains(".")
                        ? "a command is missing; try 'flyback run " + word + "'"
                        : Names.unknown("command", word, command.subcommands().keySet());
            }
        }
        if (misuse instanceof CommandLine.MissingParameterException) {
            cause += Arrays.stream(words)
                    .dropWhile(word -> !word.equals("--"))
                    .filter(word -> command.optionsMap().containsKey(word.replaceFirst("=.*", "")))
                    .findFirst()
                    .map(option -> "; all that follows -- goes to the program, so put " + option + " before it")
                    .orElse("");
        }
        console.note(cause);
        console.err().println("'" + command.qualifiedName() + " --help' shows how it is used.");
        return ExitStatus.BAD_INPUT;
    }
}
