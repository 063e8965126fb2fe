package flyback.hardware;

/** How closely text follows its attributes, and how finely it is clipped. */
public enum Precision {
    /** Every attribute counts, and characters are cut at the clip. */
    STROKE,
    /** Characters are placed exactly but stay upright, and are clipped whole. */
    CHAR,
    /** Only height and alignment count, and the text is clipped whole. */
    STRING
}
