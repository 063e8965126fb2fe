package flyback.machine.controller;

import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.machine.memory.PageLayout;
import java.util.OptionalInt;

/**
 * What is fitted to the video controller at power-on.
 *
 * @param dacBits bits a gun; when empty, those that go with the mode
 */
public record VideoBoard(VideoMode mode, Depth depth, int pages, OptionalInt dacBits, MemoryChips chips) {
    /** Refuses a memory that is too slow for the mode. */
    public VideoBoard {
        chips.groupAt(mode.pixelHertz());
    }

    public PageLayout layout() {
        return new PageLayout(mode.width(), mode.height(), depth, pages);
    }

    public int fetchGroup() {
        return chips.groupAt(mode.pixelHertz());
    }

    public int dac() {
        return dacBits.orElse(mode.dacBits());
    }

    public VideoBoard with(VideoMode newMode, Depth newDepth) {
        return new VideoBoard(newMode, newDepth, pages, dacBits, chips);
    }
}
