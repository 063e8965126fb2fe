package flyback.instruments.check;

import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.memory.VideoMemory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields that the beam scanned while a drawing was under way. It knows nothing of waits or flips: it compares
 * the changes that came <em>ahead of</em> the beam, which the field shows, with those that came <em>behind</em> it.
 *
 * <p>A field is judged one frame after it has ended, because the verdict depends on what the next frame shows.
 */
final class TearDetector {
    /** The ways in which a field can be seen to be torn. The manual's page on testing defines them. */
    private enum Sign {
        CUT("the beam crossed this while it was being drawn, so the frame shows only a part of the update"),
        OUT_OF_ORDER("this drew where the beam had already been, so the frame shows only a part of the update"),
        LOST("this drew where the beam had already been, and was wiped out before the beam came again"),
        IN_PASSING("the beam came just before this, and showed pixels that were in the middle of being redrawn"),
        /** In passing, for something that was drawn on the background and erased again. */
        GLIMPSED("this erases pictures faster than the beam can show them, so the frame has parts of several");

        final String what;

        Sign(String what) {
            this.what = what;
        }
    }

    /**
     * A change that came too late for a field.
     *
     * @param value what was written; but for a pixel that was shown and then replaced, what the field showed
     * @param animated whether the pixel was known to be animated when the change was made
     * @param settled whether it is already known that the change stayed in memory for long enough to count
     */
    private record Evidence(
            Sign sign,
            int address,
            int value,
            long time,
            Shape shape,
            SourcePosition line,
            boolean animated,
            boolean settled) {
        boolean counts() {
            return animated || shape.redraws;
        }
    }

    /** What is known of a field that has not been judged. */
    private static final class Pending {
        final Field field;
        final List<Evidence> evidence = new ArrayList<>();

        /** The addresses whose value at the end of the field did not last for a quarter of a field. */
        final BitSet brief = new BitSet();

        /** Whether the field is the first to show some pixel that is not an erasure. */
        boolean showsDrawing;

        /** Whether something was drawn on its lines and erased again without being shown. */
        boolean wastesDrawing;

        /** Whether evidence has been found that nothing later can take back. */
        boolean certain;

        /** When its last dot began, in picoseconds. A change at that very time is still shown. */
        long lastDotTime = -1;

        Pending(Field field) {
            this.field = field;
        }
    }

    /** A tear that counts only if the shape being drawn turns out to redraw. */
    private record Undecided(Occurrence occurrence, Sign sign) {}

    private final VideoMemory memory;
    private final MemoryGrid grid;
    private final PixelStates pixels;
    private final ShapeHistory shapes;
    private final Findings findings;
    private final long closePicos;
    private final int fieldsInAFrame;

    private final ChangesAhead ahead = new ChangesAhead();

    /** The same for pixels that are drawn again with the value that they had before a brief erasure. */
    private final ChangesAhead redrawnAhead = new ChangesAhead();

    private final ChangesBehind behind;
    private final Deque<Pending> ended = new ArrayDeque<>();
    private final List<Undecided> undecided = new ArrayList<>();
    private Pending previous;
    private Pending current;
    private long currentStart;

    TearDetector(
            VideoMemory memory,
            MemoryGrid grid,
            PixelStates pixels,
            ShapeHistory shapes,
            Field first,
            Findings findings) {
        this.memory = memory;
        this.grid = grid;
        this.pixels = pixels;
        this.shapes = shapes;
        this.findings = findings;
        closePicos = first.closePicos();
        fieldsInAFrame = first.timing().mode().fields();
        behind = new ChangesBehind(pixels, closePicos);
        previous = new Pending(first);
        current = new Pending(first);
        currentStart = first.start();
    }

