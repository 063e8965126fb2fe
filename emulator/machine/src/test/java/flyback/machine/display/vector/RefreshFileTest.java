package flyback.machine.display.vector;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.TestPrograms;
import flyback.machine.controller.LookupTable;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Words;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RefreshFileTest {
    private final RefreshFile file = new RefreshFile(Depth.EIGHT, new LookupTable(Depth.EIGHT, 8));

    private void append(String instructions) {
        int[] words = TestPrograms.words(instructions);
        Instruction instruction = new Instruction();
        for (int address = 0; address < words.length; address += instruction.length()) {
            instruction.decode(words, address, words.length, new int[Words.REGISTERS]);
            file.append(instruction);
        }
    }

    private void assertLinksTo(String instructions) {
        file.link();
        assertThat(Arrays.copyOf(file.words(), file.length())).isEqualTo(TestPrograms.words(instructions));
    }

    @Test
    void segmentsAreSubroutinesThatAreCalledInTheOrderOfTheirNumbers() {
        append("SEGMENT 9; POINT 9 9; SEGMENT 4; POINT 4 4; SEGMENT 0; POINT 0 0");
        assertLinksTo("POINT 0 0; DEFAULTS; SEGMENT 4; CALL 14; DEFAULTS; SEGMENT 9; CALL 18; HALT;"
                + " POINT 4 4; RETURN; POINT 9 9; RETURN");
    }

    @Test
    void aSegmentIsReplacedOnlyWhenItIsClosedAndAnEmptyOneIsDeleted() {
        append("SEGMENT 1; POINT 1 1; SEGMENT 0");
        assertThat(file.link()).isTrue();
        append("SEGMENT 1; POINT 2 2");
        assertThat(file.link()).isFalse();
        append("SEGMENT 0");
        assertLinksTo("DEFAULTS; SEGMENT 1; CALL 6; HALT; POINT 2 2; RETURN");
        append("SEGMENT 1; SEGMENT 0");
        assertLinksTo("HALT");
    }
}
