package flyback.machine.cpu.pdp11;

/** What answers the processor's 16-bit addresses, apart from its own registers. */
interface AddressSpace {
    /** What {@link #read} returns for an address that nothing answers. */
    int NO_ANSWER = -1;

    /** The word at an even address, or {@link #NO_ANSWER}. */
    int read(int address);

    /**
     * Writes those bits of the word at an even address that are set in a mask: one byte, or both.
     *
     * @return false if nothing answers
     */
    boolean write(int address, int word, int mask);

    /** The RESET instruction initialises every device. */
    void reset();
}
