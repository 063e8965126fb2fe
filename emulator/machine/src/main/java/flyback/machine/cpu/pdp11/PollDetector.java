package flyback.machine.cpu.pdp11;

/** Tells a loop that only waits from one that works: it comes round with nothing written and the same registers. */
final class PollDetector {
    private int loopTop = -1;
    private long loopState;
    private boolean polling;

    /** Takes the processor as an instruction at an address has left it, and says whether it is in such a loop. */
    boolean after(int address, Processor processor, int writes) {
        long state = writes;
        for (int number = 0; number < Processor.PC; number++) {
            state = state * 65_599 + processor.register(number);
        }
        int next = processor.register(Processor.PC);
        polling &= state == loopState;
        if (next <= address) {
            polling = next == loopTop && state == loopState;
            loopTop = next;
            loopState = state;
        }
        return polling;
    }
}
