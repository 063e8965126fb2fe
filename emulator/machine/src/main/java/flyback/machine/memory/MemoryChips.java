package flyback.machine.memory;

import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.util.OptionalInt;

/**
 * The speed and wiring of video memory.
 *
 * @param cyclePicos how long one access takes, in picoseconds
 * @param fetchGroup how many pixels the controller reads in one access; when empty, as many as the mode needs
 */
public record MemoryChips(MemoryPort port, long cyclePicos, OptionalInt fetchGroup) {
    /** Dual-ported memory as fast as the processor's default clock, so the processor can write a word in each cycle. */
    public static final MemoryChips STANDARD =
            new MemoryChips(MemoryPort.DUAL, 20 * Time.NANOSECOND, OptionalInt.empty());

    /** The smallest fetch group that is chosen automatically, in pixels: one character cell, as on the VGA. */
    public static final int USUAL_GROUP = 8;

    /** The largest one, in pixels. It is an estimate of the widest shift register worth building. */
    public static final int WIDEST_GROUP = 256;

    /**
     * How many pixels the controller fetches in each access, at this pixel rate.
     *
     * @throws Refusal if this memory cannot keep up; the message gives the timings
     */
    public int groupAt(double pixelsPerSecond) {
        double pixelPicos = Time.SECOND / pixelsPerSecond;
        int needed = (int) Math.ceil(cyclePicos / pixelPicos);
        int group =
                fetchGroup.orElse(Math.min(WIDEST_GROUP, Math.max(USUAL_GROUP, Integer.highestOneBit(2 * needed - 1))));
        if (group < needed) {
            String allowed = Time.format((long) (group * pixelPicos));
            throw new Refusal("the memory is too slow for this mode: a pixel lasts "
                    + Time.format((long) pixelPicos) + ", so a fetch of " + group + " is due every " + allowed
                    + ", but a memory cycle takes " + Time.format(cyclePicos) + "; use a cycle under " + allowed
                    + (needed <= WIDEST_GROUP ? ", or fetch " + needed + " pixels or more at a time" : ""));
        }
        return group;
    }
}
