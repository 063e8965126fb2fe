package flyback.monitor.sync;

import flyback.signal.time.Oscillator;
import flyback.signal.video.FrameFormat;
import flyback.signal.video.LeadIn;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoSink;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A monitor's video input. It finds the raster from the signal alone, and hands a screen each dot with its place.
 *
 * <p>It measures any regular signal, and until then the screen gets nothing. If the rates are within the range of its
 * oscillators it locks at once, and otherwise the picture tears or rolls. In lock, each sync pulse pulls its
 * oscillator into phase. If the timing changes with no new start, or sync is lost, the oscillators keep their rates
 * until a regular signal has been measured again.
 */
public final class RasterScanner implements VideoSink {
    private final RasterSink screen;
    private final SyncSpec spec;
    private SyncMeter meter = new SyncMeter();
    private @Nullable Oscillator dotClock;
    private @Nullable RgbDeflection deflection;

    /** The tick of the clock on which the next run begins. */
    private long dot;

    /** A multisync monitor's, which locks to every signal that it can measure. */
    public RasterScanner(RasterSink screen) {
        this(screen, SyncSpec.MULTISYNC);
    }

    public RasterScanner(RasterSink screen, SyncSpec spec) {
        this.screen = screen;
        this.spec = spec;
    }

    /** How far the screen is behind the signal, which in lock is not at all. */
    public long delayPicos() {
        return deflection == null ? 0 : deflection.delayPicos();
    }

    /** Why the picture is not steady, in words for the user; empty if it is, or if there is none yet. */
    public Optional<String> fault() {
        return deflection == null ? Optional.empty() : deflection.fault();
    }

    @Override
    public void start(Oscillator newClock, long firstDot, LeadIn leadIn) {
        dotClock = newClock;
        dot = firstDot;
        deflection = null;
        meter = new SyncMeter();
        leadIn.playInto(meter);
        lock();
    }

    @Override
    public void sync(SyncWire wire, boolean on) {
        if (meter.pulseBegins(wire, on) && deflection instanceof RasterDeflection locked) {
            if (wire == SyncWire.HORIZONTAL) {
                locked.linePulse(meter.linePulsePlace());
            } else if (wire == SyncWire.VERTICAL) {
                locked.fieldPulse(meter.fieldPulsePlace(), meter.otherFieldPulsePlace());
            }
        }
    }

    @Override
    public void blank(int dots) {
        meter.blank(dots);
        dot += dots;
        if (deflection != null) {
            deflection.blank(dots);
        }
    }

    @Override
    public void border(int dots, int drive) {
        meter.border(dots, drive);
        dot += dots;
        if (deflection != null) {
            deflection.border(dots, drive);
        }
    }

    @Override
    public void picture(int[] drives, int offset, int dots) {
        if (meter.pictureBegins()) {
            lock();
        }
        meter.pictureLasts(dots);
        dot += dots;
        if (deflection != null) {
            deflection.picture(drives, offset, dots);
        }
    }

    /** Follows the meter's latest measurement, if it has one. */
    private void lock() {
        FrameFormat format = meter.format();
        if (format == null) {
            return;
        }
        if (deflection != null && deflection.format().equals(format)) {
            deflection.moveTo(dot, meter.intoFrame(format));
        } else {
            Oscillator clock = Objects.requireNonNull(dotClock, "a signal must be started before its first run");
            deflection = spec.catches(ScanGeometry.of(format, clock))
                    ? new RasterDeflection(screen, clock, format, dot, meter.intoFrame(format))
                    : new UnlockedDeflection(screen, spec, clock, format, dot, meter.intoFrame(format));
        }
    }
}