    /** A pixel has changed. Its {@link PixelStates} are still as they were before. */
    void changed(int address, int after, long time, Shape shape) {
        if (pixels.scannedIn[address] == current.field.number()) {
            behind.add(address, after, time);
        }
        if (time - pixels.changedAt[address] >= closePicos) {
            return;
        }
        if (pixels.changedAt[address] <= previous.lastDotTime) {
            previous.brief.set(address);
        }
        int sinceScanned = current.field.number() - pixels.scannedIn[address];
        if (!pixels.unshown[address]) {
            shownInPassing(sinceScanned == 0 ? current : previous, address, after, time, shape);
        } else if (after == current.field.background() && (sinceScanned == 0 || sinceScanned == fieldsInAFrame)) {
            current.wastesDrawing = true;
        }
    }

    /** The beam shows a pixel that has changed since it last did. */
    void shownAnew(int address, int value) {
        long time = pixels.changedAt[address];
        boolean erasure = value == current.field.background();
        current.showsDrawing |= !erasure;
        if (time > currentStart - closePicos) {
            (value != pixels.lasting[address] ? ahead : redrawnAhead).add(address, time, erasure);
        }
    }

    void shapeFinished(Shape shape) {
        if (shape.redraws) {
            undecided.forEach(tear -> findings.addTear(tear.occurrence(), diagnose(tear.sign())));
        }
        undecided.clear();
    }

    void fieldEnded(Field next) {
        if (ended.size() == fieldsInAFrame) {
            judge(ended.removeFirst());
        }
        if (behind.to() > 0 && !current.certain) {
            compareAheadWithBehind();
        }
        ahead.clear();
        redrawnAhead.clear();
        behind.clear();
        current.lastDotTime = next.timing().timeOf(next.firstDot() - 1);
        ended.addLast(current);
        previous = current;
        current = new Pending(next);
        currentStart = next.start();
    }

    /** Adds the tears of the last frame, on the assumption that the next will show memory as it is now. */
    void addPending(Findings into, long now) {
        for (Pending pending : ended) {
            // A change that a drawing in progress has only just made may be about to be undone.
            Predicate<Evidence> settled =
                    one -> one.settled() || !shapes.inProgress() || now - one.time() >= closePicos;
            blame(pending, one -> one.counts() && settled.test(one) && stands(pending, one, false))
                    .ifPresent(one -> into.addTear(occurrence(pending, one), diagnose(one.sign())));
        }
    }

    /** A value that a field has shown is being replaced, less than a quarter of a field after it was written. */
    private void shownInPassing(Pending showing, int address, int after, long time, Shape shape) {
        if (showing.certain) {
            return;
        }
        int value = pixels.shown[address];
        int background = showing.field.background();
        Sign sign = after == background && pixels.lasting[address] == background ? Sign.GLIMPSED : Sign.IN_PASSING;
        boolean animated = shapes.animated(address);
        showing.evidence.add(new Evidence(sign, address, value, time, shape, shapes.lineAt(address), animated, true));
        showing.certain = animated
                && (sign == Sign.GLIMPSED ? showing.wastesDrawing : value != background || showing.showsDrawing);
    }

    private void compareAheadWithBehind() {
        for (int i = 0; i < ahead.size(); i++) {
            int address = ahead.address(i);
            noteIfCut(i, grid.neighbour(address, 0, -fieldsInAFrame));
            noteIfCut(i, grid.neighbour(address, 0, fieldsInAFrame));
            noteIfCut(i, grid.neighbour(address, -1, 0));
            noteIfCut(i, grid.neighbour(address, 1, 0));
        }
        // The pixels of a word share a time, and so mostly share an answer.
        long askedTime = -1;
        boolean askedErasure = false;
        Sign sign = null;
        for (int address = behind.from(); address < behind.to(); address++) {
            if (!behind.has(address)) {
                continue;
            }
            long time = behind.time(address);
            boolean erasure = behind.value(address) == current.field.background();
            if (time != askedTime || erasure != askedErasure) {
                askedTime = time;
                askedErasure = erasure;
                sign = signOfLateChange(time, erasure);
            }
            if (sign != null) {
                note(sign, address);
            }
        }
    }

