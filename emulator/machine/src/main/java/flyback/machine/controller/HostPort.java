package flyback.machine.controller;

import flyback.hardware.RasterOp;
import flyback.machine.memory.VideoMemory;

/**
 * The bus's port to video memory. A write goes through the same {@link MemoryArbiter} as the display processor's, so
 * the beam shows it from the right dot, and it makes snow in memory that does. The two masters do not delay each other.
 */
public final class HostPort {
    private final VideoController controller;
    private final PixelRun run = PixelRun.overBus(VideoMemory.WORD_BITS);

    public HostPort(VideoController controller) {
        this.controller = controller;
    }

    /** Writes consecutive pixels of one word, at a time at which {@link MemoryArbiter#grantPicos} allows it. */
    public void write(long timePicos, int address, int[] values, int offset, int count) {
        MemoryArbiter arbiter = controller.arbiter();
        VideoTap tap = controller.tap();
        // An instrument must hear of the write after all that the beam did before it.
        boolean noticed = tap != null || timePicos > arbiter.unnoticedUntil(address, count);
        if (noticed) {
            arbiter.request(timePicos);
        }
        VideoMemory memory = controller.memory();
        if (tap != null) {
            run.capture(memory, timePicos, 0, address, count);
        }
        for (int i = 0; i < count; i++) {
            memory.write(address + i, 1, values[offset + i], RasterOp.REPLACE, -1);
        }
        if (tap != null) {
            tap.stored(run);
        }
        if (noticed) {
            arbiter.accessed(values[offset + count - 1]);
        }
    }
}
