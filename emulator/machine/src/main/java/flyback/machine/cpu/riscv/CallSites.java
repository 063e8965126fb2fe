package flyback.machine.cpu.riscv;

/**
 * The calls that the user's code has made and not come back from. While the CPU is in a library, the innermost is the
 * line to name. Calls are told apart by the stack pointer, so {@code longjmp} and interrupts need no care.
 */
final class CallSites {
    /** With more calls than this open, the outer half is forgotten. */
    private static final int DEEPEST = 1024;

    private final int[] sites = new int[DEEPEST];
    private final int[] stackPointers = new int[DEEPEST];
    private int depth;

    void called(int pc, int stackPointer) {
        returned(stackPointer + 1);
        if (depth == DEEPEST) {
            depth /= 2;
            System.arraycopy(sites, depth, sites, 0, depth);
            System.arraycopy(stackPointers, depth, stackPointers, 0, depth);
        }
        sites[depth] = pc;
        stackPointers[depth++] = stackPointer;
    }

    /** Forgets the calls that were made from deeper in the stack. */
    void returned(int stackPointer) {
        while (depth > 0 && stackPointers[depth - 1] - stackPointer < 0) {
            depth--;
        }
    }

    /** The address of the innermost call, or 0 if there is none. */
    int innermost() {
        return depth == 0 ? 0 : sites[depth - 1];
    }
}
