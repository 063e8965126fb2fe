package flyback.window.inspector;

import flyback.hardware.ScanStatus;
import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.PixelHistory;
import flyback.instruments.debug.StrokeHistory;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoMode;
import flyback.signal.picture.Rgb;
import flyback.signal.xy.Extent;
import flyback.window.widgets.Colours;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;

/** The waveforms that the scope shows, reconstructed from what the analyser has kept. */
final class Signals {
    /** One waveform. Its level, from 0 to 1, is a function of emulated time in picoseconds. */
    record Signal(String name, int rgb, LongToDoubleFunction level) {}

    private Signals() {}

    static List<Signal> of(Analyser analyser) {
        return analyser.machine().display().hasPixels() ? raster(analyser) : strokes(analyser);
    }

    /** The video level is that of each pixel's last scan, so it is correct for at most one frame into the past. */
    private static List<Signal> raster(Analyser analyser) {
        ScanTiming timing = analyser.machine().controller().timing();
        VideoMode mode = timing.mode();
        PixelHistory pixels = analyser.pixels();
        LongUnaryOperator dot = time -> timing.dotDuring(Math.max(timing.timeOf(0), time));
        return List.of(
                new Signal("video", Colours.GREEN, time -> {
                    ScanStatus at = timing.status(dot.applyAsLong(time));
                    int drive = at.horizontalBlanking() || at.verticalBlanking() ? 0 : pixels.drive(at.x(), at.y());
                    return (Rgb.red(drive) + Rgb.green(drive) + Rgb.blue(drive)) / (3 * 255.0);
                }),
                new Signal(
                        "h. sync",
                        Colours.BLUE,
                        time -> timing.horizontalSync(dot.applyAsLong(time))
                                        == mode.across().positiveSync()
                                ? 1
                                : 0),
                new Signal(
                        "v. sync",
                        Colours.PINK,
                        time -> timing.verticalSync(dot.applyAsLong(time))
                                        == mode.down().positiveSync()
                                ? 1
                                : 0),
                new Signal("x yoke", Colours.BLUE, time -> timing.deflection(dot.applyAsLong(time)).x),
                new Signal("y yoke", Colours.PINK, time -> timing.deflection(dot.applyAsLong(time)).y));
    }

    private static List<Signal> strokes(Analyser analyser) {
        Extent extent = analyser.machine().display().extent();
        List<StrokeHistory.Drawn> strokes = List.copyOf(analyser.strokes().all());
        long[] starts =
                strokes.stream().mapToLong(drawn -> drawn.stroke().startPicos()).toArray();
        LongFunction<Optional<StrokeHistory.Drawn>> begun = time -> {
            int found = Arrays.binarySearch(starts, time);
            return Optional.of(found >= 0 ? found : -found - 2)
                    .filter(index -> index >= 0)
                    .map(strokes::get);
        };
        return List.of(
                new Signal(
                        "beam on",
                        Colours.GREEN,
                        time -> begun.apply(time)
                                        .filter(drawn -> time < drawn.stroke().endPicos())
                                        .isPresent()
                                ? 1
                                : 0),
                new Signal(
                        "x yoke",
                        Colours.BLUE,
                        time -> begun.apply(time)
                                        .map(drawn -> drawn.placeAt(time).x)
                                        .orElse(0.0)
                                / extent.width()),
                new Signal(
                        "y yoke",
                        Colours.PINK,
                        time -> begun.apply(time)
                                        .map(drawn -> drawn.placeAt(time).y)
                                        .orElse(0.0)
                                / extent.height()));
    }
}
