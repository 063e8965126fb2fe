package flyback.monitor.panel;

/** Where a passive LCD's light comes from. */
public enum Illumination {
    /** A lamp behind it. A selected cell is clear, and the rest are blue. */
    BACKLIGHT,
    /** The room, by way of a reflector behind it. A selected cell is dark, and the rest are yellow-green. */
    ROOM
}
