package flyback.window.app;

/** Where a program comes from, such as a file or an entry of the gallery. */
@FunctionalInterface
public interface ProgramSource {
    /** Reads the program, and assembles or compiles it. */
    LoadedProgram load() throws ProgramError;
}
