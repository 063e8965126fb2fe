package flyback.window.marks;

/**
 * A straight part of the beam's path, in its source's coordinates.
 *
 * @param lit false if the beam was blanked
 */
record Leg(double x0, double y0, double x1, double y1, boolean lit) {
    /** The part from its start to a share of its length, from 0 to 1. */
    Leg upTo(double share) {
        return new Leg(x0, y0, x0 + share * (x1 - x0), y0 + share * (y1 - y0), lit);
    }

    double length() {
        return Math.hypot(x1 - x0, y1 - y0);
    }
}
