package flyback.machine.memory;

/** How the processor and the video controller share video memory and the lookup table. */
public enum MemoryPort {
    /** Each has its own port, and neither notices the other. */
    DUAL,
    /** The controller holds the one port for the visible part of each line, and the processor waits for blanking. */
    SINGLE,
    /** There is one port and the processor never waits: the controller shows the value being written, as snow. */
    SNOW
}
