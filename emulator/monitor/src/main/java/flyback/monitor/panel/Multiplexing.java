package flyback.monitor.panel;

/**
 * The voltages of a passive matrix, in which some rows take turns. A row's pulse is S and a column is at plus or minus
 * D, with S = D sqrt(rows), which Alt and Pleshko showed to give the best ratio of on to off. The crystal follows the
 * RMS.
 */
record Multiplexing(int rows) {
    /** The voltage at which the crystal is 90% switched, over that for 10%. An estimate for a supertwist. */
    static final double STEEPNESS = 1.05;

    /**
     * The RMS voltage on a cell, where the panel's contrast knob has put 1 midway between on and off.
     *
     * @param selected the share of its row's pulse for which its column selects it, from 0 to 1
     */
    double volts(double selected) {
        return rms(selected) / Math.sqrt(rms(0) * rms(1));
    }

    /** How far a voltage switches the crystal, from 0 to 1. The curve is a logistic one. */
    static double switched(double volts) {
        return 1 / (1 + Math.pow(volts, -Math.log(81) / Math.log(STEEPNESS)));
    }

    /** With D as 1. While the other rows have their turns, the cell has only its column's voltage. */
    private double rms(double selected) {
        double pulse = Math.sqrt(rows);
        double ownTurn = selected * (pulse + 1) * (pulse + 1) + (1 - selected) * (pulse - 1) * (pulse - 1);
        return Math.sqrt((ownTurn + rows - 1) / rows);
    }
}
