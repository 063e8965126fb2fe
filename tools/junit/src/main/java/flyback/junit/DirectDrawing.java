package flyback.junit;

import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.hardware.VideoRegister;
import flyback.signal.time.Time;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The program of a machine that a test draws on directly: it does what it is handed, and otherwise sleeps. The test's
 * thread touches it only while the CPU is waiting for the clock, so their order is always the same.
 */
final class DirectDrawing implements DisplayProgram {
    private volatile @Nullable DisplayProgram task;
    private volatile long sleepUntil;

    void hand(DisplayProgram drawing) {
        task = drawing;
    }

    boolean busy() {
        return task != null;
    }

    /** The clock is about to run to a time, and nothing will be handed over before then. */
    void expect(long time) {
        sleepUntil = time;
    }

    @Override
    public void run(Graphics g) throws Exception {
        while (true) {
            long now = (long) (g.seconds() * Time.SECOND);
            standStill(g);
            DisplayProgram next = task;
            if (next == null) {
                g.sleep(Duration.ofNanos(Math.max(0, sleepUntil - now) / Time.NANOSECOND));
            } else {
                next.run(g);
                g.finish();
                standStill(g);
                task = null;
            }
        }
    }

    /**
     * Reads a register, which waits for the machine to catch up and takes no interrupt afterwards. After any other
     * call, a handler's write may have let the test's thread go on.
     */
    private static void standStill(Graphics g) {
        g.controller().video(VideoRegister.PAGE);
    }
}
