package flyback.machine.processor;

import static flyback.machine.TestPrograms.CYCLE_PICOS;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.TestPrograms;
import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.input.InputDevices;
import flyback.machine.input.InputEvent;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.time.Time;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The processor alone, in front of a display that only takes time. Cycles are from the manual's tables. */
class DisplayProcessorTest {
    /** Is busy for a set time after each instruction, and notes when each began. */
    private static final class TimedDisplay implements DisplayUnit {
        final List<Long> beganAtCycles = new ArrayList<>();
        long busyPicos;
        boolean refreshes;
        private long doneAt = Time.NEVER;

        @Override
        public DrawingLimits limits() {
            return new DrawingLimits(640, 480, Depth.EIGHT, 1);
        }

        @Override
        public void begin(Instruction instruction, int[] registers, long time, long limit) {
            beganAtCycles.add(time / CYCLE_PICOS);
            doneAt = time + busyPicos;
        }

        @Override
        public long resume(long time, long limit) {
            long reached = Math.min(limit, doneAt);
            doneAt = reached == doneAt ? Time.NEVER : doneAt;
            return reached;
        }

        @Override
        public boolean beginNextPass(long time) {
            return refreshes;
        }

        @Override
        public void catchUp(long time) {}

        @Override
        public boolean busy() {
            return doneAt != Time.NEVER;
        }
    }

    private final TimedDisplay display = new TimedDisplay();
    private final InputDevices input = new InputDevices();

    private DisplayProcessor load(String instructions) {
        return new DisplayProcessor(CYCLE_PICOS, display, input, TestPrograms.words(instructions), null);
    }

    private DisplayProcessor run(String instructions) {
        DisplayProcessor processor = load(instructions);
        processor.runUntil(10 * Time.MILLISECOND, Long.MAX_VALUE);
        return processor;
    }

    @ParameterizedTest
    @CsvSource({
        "HALT, 1",
        "JUMP 2, 3",
        "LOOP r0 3, 4",
        "CALL 2, 4",
        "JEQ 1 2 0, 5",
        "JNE 1 2 4, 5",
        "LOAD r0 0, 4",
        "STORE_INDEXED 0 0 1, 5",
        "PUSH 1, 3",
        "SET r0 1, 3",
        "MUL r0 1, 5",
        "DIV r0 1, 19"
    })
    void anInstructionTakesItsCycles(String instruction, long cycles) {
        assertThat(run(instruction).endOfFilePicos()).isEqualTo(cycles * CYCLE_PICOS);
    }

    @Test
    void arithmeticIsTheLow32BitsOfTheExactResult() {
        Map<String, BinaryOperator<BigInteger>> definitions = new TreeMap<>(Map.of(
                "ADD",
                BigInteger::add,
                "SUB",
                BigInteger::subtract,
                "MUL",
                BigInteger::multiply,
                "DIV",
                BigInteger::divide,
                "AND",
                BigInteger::and,
                "OR",
                BigInteger::or,
                "XOR",
                BigInteger::xor,
                "MIN",
                BigInteger::min,
                "MAX",
                BigInteger::max));
        definitions.put(
                "MOD",
                (a, b) -> b.signum() > 0 ? a.mod(b) : a.negate().mod(b.negate()).negate());
        definitions.put("SHL", (a, b) -> a.shiftLeft(b.intValue() & 31));
        definitions.put("SAR", (a, b) -> a.shiftRight(b.intValue() & 31));
        definitions.put("SHR", (a, b) -> a.mod(BigInteger.TWO.pow(32)).shiftRight(b.intValue() & 31));
        int[] values = {Integer.MIN_VALUE, -123_456_789, -7, -1, 2, 33, 360, Integer.MAX_VALUE};
        definitions.forEach((name, definition) -> {
            for (int a : values) {
                for (int b : values) {
                    assertThat(run("SET r0 %d; SET r9 %d; %s r0 r9".formatted(a, b, name))
                                    .register(0))
                            .as("%d %s %d", a, name, b)
                            .isEqualTo(definition
                                    .apply(BigInteger.valueOf(a), BigInteger.valueOf(b))
                                    .intValue());
                }
            }
        });
    }

