package flyback.toolchain.run;

import static flyback.toolchain.Programs.column;
import static flyback.toolchain.Programs.finish;
import static flyback.toolchain.Programs.row;
import static flyback.toolchain.Programs.script;
import static flyback.toolchain.Programs.signal;
import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.Machine;
import flyback.machine.processor.DisplayProcessor;
import flyback.signal.picture.Picture;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessorTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "set r0, 7~mul r0, -3~add r0, 1~sub r0, 2 ! -22",
                "set r0, -7~div r0, 2 ! -3",
                "set r0, -1~mod r0, 360 ! 359",
                "set r0, -8~shr r0, 28 ! 15",
                "set r0, -8~sar r0, 1 ! -4",
                "set r0, 3~shl r0, 4 ! 48",
                "set r0, 12~and r0, 10~or r0, 1~xor r0, 3~not r0 ! -11",
                "set r0, 5~neg r0~abs r0~min r0, 4~max r0, 2 ! 4",
                "sin r0, 30, 1000 ! 500",
                "cos r0, -135, 1000 ! -707",
                "sin r0, 450, 32767 ! 32767",
                "sin r0, 210, 1 ! -1",
                "rgb r0, 300, 128, -4 ! 0xFF8000",
                "set r1, 4~a: add r0, 3~loop r1, a ! 12",
                "call a~add r0, 1~halt~a: set r0, 4~return ! 5",
                "push 1~push 2~pop r1~pop r0 ! 1",
                "store 9, t, 1~load r0, t + 1~load r1, t, 2~add r0, r1~halt~t: .word 1, 2, 3 ! 12",
                "set r1, a~jump r1~set r0, 1~a: ! 0",
                "color 9~point 3, 4~read r0, 3, 4 ! 9",
                "lut 9, #123456~readlut r0, 9 ! 0x123456",
                "wait y 100~status r0, y ! 100",
                "wait y 100~status r0, blanking ! 1",
                "wait vblank~status r0, blanking ! 3",
                "swap~swap~status r0, frame ! 2",
                ".mode ntsc~wait vblank~status r0, field ! 1",
                "mode vga13~status r0, width ! 320"
            })
    void computes(String source, int r0) {
        assertThat(finish(source.replace('~', '\n')).processor().register(0)).isEqualTo(r0);
    }

    @ParameterizedTest
    @CsvSource({"jeq,010", "jne,101", "jlt,100", "jle,110", "jgt,001", "jge,011"})
    void comparesWithSign(String branch, String takenBelowAtAbove) {
        assertThat(IntStream.of(-1, 0, 1)
                        .mapToObj(a -> ""
                                + finish("set r0, 1\n" + branch + " " + a + ", 0, e\nset r0, 0\ne:")
                                        .processor()
                                        .register(0))
                        .collect(Collectors.joining()))
                .isEqualTo(takenBelowAtAbove);
    }

    @Test
    void randomNumbersAreThoseOfTheSpecifiedGenerator() {
        // The first two 32-bit outputs of Random(42) are 0xBA419D35 and 0x0DFE8AF7.
        DisplayProcessor processor =
                finish("seed 42\nrandom r0, 256\nrandom r1, 65536").processor();
        assertThat(List.of(processor.register(0), processor.register(1))).containsExactly(0xBA, 0x0DFE);
    }

    @ParameterizedTest // Words, fixed cycles, then accesses.
    @CsvSource(
            delimiter = '!',
            value = {
                "lut 1, 2 ! 4",
                "line 0, 0, 99, 30 ! 109",
                "rect 0, 0, 640, 480 ! 76807",
                "rect 3, 0, 2, 1 ! 9",
                "circle 50, 50, 10 ! 72",
                ".depth 1~clear ! 9603",
                ".memory-cycle 50ns~line 0, 0, 99, 30 ! 309",
                "line -9000, 0, 9, 0 ! 19"
            })
    void takesTheDocumentedCycles(String source, long cycles) {
        assertThat(finish(source.replace('~', '\n')).endedAtPicos()).hasValue(cycles * 20_000);
    }

    @Test
    void theClockStopsInAHalfDrawnCircle() {
        try (Run run = start("circle 320, 240, 100")) {
            run.runUntil((8 + 123) * 20_000);
            assertThat(Arrays.stream(run.machine().controller().shownPage().pixels())
                            .filter(value -> value != 0))
                    .hasSize(123);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "jump 9999 ! test.fba:2:1: jump to address 9999, which is out of memory",
                "a: call a ! test.fba:2:4: stack overflow",
                "a: push 1~jump a ! stack overflow",
                "div r0, r1 ! test.fba:2:1: division by zero",
                "return ! return without a call",
                "pop r0 ! empty",
                "load r0, -1 ! load from address -1",
                "store 1, 0, 500 ! store to address 500",
                ".word 5 ! test.fba:2:1: the processor ran into data",
                ".depth 4~lut 16, 0 ! test.fba:3:1: entry 16 is beyond the lookup table:"
                        + " at a depth of 4 bits it has entries 0 to 15",
                ".depth 24~lut 1, 0 ! no lookup table at a depth of 24 bits",
                "color 256 ! at a depth of 8 bits",
                "wait y 480 ! the row is 480",
                "page 1 ! there is no page 1",
                "set r0, 40000~clip r0, 0, 9, 9 ! X is 40000",
                "video zoomx, 0 ! zoomx is 0",
                "a: list lut 1, 1~jump a ! the raster list is full",
                ".fetch 1~mode sxga ! too slow for this mode"
            })
    void aFaultNamesItsLineAndLeavesThePictureUp(String source, String message) {
        try (Run run = start("clear 1\n" + source.replace('~', '\n'))) {
            run.runUntil(50 * Time.MILLISECOND);
            assertThat(run.failure().orElseThrow().message()).contains(message);
            assertThat(signal(run.machine()).at(600, 400)).isNotZero();
        }
    }

    @Test
    void anEndlessLoopGetsFiveSeconds() {
        Machine machine = finish("a: circle 30000, 30000, 20000\njump a");
        assertThat(machine.nowPicos()).isEqualTo(5 * Time.SECOND);
        assertThat(machine.endedAtPicos()).isEmpty();
    }

    @Test
    void aProgramThatEndsGetsOneMoreWholeFrame() {
        Machine machine = finish("wait y 200\nclear 2");
        assertThat(machine.controller().frames()).isEqualTo(2);
        assertThat(column(signal(machine), 0)).isEqualTo("480 00ff00");
    }

    @Test
    void readsKeysAndThePointerFromTheNextPoll() {
        Run run = start("a: key r0, left\njeq r0, 0, a\npointer r1, r2\nkey r3, 7");
        script(run, "2.5ms press left\n2.5ms press 7\n1ms pointer 12 34");
        Machine machine = finish(run);
        assertThat(IntStream.of(1, 2, 3).map(machine.processor()::register)).containsExactly(12, 34, 1);
        assertThat(machine.endedAtPicos().orElseThrow())
                .isBetween(3 * Time.MILLISECOND, 3 * Time.MILLISECOND + Time.MICROSECOND);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text 5, 5, \"Ag\\u{2603}\"",
                "ellipse 40, 40, 30, 7",
                "flood 1, 1",
                "polygon 0, 0, 50, 50, 50, 0, 0, 50",
                "number 5, 5, -120"
            })
    void underXorAPrimitiveWritesEachPixelOnce(String statement) {
        int[] replaced = finish(statement).controller().shownPage().pixels();
        assertThat(replaced).contains(7);
        assertThat(Arrays.equals(
                        finish("op xor\n" + statement).controller().shownPage().pixels(), replaced))
                .isTrue();
    }

    @Test
    void textStartsAtItsLowerLeft() {
        Picture page = finish("text 10, 20, \"L\"").controller().shownPage();
        assertThat(row(page, 20)).isEqualTo("10 000000, 7 000007, 623 000000");
        assertThat(column(page, 10)).isEqualTo("451 000000, 9 000007, 20 000000");
    }
}
