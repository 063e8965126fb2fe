package flyback.monitor.panel;

/**
 * How quickly a liquid crystal follows its voltage. The light approaches its new level exponentially.
 *
 * @param risePicos the time constant while it grows brighter
 * @param fallPicos the same while it grows darker
 */
record Response(double risePicos, double fallPicos) {
    /** After so many time constants, less than a thousandth of a change is still to come. */
    private static final int SETTLING = 7;

    /** The same ratio of rise to fall, with a rise from 10% to 90% in the given time. */
    Response risingIn(long picos) {
        double rise = picos / Math.log(9);
        return new Response(rise, rise * fallPicos / risePicos);
    }

    long settlingPicos() {
        return (long) (SETTLING * Math.max(risePicos, fallPicos));
    }
}
