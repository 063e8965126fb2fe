package flyback.machine.drawing.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected dashes are worked out from distances along each figure. */
class DasherTest {
    private static final DashPattern TEN_ON_FIVE_OFF = new DashPattern(0b110, 3, 5);
    private static final Box BOX = new Box(0, 0, 100, 100);

    /** Each dash as its points, rounded to whole units. */
    private static List<String> dashes(Figure figure, double phase) {
        Figure cut = new Dasher().cut(figure, TEN_ON_FIVE_OFF, phase, BOX);
        List<String> dashes = new ArrayList<>();
        for (int chain = 0; chain < cut.chains(); chain++) {
            List<String> points = IntStream.range(cut.start(chain), cut.end(chain))
                    .mapToObj(i -> Math.round(cut.x(i)) + "," + Math.round(cut.y(i)))
                    .toList();
            dashes.add(String.join(" ", points));
        }
        return dashes;
    }

    @Test
    void aDashRunsOnAroundACornerInOnePiece() {
        assertThat(dashes(new Figure().moveTo(10, 10).lineTo(17, 10).lineTo(17, 30), 0))
                .containsExactly("10,10 17,10 17,13", "17,18 17,28");
    }

    @Test
    void dashesAreMeasuredAlongASlope() {
        // The line is 25 long, and each 5 of that go 3 across and 4 up.
        assertThat(dashes(new Figure().moveTo(10, 20).lineTo(25, 40), 0)).containsExactly("10,20 16,28", "19,32 25,40");
    }

    @Test
    void eachChainStartsAtTheGivenPhase() {
        Figure two = new Figure().moveTo(0, 5).lineTo(12, 5).moveTo(0, 9).lineTo(12, 9);
        assertThat(dashes(two, 7)).containsExactly("0,5 3,5", "8,5 12,5", "0,9 3,9", "8,9 12,9");
    }

    @Test
    void aClosedChainIsDashedBackToItsStart() {
        Figure triangle =
                new Figure().moveTo(10, 10).lineTo(16, 10).lineTo(16, 18).close();
        // The last side begins 14 along, so its dash starts one unit in, at (15.4, 17.2).
        assertThat(dashes(triangle, 0)).containsExactly("10,10 16,10 16,14", "15,17 10,10");
    }

    @Test
    void theLengthOutsideTheBoxStillCounts() {
        // The figure comes back into the box 8 + 9 + 3 = 20 along, which is halfway through the second dash.
        Figure outAndBack =
                new Figure().moveTo(5, 10).lineTo(-3, 10).lineTo(-3, 19).lineTo(14, 19);
        assertThat(dashes(outAndBack, 0)).containsExactly("5,10 0,10", "0,19 5,19", "10,19 14,19");
    }

    @Test
    void aDashThatLeavesTheBoxAndReturnsIsCutInTwo() {
        // Both lines are 5 long, and the box holds a third of each.
        Figure corner = new Figure().moveTo(1, 10).lineTo(-2, 14).lineTo(1, 18);
        assertThat(dashes(corner, 0)).containsExactly("1,10 0,11", "0,17 1,18");
    }
}
