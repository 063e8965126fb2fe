package flyback.hardware;

/** The dashes of a line: line types 1 to 4 of the graphics standards. */
public enum LineType {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOT
}
