package flyback.signal.composite;

/**
 * How well a television channel comes in.
 *
 * @param strengthDecibels the range from blanking to white over the r.m.s. noise in the channel
 * @param ghost the strength of an echo, as a share of the direct signal; a negative one is inverted
 */
public record Reception(double strengthDecibels, double ghost) {
    /** A home computer's modulator and lead, with snow just visible. An estimate. */
    public static final Reception USUAL = new Reception(38, 0.08);
}
