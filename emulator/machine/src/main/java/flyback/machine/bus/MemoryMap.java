package flyback.machine.bus;

import flyback.machine.controller.MemoryArbiter;
import flyback.machine.controller.ScanTiming;
import flyback.machine.memory.MemoryChips;
import flyback.machine.memory.PageLayout;

/**
 * Video memory as a host sees it in one mode: where the pixels are, and how long it takes to reach them. It is
 * immutable, so a host on another thread can work out its own wait states.
 */
public record MemoryMap(PageLayout layout, MemoryChips chips, ScanTiming timing) {
    /** The first time, at or after another, at which an access may begin. */
    public long grantPicos(long timePicos) {
        return MemoryArbiter.grantPicos(chips.port(), timing, timePicos);
    }

    /** How long an access to one word lasts: the bus's own time, or the memory's cycle if that is longer. */
    public long accessPicos() {
        return Math.max(Bus.ACCESS_PICOS, chips.cyclePicos());
    }

    /** How many pixels one access can write, from an address to the end of its word. */
    public int pixelsInWord(int address) {
        return layout.pixelsIn(address, 1);
    }
}
