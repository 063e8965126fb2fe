package flyback.toolchain.assembly;

import flyback.formats.files.Place;
import org.jspecify.annotations.Nullable;

/**
 * Where a statement was written.
 *
 * @param caller the use of the macro that it is in, if it is in one
 */
public record Origin(Place place, @Nullable Origin caller) {
    /** A cause at this place, with the line quoted. */
    public String report(String cause) {
        return place.report(cause) + callers();
    }

    /** A line that names the use of a macro in the program itself, or nothing. */
    String callers() {
        Origin outermost = this;
        while (outermost.caller != null) {
            outermost = outermost.caller;
        }
        return caller == null ? "" : "\n" + outermost.place + ": the macro is used here";
    }
}
