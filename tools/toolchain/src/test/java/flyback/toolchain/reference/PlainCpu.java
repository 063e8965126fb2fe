package flyback.toolchain.reference;

import java.util.ArrayDeque;
import java.util.Deque;

/** The CPU's timing as the manual describes it, for a program that never fills the FIFO. */
final class PlainCpu {
    private static final long WORD = 20_000;
    private static final long BUS_ACCESS = 100_000;

    private final PlainProcessor processor;
    private final Deque<Runnable> steps = new ArrayDeque<>();
    private long time;
    private boolean waiting;

    PlainCpu(PlainProcessor processor) {
        this.processor = processor;
    }

    void send(Statement statement) {
        spend(statement.words() * WORD);
        steps.addLast(() -> {
            processor.arrival(time);
            processor.instruction(statement.cycles(), statement.effect());
        });
    }

    /** A read or a write of the controller, which acts when its time is over. */
    void access(Runnable effect) {
        spend(BUS_ACCESS);
        steps.addLast(effect);
    }

    void spend(long picos) {
        steps.addLast(() -> time += picos);
    }

    /** Waits until the processor has done all that has been sent. */
    void finish() {
        steps.addLast(() -> {
            waiting = true;
            processor.whenDone(done -> {
                waiting = false;
                time = Math.max(time, done);
            });
        });
    }

    /** When it takes its next step. */
    long due() {
        return waiting || steps.isEmpty() ? Long.MAX_VALUE : time;
    }

    void step() {
        steps.removeFirst().run();
    }
}
