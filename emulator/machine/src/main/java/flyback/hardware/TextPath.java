package flyback.hardware;

/** The way in which characters follow one another, as seen with the up vector pointing up. */
public enum TextPath {
    RIGHT,
    LEFT,
    UP,
    DOWN
}
