package flyback.machine.check;

import flyback.machine.inspect.Listing;
import flyback.machine.naming.Names;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Something that a viewer would see as a fault, at its first time. Later ones from the same line are only counted.
 *
 * @param x where the beam was; y likewise
 * @param source as the program's {@link Listing} knows it, or -1
 */
public record Finding(Type type, long frame, int x, int y, int source, String what, long count) {
    /** What went wrong, and what usually mends it. */
    public enum Type {
        TEARING("use two pages and swap, or draw only where the beam has just been"),
        VISIBLE_LUT_WRITE("write just after wait vblank, wait y or a raster list's wait for a row, or set the latch"),
        MISSED_REFRESH("draw less in each refresh, or spread the drawing over several on purpose"),
        FLICKER("draw less, allow a faster refresh, or use a longer phosphor");

        private final String remedy;

        Type(String remedy) {
            this.remedy = remedy;
        }

        public static Type parse(String text) {
            return Names.find("kind of finding", text, List.of(values()), Type::spelling);
        }

        public String spelling() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public String remedy() {
            return remedy;
        }
    }

    /** For a person: the place and the cause, the line, and the remedy. */
    public String describe(String program, Listing listing) {
        Optional<Listing.Line> line = listing.lineOf(source);
        String quoted = line.map(found -> found.text().strip().replaceAll("\\p{Cc}", " "))
                .filter(text -> !text.isEmpty())
                .map(text -> "\n    " + text)
                .orElse("");
        return line.map(found -> found.file() + ":" + found.number()).orElse(program) + ": " + type.spelling()
                + " in frame " + frame
                + ", with the beam at " + x + "," + y + (count > 1 ? " (" + count + " times in all)" : "") + ": " + what
                + quoted + "\n    To mend it: " + type.remedy();
    }

    Finding again() {
        return new Finding(type, frame, x, y, source, what, count + 1);
    }
}
