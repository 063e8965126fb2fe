package flyback.instruments.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.hardware.DisplayKind;
import flyback.instruments.TestProgram;
import flyback.instruments.debug.Analyser;
import flyback.machine.Machine;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.video.LeadIn;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoSink;
import flyback.signal.xy.Stroke;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the beam against what a listener on the cable receives. */
class BeamSignalTest {
    /** Keeps the last dot on a video cable: its drive, or -1 if it was not in the picture. */
    private static final class LastDot implements VideoSink {
        int drive = -1;

        @Override
        public void start(Oscillator dotClock, long firstDot, LeadIn leadIn) {
            drive = -1;
        }

        @Override
        public void sync(SyncWire wire, boolean on) {
            // Sync takes no time of its own.
        }

        @Override
        public void blank(int dots) {
            drive = -1;
        }

        @Override
        public void border(int dots, int colour) {
            drive = -1;
        }

        @Override
        public void picture(int[] drives, int offset, int dots) {
            drive = drives[offset + dots - 1];
        }
    }

    @Test
    void theDriveIsThatOfTheLastDotOnTheCableWhileTheTableKeepsChanging() {
        TestProgram program = new TestProgram().add(Opcode.COLOR, 5).add(Opcode.RECT, 0, 0, 320, 480);
        Random random = new Random(21);
        for (int row = 470; row > 0; row -= 10) {
            program.add(Opcode.WAIT_ROW, row).add(Opcode.LUT, 5, random.nextInt(1 << 24));
        }
        Machine machine = program.machine(DisplayKind.RASTER, 1);
        Analyser analyser = Analyser.attach(machine, program);
        LastDot cable = new LastDot();
        machine.controller().connect(cable);
        Set<Integer> seen = new HashSet<>();
        for (long dot = 0; dot < 3 * 420_000; dot += 1 + random.nextInt(1500)) {
            machine.runUntil(Vga.during(dot));
            BeamSignal beam = BeamSignal.of(analyser);
            assertThat(beam.unblanked() ? beam.drive() : -1).as("dot %d", dot).isEqualTo(cable.drive);
            seen.add(cable.drive);
        }
        assertThat(seen).contains(-1, 0).hasSizeGreaterThan(40);
    }

    @ParameterizedTest
    @CsvSource({
        "100, 80, HORIZONTAL_RETRACE, 0.5, 0.884",
        "100, 160, PIXEL, 0, 0.884",
        "285, 640, PIXEL, 0.75, 0.5",
        "524, 799, PIXEL, 1, 0"
    })
    void aRasterIsDeflectedFromTheTopLeft(int line, int dot, BeamSignal.Phase phase, double x, double y) {
        TestProgram program = new TestProgram();
        Machine machine = program.machine(DisplayKind.RASTER, 1);
        Analyser analyser = Analyser.attach(machine, program);
        machine.runUntil(Vga.during(10 * 800 + 400));
        assertThat(BeamSignal.of(analyser).phase()).isEqualTo(BeamSignal.Phase.VERTICAL_RETRACE);
        machine.runUntil(Vga.during(line * 800L + dot));
        BeamSignal beam = BeamSignal.of(analyser);
        assertThat(beam.phase()).isEqualTo(phase);
        assertThat(beam.x()).isCloseTo(x, within(0.003));
        assertThat(beam.y()).isCloseTo(y, within(0.003));
    }

    @Test
    void aPixelThatCameBeforeTheAnalyserIsNotTakenForBlack() {
        TestProgram program = new TestProgram().add(Opcode.CLEAR_TO, 7);
        Machine machine = program.machine(DisplayKind.RASTER, 1);
        machine.runUntil(Vga.during(1, 100, 100));
        Analyser analyser = Analyser.attach(machine, program);
        assertThat(BeamSignal.of(analyser).phase()).isEqualTo(BeamSignal.Phase.UNSEEN_PIXEL);
        machine.runUntil(Vga.during(1, 101, 100));
        assertThat(BeamSignal.of(analyser).drive()).isEqualTo(Rgb.WHITE);
    }

    @ParameterizedTest
    @EnumSource(value = DisplayKind.class, names = "RASTER", mode = EnumSource.Mode.EXCLUDE)
    void theBeamMovesAlongEachStrokeAndIsOffAfterIt(DisplayKind kind) {
        TestProgram program = new TestProgram().add(Opcode.COLOR, 7).add(Opcode.LINE, 160, 120, 480, 120);
        Machine first = program.machine(kind, 1);
        Analyser recorder = Analyser.attach(first, program);
        first.runUntil(12 * Time.MILLISECOND);
        Stroke stroke = recorder.strokes().latest().orElseThrow().stroke();
        long length = stroke.endPicos() - stroke.startPicos();

        Machine machine = program.machine(kind, 1);
        Analyser analyser = Analyser.attach(machine, program);
        machine.runUntil(stroke.startPicos());
        assertThat(BeamSignal.of(analyser).unblanked()).isFalse();
        for (int quarter = 1; quarter <= 4; quarter++) {
            machine.runUntil(stroke.startPicos() + length * quarter / 4);
            BeamSignal beam = BeamSignal.of(analyser);
            assertThat(beam.phase()).isEqualTo(BeamSignal.Phase.STROKE);
            assertThat(beam.x()).isCloseTo(0.25 + quarter / 8.0, within(0.002));
            assertThat(beam.y()).isCloseTo(0.25, within(0.002));
        }
        machine.runUntil(stroke.endPicos() + 1);
        assertThat(BeamSignal.of(analyser).phase()).isEqualTo(BeamSignal.Phase.BETWEEN_STROKES);
    }

    @Test
    void aStorageTubeIsChargedAsFarAsTheBeamHasComeUntilItsEraseOfHalfASecond() {
        TestProgram program = new TestProgram()
                .add(Opcode.COLOR, 7)
                .add(Opcode.WRITE_THROUGH, 1)
                .add(Opcode.LINE, 300, 248, 340, 248)
                .add(Opcode.WRITE_THROUGH, 0)
                .add(Opcode.LINE, 320, 0, 320, 479)
                .add(Opcode.CLEAR);
        Machine machine = program.machine(DisplayKind.STORAGE, 1);
        Analyser analyser = Analyser.attach(machine, program);
        BeamSignal beam = BeamSignal.of(analyser);
        while (!(beam.unblanked()
                        && beam.y() > 0.5
                        && beam.stroke().orElseThrow().stroke().y0() == 0)
                && machine.nowPicos() < Time.SECOND) {
            machine.runUntil(machine.nowPicos() + 5 * Time.MICROSECOND);
            beam = BeamSignal.of(analyser);
        }
        // The cells are 4 units high, so the write-through line crosses the top one.
        assertThat(StoredCharge.column(analyser, beam, 5, 1 / 120.0)).containsExactly(true, true, true, false, false);
        machine.runUntil(400 * Time.MILLISECOND);
        assertThat(BeamSignal.of(analyser).phase()).isEqualTo(BeamSignal.Phase.ERASE);
        assertThat(StoredCharge.column(analyser, beam, 5, 1 / 120.0)).containsOnly(false);
        machine.runUntil(600 * Time.MILLISECOND);
        assertThat(BeamSignal.of(analyser).phase()).isEqualTo(BeamSignal.Phase.BETWEEN_STROKES);
    }
}
