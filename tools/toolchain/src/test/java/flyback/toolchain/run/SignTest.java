package flyback.toolchain.run;

import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.xy.Stroke;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignTest {
    @ParameterizedTest
    @CsvSource({"neg, 5, -5", "neg, -5, 5", "abs, 5, 5", "abs, -5, 5", "not, 5, -6"})
    void theOneOperandInstructionsGiveTheRightSign(String statement, int before, int after) {
        // The result is shown as the column of a point, counted from the middle of the screen.
        String source = ".display vector\nset r0, " + before + "\n" + statement + " r0\nadd r0, 320\npoint r0, 0";
        assertThat(strokes(start(source))).extracting(Stroke::x0).containsExactly(320.0 + after);
    }
}
