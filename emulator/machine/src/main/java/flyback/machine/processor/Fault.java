package flyback.machine.processor;

/**
 * Why the processor stopped.
 *
 * @param address the instruction's place in the display file; -1 for a command from the FIFO
 */
public record Fault(long time, int address, String cause) {}