    @Test
    void sinesAndCosinesAreRoundedToTheNearest() {
        for (int degrees = -360; degrees <= 720; degrees++) {
            DisplayProcessor processor = run("SIN r0 %d 30000; COS r1 %d 30000".formatted(degrees, degrees));
            assertThat(processor.register(0)).isEqualTo(Math.round(30_000 * Math.sin(Math.toRadians(degrees))));
            assertThat(processor.register(1)).isEqualTo(Math.round(30_000 * Math.cos(Math.toRadians(degrees))));
        }
    }

    @Test
    void theDataStackHolds256ValuesAndAFaultGivesItsAddress() {
        assertThat(run("SET r0 256; PUSH r0; LOOP r0 3; POP r1; POP r2").register(2))
                .isEqualTo(2);

        Fault fault = run("SET r0 257; PUSH r0; LOOP r0 3").fault().orElseThrow();
        assertThat(fault.cause()).startsWith("stack overflow");
        assertThat(fault.source()).isEqualTo(SourcePosition.atAddress(3));
        assertThat(fault.timePicos()).isEqualTo((3 + 256 * (3 + 4) + 3) * CYCLE_PICOS);
    }

    @ParameterizedTest
    @ValueSource(longs = {7_001, CYCLE_PICOS, 333_333, Time.MILLISECOND})
    void theDisplaysTimeIsRoundedUpToAClockEdgeHoweverTheRunIsCut(long stepPicos) {
        display.busyPicos = 5 * CYCLE_PICOS / 2;
        DisplayProcessor processor = load("SET r0 3; POINT 1 1; LOOP r0 3");
        for (long time = stepPicos; !processor.idle(); time += stepPicos) {
            processor.runUntil(time, Long.MAX_VALUE);
        }
        // A turn is 3 cycles to fetch the point, 3 for the display, and 4 to loop.
        assertThat(display.beganAtCycles).containsExactly(6L, 16L, 26L);
        assertThat(processor.retired()).isEqualTo(7);
        assertThat(processor.endOfFilePicos()).isEqualTo(33 * CYCLE_PICOS);
    }

    @Test
    void aClockStopHoldsAnInstructionBackUntilItIsReleased() {
        DisplayProcessor processor = load("SET r0 1; SET r0 2");
        processor.clockStop().stopAt(6 * CYCLE_PICOS);
        processor.runUntil(Time.SECOND, Long.MAX_VALUE);
        assertThat(processor.register(0)).isEqualTo(1);

        processor.clockStop().release();
        processor.runUntil(Time.SECOND, Long.MAX_VALUE);
        assertThat(processor.register(0)).isEqualTo(2);
    }

    @Test
    void aNewPassResetsTheRegistersAndKeepsStoredWords() {
        display.refreshes = true;
        // Address 2 is the first instruction's value, so each pass adds 5 to it.
        DisplayProcessor processor = load("ADD r0 0; ADD r0 5; STORE r0 2; POINT 0 0");
        List<Integer> sums = new ArrayList<>();
        processor.clockStop().attach((instruction, actsAt) -> {
            if (instruction.opcode() == Opcode.STORE) {
                sums.add(instruction.operand(0));
            }
        });
        IntStream.range(0, 3).forEach(pass -> processor.runPass(Time.SECOND));
        assertThat(sums).containsExactly(5, 10, 15);
    }

    @Test
    void anEventIsSeenFromTheNextWholeMillisecond() {
        input.schedule(2_500 * Time.MICROSECOND, new InputEvent.Dial(1, -4));
        DisplayProcessor processor = run("DIAL r0 1; JEQ r0 0 0");
        assertThat(processor.register(0)).isEqualTo(-4);
        // A turn takes 9 cycles, of which the last 5 follow the read.
        assertThat(processor.endOfFilePicos() - 3 * Time.MILLISECOND).isBetween(5 * CYCLE_PICOS, 13 * CYCLE_PICOS);
    }
}
