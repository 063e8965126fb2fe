package flyback.window.inspector;

import flyback.hardware.ScanStatus;
import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.PixelHistory;
import flyback.instruments.debug.StrokeHistory;
import flyback.instruments.inside.TubeState;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoMode;
import flyback.monitor.optics.MonitorModel;
import flyback.signal.picture.Rgb;
import flyback.signal.xy.Extent;
import flyback.window.widgets.Colours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;

/** The waveforms that the scope shows, reconstructed from what the analyser has kept. */
final class Signals {
    /** One waveform. Its level, from 0 to 1, is a function of emulated time in picoseconds. */
    record Signal(String name, int rgb, LongToDoubleFunction level) {}

    private Signals() {}

    /** A flat panel is not deflected, so it has no such traces, though it may be sent strokes as x and y. */
    static List<Signal> of(Analyser analyser, MonitorModel monitor) {
        boolean flat = monitor.panel().isPresent();
        String deflector = flat ? "in" : TubeState.hasPlates(monitor) ? "plate" : "yoke";
        if (!analyser.machine().display().hasPixels()) {
            return strokes(analyser, deflector);
        }
        List<Signal> signals = new ArrayList<>(video(analyser));
        if (!flat) {
            ScanTiming timing = analyser.machine().controller().timing();
            signals.add(
                    new Signal("x " + deflector, Colours.BLUE, time -> timing.deflection(dotDuring(timing, time)).x));
            signals.add(
                    new Signal("y " + deflector, Colours.PINK, time -> timing.deflection(dotDuring(timing, time)).y));
        }
        return signals;
    }

    private static long dotDuring(ScanTiming timing, long time) {
        return timing.dotDuring(Math.max(timing.timeOf(0), time));
    }

    /** The video level is that of each pixel's last scan, so it is correct for at most one frame into the past. */
    private static List<Signal> video(Analyser analyser) {
        ScanTiming timing = analyser.machine().controller().timing();
        VideoMode mode = timing.mode();
        PixelHistory pixels = analyser.pixels();

        return List.of(
                new Signal("video", Colours.GREEN, time -> {
                    ScanStatus at = timing.status(dotDuring(timing, time));
                    int drive = at.horizontalBlanking() || at.verticalBlanking() ? 0 : pixels.drive(at.x(), at.y());
                    return (Rgb.red(drive) + Rgb.green(drive) + Rgb.blue(drive)) / (3 * 255.0);
                }),
                new Signal(
                        "h. sync",
                        Colours.BLUE,
                        time -> timing.horizontalSync(dotDuring(timing, time))
                                        == mode.across().positiveSync()
                                ? 1
                                : 0),
                new Signal(
                        "v. sync",
                        Colours.PINK,
                        time -> timing.verticalSync(dotDuring(timing, time))
                                        == mode.down().positiveSync()
                                ? 1
                                : 0));
    }

    private static List<Signal> strokes(Analyser analyser, String deflector) {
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
                        "x " + deflector,
                        Colours.BLUE,
                        time -> begun.apply(time)
                                        .map(drawn -> drawn.placeAt(time).x)
                                        .orElse(0.0)
                                / extent.width()),
                new Signal(
                        "y " + deflector,
                        Colours.PINK,
                        time -> begun.apply(time)
                                        .map(drawn -> drawn.placeAt(time).y)
                                        .orElse(0.0)
                                / extent.height()));
    }
}
