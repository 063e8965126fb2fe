package flyback.machine.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.hardware.ScanStatus;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.signal.cable.Connection;
import flyback.signal.time.Time;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures the pulses on the controller's outputs, as a frequency counter would. */
@Order(1)
class SyncTest {
    private static final long HOUR = 3600 * Time.SECOND;

    /** The times at which each sync wire leaves its resting level, and returns to it. */
    private static final class Counter implements DotProbe {
        final List<Long> lines = new ArrayList<>();
        final List<Long> lineEnds = new ArrayList<>();
        final List<Long> fields = new ArrayList<>();
        final boolean positiveH;
        final boolean positiveV;
        boolean horizontal;
        boolean vertical;

        Counter(boolean positiveH, boolean positiveV) {
            this.positiveH = positiveH;
            this.positiveV = positiveV;
        }

        @Override
        public void dot(Dot dot) {
            if (horizontal != (dot.horizontalSync() == positiveH)) {
                horizontal = !horizontal;
                (horizontal ? lines : lineEnds).add(dot.time());
            }
            if (!vertical && dot.verticalSync() == positiveV) {
                fields.add(dot.time());
            }
            vertical = dot.verticalSync() == positiveV;
        }
    }

    static VideoController controller(String mode) {
        return new VideoController(
                new VideoBoard(VideoModes.parse(mode), Depth.EIGHT, 1, OptionalInt.empty(), MemoryChips.STANDARD));
    }

    private static Counter listen(VideoController controller, boolean positiveH, boolean positiveV) {
        Counter counter = new Counter(positiveH, positiveV);
        Connection probe = controller.addProbe(counter);
        controller.runUntil(controller.frameEndPicos());
        controller.runUntil(controller.frameEndPicos());
        probe.disconnect();
        return counter;
    }

    private static double hertz(List<Long> edges) {
        return (edges.size() - 1) / Time.seconds(edges.get(edges.size() - 1) - edges.get(0));
    }

    @ParameterizedTest // VESA DMT, CVT and CTA-861.
    @CsvSource({
        "vga,   25175,  800,  96,  525, 31.469, 59.940, false, false",
        "svga,  40000, 1056, 128,  628, 37.879, 60.317, true,  true",
        "xga,   65000, 1344, 136,  806, 48.363, 60.004, false, false",
        "xga-i, 44900, 1264, 176,  817, 35.522, 86.958, true,  true",
        "sxga, 108000, 1688, 112, 1066, 63.981, 60.020, true,  true",
        "qxga, 267250, 2800, 216, 1592, 95.446, 59.954, false, true",
        "qsxga, 449750, 3536, 280, 2121, 127.192, 59.968, false, true",
        "ntsc,  13500,  858,  62,  525, 15.734, 59.940, false, false",
        "pal,   13500,  864,  63,  625, 15.625, 50.000, false, false",
        "240p,  13500,  858,  62,  262, 15.734, 60.054, false, false",
        "vga13, 25175,  800,  96,  449, 31.469, 70.086, false, true"
    })
    void ratesMatchTheStandardAndHoldForAnHour(
            String mode,
            long kilohertz,
            long lineDots,
            int syncDots,
            long lines,
            double lineKhz,
            double fieldHz,
            boolean positiveH,
            boolean positiveV) {
        VideoController controller = controller(mode);
        Counter early = listen(controller, positiveH, positiveV);
        assertThat(hertz(early.lines) / 1000).isCloseTo(lineKhz, within(0.0005));
        assertThat(hertz(early.fields)).isCloseTo(fieldHz, within(0.0005));
        assertThat(early.lineEnds.get(0) - early.lines.get(0))
                .isCloseTo(syncDots * 1_000_000_000L / kilohertz, within(1L));

        controller.runUntil(HOUR);
        controller.runUntil(controller.frameEndPicos());
        long frames = controller.frames();
        Counter late = listen(controller, positiveH, positiveV);
        assertThat(frames).isEqualTo(3_600_000 * kilohertz / (lineDots * lines) + 1);
        long exact = BigInteger.valueOf(frames * lines * lineDots)
                .multiply(BigInteger.TEN.pow(9))
                .divide(BigInteger.valueOf(kilohertz))
                .longValueExact();
        assertThat(late.lines.get(0) - early.lines.get(0)).isCloseTo(exact, within(1L));
        assertThat(late.fields.get(0) - early.fields.get(0)).isCloseTo(exact, within(1L));
    }

    @Test
    void everyPulseOfAnHourIsThere() {
        VideoController controller = controller("0.003701 20 23 27 37 6 7 8 11 interlace");
        Counter counter = new Counter(false, false);
        controller.addProbe(counter);
        controller.runUntil(HOUR);
        // 3701 Hz for 3600 s is 360,097 lines and 11 dots, or 65,472 fields and a line.
        assertThat(counter.lines).hasSize(360_098);
        assertThat(counter.fields).hasSize(65_473);
    }

    @Test
    void theSecondFieldsSyncBeginsInTheMiddleOfALine() {
        Counter counter = listen(controller("pal"), false, false);
        assertThat(counter.lines)
                .contains(counter.fields.get(0), counter.fields.get(1) - 32 * Time.MICROSECOND, counter.fields.get(2));
    }

    @Test
    void vgaHasItsPorchesWhereTheStandardPutsThem() {
        ScanTiming timing = controller("vga").timing();
        assertThat(IntStream.range(0, 800)
                        .filter(timing::horizontalSync)
                        .boxed()
                        .toList())
                .startsWith(16)
                .endsWith(111);
        assertThat(IntStream.range(0, 525).filter(line -> timing.verticalSync(800L * line + 400)))
                .containsExactly(10, 11);
        assertThat(timing.status(45 * 800 + 159)).isEqualTo(new ScanStatus(0, 479, 0, true, false, 0));
        assertThat(timing.status(45 * 800 + 165)).isEqualTo(new ScanStatus(5, 479, 0, false, false, 0));
        assertThat(timing.status(525 * 800 - 1)).isEqualTo(new ScanStatus(639, 0, 0, false, false, 0));
        assertThat(timing.status(525 * 800)).isEqualTo(new ScanStatus(0, 479, 0, true, true, 1));
    }
}
