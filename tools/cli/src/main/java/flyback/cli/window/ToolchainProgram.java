package flyback.cli.window;

import flyback.formats.files.BadInput;
import flyback.instruments.debug.Listing;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.program.Reloader;
import flyback.window.app.LoadedProgram;
import flyback.window.app.MachineSetup;
import flyback.window.app.ProgramError;
import flyback.window.app.RunningProgram;
import flyback.window.app.SourceWatcher;
import java.util.Optional;
import java.util.function.Function;

/** Presents a {@link Program} to the window. */
final class ToolchainProgram implements LoadedProgram {
    private final Launcher launcher;
    private final Program program;
    private final Function<Program, Optional<Reloader>> watch;
    private final Listing listing;

    ToolchainProgram(Launcher launcher, Program program, Function<Program, Optional<Reloader>> watch) {
        this.launcher = launcher;
        this.program = program;
        this.watch = watch;
        listing = new ProgramListing(program);
    }

    @Override
    public String name() {
        return program.name();
    }

    @Override
    public Listing listing() {
        return listing;
    }

    @Override
    public RunningProgram start(MachineSetup setup) throws ProgramError {
        try {
            return new ToolchainRun(launcher, program, setup);
        } catch (BadInput refused) {
            throw Launcher.errorOf(refused);
        }
    }

    @Override
    public Optional<SourceWatcher> watch() {
        return watch.apply(program).map(reloader -> new Watcher(launcher, reloader, watch));
    }

    /** It holds no reference to a program, so that each version can be collected once it has been replaced. */
    private record Watcher(Launcher launcher, Reloader reloader, Function<Program, Optional<Reloader>> watch)
            implements SourceWatcher {
        @Override
        public Optional<LoadedProgram> poll() throws ProgramError {
            Reloader.Outcome outcome = reloader.take().orElse(null);
            if (outcome instanceof Reloader.Refused refused) {
                throw new ProgramError(refused.message(), null);
            }
            return outcome instanceof Reloader.Loaded loaded
                    ? Optional.of(launcher.source(loaded::program, watch).load())
                    : Optional.empty();
        }

        @Override
        public void close() {
            reloader.close();
        }
    }
}
