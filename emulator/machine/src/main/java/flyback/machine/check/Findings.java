package flyback.machine.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Gathers findings, one for each kind and line, leaving out those of the first frames. */
final class Findings {
    private record Key(Finding.Type type, int source) {}

    private final Map<Key, Finding> found = new LinkedHashMap<>();
    private final long skipped;

    Findings(long skipped) {
        this.skipped = skipped;
    }

    void add(Finding.Type type, long frame, int x, int y, int source, Supplier<String> what) {
        if (frame >= skipped) {
            found.compute(
                    new Key(type, source),
                    (key, first) ->
                            first != null ? first.again() : new Finding(type, frame, x, y, source, what.get(), 1));
        }
    }

    long count(Finding.Type type) {
        return found.values().stream()
                .filter(finding -> finding.type() == type)
                .mapToLong(Finding::count)
                .sum();
    }

    List<Finding> all() {
        return List.copyOf(found.values());
    }
}
