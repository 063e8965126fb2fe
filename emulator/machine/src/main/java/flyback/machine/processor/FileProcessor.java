package flyback.machine.processor;

import flyback.machine.diagnostics.Fault;
import java.util.Optional;

/** How far a processor that executes a display file has come. */
public interface FileProcessor {
    /** Why it has stopped, if it has failed. */
    Optional<Fault> fault();

    /** When it first came to the end of its display file, in picoseconds; or {@link Time#NEVER}. */
    long endOfFilePicos();
}
