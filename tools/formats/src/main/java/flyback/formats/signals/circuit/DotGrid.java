package flyback.formats.signals.circuit;

import flyback.formats.signals.vcd.Levels;
import flyback.machine.controller.VideoMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds how many dots a line has. Only a number that puts every change of a wire on one grid will do. Each wire may
 * have a delay of its own. A coarse picture fits many grids, so the clock and the standards choose among them.
 */
final class DotGrid {
    /** No mode has a longer line. */
    static final int MOST_DOTS = 8192;

    private static final int FEWEST_DOTS = 4;

    /** So many places in a line at which a wire changes are evidence enough. */
    private static final int MOST_PLACES = 512;

    /** In dots: the furthest that rounding is taken to move a change. */
    private static final double MOST_ROUNDING = 0.1;

    /** Dots in a line for each line in a frame. VGA has 1.5, and a home computer on a television at most 4. */
    private static final double USUAL_SHAPE = 1.5;

    private static final double WIDEST_SHAPE = 4;

    private static final List<Integer> WIRES = List.of(0xFF0000, 0xFF00, 0xFF, Levels.ENABLE);

    /** A number of dots, and whether nothing in the dump or the standards bears it out. */
    record Choice(int dots, boolean guessed) {}

    private final LineSync lines;

    /** For each wire, the times after a sync pulse at which it changes. */
    private final List<SortedSet<Long>> places = new ArrayList<>();

    DotGrid(Changes changes, LineSync lines) {
        this.lines = lines;
        places.add(new TreeSet<>(List.of(0L, lines.width())));
        for (int wire : WIRES) {
            SortedSet<Long> seen = new TreeSet<>();
            for (int i = 0; i < changes.size() && seen.size() < MOST_PLACES; i++) {
                long time = changes.time(i);
                if (time >= lines.first() && ((changes.levels(i) ^ changes.levels(i - 1)) & wire) != 0) {
                    int index = lines.indexAt(time);
                    // A line of another length says nothing of the grid.
                    if (!lines.uneven(index)) {
                        seen.add(time - lines.starts().get(index));
                    }
                }
            }
            places.add(seen);
        }
    }

    /**
     * Chooses the number of dots.
     *
     * @param clockPeriod in ticks
     * @param isDotClock whether that clock is known not to be divided
     * @param standards the likeliest first
     */
    Choice choose(OptionalDouble clockPeriod, boolean isDotClock, List<VideoMode> standards, int frameLines) {
        double cycles = clockPeriod.isPresent() ? lines.period() / clockPeriod.getAsDouble() : 0;
        long clocks = Math.abs(cycles - Math.rint(cycles)) < 2 * MOST_ROUNDING ? Math.round(cycles) : 0;
        if (isDotClock && clocks >= FEWEST_DOTS && clocks <= MOST_DOTS) {
            return new Choice((int) clocks, false);
        }
        List<Integer> fitting = IntStream.rangeClosed(FEWEST_DOTS, MOST_DOTS)
                .filter(this::fits)
                .boxed()
                .toList();
        List<Integer> clocked = fitting.stream()
                .filter(dots -> clocks > 0 && clocks % dots == 0)
                .toList();
        List<Integer> possible = clocked.isEmpty() ? fitting : clocked;
        for (VideoMode standard : standards) {
            int total = standard.across().total();
            // A counter that wraps at the wrong count still gives the pulse the standard's number of dots.
            int bySync = (int) Math.round(standard.across().syncWidth() * lines.period() / lines.width());
            if (!possible.contains(total)
                    && possible.contains(bySync)
                    && Math.abs(bySync - total) <= Standards.RELATED * total) {
                return new Choice(bySync, false);
            }
            Optional<Integer> near = possible.stream()
                    .filter(dots -> Math.abs(dots - total) <= Standards.NEAR * total)
                    .min(Comparator.comparingInt(dots -> Math.abs(dots - total)));
            if (near.isPresent() || possible.isEmpty()) {
                return new Choice(near.orElse(total), near.isEmpty());
            }
        }
        if (!clocked.isEmpty()) {
            return new Choice(
                    clocked.stream()
                            .filter(dots -> dots <= WIDEST_SHAPE * frameLines)
                            .reduce((first, second) -> second)
                            .orElse(clocked.get(0)),
                    false);
        }
        double usual = Math.max(FEWEST_DOTS, Math.min(MOST_DOTS, USUAL_SHAPE * frameLines));
        int nearest = fitting.stream()
                .min(Comparator.comparingDouble(dots -> Math.abs(Math.log(dots / usual))))
                .orElse((int) usual);
        return new Choice(nearest, fitting.isEmpty() || nearest != fitting.get(0));
    }

    private boolean fits(int dots) {
        double dot = lines.period() / dots;
        // Two places are compared, and each is the difference of two rounded times.
        double tolerance = Math.min(MOST_ROUNDING, 2 * lines.slack() / dot + 1e-9);
        for (SortedSet<Long> wire : places) {
            for (long place : wire) {
                double steps = (place - wire.first()) / dot;
                if (Math.abs(steps - Math.rint(steps)) > tolerance) {
                    return false;
                }
            }
        }
        return dot >= 1;
    }
}
