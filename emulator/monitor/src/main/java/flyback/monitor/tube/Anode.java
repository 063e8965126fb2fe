package flyback.monitor.tube;

import flyback.signal.time.Time;

/**
 * The high-voltage supply. Beam current drains its capacitance, so its voltage sags with the mean of that current.
 * Slower electrons are bent further by the same field: magnetic deflection goes as one over the root of the voltage.
 */
final class Anode {
    /** Of the supply and its regulator. An estimate. */
    private static final double TIME_CONSTANT_PICOS = 50.0 * Time.MILLISECOND;

    /** The most that the supply gives, with a white picture as 1. An estimate. */
    private static final double MOST_LOAD = 2;

    private final double sag;

    /** The beam current as the capacitance has smoothed it, with a steady white picture as 1. */
    private double load;

    /** What the open exposure has drawn, in picoseconds at a load of 1, and its part in the load at the close. */
    private double drawn;

    private double added;

    /** Takes the share of the voltage that is lost at a load of 1. */
    Anode(double sag) {
        this.sag = sag;
    }

    /** Notes a charge, in picoseconds at a load of 1, that the beam drew so long before the close of the exposure. */
    void draw(double charge, double picosBeforeClose) {
        if (sag > 0 && charge > 0) {
            drawn += charge;
            added += charge / TIME_CONSTANT_PICOS * Math.exp(-picosBeforeClose / TIME_CONSTANT_PICOS);
        }
    }

    /**
     * Ends an exposure of some length, and returns the picture's size at its mean voltage, with a dark one as 1.
     *
     * @param warm whether a new picture counts as having always drawn its present current
     * @param age picoseconds from the beginning of the picture to the open
     */
    float close(long picos, boolean warm, long age) {
        double before = load;
        load = before * Math.exp(-picos / TIME_CONSTANT_PICOS) + added;
        // The integral of the load is the charge that was drawn, less what the capacitance has yet to make up.
        double mean = picos == 0 ? load : (drawn - TIME_CONSTANT_PICOS * (load - before)) / picos;
        if (warm && picos > 0) {
            double constants = picos / TIME_CONSTANT_PICOS;
            mean += drawn / picos * Math.exp(-age / TIME_CONSTANT_PICOS) * -Math.expm1(-constants) / constants;
        }
        drawn = 0;
        added = 0;
        return (float) (1 / Math.sqrt(1 - sag * Math.max(0, Math.min(MOST_LOAD, mean))));
    }
}
