package flyback.hardware;

/** Which part of a text lies at its x. Normal is where its path begins. */
public enum TextAnchor {
    NORMAL,
    LEFT,
    CENTRE,
    RIGHT
}
