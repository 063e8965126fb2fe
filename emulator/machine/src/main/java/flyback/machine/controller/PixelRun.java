package flyback.machine.controller;

import flyback.machine.memory.VideoMemory;

/** A run of consecutive pixels that is being written to video memory, with the values that it replaces. */
public final class PixelRun {
    private final int[] before;
    private final boolean overBus;
    private int bitsPerPixel;
    private long startPicos;
    private long wordPicos;
    private int address;
    private int count;
    private int planes = -1;

    /** Makes room for the display processor's runs, of up to so many pixels. */
    public PixelRun(int longest) {
        this(longest, false);
    }

    private PixelRun(int longest, boolean overBus) {
        before = new int[longest];
        this.overBus = overBus;
    }

    /** Makes room for a host's runs, of up to so many pixels. */
    static PixelRun overBus(int longest) {
        return new PixelRun(longest, true);
    }

    /** Whether a host writes it over the bus, and not the display processor. */
    public boolean byHost() {
        return overBus;
    }

    /** Describes a run that is about to be written, one word at a time from a start time on. */
    public void capture(VideoMemory memory, long start, long picosPerWord, int firstAddress, int pixels) {
        bitsPerPixel = memory.layout().depth().bits();
        startPicos = start;
        wordPicos = picosPerWord;
        address = firstAddress;
        count = pixels;
        memory.read(address, before, 0, count);
    }

    public int address() {
        return address;
    }

    public int count() {
        return count;
    }

    /** The values that the pixels had before they were written, from index 0. The array is reused. */
    public int[] before() {
        return before;
    }

    /** When a pixel of the run was written, in picoseconds. */
    public long timeOf(int index) {
        return startPicos + (wordOf(address + index) - wordOf(address)) * wordPicos;
    }

    private long wordOf(int pixel) {
        return (long) pixel * bitsPerPixel / VideoMemory.WORD_BITS;
    }

    /** A mask of the bits of each pixel that a host writes, or -1 for all. The processor's runs always give -1. */
    public int planes() {
        return planes;
    }

    void setPlanes(int mask) {
        planes = mask;
    }
}
