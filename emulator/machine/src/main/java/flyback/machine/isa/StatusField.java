package flyback.machine.isa;

/** What the {@code status} instruction can read. Display files store these by position. */
public enum StatusField {
    X,
    Y,
    FIELD,
    BLANKING,
    FRAME,
    WIDTH,
    HEIGHT
}
