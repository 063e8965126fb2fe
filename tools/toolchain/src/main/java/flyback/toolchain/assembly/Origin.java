package flyback.toolchain.assembly;

import flyback.formats.files.Place;
import org.jspecify.annotations.Nullable;

/**
 * Where a statement was written.
 *
 * @param caller the macro call that the statement was expanded from; null outside a macro
 */
public record Origin(Place place, @Nullable Origin caller) {
    /** Formats an error at this place, with the line quoted and any macro call named. */
    public String report(String cause) {
        return place.report(cause) + callers();
    }

    /** A further line of a report that names the outermost macro call; empty outside a macro. */
    String callers() {
        Origin outermost = this;
        while (outermost.caller != null) {
            outermost = outermost.caller;
        }
        return caller == null ? "" : "\n" + outermost.place + ": the macro is used here";
    }
}
