package flyback.cli;

/** The kinds of file that {@code render} writes. Their names are their extensions. */
enum Format {
    PNG,
    GIF,
    APNG,
    MP4,
    WEBM,
    /** Frames of three bytes a pixel, with no header. */
    RAW,
    SVG,
    CSV,
    VCD,
    /** Samples of 16 bits, with no header. */
    S16;

    boolean animated() {
        return this == GIF || this == MP4 || this == WEBM || this == APNG || this == RAW;
    }
}
