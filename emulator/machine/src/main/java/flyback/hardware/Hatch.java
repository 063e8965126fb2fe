package flyback.hardware;

/** The lines of a hatched interior. */
public enum Hatch {
    RISING,
    FALLING,
    HORIZONTAL,
    VERTICAL,
    CROSS,
    DIAGONAL_CROSS
}
