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
import java.util.stream.Collectors;

/** The display processor's timing as the manual describes it, as a list of small steps against a {@link PlainBeam}. */
final class PlainProcessor {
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

    void runFrames(int count) {
        while (beam.frames.size() < count) {
            long dotTime = beam.dot * 1_000_000_000L / beam.board.kilohertz();
            if (waitingFor != null && dotTime > waitingSince && waitingFor.getAsBoolean()) {
                waitingFor = null;
                time = (dotTime + CYCLE - 1) / CYCLE * CYCLE;
            }
            if (waitingFor == null && !steps.isEmpty() && time <= dotTime) {
                steps.removeFirst().run();
            } else {
                beam.tick();
            }
        }
    }

    private void access(List<Integer> word, IntUnaryOperator write) {
        if (beam.board.port().equals("single") && beam.inPicture()) {
            waitFor(() -> beam.across == 0, () -> access(word, write));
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
