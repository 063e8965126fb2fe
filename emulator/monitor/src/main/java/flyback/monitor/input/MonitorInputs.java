package flyback.monitor.input;

import flyback.monitor.decoder.CompositeDecoder;
import flyback.monitor.sync.RasterScanner;
import flyback.monitor.sync.RasterSink;
import flyback.signal.cable.Receiver;
import flyback.signal.composite.Cable;
import flyback.signal.composite.CompositeEncoder;
import flyback.signal.composite.CompositeSink;
import flyback.signal.video.VideoSink;
import flyback.signal.xy.XySink;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The sockets on the back of a monitor, with the cable that leads to them, wired to a screen that can show any kind of
 * signal. One source may be plugged in.
 */
public final class MonitorInputs implements Receiver {
    private final InputSpec spec;
    private final RasterScanner scanner;
    private final CompositeDecoder decoder;
    /** Null if the screen takes no strokes. */
    private final @Nullable XySink xyInput;

    /** Null on an RGB cable. */
    private final @Nullable CompositeEncoder encoder;

    private MonitorInputs(RasterSink screen, @Nullable XySink xyInput, InputSpec spec) {
        this.spec = spec;
        this.xyInput = xyInput;
        scanner = new RasterScanner(screen, spec.sync());
        decoder = new CompositeDecoder(screen, spec.decoder(), spec.sync().holds());
        encoder = spec.cable().cable() == Cable.RGB ? null : spec.cable().encoderFor(decoder);
    }

    /** Those of a multisync monitor on an RGB cable. */
    public static <S extends RasterSink & XySink> MonitorInputs of(S screen) {
        return of(screen, InputSpec.DIRECT);
    }

    public static <S extends RasterSink & XySink> MonitorInputs of(S screen, InputSpec spec) {
        return new MonitorInputs(screen, screen, spec);
    }

    /** Those of a screen that takes no strokes, and so must not be plugged into an X-Y output. */
    public static MonitorInputs forRaster(RasterSink screen, InputSpec spec) {
        return new MonitorInputs(screen, null, spec);
    }

    public InputSpec spec() {
        return spec;
    }

    @Override
    public VideoSink videoInput() {
        return encoder != null ? encoder : scanner;
    }

    @Override
    public CompositeSink compositeInput() {
        return spec.cable().leadingTo(decoder);
    }

    @Override
    public XySink xyInput() {
        return Objects.requireNonNull(xyInput, "this screen takes no strokes");
    }

    /** The decoder, if the signal comes through it. */
    public Optional<CompositeDecoder> decoder() {
        return decoder.started() ? Optional.of(decoder) : Optional.empty();
    }

    /** How far the screen is behind the signal: three lines on a decoder or out of lock, and otherwise 0. */
    public long delayPicos() {
        return Math.max(decoder.delayPicos(), scanner.delayPicos());
    }

    /** Why the picture is missing or not steady just now, in words for the user; empty if all is well. */
    public Optional<String> fault() {
        Optional<String> unsent = encoder == null ? Optional.empty() : encoder.fault();
        return unsent.isPresent() ? unsent : decoder.started() ? decoder.fault() : scanner.fault();
    }
}
