package flyback.window.app;

import java.util.Optional;

/** Loads a program again, in the background, whenever one of its files is saved. */
public interface SourceWatcher extends AutoCloseable {
    /**
     * Returns the outcome of the latest save, once, without blocking. It is empty if nothing has been saved since the
     * last call.
     *
     * @throws ProgramError if the saved program did not load; watching goes on
     */
    Optional<LoadedProgram> poll() throws ProgramError;

    @Override
    void close();
}
