package flyback.firmware.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.machine.processor.isa.Opcode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.junit.jupiter.api.Test;

/** Each expected coordinate is worked by hand, in sixteenths of a unit. */
class TransformerTest {
    /** Twice the size, a quarter turn anticlockwise, and then 100 to the right. */
    private static final Matrix3x2dc TURN = new Matrix3x2d(0, 2, -2, 0, 100, 0);

    private final List<String> sent = new ArrayList<>();

    private CommandSink through(Matrix3x2dc matrix) {
        return new Transformer(
                matrix,
                (opcode, operands, tail) -> sent.add(opcode
                        + IntStream.concat(Arrays.stream(operands), Arrays.stream(tail))
                                .mapToObj(n -> " " + n)
                                .collect(Collectors.joining())));
    }

    @Test
    void textAndTheCurrentPositionStartTransformed() {
        through(TURN);
        assertThat(sent).containsExactly("TEXT_HEIGHT 18", "TEXT_UP -10000 0", "SUBPIXEL 4", "MOVE 1600 0");
    }

    @Test
    void relativeDrawsBecomeAbsoluteAndARectangleAPolygon() {
        CommandSink sink = through(TURN);
        sink.send(Opcode.MOVE, 1, 2);
        sink.send(Opcode.RDRAW, 3, 0);
        sink.send(Opcode.RECT, 0, 0, 1, 2);
        assertThat(sent).endsWith("MOVE 1536 32", "DRAW 1536 128", "POLYGON 1600 0 1600 32 1536 32 1536 0");
    }

    @Test
    void aCircleStaysACircleUnlessItIsStretched() {
        through(TURN).send(Opcode.CIRCLE, 1, 0, 5);
        assertThat(sent).endsWith("CIRCLE 1600 32 160");

        through(new Matrix3x2d().scaling(2, 1)).send(Opcode.CIRCLE, 0, 0, 50);
        String[] words = sent.get(sent.size() - 1).split(" ");
        assertThat(words).startsWith("POLYLINE").hasSizeGreaterThan(40);
        for (int i = 1; i < words.length; i += 2) {
            assertThat(Math.hypot(Integer.parseInt(words[i]) / 32.0, Integer.parseInt(words[i + 1]) / 16.0))
                    .isCloseTo(50, within(0.1));
        }
    }

    @Test
    void aPointTooFarForSixteenthsIsSentInWholeUnits() {
        through(TURN).send(Opcode.POINT, 100_000_000, 0);
        assertThat(sent).endsWith("SUBPIXEL 0", "POINT 100 200000000");
    }
}
