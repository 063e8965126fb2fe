package flyback.machine.controller;

import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.PlaneMap;
import flyback.signal.time.Time;
import java.util.OptionalInt;

/**
 * The video controller's configuration: its mode, and the memory and DAC that are fitted.
 *
 * @param pages how many pages can be shown, 1 to 4; there is always an off-screen page too
 * @param dacBits the DAC's bits for each gun; when empty, those that go with the mode
 * @param vgaMemory whether there are at least a VGA's 256 KB, however small the pages are
 */
public record VideoBoard(
        VideoMode mode, Depth depth, int pages, OptionalInt dacBits, MemoryChips chips, boolean vgaMemory) {
    /** Refuses a memory that is too slow for the mode. */
    public VideoBoard {
        chips.groupAt(mode.pixelHertz());
    }

    public VideoBoard(VideoMode mode, Depth depth, int pages, OptionalInt dacBits, MemoryChips chips) {
        this(mode, depth, pages, dacBits, chips, false);
    }

    public PageLayout layout() {
        long needed = vgaMemory ? Time.ceilDiv(PlaneMap.pixelsAt(depth), (long) mode.width() * mode.height()) : 0;
        return new PageLayout(mode.width(), mode.height(), depth, pages, (int) Math.max(0, needed - pages - 1));
    }

    /** How many pixels the controller reads in one memory access. */
    public int fetchGroup() {
        return chips.groupAt(mode.pixelHertz());
    }

    /** The DAC's bits for each gun. */
    public int dac() {
        return dacBits.orElse(mode.dacBits());
    }

    public VideoBoard with(VideoMode newMode, Depth newDepth) {
        return new VideoBoard(newMode, newDepth, pages, dacBits, chips);
    }
}
