package flyback.monitor.sync;

/**
 * The horizontal and vertical hold controls. Each moves an oscillator's free-running frequency by a percentage.
 */
public record Holds(double horizontalPercent, double verticalPercent) {
    public static final Holds CENTRED = new Holds(0, 0);

    /** Each control turns this many per cent either way. */
    public static final double MOST_PERCENT = 20;
}
