package flyback.machine.processor;

import flyback.machine.diagnostics.Fault;
import java.util.Optional;

/** The progress of a processor that executes a display file: the display processor, or a VT11 in its place. */
public interface FileProcessor {
    /** The fault that stopped it; empty if it is running or has ended normally. */
    Optional<Fault> fault();

    /** When it first came to the end of its display file, in picoseconds; or {@link Time#NEVER}. */
    long endOfFilePicos();
}
