package flyback.monitor.tube;

import flyback.monitor.light.DeflectionErrors;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;

/**
 * The deflection coils and their amplifiers, which follow the signal as a damped oscillator does. On each axis the beam
 * x obeys x'' + 2 z w x' + w^2 x = w^2 u, where u is the signal, w the natural frequency and z the damping. The signal
 * is made of ramps, for which the solution is exact.
 *
 * <p>Distances are in the units of the strokes, and times in picoseconds.
 */
final class Yoke {
    /** In time constants: ringing that is older than this is dropped. */
    private static final double NEGLIGIBLE_AGE = 25;

    /** In radians a picosecond, as are the next two: w, the rate z w at which ringing dies, and its frequency. */
    private final double natural;

    private final double decay;
    private final double ringing;
    private final double lag;

    private double x;
    private double y;
    private double speedX;
    private double speedY;

    Yoke(DeflectionErrors deflection) {
        natural = 2 * Math.PI * deflection.yokeHertz() / Time.SECOND;
        decay = deflection.damping() * natural;
        ringing = Math.sqrt(natural * natural - decay * decay);
        lag = 2 * deflection.damping() / natural;
    }

    /** How long after the signal the beam passes each point of a steady ramp. */
    long lagPicos() {
        return Math.round(lag);
    }

    double x() {
        return x;
    }

    double y() {
        return y;
    }

    void restAt(double atX, double atY) {
        x = atX;
        y = atY;
        speedX = 0;
        speedY = 0;
    }

    /** Notes in a stroke's entry how the beam is moving as that stroke begins. */
    void save(BeamLog.Entry entry) {
        Stroke stroke = entry.stroke;
        entry.offsetX = (float) (x - stroke.x0());
        entry.offsetY = (float) (y - stroke.y0());
        entry.speedX = (float) speedX;
        entry.speedY = (float) speedY;
        double slope = (stroke.y1() - stroke.y0()) / Math.max(1, stroke.endPicos() - stroke.startPicos());
        // The beam trails the ramp and rings about that, and when the ramp stops it rings again.
        entry.strayY =
                (float) (3 * Math.abs(slope) * lag + 2 * Math.sqrt(squaredRinging(y - stroke.y0(), speedY, slope)));
    }

    /** Puts the beam back as it was when an entry's stroke began. */
    void restore(BeamLog.Entry entry) {
        x = entry.stroke.x0() + entry.offsetX;
        y = entry.stroke.y0() + entry.offsetY;
        speedX = entry.speedX;
        speedY = entry.speedY;
    }

    /** Runs for a time during which the signal goes evenly from one point to another. No time changes nothing. */
    void follow(double fromX, double fromY, double toX, double toY, long picos) {
        if (picos <= 0) {
            return;
        }
        double slopeX = (toX - fromX) / picos;
        double slopeY = (toY - fromY) / picos;
        // What differs from the steady, trailing motion is a free oscillation.
        double freeX = x - fromX + slopeX * lag;
        double freeY = y - fromY + slopeY * lag;
        double freeSpeedX = speedX - slopeX;
        double freeSpeedY = speedY - slopeY;
        double cos = 0;
        double sin = 0;
        if (decay * picos < NEGLIGIBLE_AGE) {
            double left = Math.exp(-decay * picos);
            cos = left * Math.cos(ringing * picos);
            sin = left * Math.sin(ringing * picos) / ringing;
        }
        x = toX - slopeX * lag + freeX * (cos + decay * sin) + freeSpeedX * sin;
        y = toY - slopeY * lag + freeY * (cos + decay * sin) + freeSpeedY * sin;
        speedX = slopeX + freeSpeedX * (cos - decay * sin) - freeX * natural * natural * sin;
        speedY = slopeY + freeSpeedY * (cos - decay * sin) - freeY * natural * natural * sin;
    }

    /**
     * For how long from now the beam stays within a tolerance of moving straight and evenly. It is infinite once the
     * ringing has died away.
     *
     * @param signalX where the signal is now; signalY likewise
     * @param slopeX how fast it is moving; slopeY likewise
     */
    double evenFor(double signalX, double signalY, double slopeX, double slopeY, double tolerance) {
        double amplitude =
                Math.sqrt(squaredRinging(x - signalX, speedX, slopeX) + squaredRinging(y - signalY, speedY, slopeY));
        // A path with an acceleration of at most A w^2 leaves its chord by at most A w^2 t^2 / 8.
        return amplitude < tolerance ? Double.POSITIVE_INFINITY : Math.sqrt(8 * tolerance / amplitude) / natural;
    }

    /** The square of the amplitude of the free oscillation on one axis. */
    private double squaredRinging(double offset, double speed, double slope) {
        double free = offset + slope * lag;
        double quadrature = (speed - slope + decay * free) / ringing;
        return free * free + quadrature * quadrature;
    }
}
