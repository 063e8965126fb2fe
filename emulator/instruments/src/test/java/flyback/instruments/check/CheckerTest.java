package flyback.instruments.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.hardware.DisplayKind;
import flyback.hardware.VideoRegister;
import flyback.instruments.TestProgram;
import flyback.machine.Machine;
import flyback.machine.processor.isa.Opcode;
import flyback.monitor.light.Decay;
import flyback.monitor.light.Phosphor;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One case on each side of the manual's definition of each verdict. A frame of vga lasts 16.683 ms. */
class CheckerTest {
    private static final int FRAMES = 12;
    private static final Phosphor FAST =
            new Phosphor("fast", "", false, List.of(new Phosphor.Emitter(0.3, 0.6, 1, Decay.exponential(1, 1e-4))));

    private final TestProgram program = new TestProgram();

    private Report check(DisplayKind kind, int pages, int skipped) {
        Machine machine = program.machine(kind, pages);
        Checker checker = Checker.attach(machine, program, FAST, skipped);
        while (machine.display().frames() < FRAMES) {
            machine.runUntil(machine.display().frameEndPicos(machine.nowPicos()));
            checker.keepUp();
        }
        assertThat(machine.fault()).isEmpty();
        return checker.report();
    }

    private static List<Finding.Type> types(Report report) {
        return report.findings().stream().map(Finding::type).distinct().toList();
    }

    /** Two pages that differ by little enough not to flash, and a flip to each in turn after a wait. */
    private void flipAfter(Opcode wait, int... operands) {
        program.add(Opcode.CLEAR_TO, 232)
                .add(Opcode.PAGE, 0)
                .add(Opcode.CLEAR_TO, 233)
                .add(Opcode.WAIT_VBLANK);
        for (int frame = 1; frame <= FRAMES; frame++) {
            program.add(wait, operands).add(Opcode.VIDEO, VideoRegister.PAGE.ordinal(), frame % 2);
        }
    }

    @Test
    void aFlipInVerticalBlankingIsClean() {
        flipAfter(Opcode.WAIT_VBLANK);
        assertThat(types(check(DisplayKind.RASTER, 2, 0))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void aFlipInMidPictureTearsEachFrameThatIsJudged(int skipped) {
        flipAfter(Opcode.WAIT_ROW, 200);
        Report report = check(DisplayKind.RASTER, 2, skipped);
        assertThat(types(report)).containsExactly(Finding.Type.TEARING);
        assertThat(report.count(Finding.Type.TEARING)).isEqualTo(FRAMES - skipped);
        Occurrence first = report.findings().get(0).first();
        assertThat(first.frame()).isEqualTo(skipped);
        assertThat(first.y()).isEqualTo(200);
        assertThat(program.lineOf(first.source()).orElseThrow().text()).isEqualTo("video");
    }

    @ParameterizedTest // Horizontal blanking lasts 317 cycles. Each seed takes 2.
    @CsvSource({"0, 7, 0, 0", "400, 7, 1, 1", "400, 3, 0, 1"})
    void aTableWriteIsVisibleIfItLandsInThePictureAndItsEntryIsShown(int cycles, int entry, int visible, int outside) {
        program.add(Opcode.CLEAR_TO, 7).add(Opcode.WAIT_VBLANK).add(Opcode.WAIT_ROW, 240);
        IntStream.range(0, cycles / 2).forEach(i -> program.add(Opcode.SEED, 0));
        program.add(Opcode.LUT, entry, 0xF0F0F0);
        Report report = check(DisplayKind.RASTER, 1, 0);
        assertThat(report.count(Finding.Type.VISIBLE_LUT_WRITE)).isEqualTo(visible);
        assertThat(report.writesOutsideBlanking()).hasSize(outside);
    }

    @ParameterizedTest // A clear takes 1.536 ms, so ten fit in a frame and eleven do not.
    @CsvSource({"10, 0.92, false", "11, 0.51, true"})
    void aPictureThatTakesLongerThanAFrameMissesARefresh(int clears, double busy, boolean missed) {
        for (int picture = 0; picture < FRAMES; picture++) {
            IntStream.range(0, clears).forEach(i -> program.add(Opcode.CLEAR));
            program.add(Opcode.RECT, 10 * picture, 0, 8, 8).add(Opcode.SWAP);
        }
        Report report = check(DisplayKind.RASTER, 2, 0);
        assertThat(types(report)).isEqualTo(missed ? List.of(Finding.Type.MISSED_REFRESH) : List.of());
        assertThat(report.processorBusy()).isCloseTo(busy, within(0.01));
    }

    @ParameterizedTest // A line and the move back take 134.7 us. A fast phosphor is steady from 50 Hz.
    @CsvSource({"100, 60, ''", "135, 55, MISSED_REFRESH", "250, 29.7, MISSED_REFRESH FLICKER"})
    void aLongDisplayFileFirstMissesRefreshesAndThenFlickers(int lines, double hertz, String verdicts) {
        IntStream.range(0, lines).forEach(i -> program.add(Opcode.LINE, 0, 0, 480, 0));
        Report report = check(DisplayKind.VECTOR, 1, 0);
        assertThat(report.refreshHertz()).isCloseTo(hertz, within(0.1));
        assertThat(types(report).stream().sorted().map(Enum::name).collect(Collectors.joining(" ")))
                .isEqualTo(verdicts);
    }

    @Test
    void drawingOnAHiddenPageIsNeverShown() {
        program.add(Opcode.RECT, 0, 0, 50, 50);
        assertThat(types(check(DisplayKind.RASTER, 2, 0))).containsExactly(Finding.Type.NEVER_SHOWN);
    }
}
