package flyback.machine.cpu.pdp11;

/** 8K words and no devices. */
final class PlainMemory implements AddressSpace {
    static final int BYTES = 040000;

    final int[] words = new int[BYTES / 2];

    /** Whether the processor has tried an address at which another PDP-11 might have a device. */
    boolean triedDevice;

    @Override
    public int read(int address) {
        triedDevice |= address >= 0160000;
        return address < BYTES ? words[address / 2] : NO_ANSWER;
    }

    @Override
    public boolean write(int address, int word, int mask) {
        if (read(address) == NO_ANSWER) {
            return false;
        }
        words[address / 2] = (words[address / 2] & ~mask) | word;
        return true;
    }

    @Override
    public void reset() {
        // There is no device to reset.
    }
}
