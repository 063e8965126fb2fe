package flyback.monitor.light;

import flyback.signal.refusal.Refusal;

/**
 * How far a tube's beam strays from where the signal sends it.
 *
 * @param sag the share of its voltage that the anode loses under a steady white picture, from 0 to 0.25
 * @param yokeHertz the natural frequency of the yoke and amplifier that draw strokes, or 0 if they follow at once
 * @param damping their damping ratio, above 0 and below 1; it is ignored if they follow at once
 */
public record DeflectionErrors(double sag, double yokeHertz, double damping) {
    /** The beam is always where it is sent. */
    public static final DeflectionErrors IDEAL = sagging(0);

    public DeflectionErrors {
        if (!(sag >= 0 && sag <= 0.25)) {
            throw new Refusal("the anode's sag must be from 0 to 0.25, not " + sag);
        }
        if (yokeHertz != 0 && !(yokeHertz > 0 && damping > 0 && damping < 1)) {
            throw new Refusal("a yoke needs a frequency above 0 and a damping between 0 and 1, not " + yokeHertz
                    + " Hz and " + damping);
        }
    }

    /** An anode that sags, and no lag. */
    public static DeflectionErrors sagging(double sag) {
        return new DeflectionErrors(sag, 0, 0);
    }

    /** A steady anode, and a yoke that lags. */
    public static DeflectionErrors lagging(double yokeHertz, double damping) {
        return new DeflectionErrors(0, yokeHertz, damping);
    }
}
