package flyback.monitor.optics;

/** What keeps each of three guns to its own phosphor. */
public enum Mask {
    NONE,
    /** Round dots in triangles, behind a shadow mask. */
    DELTA,
    /** Short stripes, staggered like bricks, behind a slotted mask. */
    IN_LINE,
    /** Unbroken stripes, behind an aperture grille. */
    GRILLE
}
