package flyback.machine.cpu.pdp11;

/** An access to an odd word, or to an address that nothing answers. It ends the instruction, which traps to 4. */
final class BusError extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** It has no stack trace, so its owner can throw the same one again. */
    BusError() {
        super(null, null, false, false);
    }
}
