package flyback.hardware;

/** How a block of pixels is mirrored as it is drawn. It covers the same rectangle either way. */
public enum Flip {
    NONE,
    /** Left and right change places. */
    HORIZONTAL,
    /** Top and bottom change places. */
    VERTICAL,
    /** Mirrored both horizontally and vertically, which is a half turn. */
    BOTH
}
