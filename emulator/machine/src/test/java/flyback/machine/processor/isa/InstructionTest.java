package flyback.machine.processor.isa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.machine.memory.Depth;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words here are put together by hand, from the layout of the header. */
class InstructionTest {
    private final Instruction instruction = new Instruction();
    private final int[] registers = IntStream.range(100, 116).toArray();

    private void decode(int... words) {
        instruction.decode(words, 0, words.length, registers);
    }

    @Test
    void aRegisterGivesItsValueUnlessItIsTheTarget() {
        decode(0x2100C000, 3, 15);
        assertThat(instruction.opcode()).isEqualTo(Opcode.ADD);
        assertThat(instruction.operands()).startsWith(3, 115);
        assertThat(instruction.length()).isEqualTo(3);
    }

    @Test
    void aTailHoldsNumbersAndRegisters() {
        decode(0xD2000004, -32_768, 0x80000000, 0x8000000F, 7);
        assertThat(instruction.opcode()).isEqualTo(Opcode.POLYLINE);
        assertThat(Arrays.copyOf(instruction.tail(), instruction.tailLength())).containsExactly(-32_768, 100, 115, 7);
    }

    @ParameterizedTest
    @CsvSource({
        "00000000, 0, no such opcode",
        "20000000, 0, the target of set is not a register",
        "20004000, 16, there is no such register",
        "72004000, 0, a keyword is a register",
        "02008000, 0, a flag is beyond the operands",
        "02000001, 0, a jump has a tail",
        "C3000000, 0, the operands run past the end"
    })
    void aMalformedHeaderIsData(String header, int operand, String why) {
        assertThatThrownBy(() -> decode(Integer.parseUnsignedInt(header, 16), operand, 0), why)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("ran into data");
    }

    @ParameterizedTest
    @CsvSource({
        "COLOR, 15, 16",
        "COLOR, 0, -1",
        "WAIT_ROW, 199, 200",
        "PAGE, 1, 2",
        "PAGE, 4, 5",
        "INTENSITY, 7, 8",
        "BACKGROUND, -1, -2",
        "CONNECT, 8, 6",
        "DEPTH, 6, 5",
        "LINE_WIDTH, 1, 0"
    })
    void anOperandIsCheckedAgainstTheDisplay(Opcode opcode, int accepted, int refused) {
        DrawingLimits limits = new DrawingLimits(320, 200, Depth.FOUR, 2);
        decode(opcode.number() << 24, accepted);
        instruction.check(limits);
        decode(opcode.number() << 24, refused);
        assertThatThrownBy(() -> instruction.check(limits))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(Integer.toString(refused));
    }
}
