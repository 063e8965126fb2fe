package flyback.cli.window;

import flyback.cli.console.Console;
import flyback.firmware.fonts.RomFonts;
import flyback.formats.files.BadInput;
import flyback.signal.picture.Size;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.Reloader;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunGroup;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.run.Viewing;
import flyback.toolchain.settings.Settings;
import flyback.window.Session;
import flyback.window.app.Catalogue;
import flyback.window.app.ProgramError;
import flyback.window.app.ProgramSource;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Lets the window load and start the toolchain's programs. The window's module knows nothing of the toolchain.
 *
 * @param options override the settings of every program; the user's choices in the window override both
 * @param viewing gives the observer and the framing for a run; it may throw {@link BadInput}
 * @param length how long each program runs before the window closes; empty for no limit
 */
public record Launcher(
        Console console,
        Settings options,
        Starter starter,
        Function<Run, Viewing> viewing,
        Optional<RunLength> length) {
    /** The picture's size until the window is open and sets its own. */
    public static final Size INITIAL_SIZE = new Size(640, 480);

    /** Builds the machines for a program, as the constructor of {@link RunGroup} does. */
    @FunctionalInterface
    public interface Starter {
        RunGroup start(Program program, Settings options, Consumer<String> noticeListener);
    }

    /** A launcher for when no option is given. */
    public static Launcher withDefaults(Console console) {
        return new Launcher(
                console,
                Settings.NONE,
                (program, options, notices) -> new RunGroup(
                        program,
                        options,
                        RunPolicy.WINDOW.printingTo(Transcript.filtering(console.errStream())),
                        notices),
                run -> Viewing.of(INITIAL_SIZE),
                Optional.empty());
    }

    /** The services of a window that prints to the console and saves captures in the working folder. */
    public Session.Services services(Catalogue catalogue) {
        return new Session.Services(catalogue, new ConsoleOutput(console), new CaptureFolder(console), RomFonts.FONTS);
    }

    /** The source of a program that has no file to watch. The loader may throw {@link BadInput}. */
    public ProgramSource source(Supplier<Program> loader) {
        return source(loader, program -> Optional.empty());
    }

    /**
     * The source of a program that can be reloaded.
     *
     * @param loader may throw {@link BadInput}
     * @param watch starts to watch the files of the loaded program, if it has any
     */
    public ProgramSource source(Supplier<Program> loader, Function<Program, Optional<Reloader>> watch) {
        return () -> {
            try {
                return new ToolchainProgram(this, loader.get(), watch);
            } catch (BadInput refused) {
                throw errorOf(refused);
            }
        };
    }

    static ProgramError errorOf(BadInput refused) {
        return new ProgramError(String.valueOf(refused.getMessage()), refused);
    }
}
