package flyback.monitor.panel;

/** Where a passive LCD's light comes from. */
public enum Lighting {
    /** A lamp behind it. A selected cell is clear, and the rest are blue. */
    BACK,
    /** The room, by way of a reflector behind it. A selected cell is dark, and the rest are yellow-green. */
    ROOM
}