    /** What the changes ahead of the beam make of one that came behind it, or null if it has no part in them. */
    private @Nullable Sign signOfLateChange(long time, boolean erasure) {
        if (ahead.anyBetween(time, time + closePicos, erasure)) {
            return Sign.OUT_OF_ORDER;
        }
        boolean lost = !erasure
                && (ahead.anyBetween(time - closePicos, time + 1, false)
                        || redrawnAhead.anyBetween(time - closePicos, time + closePicos, false));
        return lost ? Sign.LOST : null;
    }

    private void noteIfCut(int change, int neighbour) {
        if (behind.has(neighbour)
                && Math.abs(behind.time(neighbour) - ahead.time(change)) < closePicos
                && ahead.isErasure(change) == (behind.value(neighbour) == current.field.background())
                && pixels.shown[neighbour] != pixels.shown[ahead.address(change)]) {
            note(Sign.CUT, neighbour);
        }
    }

    private void note(Sign sign, int address) {
        Shape shape = Objects.requireNonNull(shapes.ownerOf(address));
        boolean animated = shapes.animated(address);
        if (animated || !shape.finished) {
            current.evidence.add(new Evidence(
                    sign,
                    address,
                    behind.value(address),
                    behind.time(address),
                    shape,
                    shapes.lineAt(address),
                    animated,
                    behind.lasted(address)));
        }
    }

    private void judge(Pending pending) {
        Optional<Evidence> counting = blame(pending, one -> one.counts() && stands(pending, one, true));
        if (counting.isPresent()) {
            findings.addTear(
                    occurrence(pending, counting.get()), diagnose(counting.get().sign()));
        } else {
            blame(pending, one -> !one.shape().finished && stands(pending, one, true))
                    .ifPresent(one -> undecided.add(new Undecided(occurrence(pending, one), one.sign())));
        }
    }

    /** Whether what came after a field, as far as that is known, bears out a piece of its evidence. */
    private boolean stands(Pending pending, Evidence evidence, boolean nextFrameKnown) {
        int address = evidence.address();
        boolean scannedAgain = pixels.scannedIn[address] > pending.field.number();
        boolean shownNext = scannedAgain && pixels.shown[address] == evidence.value();
        boolean lasted = evidence.settled() || !pending.brief.get(address);
        return switch (evidence.sign()) {
            case CUT, OUT_OF_ORDER -> lasted;
            case LOST -> lasted && nextFrameKnown && !shownNext;
            // To draw just ahead of the beam and erase just behind it is no fault, if the beam shows all of it.
            case GLIMPSED -> pending.wastesDrawing;
            // A drawing of which nothing ever reaches the screen is not torn, but never shown.
            case IN_PASSING ->
                evidence.value() != pending.field.background() || pending.showsDrawing || (scannedAgain && !shownNext);
        };
    }

    /** Of the evidence that passes a test, the most telling: a drawing before an erasure, and then the earliest. */
    private static Optional<Evidence> blame(Pending pending, Predicate<Evidence> test) {
        return pending.evidence.stream()
                .filter(test)
                .min(Comparator.comparing((Evidence one) -> one.value() == pending.field.background())
                        .thenComparing(Evidence::sign)
                        .thenComparingLong(Evidence::time));
    }

    private Finding.Diagnosis diagnose(Sign sign) {
        if (grid.linear()) {
            return new Finding.Diagnosis(
                    sign.what,
                    "draw where the beam has just been; or draw on a hidden page, write the start"
                            + " address, and wait for vertical sync before drawing again");
        }
        return new Finding.Diagnosis(
                sign.what,
                memory.layout().pages() == 1
                        ? "use two pages and swap, or draw only where the beam has just been"
                        : "draw on a page that is not being shown, and then swap");
    }

    private static Occurrence occurrence(Pending pending, Evidence evidence) {
        return pending.field.occurrence(evidence.time(), evidence.line());
    }
}
