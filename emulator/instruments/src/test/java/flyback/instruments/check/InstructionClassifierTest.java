package flyback.instruments.check;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.processor.Activity;
import flyback.machine.processor.isa.Opcode;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual defines a poll as reads with at most two sums and 16 instructions between them. */
class InstructionClassifierTest {
    private final InstructionClassifier classifier = new InstructionClassifier();

    @ParameterizedTest
    @CsvSource({"0, 1, WAITING", "2, 14, WAITING", "3, 1, COMPUTING", "2, 15, COMPUTING", "0, 17, COMPUTING"})
    void aSecondReadIsAPollOnlyIfLittleCameBetween(int sums, int jumps, Activity activity) {
        classifier.classify(Opcode.STATUS);
        Collections.nCopies(sums, Opcode.AND).forEach(classifier::classify);
        Collections.nCopies(jumps, Opcode.JEQ).forEach(classifier::classify);
        assertThat(classifier.classify(Opcode.KEY)).isEqualTo(activity);
    }

    @Test
    void drawingBetweenTwoReadsIsNoPoll() {
        assertThat(Stream.of(Opcode.KEY, Opcode.POINT, Opcode.KEY, Opcode.SWAP).map(classifier::classify))
                .containsExactly(Activity.COMPUTING, Activity.DRAWING, Activity.COMPUTING, Activity.WAITING);
    }
}
