package flyback.toolchain.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;

/** The display processor's timing as the manual describes it, as a list of small steps against a {@link PlainBeam}. */
final class PlainProcessor {
    /** In place of a run of pixels: one that is clipped, which takes a cycle and no access. */
    static final int[] CUT_OFF = {};

    private static final long CYCLE = 20_000;

    private final PlainBeam beam;
    private final Deque<Runnable> steps = new ArrayDeque<>();
    private long time;
    private BooleanSupplier waitingFor;
    private long waitingSince;

    PlainProcessor(PlainBeam beam) {
        this.beam = beam;
    }

    /** An instruction that acts after so many cycles. It may then ask for accesses or a wait. */
    void instruction(int cycles, Runnable effect) {
        steps.addLast(() -> time += cycles * CYCLE);
        steps.addLast(effect);
    }

    /** Comes next: an access for each word of each run of pixels, in order. A write returns the value, or -1. */
    void accesses(List<int[]> runs, List<IntUnaryOperator> writes) {
        List<Runnable> words = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            IntUnaryOperator write = writes.get(i);
            if (runs.get(i).length == 0) {
                words.add(() -> time += CYCLE);
            }
            Arrays.stream(runs.get(i))
                    .boxed()
                    .collect(Collectors.groupingBy(
                            address -> address * beam.board.depth() / 32, TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(word -> words.add(() -> access(word, write)));
        }
        Collections.reverse(words);
        words.forEach(steps::addFirst);
    }

    /** Comes next: a wait for the first later dot at which something holds. */
    void waitFor(BooleanSupplier condition, Runnable then) {
        waitingFor = condition;
        waitingSince = time;
        steps.addFirst(then);
    }

    /** The next instruction is not fetched before it has reached the FIFO. */
    void arrival(long moment) {
        steps.addLast(() -> time = Math.max(time, onEdge(moment)));
    }

    /** Tells of the time at which all the instructions so far have been done. */
    void whenDone(LongConsumer listener) {
        steps.addLast(() -> listener.accept(time));
    }

    /** Comes next: a change of mode or depth. The old one has all of its last picosecond. */
    void change(Board board) {
        PlainScan old = beam.scan;
        beam.nextBoard = board;
        waitFor(() -> !beam.scan.equals(old), () -> time = onEdge(beam.scan.origin + 1));
    }

    /** When it takes its next step, as far as is known before the beam's next dot. */
    long due() {
        long dotTime = beam.scan.time();
        if (waitingFor != null && dotTime > waitingSince && waitingFor.getAsBoolean()) {
            waitingFor = null;
            time = onEdge(dotTime);
        }
        return waitingFor == null && !steps.isEmpty() ? time : Long.MAX_VALUE;
    }

    void step() {
        steps.removeFirst().run();
    }

    private static long onEdge(long moment) {
        return (moment + CYCLE - 1) / CYCLE * CYCLE;
    }

    private void access(List<Integer> word, IntUnaryOperator write) {
        if (beam.board.port().equals("single") && beam.scan.inPicture()) {
            waitFor(() -> beam.scan.across == 0, () -> access(word, write));
            return;
        }
        for (int address : word) {
            int value = write.applyAsInt(address);
            if (value >= 0) {
                beam.wroteMemory(value);
            }
        }
        time += beam.board.accessCycles() * CYCLE;
    }
}
