package flyback.machine.controller;

import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.machine.memory.PageLayout;
import java.util.OptionalInt;

/**
 * The video controller's configuration: its mode, and the memory and DAC that are fitted.
 *
 * @param pages how many pages can be shown, 1 to 4; there is always an off-screen page too
 * @param dacBits the DAC's bits for each gun; when empty, those that go with the mode
 */
public record VideoBoard(VideoMode mode, Depth depth, int pages, OptionalInt dacBits, MemoryChips chips) {
    /** Refuses a memory that is too slow for the mode. */
    public VideoBoard {
        chips.groupAt(mode.pixelHertz());
    }

    public PageLayout layout() {
        return new PageLayout(mode.width(), mode.height(), depth, pages);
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
