package flyback.toolchain.macro11;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.BadInput;
import flyback.formats.files.TextFile;
import flyback.formats.tapes.CoreImage;
import flyback.machine.cpu.pdp11.Pdp11Disassembler;
import flyback.machine.display.vector.vt11.Vt11Memory;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected words follow from the instruction formats. A bar stands for the end of a line. */
class Macro11Test {
    private static CoreImage assemble(String source) {
        return Macro11.assemble(
                TextFile.decode("t.mac", source.replace('|', '\n').getBytes(StandardCharsets.UTF_8)));
    }

    private static String words(Vt11Memory memory) {
        return IntStream.iterate(memory.lowest(), at -> at < memory.end(), at -> at + 2)
                .mapToObj(at -> Integer.toOctalString(memory.word(at)))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            mov #10.,@#172000                 ~ 12737 12 172000
            MOVB (R1)+,-(SP)                  ~ 112146
            CMP A,B|A: 1|B: 2                 ~ 26767 2 2 1 2
            ADD @(R2)+,@-(R3)|CLR @(R4)       ~ 63253 5074 0
            TST -2(R5)|INC @R1|JMP @.         ~ 5765 177776 5211 177 177774
            JSR PC,1$|1$: RTS %7              ~ 4767 0 207
            A: BR 1$|1$: BLO A|B:1$: BNE 1$   ~ 400 103776 1377
            CLV!CLC|SEN|NOP|TRAP 3|EMT        ~ 243 270 240 104403 104000
            .WORD 1+2*3, 1+<2*3>, ^C1, -7/2   ~ 11 7 177776 177775
            .WORD 'A, "AB, 6&3!10             ~ 101 41101 12
            .ASCIZ /A;/<15>|.BYTE -1|.EVEN|5  ~ 35501 15 377 5
            .WORD A|A=B+1|B=C|C: .BLKW 2|7    ~ 1003 0 0 7
            .TITLE it's|R0=%0|.=2000|.|.END|x ~ 2000
            """)
    void assembles(String source, String expected) {
        assertThat(words(assemble(source).memory())).isEqualTo(expected);
    }

    @Test
    void theEndNamesTheStart() {
        assertThat(assemble("0|GO: HALT|.END GO").go()).hasValue(01002);
        assertThat(assemble("HALT").go()).isEmpty();
    }

    @Test
    void whatIsDisassembledAssemblesToTheSameWords() {
        Random random = new Random(11);
        Vt11Memory memory = new Vt11Memory();
        StringBuilder source = new StringBuilder();
        for (int at = 01000; at < 030000; at += 2 * Pdp11Disassembler.length(memory.word(at))) {
            int first = random.nextInt(random.nextInt(4) == 0 ? 0400 : 1 << 16);
            for (int i = 0; i < Pdp11Disassembler.length(first); i++) {
                memory.putWord(at + 2 * i, i == 0 ? first : random.nextInt(1 << 16));
            }
            source.append(Pdp11Disassembler.statement(memory::word, at)).append('|');
        }
        assertThat(words(assemble(source.toString()).memory())).isEqualTo(words(memory));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            NOP|MOVE R0,R1        ~ 2:1: 'MOVE' is not an instruction; did you mean
            SOB R0,.              ~ 1:1: the PDP-11/05 does not have SOB
            LOOP: BR LOOOP        ~ 1:10: 'LOOOP' is not defined; did you mean 'LOOP'?
            BR .+402              ~ 1:4: a branch reaches 128 words, and this is 128 away
            BR .+1                ~ 1:4: a branch cannot go to an odd address
            CLR 19                ~ 1:5: '19' is not an octal number
            200000                ~ 1:1: 200000 does not fit in 16 bits
            .BYTE 400             ~ 1:7: 400 does not fit in a byte
            .BYTE 1|NOP           ~ 2:1: a word cannot go at an odd address
            .BYTE 1|A: .BLKW 2    ~ 2:4: a word cannot go at an odd address
            A: NOP|A: NOP         ~ 2:1: 'A' is defined twice
            A=1|A: NOP            ~ 2:1: 'A' is defined twice
            MOV R0                ~ 1:7: ',' is missing
            CLR R0,R1             ~ 1:7: the statement should end here
            RTS 7                 ~ 1:5: a register is needed
            .BLKW N|N=1           ~ 1:7: this needs a value
            .ASCII /open          ~ 1:13: the line ends within some text
            .MACRO X              ~ 1:1: Flyback's assembler does not have .MACRO
            1/0                   ~ 1:3: this divides by zero
            .=157776|1,2          ~ 2:1: the program outgrows core
            NOP|.END 2000         ~ 2:6: there is no instruction at the start address 2000
            ; nothing             ~ the source has no words
            """)
    void refuses(String source, String message) {
        assertThatThrownBy(() -> assemble(source)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }
}
