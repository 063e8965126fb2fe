package flyback.instruments.check;

import flyback.instruments.debug.Listing;
import flyback.signal.refusal.Names;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Something that a viewer would see as a fault, at its first time. Later ones from the same line are only counted. */
public record Finding(Type type, Occurrence first, Diagnosis diagnosis, long count) {
    /** The kinds of fault. The manual's page on testing defines each one. */
    public enum Type {
        TEARING,
        VISIBLE_LUT_WRITE,
        MISSED_REFRESH,
        FLICKER,
        SLOW_PICTURE,
        NEVER_SHOWN,
        FLASHING;

        public static Type parse(String text) {
            return Names.find("kind of finding", text, List.of(values()), Type::spelling);
        }

        public String spelling() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Whether it is reported without failing the check, unless the check is strict. */
        public boolean isWarning() {
            return this == NEVER_SHOWN || this == FLASHING;
        }
    }

    /** What went wrong, and what would mend that cause. */
    public record Diagnosis(String what, String remedy) {}

    /** For a person: the place and the cause, the line, and the remedy. */
    public String describe(String program, Listing listing) {
        Optional<Listing.Line> line = listing.lineOf(first.source());
        String quoted = line.map(found -> found.text().strip().replaceAll("\\p{Cc}", " "))
                .filter(text -> !text.isEmpty())
                .map(text -> "\n    " + text)
                .orElse("");
        return line.map(found -> found.file() + ":" + found.label()).orElse(program) + ": "
                + (type.isWarning() ? "warning: " : "") + type.spelling() + when() + ": " + diagnosis.what()
                + quoted + "\n    To mend it: " + diagnosis.remedy();
    }

    private String when() {
        String times = count > 1 ? " (" + count + " times in all)" : "";
        return switch (type) {
            case SLOW_PICTURE -> "";
            case NEVER_SHOWN, FLASHING -> " from frame " + first.frame();
            default -> " in frame " + first.frame() + ", with the beam at " + first.x() + "," + first.y() + times;
        };
    }
}
