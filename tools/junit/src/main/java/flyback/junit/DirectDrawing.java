package flyback.junit;

import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.hardware.VideoRegister;
import flyback.signal.time.Time;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The program behind {@link TestMachine#draw}: it runs each drawing that is submitted, and otherwise sleeps. The test's
 * thread calls it only while the CPU is waiting for the clock, so the order of the two threads is always the same.
 */
final class DirectDrawing implements DisplayProgram {
    private volatile @Nullable DisplayProgram task;
    private volatile long sleepUntilPicos;

    void submit(DisplayProgram drawing) {
        task = drawing;
    }

    boolean busy() {
        return task != null;
    }

    /** Announces that the clock is about to run to a time, and that nothing will be submitted before then. */
    void idleUntil(long timePicos) {
        sleepUntilPicos = timePicos;
    }

    @Override
    public void run(Graphics g) throws Exception {
        while (true) {
            long now = (long) (g.seconds() * Time.SECOND);
            synchronize(g);
            DisplayProgram next = task;
            if (next == null) {
                g.sleep(Duration.ofNanos(Math.max(0, sleepUntilPicos - now) / Time.NANOSECOND));
            } else {
                next.run(g);
                g.finish();
                synchronize(g);
                task = null;
            }
        }
    }

    /**
     * Reads a register, which waits for the machine to catch up and takes no interrupt afterwards. After any other
     * call, a handler's write may have let the test's thread go on.
     */
    private static void synchronize(Graphics g) {
        g.controller().video(VideoRegister.PAGE);
    }
}
