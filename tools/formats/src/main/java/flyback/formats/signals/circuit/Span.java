package flyback.formats.signals.circuit;

import java.util.BitSet;
import java.util.Optional;

/**
 * Where the picture lies in a line or in a field, in dots or lines from the start of the sync pulse.
 *
 * @param known false if it is only a guess, so that what lies outside it cannot be called blanking
 */
record Span(int start, int length, boolean known) {
    /** Light that covers this share of a line or a field is taken to show the whole picture. An estimate. */
    private static final double FULL_PICTURE = 0.5;

    /** The share of a line that a guessed picture takes, and the share of the rest that comes after it: VGA's. */
    private static final double USUAL_PICTURE = 0.8;

    private static final double USUAL_FRONT_PORCH = 0.25;

    /**
     * Places the picture as a monitor's automatic adjustment does.
     *
     * @param lit the places at which a gun was ever on
     * @param expected where an enable wire or a standard puts the picture
     * @param latency the furthest that the picture is moved to take in light at one edge, as registers delay it
     */
    static Span find(int total, int syncWidth, BitSet lit, Optional<Span> expected, int latency) {
        Optional<Span> light = covering(lit, total, syncWidth);
        if (expected.isPresent()) {
            Span span = expected.get();
            return light.filter(seen -> seen.length <= span.length)
                    .map(seen -> {
                        int start = Math.max(seen.end() - span.length, Math.min(seen.start, span.start));
                        return seen.length == span.length || Math.abs(start - span.start) <= latency
                                ? new Span(start, span.length, true)
                                : span;
                    })
                    .orElse(span);
        }
        if (light.isPresent() && light.get().length >= FULL_PICTURE * total) {
            return new Span(light.get().start, light.get().length, false);
        }
        int length = Math.max(1, Math.min(total - syncWidth, (int) (USUAL_PICTURE * total)));
        int end = total - (int) (USUAL_FRONT_PORCH * (total - syncWidth - length));
        int start = Math.min(end - length, light.map(Span::start).orElse(total));
        return new Span(start, Math.max(end, light.map(Span::end).orElse(0)) - start, false);
    }

    /** From the first of some places to the last; empty if there are none, or any is in the sync pulse. */
    static Optional<Span> covering(BitSet places, int total, int syncWidth) {
        int first = places.nextSetBit(0);
        return new Span(first, places.length() - first, true).within(total, syncWidth);
    }

    /** This, if it leaves room for the sync pulse. */
    Optional<Span> within(int total, int syncWidth) {
        return Optional.of(this).filter(span -> start >= syncWidth && length > 0 && end() <= total);
    }

    int end() {
        return start + length;
    }
}
