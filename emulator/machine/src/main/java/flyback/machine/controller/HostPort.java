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
        write(timePicos, address, values, offset, count, -1);
    }

    /** The same for a host that has changed only the bits in a mask, which the instruments are told. */
    public void write(long timePicos, int address, int[] values, int offset, int count, int planes) {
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
            run.setPlanes(planes);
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

    /**
     * The fast path for a whole word, which may be used only while no instrument listens and no pixel has a phase.
     *
     * @param lastValue the last of the pixels that are on the bus, which is what snow shows
     */
    public void writeWord(long timePicos, int address, int pixels, int word, int lastValue) {
        MemoryArbiter arbiter = controller.arbiter();
        boolean noticed = timePicos > arbiter.unnoticedUntil(address, pixels);
        if (noticed) {
            arbiter.request(timePicos);
        }
        controller.memory().storeWord(address, word);
        if (noticed) {
            arbiter.accessed(lastValue);
        }
    }
}
