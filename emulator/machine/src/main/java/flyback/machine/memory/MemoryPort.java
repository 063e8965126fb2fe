package flyback.machine.memory;

/** How the processor and the video controller share video memory and the lookup table. */
public enum MemoryPort {
    /** Each has its own port, and neither notices the other. */
    DUAL,
    /** The controller holds the one port for the visible part of each line, and the processor waits for blanking. */
    SINGLE,
    /** There is one port and nobody waits: the controller is handed whatever is being written. */
    SNOW
}
