package flyback.machine.processor.isa;

/** What the {@code status} instruction can read. Display files store these by position. */
public enum StatusField {
    X,
    Y,
    FIELD,
    BLANKING,
    FRAME,
    WIDTH,
    HEIGHT,
    /** 1 on random scan, which shows only what each pass draws; otherwise 0. */
    REFRESH
}
