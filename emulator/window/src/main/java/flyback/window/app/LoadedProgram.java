package flyback.window.app;

import flyback.instruments.debug.Listing;
import java.util.Optional;

/** A program that is ready to run. It can be started any number of times. */
public interface LoadedProgram {
    /** The name that titles and messages use. */
    String name();

    Listing listing();

    /** Builds a new machine for each display, with its clock at zero. The caller must close the result. */
    RunningProgram start(MachineSetup setup) throws ProgramError;

    /** Starts to watch the program's files; empty if it has none. The caller must close the watcher. */
    Optional<SourceWatcher> watch();
}
