package flyback.instruments.check;

import flyback.machine.diagnostics.SourcePosition;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Gathers findings, one for each kind and line, leaving out those of the first frames. */
final class Findings {
    private record Key(Finding.Type type, SourcePosition source) {}

    private final Map<Key, Finding> found = new LinkedHashMap<>();
    private final BitSet tornFrames = new BitSet();
    private final long skipped;

    Findings(long skipped) {
        this.skipped = skipped;
    }

    /** A copy that can be added to without changing this one. */
    Findings copy() {
        Findings copy = new Findings(skipped);
        copy.found.putAll(found);
        copy.tornFrames.or(tornFrames);
        return copy;
    }

    /** Whether a frame comes after those that are left out. */
    boolean judges(long frame) {
        return frame >= skipped;
    }

    void add(Finding.Type type, Occurrence occurrence, Supplier<Finding.Diagnosis> diagnosis) {
        add(type, occurrence, 1, diagnosis);
    }

    /** Adds something that happened so many times. The diagnosis is asked for only if it is the line's first. */
    void add(Finding.Type type, Occurrence occurrence, long times, Supplier<Finding.Diagnosis> diagnosis) {
        if (!judges(occurrence.frame())) {
            return;
        }
        found.compute(new Key(type, occurrence.source()), (key, earlier) -> {
            long count = times + (earlier == null ? 0 : earlier.count());
            return earlier == null || occurrence.frame() < earlier.first().frame()
                    ? new Finding(type, occurrence, diagnosis.get(), count)
                    : new Finding(type, earlier.first(), earlier.diagnosis(), count);
        });
    }

    /** Adds a torn frame, unless it is known to be torn already. */
    void addTear(Occurrence occurrence, Finding.Diagnosis diagnosis) {
        int frame = Math.toIntExact(occurrence.frame());
        if (!tornFrames.get(frame)) {
            tornFrames.set(frame);
            add(Finding.Type.TEARING, occurrence, () -> diagnosis);
        }
    }

    /** In the order of their first frames, and then of their kinds. */
    List<Finding> all() {
        return found.values().stream()
                .sorted(Comparator.comparingLong(
                                (Finding finding) -> finding.first().frame())
                        .thenComparing(Finding::type))
                .toList();
    }
}
