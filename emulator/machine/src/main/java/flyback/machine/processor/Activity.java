package flyback.machine.processor;

/** What the display processor or the CPU is spending its time on. */
public enum Activity {
    /** Waiting in any way: for the beam, for a command, for the clock, by polling, or because it has stopped. */
    WAITING,
    /** Drawing, or sending the commands that draw. */
    DRAWING,
    /** Any other work, such as arithmetic. */
    COMPUTING
}
